package majorant.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import majorant.problem.Linear;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;

/**
 * The objective constant + qᵀx + ½xᵀQx + the terms, with exact data.
 *
 * @param constant the constant term
 * @param linear q
 * @param quadratic Q, both triangles
 * @param terms all that is no polynomial
 */
public record ExactObjective(
    BigDecimal constant, BigDecimal[] linear, ExactMatrix quadratic, List<ExactTerm> terms) {
  public static final BigDecimal HALF = new BigDecimal("0.5");

  /** Nothing can change an objective, so a search cannot change the problem that is proved. */
  public ExactObjective {
    linear = linear.clone();
    terms = List.copyOf(terms);
  }

  @Override
  public BigDecimal[] linear() {
    return linear.clone();
  }

  /** Returns qⱼ. */
  public BigDecimal cost(int j) {
    return linear[j];
  }

  /** Returns qᵀx. */
  public static ExactObjective linear(BigDecimal[] q) {
    return new ExactObjective(BigDecimal.ZERO, q, ExactMatrix.zero(q.length, q.length), List.of());
  }

  /** Returns the objective in doubles, with one term for the polynomial. */
  public Objective rounded() {
    List<Objective> parts = new ArrayList<>();
    double[] q = ExactVectors.rounded(linear);
    parts.add(
        quadratic.isZero() && constant.signum() == 0
            ? Linear.of(q)
            : Quadratic.of(quadratic.rounded(), q, ExactVectors.rounded(constant)));
    terms.forEach(term -> parts.add(term.rounded()));
    return parts.size() == 1 ? parts.get(0) : Sum.of(parts);
  }

  public boolean isPolynomial() {
    return terms.isEmpty();
  }

  /** Refuses to go into {@code holder} unless this is a polynomial. */
  public void requirePolynomial(String holder) {
    if (!isPolynomial()) {
      throw new IllegalArgumentException(
          "%s holds only linear and quadratic objectives, and this one has a term of type %s; write it as JSON"
              .formatted(holder, terms.get(0).kind()));
    }
  }

  /** Returns whether xⱼ is in an entropy. */
  public boolean isEntropic(int j) {
    return !isPolynomial() && entropyCount(j).signum() > 0;
  }

  /** Returns the number of entropies that xⱼ is in. */
  public BigDecimal entropyCount(int j) {
    return BigDecimal.valueOf(terms.stream().filter(term -> term.isEntropic(j)).count());
  }

  /** Returns the variables' ranges, with none below 0 for a variable of an entropy. */
  public List<ExactRange> withinDomain(List<ExactRange> columns) {
    return IntStream.range(0, columns.size())
        .mapToObj(j -> isEntropic(j) ? columns.get(j).nonNegativePart() : columns.get(j))
        .toList();
  }

  /**
   * Returns −g.
   *
   * @throws IllegalArgumentException if a term is convex by its kind
   */
  public ExactObjective negated() {
    return new ExactObjective(
        constant.negate(),
        ExactVectors.negated(linear),
        quadratic.map(BigDecimal::negate),
        terms.stream().map(term -> term.negated().orElseThrow(() -> convex(term))).toList());
  }

  private static IllegalArgumentException convex(ExactTerm term) {
    return new IllegalArgumentException(
        "objective has a term of type "
            + term.kind()
            + ", which is convex, so maximising is not a convex problem");
  }

  /** Returns the same terms with other coefficients in the polynomial. */
  public ExactObjective withPolynomial(BigDecimal c, BigDecimal[] q, ExactMatrix matrix) {
    return new ExactObjective(c, q, matrix, terms);
  }

  public ExactObjective withoutConstant() {
    return withPolynomial(BigDecimal.ZERO, linear, quadratic);
  }

  /** Returns a polynomial as one of n variables, of which it ignores the new ones. */
  public ExactObjective padded(int n) {
    return new ExactObjective(
        constant, ExactVectors.padded(linear, n), quadratic.padded(n, n), terms);
  }

  /** Returns the polynomial's gradient at x/scale, times scale. */
  public BigDecimal[] slope(BigDecimal[] x, BigDecimal scale) {
    return ExactVectors.plus(ExactVectors.times(linear, scale), quadratic.times(x));
  }

  /** Returns ½xᵀQx. */
  public BigDecimal halfSquare(BigDecimal[] x) {
    return ExactVectors.dot(x, quadratic.times(x)).multiply(HALF);
  }

  /** Returns the constant, linear and quadratic terms at x/scale, times scale². */
  public BigDecimal polynomial(BigDecimal[] x, BigDecimal scale) {
    BigDecimal affine = constant.multiply(scale).add(ExactVectors.dot(x, linear));
    return affine.multiply(scale).add(halfSquare(x));
  }
}
