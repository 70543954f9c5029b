package majorant.model.internal.search;

import java.util.Objects;
import java.util.Optional;
import majorant.barrier.Settings;
import majorant.model.internal.search.CertificateChecker.CheckedPair;
import org.jspecify.annotations.Nullable;

/** The search for a point and multipliers that prove it optimal. */
public final class OptimumSearch extends PathSearch {
  /** Once there is a proof, a few more steps may be spent to bring the residual down to this. */
  private static final double NEAT = 1e-10;

  /** And the dual error to this: in an ill-conditioned model more may hide a far better point. */
  private static final double NEAT_DUAL = 1e-14;

  private static final int POLISHING_STEPS = 2;

  /**
   * Once Newton's method finds nothing more to gain, the reduced costs that are left lie in the
   * stiff directions across the kinks. So a larger share of them is put down to the rounding of x.
   */
  private static final double SETTLED = 1e-2;

  private final CertificateChecker checker;
  private final Settings settings;
  private CheckedPair best;
  private int polished;
  private boolean ranAway;
  private double @Nullable [] ray;

  /** The least upper bound on g* that any pair has shown. It refutes a pair that claims more. */
  private double ceiling = Double.POSITIVE_INFINITY;

  public OptimumSearch(CertificateChecker checker, Budget budget, CheckedPair first) {
    super("seeking the optimum", checker, budget);
    this.checker = checker;
    this.settings = budget.settings;
    this.best = first;
  }

  public CheckedPair best() {
    return best;
  }

  /** Returns a ray along which a g with formulas falls without end, if the iterates showed one. */
  public Optional<double[]> ray() {
    return Optional.ofNullable(ray);
  }

  /** Returns whether an iterate has run far out, to where g is lower than at the start. */
  public boolean ranAway() {
    return ranAway;
  }

  @Override
  boolean endsFarOut(double[] x) {
    double[] start = Objects.requireNonNull(checker.model.interior()).point();
    ranAway |= checker.model.g().value(x) < checker.model.g().value(start);
    ray = Runaway.ray(checker, start, x).orElse(null);
    return ray != null;
  }

  @Override
  double wantedGap(double value) {
    return settings.gap(value);
  }

  @Override
  boolean isPromising(double gap, double wantedGap) {
    return gap <= 100 * wantedGap;
  }

  @Override
  public boolean inspect(double[] x, double[] u) {
    CheckedPair pair = judged(x, u);
    if (pair.isFeasible() && pair.provesGap()) {
      ceiling = Math.min(ceiling, pair.value() + pair.gap());
    }
    if (isRefuted(best) || (!isRefuted(pair) && isBetter(pair))) {
      best = pair;
    }
    boolean neat = best.residual() <= NEAT && best.dualError() <= NEAT_DUAL;
    return best.provesOptimal(settings) && (neat || ++polished > POLISHING_STEPS);
  }

  /** At a kink, only the smoothed g has a gradient that shows the optimum. */
  private CheckedPair judged(double[] x, double[] u) {
    CheckedPair pair = checker.pair(x, u);
    Smoothing smoothing = smoothing();
    if (smoothing.epsilon() == 0 || pair.provesOptimal(settings)) {
      return pair;
    }
    CheckedPair smooth =
        new CertificateChecker(checker.model.with(smoothing.smoothed()), checker.scaling)
            .pair(x, u, isSettled() ? SETTLED : CertificateChecker.STEEP);
    smooth = smooth.with(pair.value(), smooth.gap() + smoothing.weight() * smoothing.epsilon());
    return smooth.shortfall(settings) < pair.shortfall(settings) ? smooth : pair;
  }

  private boolean isRefuted(CheckedPair pair) {
    return pair.value() - pair.gap() > ceiling;
  }

  private boolean isBetter(CheckedPair pair) {
    boolean unproved = !pair.provesGap() && !best.provesGap();
    if (checker.model.interior() != null && unproved && pair.isFeasible() && best.isFeasible()) {
      return pair.value() < best.value();
    }
    return best.provesOptimal(settings)
        ? pair.provesOptimal(settings) && roughness(pair) < roughness(best)
        : pair.shortfall(settings) <= best.shortfall(settings);
  }

  private static double roughness(CheckedPair pair) {
    return Math.max(pair.residual() / NEAT, pair.dualError() / NEAT_DUAL);
  }
}
