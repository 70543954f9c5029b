package majorant.verify.proof.kernel;

import majorant.exact.ExactProblem;

/** A witness that has passed {@link Kernel#check}. */
public sealed interface Proof permits Optimality, Farkas, ImprovingRay, ConvexFormulas, Dent {

  /** Returns the problem on which the witness was checked. */
  ExactProblem problem();
}
