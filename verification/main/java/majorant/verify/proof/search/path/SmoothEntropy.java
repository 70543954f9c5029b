package majorant.verify.proof.search.path;

import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.internal.Vectors;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.term.ConvexEntropy;

/** The derivatives of an entropy. A variable that is fixed at 0 gets the slope 0. */
record SmoothEntropy(ConvexEntropy term, List<ExactRange> columns) implements SmoothTerm {
  @Override
  public Derivatives at(Site site) {
    ExactMatrix forms = term.forms();
    BigDecimal[] x = forms.times(site.x());
    BigDecimal[] slopes = ExactVectors.zeros(x.length);
    for (int k = 0; k < x.length; k++) {
      site.deadline().check();
      if (x[k].signum() != 0 || !columns.get(term.variable(k)).isPoint()) {
        slopes[k] =
            Interval.of(x[k].divide(term.priors()[k], site.mc()), site.digits())
                .log()
                .low()
                .add(ONE);
      }
    }
    return new Derivatives(
        slopes,
        ExactVectors.zeros(x.length),
        sum ->
            IntStream.range(0, x.length)
                .forEach(
                    k -> sum.add(forms.row(k), forms.row(k), () -> ONE.divide(x[k], site.mc()))),
        () -> Vectors.of(x.length, k -> 1));
  }
}
