package majorant.verify.model.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import majorant.barrier.Settings;
import majorant.exact.ExactModel;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.model.Solution;
import majorant.model.Verdict;
import majorant.verify.proof.Infeasibility;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.Repaired;
import majorant.verify.proof.Settlement;
import majorant.verify.proof.Unboundedness;

/** Puts a witness, rounded to doubles, in the place of the solver's answer. */
record ProvedAnswer(ExactModel model, Solution rough) {

  private static final double[] NONE = {};

  Solution by(Settlement settlement) {
    String reason =
        settlement.verdict() == rough.verdict()
            ? settlement.reason()
            : settlement.reason() + " (in doubles: " + rough.verdict() + ")";
    return by(settlement, reason);
  }

  private Solution by(Settlement settlement, String reason) {
    if (settlement instanceof Repaired repair) {
      return by(repair.repaired(), repair.reason());
    }
    if (settlement instanceof Optimum optimum) {
      // Where the solver was right, its reason also tells which of its methods got there.
      boolean confirms = rough.verdict() == Verdict.OPTIMAL && reason.equals(optimum.reason());
      return optimal(optimum, confirms ? rough.reason() : reason);
    }
    if (settlement instanceof Infeasibility conflict) {
      return without(conflict, reason, rough.x(), rough.objective(), conflict.farkas());
    }
    if (settlement instanceof Unboundedness ray) {
      Fractions x = ray.point();

      return without(ray, reason, x.doubles(), ray.value().low().doubleValue(), ray.ray());
    }
    return rough;
  }

  static Solution restated(Solution s, Verdict verdict, String reason) {
    return new Solution(
        verdict,
        reason,
        s.x(),
        s.objective(),
        s.multipliers(),
        s.certificate(),
        s.gap(),
        s.residual(),
        s.dualResidual(),
        s.newtonSteps());
  }

  private Solution optimal(Optimum optimum, String reason) {
    double[] exact = optimum.point().doubles();
    // A value that is not attained has its point so far out that doubles may miss the rows there.
    boolean isTooFar =
        optimum.runaway().isPresent()
            && rough.verdict() == Verdict.OPTIMAL
            && distance(rough.objective(), optimum) <= Settings.defaults().gap(rough.objective())
            && residual(exact) > Math.max(residual(rough.x()), Math.ulp(1f));
    double[] x = isTooFar ? rough.x() : exact;
    double value =
        optimum
            .exactValue()
            .map(v -> v.doubles()[0])
            .orElseGet(() -> optimum.value().doubleValue());
    return new Solution(
        Verdict.OPTIMAL,
        reason,
        x,
        value,
        optimum.exactMultipliers().doubles(),
        NONE,
        distance(value, optimum),
        residual(x),
        0,
        rough.newtonSteps());
  }

  /** Returns the most by which a double, as it is printed, is off the optimal value. */
  private static double distance(double value, Optimum optimum) {
    if (!Double.isFinite(value)) {
      return Double.POSITIVE_INFINITY;
    }
    BigDecimal printed = BigDecimal.valueOf(value);
    BigDecimal most = optimum.upper().subtract(printed).max(printed.subtract(optimum.lower()));
    return most.round(new MathContext(3, RoundingMode.UP)).doubleValue();
  }

  private Solution without(
      Settlement settlement, String reason, double[] x, double value, Fractions certificate) {
    return new Solution(
        settlement.verdict(),
        reason,
        x,
        value,
        rough.multipliers(),
        certificate.doubles(),
        Double.POSITIVE_INFINITY,
        residual(x),
        rough.dualResidual(),
        rough.newtonSteps());
  }

  private double residual(double[] x) {
    if (!Arrays.stream(x).allMatch(Double::isFinite)) {
      return Double.POSITIVE_INFINITY;
    }
    BigDecimal[] activity = model.matrix.times(ExactVectors.of(x));
    return ExactVectors.maxAbs(
            ExactVectors.of(
                activity.length, i -> activity[i].subtract(model.rows.get(i).nearest(activity[i]))))
        .doubleValue();
  }
}
