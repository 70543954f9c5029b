package majorant.verify.engine.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.model.judge.ModelCase;

/**
 * Judges the simpler inputs that jqwik offers after a failure, and keeps the last that fails alike.
 * It is bounded by counts and not by the clock, so that a seed decides its result. The exception is
 * a hang, which only the clock can tell.
 */
final class ShrinkingJudge {
  /** Each crash costs a fresh process. */
  private static final int MOST_RESTARTS = 8;

  /** A general model has more steps to take, and only one check fails on its crash. */
  private static final int MOST_RESTARTS_ON_A_MODEL = 60;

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
    boolean general = first.input() instanceof ModelCase;
    this.restartsLeft = general ? MOST_RESTARTS_ON_A_MODEL : MOST_RESTARTS;
    // The other operations have problems that are slow by right, so no short wait shows a hang.
    if (!(general && subject.hasAnswered() && first.reply().timedOut())) {
      charge(first.reply());
    }
  }

  /** Tries a simpler input, and returns its attempt if it fails like the last. */
  Optional<Attempt> attempt(Case input, Supplier<Optional<Throwable>> property) {
    if (triesLeft-- <= 0 || restartsLeft <= 0) {
      return Optional.empty();
    }
    boolean hang = first.reply().timedOut();
    Attempt attempt =
        new Attempt(
            input,
            subject.hello,
            request -> hang ? subject.askBriefly(request) : subject.ask(input, request, true));
    attempt.run(property);
    if (attempt.mishap().isPresent() || !(attempt.failed() || attempt.lostItsProcess())) {
      return Optional.empty();
    }
    if (hang) {
      restartsLeft -= attempt.lostItsProcess() ? 1 : 0;
    } else {
      charge(attempt.reply());
    }
    if (!attempt.failed() || !isAlike(attempt)) {
      return Optional.empty();
    }
    last = attempt;
    return Optional.of(attempt);
  }

  /** A time-out that was waited for in full ends the shrinking. */
  private void charge(Reply reply) {
    if (reply.timedOut()) {
      restartsLeft = 0;
    } else if (reply.costARestart()) {
      restartsLeft--;
    }
  }

  /**
   * A failure must not shrink into one of another kind: an error, a hang or another status. Nor may
   * it fade into its tolerance.
   */
  private boolean isAlike(Attempt simpler) {
    Reply reply = simpler.reply();
    if (simpler.input() instanceof ModelCase) {
      // A general solver has many ways to give up, and each is a bug of its own.
      return reply.resembles(last.reply()) && simpler.clarity() >= last.clarity();
    }
    return !reply.timedOut()
        && reply.has("error") == last.reply().has("error")
        && (reply.givesUp()
            ? last.reply().givesUp()
            : reply.json().path("status").equals(last.reply().json().path("status")));
  }

  /** Returns the smallest failure. A shrunk hang counts only if it outlasts the whole time-out. */
  Attempt smallest() {
    if (!first.reply().timedOut() || last.equals(first)) {
      return last;
    }
    Case input = last.input();
    Attempt again =
        check.judge(input, subject.hello, () -> subject.afresh(List.of(), input.request()));
    return again.failed() && again.reply().timedOut() ? again : first;
  }
}
