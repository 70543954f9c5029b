package majorant.verify.fault;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Sum;

/** An objective whose derivatives are coded anew, and perhaps wrongly. */
public record Distorted(
    Objective g, UnaryOperator<double[]> gradient, Function<double[], Matrix> hessian)
    implements Objective {

  /** Returns the problem with each term of class {@code kind} replaced, inside sums too. */
  static <T extends Objective> Problem replacing(
      Problem problem, Class<T> kind, Function<T, Objective> change) {
    return Problem.of(
        replacing(problem.objective(), kind, change), problem.b(), problem.c(), problem.x0());
  }

  private static <T extends Objective> Objective replacing(
      Objective g, Class<T> kind, Function<T, Objective> change) {
    if (kind.isInstance(g)) {
      return change.apply(kind.cast(g));
    }
    return g instanceof Sum sum
        ? Sum.of(sum.terms().stream().map(term -> replacing(term, kind, change)).toList())
        : g;
  }

  /** Returns g with each entry of its Hessian changed. */
  static Objective hessianEntries(
      Objective g, BiFunction<Boolean, Double, Double> onDiagonalAndValue) {
    return new Distorted(
        g,
        g::gradient,
        x -> {
          Matrix.Builder result = Matrix.builder(x.length, x.length);
          g.hessian(x).forEach((i, j, v) -> result.add(i, j, onDiagonalAndValue.apply(i == j, v)));
          return result.build();
        });
  }

  @Override
  public int dimension() {
    return g.dimension();
  }

  @Override
  public double value(double[] x) {
    return g.value(x);
  }

  @Override
  public double[] gradient(double[] x) {
    return gradient.apply(x);
  }

  @Override
  public Matrix hessian(double[] x) {
    return hessian.apply(x);
  }
}
