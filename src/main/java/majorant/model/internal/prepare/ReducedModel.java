package majorant.model.internal.prepare;

import java.util.Arrays;
import majorant.internal.SparseRows;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import majorant.problem.Objective;

/** A model after presolve, in its natural units, with a slack variable for each inequality. */
public final class ReducedModel {
  private final ModelArrays original;
  private final Scaling scaling;
  private final Presolve presolve;
  private final int[] rowPlace;
  private final Substitution objective;
  private final ModelArrays equations;

  public ReducedModel(ModelArrays original, Scaling scaling, SparseRows rows, SparseRows columns) {
    this.original = original;
    this.scaling = scaling;
    this.presolve = new Presolve(original, rows, columns);
    this.rowPlace = new int[original.m()];
    int[] place = new int[original.n()];
    double[] fixed = new double[original.n()];
    double[] lower = new double[original.n() + original.m()];
    double[] upper = new double[lower.length];
    int n = 0;
    for (int j = 0; j < place.length; j++) {
      place[j] = presolve.isFixed(j) ? -1 : n;
      if (place[j] < 0) {
        fixed[j] = presolve.lower[j];
      } else {
        lower[n] = presolve.lower[j] / scaling.column()[j];
        upper[n++] = presolve.upper[j] / scaling.column()[j];
      }
    }
    int m = 0;
    int slacks = 0;
    for (int i = 0; i < rowPlace.length; i++) {
      rowPlace[i] = presolve.removed[i] ? -1 : m++;
      slacks += rowPlace[i] >= 0 && original.rowLower()[i] < original.rowUpper()[i] ? 1 : 0;
    }
    Matrix.Builder b = Matrix.builder(m, n + slacks);
    double[] c = new double[m];
    for (int i = 0; i < rowPlace.length; i++) {
      if (rowPlace[i] < 0) {
        continue;
      }
      double low = original.rowLower()[i];
      double high = original.rowUpper()[i];
      double side = Math.abs(low) <= Math.abs(high) ? low : high;
      c[rowPlace[i]] = (side - rows.dot(i, fixed)) / scaling.row()[i];
      copyRow(rows, i, place, b);
      if (low < high) {
        b.add(rowPlace[i], n, -1);
        lower[n] = (low - side) / scaling.row()[i];
        upper[n++] = (high - side) / scaling.row()[i];
      }
    }
    this.objective = new Substitution(original.g(), n, place, fixed, scaling);
    this.equations =
        new ModelArrays(
            objective, b.build(), c, c, Arrays.copyOf(lower, n), Arrays.copyOf(upper, n));
  }

  private void copyRow(SparseRows rows, int i, int[] place, Matrix.Builder b) {
    for (int p = rows.start()[i]; p < rows.start()[i + 1]; p++) {
      int j = rows.index()[p];
      if (place[j] >= 0) {
        b.add(rowPlace[i], place[j], rows.value()[p] * scaling.column()[j] / scaling.row()[i]);
      }
    }
  }

  /** Returns the reduced model, whose rows are all equations and which has no fixed variable. */
  public ModelArrays equations() {
    return equations;
  }

  /** Puts another objective of the original variables in the place of g, in {@link #equations}. */
  public void replace(Objective other) {
    objective.replace(other);
  }

  /** Returns whether g has a domain and a scale that are not known beforehand. */
  public boolean isArbitrary() {
    return original.interior() != null;
  }

  /** Returns a point near z that is inside g's domain, and meets the rows that stand for it. */
  public double[] intoDomain(double[] z) {
    Interior interior = original.interior();
    if (interior == null) {
      return z;
    }
    double[] inside = z.clone();
    objective.put(interior.toward(objective.x(z)), inside);
    double[] excess = Vectors.along(equations.a().times(inside), -1, equations.rowLower());
    // Each of those rows has a slack, and theirs are the last variables.
    int slack = inside.length;
    for (int i = original.m() - 1; i >= original.m() - interior.rows(); i--) {
      if (rowPlace[i] >= 0) {
        slack--;
        double met = inside[slack] + excess[rowPlace[i]];
        inside[slack] = met > 0 ? met : inside[slack];
      }
    }
    return inside;
  }

  /** Returns the original variables, within their bounds. */
  public double[] x(double[] z) {
    return original.clipped(objective.x(equations.clipped(z)));
  }

  /** Returns the multipliers of the original rows at x. None presses on an absent bound. */
  public double[] multipliers(double[] x, double[] reduced) {
    double[] u = new double[rowPlace.length];
    for (int i = 0; i < u.length; i++) {
      u[i] = rowPlace[i] < 0 ? 0 : reduced[rowPlace[i]] * scaling.objective() / scaling.row()[i];
      if (Double.isInfinite(u[i] > 0 ? original.rowUpper()[i] : original.rowLower()[i])) {
        u[i] = 0;
      }
    }
    presolve.restore(x, u);
    return u;
  }
}
