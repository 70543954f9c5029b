package majorant.verify.engine.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.CaseCache;
import majorant.verify.engine.judge.Cases;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.judge.FailureLab;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.report.OwnErrors;

/**
 * Some checks, and what names the causes of their failures.
 *
 * @param diagnosis returns the cause of a failure, where an experiment bears one out
 */
public record Suite(List<CheckEntry> checks, Function<FailureLab, Optional<Cause>> diagnosis) {

  /** Hears how a run gets on. */
  @FunctionalInterface
  public interface RunListener {
    /** Is told of a check from time to time, and last when no try is left. */
    void advanced(CheckEntry check, long triesLeft);
  }

  /** Returns the check that has this id. */
  public CheckEntry check(String id) {
    return checks.stream()
        .filter(check -> check.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no check is called '" + id + "'"));
  }

  /** Returns the main stream of an operation, which is that of its first check. */
  public Source<?> source(Operation operation) {
    return only(check -> check.operation() == operation).checks.get(0).source();
  }

  /** Returns the suite of the checks that are wanted. */
  public Suite only(Predicate<CheckEntry> wanted) {
    return new Suite(checks.stream().filter(wanted).toList(), diagnosis);
  }

  /**
   * Runs the checks, and returns their outcomes in the same order.
   *
   * @param implementation is called again for a fresh one, to see if a failure rests on state
   * @param errors gets our own errors, each of which costs only the piece of work that it ends
   */
  public List<Outcome> run(
      Supplier<Implementation> implementation,
      Plan plan,
      CaseCache cache,
      OwnErrors errors,
      RunListener listener) {
    Subject subject = new Subject(implementation.get(), implementation);
    Map<Source<?>, List<Cases>> rows = new LinkedHashMap<>();
    checks.forEach(
        check ->
            rows.computeIfAbsent(
                check.source(),
                it ->
                    errors
                        .guard(
                            "drawing the cases of " + check.id(),
                            () -> plan.rows(it, subject.hello, cache))
                        .orElse(List.of())));
    Map<String, Outcome> outcomes = new HashMap<>();
    // The oracle is most of a run's work, so all cores do it ahead of the checks. If a case cannot
    // be worked out, the check that needs it meets that too, and reports it.
    ExecutorService ahead =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      for (Cases row : rows.values().stream().flatMap(List::stream).toList()) {
        var unused = ahead.submit(row::prepare);
      }
      for (Source<?> source : rows.keySet()) {
        Optional<String> obstacle = subject.obstacle(source);
        List<CheckRun> runs =
            checks.stream()
                .filter(check -> check.source().equals(source))
                .map(check -> new CheckRun(check, subject, errors))
                .toList();
        if (obstacle.isEmpty()) {
          makeTries(runs, Objects.requireNonNull(rows.get(source)), plan, errors, listener);
        }
        for (CheckRun run : runs) {
          CheckEntry check = run.check();
          Outcome outcome =
              obstacle.isPresent()
                  ? Outcome.skipped(check, obstacle.get())
                  : run.outcome(
                      new FindingMaker(check, subject, plan.seed(), cache, diagnosis, errors));
          outcomes.put(check.id(), plan.known().apply(outcome, plan.tiers()));
          listener.advanced(check, 0);
        }
      }
    } finally {
      ahead.shutdownNow();
    }
    return checks.stream().map(check -> outcomes.get(check.id())).toList();
  }

  private static void makeTries(
      List<CheckRun> runs, List<Cases> rows, Plan plan, OwnErrors errors, RunListener listener) {
    CheckEntry first = runs.get(0).check();
    long left = rows.stream().mapToLong(Cases::length).sum();
    for (Cases row : rows) {
      RowRun tries = new RowRun(runs, plan);
      for (int i = 0; i < row.length() && !tries.isOver(); i++) {
        int index = i;
        listener.advanced(first, left - i);
        errors.run("trying a case of " + first.id(), () -> tries.attempt(row, index));
      }
      left -= row.length();
    }
  }
}
