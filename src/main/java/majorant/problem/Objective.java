package majorant.problem;

/**
 * A function g that is convex and twice continuously differentiable for x &gt; 0 (assumption A1).
 * Implement the first four methods to solve with a g of your own. No method may change its
 * arguments.
 */
public interface Objective {

  /** How much is known of g's curvature. */
  enum Degree {
    /** The Hessian is zero. */
    LINEAR,
    /** The Hessian is constant. */
    QUADRATIC,
    /** Nothing is known. */
    GENERAL
  }

  /** Returns the number of variables. */
  int dimension();

  /** Returns g(x), which outside g's domain is NaN or ∞. */
  double value(double[] x);

  /** Returns ∇g(x), in a new array. */
  double[] gradient(double[] x);

  /** Returns ∇²g(x), both triangles. */
  Matrix hessian(double[] x);

  /** Returns what is known of the curvature; by default nothing. */
  default Degree degree() {
    return Degree.GENERAL;
  }

  /**
   * Returns what g adds to its tangent along x + td. The default subtracts values of g, and turns
   * to the Hessian where that difference is mostly rounding.
   */
  default Remainder remainder(double[] x, double[] d) {
    return new SubtractedRemainder(this, x, d);
  }
}
