package majorant.model.internal.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The search for a ray of the feasible set along which g falls without end. */
public final class RaySearch extends PathSearch {
  private final CertificateChecker checker;
  private final CertificateChecker program;
  private final Recession recession;
  private double @Nullable [] ray;

  public static RaySearch of(CertificateChecker checker, Recession recession, Budget budget) {
    CertificateChecker program =
        new CertificateChecker(recession.steepestRay(checker.model, checker.scaling));
    return new RaySearch(checker, program, recession, budget);
  }

  private RaySearch(
      CertificateChecker checker, CertificateChecker program, Recession recession, Budget budget) {
    super("seeking a ray", program, budget);
    this.checker = checker;
    this.program = program;
    this.recession = recession;
  }

  public Optional<double[]> ray() {
    return Optional.ofNullable(ray);
  }

  @Override
  double wantedGap(double value) {
    return 1e-12 * Math.max(Math.abs(value), program.scaling.objective());
  }

  /** Ends with a ray, or with multipliers that show that none is steeper than rounding. */
  @Override
  boolean inspect(double[] x, double[] u) {
    double[] d = Arrays.copyOf(x, checker.model.n());
    Predicate<double[]> proves = v -> checker.provesUnbounded(v, recession);
    ray = SmallEntries.clearUntil(d, checker.scaling.column(), proves).orElse(null);
    CertificateChecker.CheckedPair pair = program.pair(x, u);
    return ray != null || pair.gap() - pair.value() <= wantedGap(0);
  }
}
