package majorant.verify.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import majorant.barrier.Barrier;
import majorant.barrier.Settings;
import majorant.step.Line;
import majorant.step.Rule;

/** The time to choose a step at n = 10,000, on the lines that one whole run puts to its rule. */
final class StepTimes {
  private StepTimes() {}

  static void run() {
    for (String type : List.of("linear", "entropy")) {
      List<Line> lines = new ArrayList<>();
      Barrier.solve(
          Instances.random(type, 10_000),
          Settings.defaults()
              .withRule(
                  line -> {
                    lines.add(line);
                    return Rule.SHARP.step(line);
                  }));
      double[] seconds =
          Measure.medians(
              Stream.of(Rule.SHARP, Rule.ARMIJO, Rule.WOLFE, Rule.PAPER)
                  .<Runnable>map(rule -> () -> chooseAll(rule, lines))
                  .toList(),
              15);
      Measure.print(
          "%s, %d lines: sharp %.0f us a step; armijo %.1f times that, wolfe %.1f, paper %.1f",
          type,
          lines.size(),
          1e6 * seconds[0] / lines.size(),
          seconds[1] / seconds[0],
          seconds[2] / seconds[0],
          seconds[3] / seconds[0]);
    }
  }

  /** Using each step keeps the compiler from dropping the work. */
  private static void chooseAll(Rule rule, List<Line> lines) {
    for (Line line : lines) {
      if (!(rule.step(line) > 0)) {
        throw new IllegalStateException(rule + " has no step");
      }
    }
  }
}
