package majorant.problem;

/**
 * The function rem(t) = g(x + td) − g(x) − t∇g(x)ᵀd, for one x and d. Near an optimum g(x + td) −
 * g(x) is all rounding, so each objective computes rem in a form that does not cancel.
 */
public interface Remainder {

  /** Returns rem(t), which convexity keeps at or above 0. It is ∞ outside g's domain. */
  double value(double t);

  /** Returns rem′(t). */
  double slope(double t);

  /** Returns rem″(0) = dᵀ∇²g(x)d. */
  double curvature();
}
