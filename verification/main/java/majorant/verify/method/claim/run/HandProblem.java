package majorant.verify.method.claim.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.shrink.SimplerNumbers;

/**
 * A point that can be checked by hand: g = qᵀx + ½·curvature·‖x‖² at x = (1, …, 1), under the one
 * constraint with the row (1, …, 1, last).
 */
public record HandProblem(double[] q, double curvature, double[] r, double last, double share)
    implements BarrierPoint {

  /** Returns g = slope·x₂ on x₁ + x₂ = 2, with t halfway into its domain. */
  public static HandProblem of(double slope, double r1, double r2) {
    return new HandProblem(new double[] {0, slope}, 0, new double[] {r1, r2}, 1, 0.5);
  }

  @Override
  public Site site() {
    double[] x = Vectors.filled(q.length, 1);
    double[] row = x.clone();
    row[row.length - 1] = last;
    Matrix hessian = Matrix.diagonal(map(x, one -> curvature));
    Objective g = curvature == 0 ? Linear.of(q) : Quadratic.of(hessian, q, 0);
    return new Site(Problem.of(g, Matrix.of(row), new double[] {q.length - 1 + last}, x), x, r);
  }

  @Override
  public Random dice() {
    return new Random(Arrays.hashCode(q) * 31L + Arrays.hashCode(r));
  }

  /** Returns whether A4 holds and x is clearly not the centre, where r − ∇g is parallel to B. */
  boolean isValid() {
    int n = q.length;
    if (n < 2 || Arrays.stream(r).anyMatch(v -> v <= 0)) {
      return false;
    }
    double multiplier = r[0] - q[0] - curvature;
    double[] slack =
        Vectors.of(n, i -> r[i] - q[i] - curvature - multiplier * (i < n - 1 ? 1 : last));
    return (last > 0 || Vectors.min(q) > 0) && Vectors.maxAbs(slack) > 1e-6;
  }

  /** Returns problems with fewer variables or plainer numbers; they need not be valid. */
  Stream<HandProblem> simpler() {
    List<HandProblem> all = new ArrayList<>();
    double least = Arrays.stream(q).min().orElseThrow();
    for (int i = 0; i < q.length; i++) {
      int at = i;
      all.add(with(without(q, i), curvature, without(r, i)));
      SimplerNumbers.of(q[i]).forEach(v -> all.add(with(changed(q, at, v), curvature, r)));
      SimplerNumbers.of(r[i]).forEach(v -> all.add(with(q, curvature, changed(r, at, v))));
    }
    // Dividing g and r by one number changes no direction, and neither does adding a row of B.
    for (double unit : new double[] {r[0], r[1], r[0] / 2, r[1] / 2, r[0] / 10, 0.1, 10}) {
      for (int digits = 1; digits <= 3; digits++) {
        int kept = digits;
        DoubleUnaryOperator scale = v -> ShortDecimals.round(v / unit, kept);
        all.add(with(map(q, scale), scale.applyAsDouble(curvature), map(r, scale)));
      }
    }
    all.add(with(map(q, v -> ShortDecimals.round(v - least, 3)), curvature, r));
    SimplerNumbers.of(r[0]).forEach(v -> all.add(with(q, curvature, map(r, old -> v))));
    SimplerNumbers.of(curvature).forEach(v -> all.add(with(q, v, r)));
    DoubleStream.of(1, -1, -2).forEach(v -> all.add(new HandProblem(q, curvature, r, v, share)));
    all.add(new HandProblem(q, curvature, r, last, 0.5));
    return all.stream();
  }

  private HandProblem with(double[] costs, double bend, double[] weights) {
    return new HandProblem(costs, bend, weights, last, share);
  }

  /** Returns how long the numbers are to read. */
  long length() {
    long length = share == 0.5 ? 0 : 1;
    for (double[] values : List.of(q, r, new double[] {curvature, curvature, last})) {
      for (double value : values) {
        BigDecimal v = BigDecimal.valueOf(value).stripTrailingZeros();
        length +=
            10L * v.toPlainString().length() + Math.min(9, v.unscaledValue().abs().longValue());
      }
    }
    return length;
  }

  private static double[] map(double[] values, DoubleUnaryOperator change) {
    return Arrays.stream(values).map(change).toArray();
  }

  private static double[] changed(double[] values, int at, double value) {
    return Vectors.of(values.length, i -> i == at ? value : values[i]);
  }

  private static double[] without(double[] values, int at) {
    return Vectors.of(values.length - 1, i -> values[i < at ? i : i + 1]);
  }
}
