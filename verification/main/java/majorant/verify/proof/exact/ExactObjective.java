package majorant.verify.proof.exact;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The objective constant + qᵀx + ½xᵀQx + Σ entropies + Σ log-sum-exps, with exact data.
 *
 * @param constant the constant term
 * @param linear q
 * @param quadratic Q, both triangles
 * @param entropies the vector a of each term Σ xⱼ ln(xⱼ/aⱼ), with aⱼ = 0 for a variable outside it
 * @param softMaxima the terms ln Σₖ exp((Ax + b)ₖ)
 */
public record ExactObjective(
    BigDecimal constant,
    BigDecimal[] linear,
    ExactMatrix quadratic,
    List<BigDecimal[]> entropies,
    List<SoftMaximum> softMaxima) {
  public static final BigDecimal HALF = new BigDecimal("0.5");

  /** The term ln Σₖ exp((Ax + b)ₖ). */
  public record SoftMaximum(ExactMatrix a, BigDecimal[] b) {

    /** Returns Ax + b at x/scale, times scale. */
    public BigDecimal[] exponents(BigDecimal[] x, BigDecimal scale) {
      return ExactVectors.plus(a.times(x), ExactVectors.times(b, scale));
    }

    /** Returns the term at x/scale. */
    Interval value(BigDecimal[] x, BigDecimal scale, int digits, Runnable watch) {
      BigDecimal[] z = exponents(x, scale);
      BigDecimal top = Arrays.stream(z).reduce(BigDecimal::max).orElseThrow();
      Interval sum = Interval.of(BigDecimal.ZERO, digits);
      for (BigDecimal exponent : z) {
        watch.run();
        sum = sum.plus(Interval.of(exponent.subtract(top), digits).over(scale).exp());
      }
      return sum.log().plus(Interval.of(top, digits).over(scale));
    }
  }

  /** Returns qᵀx. */
  public static ExactObjective linear(BigDecimal[] q) {
    return new ExactObjective(
        BigDecimal.ZERO, q, ExactMatrix.zero(q.length, q.length), List.of(), List.of());
  }

  public boolean isPolynomial() {
    return entropies.isEmpty() && softMaxima.isEmpty();
  }

  public boolean hasEntropy() {
    return !entropies.isEmpty();
  }

  /** Returns whether xⱼ is in an entropy. */
  public boolean isEntropic(int j) {
    return hasEntropy() && priors(j).findAny().isPresent();
  }

  /** Returns K, for which the entropies in xⱼ add up to K xⱼ ln xⱼ − xⱼ ln A. */
  public BigDecimal entropyCount(int j) {
    return BigDecimal.valueOf(priors(j).count());
  }

  /** Returns that A, the product of their aⱼ. */
  public BigDecimal prior(int j) {
    return priors(j).reduce(BigDecimal.ONE, BigDecimal::multiply);
  }

  private Stream<BigDecimal> priors(int j) {
    return entropies.stream().map(a -> a[j]).filter(a -> a.signum() != 0);
  }

  /** Returns the same terms with other coefficients in the polynomial. */
  public ExactObjective withPolynomial(BigDecimal c, BigDecimal[] q, ExactMatrix matrix) {
    return new ExactObjective(c, q, matrix, entropies, softMaxima);
  }

  /** Returns this objective as one of n variables, of which it ignores the new ones. */
  public ExactObjective padded(int n) {
    BigDecimal[] zeros = ExactVectors.zeros(n - linear.length);
    return new ExactObjective(
        constant,
        ExactVectors.join(linear, zeros),
        quadratic.padded(n, n),
        entropies.stream().map(a -> ExactVectors.join(a, zeros)).toList(),
        softMaxima.stream().map(t -> new SoftMaximum(t.a.padded(t.b.length, n), t.b)).toList());
  }

  /** Returns scale·q + Qx + Σ Aᵀp: the gradient without the entropies, if p is each softmax. */
  public BigDecimal[] slope(BigDecimal[] x, List<BigDecimal[]> p, BigDecimal scale) {
    BigDecimal[] slope = ExactVectors.plus(ExactVectors.times(linear, scale), quadratic.times(x));
    for (int k = 0; k < p.size(); k++) {
      slope = ExactVectors.plus(slope, softMaxima.get(k).a.transposeTimes(p.get(k)));
    }
    return slope;
  }

  /** Returns ½xᵀQx. */
  public BigDecimal halfSquare(BigDecimal[] x) {
    return ExactVectors.dot(x, quadratic.times(x)).multiply(HALF);
  }

  /** Returns the constant, linear and quadratic terms at x/scale, times scale². */
  public BigDecimal polynomial(BigDecimal[] x, BigDecimal scale) {
    return constant
        .multiply(scale)
        .add(ExactVectors.dot(x, linear))
        .multiply(scale)
        .add(halfSquare(x));
  }

  /** Returns g(x/scale), for scale &gt; 0, and xⱼ ≥ 0 where it is in an entropy. */
  public Interval value(BigDecimal[] x, BigDecimal scale, int digits) {
    return value(x, scale, digits, () -> {});
  }

  /**
   * Likewise, and runs {@code watch} before each logarithm or exponential, so that it may stop
   * them.
   */
  public Interval value(BigDecimal[] x, BigDecimal scale, int digits, Runnable watch) {
    Interval sum = Interval.of(polynomial(x, scale), digits).over(scale.pow(2));
    for (BigDecimal[] a : entropies) {
      for (int j = 0; j < a.length; j++) {
        if (a[j].signum() != 0) {
          watch.run();
          Interval ratio = Interval.of(x[j], digits).over(scale.multiply(a[j]));
          sum = sum.plus(ratio.timesLog().times(a[j]));
        }
      }
    }
    for (SoftMaximum term : softMaxima) {
      sum = sum.plus(term.value(x, scale, digits, watch));
    }
    return sum;
  }
}
