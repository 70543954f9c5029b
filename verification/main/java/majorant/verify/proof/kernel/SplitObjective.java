package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.List;
import majorant.exact.ExactEntropy;
import majorant.exact.ExactFormula;
import majorant.exact.ExactLogSumExp;
import majorant.exact.ExactObjective;
import majorant.exact.ExactTerm;
import majorant.exact.Fractions;
import majorant.verify.proof.exact.Interval;

/** An objective as its polynomial, plus the kernel's {@link ConvexTerm}s. */
public record SplitObjective(ExactObjective polynomial, List<ConvexTerm> terms) {

  public static SplitObjective of(ExactObjective g) {
    ExactTerm.Visitor<ConvexTerm> reading =
        new ExactTerm.Visitor<>() {
          @Override
          public ConvexTerm entropy(ExactEntropy term) {
            return ConvexEntropy.of(term);
          }

          @Override
          public ConvexTerm formula(ExactFormula term) {
            throw new NoProofException("the kernel has no bound for a formula", /* limit= */ false);
          }

          @Override
          public ConvexTerm logSumExp(ExactLogSumExp term) {
            return new ConvexLogSumExp(term.a(), term.b());
          }
        };
    return new SplitObjective(
        new ExactObjective(g.constant(), g.linear(), g.quadratic(), List.of()),
        g.terms().stream().map(term -> term.accept(reading)).toList());
  }

  /** Returns g(x/scale), for scale &gt; 0 and a point of g's domain. */
  public Interval value(BigDecimal[] x, BigDecimal scale, int digits, Deadline deadline) {
    Interval sum = Interval.of(polynomial.polynomial(x, scale), digits).over(scale.pow(2));
    for (ConvexTerm term : terms) {
      sum = sum.plus(term.value(x, scale, digits, deadline));
    }
    return sum;
  }

  public Interval value(Fractions x, int digits) {
    return value(x.numerators(), x.denominator(), digits, Deadline.never());
  }

  /**
   * Returns scale·q + Qx + Σ Cᵀp: the gradient times the scale, if p has each term's own slopes.
   */
  public BigDecimal[] slope(BigDecimal[] x, List<BigDecimal[]> p, BigDecimal scale) {
    BigDecimal[] slope = polynomial.slope(x, scale);
    for (int k = 0; k < p.size(); k++) {
      BigDecimal[] s = p.get(k);
      terms.get(k).forms().forEach((i, j, v) -> slope[j] = slope[j].add(v.multiply(s[i])));
    }
    return slope;
  }
}
