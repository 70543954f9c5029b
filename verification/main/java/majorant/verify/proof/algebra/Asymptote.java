package majorant.verify.proof.algebra;

import static org.apache.commons.math3.fraction.BigFraction.ONE;
import static org.apache.commons.math3.fraction.BigFraction.ZERO;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.exact.Fractions;
import majorant.verify.proof.exact.Interval;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A function of t, as t → ∞: (c + o(1))·exp(rt)·tᵖ·(ln t)^q·…, for some c in the interval. Where
 * leading terms cancel, c may be 0. What cannot be told throws {@link ArithmeticException}.
 *
 * @param order r, p, q, and the power of ln ln t
 */
public record Asymptote(Interval c, List<BigFraction> order) {
  private static final int SCALES = 4;
  private static final List<BigFraction> CONSTANT = order(0, ZERO);

  private static List<BigFraction> order(int scale, BigFraction power) {
    return IntStream.range(0, SCALES).mapToObj(k -> k == scale ? power : ZERO).toList();
  }

  /** Returns the function rate·t. The function 0 is o(anything), so it gets a very low order. */
  public static Asymptote linear(BigFraction rate, int digits) {
    return new Asymptote(
        Interval.of(rate, digits),
        rate.equals(ZERO) ? order(0, new BigFraction(Long.MIN_VALUE)) : order(1, ONE));
  }

  /** Returns 1 if the order is above a constant's, −1 if it is below, and 0 if it is that. */
  private int growth() {
    return compare(order, CONSTANT);
  }

  private static int compare(List<BigFraction> a, List<BigFraction> b) {
    return Arrays.compare(a.toArray(BigFraction[]::new), b.toArray(BigFraction[]::new));
  }

  public boolean isPositive() {
    return c.low().signum() > 0;
  }

  /** Returns whether it tends to +∞, for the sign 1, or to −∞. */
  public boolean diverges(int sign) {
    return growth() > 0 && !c.holdsZero() && c.low().signum() == sign;
  }

  /** Returns the limit, if it is known to be finite. */
  public Optional<Interval> limit() {
    return growth() > 0
        ? Optional.empty()
        : Optional.of(growth() < 0 ? c.times(BigDecimal.ZERO) : c);
  }

  public Asymptote plus(Asymptote other) {
    int rank = compare(order, other.order);
    return rank == 0 ? new Asymptote(c.plus(other.c), order) : rank > 0 ? this : other;
  }

  public Asymptote times(Asymptote other) {
    return new Asymptote(
        c.times(other.c),
        IntStream.range(0, SCALES).mapToObj(k -> order.get(k).add(other.order.get(k))).toList());
  }

  private Asymptote positive() {
    require(isPositive());
    return this;
  }

  private Asymptote pow(BigFraction p) {
    require(Monomial.isWhole(p) || isPositive());
    return new Asymptote(c.pow(p), order.stream().map(p::multiply).toList());
  }

  /** The logarithm of each scale is the next. */
  private Asymptote log() {
    require(isPositive());
    for (int k = 0; k < SCALES; k++) {
      if (!order.get(k).equals(ZERO)) {
        require(k + 1 < SCALES);
        return new Asymptote(Interval.of(order.get(k), c.digits()), order(k + 1, ONE));
      }
    }
    return new Asymptote(c.log(), CONSTANT);
  }

  private static void require(boolean isKnown) {
    if (!isKnown) {
      throw new ArithmeticException("the behaviour far out is not known");
    }
  }

  /** The points x + td, which run away, or x + d/t, which close in on x. */
  public static final class Approach {
    private final FormValues start;
    private final BigDecimal[] d;
    private final boolean runsAway;
    private final int digits;

    public Approach(Fractions x, BigDecimal[] d, boolean runsAway, int digits, Runnable watch) {
      this.start = new FormValues(x, digits, watch);
      this.d = d;
      this.runsAway = runsAway;
      this.digits = digits;
    }

    /** Returns a form's asymptote. If there is one, the form has a value for all large t. */
    public Asymptote of(Form form) {
      Asymptote sum = affine(form.where((term, c) -> Form.isPlain(term)));
      // Logarithms are taken of one product, so that those of a ratio do not cancel.
      Optional<Asymptote> ratio =
          form.terms().entrySet().stream()
              .filter(term -> term.getKey().is(Base.Kind.LOG))
              .map(term -> of(term.getKey().base().inner()).positive().pow(term.getValue()))
              .reduce(Asymptote::times);
      sum = ratio.map(Asymptote::log).map(sum::plus).orElse(sum);
      for (Map.Entry<Monomial, BigFraction> term : form.terms().entrySet()) {
        if (!Form.isPlain(term.getKey()) && !term.getKey().is(Base.Kind.LOG)) {
          Asymptote product = exp(term.getKey().exponent()).times(affine(Form.of(term.getValue())));
          for (Map.Entry<Base, BigFraction> power : term.getKey().powers().entrySet()) {
            product = product.times(of(power.getKey()).pow(power.getValue()));
          }
          sum = sum.plus(product);
        }
      }
      return sum;
    }

    private Asymptote of(Base base) {
      Form u = base.inner();
      return switch (base.kind()) {
        case VARIABLE, BRACKET -> of(base.form());
        case LOG -> of(u).log();
        case COSH -> exp(u).plus(exp(u.times(-1))).times(affine(Form.of(BigFraction.ONE_HALF)));
        case H -> of(u.minus(Algebra.function(Base.Kind.LOG, u.plus(Form.of(ONE)))));
      };
    }

    private BigFraction rate(Form form) {
      return form.linearPart().terms().entrySet().stream()
          .map(term -> term.getValue().multiply(Form.fraction(d[term.getKey().base().index()])))
          .reduce(ZERO, BigFraction::add);
    }

    private Asymptote affine(Form plain) {
      Interval value = start.of(plain);
      Asymptote move = linear(rate(plain), digits);
      move = runsAway || move.c.holdsZero() ? move : new Asymptote(move.c, order(1, ONE.negate()));
      return value.holdsZero() ? move : move.plus(new Asymptote(value, CONSTANT));
    }

    /** The affine part of the exponent gives r. The rest must have a limit, or tend to −∞. */
    private Asymptote exp(Form exponent) {
      Form plain = exponent.where((term, c) -> Form.isPlain(term));
      Interval factor = start.of(plain).exp();
      if (!plain.equals(exponent)) {
        Asymptote rest = of(exponent.minus(plain));
        require(rest.diverges(-1) || rest.limit().isPresent());
        factor =
            rest.limit()
                .map(Interval::exp)
                .map(factor::times)
                .orElse(factor.times(BigDecimal.ZERO));
      }
      return new Asymptote(factor, order(0, runsAway ? rate(plain) : ZERO));
    }
  }
}
