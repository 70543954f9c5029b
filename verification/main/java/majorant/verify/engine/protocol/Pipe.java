package majorant.verify.engine.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import majorant.verify.engine.protocol.LineReader.BoundedLine;

/** One running command: a line goes in, and the next line that starts with a brace comes out. */
public final class Pipe {
  public static final int MAX_REPLY_BYTES = 64 << 20;
  public static final int MAX_LOG_BYTES = 1 << 16;
  private static final long POLL_MILLIS = 100;
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final ProcessFamily family;
  private final Transcript transcript;
  private final BlockingQueue<BoundedLine> replies = new ArrayBlockingQueue<>(1);
  private final ExecutorService writer = Executors.newSingleThreadExecutor(Pipe::daemon);
  private final Thread output;
  private final Thread errors;

  Pipe(String command, Transcript transcript) throws IOException {
    this.family = ProcessFamily.start(ProcessFamily.shell(command));
    this.transcript = transcript;
    Process process = family.process();
    this.output = daemon(() -> read(process.getInputStream(), true));
    this.errors = daemon(() -> read(process.getErrorStream(), false));
    output.start();
    errors.start();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "majorant-pipe");
    thread.setDaemon(true);
    return thread;
  }

  private void read(InputStream stream, boolean carriesReplies) {
    try (stream) {
      LineReader reader = new LineReader(stream, carriesReplies ? MAX_REPLY_BYTES : MAX_LOG_BYTES);
      boolean atLineStart = true;
      for (BoundedLine line = reader.next(); line != null; line = reader.next()) {
        if (carriesReplies && atLineStart && line.text().stripLeading().startsWith("{")) {
          replies.put(line);
        } else {
          transcript.add(line.text());
        }
        atLineStart = line.whole();
      }
    } catch (IOException | InterruptedException e) {
      transcript.add("(its output could not be read further)");
    }
  }

  /**
   * Sends a request and returns the reply's line.
   *
   * @throws IOException if the process ends first, or the reply is too long
   */
  String exchange(String request, Duration timeout) throws IOException, TimeoutException {
    // On its own thread, since a process that does not read would block the write for ever.
    writer.execute(() -> write(request));
    long deadline = System.nanoTime() + timeout.toNanos();
    try {
      while (true) {
        boolean ended = !output.isAlive() || !family.process().isAlive();
        BoundedLine reply = replies.poll(output.isAlive() ? POLL_MILLIS : 0, TimeUnit.MILLISECONDS);
        if (reply != null && !reply.whole()) {
          throw new IOException("the reply is longer than " + (MAX_REPLY_BYTES >> 20) + " MB");
        }
        if (reply != null) {
          return reply.text();
        }
        if (ended) {
          throw new IOException(howItEnded());
        }
        if (System.nanoTime() - deadline > 0) {
          throw new TimeoutException();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the run was interrupted", e);
    }
  }

  private void write(String request) {
    try {
      OutputStream in = family.process().getOutputStream();
      in.write((request + "\n").getBytes(StandardCharsets.UTF_8));
      in.flush();
    } catch (IOException e) {
      transcript.add("(it does not read its input)");
    }
  }

  private String howItEnded() throws InterruptedException {
    boolean exited = family.process().waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    errors.join(5 * POLL_MILLIS);
    return exited
        ? "the process ended with status " + family.process().exitValue() + " before it replied"
        : "the process closed its output before it replied";
  }

  /** Notes the processes that the command has started so far. */
  void remember() {
    family.remember();
  }

  /** Closes the command's input, gives it a moment to end by itself, and then kills it. */
  void close() {
    family.remember();
    writer.execute(
        () -> {
          try {
            family.process().getOutputStream().close();
          } catch (IOException e) {
            transcript.add("(its input was closed already)");
          }
        });
    try {
      family.process().waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    kill();
  }

  void kill() {
    family.end();
    writer.shutdownNow();
    output.interrupt();
  }
}
