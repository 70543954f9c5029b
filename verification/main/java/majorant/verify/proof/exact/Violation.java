package majorant.verify.proof.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactModel;
import majorant.exact.ExactRange;
import majorant.exact.Fractions;
import majorant.io.internal.text.Text;

/**
 * A row or a bound that a point misses, found in exact arithmetic.
 *
 * @param index the number of the row, or of the variable
 * @param bound the end of its range that it lies beyond
 * @param excess the row's activity, or the variable's value, minus that end
 * @param size what the amount is measured against
 */
public record Violation(
    boolean isRow, int index, String name, BigDecimal bound, BigDecimal excess, BigDecimal size) {
  /** A size is only a scale, so these digits of a point are plenty. */
  private static final int SIZE_DIGITS = 20;

  /** Returns the row's activity, or the variable's value. */
  public BigDecimal value() {
    return bound.add(excess);
  }

  public BigDecimal amount() {
    return excess.abs();
  }

  /** Returns the amount as a share of the size. */
  public BigDecimal share() {
    return amount().divide(size, MathContext.DECIMAL64);
  }

  public double relative() {
    return share().doubleValue();
  }

  /**
   * Returns all that x misses. A row's size is that of its bound or of its terms; the terms count
   * no more than they do at {@code typical}, so that a point gains nothing by being far out. Where
   * both are small, the size is 1, or less if the data are.
   */
  public static List<Violation> all(ExactModel model, Fractions x, Fractions typical) {
    List<Violation> found = new ArrayList<>();
    BigDecimal unit = unit(model);
    BigDecimal scale = x.denominator();
    for (int j = 0; j < x.size(); j++) {
      BigDecimal bound = model.columns.get(j).exceededBy(x.numerators()[j], scale);
      if (bound != null) {
        String name = model.model.columns().get(j).name();
        BigDecimal excess = excess(x.numerators()[j], scale, bound);
        found.add(new Violation(false, j, name, bound, excess, unit.max(bound.abs())));
      }
    }
    BigDecimal[] activity = model.matrix.times(x.numerators());
    BigDecimal[] own = x.rounded(SIZE_DIGITS).toArray(BigDecimal[]::new);
    BigDecimal[] usual = typical.rounded(SIZE_DIGITS).toArray(BigDecimal[]::new);
    for (int i = 0; i < activity.length; i++) {
      BigDecimal bound = model.rows.get(i).exceededBy(activity[i], scale);
      if (bound != null) {
        List<RowEntry> row = model.matrix.row(i);
        BigDecimal floor =
            row.isEmpty() ? unit : largestEntry(row).multiply(unit).min(BigDecimal.ONE);
        BigDecimal size = terms(row, own).min(terms(row, usual)).max(bound.abs()).max(floor);
        String name = model.model.rows().get(i).name();
        found.add(new Violation(true, i, name, bound, excess(activity[i], scale, bound), size));
      }
    }
    return found;
  }

  /** Returns the largest amount; 0 if x is feasible. */
  public static BigDecimal largest(ExactModel model, BigDecimal[] x) {
    return largest(all(model, Fractions.of(x), Fractions.of(x)));
  }

  public static BigDecimal largest(List<Violation> violations) {
    return violations.stream().map(Violation::amount).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** Returns Σ|aⱼxⱼ|. */
  public static BigDecimal terms(List<RowEntry> row, BigDecimal[] x) {
    return row.stream()
        .map(entry -> entry.value().multiply(x[entry.column()]).abs())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Subtracts before it rounds, so that the least excess keeps its digits. */
  private static BigDecimal excess(BigDecimal numerator, BigDecimal scale, BigDecimal bound) {
    return numerator.subtract(bound.multiply(scale)).divide(scale, MathContext.DECIMAL128);
  }

  /**
   * Returns 1, or the largest value that any bound or row suggests for a variable if that is less.
   */
  private static BigDecimal unit(ExactModel model) {
    BigDecimal unit =
        model.columns.stream().map(Violation::largestEnd).reduce(BigDecimal.ZERO, BigDecimal::max);
    for (int i = 0; i < model.rows.size(); i++) {
      BigDecimal entry = largestEntry(model.matrix.row(i));
      if (entry.signum() > 0) {
        unit = unit.max(largestEnd(model.rows.get(i)).divide(entry, MathContext.DECIMAL64));
      }
    }
    return unit.signum() == 0 ? BigDecimal.ONE : unit.min(BigDecimal.ONE);
  }

  private static BigDecimal largestEnd(ExactRange range) {
    return range.ends().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  private static BigDecimal largestEntry(List<RowEntry> row) {
    return row.stream().map(entry -> entry.value().abs()).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  @Override
  public String toString() {
    String who = (isRow ? "row " : "variable ") + Text.shown(name);
    String miss = NumberInProse.shown(amount(), 3) + (excess.signum() < 0 ? " below" : " above");
    return who + " is " + miss + " its bound " + NumberInProse.shown(bound, 17);
  }
}
