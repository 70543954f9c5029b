package majorant.verify.engine.assertion;

import majorant.verify.engine.judge.Feasibility;
import majorant.verify.engine.judge.WorstError;
import majorant.verify.engine.real.Real;

/**
 * AssertJ's entry point for one try of a property. These assertions know tolerances, fail in words,
 * and note how much of its tolerance an accepted answer has used.
 */
public class Assertions {
  private double worstShare;

  public final NumberAssert assertThat(double actual) {
    return new NumberAssert(actual, this);
  }

  /** Rounds to a double that keeps the sign, however small the number is. */
  public final NumberAssert assertThat(Real actual) {
    double rounded = actual.toDouble();
    return assertThat(rounded == 0 ? actual.signum() * Double.MIN_VALUE : rounded);
  }

  public final VectorAssert assertThat(double[] actual) {
    return new VectorAssert(actual, this);
  }

  public final StatusAssert assertThatStatus(String actual) {
    return new StatusAssert(actual);
  }

  /** Asserts that no row of a system, such as Bx = c, is missed by more than its tolerance. */
  public final void assertEachRow(String system, Feasibility actual) {
    if (!(actual.share() <= 1)) {
      throw new WrongQuantity(actual.describe(system), system, Double.NaN);
    }
    measure(actual.share());
  }

  /** Asserts that an error in an answer to a model is no larger than an honest tolerance. */
  public final void assertTolerable(WorstError actual) {
    if (!actual.isTolerable()) {
      throw new WrongQuantity(actual.words().get(), actual.field(), Double.NaN, actual.clarity());
    }
    measure(actual.share());
  }

  final void measure(double share) {
    worstShare = share > worstShare ? share : worstShare;
  }

  /** Returns the greatest error of an accepted answer, as a share of its tolerance. */
  public final double worstShare() {
    return worstShare;
  }
}
