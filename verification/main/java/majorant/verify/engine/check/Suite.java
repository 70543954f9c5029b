package majorant.verify.engine.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.MajorantContract;
import majorant.verify.engine.judge.Cases;
import majorant.verify.engine.judge.Source;
import majorant.verify.method.judge.Sources;
import org.junit.platform.engine.discovery.DiscoverySelectors;

/** Runs the properties of {@link MajorantContract} outside a test class. */
public final class Suite {
  private static final List<CheckEntry> CHECKS =
      Arrays.stream(MajorantContract.class.getMethods())
          .filter(method -> method.isAnnotationPresent(Check.class))
          .map(method -> CheckEntry.of(method, new Launched()))
          .sorted(
              Comparator.comparing((CheckEntry check) -> Sources.ALL.indexOf(check.source()))
                  .thenComparing(CheckEntry::id))
          .toList();

  private Suite() {}

  /** Hears how a run gets on. */
  @FunctionalInterface
  public interface RunListener {
    /** Is told of each part of a check that is made; the check is over if no try is left. */
    void advanced(CheckEntry check, long triesLeft);
  }

  /** The test class that jqwik is given. Its properties get their implementation from the run. */
  static final class Launched implements MajorantContract {
    @Override
    public Implementation implementation() {
      return UnderTest.implementation();
    }
  }

  /** Returns every check, in the order of the paper. */
  public static List<CheckEntry> checks() {
    return CHECKS;
  }

  /** Returns the check that has this id. */
  public static CheckEntry check(String id) {
    return CHECKS.stream()
        .filter(check -> check.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no check is called '" + id + "'"));
  }

  /**
   * Runs {@code checks}, and returns their outcomes in the same order.
   *
   * @param implementation is called again for a fresh one, to see if a failure rests on state
   */
  public static List<Outcome> run(
      Supplier<Implementation> implementation,
      List<CheckEntry> checks,
      Plan plan,
      RunListener listener) {
    Subject subject = new Subject(implementation.get(), implementation);
    Map<Source<?>, List<Cases>> rows = new LinkedHashMap<>();
    checks.forEach(
        check -> rows.computeIfAbsent(check.source(), source -> plan.rows(source, subject.hello)));
    Map<CheckEntry, Outcome> outcomes = new HashMap<>();
    // The oracle is most of a run's work, so all cores do it ahead of the checks. If a case cannot
    // be worked out, the check that needs it meets that too, and reports it.
    ExecutorService ahead =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      for (Cases row : rows.values().stream().flatMap(List::stream).toList()) {
        var unused = ahead.submit(row::prepare);
      }
      for (Map.Entry<Source<?>, List<Cases>> source : rows.entrySet()) {
        List<CheckRun> runs =
            checks.stream()
                .filter(check -> check.source().equals(source.getKey()))
                .map(check -> new CheckRun(check, subject, plan, source.getValue()))
                .toList();
        runInTurns(runs, listener);
        runs.forEach(run -> outcomes.put(run.check(), run.outcome()));
      }
    } finally {
      ahead.shutdownNow();
    }
    return checks.stream().map(outcomes::get).toList();
  }

  private static void runInTurns(List<CheckRun> runs, RunListener listener) {
    for (List<CheckRun> open = runs; !open.isEmpty(); ) {
      for (CheckRun run : open) {
        if (run.triesLeft() > 0) {
          runPart(run);
        }
        listener.advanced(run.check(), run.triesLeft());
      }
      open = open.stream().filter(run -> run.triesLeft() > 0).toList();
    }
  }

  private static void runPart(CheckRun run) {
    long before = run.triesLeft();
    List<Throwable> thrown =
        CheckHook.during(
            run,
            () ->
                Jqwik.run(DiscoverySelectors.selectMethod(Launched.class, run.check().property())));
    // Anything but a failed assertion is the suite's own fault, and must accuse nobody.
    if (run.triesLeft() == before || !thrown.stream().allMatch(AssertionError.class::isInstance)) {
      throw new IllegalStateException(
          "the suite itself failed in " + run.check().id() + ": " + thrown,
          thrown.isEmpty() ? null : thrown.get(0));
    }
  }
}
