package majorant.verify.engine.check;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.WorstError;
import majorant.verify.engine.protocol.Client;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** One try of a property: what it asked, and how it ended. */
final class Attempt {
  private static final ThreadLocal<Attempt> CURRENT = new ThreadLocal<>();

  /** An error in these words is no honest give-up: the code has run off the end of a buffer. */
  private static final Pattern OVERRUN =
      Pattern.compile(
          "(?i)IndexError|IndexOutOfBounds|BufferOverflow|index.*out of (bound|range)|out of bound");

  private static final Pattern NOT_FINITE = Pattern.compile("(?i)\"[+-]?(nan|inf(inity)?)\"|null");

  private final Case input;
  private final Client client;
  private @Nullable Exchange last;
  private @Nullable Throwable thrown;
  private double worstShare;
  private @Nullable DoubleSupplier progress;

  Attempt(Case input, Hello hello, Function<Request, Exchange> replies) {
    this.input = input;
    this.client =
        new Client(
            hello,
            input.request(),
            request -> {
              Exchange exchange = replies.apply(request);
              last = exchange;
              return exchange.reply();
            });
  }

  static Attempt current() {
    return Objects.requireNonNull(CURRENT.get(), "no check is running");
  }

  /** Runs the property, which returns what it threw. */
  void run(Supplier<Optional<Throwable>> property) {
    CURRENT.set(this);
    try {
      thrown = property.get().orElse(null);
    } finally {
      CURRENT.remove();
    }
  }

  Case input() {
    return input;
  }

  Implementation implementation() {
    return client;
  }

  /** Notes the error of an accepted answer, as a share of its tolerance. */
  void measure(double share) {
    worstShare = share > worstShare ? share : worstShare;
  }

  double worstShare() {
    return worstShare;
  }

  void recordProgress(DoubleSupplier share) {
    progress = share;
  }

  Optional<DoubleSupplier> progress() {
    return Optional.ofNullable(progress);
  }

  /** Returns whether every assertion held. If an assumption did not, nothing was judged. */
  boolean held() {
    return thrown == null;
  }

  /** Returns whether an assertion failed, other than by giving up where that is allowed. */
  boolean failed() {
    return thrown instanceof AssertionError && !excused();
  }

  /** Returns whether the implementation gave up, or ran out of time, on a case that allows it. */
  boolean excused() {
    if (!input.circumstances().mayGiveUp() || last == null) {
      return false;
    }
    Reply reply = last.reply();
    // Plain code may overflow on the way through a long problem, and then it has claimed nothing.
    boolean collapsed =
        reply.costARestart()
            || (!reply.has("status") && NOT_FINITE.matcher(reply.toString()).find());
    return reply.timedOut()
        || (reply.givesUp()
            && !OVERRUN
                .matcher(reply.json().path(reply.has("error") ? "error" : "status").asText())
                .find())
        || (collapsed && input.circumstances().tier() == Tier.ORDINARY);
  }

  /** Returns whether the last request ended in a crash or a hang. */
  boolean lostItsProcess() {
    return last != null && last.reply().costARestart();
  }

  /** Returns what was thrown by the suite's own fault, which must accuse nobody. */
  Optional<Throwable> mishap() {
    return Optional.ofNullable(thrown)
        .filter(it -> !(it instanceof AssertionError || it instanceof TestAbortedException));
  }

  /** Returns the last exchange; a try that failed has one. */
  Exchange exchange() {
    return Objects.requireNonNull(last, "nothing was asked");
  }

  Reply reply() {
    return exchange().reply();
  }

  /** Returns how far beyond any tolerance a failure is. */
  int clarity() {
    return rejection().map(WrongQuantity::clarity).orElse(WorstError.CLEAR);
  }

  Optional<WrongQuantity> rejection() {
    return thrown instanceof WrongQuantity rejection ? Optional.of(rejection) : Optional.empty();
  }

  /** Returns what is wrong with the reply. A field that could not be read was judged as NaN. */
  String why() {
    String message = thrown == null ? "" : String.valueOf(thrown.getMessage());
    return client.malformedFields().entrySet().stream()
        .filter(field -> message.contains(field.getKey() + " is NaN"))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(message);
  }
}
