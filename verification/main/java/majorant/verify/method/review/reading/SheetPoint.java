package majorant.verify.method.review.reading;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import majorant.exact.ExactVectors;
import majorant.internal.Vectors;
import majorant.verify.engine.real.Real;
import majorant.verify.method.hunt.space.SearchPoint;

/**
 * An input of a sheet, in exact decimals. Most are the shortest decimals of their doubles, so only
 * the others are kept. No method changes a point.
 */
public final class SheetPoint {
  private final SearchPoint rounded;
  private final Map<Integer, LongDecimal> longer;

  /**
   * A decimal that no double spells.
   *
   * @param approximate whether it stands for a root of an equation, which it gives to all but its
   *     last digits
   */
  private record LongDecimal(BigDecimal value, boolean approximate) {}

  private SheetPoint(SearchPoint rounded, Map<Integer, LongDecimal> longer) {
    this.rounded = rounded;
    this.longer = longer;
  }

  public static SheetPoint of(SearchPoint doubles) {
    return new SheetPoint(doubles, Map.of());
  }

  /** Returns the nearest doubles. */
  public SearchPoint rounded() {
    return rounded;
  }

  public int n() {
    return rounded.n();
  }

  /** Returns the count of numbers. */
  public int size() {
    return rounded.values().length;
  }

  public double get(int index) {
    return rounded.get(index);
  }

  public BigDecimal decimal(int index) {
    LongDecimal exact = longer.get(index);
    if (exact != null) {
      return exact.value;
    }
    double value = get(index);
    return value == (int) value ? BigDecimal.valueOf((int) value) : ExactVectors.shortest(value);
  }

  /** Returns the indices of the scalar or the vector that has this one. */
  public int[] partOf(int index) {
    int scalars = rounded.scalars();
    int[] part = new int[index < scalars ? 1 : n()];
    int first = index < scalars ? index : index - (index - scalars) % n();
    Arrays.setAll(part, i -> first + i);
    return part;
  }

  /** Returns the indices of that part which hold the same double. */
  public int[] tiesOf(int index) {
    return Arrays.stream(partOf(index)).filter(i -> get(i) == get(index)).toArray();
  }

  public boolean isFinite() {
    return Double.isFinite(Vectors.sum(size(), i -> 0 * get(i)));
  }

  public boolean isApproximate(int index) {
    LongDecimal exact = longer.get(index);
    return exact != null && exact.approximate;
  }

  /** Returns whether every number is just the decimal that it shows. */
  public boolean isExact() {
    return approximations() == 0;
  }

  public int approximations() {
    return longer.isEmpty()
        ? 0
        : (int) longer.values().stream().filter(LongDecimal::approximate).count();
  }

  /** Returns the point with these doubles. Where one is unchanged, so is the decimal. */
  public SheetPoint with(double[] values) {
    if (longer.isEmpty()) {
      return of(rounded.with(values));
    }
    Map<Integer, LongDecimal> kept = new HashMap<>();
    longer.forEach(
        (i, exact) -> {
          if (values[i] == get(i)) {
            kept.put(i, new LongDecimal(exact.value, false));
          }
        });
    return new SheetPoint(rounded.with(values), kept);
  }

  /** Returns the point with one decimal at these indices. */
  public SheetPoint with(BigDecimal value, int... indices) {
    return with(new LongDecimal(value.stripTrailingZeros(), false), indices);
  }

  /** Returns the point with other decimals at these indices. */
  public SheetPoint with(List<BigDecimal> values, int[] indices) {
    SheetPoint point = this;
    for (int k = 0; k < indices.length; k++) {
      point =
          values.get(k).compareTo(decimal(indices[k])) == 0
              ? point
              : point.with(values.get(k), indices[k]);
    }
    return point;
  }

  public List<BigDecimal> decimals(int[] indices) {
    return Arrays.stream(indices).mapToObj(this::decimal).toList();
  }

  /** Returns the first index of each number and of each vector. */
  public int[] partStarts() {
    int scalars = rounded.scalars();
    return IntStream.range(0, rounded.parts())
        .map(part -> part < scalars ? part : scalars + (part - scalars) * n())
        .toArray();
  }

  /** Returns the point with a root of an equation that no short decimal solves. */
  public SheetPoint withApproximate(BigDecimal root, int index) {
    return with(new LongDecimal(root, true), index);
  }

  private SheetPoint with(LongDecimal exact, int... indices) {
    double near = Real.of(exact.value).toDouble();
    boolean spelt =
        !exact.approximate
            && Double.isFinite(near)
            && exact.value.precision() <= 17
            && ExactVectors.shortest(near).compareTo(exact.value) == 0;
    double[] values = rounded.values().clone();
    Map<Integer, LongDecimal> kept = new HashMap<>(longer);
    for (int index : indices) {
      values[index] = near;
      kept.compute(index, (i, old) -> spelt ? null : exact);
    }
    return new SheetPoint(rounded.with(values), kept);
  }

  /** Returns the numbers that the doubles stand for. */
  public SheetPoint inBinary() {
    Map<Integer, LongDecimal> exact = new HashMap<>();
    for (int i = 0; i < size(); i++) {
      exact.put(i, new LongDecimal(Real.of(get(i)).toBigDecimal(), false));
    }
    return new SheetPoint(rounded, exact);
  }

  /** Applies a change that only drops, repeats or reorders entries. */
  public SheetPoint rearranged(UnaryOperator<SearchPoint> change) {
    SearchPoint origins = change.apply(rounded.with(Vectors.of(size(), i -> i)));
    Map<Integer, LongDecimal> kept = new HashMap<>();
    for (int i = 0; i < origins.values().length && !longer.isEmpty(); i++) {
      LongDecimal exact = longer.get((int) origins.get(i));
      if (exact != null) {
        kept.put(i, new LongDecimal(exact.value, false));
      }
    }
    return new SheetPoint(change.apply(rounded), kept);
  }

  /** Returns a number that other points hardly ever have. */
  public long fingerprint() {
    long hash = n();
    for (int i = 0; i < size(); i++) {
      hash = Long.rotateLeft(hash, 29) * 0x9E3779B97F4A7C15L + Double.hashCode(get(i) + 0.0);
    }
    return hash + longer.hashCode();
  }
}
