package majorant.verify.engine.assertion;

import java.util.List;
import majorant.verify.engine.judge.AcceptedRange;
import org.assertj.core.api.AbstractAssert;

/** Assertions on each entry of a vector, which {@code as} names. */
public final class VectorAssert extends AbstractAssert<VectorAssert, double[]> {
  private final Assertions owner;

  VectorAssert(double[] actual, Assertions owner) {
    super(actual, VectorAssert.class);
    this.owner = owner;
  }

  /** Asserts that each entry is the oracle's, within its tolerance. */
  public VectorAssert isWithin(List<AcceptedRange> ranges) {
    for (int j = 0; j < actual.length; j++) {
      entry(j).isWithin(ranges.get(j));
    }
    return this;
  }

  public VectorAssert isPositive() {
    for (int j = 0; j < actual.length; j++) {
      entry(j).isPositive();
    }
    return this;
  }

  /** Asserts that no entry is further below 0 than its slack. */
  public VectorAssert isNotNegative(double[] slack) {
    for (int j = 0; j < actual.length; j++) {
      entry(j).isAtLeast("its bound", 0, slack[j]);
    }
    return this;
  }

  private NumberAssert entry(int j) {
    return owner.assertThat(actual[j]).as(descriptionText() + "[" + j + "]");
  }
}
