package majorant.internal;

import java.util.function.DoublePredicate;

/** Checks of arguments. Each message starts with the name of the field at fault. */
public final class Require {
  private Require() {}

  /** Returns a copy of {@code values}, which must all be finite. */
  public static double[] finite(String name, double[] values) {
    return Double.isFinite(Vectors.maxAbs(values))
        ? values.clone()
        : each(name, values, Double::isFinite, "a finite number");
  }

  /** Checks that the entry in row i and column j of a matrix is finite. */
  public static void finite(String name, int i, int j, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          name + "[" + i + "][" + j + "] is " + value + ", but must be a finite number");
    }
  }

  /** Returns a copy of {@code values}, which must all be finite and positive. */
  public static double[] positive(String name, double[] values) {
    return Vectors.min(values) > 0 && Double.isFinite(Vectors.maxAbs(values))
        ? values.clone()
        : each(name, values, v -> v > 0 && Double.isFinite(v), "positive and finite");
  }

  /** Returns a copy of {@code values}, which must all pass {@code test}. */
  public static double[] each(String name, double[] values, DoublePredicate test, String wanted) {
    for (int i = 0; i < values.length; i++) {
      if (!test.test(values[i])) {
        throw new IllegalArgumentException(
            name + "[" + i + "] is " + values[i] + ", but must be " + wanted);
      }
    }
    return values.clone();
  }

  /** Checks that {@code name} has the size that {@code source} calls for. */
  public static void size(String name, int actual, String unit, int wanted, String source) {
    if (actual != wanted) {
      throw new IllegalArgumentException(
          name + " has " + actual + " " + unit + ", but needs " + wanted + " to match " + source);
    }
  }
}
