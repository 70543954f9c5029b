package majorant.verify.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import majorant.barrier.Settings;
import majorant.io.ModelFile;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Solution;
import majorant.model.Solver;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/**
 * One solve in a new Java process.
 *
 * @param seconds by the clock, without start-up and reading, as {@code solve} reports them
 * @param megabytes the most memory that the process held
 */
record ColdRun(String status, double objective, double seconds, double megabytes) {
  /** Who solves. */
  enum By {
    MAJORANT,
    /** Majorant, timed on the last of {@link #REPEATS} solves. */
    MAJORANT_WARM,
    OJALGO
  }

  private static final int REPEATS = 10;

  /** Stops the process after {@code limit} seconds, and counts those. */
  static ColdRun of(By solver, Path file, int limit) throws IOException, InterruptedException {
    Process process = Measure.java(ColdRun.class, solver.name(), file.toString());
    if (!process.waitFor(limit, TimeUnit.SECONDS) || process.exitValue() != 0) {
      process.destroyForcibly().waitFor();
      return new ColdRun("failed", Double.NaN, limit, Double.NaN);
    }
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    List<String> last = lines.subList(lines.size() - 4, lines.size());
    double[] v = last.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
    return new ColdRun(last.get(0), v[0], v[1], v[2]);
  }

  /** Solves the file {@code args[1]} with the solver {@code args[0]}, and prints a field a line. */
  public static void main(String[] args) throws IOException {
    By solver = By.valueOf(args[0]);
    Model model = ModelFile.read(Path.of(args[1]));
    ExpressionsBasedModel peer = solver == By.OJALGO ? forOjAlgo(model) : null;
    Settings settings = Settings.defaults();
    for (int k = 1; k < REPEATS && solver == By.MAJORANT_WARM; k++) {
      Solver.solve(model, settings);
    }
    long start = System.nanoTime();
    String status;
    double objective;
    if (peer == null) {
      Solution solution = Solver.solve(model, settings);
      status = solution.verdict().toString();
      objective = solution.objective();
    } else {
      Optimisation.Result result = peer.minimise();
      boolean infeasible = result.getState() == Optimisation.State.INFEASIBLE;
      status = result.getState().isOptimal() ? "optimal" : infeasible ? "infeasible" : "other";
      objective = model.objective().value(result.toRawCopy1D());
    }
    double seconds = (System.nanoTime() - start) / 1e9;

    List.of(status, objective, seconds, Measure.peakMegabytes()).forEach(System.out::println);
  }

  private static ExpressionsBasedModel forOjAlgo(Model model) {
    ExpressionsBasedModel peer = new ExpressionsBasedModel();
    double[] origin = new double[model.columns().size()];
    double[] costs = model.objective().gradient(origin);
    for (int j = 0; j < costs.length; j++) {
      bound(peer.addVariable().weight(costs[j]), model.columns().get(j));
    }
    Expression curvature = peer.addExpression().weight(0.5);
    model.objective().hessian(origin).forEach((i, j, v) -> curvature.set(i, j, v));
    Expression[] rows = new Expression[model.rows().size()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = peer.addExpression();
      bound(rows[i], model.rows().get(i));
    }
    model.matrix().forEach((i, j, v) -> rows[i].set(j, v));
    return peer;
  }

  private static void bound(ModelEntity<?> entity, Range range) {
    if (Double.isFinite(range.lower())) {
      entity.lower(range.lower());
    }
    if (Double.isFinite(range.upper())) {
      entity.upper(range.upper());
    }
  }
}
