package majorant.verify.bench;

import java.util.List;
import majorant.barrier.Barrier;
import majorant.barrier.Settings;
import majorant.problem.Problem;
import majorant.verify.solvers.JOptimizerBarrier;
import majorant.verify.solvers.OjAlgo;

/** Example 1 at n = 500, warm, to a gap of 1e-8. */
final class PeerTimes {
  private static final double OPTIMUM = 55.3723544973545;
  private static final double GAP = 1e-8;

  private static final double WARM_UP_SECONDS = 4;

  private PeerTimes() {}

  static void run() {
    Problem problem = Instances.example1(500);
    double[][] x = new double[3][];
    List<Runnable> solvers =
        List.of(
            () -> x[0] = Barrier.solve(problem, Settings.defaults().withGap(GAP)).x(),
            () -> x[1] = new OjAlgo("quadratic").solve(problem, GAP).x(),
            () -> x[2] = new JOptimizerBarrier().solve(problem, GAP).x());
    // A short run needs more repeats than a long one before it is compiled.
    for (Runnable solver : solvers) {
      double start = Measure.cpu();
      while (Measure.cpu() - start < WARM_UP_SECONDS) {
        solver.run();
      }
    }
    double[] seconds = Measure.medians(solvers, 5);
    List<String> names = List.of("Majorant", "ojAlgo", "JOptimizer");
    for (int k = 0; k < x.length; k++) {
      Measure.print(
          "%s: %.4f s, %.0f times Majorant's, error %.0e",
          names.get(k),
          seconds[k],
          seconds[k] / seconds[0],
          problem.objective().value(x[k]) - OPTIMUM);
    }
  }
}
