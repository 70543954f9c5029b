package majorant.model.internal.prepare;

import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Remainder;
import majorant.problem.internal.Hessian;

/**
 * The objective g(x)/unit as a function of new variables z. Each xⱼ is either fixed or a multiple
 * of one entry of z, and further entries of z do not enter.
 */
final class Substitution implements Objective, Hessian.InParts {
  private Objective g;
  private final int dimension;
  private final int[] place;
  private final double[] fixed;
  private final Scaling scaling;

  /** {@code place[j]} is the entry of z for xⱼ, or −1 if xⱼ has the value {@code fixed[j]}. */
  Substitution(Objective g, int dimension, int[] place, double[] fixed, Scaling scaling) {
    this.g = g;
    this.dimension = dimension;
    this.place = place;
    this.fixed = fixed;
    this.scaling = scaling;
  }

  void replace(Objective other) {
    g = other;
  }

  double[] x(double[] z) {
    return expanded(z, fixed.clone());
  }

  /** Sets the entries of z that stand for x. */
  void put(double[] x, double[] z) {
    for (int j = 0; j < x.length; j++) {
      if (place[j] >= 0) {
        z[place[j]] = x[j] / scaling.column()[j];
      }
    }
  }

  private double[] expanded(double[] z, double[] x) {
    double[] unit = scaling.column();
    for (int j = 0; j < x.length; j++) {
      if (place[j] >= 0) {
        x[j] = unit[j] * z[place[j]];
      }
    }
    return x;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public double value(double[] z) {
    return g.value(x(z)) / scaling.objective();
  }

  @Override
  public double[] gradient(double[] z) {
    double[] original = g.gradient(x(z));
    double[] gradient = new double[dimension];
    double[] unit = scaling.column();
    for (int j = 0; j < original.length; j++) {
      if (place[j] >= 0) {
        gradient[place[j]] = original[j] * unit[j] / scaling.objective();
      }
    }
    return gradient;
  }

  @Override
  public Matrix hessian(double[] z) {
    return hessianInParts(z).matrix();
  }

  @Override
  public Hessian hessianInParts(double[] z) {
    return Hessian.of(g, x(z)).substituted(dimension, place, scaling.column(), scaling.objective());
  }

  @Override
  public Degree degree() {
    return g.degree();
  }

  @Override
  public Remainder remainder(double[] z, double[] d) {
    Remainder original = g.remainder(x(z), expanded(d, new double[place.length]));
    return new Remainder() {
      @Override
      public double value(double t) {
        return original.value(t) / scaling.objective();
      }

      @Override
      public double slope(double t) {
        return original.slope(t) / scaling.objective();
      }

      @Override
      public double curvature() {
        return original.curvature() / scaling.objective();
      }
    };
  }
}
