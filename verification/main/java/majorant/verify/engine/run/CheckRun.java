package majorant.verify.engine.run;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.FailureKind;
import majorant.verify.engine.check.Severity;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.MeasureTally;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Cases;
import majorant.verify.engine.report.OwnErrors;
import net.jqwik.api.Shrinkable;

/**
 * One check of one implementation. It goes on after a failure, and keeps the first of each kind.
 * All ordinary tries come before any hard one, so a kind is reported on the milder tier that shows
 * it.
 */
final class CheckRun {
  /** The wordings of a give-up have no bound, and each kind costs a shrinking. */
  private static final int MOST_KINDS_OF_A_SEVERITY = 8;

  /** A failure as it was drawn, at try number {@code tries} of its row. */
  private record Failure(Attempt attempt, Shrinkable<Case> drawn, int tries) {}

  private final CheckEntry check;
  private final Subject subject;
  private final OwnErrors errors;
  private final MeasureTally tally = new MeasureTally();
  private final Map<FailureKind, Failure> failures = new LinkedHashMap<>();
  private int tries;
  private boolean counted;
  private int heldInRow;
  private int failedInRow;

  CheckRun(CheckEntry check, Subject subject, OwnErrors errors) {
    this.check = check;
    this.subject = subject;
    this.errors = errors;
  }

  CheckEntry check() {
    return check;
  }

  /** Returns the kinds of failure that it has met. */
  Set<FailureKind> kinds() {
    return failures.keySet();
  }

  /** Returns whether it has held on a fair share of the row so far, so that more tries may tell. */
  boolean holdsOften() {
    return 2 * heldInRow > failedInRow;
  }

  /** Makes try number {@code index} of a row, and returns how gravely it failed. */
  Optional<Severity> attempt(Cases row, int index, Shrinkable<Case> drawn) {
    Case input = drawn.value();
    Attempt attempt =
        check.attempt(
            input, subject.hello, request -> subject.askInTurn(check.source(), input, request));
    attempt.ownError().ifPresent(error -> errors.add("judging " + check.id(), error));
    counted |= row.counted();
    tries = row.counted() || !counted ? index + 1 : tries;
    heldInRow = (index == 0 ? 0 : heldInRow) + (attempt.held() ? 1 : 0);
    failedInRow = (index == 0 ? 0 : failedInRow) + (attempt.failed() ? 1 : 0);
    tally.add(attempt);
    if (!attempt.failed()) {
      return Optional.empty();
    }
    FailureKind kind = attempt.kind();
    if (failures.keySet().stream().filter(it -> it.severity() == kind.severity()).count()
        < MOST_KINDS_OF_A_SEVERITY) {
      failures.putIfAbsent(kind, new Failure(attempt, drawn, index + 1));
    }
    return Optional.of(kind.severity());
  }

  /** Shrinks each kind of failure, and reports those that stay apart. */
  Outcome outcome(FindingMaker maker) {
    Map<Finding, Integer> found = new LinkedHashMap<>();
    Set<FailureKind> taken = new HashSet<>();
    int spent = 0;
    // The gravest are shrunk first, while the most tries are left.
    for (Failure failure :
        failures.values().stream()
            .sorted(Comparator.comparing(it -> it.attempt.kind().severity()))
            .toList()) {
      if (!taken.contains(failure.attempt.kind())) {
        ShrinkingJudge judge =
            new ShrinkingJudge(check, subject, errors, failure.attempt, taken, spent);
        judge
            .smallest(failure.drawn)
            .map(maker::into)
            .filter(finding -> taken.add(finding.kind()))
            .ifPresent(finding -> found.put(finding, failure.tries));
        spent += judge.tries();
      }
    }
    List<Finding> findings = found.keySet().stream().sorted(Finding.GRAVEST_FIRST).toList();
    int shown = findings.stream().findFirst().map(found::get).orElse(tries);
    return Outcome.of(check, shown, tally.measures(), findings);
  }
}
