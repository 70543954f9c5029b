package majorant.verify.engine.real;

import java.util.Arrays;
import java.util.function.IntFunction;
import majorant.problem.Matrix;

/** Vectors of {@link Real}. No method changes its arguments. */
public final class Reals {
  private Reals() {}

  public static Real[] of(double... values) {
    return of(values.length, i -> Real.of(values[i]));
  }

  /** Returns (f(0), …, f(n − 1)). */
  public static Real[] of(int n, IntFunction<Real> f) {
    Real[] result = new Real[n];
    Arrays.setAll(result, f);
    return result;
  }

  public static double[] toDoubles(Real[] values) {
    return Arrays.stream(values).mapToDouble(Real::toDouble).toArray();
  }

  /** Returns f(0) + … + f(n − 1). */
  public static Real sum(int n, IntFunction<Real> f) {
    Real sum = Real.ZERO;
    for (int i = 0; i < n; i++) {
      sum = sum.plus(f.apply(i));
    }
    return sum;
  }

  public static Real sum(Real[] a) {
    return sum(a.length, i -> a[i]);
  }

  public static Real dot(Real[] a, Real[] b) {
    return sum(a.length, i -> a[i].times(b[i]));
  }

  public static Real min(Real[] a) {
    return Arrays.stream(a).reduce(Real.INFINITY, Real::min);
  }

  public static Real max(Real[] a) {
    return Arrays.stream(a).reduce(Real.MINUS_INFINITY, Real::max);
  }

  /** Returns ‖a‖∞. */
  public static Real maxAbs(Real[] a) {
    return Arrays.stream(a).map(Real::abs).reduce(Real.ZERO, Real::max);
  }

  /** Returns x + td. */
  public static Real[] along(Real[] x, Real t, Real[] d) {
    return of(x.length, i -> x[i].plus(t.times(d[i])));
  }

  public static Real[] plus(Real[] a, Real[] b) {
    return of(a.length, i -> a[i].plus(b[i]));
  }

  public static Real[] minus(Real[] a, Real[] b) {
    return of(a.length, i -> a[i].minus(b[i]));
  }

  /** Returns the quotients aᵢ/bᵢ, as many as b has entries. */
  public static Real[] over(Real[] a, Real[] b) {
    return of(b.length, i -> a[i].over(b[i]));
  }

  public static Real[] times(Matrix a, Real[] x) {
    ProductSums sums = new ProductSums(a.rows(), x);
    a.forEach(sums::add);
    return sums.values();
  }

  public static Real[] transposeTimes(Matrix a, Real[] u) {
    ProductSums sums = new ProductSums(a.columns(), u);
    a.forEach((i, j, v) -> sums.add(j, i, v));
    return sums.values();
  }
}
