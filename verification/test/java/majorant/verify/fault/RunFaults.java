package majorant.verify.fault;

import static majorant.verify.engine.finding.CheckVerdict.FAILED;
import static majorant.verify.engine.finding.CheckVerdict.FRAGILE;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import majorant.barrier.Barrier;
import majorant.barrier.Center;
import majorant.barrier.Result;
import majorant.barrier.Settings;
import majorant.internal.Vectors;
import majorant.newton.Direction;
import majorant.newton.NewtonSystem;
import majorant.problem.Entropy;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.step.Line;
import majorant.step.Rule;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.Solution;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.faultless.Textbook;

/** Faults in center and solve. */
final class RunFaults {
  private RunFaults() {}

  static List<Fault> all() {
    return List.of(
        center(
            "r-as-a-scalar",
            FAILED,
            (p, r) -> center(p, Vectors.of(r.length, i -> Vectors.sum(r) / r.length))),
        center("r-doubled", FAILED, (p, r) -> center(p, Vectors.of(r.length, i -> 2 * r[i]))),
        center(
            "r-one-percent-off-above-16",
            FAILED,
            (p, r) -> center(p, Vectors.of(r.length, i -> r.length > 16 ? 1.01 * r[i] : r[i]))),
        center("stops-early", FAILED, (p, r) -> roughCenter(p, r, 1e-3, 1000)),
        center("eight-steps", FAILED, (p, r) -> roughCenter(p, r, 1e-10, 8)),
        center("drifts", FAILED, (p, r) -> drifted(center(p, r), 2e-5)),
        center("single-precision", FRAGILE, (p, r) -> single(center(p, r))),
        center("stops-at-1e-7", FRAGILE, (p, r) -> roughCenter(p, r, 1e-7, 1000)),
        solve("start-called-optimal", FAILED, (p, gap) -> Solution.optimal(p.x0())),
        solve("gap-ignored", FAILED, (p, gap) -> optimal(p, solve(p, Math.max(gap, 1e-4)))),
        solve(
            "r-for-sum-of-r",
            FAILED,
            (p, gap) -> optimal(p, center(p, Vectors.of(p.n(), i -> gap / 2)))),
        solve(
            "relative-gap",
            FAILED,
            (p, gap) ->
                optimal(p, solve(p, gap * Math.max(1, Math.abs(p.objective().value(p.x0())))))),
        solve(
            "stops-early-above-16",
            FAILED,
            (p, gap) -> optimal(p, solve(p, p.n() > 16 ? 30 * gap : gap))),
        solve(
            "step-limit-called-optimal",
            FAILED,
            (p, gap) ->
                optimal(
                    p, Barrier.solve(p, Settings.defaults().withGap(gap).withStepLimit(14)).x())),
        solve("drifts", FAILED, (p, gap) -> optimal(p, drifted(solve(p, gap / 10), 2e-5))),
        solve(
            "gives-up-at-n-2",
            FAILED,
            (p, gap) -> p.n() == 2 ? Solution.failed("stalled") : optimal(p, solve(p, gap))),
        solve(
            "entropy-gradient-without-one",
            FAILED,
            (p, gap) ->
                optimal(
                    p,
                    solve(
                        Distorted.replacing(
                            p,
                            Entropy.class,
                            g -> Entropy.of(Arrays.stream(g.a()).map(v -> Math.E * v).toArray())),
                        gap))),
        solve(
            "constant-left-out",
            FAILED,
            (p, gap) -> {
              double[] x = solve(p, gap);
              return Solution.optimal(
                  x,
                  p.objective().value(x)
                      - (p.objective() instanceof Quadratic g ? g.constant() : 0));
            }),
        solve(
            "objective-with-the-barrier",
            FAILED,
            (p, gap) -> {
              double[] x = solve(p, gap);
              return Solution.optimal(
                  x,
                  p.objective().value(x)
                      - Vectors.sum(x.length, i -> gap / x.length * Math.log(x[i])));
            }),
        solve(
            "dual-bound-for-objective",
            FAILED,
            (p, gap) -> {
              Result result = Barrier.solve(p, Settings.defaults().withGap(gap));
              return Solution.optimal(result.x(), result.objective() - result.gap());
            }),
        solve("gap-floored", FRAGILE, (p, gap) -> optimal(p, solve(p, Math.max(gap, 5e-8)))),
        solve("plain-newton", FRAGILE, new Textbook(Textbook.Algebra.NORMAL_EQUATIONS)::solve));
  }

  private static double[] roughCenter(Problem problem, double[] r, double epsilon, int steps) {
    NewtonSystem newton = NewtonSystem.of(problem);
    double[] x = problem.x0();
    for (int k = 0; k < steps; k++) {
      Direction direction = newton.direction(x, r);
      if (Vectors.maxAbs(direction.y()) < epsilon) {
        break;
      }
      x =
          Vectors.along(
              x, Rule.SHARP.step(Line.of(problem.objective(), x, r, direction.d())), direction.d());
    }
    return x;
  }

  private static double[] drifted(double[] x, double share) {
    return Vectors.of(x.length, i -> x[i] * (1 + (i == 0 ? share : 0)));
  }

  private static double[] single(double[] x) {
    return Arrays.stream(x).map(v -> (float) v).toArray();
  }

  private static Solution optimal(Problem problem, double[] x) {
    return Solution.optimal(x, problem.objective().value(x));
  }

  private static double[] center(Problem problem, double[] r) {
    return Center.of(problem, r).x();
  }

  private static Fault center(
      String name, CheckVerdict verdict, BiFunction<Problem, double[], double[]> f) {
    return new Fault(
        name,
        verdict,
        new Implementation() {
          @Override
          public double[] center(Problem problem, double[] r) {
            return f.apply(problem, r);
          }
        });
  }

  private static double[] solve(Problem problem, double gap) {
    return Barrier.solve(problem, Settings.defaults().withGap(gap)).x();
  }

  private static Fault solve(
      String name, CheckVerdict verdict, BiFunction<Problem, Double, Solution> f) {
    return new Fault(
        name,
        verdict,
        new Implementation() {
          @Override
          public Solution solve(Problem problem, double gap) {
            return f.apply(problem, gap);
          }
        });
  }
}
