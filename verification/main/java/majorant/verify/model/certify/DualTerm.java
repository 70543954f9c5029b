package majorant.verify.model.certify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import majorant.io.internal.text.Text;
import majorant.verify.model.answer.PrintedVector;
import majorant.verify.proof.exact.ExactModel;
import majorant.verify.proof.exact.ExactRange;
import majorant.verify.proof.exact.ExactVectors;
import majorant.verify.proof.exact.NumberInProse;
import org.jspecify.annotations.Nullable;

/**
 * How hard multipliers press on the bounds of one row or variable: its slope in the Lagrangian g(x)
 * + uᵀ(Ax − s), which is −uᵢ for a row and the reduced cost for a variable.
 *
 * @param noise how much of the slope the tolerance and the printing can explain
 */
record DualTerm(
    boolean isRow, int index, String name, ExactRange range, BigDecimal slope, BigDecimal noise) {

  /** The least tolerance: well above what rounding fractions to {@link #decimals} can change. */
  private static final double LEAST_TOLERANCE = 1e-25;

  /**
   * Returns the pressure on each row and each variable.
   *
   * @param unit the size against which a slope is measured where its own terms are smaller
   */
  static List<DualTerm> all(
      ExactModel model,
      Gradient gradient,
      PrintedVector printed,
      BigDecimal unit,
      double tolerance) {
    BigDecimal[] u = decimals(printed);
    BigDecimal share = share(tolerance);
    BigDecimal[] z = ExactVectors.plus(gradient.entries(), model.matrix.transposeTimes(u));
    BigDecimal[] noise =
        ExactVectors.of(z.length, j -> gradient.terms()[j].add(unit).multiply(share));
    BigDecimal[] doubt =
        ExactVectors.of(u.length, i -> u[i].abs().multiply(share).add(printed.radius(i)));
    model.matrix.forEach((i, j, a) -> noise[j] = noise[j].add(a.abs().multiply(doubt[i])));
    List<DualTerm> all = new ArrayList<>();
    for (int i = 0; i < u.length; i++) {
      String name = model.model.rows().get(i).name();
      BigDecimal rowNoise = doubt[i].add(unit.multiply(share));
      all.add(new DualTerm(true, i, name, model.rows.get(i), u[i].negate(), rowNoise));
    }
    for (int j = 0; j < z.length; j++) {
      String name = model.model.columns().get(j).name();
      all.add(new DualTerm(false, j, name, model.columns.get(j), z[j], noise[j]));
    }
    return all;
  }

  static BigDecimal[] decimals(PrintedVector printed) {
    return printed.values().rounded(KnownOptimum.DIGITS).toArray(BigDecimal[]::new);
  }

  static BigDecimal share(double tolerance) {
    return BigDecimal.valueOf(Math.max(tolerance, LEAST_TOLERANCE));
  }

  /** Returns the bound that is pressed on; null if there is none on that side. */
  @Nullable BigDecimal bound() {
    return range.lowestFor(slope);
  }

  /** Returns the size of the slope, without its noise. */
  BigDecimal force() {
    return slope.abs().subtract(noise).max(BigDecimal.ZERO);
  }

  /** Returns what is wrong, if it presses on a bound that is not there. */
  Optional<String> unsupported() {
    if (force().signum() == 0 || bound() != null) {
      return Optional.empty();
    }
    return Optional.of(
        "%s presses by %s on %s bound that it does not have"
            .formatted(
                this,
                NumberInProse.shown(slope.abs(), 3),
                slope.signum() > 0 ? "a lower" : "an upper"));
  }

  @Override
  public String toString() {
    return (isRow ? "row " : "variable ") + Text.shown(name);
  }
}
