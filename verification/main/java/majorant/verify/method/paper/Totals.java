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
import java.util.stream.Stream;
import majorant.io.internal.json.Json;

/** What each method cost on a set of problems, and what that says about the paper's questions. */
record Totals(String name, List<Contest> contests) {
  /** Counts of steps within this share of each other are called level. */
  private static final double LEVEL = 0.05;

  static final List<String> HEADER =
      List.of("rule", "r", "solved", "steps", "evaluations", "ms", "ms in rule");

  static final List<String> MATCH_HEADER =
      List.of("rule (r)", "against", "Newton steps", "evaluations", "time ratio", "by steps, it");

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

  /** One method beside the one that it should beat. */
  record Match(Method method, Method rival) {}

  /** Answers: does the majorant beat the best line search? */
  List<Match> majorantAgainstSearch() {
    Comparator<Method> mostSolved = Comparator.comparing(method -> -solved(method));
    Method best = Collections.min(Method.SEARCHES, mostSolved.thenComparing(this::steps));
    return List.of(new Match(Method.SCALAR, best), new Match(Method.SHARP, best));
  }

  /** Answers: does a vector r beat a scalar one? */
  List<Match> vectorAgainstScalar() {
    return Stream.concat(
            Stream.concat(Method.PRINTED.stream(), Stream.of(Method.PRINTED.get(0).repaired()))
                .map(method -> new Match(method, Method.SCALAR)),
            Method.VECTORS.stream().map(method -> new Match(method, Method.SHARP)))
        .toList();
  }

  /** Returns a row under {@link #MATCH_HEADER}. */
  List<String> cells(Match match) {
    Method method = match.method();
    Method rival = match.rival();
    if (solved(method) < contests.size() || solved(rival) < contests.size()) {
      int failed = contests.size() - solved(method);
      String outcome = failed > 0 ? "fails " + failed + " of " + contests.size() : "rival fails";
      return List.of(method.label(), rival.label(), "-", "-", "-", outcome);
    }
    double ratio = (double) steps(method) / steps(rival);
    return List.of(
        method.label(),
        rival.label(),
        steps(method) + " : " + steps(rival),
        evaluations(method) + " : " + evaluations(rival),
        String.format(Locale.ROOT, "%.2f", sum(method, Run::seconds) / sum(rival, Run::seconds)),
        Math.abs(ratio - 1) <= LEVEL ? "is level" : ratio < 1 ? "wins" : "loses");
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
