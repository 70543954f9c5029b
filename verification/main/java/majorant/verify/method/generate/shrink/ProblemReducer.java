package majorant.verify.method.generate.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Sum;
import majorant.verify.engine.shrink.Chunk;
import majorant.verify.engine.shrink.SimplerNumbers;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.term.PolynomialTerm;
import majorant.verify.method.term.Products;
import majorant.verify.method.term.Restriction;
import majorant.verify.method.term.Term;

/**
 * Shrinks a problem of the paper's form itself, where its recipe has become as simple as it can. A
 * move keeps x₀ and makes c = Bx₀ again, so A1 and A3 hold; {@link ProvedOptimum} sees to the rest.
 */
final class ProblemReducer {
  /** A larger problem is left to its recipe, since its proofs take too long. */
  private static final int LARGEST = 64;

  /** Each move costs a proof, so only this small a problem gets those that change one thing. */
  private static final int SMALL = 12;

  /**
   * The moves of a pass times the problem's numbers stay below this, by passing over moves evenly.
   */
  private static final int WORK = 100_000;

  /** A proof with exponentials or logarithms takes about this many times as long. */
  private static final int SLOWER = 100;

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

  /** A simpler problem, and the number of the move that made it. */
  record Reduced(PlantedOptimum planted, int move) {}

  /**
   * Returns simpler problems that satisfy A1 to A4, each with its proved optimum and the same gap.
   *
   * @param first the move to start with: those before it have just been tried, and so come last
   */
  static Stream<Reduced> simpler(PlantedOptimum planted, int first) {
    return planted.problem().n() > LARGEST
        ? Stream.empty()
        : new ProblemReducer(planted).simpler(first);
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

  private Stream<Reduced> simpler(int first) {
    long[] own = complexity(problem);
    List<Excerpt> moves = excerpts();
    boolean polynomial = Term.all(problem.objective()).allMatch(PolynomialTerm.class::isInstance);
    long cost = Json.numbers(ProblemJson.write(problem)).count() * (polynomial ? 1 : SLOWER);
    int stride = (int) (1 + moves.size() * cost / WORK);
    return IntStream.iterate(0, k -> k < moves.size(), k -> k + stride)
        .mapToObj(k -> (first + k) % moves.size())
        .flatMap(
            k ->
                made(moves.get(k))
                    .filter(other -> Arrays.compare(complexity(other), own) < 0)
                    .flatMap(other -> ProvedOptimum.of(other, weights(moves.get(k)), planted))
                    .map(less -> new Reduced(less, k))
                    .stream());
  }

  private List<Excerpt> excerpts() {
    Objective g = problem.objective();
    DoubleUnaryOperator same = v -> v;
    List<Excerpt> excerpts = new ArrayList<>();
    for (Objective term : g instanceof Sum sum ? sum.terms() : List.<Objective>of()) {
      excerpts.add(new Excerpt(term, allRows, allColumns, false, same));
    }
    for (int[] rows : remainders(allRows)) {
      excerpts.add(new Excerpt(g, rows, allColumns, false, same));
    }
    for (int[] columns : remainders(allColumns)) {
      int[] rows = Arrays.copyOf(allRows, Math.min(problem.m(), columns.length - 1));
      excerpts.add(new Excerpt(g, rows, columns, false, same));
      excerpts.add(new Excerpt(g, rows, columns, true, same));
    }
    if (problem.n() <= SMALL) {
      problem
          .b()
          .forEach(
              (i, j, v) ->
                  excerpts.add(
                      new Excerpt(
                          g,
                          without(allRows, new Chunk(i, i + 1)),
                          without(allColumns, new Chunk(j, j + 1)),
                          false,
                          same)));
    }
    roundings()
        .forEach(rounding -> excerpts.add(new Excerpt(g, allRows, allColumns, false, rounding)));
    excerpts.removeIf(excerpt -> excerpt.rows.length == 0);
    return excerpts;
  }

  /** Returns what is left of some indices without each chunk, the longest chunks first. */
  private List<int[]> remainders(int[] indices) {
    return Chunk.lengths(indices.length)
        .skip(1)
        .boxed()
        .flatMap(length -> Chunk.cut(indices.length, length))
        .map(chunk -> without(indices, chunk))
        .toList();
  }

  private static int[] without(int[] indices, Chunk gone) {
    return Arrays.stream(indices).filter(k -> k < gone.from() || k >= gone.to()).toArray();
  }

  /**
   * All numbers take one rung. Then one number does: wherever it stands, so that Q stays symmetric,
   * or only where it first stands, so that a tie can be broken.
   */
  private List<DoubleUnaryOperator> roundings() {
    List<DoubleUnaryOperator> roundings = new ArrayList<>();
    IntStream.range(0, SimplerNumbers.RUNG_COUNT)
        .forEach(rung -> roundings.add(v -> SimplerNumbers.onRung(rung, v)));
    List<Double> numbers = Json.numbers(ProblemJson.write(problem).without("c")).boxed().toList();
    for (double number : problem.n() <= SMALL ? new LinkedHashSet<>(numbers) : Set.<Double>of()) {
      for (double less : SimplerNumbers.of(number).toArray()) {
        roundings.add(v -> v == number ? less : v);
        if (Collections.frequency(numbers, number) > 1) {
          AtomicBoolean first = new AtomicBoolean(true);
          roundings.add(v -> v == number && first.getAndSet(false) ? less : v);
        }
      }
    }
    return roundings;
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
