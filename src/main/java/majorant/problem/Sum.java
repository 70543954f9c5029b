package majorant.problem;

import java.util.List;
import majorant.internal.Require;
import majorant.internal.Vectors;

/** The sum of several objectives of the same variables. */
public final class Sum implements Objective {
  private final List<Objective> terms;

  private Sum(List<Objective> terms) {
    this.terms = terms;
  }

  /** Returns the sum of one or more terms. */
  public static Sum of(Objective... terms) {
    return of(List.of(terms));
  }

  /** Returns the sum of one or more terms. */
  public static Sum of(List<? extends Objective> terms) {
    if (terms.isEmpty()) {
      throw new IllegalArgumentException("terms is empty, but needs at least one objective");
    }
    int n = terms.get(0).dimension();
    for (int k = 1; k < terms.size(); k++) {
      Require.size("terms[" + k + "]", terms.get(k).dimension(), "variables", n, "terms[0]");
    }
    return new Sum(List.copyOf(terms));
  }

  /** Returns the terms. */
  public List<Objective> terms() {
    return terms;
  }

  @Override
  public int dimension() {
    return terms.get(0).dimension();
  }

  @Override
  public double value(double[] x) {
    return Vectors.sum(terms.size(), k -> terms.get(k).value(x));
  }

  @Override
  public double[] gradient(double[] x) {
    double[] sum = new double[x.length];
    for (Objective term : terms) {
      sum = Vectors.along(sum, 1, term.gradient(x));
    }
    return sum;
  }

  @Override
  public Matrix hessian(double[] x) {
    Matrix.Builder sum = Matrix.builder(x.length, x.length);
    terms.forEach(term -> term.hessian(x).forEach(sum::add));
    return sum.build();
  }

  @Override
  public Degree degree() {
    List<Degree> degrees = terms.stream().map(Objective::degree).toList();
    if (degrees.contains(Degree.GENERAL)) {
      return Degree.GENERAL;
    }
    return degrees.contains(Degree.QUADRATIC) ? Degree.QUADRATIC : Degree.LINEAR;
  }

  @Override
  public Remainder remainder(double[] x, double[] d) {
    List<Remainder> parts = terms.stream().map(term -> term.remainder(x, d)).toList();
    return new Remainder() {
      @Override
      public double value(double t) {
        return Vectors.sum(parts.size(), k -> parts.get(k).value(t));
      }

      @Override
      public double slope(double t) {
        return Vectors.sum(parts.size(), k -> parts.get(k).slope(t));
      }

      @Override
      public double curvature() {
        return Vectors.sum(parts.size(), k -> parts.get(k).curvature());
      }
    };
  }
}
