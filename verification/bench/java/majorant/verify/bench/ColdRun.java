package majorant.verify.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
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
 * One solve in a new Java process. The times leave out start-up and reading.
 *
 * @param cpu the CPU seconds of the solving thread
 * @param megabytes the peak of the memory in use
 */
record ColdRun(String status, double objective, double elapsed, double cpu, double megabytes) {

  /** Stops the process once it has used {@code limit} seconds of CPU, and counts those. */
  static ColdRun of(String solver, Path file, int limit) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java, "-Xmx4g", "-cp", path, ColdRun.class.getName(), solver, file.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    ColdRun failed = new ColdRun("failed", Double.NaN, limit, limit, Double.NaN);
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      if (process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() > 1000L * limit) {
        process.destroyForcibly().waitFor();
        return failed;
      }
    }
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    if (process.exitValue() != 0) {
      return failed;
    }
    List<String> last = lines.subList(lines.size() - 5, lines.size());
    double[] v = last.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
    return new ColdRun(last.get(0), v[0], v[1], v[2], v[3]);
  }

  /** Solves the file {@code args[1]} with the solver {@code args[0]}, and prints a field a line. */
  public static void main(String[] args) throws IOException {
    Model model = ModelFile.read(Path.of(args[1]));
    ExpressionsBasedModel peer = args[0].equals("ojalgo") ? forOjAlgo(model) : null;
    double cpu = Measure.cpu();
    long start = System.nanoTime();
    String status;
    double objective;
    if (peer == null) {
      Solution solution = Solver.solve(model);
      status = solution.verdict().toString();
      objective = solution.objective();
    } else {
      Optimisation.Result result = peer.minimise();
      boolean infeasible = result.getState() == Optimisation.State.INFEASIBLE;
      status = result.getState().isOptimal() ? "optimal" : infeasible ? "infeasible" : "other";
      objective = model.objective().value(result.toRawCopy1D());
    }
    double elapsed = (System.nanoTime() - start) / 1e9;
    cpu = Measure.cpu() - cpu;
    long bytes =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .mapToLong(pool -> pool.getPeakUsage().getUsed())
            .sum();
    List.of(status, objective, elapsed, cpu, bytes / 1e6).forEach(System.out::println);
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
