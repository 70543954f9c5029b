package majorant.verify.method.term;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;

/** ln Σₖ exp((Ax + b)ₖ). */
public record LogSumExpTerm(Matrix a, double[] b) implements Term {

  /** Returns the terms of g that are of this kind. */
  public static Stream<LogSumExpTerm> in(Objective g) {
    return Term.all(g).filter(LogSumExpTerm.class::isInstance).map(LogSumExpTerm.class::cast);
  }

  /** Returns Ax + b. */
  public double[] exponents(double[] x) {
    return Vectors.along(b, 1, a.times(x));
  }

  /** Returns it with {@code shift}(k) added to each exponent k. */
  public Objective shifted(IntToDoubleFunction shift) {
    return LogSumExp.of(a, Vectors.of(b.length, k -> b[k] + shift.applyAsDouble(k)));
  }

  /** Adds the part to each exponent. b makes up for A as rounded, so those at the origin stay. */
  @Override
  public Objective plus(LinearPart part) {
    Matrix tilted =
        Matrix.of(Arrays.stream(a.toArray()).map(part::addedTo).toArray(double[][]::new));
    Real[] x = Reals.of(part.origin());
    Real[] moved = Reals.minus(Reals.times(a, x), Reals.times(tilted, x));
    return LogSumExp.of(tilted, Reals.toDoubles(Reals.plus(Reals.of(b), moved)));
  }

  @Override
  public Objective inUnits(double s, double sigma) {
    return LogSumExp.of(Products.scaled(a, 1 / s), b);
  }

  @Override
  public Objective restricted(Restriction to) {
    return LogSumExp.of(
        to.of(a, IntStream.range(0, b.length)),
        Arrays.stream(Products.inDecimals(b, a, to.fixed())).map(to.rounding()).toArray());
  }

  @Override
  public Objective bent() {
    return shifted(k -> k % 2);
  }

  @Override
  public Asymptote asymptote() {
    return new Asymptote(new double[0][], a.toArray());
  }
}
