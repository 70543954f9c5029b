package majorant.internal;

import java.util.function.IntToDoubleFunction;

/** Arithmetic on arrays of doubles. No method changes its arguments. */
public final class Vectors {
  private Vectors() {}

  /** Returns (f(0), …, f(n − 1)). */
  public static double[] of(int n, IntToDoubleFunction f) {
    double[] result = new double[n];
    for (int i = 0; i < n; i++) {
      result[i] = f.applyAsDouble(i);
    }
    return result;
  }

  /** Returns f(0) + … + f(n − 1). */
  public static double sum(int n, IntToDoubleFunction f) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += f.applyAsDouble(i);
    }
    return sum;
  }

  public static double sum(double[] a) {
    double sum = 0;
    for (double value : a) {
      sum += value;
    }
    return sum;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns x + td. */
  public static double[] along(double[] x, double t, double[] d) {
    double[] result = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      result[i] = x[i] + t * d[i];
    }
    return result;
  }

  public static double min(double[] a) {
    double min = Double.POSITIVE_INFINITY;
    for (double value : a) {
      min = Math.min(min, value);
    }
    return min;
  }

  /** Returns ‖a‖∞, or NaN if an entry is NaN. */
  public static double maxAbs(double[] a) {
    double max = 0;
    for (double value : a) {
      max = Math.max(max, Math.abs(value));
    }
    return max;
  }
}
