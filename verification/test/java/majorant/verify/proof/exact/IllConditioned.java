package majorant.verify.proof.exact;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.DecimalText;
import majorant.model.Verdict;

/**
 * Models on awkward matrices, built from their optimality conditions. One more row makes such a
 * model infeasible, and two more columns make it unbounded, each by far more than rounding.
 */
final class IllConditioned {
  private static final MathContext AS_A_DOUBLE = new MathContext(17);

  private enum Awkwardness {
    HILBERT,
    BIG_M,
    FAR_BOUNDS,
    NEAR_DUPLICATES
  }

  private final Awkwardness awkwardness;
  private final Random random;
  private final BigDecimal[] x;
  private final BigDecimal[] y;
  private final BigDecimal[] z;
  private final ExactProblem problem;

  private IllConditioned(Awkwardness awkwardness, Random random, int m, int n) {
    this.awkwardness = awkwardness;
    this.random = random;
    this.x = ExactVectors.of(n, j -> small().multiply(isFar() ? decades(8, 19) : ONE));
    this.y = ExactVectors.of(m, i -> multiplier());
    this.z = ExactVectors.of(n, j -> multiplier().multiply(isFar() ? decades(-13, -3) : ONE));
    ExactMatrix a = matrix(m, n);
    ExactMatrix q =
        random.nextInt(3) == 0
            ? squares(matrix(random.nextInt(1, n + 1), n))
            : ExactMatrix.zero(n, n);
    BigDecimal[] costs = ExactVectors.minus(ExactVectors.plus(a.transposeTimes(y), z), q.times(x));
    this.problem =
        new ExactProblem(
            new ExactObjective(ZERO, costs, q, List.of()), a, ranges(a.times(x), y), ranges(x, z));
  }

  /** One model in 50 is as large as 100 rows plus columns. */
  static KnownModel draw(int index, Random random) {
    int most = random.nextInt(50) == 0 ? 50 : 12;
    Awkwardness kind = Awkwardness.values()[index % Awkwardness.values().length];
    IllConditioned model =
        new IllConditioned(kind, random, random.nextInt(1, most), random.nextInt(1, most));
    return switch (index % 5) {
      case 0 -> model.infeasible();
      case 1 -> model.unbounded();
      default -> model.known(model.problem, Verdict.OPTIMAL, model.x);
    };
  }

  private KnownModel known(ExactProblem changed, Verdict verdict, BigDecimal[] point) {
    return new KnownModel(
        awkwardness.name(), changed, verdict, problem.objective().polynomial(x, ONE), point);
  }

  private BigDecimal small() {
    return BigDecimal.valueOf(random.nextInt(-9, 10));
  }

  private BigDecimal multiplier() {
    return random.nextBoolean() ? ZERO : small();
  }

  private BigDecimal decades(int from, int to) {
    return ExactVectors.powerOfTen(random.nextInt(from, to));
  }

  private boolean isFar() {
    return awkwardness == Awkwardness.FAR_BOUNDS && random.nextInt(3) == 0;
  }

  private ExactMatrix matrix(int m, int n) {
    ExactBuilder a = new ExactBuilder(m, n);
    BigDecimal[] above = ExactVectors.zeros(n);
    int shift = random.nextInt(1, 4);
    for (int i = 0; i < m; i++) {
      boolean repeats = i > 0 && random.nextBoolean();
      for (int j = 0; j < n; j++) {
        above[j] =
            switch (awkwardness) {
              case HILBERT -> ONE.divide(BigDecimal.valueOf(i + j + shift), AS_A_DOUBLE);
              case BIG_M -> multiplier().multiply(random.nextInt(5) == 0 ? decades(5, 13) : ONE);
              case FAR_BOUNDS -> multiplier();
              case NEAR_DUPLICATES ->
                  repeats ? above[j].add(multiplier().multiply(decades(-15, -7))) : small();
            };
        a.add(i, j, above[j]);
      }
    }
    return a.build();
  }

