package majorant.verify.proof.search.path;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.internal.Vectors;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.search.refine.ActiveSetEquations;
import majorant.verify.proof.term.ConvexLogSumExp;

/**
 * The derivatives of a log-sum-exp: its softmax, and the covariance of its forms under that. Far
 * along a move of the forms, only the exponents that rise the fastest are left.
 */
record SmoothLogSumExp(ConvexLogSumExp term, BigDecimal[] move) implements SmoothTerm {
  /**
   * An exponent this much lower than the digits need leaves no trace, even times the largest
   * double.
   */
  private static final int FAINT = 1000;

  @Override
  public Derivatives at(Site site) {
    MathContext mc = site.mc();
    BigDecimal fastest = ExactVectors.max(move);
    int[] left =
        IntStream.range(0, move.length).filter(k -> move[k].compareTo(fastest) == 0).toArray();
    List<Interval> z =
        term.exponents(Fractions.of(site.x()), site.digits(), site.deadline()::check);
    BigDecimal top =
        Arrays.stream(left).mapToObj(k -> z.get(k).low()).reduce(BigDecimal::max).orElseThrow();
    BigDecimal[] powers = ExactVectors.zeros(move.length);
    for (int k : left) {
      site.deadline().check();
      BigDecimal exponent = z.get(k).low().subtract(top);
      powers[k] =
          exponent.doubleValue() < -3 * site.digits() - FAINT
              ? ZERO
              : Interval.of(exponent, site.digits()).exp().low();
    }
    BigDecimal total = Interval.of(term.total(), site.digits()).low();
    BigDecimal unit = total.divide(Arrays.stream(powers).reduce(ZERO, (a, b) -> a.add(b, mc)), mc);
    BigDecimal[] s = ExactVectors.of(move.length, k -> powers[k].multiply(unit, mc));
    BigDecimal[] d = ExactVectors.of(s.length, k -> s[k].divide(term.divisor(), mc));
    return new Derivatives(
        s,
        ExactVectors.zeros(s.length),
        left.length == 1
            ? sum -> {}
            : sum -> sum.addCovariance(term.forms(), d, s, total.multiply(term.divisor())),
        () ->
            Vectors.of(
                s.length,
                k ->
                    move[k].compareTo(fastest) == 0
                        ? Math.max(s[k].doubleValue(), ActiveSetEquations.LEAST_ROOM)
                        : 0));
  }
}
