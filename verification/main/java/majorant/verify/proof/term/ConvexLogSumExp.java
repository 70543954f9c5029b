package majorant.verify.proof.term;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactLogSumExp;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.FormValues;
import majorant.verify.proof.exact.Interval;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The term w ln Σₖ exp((Cx + b)ₖ/D + cₖ), with w and D above 0. With one exponent it is an affine
 * function whose numbers are no decimals.
 *
 * @param offsets the constants cₖ, which need not be fractions
 */
public record ConvexLogSumExp(
    BigFraction weight, ExactMatrix forms, BigDecimal[] b, BigDecimal divisor, List<Form> offsets)
    implements ConvexTerm {

  public static ConvexLogSumExp of(ExactLogSumExp term) {
    return new ConvexLogSumExp(
        BigFraction.ONE, term.a(), term.b(), ONE, Collections.nCopies(term.a().rows(), Form.ZERO));
  }

  /** Returns w/D, which its slopes add up to. */
  public BigFraction total() {
    return weight.divide(Form.fraction(divisor));
  }

  /**
   * Returns each exponent less the top one, and last that one. The offsets have no say in which.
   */
  public List<Interval> exponents(Fractions x, int digits, Runnable watch) {
    BigDecimal[] z =
        ExactVectors.plus(forms.times(x.numerators()), ExactVectors.times(b, x.denominator()));
    BigDecimal top = ExactVectors.max(z);
    BigDecimal scale = x.denominator().multiply(divisor);
    FormValues constants = new FormValues(x, digits, watch);
    List<Interval> exponents = new ArrayList<>();
    for (int k = 0; k < z.length; k++) {
      exponents.add(
          Interval.of(z[k].subtract(top), digits).over(scale).plus(constants.of(offsets.get(k))));
    }
    exponents.add(Interval.of(top, digits).over(scale));
    return exponents;
  }

  @Override
  public <T> T accept(Visitor<T> visitor) {
    return visitor.logSumExp(this);
  }

  @Override
  public Interval value(Fractions x, int digits, Runnable watch) {
    List<Interval> exponents = exponents(x, digits, watch);
    Interval sum = Interval.of(ZERO, digits);
    for (Interval exponent : exponents.subList(0, b.length)) {
      watch.run();
      sum = sum.plus(exponent.exp());
    }
    return sum.log().plus(exponents.get(b.length)).times(Interval.of(weight, digits));
  }

  /** By Jensen's inequality, ln Σ exp(uₖ) ≥ Σ pₖ(uₖ − ln pₖ) for the probabilities p = sD/w. */
  @Override
  public Optional<Support> support(
      Fractions s, Cuts cuts, List<ExactRange> columns, int digits, Runnable watch) {
    BigDecimal sum = ExactVectors.sum(s.numerators());
    int lowest = Arrays.stream(s.numerators()).mapToInt(BigDecimal::signum).min().orElseThrow();
    BigFraction total = total();
    if (lowest < 0
        || sum.multiply(new BigDecimal(total.getDenominator()))
                .compareTo(s.denominator().multiply(new BigDecimal(total.getNumerator())))
            != 0) {
      return Optional.empty();
    }
    FormValues constants = new FormValues(s, digits, watch);
    Interval mean =
        Interval.of(ExactVectors.dot(b, s.numerators()), digits).over(sum.multiply(divisor));
    for (int k = 0; k < b.length; k++) {
      watch.run();
      Interval share = Interval.of(s.numerators()[k], digits).over(sum);
      mean = mean.plus(share.times(constants.of(offsets.get(k)))).minus(share.timesLog());
    }
    return Optional.of(new Support(mean.times(Interval.of(weight, digits)), lowest > 0));
  }

  /** It grows no faster than its fastest exponent, and slower unless all keep up with that. */
  @Override
  public Optional<Rate> rate(BigDecimal[] d) {
    BigDecimal[] rises = forms.times(d);
    BigDecimal top = ExactVectors.max(rises);
    return Optional.of(
        new Rate(
            total().multiply(Form.fraction(top)),
            Arrays.stream(rises).anyMatch(rise -> rise.compareTo(top) < 0)));
  }
}
