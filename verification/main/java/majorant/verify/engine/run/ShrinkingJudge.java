package majorant.verify.engine.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.FailureKind;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.engine.shrink.GreedyShrinking;
import net.jqwik.api.Shrinkable;

/**
 * Judges the simpler inputs of a failure, and keeps the last that fails alike. It is bounded by
 * counts and not by the clock, so that a seed decides its result. The exception is a hang, which
 * only the clock can tell.
 */
final class ShrinkingJudge {
  /** A check's failures share its tries, but each gets this many, and one in so many of all. */
  private static final int LEAST_TRIES = 100;

  private static final int LEAST_SHARE = 25;

  private final CheckEntry check;
  private final Subject subject;
  private final OwnErrors errors;
  private final Attempt first;
  private final Set<FailureKind> taken;
  private Attempt last;
  private final int mostTries;
  private int tries;
  private int restartsLeft;

  /** Whether one step from the last failure leads to a kind that is taken. */
  private boolean merges;

  /**
   * Takes what the check's earlier failures have left.
   *
   * @param taken the kinds of their findings
   * @param spent the tries of their shrinking
   */
  ShrinkingJudge(
      CheckEntry check,
      Subject subject,
      OwnErrors errors,
      Attempt first,
      Set<FailureKind> taken,
      int spent) {
    this.check = check;
    this.subject = subject;
    this.errors = errors;
    this.first = first;
    this.taken = taken;
    this.last = first;
    int all = check.source().shrinkingTries();
    this.mostTries = Math.max(all - spent, Math.max(LEAST_TRIES, all / LEAST_SHARE));
    this.restartsLeft = check.source().shrinkingRestarts();
    if (!(first.input().isQuick() && subject.hasAnswered() && first.reply().timedOut())) {
      charge(first.reply());
    }
  }

  /**
   * Returns the smallest failure, or nothing if it shrinks into one that is reported already: its
   * type of objective was then beside the point. A shrunk hang counts only if it outlasts the whole
   * time-out.
   */
  Optional<Attempt> smallest(Shrinkable<Case> drawn) {
    errors.run(activity(), () -> GreedyShrinking.from(drawn, this::failsAlike, this::goesOn));
    if (merges || !first.reply().timedOut() || last.equals(first)) {
      return Optional.of(last).filter(failure -> !merges);
    }
    Case input = last.input();
    Attempt again =
        check.judge(input, subject.hello, () -> subject.afresh(List.of(), input.request()));
    return Optional.of(again.failed() && again.reply().timedOut() ? again : first);
  }

  int tries() {
    return tries;
  }

  private String activity() {
    return "shrinking a failure of " + check.id();
  }

  /**
   * Where tries are quick, a failure is shrunk within its own kind before it is called the same.
   */
  private boolean goesOn() {
    return tries++ < mostTries && restartsLeft > 0 && (!merges || first.input().isQuick());
  }

  /**
   * A failure must not shrink into an error, a hang or another status. Nor may it fade into its
   * tolerance.
   */
  private boolean failsAlike(Case input) {
    boolean hang = first.reply().timedOut();
    Attempt attempt =
        check.attempt(
            input,
            subject.hello,
            request -> hang ? subject.askBriefly(request) : subject.ask(input, request));
    attempt.ownError().ifPresent(error -> errors.add(activity(), error));
    if (!(attempt.failed() || attempt.lostItsProcess())) {
      return false;
    }
    if (hang) {
      restartsLeft -= attempt.lostItsProcess() ? 1 : 0;
    } else {
      charge(attempt.reply());
    }
    if (!attempt.failed()
        || attempt.kind().severity() != first.kind().severity()
        || !input.failsAlike(attempt.reply(), last.reply())
        || attempt.clarity() < last.clarity()) {
      return false;
    }
    merges = taken.contains(attempt.kind());
    last = merges ? last : attempt;
    return !merges;
  }

  /** A time-out that was waited for in full ends the shrinking. */
  private void charge(Reply reply) {
    if (reply.timedOut()) {
      restartsLeft = 0;
    } else if (reply.costARestart()) {
      restartsLeft--;
    }
  }
}
