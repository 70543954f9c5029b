package majorant.verify.method.paper;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import majorant.io.internal.json.Json;

/** What each method cost on a set of problems, and what that says about the paper's questions. */
record Totals(String name, List<Contest> contests) {
  /** Counts of steps within this share of each other are called level. */
  private static final double LEVEL = 0.05;

  static final List<String> HEADER =
      List.of("rule", "r", "solved", "steps", "evaluations", "ms", "ms in rule");

  private double sum(Method method, ToDoubleFunction<Run> figure) {
    return contests.stream().map(contest -> contest.run(method)).mapToDouble(figure).sum();
  }

  int solved(Method method) {
    return (int) sum(method, run -> run.solved() ? 1 : 0);
  }

  int steps(Method method) {
    return (int) sum(method, Run::steps);
  }

  int evaluations(Method method) {
    return (int) sum(method, Run::evaluations);
  }

  List<String> failures() {
    List<String> failures = new ArrayList<>();
    for (int k = 0; k < contests.size(); k++) {
      for (Run run : contests.get(k).failures()) {
        failures.add(
            run.method().label() + " on number " + (k + 1) + " of " + name + ": " + run.reason());
      }
    }
    return failures;
  }

  List<List<String>> rows() {
    return Contest.METHODS.stream().map(this::row).toList();
  }

  /** A method that gave up early has small totals that mean nothing. */
  private List<String> row(Method method) {
    UnaryOperator<String> ifAllSolved = total -> solved(method) == contests.size() ? total : "-";
    return List.of(
        method.rule().toString(),
        method.setting(),
        solved(method) + " of " + contests.size(),
        ifAllSolved.apply(Integer.toString(steps(method))),
        ifAllSolved.apply(Integer.toString(evaluations(method))),
        ifAllSolved.apply(Rerun.milliseconds(sum(method, Run::seconds))),
        ifAllSolved.apply(Rerun.milliseconds(sum(method, Run::ruleSeconds))));
  }

  /** Answers: does the majorant beat a line search? */
  String majorantAgainstSearch() {
    Comparator<Method> mostSolved = Comparator.comparing(method -> -solved(method));
    Method best = Collections.min(Method.SEARCHES, mostSolved.thenComparing(this::steps));
    if (solved(best) < contests.size()) {
      return "On " + name + ", no line search solves every problem, so nothing is compared.";
    }
    return "On %s, the best line search is %s, with %s Newton steps and %s evaluations of g."
            .formatted(name, best.rule(), steps(best), evaluations(best))
        + " The paper's majorant (Method 2) %s. The sharp majorant %s."
            .formatted(withCosts(Method.SCALAR, best), withCosts(Method.SHARP, best));
  }

  private String withCosts(Method method, Method rival) {
    if (solved(method) < contests.size()) {
      return against(method, rival);
    }
    double ratio = sum(method, Run::seconds) / sum(rival, Run::seconds);
    return "%s, with %s evaluations".formatted(against(method, rival), evaluations(method))
        + String.format(Locale.ROOT, ", in %.2f times the time", ratio);
  }

  /** Answers: does a vector r beat a scalar one? */
  String vectorAgainstScalar() {
    if (Math.min(solved(Method.SCALAR), solved(Method.SHARP)) < contests.size()) {
      return "On " + name + ", a scalar r does not solve every problem, so nothing is compared.";
    }
    return String.format(
        Locale.ROOT,
        "On %s, against Method 2's %d Newton steps, Method 1 as printed %s with the mild r,"
            + " %s with tight centring, and %s with the wide r. Repaired, it %s with the mild r."
            + " Against the sharp majorant's %d with a scalar r, %s.",
        name,
        steps(Method.SCALAR),
        against(Method.PRINTED.get(0), Method.SCALAR),
        against(Method.PRINTED.get(1), Method.SCALAR),
        against(Method.PRINTED.get(2), Method.SCALAR),
        against(Method.PRINTED.get(0).repaired(), Method.SCALAR),
        steps(Method.SHARP),
        Method.VECTORS.stream()
            .map(method -> "the " + method.weights() + " r " + against(method, Method.SHARP))
            .collect(Collectors.joining("; ")));
  }

  private String against(Method method, Method rival) {
    if (solved(method) < contests.size()) {
      return "fails on " + (contests.size() - solved(method)) + " of " + contests.size();
    }
    double ratio = (double) steps(method) / steps(rival);
    String outcome = ratio < 1 ? "wins" : "loses";
    return "%s (%s steps)"
        .formatted(Math.abs(ratio - 1) <= LEVEL ? "is level" : outcome, steps(method));
  }

  ObjectNode json() {
    ObjectNode node = Json.object().put("name", name).put("problems", contests.size());
    ArrayNode methods = node.putArray("methods");
    for (Method method : Contest.METHODS) {
      method
          .addTo(methods.addObject())
          .put("solved", solved(method))
          .put("newtonSteps", steps(method))
          .put("evaluations", evaluations(method))
          .put("seconds", sum(method, Run::seconds))
          .put("ruleSeconds", sum(method, Run::ruleSeconds));
    }
    return node;
  }
}
