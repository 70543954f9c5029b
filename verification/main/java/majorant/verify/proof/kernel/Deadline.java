package majorant.verify.proof.kernel;

import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** The time after which the search for a proof is given up. */
public final class Deadline {
  private final long start = System.nanoTime();
  private final Duration limit;

  public Deadline(Duration limit) {
    this.limit = limit;
  }

  public static Deadline never() {
    return new Deadline(ChronoUnit.FOREVER.getDuration());
  }

  public Duration left() {
    return limit.minusNanos(System.nanoTime() - start);
  }

  /** Throws {@link NoProofException} once the time is up. */
  public void check() {
    if (left().isNegative()) {
      throw new NoProofException("the time limit is reached", true);
    }
  }
}
