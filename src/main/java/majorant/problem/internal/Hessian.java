package majorant.problem.internal;

import java.util.ArrayList;
import java.util.List;
import majorant.formula.doubles.SplitHessian;
import majorant.internal.Covariance;
import majorant.internal.MatrixStorage;
import majorant.internal.SparseRows;
import majorant.internal.Squares;
import majorant.internal.Vectors;
import majorant.problem.Formula;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;

/**
 * ∇²g as a sum: a sparse matrix, and what is never multiplied out. That is the covariance of each
 * log-sum-exp, and the squares of a formula's long linear forms.
 */
public record Hessian(Matrix explicit, List<Covariance> covariances, Squares squares) {
  /** Up to this many variables a dense Hessian costs less than keeping it apart. */
  private static final int SMALL = 100;

  /** An objective that is built on another, and passes on the parts of its Hessian. */
  public interface InParts {
    Hessian hessianInParts(double[] x);
  }

  public static Hessian of(Matrix whole) {
    return new Hessian(whole, List.of(), Squares.none(whole.rows()));
  }

  public static Hessian of(Objective g, double[] x) {
    if (g instanceof InParts wrapper) {
      return wrapper.hessianInParts(x);
    }
    List<Objective> terms = Summands.of(g);
    if (x.length <= SMALL || terms.stream().noneMatch(term -> hasParts(term, x))) {
      return of(g.hessian(x));
    }
    Squares squares = Squares.none(x.length);
    Matrix.Builder explicit = Matrix.builder(x.length, x.length);
    List<Covariance> covariances = new ArrayList<>();
    for (Objective term : terms) {
      if (term instanceof LogSumExp f) {
        double[] p = Vectors.softmax(Vectors.along(f.b(), 1, f.a().times(x)));
        covariances.add(Covariance.of(MatrixStorage.of(f.a()), p));
      } else if (term instanceof Formula f) {
        SplitHessian split = Formulas.tape(f).at(x).hessian();
        split.explicit().forEach(explicit::add);
        squares = squares.plus(split.squares());
      } else {
        term.hessian(x).forEach(explicit::add);
      }
    }
    return new Hessian(explicit.build(), covariances, squares);
  }

  private static boolean hasParts(Objective term, double[] x) {
    return term instanceof LogSumExp
        || (term instanceof Formula f && !Formulas.tape(f).at(x).hessian().squares().isEmpty());
  }

  private boolean isExplicit() {
    return covariances.isEmpty() && squares.isEmpty();
  }

  public boolean isZero() {
    return explicit.entries() == 0 && isExplicit();
  }

  public double[] times(double[] d) {
    double[] product = explicit.times(d);
    covariances.forEach(covariance -> Vectors.addTo(product, 1, covariance.times(d)));
    squares.addTimes(d, product);
    return product;
  }

  /** Returns the sums of the sizes of the terms of {@link #times}. */
  public double[] terms(double[] d) {
    SparseRows rows = MatrixStorage.of(explicit);
    double[] terms = Vectors.of(d.length, j -> rows.terms(j, d));
    covariances.forEach(covariance -> Vectors.addTo(terms, 1, covariance.terms(d)));
    squares.addTerms(d, terms);
    return terms;
  }

  /** Returns the sizes of the terms of each diagonal entry. */
  public double[] diagonalTerms() {
    double[] terms = Vectors.of(explicit.rows(), j -> Math.abs(explicit.get(j, j)));
    SparseRows.EntrySink square = (i, j, v) -> terms[j] += v * v;
    covariances.forEach(covariance -> covariance.factor().forEach(square));
    squares.added().forEach(square);
    return terms;
  }

  /** Returns the whole matrix, which may be dense. */
  public Matrix matrix() {
    if (isExplicit()) {
      return explicit;
    }
    Matrix.Builder sum = Matrix.builder(explicit.rows(), explicit.rows());
    explicit.forEach(sum::add);
    covariances.forEach(covariance -> covariance.matrix().forEach(sum::add));
    squares.forEach(sum::add);
    return sum.build();
  }

  /**
   * Returns a sparse semidefinite matrix with one more variable for each covariance FᵀF − mmᵀ,
   * which stands in it as [FᵀF, m; mᵀ, 1]. A subtracted square is such an m too. Eliminating those
   * variables leaves ∇²g, less the added squares. Only its lower triangle is complete.
   */
  public Matrix bordered() {
    if (borderSize() == 0) {
      return explicit;
    }
    int n = explicit.rows();
    Matrix.Builder bordered = Matrix.builder(n + borderSize(), n + borderSize());
    explicit.forEach(bordered::add);
    int border = n;
    for (Covariance covariance : covariances) {
      covariance.forEachProduct(bordered::add);
      for (int j = 0; j < n; j++) {
        if (covariance.mean()[j] != 0) {
          bordered.add(border, j, covariance.mean()[j]);
        }
      }
      bordered.add(border, border, 1);
      border++;
    }
    squares.subtracted().forEach((k, j, v) -> bordered.add(n + covariances.size() + k, j, v));
    for (; border < n + borderSize(); border++) {
      bordered.add(border, border, 1);
    }
    return bordered.build();
  }

  /** Returns how many further variables {@link #bordered} has. */
  public int borderSize() {
    return covariances.size() + squares.subtracted().size();
  }

  /** Returns the further variables of {@link #bordered} that go with the first n entries of d. */
  public double[] border(double[] d) {
    int first = covariances.size();
    return Vectors.of(
        borderSize(),
        k ->
            k < first
                ? -Vectors.dot(covariances.get(k).mean(), d)
                : -squares.subtracted().dot(k - first, d));
  }

  /**
   * Returns the Hessian of g/divisor in {@code count} variables z, where xⱼ is unit[j] times the
   * entry place[j] of z, or is fixed if that place is −1.
   */
  public Hessian substituted(int count, int[] place, double[] unit, double divisor) {
    Matrix.Builder scaled = Matrix.builder(count, count);
    explicit.forEach(
        (i, j, v) -> {
          if (v != 0 && place[i] >= 0 && place[j] >= 0) {
            scaled.add(place[i], place[j], v * unit[i] / divisor * unit[j]);
          }
        });
    List<Covariance> parts = new ArrayList<>();
    double[] factor =
        isExplicit() ? unit : Vectors.of(unit.length, j -> unit[j] / Math.sqrt(divisor));
    for (Covariance covariance : covariances) {
      double[] mean = new double[count];
      for (int j = 0; j < place.length; j++) {
        if (place[j] >= 0) {
          mean[place[j]] = covariance.mean()[j] * factor[j];
        }
      }
      parts.add(new Covariance(covariance.factor().withColumns(count, place, factor), mean));
    }
    return new Hessian(scaled.build(), parts, squares.withColumns(count, place, factor));
  }
}
