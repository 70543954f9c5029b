package majorant.verify.engine.assertion;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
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
    return each(j -> entry(j).isWithin(ranges.get(j)));
  }

  public VectorAssert isPositive() {
    return each(j -> entry(j).isPositive());
  }

  /** Asserts that no entry is further below 0 than its slack. */
  public VectorAssert isNotNegative(double[] slack) {
    return each(j -> entry(j).isAtLeast("its bound", 0, slack[j]));
  }

  private VectorAssert each(IntConsumer assertion) {
    IntStream.range(0, actual.length).forEach(assertion);
    return this;
  }

  private NumberAssert entry(int j) {
    return owner.assertThat(actual[j]).as(descriptionText() + "[" + j + "]");
  }
}
