package majorant.verify.engine.run;

import java.util.List;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.shrink.GreedyShrinking;
import net.jqwik.api.Shrinkable;

/**
 * Judges the simpler inputs of a failure, and keeps the last that fails alike. It is bounded by
 * counts and not by the clock, so that a seed decides its result. The exception is a hang, which
 * only the clock can tell.
 */
final class ShrinkingJudge {
  private final CheckEntry check;
  private final Subject subject;
  private final Attempt first;
  private Attempt last;
  private int triesLeft;
  private int restartsLeft;

  ShrinkingJudge(CheckEntry check, Subject subject, Attempt first) {
    this.check = check;
    this.subject = subject;
    this.first = first;
    this.last = first;
    this.triesLeft = check.source().shrinkingTries();
    this.restartsLeft = check.source().shrinkingRestarts();
    if (!(first.input().isQuick() && subject.hasAnswered() && first.reply().timedOut())) {
      charge(first.reply());
    }
  }

  /** Returns the smallest failure. A shrunk hang counts only if it outlasts the whole time-out. */
  Attempt smallest(Shrinkable<Case> drawn) {
    GreedyShrinking.from(drawn, this::failsAlike, () -> triesLeft-- > 0 && restartsLeft > 0);
    if (!first.reply().timedOut() || last.equals(first)) {
      return last;
    }
    Case input = last.input();
    Attempt again =
        check.judge(input, subject.hello, () -> subject.afresh(List.of(), input.request()));
    return again.failed() && again.reply().timedOut() ? again : first;
  }

  /**
   * A failure must not shrink into one of another kind: an error, a hang or another status. Nor may
   * it fade into its tolerance.
   */
  private boolean failsAlike(Case input) {
    boolean hang = first.reply().timedOut();
    Attempt attempt =
        check.attempt(
            input,
            subject.hello,
            request -> hang ? subject.askBriefly(request) : subject.ask(input, request, true));
    if (attempt.ownError().isPresent() || !(attempt.failed() || attempt.lostItsProcess())) {
      return false;
    }
    if (hang) {
      restartsLeft -= attempt.lostItsProcess() ? 1 : 0;
    } else {
      charge(attempt.reply());
    }
    boolean alike =
        attempt.failed()
            && input.failsAlike(attempt.reply(), last.reply())
            && attempt.clarity() >= last.clarity();
    last = alike ? attempt : last;
    return alike;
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
