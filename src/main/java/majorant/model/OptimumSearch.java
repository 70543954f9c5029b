package majorant.model;

import majorant.barrier.Settings;
import majorant.model.Judge.Pair;

/** The search for a point and multipliers that prove it optimal. */
final class OptimumSearch extends Search {
  /** Once there is a proof, a few more steps may be spent to bring the residual down to this. */
  private static final double NEAT = 1e-10;

  private static final int POLISHING_STEPS = 2;

  private final Judge judge;
  private final Settings settings;
  private Pair best;
  private int polished;

  OptimumSearch(Judge judge, Budget budget, Pair first) {
    super("seeking the optimum", judge, budget);
    this.judge = judge;
    this.settings = budget.settings;
    this.best = first;
  }

  Pair best() {
    return best;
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
  boolean inspect(double[] x, double[] u) {
    Pair pair = judge.pair(x, u);
    if (best.provesOptimal(settings)
        ? pair.provesOptimal(settings) && pair.residual() < best.residual()
        : pair.shortfall(settings) <= best.shortfall(settings)) {
      best = pair;
    }
    return best.provesOptimal(settings)
        && (best.residual() <= NEAT || ++polished > POLISHING_STEPS);
  }
}
