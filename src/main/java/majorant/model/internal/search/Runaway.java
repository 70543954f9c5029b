package majorant.model.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import majorant.formula.doubles.FarField;
import majorant.formula.doubles.TapePoint;
import majorant.internal.MatrixStorage;
import majorant.internal.SparseRows;
import majorant.internal.Vectors;
import majorant.model.internal.prepare.ModelArrays;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Sum;
import majorant.problem.internal.Formulas;
import majorant.problem.internal.Hessian;
import majorant.problem.internal.Summands;
import majorant.sparse.SaddleSystem;

/**
 * Makes a ray of the way that iterates have run, and tests whether g with its formulas falls
 * without end along it. It may fall as slowly as −ln t, which no slope shows. So the test is that
 * each factor of 1e10 in t gains as much as the one before, out to 1e150 or until a part overflows.
 */
final class Runaway {
  /** The shares of its terms below which a row, a form or an entry is taken to stay level. */
  private static final double[] LEVELS = {1e-12, 1e-8, 1e-5, 1e-2};

  private static final double STRIDE = 1e10;
  private static final double NEAREST = 1e20;

  /** A formula must have a value this far out. Further on, a fourth power would overflow. */
  private static final double FAR_ENOUGH = 1e70;

  private static final double FURTHEST = 1e150;

  private final CertificateChecker checker;
  private final Recession others;
  private final List<FarField> formulas;

  /** All the linear forms that a ray may have to keep level. */
  private final SparseRows forms;

  private Runaway(CertificateChecker checker, Recession others, List<FarField> formulas) {
    this.checker = checker;
    this.others = others;
    this.formulas = formulas;
    SparseRows all = checker.rows.above(MatrixStorage.of(others.curvature()));
    for (FarField formula : formulas) {
      all = all.above(formula.forms());
    }
    this.forms = all;
  }

  /** Returns a ray near the way from {@code start}, a point of the domain, to {@code far}. */
  static Optional<double[]> ray(CertificateChecker checker, double[] start, double[] far) {
    Objective g = checker.model.g();
    List<Objective> rest = new ArrayList<>(List.of(Linear.of(new double[start.length])));
    Summands.of(g).stream().filter(term -> !(term instanceof Formula)).forEach(rest::add);
    List<FarField> formulas =
        Formulas.among(g).stream().map(tape -> new FarField(tape, start)).toList();
    return Recession.of(Sum.of(rest))
        .flatMap(
            others -> new Runaway(checker, others, formulas).near(Vectors.along(far, -1, start)));
  }

  private Optional<double[]> near(double[] way) {
    double[] unit = checker.scaling.column();
    double length = Vectors.maxAbs(Vectors.over(way, unit));
    if (!(length > 0 && Double.isFinite(length))) {
      return Optional.empty();
    }
    ModelArrays model = checker.model;
    for (double level : LEVELS) {
      double[] d = new double[way.length];
      for (int j = 0; j < d.length; j++) {
        boolean open = Double.isInfinite((way[j] > 0 ? model.upper() : model.lower())[j]);
        d[j] = open && Math.abs(way[j]) > level * length * unit[j] ? way[j] / length : 0;
      }
      double[] ray = levelled(d, level);
      if (checker.isRay(ray, others) && fallsWithoutEnd(ray)) {
        return Optional.of(ray);
      }
    }
    return Optional.empty();
  }

  /** Changes each entry of d by the least share that makes the nearly level forms level. */
  private double[] levelled(double[] d, double level) {
    int n = d.length;
    double[] terms = Vectors.of(forms.size(), i -> forms.terms(i, d));
    int[] place = new int[terms.length];
    int m = 0;
    for (int i = 0; i < terms.length; i++) {
      place[i] = Math.abs(forms.dot(i, d)) < level * terms[i] ? m++ : -1;
    }
    Matrix.Builder shares = Matrix.builder(m, n);
    forms.forEach(
        (i, j, v) -> {
          if (place[i] >= 0 && d[j] != 0) {
            shares.add(place[i], j, v * d[j] / terms[i]);
          }
        });
    Matrix b = shares.build();
    Hessian none = Hessian.of(Matrix.builder(n, n).build());
    SaddleSystem system = new SaddleSystem(none, b, new boolean[n]);
    system.factor(none, Vectors.filled(n, 1), new double[n], 1e-12, 1e-8);
    double[] right = Vectors.joined(new double[n], b.times(Vectors.filled(n, -1)));
    double[] change = system.solve(right, Vectors.filled(n + m, 1e-16)).z();
    return Vectors.along(d, 1, Vectors.times(d, Arrays.copyOf(change, n)));
  }

  private boolean fallsWithoutEnd(double[] d) {
    double slope = CertificateChecker.level(others.slope(d), others.terms(d));
    List<double[]> slopes =
        formulas.stream()
            .map(FarField::forms)
            .map(
                rows ->
                    Vectors.of(
                        rows.size(),
                        i -> CertificateChecker.level(rows.excess(i, d, 0), rows.terms(i, d))))
            .toList();
    double previous = Double.NaN;
    double gain = 0;
    for (double t = NEAREST; t < 2 * FURTHEST; t *= STRIDE) {
      double value = t * slope;
      double terms = Math.abs(value);
      for (int k = 0; k < formulas.size(); k++) {
        TapePoint there = formulas.get(k).at(t, slopes.get(k));
        value += there.value();
        terms += there.terms();
      }
      if (!Double.isFinite(value)) {
        return t > 2 * FAR_ENOUGH || value == Double.NEGATIVE_INFINITY;
      }
      double doubt = CertificateChecker.CONE * terms;
      if (t > NEAREST) {
        if (!(previous - value > Math.max(100 * doubt, gain - doubt))) {
          return false;
        }
        gain = Math.max(gain, previous - value);
      }
      previous = value;
    }
    return true;
  }
}
