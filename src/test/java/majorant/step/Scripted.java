package majorant.step;

import java.util.function.DoubleUnaryOperator;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Remainder;

/** An objective of one variable whose remainder is given outright. It counts its evaluations. */
final class Scripted implements Objective, Remainder {
  private final double curvature;
  private final DoubleUnaryOperator value;
  private final DoubleUnaryOperator slope;
  int values;
  int slopes;

  Scripted(double curvature, DoubleUnaryOperator value, DoubleUnaryOperator slope) {
    this.curvature = curvature;
    this.value = value;
    this.slope = slope;
  }

  /** Returns the line θ₀(t) = −curvature·t + value(t), which has no boundary. */
  Line line() {
    return line(1, 0);
  }

  /** Returns the line from x = 1 that also has a barrier term. */
  Line line(double r, double y) {
    return Line.of(this, new double[] {1}, new double[] {r}, new double[] {y});
  }

  @Override
  public double value(double t) {
    values++;
    return value.applyAsDouble(t);
  }

  @Override
  public double value(double[] x) {
    throw new AssertionError("a step rule needs only the remainder");
  }

  @Override
  public double slope(double t) {
    slopes++;
    return slope.applyAsDouble(t);
  }

  @Override
  public double curvature() {
    return curvature;
  }

  @Override
  public int dimension() {
    return 1;
  }

  @Override
  public double[] gradient(double[] x) {
    throw new AssertionError("a step rule needs only the remainder");
  }

  @Override
  public Matrix hessian(double[] x) {
    throw new AssertionError("a step rule needs only the remainder");
  }

  @Override
  public Remainder remainder(double[] x, double[] d) {
    return this;
  }
}
