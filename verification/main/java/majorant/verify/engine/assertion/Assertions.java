package majorant.verify.engine.assertion;

import java.util.Set;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.judge.Feasibility;
import majorant.verify.engine.judge.WorstError;
import majorant.verify.engine.protocol.Client;
import majorant.verify.engine.protocol.Reply;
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

  /**
   * Asserts that a solver's status is one of those that are right, and tells an honest failure from
   * a false verdict.
   *
   * @param truth why, in words that follow "but", such as "the problem has an optimum"
   */
  public final void assertStatus(String actual, Set<String> right, String truth) {
    if (!right.contains(actual)) {
      String message =
          actual.startsWith(Client.NO_ANSWER)
              ? actual
              : kindOfWrong(actual) + "the status is '" + actual + "', but " + truth;
      throw new WrongQuantity(message, "status", Double.NaN, WorstError.CLEAR);
    }
  }

  private static String kindOfWrong(String status) {
    if (status.equals("optimal")) {
      return Counterexample.FALSE_OPTIMAL;
    }
    return Reply.VERDICTS.contains(status) ? Counterexample.FALSE_VERDICT : "honest failure: ";
  }

  /** Asserts that no row of a system, such as Bx = c, is missed by more than its tolerance. */
  public final void assertEachRow(String system, Feasibility actual) {
    if (!(actual.share() <= 1)) {
      throw new WrongQuantity(actual.describe(system), system, Double.NaN, WorstError.CLEAR);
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
