package majorant.verify.engine.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import majorant.io.internal.json.Json;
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
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.report.OwnErrors;

/**
 * Turns the shrunk failure of a check into a report: it replays the failure in a fresh process, and
 * then looks for its cause by experiment. After an error of our own the report lacks only that
 * part.
 */
record FindingMaker(
    CheckEntry check,
    Subject subject,
    long seed,
    CaseCache cache,
    Function<FailureLab, Optional<Cause>> diagnosis,
    OwnErrors errors) {

  Finding into(Attempt shrunk) {
    Case input = guarded("restoring", () -> asked(shrunk)).orElse(shrunk.input());
    Reproduction alone = new Reproduction(List.of(), shrunk, true);
    // A hang has cost a fresh process already, and is too slow to wait for again.
    Reproduction reproduction =
        shrunk.reply().timedOut()
            ? alone
            : guarded("repeating", () -> Reproduction.of(shrunk, before -> replay(input, before)))
                .orElse(alone);
    Attempt failure = reproduction.failure();
    Optional<Cause> cause =
        reproduction
            .cause()
            .or(
                () ->
                    guarded("diagnosing", () -> diagnosis.apply(new Probes(this, input, failure)))
                        .flatMap(found -> found));
    return report(input, reproduction.before(), failure, cause);
  }

  /** Returns the report of a failure that needs no further request. */
  Finding report(Case input, List<Request> before, Attempt failure, Optional<Cause> cause) {
    Reply reply = failure.reply();
    Optional<Onset> onset =
        input.circumstances().tier() == Tier.HARD
            ? guarded("measuring", () -> Onset.of(input, keepsSixDigits(input, reply)))
            : Optional.empty();
    Map<String, String> notes = new LinkedHashMap<>();
    onset.ifPresent(start -> notes.put("when", "it " + start));
    guarded("explaining", () -> input.explain(reply)).ifPresent(notes::putAll);
    ObjectNode expected = guarded("explaining", input::expected).orElseGet(Json::object);
    // A check may be more particular about a step than its case is.
    failure
        .wrongQuantity()
        .filter(wrong -> wrong.quantity().equals("t") && wrong.right().isPresent())
        .ifPresent(
            wrong -> {
              expected.put("t", wrong.right().getAsDouble());
              notes.remove(Counterexample.EXPECTED);
            });
    Request request = failure.exchange().request();
    return new Finding(
        input,
        failure.kind(),
        new Counterexample(before, request, reply, expected, why(failure), cause, notes),
        onset,
        false);
  }

  private <T> Optional<T> guarded(String activity, Supplier<T> work) {
    return errors.guard(activity + " a failure of " + check.id(), work);
  }

  /** Returns whether a reply that the hard tolerances reject is within the ordinary ones. */
  boolean keepsSixDigits(Case input, Reply reply) {
    if (input.tier() == Tier.ORDINARY || reply.has("error")) {
      return false;
    }
    Case lenient =
        check.source().restore(input.request(), input.planted(), subject.hello, Tier.ORDINARY);
    return check.judge(lenient, subject.hello, reply).held();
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

  /** Returns the case of the last request: the try's own, or a later iterate's. */
  private Case asked(Attempt failure) {
    Request request = failure.exchange().request();
    Case input = failure.input();
    return request.equals(input.request())
        ? input
        : Case.under(
            input.circumstances(),
            check.source().restore(request, input.planted(), subject.hello, input.tier()));
  }

  private String why(Attempt failure) {
    boolean falseOptimal = check.annotation().falseOptimal() && failure.wrongQuantity().isPresent();
    return (falseOptimal ? Counterexample.FALSE_OPTIMAL : "") + failure.why();
  }
}
