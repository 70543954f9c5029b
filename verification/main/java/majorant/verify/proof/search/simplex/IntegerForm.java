package majorant.verify.proof.search.simplex;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import org.jspecify.annotations.Nullable;

/**
 * A linear or quadratic problem in whole numbers, for pivoting. The variables are x and then the
 * rows' activities. Each row and the objective are scaled by a power of ten, and every value is
 * counted in one small unit.
 */
final class IntegerForm {
  final ExactProblem problem;
  private final int[] rowPlaces;
  private final int[] rowBits;
  private final int costPlaces;
  private final int unitPlaces;
  private final BigDecimal[] start;

  /** Takes a point to start from, which need not be feasible. */
  IntegerForm(ExactProblem problem, BigDecimal[] point) {
    this.problem = problem;
    this.start = ExactVectors.of(problem.n(), j -> problem.columns().get(j).nearest(point[j]));
    this.rowPlaces = new int[problem.m()];
    this.rowBits = new int[problem.m()];
    Arrays.setAll(rowPlaces, i -> places(problem.matrix().row(i)));
    problem
        .matrix()
        .forEach((i, j, v) -> rowBits[i] = Math.max(rowBits[i], entry(i, v).bitLength()));
    ExactObjective g = problem.objective();
    int linearPlaces = ExactVectors.places(Arrays.stream(g.linear()));
    this.costPlaces = g.quadratic().isZero() ? linearPlaces : places(g.quadratic().entries());
    int most = Math.max(ExactVectors.places(Arrays.stream(start)), linearPlaces - costPlaces);
    for (int v = 0; v < problem.size(); v++) {
      most = Math.max(most, ExactVectors.places(range(v).ends()) - ownPlaces(v));
    }
    this.unitPlaces = most;
  }

  private static int places(List<RowEntry> entries) {
    return ExactVectors.places(entries.stream().map(RowEntry::value));
  }

  private ExactRange range(int v) {
    return v < problem.n() ? problem.columns().get(v) : problem.rows().get(v - problem.n());
  }

  private int ownPlaces(int v) {
    return v < problem.n() ? 0 : rowPlaces[v - problem.n()];
  }

  /** Returns about log₂ of the factor by which a variable is larger than x. */
  int bits(int v) {
    return v < problem.n() ? 0 : rowBits[v - problem.n()];
  }

  /** Scales an entry of row i. */
  BigInteger entry(int i, BigDecimal value) {
    return ExactVectors.integer(value, rowPlaces[i]);
  }

  /** Scales an entry of Q, or a cost if there is no Q. */
  BigInteger cost(BigDecimal value) {
    return ExactVectors.integer(value, costPlaces);
  }

  /** Scales an entry of the gradient. */
  BigInteger gradient(BigDecimal value) {
    return ExactVectors.integer(value, costPlaces + unitPlaces);
  }

  BigInteger start(int j) {
    return ExactVectors.integer(start[j], unitPlaces);
  }

  @Nullable BigInteger lower(int v) {
    return value(v, range(v).lower());
  }

  @Nullable BigInteger upper(int v) {
    return value(v, range(v).upper());
  }

  private @Nullable BigInteger value(int v, @Nullable BigDecimal value) {
    return value == null ? null : ExactVectors.integer(value, unitPlaces + ownPlaces(v));
  }

  /** Returns x from its scaled values. */
  BigDecimal[] point(IntFunction<BigInteger> value) {
    return ExactVectors.of(problem.n(), j -> new BigDecimal(value.apply(j), unitPlaces));
  }

  /** Returns y from the reduced costs of the scaled rows, which are scaled as a {@link #cost}. */
  BigDecimal[] multipliers(IntFunction<BigInteger> reducedCost) {
    return ExactVectors.of(
        problem.m(),
        i -> new BigDecimal(reducedCost.apply(problem.n() + i), costPlaces - rowPlaces[i]));
  }

  /** Likewise, from reduced costs that are scaled as a {@link #gradient}. */
  BigDecimal[] gradientMultipliers(IntFunction<BigInteger> reducedCost) {
    return ExactVectors.times(multipliers(reducedCost), ExactVectors.powerOfTen(-unitPlaces));
  }
}
