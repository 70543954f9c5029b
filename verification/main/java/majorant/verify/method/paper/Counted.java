package majorant.verify.method.paper;

import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Remainder;

/** An objective that counts the values and slopes of g that are asked along a line. */
final class Counted implements Objective {
  private final Objective g;
  private int evaluations;

  Counted(Objective g) {
    this.g = g;
  }

  int evaluations() {
    return evaluations;
  }

  @Override
  public Remainder remainder(double[] x, double[] d) {
    Remainder remainder = g.remainder(x, d);
    return new Remainder() {
      @Override
      public double value(double t) {
        evaluations++;
        return remainder.value(t);
      }

      @Override
      public double slope(double t) {
        evaluations++;
        return remainder.slope(t);
      }

      @Override
      public double curvature() {
        return remainder.curvature();
      }
    };
  }

  @Override
  public int dimension() {
    return g.dimension();
  }

  @Override
  public double value(double[] x) {
    return g.value(x);
  }

  @Override
  public double[] gradient(double[] x) {
    return g.gradient(x);
  }

  @Override
  public Matrix hessian(double[] x) {
    return g.hessian(x);
  }

  @Override
  public Degree degree() {
    return g.degree();
  }
}
