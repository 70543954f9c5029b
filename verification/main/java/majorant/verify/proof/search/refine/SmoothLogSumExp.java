package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactVectors;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.kernel.ConvexLogSumExp;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.NoProofException;

/** The derivatives of a log-sum-exp: its softmax p, and the covariance of its forms under p. */
record SmoothLogSumExp(ConvexLogSumExp term) implements SmoothTerm {
  /** A dense Hessian in more variables than this would fill the memory with its decimals. */
  private static final int MOST_DENSE = 1500;

  /**
   * An exponent this much lower than the digits need leaves no trace, even times the largest
   * double.
   */
  private static final int FAINT = 2000;

  @Override
  public BigDecimal[] slopes(BigDecimal[] x, MathContext mc, Deadline deadline) {
    BigDecimal[] z = term.belowTop(x, BigDecimal.ONE);
    BigDecimal[] powers =
        ExactVectors.of(
            z.length,
            k -> {
              deadline.check();
              return z[k].doubleValue() < -3 * mc.getPrecision() - FAINT
                  ? BigDecimal.ZERO
                  : Interval.of(z[k], mc.getPrecision()).exp().low();
            });
    BigDecimal total = Arrays.stream(powers).reduce(BigDecimal.ZERO, (a, b) -> a.add(b, mc));
    return ExactVectors.of(z.length, k -> powers[k].divide(total, mc));
  }

  /** Adds CᵀPC − (Cᵀp)(Cᵀp)ᵀ, which is dense in the variables that C uses. */
  @Override
  public void addHessian(
      ExactBuilder sum,
      BigDecimal[] x,
      BigDecimal[] slopes,
      BitSet held,
      MathContext mc,
      Deadline deadline) {
    ExactMatrix a = term.forms();
    BigDecimal[] p = ExactVectors.toPlaces(slopes, mc.getPrecision());
    int[] used =
        a.entries().stream()
            .mapToInt(RowEntry::column)
            .filter(j -> !held.get(j))
            .distinct()
            .sorted()
            .toArray();
    if (used.length > MOST_DENSE) {
      throw new NoProofException("the problem is too large for high precision", true);
    }
    int[] place = new int[x.length];
    BigDecimal[][] moments = new BigDecimal[used.length][];
    for (int s = 0; s < used.length; s++) {
      place[used[s]] = s;
      moments[s] = ExactVectors.zeros(s + 1);
    }
    for (int k = 0; k < p.length; k++) {
      List<RowEntry> row = a.row(k).stream().filter(e -> !held.get(e.column())).toList();
      for (int s = 0; s < row.size(); s++) {
        deadline.check();
        BigDecimal weighted = p[k].multiply(row.get(s).value());
        BigDecimal[] sums = moments[place[row.get(s).column()]];
        for (RowEntry other : row.subList(0, s + 1)) {
          int t = place[other.column()];
          sums[t] = sums[t].add(weighted.multiply(other.value()));
        }
      }
    }
    BigDecimal[] mean = a.transposeTimes(p);
    for (int s = 0; s < used.length; s++) {
      deadline.check();
      for (int t = 0; t <= s; t++) {
        BigDecimal entry = moments[s][t].subtract(mean[used[s]].multiply(mean[used[t]]));
        sum.add(used[s], used[t], entry);
        sum.add(used[t], used[s], t < s ? entry : BigDecimal.ZERO);
      }
    }
  }

  /** Lets no exponent overtake the top by much. */
  @Override
  public BigDecimal stepSize(BigDecimal[] x, BigDecimal[] dx) {
    BigDecimal[] z = term.belowTop(x, BigDecimal.ONE);
    BigDecimal[] rise = term.forms().times(dx);
    int top = Arrays.asList(z).indexOf(ExactVectors.max(z));
    BigDecimal t = BigDecimal.ONE;
    for (int k = 0; k < z.length; k++) {
      BigDecimal gain = rise[k].subtract(rise[top]);
      if (gain.signum() > 0) {
        t = t.min(BigDecimal.ONE.subtract(z[k]).divide(gain, MathContext.DECIMAL128));
      }
    }
    return t;
  }

  @Override
  public boolean hasShares() {
    return true;
  }
}
