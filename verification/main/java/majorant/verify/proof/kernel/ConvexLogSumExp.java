package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.verify.proof.exact.Interval;

/** The term ln Σₖ exp((Cx + b)ₖ). */
public record ConvexLogSumExp(ExactMatrix forms, BigDecimal[] b) implements ConvexTerm {

  /** Returns Cx + b less its largest entry, times the scale. */
  public BigDecimal[] belowTop(BigDecimal[] x, BigDecimal scale) {
    BigDecimal[] z = exponents(x, scale);
    BigDecimal top = ExactVectors.max(z);
    return ExactVectors.of(z.length, k -> z[k].subtract(top));
  }

  private BigDecimal[] exponents(BigDecimal[] x, BigDecimal scale) {
    return ExactVectors.plus(forms.times(x), ExactVectors.times(b, scale));
  }

  @Override
  public <T> T accept(Visitor<T> visitor) {
    return visitor.logSumExp(this);
  }

  @Override
  public Interval value(BigDecimal[] x, BigDecimal scale, int digits, Deadline deadline) {
    Interval sum = Interval.of(BigDecimal.ZERO, digits);
    for (BigDecimal exponent : belowTop(x, scale)) {
      deadline.check();
      sum = sum.plus(Interval.of(exponent, digits).over(scale).exp());
    }
    return sum.log().plus(Interval.of(ExactVectors.max(exponents(x, scale)), digits).over(scale));
  }

  /** By Jensen's inequality, ln Σ exp(uₖ) ≥ Σ pₖ(uₖ − ln pₖ) for any probabilities p. */
  @Override
  public Optional<Interval> least(
      BigDecimal[] p, BigDecimal scale, List<ExactRange> columns, int digits, Deadline deadline) {
    if (ExactVectors.sum(p).compareTo(scale) != 0
        || Arrays.stream(p).anyMatch(v -> v.signum() < 0)) {
      return Optional.empty();
    }
    Interval sum = Interval.of(ExactVectors.dot(b, p), digits).over(scale);
    for (BigDecimal share : p) {
      deadline.check();
      sum = sum.minus(Interval.of(share, digits).over(scale).timesLog());
    }
    return Optional.of(sum);
  }

  /** It grows no faster than its fastest exponent. */
  @Override
  public Optional<BigDecimal> rate(BigDecimal[] d) {
    return Optional.of(ExactVectors.max(forms.times(d)));
  }
}
