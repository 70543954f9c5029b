package majorant.verify.method.paper;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import majorant.newton.NewtonSystem;
import majorant.problem.Problem;

/** The first barrier weights. Each kind has the mean 1, so that none has less far to shrink. */
enum FirstWeights {
  SCALAR,
  /** 1 ± 1/(2√(n−1)) in turn. That leaves ρ = ½, and twice the spread would leave ρ = 0. */
  MILD,
  /** From 1 to 10, before scaling. */
  WIDE,
  /** The weights that bring x₀ nearest to the centre, to first order. They cost a Newton system. */
  FITTED;

  double[] of(Problem problem) {
    int n = problem.n();
    IntToDoubleFunction weight =
        switch (this) {
          case SCALAR -> i -> 1;
          case MILD -> i -> 1 + (i % 2 == 0 ? 0.5 : -0.5) / Math.sqrt(n - 1);
          case WIDE -> i -> 1 + i % 10;
          case FITTED -> {
            double[] y = NewtonSystem.of(problem).direction(problem.x0(), SCALAR.of(problem)).y();
            yield i -> Math.max(0.1, 1 - y[i]);
          }
        };
    double[] r = IntStream.range(0, n).mapToDouble(weight).toArray();
    double mean = Arrays.stream(r).average().orElseThrow();
    return Arrays.stream(r).map(v -> v / mean).toArray();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
