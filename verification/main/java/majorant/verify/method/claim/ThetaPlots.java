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
import majorant.verify.method.oracle.Roots;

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
        new HandProblem(new double[] {0, 0, 2}, 0, new double[] {3, 1, 2}, 1, 0.5),
        "g = 2x₃ on x₁ + x₂ + x₃ = 3, at x = (1, 1, 1) with r = (3, 1, 2). θ crosses above θ₁, which should bound it. The weighted majorant stays above θ.");
  }

  private static Plot uniform() {
    return plot(
        new HandProblem(new double[] {0, 1, 4}, 0, new double[] {2, 2, 2}, 1, 0.5),
        "g = x₂ + 4x₃ with the uniform r = (2, 2, 2). Now θ = θ₁, the weighted majorant is θ₂, and the chain holds.");
  }

  private static Plot plot(HandProblem problem, String caption) {
    Descent at = new Descent(new Comparer(Real.DIGITS), problem);
    Radau weighted = Radau.weighted(at.r, at.y);
    double end = at.ray.limit().toDouble();
    // A point just short of each pole carries its curve off the top of the plot.
    DoubleStream poles =
        Stream.of(at.ray.limit(), at.limit(), at.limit3(), Roots.limit(weighted.beta()))
            .mapToDouble(Real::toDouble);
    DoubleStream even = IntStream.range(0, SAMPLES).mapToDouble(k -> end * k / SAMPLES);
    double[] t = DoubleStream.concat(even, poles.map(pole -> pole * (1 - 1e-5))).sorted().toArray();
    List<ExactThetas> values = Arrays.stream(t).mapToObj(s -> at.ray.thetas(Real.of(s))).toList();
    Function<Function<ExactThetas, Real>, double[]> curve =
        which -> values.stream().map(which).mapToDouble(Real::toDouble).toArray();
    double depth = -Arrays.stream(curve.apply(ExactThetas::theta)).min().orElseThrow();
    double printedStep = at.minimiser(s -> at.theta2(s).slope(), at.limit());
    double weightedStep = weighted.root(at.ray.curvature()).toDouble();
    double limit = at.limit().toDouble();
    double[] bound =
        Vectors.of(t.length, k -> at.ray.bound(weighted, Real.of(t[k])).over(at.rho).toDouble());
    Axis across = Axis.linear("step size t").between(0, 1.03 * end);
    Axis up = Axis.linear("change in φ, divided by ρ").between(-1.1 * depth, depth);
    return new Plot(caption, across, up)
        .line("θ", t, curve.apply(ExactThetas::theta))
        .dashed("θ₁", t, curve.apply(ExactThetas::theta1))
        .line("θ₂", t, curve.apply(ExactThetas::theta2))
        .line("θ₃", t, curve.apply(ExactThetas::theta3))
        .dashed("weighted majorant", t, bound)
        .markX(label("weighted step", weightedStep), weightedStep)
        .markX(label("paper's step", printedStep), printedStep)
        .markX(label("T", limit), limit)
        .markY("", 0);
  }

  private static String label(String name, double t) {
    return String.format(Locale.ROOT, "%s %.2f", name, t);
  }
}
