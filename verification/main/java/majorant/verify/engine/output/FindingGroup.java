package majorant.verify.engine.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.Severity;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;

/**
 * Findings that have one cause, as far as can be shown. The gravest is told in full, and the others
 * are named beside it.
 */
record FindingGroup(Outcome outcome, Finding finding, Set<String> others) {

  /** Returns the groups of the findings that are wanted, the gravest first. */
  static List<FindingGroup> of(CheckSummary run, Predicate<Finding> wanted) {
    List<FindingGroup> groups = new ArrayList<>();
    run.outcomes().stream()
        .flatMap(
            outcome ->
                outcome.findings().stream()
                    .filter(wanted)
                    .map(found -> new FindingGroup(outcome, found, new LinkedHashSet<>())))
        .sorted(Comparator.comparing(FindingGroup::finding, Finding.GRAVEST_FIRST))
        .forEach(
            next ->
                groups.stream()
                    .filter(group -> group.covers(next, run.hello()))
                    .findFirst()
                    .ifPresentOrElse(
                        group -> group.others.add(next.nameBeside(group)), () -> groups.add(next)));
    return groups;
  }

  /**
   * Another finding belongs here if experiments gave both the same cause, or if it ends in the same
   * words. One without a cause also does if this very reply fails its check in its way.
   */
  private boolean covers(FindingGroup other, Hello hello) {
    Counterexample own = finding.example();
    Counterexample its = other.finding.example();
    if (CheckVerdict.WORST_FIRST.compare(finding.verdict(), other.finding.verdict()) > 0) {
      return false;
    }
    if (own.cause().isPresent() && its.cause().isPresent()) {
      return own.cause().equals(its.cause())
          && (!own.cause().get().equals(Cause.NOT_REPEATABLE) || endsAlike(other.finding));
    }
    if (endsAlike(other.finding)) {
      return true;
    }
    CheckEntry check = other.outcome.check();
    if (its.cause().isPresent() || !check.source().equals(outcome.check().source())) {
      return false;
    }
    if (check.equals(outcome.check())) {
      // A problem shrinks to a simpler type only by a lucky draw, so its type says little.
      return !finding.input().isQuick()
          && finding.kind().said().equals(other.finding.kind().said());
    }
    Attempt attempt = check.judge(finding.input(), hello, own.reply());
    return attempt.failed() && attempt.kind().said().equals(other.finding.kind().said());
  }

  private boolean endsAlike(Finding other) {
    Reply reply = finding.example().reply();
    return finding.severity() != Severity.WRONG
        && finding.kind().truth().equals(other.kind().truth())
        && reply.resembles(other.example().reply())
        && lastOutput(reply).equals(lastOutput(other.example().reply()));
  }

  private static Optional<String> lastOutput(Reply reply) {
    return reply.json().path(Reply.OUTPUT).asText().lines().reduce((earlier, last) -> last);
  }

  private String nameBeside(FindingGroup group) {
    if (outcome.id().equals(group.outcome.id())) {
      return outcome.id() + " (" + finding.kind() + ")";
    }
    return outcome.id()
        + (finding.verdict() == group.finding.verdict() ? "" : " (" + finding.verdict() + ")");
  }

  /** Returns the other checks that fail for this cause, if there are any. */
  Optional<String> also() {
    return Optional.of(String.join(", ", others)).filter(names -> !names.isEmpty());
  }
}
