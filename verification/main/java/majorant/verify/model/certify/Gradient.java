package majorant.verify.model.certify;

import java.math.BigDecimal;
import java.util.Arrays;
import majorant.verify.proof.exact.ExactModel;
import majorant.verify.proof.exact.ExactObjective;
import majorant.verify.proof.exact.ExactVectors;

/**
 * The gradient of the g that is minimised. It only sizes allowances, so that of an entropy or a
 * log-sum-exp is taken in doubles.
 *
 * @param terms the sum of the magnitudes that add up to each entry
 */
record Gradient(BigDecimal[] entries, BigDecimal[] terms) {

  static Gradient at(ExactModel model, BigDecimal[] x) {
    ExactObjective g = model.problem.objective();
    BigDecimal[] terms = ExactVectors.of(x.length, j -> g.linear()[j].abs());
    g.quadratic().forEach((i, j, q) -> terms[i] = terms[i].add(q.multiply(x[j]).abs()));
    if (g.isPolynomial()) {
      return new Gradient(ExactVectors.plus(g.linear(), g.quadratic().times(x)), terms);
    }
    double[] inside = new double[x.length];
    Arrays.setAll(inside, j -> g.isEntropic(j) ? positive(x[j]) : x[j].doubleValue());
    double[] slope = model.model.objective().gradient(inside);
    BigDecimal[] entries =
        ExactVectors.of(
            x.length, j -> BigDecimal.valueOf(Double.isFinite(slope[j]) ? slope[j] : 0));
    return new Gradient(
        entries,
        ExactVectors.of(x.length, j -> terms[j].add(entries[j].abs()).add(BigDecimal.ONE)));
  }

  /** An entropy has no slope at 0, so a tiny number stands in for it. */
  static double positive(BigDecimal x) {
    return Math.max(x.doubleValue(), 1e-200);
  }
}
