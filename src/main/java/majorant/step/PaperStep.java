package majorant.step;

import majorant.inequality.Bounds;
import majorant.internal.Vectors;

/**
 * The minimiser of the paper's θ₂, with ρ, α and β as printed. Two slips are mended: η is divided
 * by ρ for linear g too, and the secant is safeguarded. The third cannot be: θ₂ bounds θ only for
 * uniform r. So for any other r the step is checked, and a failure names the statement that it
 * contradicts.
 */
final class PaperStep {
  private PaperStep() {}

  static double of(Line line) {
    int n = line.y.length;
    if (n < 2) {
      throw new NoStepException("the paper's alpha needs at least two variables");
    }
    // For uniform r, θ₂ is the weighted majorant, which needs no sorting and no check.
    if (Vectors.min(line.r) == Vectors.maxAbs(line.r) && line.decrement() > 0) {
      return Secant.step(line, TwoLogarithms.weighted(line.r, line.y)::root);
    }
    double rho = Bounds.of(line.r).minLower();
    if (!(rho > 0)) {
      throw new NoStepException("rho is " + rho + ", not positive (claim rho-positive)");
    }
    // −ρθ₂′(0), by (6).
    double descent = line.decrement() + Vectors.sum(n, i -> (rho - line.r[i]) * line.y[i]);
    if (!(descent > 0)) {
      throw new NoStepException("theta1 does not fall from t = 0 (claim theta1-descends)");
    }
    Coefficients points = Coefficients.of(line.y);
    Majorant theta2 = new TwoLogarithms(rho * (n - 1), points.alpha(), rho, points.beta());
    double t = Secant.step(line, theta2::root, descent);
    if (Double.isFinite(t) && !(line.value(t) < 0)) {
      throw new NoStepException(
          "the step t = %s changes the barrier function by %s (claim theta-descends, which rests on theta-le-theta1)"
              .formatted(t, line.value(t)));
    }
    return t;
  }
}
