package majorant.verify.proof.term;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactEntropy;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.exact.Interval;

/** The term Σ xⱼ ln(xⱼ/aⱼ). Form k is its variable k, whose prior is {@code priors[k]}. */
public record ConvexEntropy(ExactMatrix forms, BigDecimal[] priors) implements ConvexTerm {

  public static ConvexEntropy of(ExactEntropy entropy) {
    List<List<RowEntry>> rows =
        Arrays.stream(entropy.variables()).mapToObj(j -> List.of(new RowEntry(j, ONE))).toList();
    return new ConvexEntropy(ExactMatrix.ofRows(rows, entropy.a().length), entropy.priors());
  }

  public int variable(int k) {
    return forms.row(k).get(0).column();
  }

  @Override
  public <T> T accept(Visitor<T> visitor) {
    return visitor.entropy(this);
  }

  @Override
  public Interval value(Fractions x, int digits, Runnable watch) {
    Interval sum = Interval.of(ZERO, digits);
    for (int k = 0; k < priors.length; k++) {
      watch.run();
      sum = sum.plus(summand(k, Interval.of(x, variable(k), digits)));
    }
    return sum;
  }

  private Interval summand(int k, Interval x) {
    return x.over(priors[k]).timesLog().times(priors[k]);
  }

  @Override
  public Optional<Support> support(
      Fractions s, Cuts cuts, List<ExactRange> columns, int digits, Runnable watch) {
    Interval sum = Interval.of(ZERO, digits);
    for (int k = 0; k < priors.length; k++) {
      watch.run();
      sum = sum.plus(least(k, Interval.of(s, k, digits), columns.get(variable(k))));
    }
    return Optional.of(new Support(sum, true));
  }

  /**
   * x ln(x/a) − sx is convex, and least at x = a·exp(s − 1), with the value −x. If that is beyond
   * an end of the range, the least is at that end.
   */
  private Interval least(int k, Interval s, ExactRange range) {
    Interval best = s.plus(ONE.negate()).exp().times(priors[k]);
    BigDecimal end;
    if (range.upper() != null && best.low().compareTo(range.upper()) >= 0) {
      end = range.upper();
    } else if (range.lower() != null && best.high().compareTo(range.lower()) <= 0) {
      end = range.lower();
    } else {
      return best.negate();
    }
    return summand(k, Interval.of(end, s.digits())).minus(s.times(end));
  }

  /** An entropy outgrows any slope, so d must leave its variables alone. */
  @Override
  public Optional<Rate> rate(BigDecimal[] d) {
    return Optional.of(Rate.LEVEL)
        .filter(level -> ExactVectors.maxAbs(forms.times(d)).signum() == 0);
  }
}
