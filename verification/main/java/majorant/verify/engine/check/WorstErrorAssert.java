package majorant.verify.engine.check;

import majorant.verify.engine.judge.WorstError;
import org.assertj.core.api.AbstractAssert;

/** The assertion on one field of an answer to a model. */
public final class WorstErrorAssert extends AbstractAssert<WorstErrorAssert, WorstError> {
  WorstErrorAssert(WorstError actual) {
    super(actual, WorstErrorAssert.class);
  }

  /** Asserts that the error is nowhere larger than an honest tolerance. */
  public WorstErrorAssert isTolerable() {
    if (!actual.isTolerable()) {
      throw new WrongQuantity(actual.words().get(), actual.field(), Double.NaN, actual.clarity());
    }
    Attempt.current().measure(actual.share());
    return this;
  }
}
