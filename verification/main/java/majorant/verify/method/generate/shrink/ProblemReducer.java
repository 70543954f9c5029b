package majorant.verify.method.generate.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Sum;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.shrink.SimplerNumbers;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.term.Products;
import majorant.verify.method.term.Restriction;
import majorant.verify.method.term.Term;

/**
 * Shrinks a problem of the paper's form itself, where its recipe has become as simple as it can. A
 * move keeps x₀ and makes c = Bx₀ again, so A1 and A3 hold; {@link ProvedOptimum} sees to the rest.
 */
final class ProblemReducer {
  /** A larger problem is left to its recipe, since its proofs take too long. */
  private static final int LARGEST = 24;

  private final PlantedOptimum planted;
  private final Problem problem;
  private final int[] allRows;
  private final int[] allColumns;

  private ProblemReducer(PlantedOptimum planted) {
    this.planted = planted;
    this.problem = planted.problem();
    this.allRows = IntStream.range(0, problem.m()).toArray();
    this.allColumns = IntStream.range(0, problem.n()).toArray();
  }

  /**
   * Returns simpler problems that satisfy A1 to A4, each with its proved optimum and the same gap.
   */
  static Stream<PlantedOptimum> simpler(PlantedOptimum planted) {
    return planted.problem().n() > LARGEST ? Stream.empty() : new ProblemReducer(planted).simpler();
  }

  /** Returns the size, and then the length of the numbers. */
  static long[] complexity(Problem problem) {
    return new long[] {
      problem.n() + problem.m(),
      SimplerNumbers.complexity(Json.numbers(ProblemJson.write(problem)).toArray())
    };
  }

  /** What is left of the problem. A variable that goes is fixed at its x₀, or else at 0. */
  private record Excerpt(
      Objective g, int[] rows, int[] columns, boolean fixes, DoubleUnaryOperator rounding) {}

  private Stream<PlantedOptimum> simpler() {
    long[] own = complexity(problem);
    return excerpts().stream()
        .filter(excerpt -> excerpt.rows.length > 0 && excerpt.rows.length < excerpt.columns.length)
        .flatMap(
            excerpt ->
                made(excerpt)
                    .filter(other -> Arrays.compare(complexity(other), own) < 0)
                    .flatMap(other -> ProvedOptimum.of(other, weights(excerpt), planted))
                    .stream());
  }

  private List<Excerpt> excerpts() {
    Objective g = problem.objective();
    DoubleUnaryOperator same = v -> v;
    List<Excerpt> excerpts = new ArrayList<>();
    for (int j : allColumns) {
      excerpts.add(new Excerpt(g, allRows, without(allColumns, j), false, same));
      excerpts.add(new Excerpt(g, allRows, without(allColumns, j), true, same));
    }
    for (int i : allRows) {
      excerpts.add(new Excerpt(g, without(allRows, i), allColumns, false, same));
      for (int j : allColumns) {
        if (problem.b().get(i, j) != 0) {
          excerpts.add(new Excerpt(g, without(allRows, i), without(allColumns, j), false, same));
        }
      }
    }
    for (Objective term : g instanceof Sum sum ? sum.terms() : List.<Objective>of()) {
      excerpts.add(new Excerpt(term, allRows, allColumns, false, same));
    }
    for (int digits : new int[] {1, 2, 4}) {
      excerpts.add(new Excerpt(g, allRows, allColumns, false, v -> ShortDecimals.round(v, digits)));
    }
    return excerpts;
  }

  private static int[] without(int[] indices, int gone) {
    return Arrays.stream(indices).filter(k -> k != gone).toArray();
  }

  private double[] weights(Excerpt excerpt) {
    double[] r = planted.r();
    return r.length == 0 ? r : Arrays.stream(excerpt.columns).mapToDouble(j -> r[j]).toArray();
  }

  /** There is none if a product overflows, or underflows so that x₀ is not feasible. */
  private Optional<Problem> made(Excerpt excerpt) {
    double[] fixed = excerpt.fixes ? problem.x0() : new double[problem.n()];
    Arrays.stream(excerpt.columns).forEach(j -> fixed[j] = 0);
    Restriction to = new Restriction(excerpt.columns, fixed, excerpt.rounding);
    try {
      Matrix b = to.of(problem.b(), Arrays.stream(excerpt.rows));
      double[] x0 = to.of(problem.x0());
      double[] c = Products.inDecimals(new double[b.rows()], b, x0);
      return Optional.of(
          Problem.of(Term.map(excerpt.g, Term.class, term -> term.restricted(to)), b, c, x0));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
