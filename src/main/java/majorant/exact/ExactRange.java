package majorant.exact;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.model.Range;
import org.jspecify.annotations.Nullable;

/** The values that a variable or a row may take. An end that is null is infinite. */
public record ExactRange(@Nullable BigDecimal lower, @Nullable BigDecimal upper) {
  public static final ExactRange ZERO = new ExactRange(BigDecimal.ZERO, BigDecimal.ZERO);
  public static final ExactRange FREE = new ExactRange(null, null);
  public static final ExactRange NON_NEGATIVE = new ExactRange(BigDecimal.ZERO, null);

  /** Returns the shortest decimals of a range in doubles. */
  public static ExactRange of(Range range) {
    return new ExactRange(
        Double.isInfinite(range.lower()) ? null : ExactVectors.shortest(range.lower()),
        Double.isInfinite(range.upper()) ? null : ExactVectors.shortest(range.upper()));
  }

  /** Returns ranges in doubles, each with the name of its index. */
  public static List<Range> rounded(List<ExactRange> ranges, IntFunction<String> name) {
    return IntStream.range(0, ranges.size())
        .mapToObj(k -> ranges.get(k).rounded(name.apply(k)))
        .toList();
  }

  private Range rounded(String name) {
    return new Range(
        name,
        lower == null ? Double.NEGATIVE_INFINITY : ExactVectors.rounded(lower),
        upper == null ? Double.POSITIVE_INFINITY : ExactVectors.rounded(upper));
  }

  public boolean isFree() {
    return lower == null && upper == null;
  }

  /** Returns whether there are two ends, and they differ. */
  public boolean isRanged() {
    return lower != null && upper != null && !isPoint();
  }

  public boolean isEmpty() {
    return lower != null && upper != null && lower.compareTo(upper) > 0;
  }

  /** Returns the ends that are finite. */
  public Stream<BigDecimal> ends() {
    return Stream.of(lower, upper).filter(Objects::nonNull);
  }

  public ExactRange nonNegativePart() {
    return lower == null || lower.signum() < 0 ? new ExactRange(BigDecimal.ZERO, upper) : this;
  }

  /** Moves each end inward by a margin, or by a quarter of the width if that is less. */
  public ExactRange narrowed(BigDecimal margin) {
    BigDecimal step =
        lower == null || upper == null
            ? margin
            : margin.min(upper.subtract(lower).multiply(new BigDecimal("0.25")));
    return new ExactRange(
        lower == null ? null : lower.add(step), upper == null ? null : upper.subtract(step));
  }

  /** Returns the directions in which a value can move for ever. */
  public ExactRange directions() {
    return map(end -> BigDecimal.ZERO);
  }

  /** Returns the slopes for which slope·x has a least value. */
  public ExactRange slopes() {
    return new ExactRange(
        upper == null ? BigDecimal.ZERO : null, lower == null ? BigDecimal.ZERO : null);
  }

  public boolean isPoint() {
    return lower != null && upper != null && lower.compareTo(upper) == 0;
  }

  /** Returns the end at which slope·x is least. */
  public @Nullable BigDecimal lowestFor(BigDecimal slope) {
    return slope.signum() > 0 ? lower : upper;
  }

  /** Returns the value in this range that is nearest to x. */
  public BigDecimal nearest(BigDecimal x) {
    return Objects.requireNonNullElse(exceededBy(x, BigDecimal.ONE), x);
  }

  /** Returns the end that x/scale lies beyond, or null if it lies inside. */
  public @Nullable BigDecimal exceededBy(BigDecimal x, BigDecimal scale) {
    // To compare two long decimals, the JDK counts their digits, which costs more than subtracting.
    if (lower != null && x.subtract(lower.multiply(scale)).signum() < 0) {
      return lower;
    }
    return upper != null && x.subtract(upper.multiply(scale)).signum() > 0 ? upper : null;
  }

  /** Returns the distance from x to the nearer end, or {@code otherwise} if that is less. */
  public BigDecimal room(BigDecimal x, BigDecimal otherwise) {
    BigDecimal room = lower == null ? otherwise : otherwise.min(x.subtract(lower));
    return upper == null ? room : room.min(upper.subtract(x));
  }

  /** Returns the range with each finite end changed. */
  public ExactRange map(UnaryOperator<BigDecimal> change) {
    return new ExactRange(
        lower == null ? null : change.apply(lower), upper == null ? null : change.apply(upper));
  }
}
