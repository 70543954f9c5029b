package majorant.verify.proof;

import majorant.model.Verdict;
import majorant.verify.proof.kernel.NoProofException;

/**
 * No proof was found.
 *
 * @param reason why not
 * @param isLimit whether a limit on time or size ended the search
 */
public record Unsettled(String reason, boolean isLimit) implements Settlement {

  public static Unsettled of(NoProofException cause) {
    return new Unsettled(String.valueOf(cause.getMessage()), cause.isLimit());
  }

  @Override
  public Verdict verdict() {
    return isLimit ? Verdict.LIMIT : Verdict.STALLED;
  }

  @Override
  public boolean isProved() {
    return false;
  }
}
