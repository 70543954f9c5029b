package majorant.verify.certify;

import java.time.Duration;

/** The time after which the search for a proof is given up. */
final class Deadline {
  private final long start = System.nanoTime();
  private final Duration limit;

  Deadline(Duration limit) {
    this.limit = limit;
  }

  Duration left() {
    return limit.minusNanos(System.nanoTime() - start);
  }

  /** Throws {@link NoProofException} once the time is up. */
  void check() {
    if (left().isNegative()) {
      throw new NoProofException("the time limit is reached", true);
    }
  }
}
