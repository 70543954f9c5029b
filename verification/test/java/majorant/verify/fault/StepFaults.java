package majorant.verify.fault;

import static majorant.verify.engine.finding.CheckVerdict.FAILED;
import static majorant.verify.engine.finding.CheckVerdict.FRAGILE;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import majorant.internal.Vectors;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.step.Coefficients;
import majorant.step.Line;
import majorant.step.Omega;
import majorant.step.Rule;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.method.builtin.Printed;

/** Faults in step. */
final class StepFaults {
  private record StepInput(Problem problem, double[] x, double[] r, double[] d) {
    Objective g() {
      return problem.objective();
    }

    Line line() {
      return Line.of(g(), x, r, d);
    }

    double right() {
      return Rule.SHARP.step(line());
    }

    Coefficients points() {
      return Coefficients.of(Vectors.of(x.length, i -> d[i] / x[i]));
    }

    /** The minimiser of ω for this slope of g, with r taken as r[0]. */
    double root(double slope) {
      return new Omega(x.length, slope / (x.length * r[0]), points().alpha(), points().beta())
          .root();
    }

    double tangent() {
      return Vectors.dot(g().gradient(x), d);
    }

    double printed() {
      return new Printed().step(problem, x, r, d);
    }
  }

  private StepFaults() {}

  static List<Fault> all() {
    return List.of(
        vector("full-step", FAILED, "", q -> 1),
        vector(
            "full-step-if-feasible", FAILED, "", q -> q.line().longestStep() > 1 ? 1 : q.right()),
        vector(
            "full-step-if-feasible-above-16",
            FAILED,
            "",
            q -> q.x.length > 16 && q.line().longestStep() > 1 ? 1 : q.right()),
        vector(
            "fraction-to-the-boundary",
            FAILED,
            "",
            q -> Math.min(1, 0.99 * q.line().longestStep())),
        vector(
            "to-the-boundary",
            FAILED,
            "",
            q -> q.line().longestStep() < 1 ? q.line().longestStep() * (1 + 1e-12) : q.right()),
        vector(
            "zero-if-no-boundary",
            FAILED,
            "",
            q -> Double.isInfinite(q.line().longestStep()) ? 0 : q.right()),
        vector(
            "nan-on-ties",
            FAILED,
            "",
            q -> q.points().alpha() == q.points().beta() ? Double.NaN : q.right()),
        vector("paper-with-vector-r", FAILED, "", StepInput::printed),
        vector(
            "r-as-a-scalar",
            FAILED,
            "sharp",
            q -> new StepInput(q.problem, q.x, Vectors.of(q.r.length, i -> q.r[0]), q.d).right()),
        vector("weighted-called-sharp", FAILED, "sharp", q -> Rule.WEIGHTED.step(q.line())),
        vector("sharp-capped-at-one", FAILED, "sharp", q -> Math.min(1, q.right())),
        vector("one-log-damped", FAILED, "one-log", q -> 0.999 * Rule.ONE_LOG.step(q.line())),
        scalar(
            "eta-without-rho",
            FAILED,
            "",
            q -> q.g() instanceof Linear ? q.root(q.tangent() * q.r[0]) : q.right()),
        scalar("tangent-for-the-secant", FAILED, "", q -> Math.min(1e3, q.root(q.tangent()))),
        scalar(
            "no-secant-for-log-sum-exp",
            FAILED,
            "",
            q -> q.g() instanceof LogSumExp ? Math.min(1, q.root(q.tangent())) : q.right()),
        scalar(
            "end-of-the-secant-for-its-root",
            FAILED,
            "",
            q -> {
              double descent = q.line().decrement();
              double end = Math.min(1, q.root(q.tangent()));
              while (q.g().remainder(q.x, q.d).value(end) / end > 0.75 * descent) {
                end /= 2;
              }
              return end;
            }),
        scalar(
            "past-the-end-of-the-secant",
            FAILED,
            "",
            q -> {
              double end = Math.min(1, q.root(q.tangent())) / 4;
              return Math.min(
                  1e3, q.root(q.tangent() + q.g().remainder(q.x, q.d).value(end) / end));
            }),
        scalar("as-printed", FRAGILE, "paper", StepInput::printed),
        vector(
            "single-precision",
            FRAGILE,
            "sharp",
            q -> q.line().longestStep() > 1.001 * q.right() ? (float) q.right() : q.right()));
  }

  private static Fault vector(
      String name, CheckVerdict verdict, String rule, ToDoubleFunction<StepInput> f) {
    return step(name, verdict, rule, true, f);
  }

  private static Fault scalar(
      String name, CheckVerdict verdict, String rule, ToDoubleFunction<StepInput> f) {
    return step(name, verdict, rule, false, f);
  }

  private static Fault step(
      String name,
      CheckVerdict verdict,
      String rule,
      boolean vector,
      ToDoubleFunction<StepInput> f) {
    return new Fault(
        name,
        verdict,
        new Implementation() {
          @Override
          public boolean vectorBarrier() {
            return vector;
          }

          @Override
          public Optional<String> rule() {
            return Optional.of(rule).filter(text -> !text.isEmpty());
          }

          @Override
          public double step(Problem problem, double[] x, double[] r, double[] d) {
            return f.applyAsDouble(new StepInput(problem, x, r, d));
          }
        });
  }
}
