package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.List;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactObjective;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.term.ConvexTerm;

/**
 * A point and multipliers in exact rationals, not yet checked. See {@link Optimality}.
 *
 * @param x the point, times {@code scale}
 * @param y the multipliers of the rows, times {@code scale}; a positive one presses on a lower
 *     bound
 * @param p the slopes of each {@link ConvexTerm}, times {@code scale}
 * @param scale the common denominator, positive
 */
public record Witness(BigDecimal[] x, BigDecimal[] y, List<BigDecimal[]> p, BigDecimal scale) {

  Witness copy() {
    return new Witness(x.clone(), y.clone(), p.stream().map(BigDecimal[]::clone).toList(), scale);
  }

  public Fractions point() {
    return new Fractions(x, scale);
  }

  /** Returns z = q + Qx + Σ Cᵀp − Aᵀy, times the scale, for the polynomial part of a problem. */
  public BigDecimal[] reducedCosts(ExactObjective g, List<ConvexTerm> terms, ExactMatrix a) {
    BigDecimal[] z = ExactVectors.minus(g.slope(x, scale), a.transposeTimes(y));
    for (int k = 0; k < p.size(); k++) {
      BigDecimal[] s = p.get(k);
      terms.get(k).forms().forEach((i, j, v) -> z[j] = z[j].add(v.multiply(s[i])));
    }
    return z;
  }
}
