package majorant.model;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The search for a ray of the feasible set along which g falls without end. */
final class RaySearch extends Search {
  private final Judge judge;
  private final Judge program;
  private final Recession recession;
  private double @Nullable [] ray;

  static RaySearch of(Judge judge, Recession recession, Budget budget) {
    Judge program = new Judge(recession.steepestRay(judge.form, judge.units));
    return new RaySearch(judge, program, recession, budget);
  }

  private RaySearch(Judge judge, Judge program, Recession recession, Budget budget) {
    super("seeking a ray", program, budget);
    this.judge = judge;
    this.program = program;
    this.recession = recession;
  }

  Optional<double[]> ray() {
    return Optional.ofNullable(ray);
  }

  @Override
  double wantedGap(double value) {
    return 1e-12 * Math.max(Math.abs(value), program.units.objective());
  }

  /** Ends with a ray, or with multipliers that show that none is steeper than rounding. */
  @Override
  boolean inspect(double[] x, double[] u) {
    double[] d = Arrays.copyOf(x, judge.form.n());
    ray =
        Noise.clearUntil(d, judge.units.column(), v -> judge.provesUnbounded(v, recession))
            .orElse(null);
    Judge.Pair pair = program.pair(x, u);
    return ray != null || pair.gap() - pair.value() <= wantedGap(0);
  }
}
