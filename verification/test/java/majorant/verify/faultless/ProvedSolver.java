package majorant.verify.faultless;

import majorant.model.Model;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.generate.ProvedModel;

/** Answers {@code optimize} with the exact witness, rounded to doubles. */
public class ProvedSolver implements Implementation {
  @Override
  public ModelSolution optimize(Model model, double gap) {
    return ProvedModel.of(model).map(ProvedModel::answer).orElse(ModelSolution.of("not convex"));
  }
}
