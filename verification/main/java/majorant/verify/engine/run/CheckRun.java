package majorant.verify.engine.run;

import java.util.Optional;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.MeasureTally;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Cases;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;

/**
 * One check of one implementation. All ordinary tries come before any hard one, and it stops at the
 * first failure, so that failure's tier is the verdict.
 */
final class CheckRun {
  private final CheckEntry check;
  private final Subject subject;
  private final MeasureTally tally = new MeasureTally();
  private int tries;
  private boolean counted;
  private @Nullable Attempt failure;

  CheckRun(CheckEntry check, Subject subject) {
    this.check = check;
    this.subject = subject;
  }

  CheckEntry check() {
    return check;
  }

  boolean isOpen() {
    return failure == null;
  }

  /** Makes try number {@code index} of a row, and shrinks it if it fails. */
  void attempt(Cases row, int index, Shrinkable<Case> drawn) {
    Case input = drawn.value();
    Attempt attempt =
        check.attempt(input, subject.hello, request -> subject.ask(input, request, false));
    if (attempt.ownError().isPresent()) {
      throw new IllegalStateException(
          "the suite itself failed in " + check.id(), attempt.ownError().get());
    }
    tally.add(attempt);
    counted |= row.counted();
    tries = attempt.failed() || row.counted() || !counted ? index + 1 : tries;
    if (attempt.failed()) {
      failure = new ShrinkingJudge(check, subject, attempt).smallest(drawn);
    }
  }

  Outcome outcome(FindingMaker findings) {
    Optional<Finding> finding = Optional.ofNullable(failure).map(findings::into);
    return Outcome.of(check, tries, tally.measures(), finding);
  }
}
