package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactRange;
import majorant.verify.proof.exact.Interval;

/**
 * A term f of the objective that is no polynomial, as the kernel knows it. It depends on x only
 * through a few linear forms Cx. So for any slopes s, one to a form,
 *
 * <pre>  f(x) ≥ sᵀCx + inf (f − sᵀCx),</pre>
 *
 * <p>whose first part is exact, as a free variable needs, and whose second is a number: minus the
 * convex conjugate. A point and slopes are given times a positive {@code scale}.
 */
public sealed interface ConvexTerm permits ConvexEntropy, ConvexLogSumExp {

  /** Treats each kind of term. */
  interface Visitor<T> {
    T entropy(ConvexEntropy term);

    T logSumExp(ConvexLogSumExp term);
  }

  <T> T accept(Visitor<T> visitor);

  /** Returns C. */
  ExactMatrix forms();

  /** Returns f(x), for an x in its domain. */
  Interval value(BigDecimal[] x, BigDecimal scale, int digits, Deadline deadline);

  /** Bounds inf (f − sᵀCx) over these ranges of x by its lower end; nothing stands for −∞. */
  Optional<Interval> least(
      BigDecimal[] s, BigDecimal scale, List<ExactRange> columns, int digits, Deadline deadline);

  /** Returns a rate with f(x + td) ≤ f(x) + t·rate for all x and t ≥ 0, if one is known. */
  Optional<BigDecimal> rate(BigDecimal[] d);
}
