package majorant.verify.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.barrier.Barrier;
import majorant.barrier.Result;
import majorant.barrier.Settings;
import majorant.barrier.Status;
import majorant.io.ModelFile;
import majorant.model.Model;
import majorant.model.PublicFile;
import majorant.model.Solution;
import majorant.model.Solver;
import majorant.problem.Problem;
import majorant.step.Rule;
import majorant.step.StepRule;
import majorant.verify.method.paper.Examples;

/** The Newton steps that the sharp majorant saves or costs, beside two rivals. */
final class MajorantWorth {
  private static final int FILES = 30;

  /** Sets no limit, so that the primal-dual path takes its cap: at most 1, and short of a bound. */
  private static final StepRule CAP_ALONE = line -> Double.POSITIVE_INFINITY;

  private MajorantWorth() {}

  /** Beside an exact line search, in Algorithm 4.1 with the default schedule, to a gap of 1e-8. */
  static void onThePapersExamples() {
    List<Problem> examples =
        Stream.of(
                IntStream.of(4, 50, 100, 500).mapToObj(Instances::example1),
                IntStream.of(10, 50, 500).mapToObj(Instances::example2),
                IntStream.of(10, 50, 500).mapToObj(n -> Examples.entropy(n, 2, 5)))
            .flatMap(table -> table)
            .toList();
    for (Rule rule : List.of(Rule.SHARP, Rule.EXACT)) {
      List<Integer> steps = examples.stream().map(problem -> steps(problem, rule)).toList();
      Measure.print("%s: %s, in all %d", rule, steps, steps.stream().mapToInt(k -> k).sum());
    }
  }

  private static int steps(Problem problem, Rule rule) {
    Result result = Barrier.solve(problem, Settings.defaults().withRule(rule).withGap(1e-8));
    if (result.status() != Status.OPTIMAL) {
      throw new IllegalStateException(rule + " stopped short: " + result.reason());
    }
    return result.newtonSteps();
  }

  /** Beside the cap alone, in the primal-dual path, on the smallest files that have an optimum. */
  static void onPublicFiles(Path data) throws IOException {
    List<PublicFile> files =
        PublicFile.listed(data).stream()
            .filter(file -> !file.optimum().equals("infeasible"))
            .filter(file -> !file.toString().equals("VALUES.QPS"))
            .sorted(Comparator.comparingInt(PublicFile::size))
            .limit(FILES)
            .toList();
    int majorant = 0;
    int cap = 0;
    for (PublicFile file : files) {
      Model model = ModelFile.read(file.path());
      int with = steps(file, model, Rule.SHARP);
      int without = steps(file, model, CAP_ALONE);
      Measure.print("%s: %d with the majorant, %d with its cap alone", file, with, without);
      majorant += with;
      cap += without;
    }
    Measure.print(
        "%d files: %d with the majorant, %d with its cap alone", files.size(), majorant, cap);
  }

  private static int steps(PublicFile file, Model model, StepRule rule) {
    Solution solution = Solver.solve(model, Settings.defaults().withRule(rule));
    if (!file.agrees(solution.verdict().toString(), solution.objective())) {
      throw new IllegalStateException(file + " is not solved: " + solution.reason());
    }
    return solution.newtonSteps();
  }
}
