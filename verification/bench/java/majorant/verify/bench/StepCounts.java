package majorant.verify.bench;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import majorant.barrier.Barrier;
import majorant.barrier.Result;
import majorant.barrier.Settings;
import majorant.barrier.Status;
import majorant.problem.Problem;
import majorant.step.Rule;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.generate.planted.Recipe;

/** Newton steps of Algorithm 4.1 to a gap of 1e-8, by rule, with the default schedule for r. */
final class StepCounts {
  private static final List<Rule> RULES = List.of(Rule.SHARP, Rule.EXACT, Rule.ARMIJO, Rule.PAPER);

  private StepCounts() {}

  static void run() {
    Map<Rule, List<Double>> all = new EnumMap<>(Rule.class);
    for (String type : List.of("linear", "quadratic", "entropy", "logSumExp")) {
      for (int n : new int[] {100, 300}) {
        List<Problem> problems = List.of(planted(type, n, 1), planted(type, n, 2));
        StringBuilder line = new StringBuilder(type + " " + n + ":");
        for (Rule rule : RULES) {
          line.append(' ').append(rule);
          for (Problem problem : problems) {
            Result result =
                Barrier.solve(problem, Settings.defaults().withRule(rule).withGap(1e-8));
            line.append(' ').append(result.newtonSteps());
            line.append(result.status() == Status.OPTIMAL ? "" : " (" + result.status() + ")");
            all.computeIfAbsent(rule, r -> new ArrayList<>()).add((double) result.newtonSteps());
          }
        }
        System.out.println(line);
      }
    }
    all.forEach(
        (rule, steps) ->
            Measure.print("%s: geometric mean %.1f", rule, Measure.geometricMean(steps, 0)));
  }

  private static Problem planted(String type, int n, int seed) {
    return PlantedOptimum.of(Recipe.generic(type, n, n / 4, seed)).problem();
  }
}
