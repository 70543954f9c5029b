package majorant.verify.method.hunt.loss;

import java.util.List;
import java.util.Optional;
import majorant.internal.Vectors;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.real.Real;
import majorant.verify.method.hunt.loss.FieldTruth.Span;
import majorant.verify.method.judge.RequestedLine;
import majorant.verify.method.oracle.Ray;
import majorant.verify.method.oracle.Series;

/** The truth about θ to θ₃. Each term may be off by a tolerated change in its own arguments. */
public final class ThetaTruth {
  /** With ρ nearer to 0 than this share of its terms, its own tolerance would decide little. */
  private static final double LEAST_RHO = 1e-9;

  private ThetaTruth() {}

  /** Returns nothing unless ρ &gt; 0 and t is inside θ's domain, also after rounding. */
  public static Optional<Truth> of(Request request) {
    RequestedLine line = RequestedLine.of(request);
    double t = request.number("t");
    double rhoShare = RequestedLine.rhoShare(line.r());
    int n = line.y().length;
    double[] u = Vectors.of(n, i -> t * line.y()[i]);
    if (!(rhoShare > LEAST_RHO && Vectors.min(u) > 0x1p-50 - 1)) {
      return Optional.empty();
    }
    Ray ray = line.ray();
    double rho = ray.rho().toDouble();
    double objective = Loss.EPSILON / rhoShare * t * line.objectiveScale(t) / rho;
    double weighted = Vectors.sum(n, i -> line.r()[i] / rho / rhoShare * log(u[i], u[i]));
    double plain = Vectors.sum(n, i -> log(u[i], u[i]));
    Series series = Series.of(u);
    double mean = Vectors.sum(n, i -> Math.abs(u[i])) / n;
    double norm = Math.sqrt(Vectors.dot(u, u));
    double two =
        (n - 1) * log(series.maxLower().toDouble(), mean + norm / n)
            + log(series.minLower().toDouble(), mean + norm);
    double one = Loss.EPSILON * (norm + n * mean) + log(-norm, norm);
    Ray.ExactThetas exact = ray.thetas(Real.of(t));
    List<FieldTruth> fields =
        List.of(
            field("theta", exact.theta(), objective + weighted),
            field("theta1", exact.theta1(), objective + plain),
            field("theta2", exact.theta2(), objective + two),
            field("theta3", exact.theta3(), objective + one));
    return Optional.of(new ReplyTruth(fields, true));
  }

  /** Returns how far ln(1 + u) moves when u, a sum of terms of the given size, does. */
  private static double log(double u, double size) {
    double share = 2 * Loss.EPSILON * Math.abs(size / (1 + u));
    return share < 1
        ? share + (u > -1 ? Loss.EPSILON * Math.abs(Math.log1p(u)) : 0)
        : Double.POSITIVE_INFINITY;
  }

  private static FieldTruth field(String name, Real exact, double radius) {
    double value = exact.toDouble();
    return new FieldTruth(name, value, () -> Span.around(value, radius));
  }
}
