package majorant.verify.proof.exact;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.model.Verdict;

/**
 * Fits of a polynomial over equally spaced ages, years, dates or time stamps. The data are a known
 * polynomial plus a residual that no polynomial of the degree can lower.
 */
final class PolynomialFit {
  private static final long[] ORIGINS = {
    0, 50, 1990, 20_240_101, 1_760_000_000L, 1_760_000_000_000L
  };
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private final Random random;
  private final int terms;
  private final BigDecimal[] coefficients;
  private final ExactMatrix powers;

  private PolynomialFit(Random random, int terms, int points) {
    this.random = random;
    this.terms = terms;
    BigDecimal origin = BigDecimal.valueOf(ORIGINS[random.nextInt(ORIGINS.length)]);
    BigDecimal spacing = ExactVectors.powerOfTen(random.nextInt(4) == 0 ? -1 : 0);
    ExactBuilder v = new ExactBuilder(points, terms);
    for (int k = 0; k < points * terms; k++) {
      v.add(k / terms, k % terms, origin.add(spacing.multiply(whole(k / terms))).pow(k % terms));
    }
    this.powers = v.build();
    this.coefficients = aroundOrigin(origin);
  }

  static KnownModel draw(int index, Random random) {
    int terms = random.nextInt(2, 6);
    PolynomialFit fit = new PolynomialFit(random, terms, terms + random.nextInt(1, 16));
    return switch (index % 7) {
      case 0 -> fit.normalEquations();
      case 1 -> fit.residualVariables();
      case 2 -> fit.interpolation();
      case 3 -> fit.minimax();
      case 4 -> fit.tooNarrowABand();
      case 5 -> fit.noInterpolant();
      default -> new PolynomialFit(random, terms, terms - 1).tooFewPoints();
    };
  }

  private static BigDecimal whole(long value) {
    return BigDecimal.valueOf(value);
  }

  /** Expands a polynomial in t − origin with small coefficients, by Horner's rule. */
  private BigDecimal[] aroundOrigin(BigDecimal origin) {
    BigDecimal[] c = ExactVectors.zeros(terms);
    for (int k = 0; k < terms; k++) {
      BigDecimal[] old = c;
      BigDecimal next = whole(random.nextInt(-9, 10));
      c =
          ExactVectors.of(
              terms, j -> (j == 0 ? next : old[j - 1]).subtract(origin.multiply(old[j])));
    }
    return c;
  }

  /** A difference of order {@code terms} is orthogonal to each power, wherever it is placed. */
  private BigDecimal[] residual(int least) {
    BigDecimal[] r = ExactVectors.zeros(powers.rows());
    int first = random.nextInt(r.length - terms);
    long weight = random.nextInt(least, 4);
    for (int k = 0; k <= terms; k++) {
      r[first + k] = whole(weight);
      weight = -weight * (terms - k) / (k + 1);
    }
    return r;
  }

  private BigDecimal[] data(BigDecimal[] residual) {
    return ExactVectors.plus(powers.times(coefficients), residual);
  }

  private static List<ExactRange> free(int n) {
    return Collections.nCopies(n, ExactRange.FREE);
  }

  private static List<ExactRange> equalTo(BigDecimal[] y) {
    return Arrays.stream(y).map(v -> new ExactRange(v, v)).toList();
  }

  private static BigDecimal[] unit(int n, int j) {
    return ExactVectors.of(n, k -> k == j ? ONE : ZERO);
  }

  private KnownModel normalEquations() {
    BigDecimal[] r = residual(0);
    BigDecimal[] y = data(r);
    ExactBuilder q = new ExactBuilder(terms, terms);
    powers.forEach(
        (i, j, v) ->
            powers.row(i).forEach(e -> q.add(j, e.column(), TWO.multiply(v).multiply(e.value()))));
    BigDecimal[] linear = ExactVectors.times(powers.transposeTimes(y), TWO.negate());
    ExactObjective g = new ExactObjective(ExactVectors.dot(y, y), linear, q.build(), List.of());
    ExactProblem problem = new ExactProblem(g, ExactMatrix.zero(0, terms), List.of(), free(terms));
    return new KnownModel(
        "normal equations", problem, Verdict.OPTIMAL, ExactVectors.dot(r, r), coefficients);
  }

