package majorant.verify.engine.protocol;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An implementation in another process. It is asked through {@link #ask}. A crash, a time-out or a
 * garbled line becomes an error reply, and the next request starts the process again.
 */
public final class OutsideProcess implements DeclaredImplementation, Responder, AutoCloseable {
  /** An interpreter may be slow to start, however short the time allowed for a request. */
  private static final Duration LEAST_START = Duration.ofSeconds(10);

  private final String command;
  private final Duration timeout;
  private final Transcript transcript = new Transcript();
  private final Hello hello;
  private @Nullable Pipe pipe;

  /** Why the process could not be started again, once that has happened. */
  private @Nullable Reply gone;

  private OutsideProcess(String command, Duration timeout, UnaryOperator<Hello> override)
      throws IOException {
    this.command = command;
    this.timeout = timeout;
    Hello own = start();
    try {
      this.hello = override.apply(own);
    } catch (IllegalArgumentException e) {
      close();
      throw e;
    }
  }

  /**
   * Starts {@code command} through the system shell.
   *
   * @param timeout the time allowed for each request
   * @throws IOException if it does not answer {@code hello}
   */
  public static OutsideProcess start(String command, Duration timeout) throws IOException {
    return start(command, timeout, UnaryOperator.identity());
  }

  /** Likewise, and takes what {@code override} makes of its hello for what it offers. */
  public static OutsideProcess start(
      String command, Duration timeout, UnaryOperator<Hello> override) throws IOException {
    return new OutsideProcess(command, timeout, override);
  }

  private Hello start() throws IOException {
    Pipe started = new Pipe(command, transcript);
    Duration allowed = timeout.compareTo(LEAST_START) > 0 ? timeout : LEAST_START;
    try {
      Reply reply = parse(started.exchange(Hello.REQUEST, allowed));
      if (reply.has("error")) {
        throw new IOException("it replied " + reply);
      }
      Hello answer = Hello.read(reply);
      started.remember();
      pipe = started;
      return answer;
    } catch (IOException | TimeoutException | IllegalArgumentException e) {
      started.kill();
      String why =
          e instanceof TimeoutException
              ? silence(allowed) + "; is its output flushed after each line?"
              : e.getMessage();
      String output = transcript.toString();
      String last = output.isEmpty() ? "" : "\nIts last output:\n" + output;
      throw new IOException("'" + command + "' did not answer hello: " + why + last, e);
    }
  }

  private static Reply parse(String line) throws IOException {
    try {
      return Reply.parse(line);
    } catch (JsonProcessingException e) {
      String shown = line.length() > 200 ? line.substring(0, 200) + "..." : line;
      throw new IOException("the reply is not JSON: " + shown, e);
    }
  }

  public static String silence(Duration allowed) {
    return "no reply within " + allowed.toMillis() / 1000.0 + " s";
  }

  @Override
  public Reply ask(Request request) {
    return askWithin(request, timeout);
  }

  @Override
  public synchronized Reply askWithin(Request request, Duration patience) {
    Duration allowed = Collections.min(List.of(timeout, patience));
    if (pipe == null && gone == null) {
      try {
        start();
      } catch (IOException e) {
        gone = broken("the process could not be started again: " + e.getMessage(), Reply.TIMEOUT);
      }
    }
    Pipe running = pipe;
    if (running == null) {
      return Objects.requireNonNull(gone);
    }
    try {
      ObjectiveService service = new ObjectiveService(request);
      Reply reply =
          converse(
              running,
              request.toString(),
              said -> ObjectiveService.isAsked(said, hello) ? service.answer(said) : null,
              allowed);
      return reply.has("error") ? transcript.moveInto(reply) : reply;
    } catch (IOException | TimeoutException e) {
      running.kill();
      pipe = null;
      return e instanceof TimeoutException
          ? broken(silence(allowed), Reply.TIMEOUT)
          : broken(String.valueOf(e.getMessage()), Reply.CRASH);
    }
  }

  interface Answerer {
    /** Returns the line to send back, or nothing if this was the reply. */
    @Nullable String answer(Reply said) throws IOException;
  }

  /** Answers each {@code evaluate} until the reply comes. Only the waiting uses up the time. */
  static Reply converse(Pipe running, String request, Answerer answerer, Duration allowed)
      throws IOException, TimeoutException {
    String line = request;
    for (Duration left = allowed; !left.isNegative(); ) {
      long sent = System.nanoTime();
      String received = running.exchange(line, left);
      left = left.minusNanos(System.nanoTime() - sent);
      Reply reply = parse(received);
      line = answerer.answer(reply);
      if (line == null) {
        return reply;
      }
    }
    throw new TimeoutException();
  }

  private Reply broken(String why, String how) {
    return transcript.moveInto(Reply.broken(why, how));
  }

  @Override
  public Hello hello() {
    return hello;
  }

  @Override
  public void restart() {
    close();
  }

  /** Ends the process, so that the next request goes to a fresh one. */
  @Override
  public synchronized void close() {
    if (pipe != null) {
      pipe.close();
      pipe = null;
    }
  }
}
