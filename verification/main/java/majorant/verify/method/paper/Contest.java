package majorant.verify.method.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import majorant.problem.Problem;

/** Every method on one problem. */
record Contest(Problem problem, double optimum, List<Run> runs) {
  static final List<Method> IN_TABLES =
      Stream.of(
              Method.PRINTED.stream().flatMap(method -> Stream.of(method, method.repaired())),
              Stream.of(Method.SCALAR),
              Method.SEARCHES.stream(),
              Stream.of(Method.SHARP))
          .flatMap(methods -> methods)
          .toList();

  static final List<Method> METHODS =
      Stream.concat(IN_TABLES.stream(), Method.VECTORS.stream()).toList();

  static Contest of(Problem problem, double optimum) {
    List<Run> runs = METHODS.stream().map(method -> Run.of(method, problem, optimum)).toList();
    return new Contest(problem, optimum, runs);
  }

  /** Runs each method again, and keeps the better times. */
  Contest repeated() {
    List<Run> better = new ArrayList<>(runs);
    better.replaceAll(run -> run.fastest(Run.of(run.method(), problem, optimum)));
    return new Contest(problem, optimum, better);
  }

  /** Returns the runs that a table shows: a repair only where Method 1 as printed stops short. */
  List<Run> shown() {
    List<Method> shown = new ArrayList<>(IN_TABLES);
    Method.PRINTED.stream().filter(m -> run(m).solved()).forEach(m -> shown.remove(m.repaired()));
    return shown.stream().map(this::run).toList();
  }

  /**
   * Returns the runs that miss the optimum. Method 1 as printed may stop short, but not be wrong.
   */
  List<Run> failures() {
    return runs.stream()
        .filter(run -> Method.PRINTED.contains(run.method()) ? run.isWrong() : !run.solved())
        .toList();
  }

  Run run(Method method) {
    return runs.get(METHODS.indexOf(method));
  }
}
