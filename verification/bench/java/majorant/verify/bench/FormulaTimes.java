package majorant.verify.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import majorant.io.ModelFile;
import majorant.model.Model;
import majorant.model.PublicFile;
import majorant.model.Solution;
import majorant.model.Solver;
import majorant.model.Verdict;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Objective;
import majorant.problem.Problem;

/** What it costs to write an objective as a formula. */
final class FormulaTimes {
  private FormulaTimes() {}

  /** An entropy as a formula beside the built-in one. Making the objective counts. */
  static void besideTheEntropy() throws IOException, InterruptedException {
    List<Problem> formulas = new ArrayList<>();
    for (int n : new int[] {10_000, 100_000}) {
      Problem p = Instances.random("entropy", n);
      double[] a = ((Entropy) p.objective()).a();
      Function<Objective, Problem> started = g -> Problem.of(g, p.b(), p.c(), p.x0());
      compare("n = " + n + ", with a start", a, g -> Model.of(started.apply(g)));
      compare("n = " + n + ", with none", a, g -> Model.of(g, p.b(), p.c()));
      formulas.add(started.apply(formula(a)));
    }
    Growth.compare("The formula from a file", formulas.get(0), formulas.get(1));
  }

  private static Objective formula(double[] a) {
    return Formula.of("sum(x * log(x / a))", a.length, Map.of("a", a));
  }

  private static void compare(String name, double[] a, Function<Objective, Model> model) {
    double[] seconds =
        Measure.medians(
            List.of(() -> solve(model.apply(Entropy.of(a))), () -> solve(model.apply(formula(a)))),
            3);
    Measure.print(
        "%s: built in %.3f s, formula %.3f s (%.1f times)",
        name, seconds[0], seconds[1], seconds[1] / seconds[0]);
  }

  private static void solve(Model model) {
    if (Solver.solve(model).verdict() != Verdict.OPTIMAL) {
      throw new IllegalStateException("the entropy was not solved");
    }
  }

  /** Newton steps on the convex public models, beside the iterations that are listed for Ipopt. */
  static void besideIpopt(Path data) throws IOException {
    Path folder = data.resolve("nonlinear");
    List<Double> ratios = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("optima.tsv"))) {
      String[] fields = line.split("\t", -1);
      if (fields[4].matches("\\d+")) {
        PublicFile file = new PublicFile(folder.resolve(fields[0]), 0, fields[3]);
        Solution solution = Solver.solve(ModelFile.read(file.path()));
        boolean right = file.agrees(solution.verdict().toString(), solution.objective());
        Measure.print(
            "%-20s %3d steps, Ipopt %3s%s",
            file, solution.newtonSteps(), fields[4], right ? "" : ", WRONG");
        // A start that is already optimal counts as one step.
        ratios.add(Math.max(1, solution.newtonSteps()) / Double.parseDouble(fields[4]));
      }
    }
    Measure.print(
        "%d models: %.2f times Ipopt's, in the geometric mean",
        ratios.size(), Measure.geometricMean(ratios, 0));
  }
}
