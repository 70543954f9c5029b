package majorant.verify.proof.term;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.Monomial;
import majorant.verify.proof.exact.Interval;
import org.apache.commons.math3.fraction.BigFraction;

/** The term √(w₀ + Σ wₖ(Cx + b)ₖ²), with each wₖ &gt; 0 and w₀ ≥ 0. */
public record ConvexNorm(
    ExactMatrix forms, BigDecimal[] b, List<BigFraction> weights, BigFraction rest)
    implements ConvexTerm {
  private static final int RATE_DIGITS = 60;

  @Override
  public <T> T accept(Visitor<T> visitor) {
    return visitor.norm(this);
  }

  /** Returns Σ wₖ^power·vₖ². */
  public Interval squares(Fractions v, int power, int digits) {
    Interval sum = Interval.of(ZERO, digits);
    for (int k = 0; k < b.length; k++) {
      sum =
          sum.plus(
              Interval.of(v, k, digits)
                  .pow(2)
                  .times(Interval.of(weights.get(k).pow(power), digits)));
    }
    return sum;
  }

  @Override
  public Interval value(Fractions x, int digits, Runnable watch) {
    BigDecimal[] u =
        ExactVectors.plus(forms.times(x.numerators()), ExactVectors.times(b, x.denominator()));
    return squares(new Fractions(u, x.denominator()), 1, digits)
        .plus(Interval.of(rest, digits))
        .sqrt();
  }

  /** By Cauchy and Schwarz, it is at least sᵀ(Cx + b) + √(w₀σ), if σ = 1 − Σ sₖ²/wₖ ≥ 0. */
  @Override
  public Optional<Support> support(
      Fractions s, Cuts cuts, List<ExactRange> columns, int digits, Runnable watch) {
    Interval spare = squares(s, -1, digits).negate().plus(ONE);
    if (spare.low().signum() < 0) {
      return Optional.empty();
    }
    Interval offset =
        Interval.of(ExactVectors.dot(b, s.numerators()), digits).over(s.denominator());
    return Optional.of(
        new Support(
            offset.plus(spare.times(Interval.of(rest, digits)).sqrt()), spare.low().signum() > 0));
  }

  /** That is the triangle inequality. With w₀ &gt; 0, its two sides are never parallel. */
  @Override
  public Optional<Rate> rate(BigDecimal[] d) {
    BigDecimal most = squares(Fractions.of(forms.times(d)), 1, RATE_DIGITS).sqrt().high();
    return Optional.of(new Rate(Form.fraction(most), most.signum() > 0 && Monomial.sign(rest) > 0));
  }
}
