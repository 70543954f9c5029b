package majorant.verify.proof.search;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Farkas;
import majorant.verify.proof.kernel.NoProofException;
import majorant.verify.proof.search.lifting.Lifting;
import majorant.verify.proof.search.refine.ActiveSetEquations;

/**
 * Thins a Farkas vector until no row or bound can be left out.
 *
 * <p>Its weights w = (y, z) solve Aᵀy + z = 0, and give the ends that they press on a positive sum.
 * If no other weights on the same members do so with the same sum, every smaller set of members is
 * linearly independent, and so can be met. Otherwise the weights move toward those others until one
 * is 0.
 */
public final class MinimalConflict {
  private MinimalConflict() {}

  /** Returns the rows' weights in a minimal conflict among the members of this one. */
  public static BigDecimal[] within(Farkas proof, Deadline deadline) {
    ExactProblem problem = proof.problem();
    BigDecimal[] w = ExactVectors.join(proof.y(), proof.z());
    ExactMatrix equations = equations(problem, w);
    BigDecimal[] basic = basic(equations, w, deadline);
    if (firstToVanish(w, basic).isPresent()) {
      w = lightest(equations, w, deadline);
      basic = basic(equations, w, deadline);
    }
    for (OptionalInt k = firstToVanish(w, basic); k.isPresent(); k = firstToVanish(w, basic)) {
      BigDecimal[] kept = ExactVectors.times(w, basic[k.getAsInt()].abs());
      w = ExactVectors.plus(kept, ExactVectors.times(basic, w[k.getAsInt()].abs()));
      basic = basic(equations, w, deadline);
    }
    return Arrays.copyOf(basic, problem.m());
  }

  private static BigDecimal[] right(ExactMatrix equations) {
    return ExactVectors.of(
        equations.rows(), i -> i == equations.rows() - 1 ? BigDecimal.ONE : ZERO);
  }

  /** Solves the equations with independent members of w, and if it can with the heavy ones. */
  private static BigDecimal[] basic(ExactMatrix equations, BigDecimal[] w, Deadline deadline) {
    double[] room = Fractions.normalised(w).doubles();
    Arrays.setAll(
        room, k -> w[k].signum() == 0 ? 0 : Math.abs(room[k]) + ActiveSetEquations.LEAST_ROOM);
    return Lifting.solve(equations, right(equations), ExactVectors.zeros(w.length), room, deadline)
        .orElseThrow(() -> new NoProofException("the modulus divides a pivot", false))
        .numerators();
  }

  /**
   * Returns the weights that are least in all, at uneven prices. That is nearly always a vertex,
   * and so drops in one solve the members that would otherwise go one at a time.
   */
  private static BigDecimal[] lightest(ExactMatrix equations, BigDecimal[] w, Deadline deadline) {
    Random prices = new Random(0);
    BigDecimal[] costs =
        ExactVectors.of(
            w.length, k -> BigDecimal.valueOf(w[k].signum() * prices.nextLong(1000, 2000)));
    List<ExactRange> signs = Arrays.stream(w).map(MinimalConflict::withSignOf).toList();
    List<ExactRange> rows = Arrays.stream(right(equations)).map(v -> new ExactRange(v, v)).toList();
    ExactProblem program = new ExactProblem(ExactObjective.linear(costs), equations, rows, signs);
    return ProofSearch.optimum(program, deadline).x();
  }

  /** Returns Aᵀy + z, and below it the sum of each weight times its end. */
  private static ExactMatrix equations(ExactProblem problem, BigDecimal[] w) {
    int m = problem.m();
    ExactBuilder equations = new ExactBuilder(problem.n() + 1, w.length);
    problem.matrix().forEach((i, j, v) -> equations.add(j, i, v));
    for (int k = 0; k < w.length; k++) {
      if (w[k].signum() != 0) {
        ExactRange range = k < m ? problem.rows().get(k) : problem.columns().get(k - m);
        equations.add(problem.n(), k, Objects.requireNonNull(range.lowestFor(w[k])));
        if (k >= m) {
          equations.add(k - m, k, BigDecimal.ONE);
        }
      }
    }
    return equations.build();
  }

  /** Returns the weight that first changes its sign on the way from w to {@code other}. */
  private static OptionalInt firstToVanish(BigDecimal[] w, BigDecimal[] other) {
    BiFunction<Integer, Integer, BigDecimal> cross = (a, b) -> w[a].multiply(other[b]).abs();
    return IntStream.range(0, w.length)
        .filter(k -> w[k].signum() * other[k].signum() < 0)
        .reduce((a, b) -> cross.apply(a, b).compareTo(cross.apply(b, a)) <= 0 ? a : b);
  }

  private static ExactRange withSignOf(BigDecimal v) {
    return new ExactRange(v.signum() < 0 ? null : ZERO, v.signum() > 0 ? null : ZERO);
  }
}
