package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.verify.proof.kernel.ConvexEntropy;
import majorant.verify.proof.kernel.ConvexLogSumExp;
import majorant.verify.proof.kernel.ConvexTerm;
import majorant.verify.proof.kernel.Deadline;

/**
 * What the search knows of a {@link ConvexTerm} beyond the kernel: its derivatives, and their
 * limits.
 */
public interface SmoothTerm {

  static SmoothTerm of(ConvexTerm term) {
    return term.accept(
        new ConvexTerm.Visitor<>() {
          @Override
          public SmoothTerm entropy(ConvexEntropy entropy) {
            return new SmoothEntropy(entropy);
          }

          @Override
          public SmoothTerm logSumExp(ConvexLogSumExp logSumExp) {
            return new SmoothLogSumExp(logSumExp);
          }
        });
  }

  ConvexTerm term();

  /** Returns the derivative by each of its forms. */
  BigDecimal[] slopes(BigDecimal[] x, MathContext mc, Deadline deadline);

  /** Adds ∇²f in the variables that are not held, given its {@link #slopes} at x. */
  void addHessian(
      ExactBuilder sum,
      BigDecimal[] x,
      BigDecimal[] slopes,
      BitSet held,
      MathContext mc,
      Deadline deadline);

  /** Returns how much of a Newton step dx can be trusted. */
  default BigDecimal stepSize(BigDecimal[] x, BigDecimal[] dx) {
    return BigDecimal.ONE;
  }

  /**
   * Returns whether its slopes are probabilities. Otherwise each form is a variable, with any
   * slope.
   */
  boolean hasShares();
}
