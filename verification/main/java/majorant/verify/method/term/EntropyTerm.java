package majorant.verify.method.term;

import java.util.Arrays;
import java.util.stream.IntStream;
import majorant.internal.Vectors;
import majorant.problem.Entropy;
import majorant.problem.Matrix;
import majorant.problem.Objective;

/** Σ xᵢ ln(xᵢ/aᵢ), over the variables with aᵢ &gt; 0. */
record EntropyTerm(double[] a) implements Term {

  private static Objective of(double[] a) {
    int[] variables = IntStream.range(0, a.length).filter(j -> a[j] != 0).toArray();
    return Entropy.over(a.length, variables, Arrays.stream(a).filter(v -> v != 0).toArray());
  }

  @Override
  public Objective plus(LinearPart part) {
    return of(Vectors.of(a.length, j -> part.slope()[j].negate().exp().times(a[j]).toDouble()));
  }

  @Override
  public Objective inUnits(double s, double sigma) {
    return of(Products.scaled(a, s));
  }

  @Override
  public Objective restricted(Restriction to) {
    return of(to.of(a));
  }

  @Override
  public Objective bent() {
    return of(Products.scaled(a, 2));
  }

  @Override
  public Asymptote asymptote() {
    return new Asymptote(Matrix.diagonal(a).toArray(), new double[1][a.length]);
  }
}
