package majorant.verify.fault;

import static majorant.verify.engine.finding.CheckVerdict.FAILED;
import static majorant.verify.engine.finding.CheckVerdict.FRAGILE;

import java.util.Arrays;
import java.util.List;
import majorant.internal.Vectors;
import majorant.newton.NewtonSystem;
import majorant.problem.Entropy;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.faultless.Textbook;

/** Faults in direction. */
final class DirectionFaults {
  private interface DirectionFormula {
    double[] at(Problem problem, double[] x, double[] r);
  }

  private DirectionFaults() {}

  static List<Fault> all() {
    return List.of(
        direction(
            "sign", FAILED, (p, x, r) -> Arrays.stream(right(p, x, r)).map(v -> -v).toArray()),
        direction("y-for-d", FAILED, (p, x, r) -> NewtonSystem.of(p).direction(x, r).y()),
        direction("at-x0", FAILED, (p, x, r) -> right(p, p.x0(), r)),
        direction(
            "r-as-a-scalar", FAILED, (p, x, r) -> right(p, x, Vectors.of(r.length, i -> r[0]))),
        direction(
            "mean-r-above-16",
            FAILED,
            (p, x, r) ->
                right(
                    p,
                    x,
                    r.length > 16 ? Vectors.of(r.length, i -> Vectors.sum(r) / r.length) : r)),
        direction(
            "r-floored",
            FAILED,
            (p, x, r) -> right(p, x, Vectors.of(r.length, i -> Math.max(r[i], 0.005)))),
        direction(
            "diagonal-of-q",
            FAILED,
            (p, x, r) ->
                right(
                    Distorted.replacing(
                        p,
                        Quadratic.class,
                        g -> Distorted.hessianEntries(g, (diagonal, v) -> diagonal ? v : 0)),
                    x,
                    r)),
        direction("one-triangle-of-q", FAILED, DirectionFaults::withOneTriangle),
        direction(
            "entropy-hessian-dropped",
            FAILED,
            (p, x, r) ->
                right(
                    Distorted.replacing(
                        p, Entropy.class, g -> Distorted.hessianEntries(g, (diagonal, v) -> 0.0)),
                    x,
                    r)),
        direction(
            "entropy-gradient-without-one",
            FAILED,
            (p, x, r) ->
                right(
                    Distorted.replacing(
                        p,
                        Entropy.class,
                        g ->
                            new Distorted(
                                g,
                                z -> Arrays.stream(g.gradient(z)).map(v -> v - 1).toArray(),
                                g::hessian)),
                    x,
                    r)),
        direction("softmax-outer-product-dropped", FAILED, DirectionFaults::withoutOuterProduct),
        direction(
            "softmax-outer-product-dropped-above-32",
            FAILED,
            (p, x, r) -> x.length > 32 ? withoutOuterProduct(p, x, r) : right(p, x, r)),
        direction(
            "sum-hessian-of-first-term",
            FAILED,
            (p, x, r) ->
                right(
                    Distorted.replacing(
                        p,
                        Sum.class,
                        g -> new Distorted(g, g::gradient, g.terms().get(0)::hessian)),
                    x,
                    r)),
        direction(
            "sum-of-two-terms-only",
            FAILED,
            (p, x, r) ->
                right(
                    Distorted.replacing(
                        p,
                        Sum.class,
                        g -> Sum.of(g.terms().subList(0, Math.min(2, g.terms().size())))),
                    x,
                    r)),
        direction(
            "last-row-dropped",
            FAILED,
            (p, x, r) ->
                p.m() == 1
                    ? right(p, x, r)
                    : right(
                        Problem.of(
                            p.objective(),
                            Matrix.of(Arrays.copyOf(p.b().toArray(), p.m() - 1)),
                            Arrays.copyOf(p.c(), p.m() - 1),
                            p.x0()),
                        x,
                        r)),
        direction(
            "wrong-only-at-n-2",
            FAILED,
            (p, x, r) ->
                Arrays.stream(right(p, x, r)).map(v -> x.length == 2 ? 1.001 * v : v).toArray()),
        direction(
            "regularised",
            FAILED,
            (p, x, r) ->
                right(
                    Distorted.replacing(
                        p,
                        Objective.class,
                        g ->
                            Sum.of(
                                g,
                                new Distorted(
                                    g,
                                    z -> new double[z.length],
                                    z -> Matrix.diagonal(Vectors.of(z.length, i -> 1e-4))))),
                    x,
                    r)),
        direction(
            "single-precision",
            FRAGILE,
            (p, x, r) -> Arrays.stream(right(p, x, r)).map(v -> (float) v).toArray()),
        direction("pivoted-lu", FRAGILE, new Textbook(Textbook.Algebra.WHOLE_SYSTEM)::direction),
        direction(
            "normal-equations",
            FRAGILE,
            new Textbook(Textbook.Algebra.NORMAL_EQUATIONS)::direction));
  }

  private static double[] right(Problem problem, double[] x, double[] r) {
    return NewtonSystem.of(problem).direction(x, r).d();
  }

  private static double[] withOneTriangle(Problem problem, double[] x, double[] r) {
    Problem lower =
        Distorted.replacing(
            problem,
            Quadratic.class,
            g -> {
              Matrix.Builder triangle = Matrix.builder(x.length, x.length);
              g.matrix().forEach((i, j, v) -> triangle.add(i, j, i >= j ? v : 0));
              return new Distorted(g, g::gradient, z -> triangle.build());
            });
    return new Textbook(Textbook.Algebra.WHOLE_SYSTEM).direction(lower, x, r);
  }

  private static double[] withoutOuterProduct(Problem problem, double[] point, double[] r) {
    return right(
        Distorted.replacing(
            problem,
            LogSumExp.class,
            g ->
                new Distorted(
                    g,
                    g::gradient,
                    x -> {
                      double[] mean = g.gradient(x);
                      Matrix.Builder hessian = Matrix.builder(x.length, x.length);
                      g.hessian(x).forEach((i, j, v) -> hessian.add(i, j, v + mean[i] * mean[j]));
                      return hessian.build();
                    })),
        point,
        r);
  }

  private static Fault direction(String name, CheckVerdict verdict, DirectionFormula f) {
    return new Fault(
        name,
        verdict,
        new Implementation() {
          @Override
          public double[] direction(Problem problem, double[] x, double[] r) {
            return f.at(problem, x, r);
          }
        });
  }
}
