package majorant.verify.proof.search.path;

import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.math.MathContext;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.internal.Vectors;
import majorant.verify.proof.algebra.Monomial;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.search.refine.ActiveSetEquations;
import majorant.verify.proof.term.ConvexNorm;

/**
 * The derivatives of a norm √P, with its kink rounded off as the barrier of a cone would: the
 * slopes are wₖuₖ/(μ + ρ), where ρ = √(μ² + P). Far along a move of the forms, they are that
 * move's.
 */
record SmoothNorm(ConvexNorm term, BigDecimal[] move) implements SmoothTerm {
  @Override
  public boolean hasKink() {
    return Monomial.sign(term.rest()) == 0;
  }

  @Override
  public Derivatives at(Site site) {
    MathContext mc = site.mc();
    BigDecimal[] w =
        ExactVectors.of(move.length, k -> Interval.of(term.weights().get(k), site.digits()).low());
    BigDecimal speed = term.squares(Fractions.of(move), 1, site.digits()).sqrt().high();
    if (speed.signum() > 0) {
      return Derivatives.flat(
          ExactVectors.of(w.length, k -> w[k].multiply(move[k]).divide(speed, mc)),
          ActiveSetEquations.LEAST_ROOM);
    }
    BigDecimal[] u = ExactVectors.plus(term.forms().times(site.x()), term.b());
    BigDecimal rho =
        term.squares(Fractions.of(u), 1, site.digits())
            .plus(Interval.of(term.rest(), site.digits()))
            .plus(site.mu().pow(2))
            .sqrt()
            .low();
    BigDecimal t = rho.add(site.mu(), mc);
    BigDecimal[] s = ExactVectors.of(u.length, k -> w[k].multiply(u[k]).divide(t, mc));
    return new Derivatives(
        s,
        ExactVectors.of(s.length, k -> s[k].negate().divide(rho, mc)),
        sum ->
            sum.addCovariance(
                term.forms(), ExactVectors.of(w.length, k -> w[k].divide(t, mc)), s, rho),
        () -> {
          double spare =
              ONE.subtract(term.squares(Fractions.of(s), -1, site.digits()).high()).doubleValue();
          return Vectors.of(
              s.length,
              k -> Math.max(spare * Math.sqrt(w[k].doubleValue()), ActiveSetEquations.LEAST_ROOM));
        });
  }
}
