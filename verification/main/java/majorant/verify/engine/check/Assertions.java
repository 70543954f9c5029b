package majorant.verify.engine.check;

import majorant.verify.engine.judge.Feasibility;
import majorant.verify.engine.judge.WorstError;
import majorant.verify.engine.real.Real;

/**
 * AssertJ's entry point for the properties. These assertions know tolerances, and fail in words.
 */
public final class Assertions {
  private Assertions() {}

  public static NumberAssert assertThat(double actual) {
    return new NumberAssert(actual);
  }

  /** Rounds to a double that keeps the sign, however small the number is. */
  public static NumberAssert assertThat(Real actual) {
    double rounded = actual.toDouble();
    return new NumberAssert(rounded == 0 ? actual.signum() * Double.MIN_VALUE : rounded);
  }

  public static VectorAssert assertThat(double[] actual) {
    return new VectorAssert(actual);
  }

  public static FeasibilityAssert assertThat(Feasibility actual) {
    return new FeasibilityAssert(actual);
  }

  public static WorstErrorAssert assertThat(WorstError actual) {
    return new WorstErrorAssert(actual);
  }

  public static StatusAssert assertThatStatus(String actual) {
    return new StatusAssert(actual);
  }
}
