package majorant.verify.engine.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import majorant.verify.engine.check.Attempt;

/** Gathers the {@link Measures} of a check. */
public final class MeasureTally {
  /** A median needs no more values than these, and each costs an exact line search. */
  private static final int MOST_SHARES = 100;

  private long judged;
  private double worstShare;
  private int gaveUp;
  private int withinLimits;
  private int unanswered;
  private final List<Double> shares = new ArrayList<>();

  public void add(Attempt attempt) {
    gaveUp += attempt.excused() ? 1 : 0;
    withinLimits += attempt.gaveUpWithinItsLimits() ? 1 : 0;
    unanswered += attempt.unanswered() ? 1 : 0;
    judged += attempt.held() || attempt.failed() || attempt.gaveUpWithinItsLimits() ? 1 : 0;
    if (attempt.held()) {
      worstShare = Math.max(worstShare, attempt.worstShare());
      attempt
          .progress()
          .filter(share -> shares.size() < MOST_SHARES)
          .map(DoubleSupplier::getAsDouble)
          .filter(Double::isFinite)
          .ifPresent(shares::add);
    }
  }

  public Measures measures() {
    OptionalDouble median =
        shares.stream().mapToDouble(share -> share).sorted().skip(shares.size() / 2).findFirst();
    return new Measures(judged, worstShare, gaveUp, withinLimits, unanswered, median);
  }
}
