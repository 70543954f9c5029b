package majorant.verify.method.generate.planted;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.io.internal.text.ObjectiveTerms;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.proof.exact.ExactVectors;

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
  static long[] complexity(PlantedOptimum planted) {
    return complexity(planted.problem());
  }

  private static long[] complexity(Problem problem) {
    return new long[] {
      problem.n() + problem.m(),
      ShortDecimals.complexity(Json.numbers(ProblemJson.write(problem)).toArray())
    };
  }

  /** What is left of the problem, and how its numbers are changed. */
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
    try {
      Matrix b = part(problem.b(), excerpt.rows, excerpt);
      double[] x0 = part(problem.x0(), excerpt.columns, excerpt);
      double[] c = plusProduct(new double[b.rows()], b, x0);
      return Optional.of(Problem.of(part(excerpt.g, excerpt), b, c, x0));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** A variable that is left out is fixed at its x₀, or else at 0. */
  private Objective part(Objective g, Excerpt excerpt) {
    int[] kept = excerpt.columns;
    double[] gone = excerpt.fixes ? problem.x0() : new double[problem.n()];
    Arrays.stream(kept).forEach(j -> gone[j] = 0);
    return switch (ObjectiveTerms.kind(g)) {
      case LINEAR -> Linear.of(part(((Linear) g).q(), kept, excerpt));
      case QUADRATIC -> {
        Quadratic own = (Quadratic) g;
        yield Quadratic.of(
            part(own.matrix(), kept, excerpt),
            part(plusProduct(own.q(), own.matrix(), gone), kept, excerpt),
            excerpt.rounding.applyAsDouble(own.constant()));
      }
      case ENTROPY -> Entropy.of(part(((Entropy) g).a(), kept, excerpt));
      case LOG_SUM_EXP -> {
        LogSumExp own = (LogSumExp) g;
        int[] terms = IntStream.range(0, own.b().length).toArray();
        yield LogSumExp.of(
            part(own.a(), terms, excerpt),
            part(plusProduct(own.b(), own.a(), gone), terms, excerpt));
      }
      case SUM -> Sum.of(((Sum) g).terms().stream().map(term -> part(term, excerpt)).toList());
    };
  }

  private static double[] part(double[] vector, int[] kept, Excerpt excerpt) {
    return Arrays.stream(kept).mapToDouble(k -> vector[k]).map(excerpt.rounding).toArray();
  }

  private static Matrix part(Matrix matrix, int[] rows, Excerpt excerpt) {
    double[][] all = matrix.toArray();
    return Matrix.of(
        Arrays.stream(rows)
            .mapToObj(i -> part(all[i], excerpt.columns, excerpt))
            .toArray(double[][]::new));
  }

  /** Returns start + Ax in decimal arithmetic, so that short numbers give short ones. */
  private static double[] plusProduct(double[] start, Matrix a, double[] x) {
    BigDecimal[] sums = ExactVectors.zeros(start.length);
    a.forEach((i, j, v) -> sums[i] = sums[i].add(ModelDraft.product(v, x[j])));
    return Vectors.of(start.length, i -> ModelDraft.plus(start[i], sums[i]));
  }
}
