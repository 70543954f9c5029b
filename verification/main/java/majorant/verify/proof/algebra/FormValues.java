package majorant.verify.proof.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import majorant.exact.Fractions;
import majorant.verify.proof.algebra.Base.Kind;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.UndefinedException;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The values of forms at one exact point, in intervals.
 *
 * <p>Where affine factors are exactly 0, a product takes its limit along any segment from inside
 * the domain. That is 0 if their powers add up to more than 0, and the other factors grow no faster
 * than logarithms. So 0 ln 0 = 0.
 */
public final class FormValues {
  private final Fractions x;
  private final int digits;
  private final Runnable watch;
  private final Map<Form, Interval> known = new HashMap<>();

  /** Runs {@code watch} before each term, so that it may stop the work. */
  public FormValues(Fractions x, int digits, Runnable watch) {
    this.x = x;
    this.digits = digits;
    this.watch = watch;
  }

  /** Returns the value, or throws {@link UndefinedException}. */
  public Interval of(Form form) {
    Interval sum = known.get(form);
    if (sum == null) {
      sum = plainPart(form);
      for (Map.Entry<Monomial, BigFraction> term : form.terms().entrySet()) {
        if (!Form.isPlain(term.getKey())) {
          sum = sum.plus(of(term.getKey()).times(Interval.of(term.getValue(), digits)));
        }
      }
      known.put(form, sum);
    }
    return sum;
  }

  /** Adds the constant and the linear terms exactly, so that a sum which is 0 is known to be. */
  private Interval plainPart(Form form) {
    BigDecimal numerator = BigDecimal.ZERO;
    BigInteger common = form.commonDenominator();
    for (Map.Entry<Monomial, BigFraction> term : form.terms().entrySet()) {
      if (Form.isPlain(term.getKey())) {
        BigFraction c = term.getValue();
        BigDecimal value =
            term.getKey().degree() == 0
                ? x.denominator()
                : x.numerators()[term.getKey().base().index()];
        BigDecimal whole =
            new BigDecimal(common.divide(c.getDenominator()).multiply(c.getNumerator()));
        numerator = numerator.add(value.multiply(whole));
      }
    }
    return Interval.of(numerator, digits).over(x.denominator().multiply(new BigDecimal(common)));
  }

  private Interval of(Monomial term) {
    watch.run();
    Interval product = of(term.exponent()).exp();
    if (Monomial.sign(vanishing(term)) > 0 && isLogarithmicElsewhere(term)) {
      return Interval.of(BigDecimal.ZERO, digits);
    }
    for (Map.Entry<Base, BigFraction> power : term.powers().entrySet()) {
      product = product.times(of(power.getKey()).pow(power.getValue()));
    }
    return product;
  }

  private Interval of(Base base) {
    return switch (base.kind()) {
      case VARIABLE, BRACKET -> of(base.form());
      case LOG -> of(base.inner()).log();
      case COSH -> of(base.inner()).cosh();
      case H -> of(base.inner()).h();
    };
  }

  private boolean vanishes(Form form) {
    return form.degree() == 1 && of(form).isPoint() && of(form).holdsZero();
  }

  /** Returns the sum of the powers of the affine factors that are 0. */
  private BigFraction vanishing(Monomial term) {
    return term.powers().entrySet().stream()
        .filter(power -> power.getKey().degree() == 1 && vanishes(power.getKey().form()))
        .map(Map.Entry::getValue)
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  /** Returns whether the other factors grow no faster than logarithms, or throws. */
  private boolean isLogarithmicElsewhere(Monomial term) {
    for (Map.Entry<Base, BigFraction> power : term.powers().entrySet()) {
      Base base = power.getKey();
      boolean isNatural = Monomial.isSmallNatural(power.getValue());
      if (isNatural && base.kind() == Kind.BRACKET) {
        for (Monomial inner : base.inner().terms().keySet()) {
          of(inner.exponent());
          if (Monomial.sign(vanishing(inner)) < 0 || !isLogarithmicElsewhere(inner)) {
            return false;
          }
        }
      } else if (!(base.degree() == 1 && vanishes(base.form()))
          && !(isNatural && base.kind() == Kind.LOG && vanishes(base.inner()))) {
        of(base).pow(power.getValue());
      }
    }
    return true;
  }
}
