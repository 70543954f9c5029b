package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactVectors;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.kernel.ConvexEntropy;
import majorant.verify.proof.kernel.Deadline;

/** The derivatives of an entropy. Those at 0, where it has none, are taken as 0. */
record SmoothEntropy(ConvexEntropy term) implements SmoothTerm {
  @Override
  public BigDecimal[] slopes(BigDecimal[] x, MathContext mc, Deadline deadline) {
    return ExactVectors.of(
        term.priors().length,
        k -> {
          deadline.check();
          BigDecimal ratio = x[term.variable(k)].divide(term.priors()[k], mc);
          return ratio.signum() == 0
              ? BigDecimal.ZERO
              : Interval.of(ratio, mc.getPrecision()).log().low().add(BigDecimal.ONE);
        });
  }

  @Override
  public void addHessian(
      ExactBuilder sum,
      BigDecimal[] x,
      BigDecimal[] slopes,
      BitSet held,
      MathContext mc,
      Deadline deadline) {
    IntStream.range(0, slopes.length)
        .map(term::variable)
        .filter(j -> !held.get(j))
        .forEach(j -> sum.add(j, j, BigDecimal.ONE.divide(x[j], mc)));
  }

  @Override
  public boolean hasShares() {
    return false;
  }
}
