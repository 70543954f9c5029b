package majorant.verify.proof;

import majorant.exact.ExactModel;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Proof;

/** A settlement that restates a proof. Only the kernel says whether that proof is of the model. */
abstract sealed class Witnessed<P extends Proof> implements Settlement
    permits Optimum, Infeasibility, Unboundedness {
  final ExactModel model;
  final P proof;

  Witnessed(ExactModel model, P proof) {
    this.model = model;
    this.proof = proof;
  }

  @Override
  public final boolean isProved() {
    return Kernel.settles(proof, model);
  }
}
