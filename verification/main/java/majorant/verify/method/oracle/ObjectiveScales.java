package majorant.verify.method.oracle;

import java.util.Arrays;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.problem.internal.Formulas;
import majorant.problem.internal.ObjectiveTerms;

/**
 * An objective at one point in doubles: a rough Hessian, and the natural scale of g, ∇g and ∇²g. A
 * scale is the sum of the absolute values of the terms, so that a relative change τ in x and in the
 * data moves the quantity by a small multiple of τ times its scale. No truth rests on them.
 */
public final class ObjectiveScales {
  private final double[] x;
  private final double[][] hessian;
  private final double[][] hessianScale;
  private final double[] gradientScale;
  private double valueScale;

  private ObjectiveScales(double[] x) {
    this.x = x;
    this.hessian = new double[x.length][x.length];
    this.hessianScale = new double[x.length][x.length];
    this.gradientScale = new double[x.length];
  }

  /** Takes the scales of g at x ≥ 0. */
  public static ObjectiveScales of(Objective g, double[] x) {
    return new ObjectiveScales(x).add(g);
  }

  private ObjectiveScales add(Objective g) {
    return switch (ObjectiveTerms.kind(g)) {
      case LINEAR -> addLinear(((Linear) g).q());
      case QUADRATIC -> addQuadratic((Quadratic) g);
      case ENTROPY -> addEntropy(((Entropy) g).a());
      case LOG_SUM_EXP -> addLogSumExp(((LogSumExp) g).a().toArray(), ((LogSumExp) g).b());
      case FORMULA -> addFormula(new FormulaScales(Formulas.source((Formula) g).root(), x));
      case SUM -> {
        ((Sum) g).terms().forEach(this::add);
        yield this;
      }
    };
  }

  private ObjectiveScales addQuadratic(Quadratic g) {
    addLinear(g.q());
    valueScale += Math.abs(g.constant());
    g.matrix()
        .forEach(
            (i, j, v) -> {
              hessian[i][j] += v;
              hessianScale[i][j] += Math.abs(v);
              gradientScale[i] += Math.abs(v * x[j]);
              valueScale += Math.abs(x[i] * v * x[j]);
            });
    return this;
  }

  private ObjectiveScales addLinear(double[] q) {
    for (int i = 0; i < x.length; i++) {
      gradientScale[i] += Math.abs(q[i]);
      valueScale += Math.abs(q[i] * x[i]);
    }
    return this;
  }

  private ObjectiveScales addEntropy(double[] a) {
    for (int i = 0; i < x.length; i++) {
      if (x[i] > 0 && a[i] > 0) {
        double scale = Math.abs(Math.log(x[i])) + Math.abs(Math.log(a[i])) + 1;
        hessian[i][i] += 1 / x[i];
        hessianScale[i][i] += 1 / x[i];
        gradientScale[i] += scale;
        valueScale += x[i] * scale;
      }
    }
    return this;
  }

  private ObjectiveScales addLogSumExp(double[][] a, double[] b) {
    double[] z = b.clone();
    double[] zScale = Arrays.stream(b).map(v -> 1 + Math.abs(v)).toArray();
    for (int k = 0; k < a.length; k++) {
      for (int j = 0; j < x.length; j++) {
        z[k] += a[k][j] * x[j];
        zScale[k] += Math.abs(a[k][j] * x[j]);
      }
    }
    double top = Arrays.stream(z).max().orElseThrow();
    double total = Arrays.stream(z).map(v -> Math.exp(v - top)).sum();
    double[] p = Arrays.stream(z).map(v -> Math.exp(v - top) / total).toArray();
    double[] mean = new double[x.length];
    for (int k = 0; k < a.length; k++) {
      for (int j = 0; j < x.length; j++) {
        mean[j] += p[k] * a[k][j];
      }
    }
    for (int k = 0; k < a.length; k++) {
      valueScale += p[k] * zScale[k];
      for (int i = 0; i < x.length; i++) {
        double centred = a[k][i] - mean[i];
        gradientScale[i] += p[k] * (Math.abs(a[k][i]) + Math.abs(centred) * zScale[k]);
        for (int j = 0; j < x.length; j++) {
          double term = p[k] * centred * (a[k][j] - mean[j]);
          hessian[i][j] += term;
          hessianScale[i][j] +=
              p[k] * (Math.abs(a[k][i] * a[k][j]) + Math.abs(mean[i] * mean[j]))
                  + Math.abs(term) * zScale[k];
        }
      }
    }
    return this;
  }

  private ObjectiveScales addFormula(FormulaScales g) {
    valueScale += g.value();
    double[] gradient = g.gradient();
    for (int i = 0; i < x.length; i++) {
      gradientScale[i] += gradient[i];
      double[] row = g.hessian(i);
      double[] scale = g.hessianScale(i);
      for (int j = 0; j < x.length; j++) {
        hessian[i][j] += row[j];
        hessianScale[i][j] += scale[j];
      }
    }
    return this;
  }

  /** Returns the scale of a formula's value alone, which needs no room for a Hessian. */
  public static double valueScale(Formula g, double[] x) {
    return new FormulaScales(Formulas.source(g).root(), x).value();
  }

  double hessian(int i, int j) {
    return hessian[i][j];
  }

  /** Returns the scale of g(x). */
  public double valueScale() {
    return valueScale;
  }

  /** Returns the scale of ∂g/∂xᵢ. */
  public double gradientScale(int i) {
    return gradientScale[i];
  }

  /** Returns the scale of (∇²g d)ᵢ. */
  public double hessianScale(int i, double[] d) {
    double scale = 0;
    for (int j = 0; j < d.length; j++) {
      scale += hessianScale[i][j] * Math.abs(d[j]);
    }
    return scale;
  }

  /** Returns the scale of ∇gᵀd + t·dᵀ∇²g d. */
  public double slopeScale(double[] d, double t) {
    double scale = 0;
    for (int i = 0; i < d.length; i++) {
      scale += Math.abs(d[i]) * (gradientScale[i] + t * hessianScale(i, d));
    }
    return scale;
  }
}