  private static ExactMatrix squares(ExactMatrix factor) {
    ExactBuilder q = new ExactBuilder(factor.columns(), factor.columns());
    factor.forEach(
        (i, j, v) -> factor.row(i).forEach(e -> q.add(j, e.column(), v.multiply(e.value()))));
    return q.build();
  }

  /** Each range holds its value, and ends there on the side that its multiplier presses on. */
  private List<ExactRange> ranges(BigDecimal[] values, BigDecimal[] multipliers) {
    List<ExactRange> ranges = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      ranges.add(
          new ExactRange(
              multipliers[k].signum() > 0 ? values[k] : slackEnd(values[k], ONE.negate()),
              multipliers[k].signum() < 0 ? values[k] : slackEnd(values[k], ONE)));
    }
    return ranges;
  }

  private BigDecimal slackEnd(BigDecimal value, BigDecimal side) {
    BigDecimal distance = small().abs().multiply(isFar() ? decades(8, 19) : ONE);
    return switch (random.nextInt(4)) {
      case 0 -> value;
      case 1 -> value.add(side.multiply(distance));
      default -> null;
    };
  }

  /** Returns at least 1e-12 of these terms: a thousand times their rounding. */
  private BigDecimal margin(BigDecimal terms) {
    return ExactVectors.powerOfTen(DecimalText.exponent(terms.add(ONE))).multiply(decades(-11, 1));
  }

  private static BigDecimal[] abs(BigDecimal[] v) {
    return ExactVectors.of(v.length, k -> v[k].abs());
  }

  /** The multipliers show that x minimises (Aᵀy + z)ᵀx, and the new row asks for less. */
  private KnownModel infeasible() {
    ExactMatrix a = problem.matrix();
    BigDecimal[] row = ExactVectors.plus(a.transposeTimes(y), z);
    BigDecimal terms =
        ExactVectors.dot(abs(y), abs(a.times(x))).add(ExactVectors.dot(abs(z), abs(x)));
    ExactBuilder taller = new ExactBuilder(y.length + 1, x.length);
    a.forEach(taller::add);
    for (int j = 0; j < x.length; j++) {
      taller.add(y.length, j, row[j]);
    }
    List<ExactRange> rows = new ArrayList<>(problem.rows());
    BigDecimal scale =
        ExactVectors.maxAbs(
            problem.rows().stream().flatMap(ExactRange::ends).toArray(BigDecimal[]::new));
    rows.add(new ExactRange(null, ExactVectors.dot(row, x).subtract(margin(terms.add(scale)))));
    return known(
        new ExactProblem(problem.objective(), taller.build(), rows, problem.columns()),
        Verdict.INFEASIBLE,
        x);
  }

  /** Two new variables cancel in every row, and together they gain. */
  private KnownModel unbounded() {
    int n = x.length;
    int copied = random.nextInt(n);
    ExactBuilder wider = new ExactBuilder(y.length, n + 2);
    problem.matrix().forEach(wider::add);
    for (int i = 0; i < y.length; i++) {
      wider.add(i, n, problem.matrix().get(i, copied));
      wider.add(i, n + 1, problem.matrix().get(i, copied).negate());
    }
    ExactObjective g = problem.objective().padded(n + 2);
    BigDecimal[] costs = g.linear();
    costs[n] = small();
    costs[n + 1] = costs[n].add(margin(costs[n].abs())).negate();
    g = g.withPolynomial(g.constant(), costs, g.quadratic());
    List<ExactRange> columns = new ArrayList<>(problem.columns());
    columns.addAll(Collections.nCopies(2, ExactRange.NON_NEGATIVE));
    return known(
        new ExactProblem(g, wider.build(), problem.rows(), columns),
        Verdict.UNBOUNDED,
        ExactVectors.join(x, ExactVectors.zeros(2)));
  }
}
