package majorant.verify.engine.check;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.cause.Diagnosis;

/**
 * Turns the shrunk failure of a check into a report: it replays the failure in a fresh process, and
 * then looks for its cause by experiment.
 */
record FindingMaker(CheckEntry check, Subject subject, long seed) {
  Finding into(Attempt shrunk) {
    Case input = asked(shrunk);
    // A hang has cost a fresh process already, and is too slow to wait for again.
    Reproduction reproduction =
        shrunk.reply().timedOut()
            ? new Reproduction(List.of(), shrunk, true)
            : Reproduction.of(shrunk, before -> replay(input, before));
    Attempt failure = reproduction.failure();
    Optional<Cause> cause =
        reproduction
            .cause()
            .or(() -> Diagnosis.of(new Probes(check, subject, seed, input, failure)));
    return report(input, reproduction.before(), failure, cause);
  }

  /** Returns the report of a failure that needs no further request. */
  Finding report(Case input, List<Request> before, Attempt failure, Optional<Cause> cause) {
    Reply reply = failure.reply();
    Optional<Onset> mildness =
        input.circumstances().tier() == Tier.HARD
            ? Optional.of(Onset.of(input, keepsSixDigits(check, subject.hello, input, reply)))
            : Optional.empty();
    Map<String, String> notes = new LinkedHashMap<>();
    mildness.ifPresent(mild -> notes.put("when", "it " + mild));
    notes.putAll(input.explain(reply));
    return new Finding(
        input,
        new Counterexample(
            before, input.request(), reply, expected(input, failure), why(failure), cause, notes),
        mildness);
  }

  /** Returns whether a reply that the hard tolerances reject is within the ordinary ones. */
  static boolean keepsSixDigits(CheckEntry check, Hello hello, Case input, Reply reply) {
    if (input.tier() == Tier.ORDINARY) {
      return false;
    }
    Case lenient = check.source().restore(input.request(), input.planted(), hello, Tier.ORDINARY);
    return check
        .judge(lenient, hello, () -> new Exchange(input.request(), reply, History.EMPTY))
        .held();
  }

  private Attempt replay(Case input, List<Request> before) {
    Exchange exchange = subject.afresh(before, input.request());
    return check.judge(input, subject.hello, () -> exchange);
  }

  /**
   * Returns the case of the last request: the try's own, a later iterate's, or an earlier hang's.
   */
  private Case asked(Attempt failure) {
    Request request = failure.exchange().request();
    Case input =
        subject
            .hang(failure.input())
            .filter(hang -> hang.exchange().request().equals(request))
            .map(Subject.Hang::input)
            .orElse(failure.input());
    return request.equals(input.request())
        ? input
        : Case.under(
            input.circumstances(),
            check.source().restore(request, input.planted(), subject.hello, input.tier()));
  }

  /** A check may be more particular about a number than its case is. */
  private static ObjectNode expected(Case input, Attempt failure) {
    ObjectNode expected = input.expected();
    failure
        .rejection()
        .filter(rejection -> rejection.quantity().equals("t"))
        .ifPresent(rejection -> rejection.right().ifPresent(t -> expected.put("t", t)));
    return expected;
  }

  private String why(Attempt failure) {
    boolean falseOptimal = check.annotation().falseOptimal() && failure.rejection().isPresent();
    return (falseOptimal ? Counterexample.FALSE_OPTIMAL : "") + failure.why();
  }
}
