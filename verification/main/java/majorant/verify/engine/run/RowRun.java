package majorant.verify.engine.run;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import majorant.verify.engine.check.Severity;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Cases;
import net.jqwik.api.Shrinkable;

/**
 * One row of cases, which the checks of a source take in turn, so that they share each case and its
 * reply. On a badly broken implementation the row is cut short for the checks that hardly ever
 * hold.
 */
final class RowRun {
  /**
   * So many cases must show no new kind of failure before that: each kind of input several times.
   */
  private static final int STRETCH = 20;

  /** A general model has many more kinds. */
  private static final int STRETCH_IF_QUICK = 200;

  private final List<CheckRun> open;
  private final Plan plan;
  private int cases;
  private int failed;
  private int failedGravely;

  RowRun(List<CheckRun> runs, Plan plan) {
    this.open = new ArrayList<>(runs);
    this.plan = plan;
    open.removeIf(this::hasEnough);
  }

  boolean isOver() {
    return open.isEmpty();
  }

  /** Lets each check that is still open make try number {@code index}. */
  void attempt(Cases row, int index) {
    Shrinkable<Case> drawn = row.get(index);
    Set<Severity> met = EnumSet.noneOf(Severity.class);
    int before = kinds();
    open.forEach(run -> run.attempt(row, index, drawn).ifPresent(met::add));
    if (kinds() > before) {
      cases = 0;
      failed = 0;
      failedGravely = 0;
    }
    cases++;
    failed += met.isEmpty() ? 0 : 1;
    failedGravely += met.contains(Severity.WRONG) || met.contains(Severity.CRASHED) ? 1 : 0;
    // Giving up on most cases is no reason to stop: a false answer may lie behind it.
    boolean broken =
        cases >= (drawn.value().isQuick() ? STRETCH_IF_QUICK : STRETCH)
            && (failed == cases || 3 * failedGravely >= 2 * cases);
    open.removeIf(run -> hasEnough(run) || (broken && !run.holdsOften()));
  }

  private int kinds() {
    return open.stream().mapToInt(run -> run.kinds().size()).sum();
  }

  private boolean hasEnough(CheckRun run) {
    return run.kinds().stream().anyMatch(kind -> plan.endsAt().contains(kind.severity()));
  }
}
