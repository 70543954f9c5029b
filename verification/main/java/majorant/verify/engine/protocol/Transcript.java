package majorant.verify.engine.protocol;

import java.util.ArrayDeque;
import java.util.Deque;

/** The last lines that a process logged, on either stream. Safe for several threads. */
public final class Transcript {
  private static final int LINES = 20;
  private static final int WIDTH = 400;

  private final Deque<String> lines = new ArrayDeque<>();

  public synchronized void add(String line) {
    if (line.isBlank()) {
      return;
    }
    if (lines.size() == LINES) {
      lines.removeFirst();
    }
    lines.addLast(line.length() > WIDTH ? line.substring(0, WIDTH) + "..." : line);
  }

  /** Adds the lines to an error reply, and forgets them. */
  public synchronized Reply moveInto(Reply reply) {
    if (!lines.isEmpty()) {
      reply.json().put(Reply.OUTPUT, toString());
    }
    lines.clear();
    return reply;
  }

  @Override
  public synchronized String toString() {
    return String.join("\n", lines);
  }
}
