package majorant.verify.engine.check;

import majorant.verify.engine.judge.Feasibility;
import org.assertj.core.api.AbstractAssert;

/** The assertion on a system of rows, such as Bx = c, which {@code as} names. */
public final class FeasibilityAssert extends AbstractAssert<FeasibilityAssert, Feasibility> {
  FeasibilityAssert(Feasibility actual) {
    super(actual, FeasibilityAssert.class);
  }

  /** Asserts that no row is missed by more than its tolerance. */
  public FeasibilityAssert holdsInEachRow() {
    if (!(actual.share() <= 1)) {
      throw new WrongQuantity(actual.describe(descriptionText()), descriptionText(), Double.NaN);
    }
    Attempt.current().measure(actual.share());
    return this;
  }
}
