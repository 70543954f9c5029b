package majorant.verify.engine.assertion;

import java.util.Set;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.protocol.Client;
import majorant.verify.engine.protocol.Reply;
import org.assertj.core.api.AbstractAssert;

/** The assertion on a solver's status. It tells an honest failure from a false verdict. */
public final class StatusAssert extends AbstractAssert<StatusAssert, String> {
  StatusAssert(String actual) {
    super(actual, StatusAssert.class);
  }

  /**
   * Asserts that the status is one of those that are right.
   *
   * @param truth why, in words that follow "but", such as "the problem has an optimum"
   */
  public StatusAssert isOneOf(Set<String> right, String truth) {
    if (right.contains(actual)) {
      return this;
    }
    String message =
        actual.startsWith(Client.NO_ANSWER)
            ? actual
            : kind() + "the status is '" + actual + "', but " + truth;
    throw new WrongQuantity(message, "status", Double.NaN);
  }

  private String kind() {
    if (actual.equals("optimal")) {
      return Counterexample.FALSE_OPTIMAL;
    }
    return Reply.VERDICTS.contains(actual) ? Counterexample.FALSE_VERDICT : "honest failure: ";
  }
}
