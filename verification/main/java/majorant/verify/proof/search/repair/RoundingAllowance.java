package majorant.verify.proof.search.repair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;

/**
 * How far a number of a model may be from what its author meant, having been worked out in doubles.
 * It depends on the data alone, never on the size of x.
 */
public final class RoundingAllowance {
  /** Each operation in doubles errs by half an ulp, so this covers a short sum of products. */
  private static final int ULPS = 4;

  /** A double that was rounded prints with at least this many digits. */
  private static final int ROUNDED_DIGITS = 15;

  /** A right-hand side this many times the median stands for "no limit", and sets no scale. */
  private static final BigDecimal FAR = BigDecimal.valueOf(1_000_000);

  private static final MathContext SHORT = new MathContext(3, RoundingMode.UP);

  private RoundingAllowance() {}

  /** Returns the allowance of a right-hand side or a cost. */
  static BigDecimal of(BigDecimal value) {
    double size = Math.min(Math.abs(value.doubleValue()), Double.MAX_VALUE);
    return size == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(ULPS * Math.ulp(size)).round(SHORT);
  }

  /** Returns the problem with each row and bound eased by its whole allowance. */
  public static ExactProblem widened(ExactProblem problem) {
    BigDecimal ofEmptyRow = of(neighbourScale(problem));
    List<ExactRange> rows = new ArrayList<>();
    for (int i = 0; i < problem.m(); i++) {
      BigDecimal least = problem.matrix().row(i).isEmpty() ? ofEmptyRow : BigDecimal.ZERO;
      rows.add(widened(problem.rows().get(i), end -> of(end).max(least)));
    }
    return problem.withRanges(
        rows, problem.columns().stream().map(r -> widened(r, RoundingAllowance::ofBound)).toList());
  }

  public static ExactRange widened(ExactRange range, UnaryOperator<BigDecimal> allowance) {
    BigDecimal lower = range.lower();
    BigDecimal upper = range.upper();
    return new ExactRange(
        lower == null ? null : lower.subtract(allowance.apply(lower)),
        upper == null ? null : upper.add(allowance.apply(upper)));
  }

  /**
   * A bound has the size of x, so it has an allowance only if its digits show that it was rounded.
   */
  private static BigDecimal ofBound(BigDecimal end) {
    return looksRounded(end) ? of(end) : BigDecimal.ZERO;
  }

  /** Returns whether a number has as many digits as a double, and is no whole number. */
  static boolean looksRounded(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    return digits.precision() >= ROUNDED_DIGITS && digits.scale() > 0;
  }

  /** Returns the largest ordinary right-hand side of the rows that have entries, or else 1. */
  private static BigDecimal neighbourScale(ExactProblem problem) {
    List<BigDecimal> sizes =
        IntStream.range(0, problem.m())
            .filter(i -> !problem.matrix().row(i).isEmpty())
            .boxed()
            .flatMap(i -> problem.rows().get(i).ends().map(BigDecimal::abs).distinct())
            .filter(size -> size.signum() > 0)
            .sorted()
            .toList();
    if (sizes.isEmpty()) {
      return BigDecimal.ONE;
    }
    BigDecimal far = sizes.get((sizes.size() - 1) / 2).multiply(FAR);
    return sizes.stream()
        .filter(size -> size.compareTo(far) <= 0)
        .reduce(BigDecimal::max)
        .orElseThrow();
  }
}
