package majorant.verify.faultless;

import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.problem.Objective;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;

/**
 * Uses up every honest tolerance. It solves a model whose bounds are eased by 1e-6, walks inward
 * from the optimum until most of the gap is spent, and blurs its multipliers and certificates by
 * 1e-7.
 */
public final class TolerantSolver extends ProvedSolver {
  private static final double PRIMAL = 1e-6;
  private static final double DUAL = 1e-7;

  @Override
  public ModelSolution optimize(Model model, double gap) {
    ModelDraft eased = ModelDraft.of(model);
    eased.lines().forEach(line -> line.bound(line.lower - PRIMAL, line.upper + PRIMAL));
    ModelSolution answer = super.optimize(eased.model(), gap);
    if (!answer.status().equals("optimal")) {
      return ModelSolution.of("infeasibleOrUnbounded")
          .withFarkas(blurred(answer.farkas()))
          .withRay(blurred(answer.ray()));
    }
    double[] x = inward(eased, answer.x(), gap);
    double value = model.objective().value(x);
    return ModelSolution.optimal(x)
        .withObjective(model.maximises() ? -value : value)
        .withMultipliers(blurred(answer.multipliers()));
  }

  /** Along a segment to any feasible point, a convex g rises no faster than its chord. */
  private double[] inward(ModelDraft draft, double[] best, double gap) {
    Objective g = draft.model().objective();
    for (DraftColumn column : draft.columns) {
      column.cost = 0;
      column.terms.clear();
    }
    double[] other = super.optimize(draft.model(), gap).x();
    double rise = g.value(other) - g.value(best);
    double share = rise > 2 * gap ? 0.95 * gap / rise : 0.4;
    return Vectors.along(best, share, Vectors.along(other, -1, best));
  }

  private static double[] blurred(double[] v) {
    return Vectors.of(v.length, k -> v[k] + (k % 2 == 0 ? DUAL : -DUAL));
  }
}
