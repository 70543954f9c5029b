package majorant.verify.proof;

import majorant.exact.ExactModel;
import majorant.exact.Fractions;
import majorant.model.Verdict;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.kernel.ImprovingRay;

/** A model whose objective is proved to improve without end. */
public final class Unboundedness extends Witnessed<ImprovingRay> {
  Unboundedness(ExactModel model, ImprovingRay proof) {
    super(model, proof);
  }

  /** Returns an exactly feasible point. */
  public Fractions point() {
    return proof.point();
  }

  /** Returns the value at that point, in the model's own sense. */
  public Interval value() {
    return proof.value().inSenseOf(model);
  }

  /** Returns the direction, with its largest entry ±1. */
  public Fractions ray() {
    return Fractions.normalised(proof.direction());
  }

  @Override
  public Verdict verdict() {
    return Verdict.UNBOUNDED;
  }

  @Override
  public String reason() {
    return "the objective improves without end along a ray";
  }
}
