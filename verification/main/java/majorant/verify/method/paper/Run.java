package majorant.verify.method.paper;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import majorant.barrier.Barrier;
import majorant.barrier.Result;
import majorant.barrier.Settings;
import majorant.barrier.Status;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.problem.Problem;
import majorant.step.StepRule;

/**
 * One method on one problem, measured.
 *
 * @param optimum the true optimal value, which the run is held to
 * @param steps the Newton systems that were solved
 * @param evaluations the values and slopes of g that the step rule asked for
 * @param seconds the time of the whole run
 * @param ruleSeconds the part of it that the step rule took
 * @param values g at the start, and after each step
 */
record Run(
    Method method,
    Result result,
    double optimum,
    int steps,
    int evaluations,
    double seconds,
    double ruleSeconds,
    List<Double> values) {
  static final double GAP = 1e-8;

  static Run of(Method method, Problem problem, double optimum) {
    return of(method, method.rule(), Settings.defaults().stepLimit(), problem, optimum);
  }

  /** Runs a method with another rule in place of its own. */
  static Run of(Method method, StepRule untimed, int stepLimit, Problem problem, double optimum) {
    Counted g = new Counted(problem.objective());
    Problem counted = Problem.of(g, problem.b(), problem.c(), problem.x0());
    List<double[]> points = new ArrayList<>(List.of(problem.x0()));
    int[] evaluations = {0};
    long[] nanos = {0};
    StepRule rule =
        line -> {
          int before = g.evaluations();
          long entered = System.nanoTime();
          try {
            return untimed.step(line);
          } finally {
            nanos[0] += System.nanoTime() - entered;
            evaluations[0] += g.evaluations() - before;
          }
        };
    long start = System.nanoTime();
    Settings settings =
        Settings.defaults()
            .withRule(rule)
            .withStepLimit(stepLimit)
            .withR0(method.weights().of(problem))
            .withEpsilon(method.epsilon())
            .withGap(GAP)
            .withListener(step -> points.add(Vectors.along(step.x(), step.t(), step.d())));
    Result result = Barrier.solve(counted, settings);
    double seconds = (System.nanoTime() - start) / 1e9;
    int steps = result.newtonSteps() + (method.weights() == FirstWeights.FITTED ? 1 : 0);
    List<Double> values = points.stream().map(g::value).toList();
    return new Run(method, result, optimum, steps, evaluations[0], seconds, nanos[0] / 1e9, values);
  }

  /** Returns this run with the better of each time; all else is the same in each repeat. */
  Run fastest(Run repeat) {
    double whole = Math.min(seconds, repeat.seconds);
    double inRule = Math.min(ruleSeconds, repeat.ruleSeconds);
    return new Run(method, result, optimum, steps, evaluations, whole, inRule, values);
  }

  /** A run's own word is not enough: its value must be the optimum. */
  boolean solved() {
    return result.status() == Status.OPTIMAL && Math.abs(result.objective() - optimum) <= GAP;
  }

  /** Returns whether the run claims an optimum that is none. */
  boolean isWrong() {
    return result.status() == Status.OPTIMAL && !solved();
  }

  String reason() {
    return isWrong()
        ? "it claims the optimum " + result.objective() + ", but that is " + optimum
        : result.reason();
  }

  String status() {
    return switch (result.status()) {
      case OPTIMAL -> solved() ? "optimal" : "wrong";
      case NO_STEP -> "no step";
      case STEP_LIMIT, TIME_LIMIT -> "limit";
      default -> "stalled";
    };
  }

  ObjectNode json() {
    ObjectNode node = method.addTo(Json.object().put("method", method.name()));
    node.put("status", status()).put("reason", reason()).put("objective", result.objective());
    node.put("newtonSteps", steps).put("evaluations", evaluations);
    return node.put("seconds", seconds).put("ruleSeconds", ruleSeconds);
  }
}
