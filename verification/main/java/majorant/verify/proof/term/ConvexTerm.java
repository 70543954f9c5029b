package majorant.verify.proof.term;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactRange;
import majorant.exact.Fractions;
import majorant.verify.proof.exact.Interval;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A term f of the objective that is no polynomial in decimals. It depends on x only through a few
 * linear forms Cx. So for any slopes s, one to a form,
 *
 * <pre>  f(x) ≥ sᵀCx + inf (f − sᵀCx),</pre>
 *
 * <p>whose first part is exact, as a free variable needs, and whose second is a number: minus the
 * convex conjugate. Long work runs {@code watch} now and then, so that it may be stopped.
 */
public sealed interface ConvexTerm
    permits ConvexEntropy, ConvexLogSumExp, ConvexNorm, ConvexFunction {

  /** Treats each kind of term. */
  interface Visitor<T> {
    T entropy(ConvexEntropy term);

    T logSumExp(ConvexLogSumExp term);

    T norm(ConvexNorm term);

    T function(ConvexFunction term);
  }

  /**
   * What is known of f − sᵀCx.
   *
   * @param least an interval whose lower end it never goes below
   * @param confines whether it grows without end along each ray on which it is not constant
   */
  record Support(Interval least, boolean confines) {}

  /**
   * A bound f(x + td) ≤ f(x) + t·most, for all x and t &gt; 0.
   *
   * @param isStrict whether the two sides are never equal
   */
  record Rate(BigFraction most, boolean isStrict) {
    static final Rate LEVEL = new Rate(BigFraction.ZERO, false);
  }

  <T> T accept(Visitor<T> visitor);

  /** Returns C. */
  ExactMatrix forms();

  /** Returns f(x), or throws {@link ArithmeticException} outside its domain. */
  Interval value(Fractions x, int digits, Runnable watch);

  /** Bounds f − sᵀCx within these ranges of x; nothing stands for −∞. */
  Optional<Support> support(
      Fractions s, Cuts cuts, List<ExactRange> columns, int digits, Runnable watch);

  /** Returns the rate along d, if one is known. */
  Optional<Rate> rate(BigDecimal[] d);

  /** Returns Cx. */
  default Fractions arguments(Fractions x) {
    return new Fractions(forms().times(x.numerators()), x.denominator());
  }
}
