package majorant.verify.method.term;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;

/**
 * ½xᵀQx + qᵀx + constant.
 *
 * @param curvature Q; none for the kind {@code linear}, which has no constant either
 */
public record PolynomialTerm(Optional<Matrix> curvature, double[] q, double constant)
    implements Term {

  static PolynomialTerm of(Quadratic g) {
    return new PolynomialTerm(Optional.of(g.matrix()), g.q(), g.constant());
  }

  private Objective with(UnaryOperator<Matrix> change, double[] slope, double value) {
    return curvature.isPresent()
        ? Quadratic.of(change.apply(curvature.get()), slope, value)
        : Linear.of(slope);
  }

  /** Returns it with another constant, if its kind holds one. */
  public Objective withConstant(double value) {
    return with(same -> same, q, value);
  }

  @Override
  public Objective plus(LinearPart part) {
    return with(same -> same, part.addedTo(q), constant);
  }

  @Override
  public Objective inUnits(double s, double sigma) {
    return with(
        a -> Products.scaled(a, sigma / s / s), Products.scaled(q, sigma / s), constant * sigma);
  }

  @Override
  public Objective restricted(Restriction to) {
    return with(
        a -> to.of(a, Arrays.stream(to.kept())),
        to.of(curvature.map(a -> Products.inDecimals(q, a, to.fixed())).orElse(q)),
        to.rounding().applyAsDouble(constant));
  }

  @Override
  public Objective bent() {
    return curvature.isPresent()
        ? with(a -> Products.scaled(a, 2), q, constant)
        : plus(LinearPart.rising(q.length));
  }

  @Override
  public Asymptote asymptote() {
    return new Asymptote(
        curvature.map(Matrix::toArray).orElse(new double[0][]), new double[][] {q});
  }
}
