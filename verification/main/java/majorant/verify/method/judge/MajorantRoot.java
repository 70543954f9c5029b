package majorant.verify.method.judge;

import java.util.List;
import majorant.verify.engine.real.Real;
import majorant.verify.method.oracle.Radau;

/**
 * The root of a majorant whose numbers are each a little in doubt.
 *
 * @param descent D, the slope that the majorant works against
 * @param descentError how far D may be off
 * @param alphaShare the share of itself by which α may be off
 * @param betaError how far β may be off
 */
public record MajorantRoot(
    Radau majorant, Real descent, Real descentError, double alphaShare, double betaError) {
  public Real exact() {
    return majorant.root(descent);
  }

  /** Returns the least and the greatest of the exact root and the roots at the corners. */
  public List<Real> span() {
    Real low = exact();
    Real high = low;
    for (int side = -1; side <= 1; side += 2) {
      Real alpha = majorant.alpha().times(1 + side * alphaShare);
      Real beta = majorant.beta().plus(side * betaError);
      Radau moved = new Radau(majorant.a(), alpha, majorant.b(), beta);
      for (Real doubted : List.of(descent.minus(descentError), descent.plus(descentError))) {
        Real root = moved.root(doubted);
        low = low.min(root);
        high = high.max(root);
      }
    }
    return List.of(low, high);
  }

  /** Returns the root against a descent that is less by {@code slope}, with that one's error. */
  MajorantRoot less(double slope, double error) {
    return new MajorantRoot(
        majorant, descent.minus(slope), descentError.plus(error), alphaShare, betaError);
  }
}
