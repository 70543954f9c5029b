package majorant.verify.engine.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.Exchange;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.Onset;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.CaseCache;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.judge.FailureLab;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;

/**
 * Turns the shrunk failure of a check into a report: it replays the failure in a fresh process, and
 * then looks for its cause by experiment.
 */
record FindingMaker(
    CheckEntry check,
    Subject subject,
    long seed,
    CaseCache cache,
    Function<FailureLab, Optional<Cause>> diagnosis) {
  Finding into(Attempt shrunk) {
    Case input = asked(shrunk);
    // A hang has cost a fresh process already, and is too slow to wait for again.
    Reproduction reproduction =
        shrunk.reply().timedOut()
            ? new Reproduction(List.of(), shrunk, true)
            : Reproduction.of(shrunk, before -> replay(input, before));
    Attempt failure = reproduction.failure();
    Optional<Cause> cause =
        reproduction.cause().or(() -> diagnosis.apply(new Probes(this, input, failure)));
    return report(input, reproduction.before(), failure, cause);
  }

  /** Returns the report of a failure that needs no further request. */
  Finding report(Case input, List<Request> before, Attempt failure, Optional<Cause> cause) {
    Reply reply = failure.reply();
    Optional<Onset> onset =
        input.circumstances().tier() == Tier.HARD
            ? Optional.of(Onset.of(input, keepsSixDigits(input, reply)))
            : Optional.empty();
    Map<String, String> notes = new LinkedHashMap<>();
    onset.ifPresent(start -> notes.put("when", "it " + start));
    notes.putAll(input.explain(reply));
    return new Finding(
        input,
        new Counterexample(
            before, input.request(), reply, expected(input, failure), why(failure), cause, notes),
        onset);
  }

  /** Returns whether a reply that the hard tolerances reject is within the ordinary ones. */
  boolean keepsSixDigits(Case input, Reply reply) {
    Hello hello = subject.hello;
    if (input.tier() == Tier.ORDINARY) {
      return false;
    }
    Case lenient = check.source().restore(input.request(), input.planted(), hello, Tier.ORDINARY);
    return check.judge(lenient, hello, reply).held();
  }

  /** Returns the first ordinary cases of the check. */
  Stream<Case> samples(int most) {
    return check.source().draws(subject.hello, Tier.ORDINARY).stream()
        .flatMap(draws -> cache.first(most, draws, seed, Tier.ORDINARY));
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
        .wrongQuantity()
        .filter(wrong -> wrong.quantity().equals("t"))
        .ifPresent(wrong -> wrong.right().ifPresent(t -> expected.put("t", t)));
    return expected;
  }

  private String why(Attempt failure) {
    boolean falseOptimal = check.annotation().falseOptimal() && failure.wrongQuantity().isPresent();
    return (falseOptimal ? Counterexample.FALSE_OPTIMAL : "") + failure.why();
  }
}
