package majorant.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import majorant.internal.TimeLimit;
import majorant.internal.Vectors;
import majorant.problem.Matrix;
import majorant.problem.internal.Hessian;

/**
 * The systems [H + Θ, Bᵀ; B, 0] of one B, for a semidefinite H and a positive diagonal Θ. The order
 * of the pivots is found once, and again only if H's pattern changes. B need not have full rank. An
 * instance is not safe for use by several threads.
 */
public final class SaddleSystem {
  /**
   * A row that is eliminated before a variable of its own adds b²/pivot to that variable's
   * diagonal. Its pivot is moved from 0 so that this swamps no more than half the digits.
   */
  private static final double GROWTH = 1e-8;

  private static final int REFINEMENTS = 10;

  private final Matrix b;

  /** A mark for each variable of the bordered Hessian. */
  private boolean[] weak;

  private final double[] zeros;
  private Hessian hessian;
  private Symmetric matrix;
  private Ldl ldl;
  private double[] diagonal;

  /**
   * Analyses the pattern.
   *
   * @param weak marks the variables whose entry of H + Θ will be next to nothing
   */
  public SaddleSystem(Hessian hessian, Matrix b, boolean[] weak) {
    this.b = b;
    this.weak = Arrays.copyOf(weak, weak.length + hessian.borderSize());
    this.hessian = hessian;
    this.matrix = Symmetric.of(hessian.bordered(), b, hessian.squares().added());
    this.ldl = new Ldl(matrix.graph(), Ordering.of(matrix.graph(), this.weak));
    this.diagonal = matrix.diagonal();
    this.zeros = new double[b.columns() + b.rows()];
  }

  /**
   * A solution, and what it leaves of each equation.
   *
   * @param miss the residual over what is allowed
   */
  public record RefinedSolution(double[] z, double[] miss) {}

  /**
   * Factors a matrix near the one for this H and Θ.
   *
   * @param damping what is added to Θ for the factorisation alone
   * @param leastShift how far at least a row's diagonal is moved from 0
   * @param mostShift how far at most
   */
  public void factor(
      Hessian h, double[] theta, double[] damping, double leastShift, double mostShift) {
    if (!Objects.equals(h, hessian)) {
      Symmetric next = Symmetric.of(h.bordered(), b, h.squares().added());
      if (!next.hasPatternOf(matrix) || h.borderSize() != hessian.borderSize()) {
        weak = Arrays.copyOf(weak, b.columns() + h.borderSize());
        ldl = new Ldl(next.graph(), Ordering.of(next.graph(), weak));
      }
      hessian = h;
      matrix = next;
    }
    int size = matrix.diagonal().length;
    diagonal = Vectors.addTo(Arrays.copyOf(theta, size), 1, matrix.diagonal());
    double[] shifted = Vectors.addTo(Arrays.copyOf(damping, size), 1, diagonal);
    for (int i = weak.length; i < weak.length + b.rows(); i++) {
      shifted[i] = -Math.max(leastShift, Math.min(mostShift, GROWTH * laterTerms(i)));
    }
    ldl.factor(matrix.entries(), shifted, weak.length);
  }

  private double laterTerms(int row) {
    int[] start = matrix.graph().start();
    int[] neighbour = matrix.graph().neighbour();
    double[] entries = matrix.entries();
    double sum = 0;
    for (int p = start[row]; p < start[row + 1]; p++) {
      if (ldl.precedes(row, neighbour[p])) {
        sum += entries[p] * entries[p] / diagonal[neighbour[p]];
      }
    }
    return sum;
  }

  /** Solves the nearby system that was factored. */
  public double[] solveRoughly(double[] right) {
    TimeLimit.check("solving the equations");
    return withoutBorder(
        ldl.solve(
            withBorder(
                right,
                new double[hessian.borderSize()],
                new double[hessian.squares().added().size()])));
  }

  /**
   * Solves the true system, until the residual over {@code allowed} has a length of at most 1 or
   * stops falling. Each correction is made orthogonal to the earlier ones (the generalised
   * conjugate residual method), so a few spoilt pivots cost only as many corrections.
   */
  public RefinedSolution solve(double[] right, double[] allowed) {
    double[] solution = solveRoughly(right);
    double[] residual = miss(right, solution, allowed);
    double length = length(residual);
    List<double[]> corrections = new ArrayList<>();
    List<double[]> images = new ArrayList<>();
    int idle = 0;
    while (length > 1 && images.size() < REFINEMENTS && idle < 2) {
      double[] correction = solveRoughly(Vectors.times(residual, allowed));
      // What the correction adds to the residual.
      double[] image = miss(zeros, correction, allowed);
      for (int k = 0; k < images.size(); k++) {
        double share = projection(image, images.get(k));
        Vectors.addTo(image, -share, images.get(k));
        Vectors.addTo(correction, -share, corrections.get(k));
      }
      corrections.add(correction);
      images.add(image);
      double[] next = Vectors.along(solution, -projection(residual, image), correction);
      double[] left = miss(right, next, allowed);
      double shorter = length(left);
      if (!(shorter < length)) {
        break;
      }
      idle = shorter < 0.8 * length ? 0 : idle + 1;
      solution = next;
      residual = left;
      length = shorter;
    }
    return new RefinedSolution(solution, residual);
  }

  /** Returns what z leaves of each equation, over what is allowed. */
  private double[] miss(double[] right, double[] z, double[] allowed) {
    double[] border = hessian.border(z);
    double[] whole = withBorder(z, border, hessian.squares().added().times(z));
    double[] result = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      result[i] =
          (right[i] - rowTimes(i < b.columns() ? i : i + border.length, whole)) / allowed[i];
    }
    return result;
  }

  /**
   * The further variables of {@link Hessian#bordered} stand between the variables and the rows, and
   * the added squares after the rows.
   */
  private double[] withBorder(double[] z, double[] border, double[] squares) {
    if (border.length + squares.length == 0) {
      return z;
    }
    double[] variables = Vectors.joined(Arrays.copyOf(z, b.columns()), border);
    return Vectors.joined(
        variables, Vectors.joined(Arrays.copyOfRange(z, b.columns(), z.length), squares));
  }

  private double[] withoutBorder(double[] z) {
    if (z.length == zeros.length) {
      return z;
    }
    return Vectors.joined(
        Arrays.copyOf(z, b.columns()), Arrays.copyOfRange(z, weak.length, weak.length + b.rows()));
  }

  private double rowTimes(int i, double[] z) {
    int[] start = matrix.graph().start();
    int[] neighbour = matrix.graph().neighbour();
    double[] entries = matrix.entries();
    double sum = diagonal[i] * z[i];
    for (int p = start[i]; p < start[i + 1]; p++) {
      sum += entries[p] * z[neighbour[p]];
    }
    return sum;
  }

  private static double projection(double[] a, double[] onto) {
    return Vectors.dot(a, onto) / Vectors.dot(onto, onto);
  }

  private static double length(double[] a) {
    return Math.sqrt(Vectors.dot(a, a));
  }
}
