package majorant.verify.engine.check;

import java.util.Optional;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;

/**
 * A check that one reply fails.
 *
 * @param why what is wrong with the reply
 * @param clarity as {@link majorant.verify.engine.judge.WorstError#clarity}
 */
public record FailedCheck(CheckEntry check, String why, int clarity) {
  /** Runs one property on a reply that is at hand, and asks nothing. */
  public static Optional<FailedCheck> of(CheckEntry check, Hello hello, Case input, Reply reply) {
    Attempt attempt = check.judge(input, hello, reply);
    if (attempt.ownError().isPresent()) {
      throw new IllegalStateException(
          "the suite itself failed in " + check.id(), attempt.ownError().get());
    }
    return attempt.failed()
        ? Optional.of(new FailedCheck(check, attempt.why(), attempt.clarity()))
        : Optional.empty();
  }
}
