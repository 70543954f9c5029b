package majorant.verify.proof.search.path;

import java.math.BigDecimal;
import java.math.MathContext;
import majorant.verify.proof.kernel.Deadline;

/**
 * Where derivatives are taken.
 *
 * @param x the point
 * @param mu the barrier's weight, by which a term may also be smoothed and tilted
 * @param mc the digits to work with
 */
public record Site(BigDecimal[] x, BigDecimal mu, MathContext mc, Deadline deadline) {
  int digits() {
    return mc.getPrecision();
  }

  Site at(BigDecimal[] other) {
    return new Site(other, mu, mc, deadline);
  }
}
