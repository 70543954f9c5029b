package majorant.verify.method.claim;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.report.Axis;
import majorant.verify.engine.report.Plot;
import majorant.verify.method.claim.run.Comparer;
import majorant.verify.method.claim.run.HandProblem;
import majorant.verify.method.oracle.Radau;
import majorant.verify.method.oracle.Ray.ExactThetas;

/** θ and its majorants along the Newton direction of two small problems, from the oracle. */
public final class ThetaPlots {
  private static final int SAMPLES = 160;
  private static final int FILE_WIDTH = 820;

  private ThetaPlots() {}

  static List<Plot> all() {
    return List.of(crossing(), uniform());
  }

  /** Returns the plot in which θ crosses above θ₁, as an SVG file. */
  public static String svg() {
    return crossing().svg(FILE_WIDTH, "theta");
  }

  private static Plot crossing() {
    return plot(
        new HandProblem(new double[] {0, 1, 6}, 0, new double[] {1, 3, 4}, 1, 0.5),
        "g = x₂ + 6x₃ on x₁ + x₂ + x₃ = 3, at x = (1, 1, 1) with r = (1, 3, 4). θ₁ and θ₂ should lie above θ, but fall below it, so the paper's step goes uphill. The majorant sharp stays just above θ, and its step descends.");
  }

  private static Plot uniform() {
    return plot(
        new HandProblem(new double[] {0, 1, 4}, 0, new double[] {2, 2, 2}, 1, 0.5),
        "g = x₂ + 4x₃ with the uniform r = (2, 2, 2). Now θ = θ₁ and the chain holds, and sharp lies between θ and θ₂.");
  }

  private static Plot plot(HandProblem problem, String caption) {
    Descent at = new Descent(new Comparer(Real.DIGITS), problem);
    Radau sharp = Radau.sharp(at.r, at.y);
    double end = at.ray.limit().toDouble();
    // A point just short of each pole carries its curve off the top of the plot.
    DoubleStream poles =
        Stream.of(at.ray.limit(), at.limit(), at.limit3()).mapToDouble(Real::toDouble);
    DoubleStream even = IntStream.range(0, SAMPLES).mapToDouble(k -> end * k / SAMPLES);
    double[] t = DoubleStream.concat(even, poles.map(pole -> pole * (1 - 1e-5))).sorted().toArray();
    List<ExactThetas> values = Arrays.stream(t).mapToObj(s -> at.ray.thetas(Real.of(s))).toList();
    Function<Function<ExactThetas, Real>, double[]> curve =
        which -> values.stream().map(which).mapToDouble(Real::toDouble).toArray();
    double depth = -Vectors.min(curve.apply(both -> both.theta().min(both.theta1())));
    double printedStep = at.minimiser(s -> at.theta2(s).slope(), at.limit());
    double sharpStep = sharp.root(at.ray.curvature()).toDouble();
    double limit = at.limit().toDouble();
    double[] bound =
        Vectors.of(t.length, k -> at.ray.bound(sharp, Real.of(t[k])).over(at.rho).toDouble());
    Axis across = Axis.linear("step size t").between(0, 1.03 * end);
    Axis up = Axis.linear("change in φ, divided by ρ").between(-1.1 * depth, 0.8 * depth);
    return new Plot(caption, across, up)
        .line("θ", t, curve.apply(ExactThetas::theta))
        .dashed("sharp", t, bound)
        .dashed("θ₁", t, curve.apply(ExactThetas::theta1))
        .line("θ₂", t, curve.apply(ExactThetas::theta2))
        .line("θ₃", t, curve.apply(ExactThetas::theta3))
        .markX(label("sharp's step", sharpStep), sharpStep)
        .markX(label("paper's step", printedStep), printedStep)
        .markX(label("T", limit), limit)
        .markY("", 0);
  }

  private static String label(String name, double t) {
    return String.format(Locale.ROOT, "%s %.2f", name, t);
  }
}