  private ExactProblem withResiduals(BigDecimal[] y, BigDecimal[] costs) {
    int n = terms + y.length;
    ExactBuilder a = new ExactBuilder(y.length, n);
    ExactBuilder q = new ExactBuilder(n, n);
    powers.forEach(a::add);
    for (int j = terms; j < n; j++) {
      a.add(j - terms, j, ONE);
      q.add(j, j, TWO);
    }
    ExactObjective g = new ExactObjective(ZERO, costs, q.build(), List.of());
    return new ExactProblem(g, a.build(), equalTo(y), free(n));
  }

  private KnownModel residualVariables() {
    BigDecimal[] r = residual(0);
    ExactProblem problem = withResiduals(data(r), ExactVectors.zeros(terms + r.length));
    BigDecimal[] x = ExactVectors.join(coefficients, r);
    return new KnownModel(
        "residual variables", problem, Verdict.OPTIMAL, ExactVectors.dot(r, r), x);
  }

  /** A polynomial that vanishes at every point can be added, and its leading term has a cost. */
  private KnownModel tooFewPoints() {
    BigDecimal[] r = ExactVectors.zeros(powers.rows());
    ExactProblem problem = withResiduals(data(r), unit(terms + r.length, terms - 1));
    BigDecimal[] x = ExactVectors.join(coefficients, r);
    return new KnownModel("too few points", problem, Verdict.UNBOUNDED, ZERO, x);
  }

  private ExactProblem through(BigDecimal[] y) {
    return new ExactProblem(
        ExactObjective.linear(unit(terms, terms - 1)), powers, equalTo(y), free(terms));
  }

  private KnownModel interpolation() {
    ExactProblem problem = through(powers.times(coefficients));
    return new KnownModel(
        "interpolation", problem, Verdict.OPTIMAL, coefficients[terms - 1], coefficients);
  }

  private KnownModel noInterpolant() {
    return new KnownModel(
        "no interpolant", through(data(residual(1))), Verdict.INFEASIBLE, ZERO, coefficients);
  }

  /** An error of ±h that alternates at more points than there are terms cannot be lowered. */
  private ExactProblem band(BigDecimal h, ExactRange width) {
    int points = powers.rows();
    BigDecimal[] y = data(ExactVectors.of(points, i -> i % 2 == 0 ? h : h.negate()));
    ExactBuilder a = new ExactBuilder(2 * points, terms + 1);
    List<ExactRange> rows = new ArrayList<>();
    for (int i = 0; i < 2 * points; i++) {
      int row = i;
      boolean above = i % 2 == 0;
      powers.row(i / 2).forEach(e -> a.add(row, e.column(), e.value()));
      a.add(i, terms, above ? ONE : ONE.negate());
      rows.add(above ? new ExactRange(y[i / 2], null) : new ExactRange(null, y[i / 2]));
    }
    List<ExactRange> columns = new ArrayList<>(free(terms));
    columns.add(width);
    return new ExactProblem(
        ExactObjective.linear(unit(terms + 1, terms)), a.build(), rows, columns);
  }

  private KnownModel minimax() {
    BigDecimal h = BigDecimal.valueOf(random.nextInt(30), 1);
    BigDecimal[] x = ExactVectors.join(coefficients, new BigDecimal[] {h});
    return new KnownModel("minimax", band(h, ExactRange.NON_NEGATIVE), Verdict.OPTIMAL, h, x);
  }

  private KnownModel tooNarrowABand() {
    BigDecimal h = BigDecimal.valueOf(random.nextInt(1, 30), 1);
    ExactProblem problem = band(h, new ExactRange(ZERO, h.subtract(new BigDecimal("0.001"))));
    BigDecimal[] x = ExactVectors.join(coefficients, new BigDecimal[] {h});
    return new KnownModel("too narrow a band", problem, Verdict.INFEASIBLE, ZERO, x);
  }
}
