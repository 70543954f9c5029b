package majorant.verify.method.generate.planted;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import majorant.internal.Vectors;
import majorant.io.internal.text.ObjectiveTerms;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.problem.internal.Summands;

/** Changes to a built-in objective that keep its kind, so that whoever took it takes the result. */
public final class ObjectiveEdits {
  private ObjectiveEdits() {}

  /** Returns g with each term changed, inside sums too. */
  public static Objective map(Objective g, UnaryOperator<Objective> change) {
    return g instanceof Sum sum
        ? Sum.of(sum.terms().stream().map(term -> map(term, change)).toList())
        : change.apply(g);
  }

  /** Returns g with pᵀx added to each of its terms. */
  public static Objective plusLinear(Objective objective, double[] p) {
    return map(objective, g -> termPlusLinear(g, p));
  }

  private static Objective termPlusLinear(Objective g, double[] p) {
    return switch (ObjectiveTerms.kind(g)) {
      case LINEAR -> Linear.of(Vectors.along(((Linear) g).q(), 1, p));
      case QUADRATIC -> {
        Quadratic own = (Quadratic) g;
        yield Quadratic.of(own.matrix(), Vectors.along(own.q(), 1, p), own.constant());
      }
      case ENTROPY ->
          Entropy.of(Vectors.times(((Entropy) g).a(), Vectors.of(p.length, j -> Math.exp(-p[j]))));
      case LOG_SUM_EXP -> {
        LogSumExp own = (LogSumExp) g;
        double[][] rows = own.a().toArray();
        Arrays.setAll(rows, k -> Vectors.along(rows[k], 1, p));
        yield LogSumExp.of(Matrix.of(rows), own.b());
      }
      case SUM -> throw new IllegalStateException("a sum is changed term by term");
    };
  }

  /**
   * Returns σ·g(x/s), if that is of g's kind: an entropy has the unit of its variables, and a
   * log-sum-exp has none.
   */
  public static Optional<Objective> inUnits(Objective objective, double s, double sigma) {
    boolean fits =
        Summands.of(objective).stream()
            .noneMatch(
                g ->
                    (g instanceof Entropy && sigma != s) || (g instanceof LogSumExp && sigma != 1));
    return fits ? Optional.of(map(objective, g -> termInUnits(g, s, sigma))) : Optional.empty();
  }

  private static Objective termInUnits(Objective g, double s, double sigma) {
    return switch (ObjectiveTerms.kind(g)) {
      case LINEAR -> Linear.of(scaled(((Linear) g).q(), sigma / s));
      case QUADRATIC -> {
        Quadratic own = (Quadratic) g;
        yield Quadratic.of(
            scaled(own.matrix(), sigma / s / s),
            scaled(own.q(), sigma / s),
            own.constant() * sigma);
      }
      case ENTROPY -> Entropy.of(scaled(((Entropy) g).a(), s));
      case LOG_SUM_EXP -> LogSumExp.of(scaled(((LogSumExp) g).a(), 1 / s), ((LogSumExp) g).b());
      case SUM -> throw new IllegalStateException("a sum is changed term by term");
    };
  }

  public static Matrix scaled(Matrix a, double factor) {
    Matrix.Builder scaled = Matrix.builder(a.rows(), a.columns());
    a.forEach((i, j, v) -> scaled.add(i, j, v * factor));
    return scaled.build();
  }

  public static double[] scaled(double[] values, double factor) {
    return Vectors.of(values.length, j -> values[j] * factor);
  }
}
