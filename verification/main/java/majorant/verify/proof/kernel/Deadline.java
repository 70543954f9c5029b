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

  /** Returns a deadline that comes after this long, or with this one. */
  public Deadline within(Duration most) {
    return new Deadline(most.compareTo(left()) < 0 ? most : left());
  }

  public Duration left() {
    return limit.minusNanos(System.nanoTime() - start);
  }

  /** Returns what is left as a time limit for the solver, which takes no negative one. */
  public Duration leftOrZero() {
    Duration left = left();
    return left.isNegative() ? Duration.ZERO : left;
  }

  /** Throws {@link NoProofException} once the time is up. */
  public void check() {
    if (left().isNegative()) {
      throw new NoProofException("the time limit is reached", true);
    }
  }

  /** Throws {@link NoProofException} at once if work of this many seconds cannot end in time. */
  public void expect(double seconds) {
    check();
    if (seconds > left().toSeconds() + 1.0) {
      throw new NoProofException("a proof would take longer than the time limit", true);
    }
  }

  /** Times a long loop, so as to give it up as soon as it is hopeless. */
  public final class Pace {
    /** A pace is measured over this long, and counts once two in a row are too slow. */
    private static final double SECONDS = 0.25;

    private long since = System.nanoTime();
    private double done;
    private double forecast;

    /** Takes the work just done, and the least that remains, in any one unit. */
    public void step(double work, double remaining) {
      check();
      done += work;
      double seconds = (System.nanoTime() - since) / 1e9;
      if (seconds > SECONDS && done > 0) {
        double earlier = forecast;
        forecast = seconds / done * remaining;
        since = System.nanoTime();
        done = 0;
        expect(Math.min(earlier, forecast));
      }
    }
  }
}
