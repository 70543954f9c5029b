package majorant.verify.engine.check;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.assertion.Assertions;
import majorant.verify.engine.assertion.WrongQuantity;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.WorstError;
import majorant.verify.engine.protocol.Client;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** One try of a property: what it asked, what it asserted, and how it ended. */
public final class Attempt extends Assertions {

  /** An error in these words is no honest give-up: the code has run off the end of a buffer. */
  private static final Pattern OVERRUN =
      Pattern.compile(
          "(?i)IndexError|IndexOutOfBounds|BufferOverflow|index.*out of (bound|range)|out of bound");

  private static final Pattern NOT_FINITE = Pattern.compile("(?i)\"[+-]?(nan|inf(inity)?)\"|null");

  private final Case input;
  private final Client client;
  private @Nullable Exchange last;
  private @Nullable Throwable thrown;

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

  /** Returns an attempt that is never made, for jqwik, which wants a value for each parameter. */
  public static Attempt placeholder() {
    Case none = new Case(Request.of(Operation.MOMENTS), Tier.ORDINARY) {};
    return new Attempt(
        none,
        Hello.of(new Implementation() {}),
        request -> {
          throw new CancellationException();
        });
  }

  void endWith(Optional<Throwable> ending) {
    thrown = ending.filter(it -> !(it instanceof CancellationException)).orElse(null);
  }

  public Case input() {
    return input;
  }

  /**
   * Returns the implementation under test. Each call is recorded for the report, and a reply is
   * shared between the checks that ask the same. An error, a crash or a hang fails the try.
   */
  public Implementation ask() {
    return client;
  }

  /** Notes the share of the best possible decrease that a step has made. */
  public void recordProgress(DoubleSupplier share) {
    progress = share;
  }

  public Optional<DoubleSupplier> progress() {
    return Optional.ofNullable(progress);
  }

  /** Returns whether every assertion held. If an assumption did not, nothing was judged. */
  public boolean held() {
    return thrown == null;
  }

  /** Returns whether an assertion failed, other than by giving up where that is allowed. */
  public boolean failed() {
    return thrown instanceof AssertionError && !excused();
  }

  /** Returns whether the implementation gave up, or ran out of time, on a case that allows it. */
  public boolean excused() {
    if (!input.circumstances().mayGiveUp() || last == null) {
      return false;
    }
    Reply reply = last.reply();
    // Plain code may overflow on the way through a long problem, and then it has claimed nothing.
    boolean collapsed =
        reply.costARestart()
            || (!reply.has("status") && NOT_FINITE.matcher(reply.toString()).find());
    String why = reply.json().path(reply.has("error") ? "error" : "status").asText();
    return reply.timedOut()
        || (reply.givesUp() && !OVERRUN.matcher(why).find())
        || (collapsed && input.circumstances().tier() == Tier.ORDINARY);
  }

  /** Returns whether the last request ended in a crash or a hang. */
  public boolean lostItsProcess() {
    return last != null && last.reply().costARestart();
  }

  /** Returns what was thrown by the suite's own fault, which must accuse nobody. */
  public Optional<Throwable> ownError() {
    return Optional.ofNullable(thrown)
        .filter(it -> !(it instanceof AssertionError || it instanceof TestAbortedException));
  }

  /** Returns the last exchange; a try that failed has one. */
  public Exchange exchange() {
    return Objects.requireNonNull(last, "nothing was asked");
  }

  public Reply reply() {
    return exchange().reply();
  }

  /** Returns how far beyond any tolerance a failure is. */
  public int clarity() {
    return wrongQuantity().map(WrongQuantity::clarity).orElse(WorstError.CLEAR);
  }

  public Optional<WrongQuantity> wrongQuantity() {
    return thrown instanceof WrongQuantity wrongQuantity
        ? Optional.of(wrongQuantity)
        : Optional.empty();
  }

  /** Returns what is wrong with the reply. A field that could not be read was judged as NaN. */
  public String why() {
    String message = thrown == null ? "" : String.valueOf(thrown.getMessage());
    return client.malformedFields().entrySet().stream()
        .filter(field -> message.contains(field.getKey() + " is NaN"))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(message);
  }
}
