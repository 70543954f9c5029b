package majorant.verify.proof.search.simplex;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactProblem;
import majorant.io.internal.text.DecimalText;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Farkas;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.kernel.Proof;
import majorant.verify.proof.search.simplex.BasicSolution.Blocking;

/**
 * The simplex method with bounds, in whole numbers. It settles any linear problem, and finds the
 * feasible basis from which {@link QuadraticSimplex} starts. It ends, since every step lowers the
 * objective or the infeasibility, or else is soon chosen by Bland's rule, which cannot cycle.
 */
public final class ExactSimplex {
  /** A dense tableau with more entries than this would not fit in memory once they have grown. */
  private static final double MOST_ENTRIES = 300_000;

  private final IntegerForm form;
  private final ExactProblem problem;
  private final BasicSolution at;

  private ExactSimplex(ExactProblem problem, BigDecimal[] start, Deadline deadline) {
    this.problem = problem;
    this.form = new IntegerForm(problem, start);
    int n = problem.n();
    Tableau tableau =
        new Tableau(IntStream.range(n, problem.size()).toArray(), IntStream.range(0, n).toArray());
    problem.matrix().forEach((i, j, v) -> tableau.set(n + i, j, form.entry(i, v)));
    BigInteger[] rest = new BigInteger[problem.size()];
    Arrays.setAll(rest, v -> v < n ? form.start(v) : BigInteger.ZERO);
    this.at = new BasicSolution(form, tableau, rest, deadline);
  }

  /**
   * Settles a linear or convex quadratic problem with no empty range, from any point.
   *
   * @throws NoProofException if Q is not convex, or the time is up
   */
  public static Proof settle(
      ExactProblem problem, BigDecimal[] start, int digits, Deadline deadline) {
    ExactSimplex simplex = new ExactSimplex(problem, start, deadline);
    Optional<Farkas> farkas = simplex.becomeFeasible();
    if (farkas.isPresent()) {
      return farkas.get();
    }
    Optional<? extends Proof> proof =
        problem.objective().quadratic().isZero()
            ? simplex.minimise(digits)
            : new QuadraticSimplex(simplex.form, simplex.at, deadline).minimise(digits);
    return proof.orElseThrow(ExactSimplex::refused);
  }

  private static IllegalStateException refused() {
    return new IllegalStateException("the kernel refused the witness of an exact method");
  }

  /**
   * Estimates the work in products of machine words: a pivot for each row and column, on entries
   * that grow to half a determinant. It is infinite if the tableau would not fit.
   */
  public static double work(ExactProblem problem) {
    ExactMatrix q = problem.objective().quadratic();
    double entries = q.isZero() ? (double) problem.m() * problem.n() : Math.pow(problem.size(), 2);
    if (entries > MOST_ENTRIES) {
      return Double.POSITIVE_INFINITY;
    }
    double rank = Math.min(problem.m(), problem.n());
    double digits = rank * digits(problem.matrix()) + problem.n() * digits(q);
    double words = digits / 18;
    return problem.size() * entries * (50 + words * words);
  }

  /** Returns the mean length of a row's largest entry, once the row is in whole numbers. */
  private static double digits(ExactMatrix matrix) {
    double sum = 0;
    for (int i = 0; i < matrix.rows(); i++) {
      List<RowEntry> row = matrix.row(i);
      sum += row.stream().mapToInt(e -> e.value().scale()).max().orElse(0);
      sum += row.stream().mapToInt(e -> DecimalText.exponent(e.value()) + 1).max().orElse(0);
    }
    return sum / Math.max(1, matrix.rows());
  }

  /** Lowers the sum of the infeasibilities. If it stays positive, its multipliers are the proof. */
  private Optional<Farkas> becomeFeasible() {
    while (true) {
      BigInteger[] costs = new BigInteger[problem.size()];
      Arrays.setAll(costs, v -> BigInteger.valueOf(at.tableau.isBasic(v) ? at.excess(v) : 0));
      if (Arrays.stream(costs).allMatch(cost -> cost.signum() == 0)) {
        return Optional.empty();
      }
      BigInteger[] reduced = reducedCosts(costs);
      OptionalInt entering = at.entering(v -> reduced[v]);
      if (entering.isEmpty()) {
        BigInteger determinant = at.tableau.determinant();
        BigDecimal[] y = form.multipliers(v -> reduced[v].subtract(costs[v].multiply(determinant)));
        return Optional.of(
            Kernel.check(problem, Claim.infeasible(y)).orElseThrow(ExactSimplex::refused));
      }
      int v = entering.getAsInt();
      at.move(v, at.blocking(v, -reduced[v].signum()).orElseThrow(), true);
    }
  }

  private Optional<? extends Proof> minimise(int digits) {
    BigDecimal[] q = problem.objective().linear();
    BigInteger[] costs = new BigInteger[problem.size()];
    Arrays.setAll(costs, v -> v < q.length ? form.cost(q[v]) : BigInteger.ZERO);
    while (true) {
      BigInteger[] reduced = reducedCosts(costs);
      OptionalInt entering = at.entering(v -> reduced[v]);
      if (entering.isEmpty()) {
        return at.optimum(form.multipliers(v -> reduced[v]), digits);
      }
      int v = entering.getAsInt();
      Optional<Blocking> block = at.blocking(v, -reduced[v].signum());
      if (block.isEmpty()) {
        return at.ray(v, -reduced[v].signum());
      }
      at.move(v, block.get(), true);
    }
  }

  /** Returns the reduced costs, times the determinant. */
  private BigInteger[] reducedCosts(BigInteger[] costs) {
    BigInteger[] reduced = new BigInteger[costs.length];
    Arrays.fill(reduced, BigInteger.ZERO);
    for (int v = 0; v < costs.length; v++) {
      if (costs[v].signum() != 0) {
        for (int k : at.tableau.nonbasic()) {
          reduced[k] = reduced[k].add(costs[v].multiply(at.tableau.rate(v, k)));
        }
      }
    }
    return reduced;
  }
}
