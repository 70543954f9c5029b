package majorant.verify.engine.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Cases;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;

/**
 * One check of one implementation. All ordinary tries come before any hard one, and jqwik stops at
 * the first failure, so that failure's tier is the verdict.
 *
 * <p>A long run is made in parts, each within what {@link Cases} and {@link Subject} remember. The
 * checks of a source take turns, and so share every case and reply in constant memory.
 */
final class CheckRun {
  private final CheckEntry check;
  private final Subject subject;
  private final Plan plan;
  private final List<Cases> rows;
  private final Optional<String> obstacle;
  private final MeasureTally tally = new MeasureTally();
  private int row;
  private int index;
  private @Nullable ShrinkingJudge shrinking;

  /** Takes the rows of the check's source, as {@link Plan#rows} gives them. */
  CheckRun(CheckEntry check, Subject subject, Plan plan, List<Cases> rows) {
    this.check = check;
    this.subject = subject;
    this.plan = plan;
    this.obstacle = subject.obstacle(check);
    this.rows = obstacle.isPresent() ? List.of() : rows;
  }

  CheckEntry check() {
    return check;
  }

  long seed() {
    return plan.seed();
  }

  /** Returns the tries that are left; 0 once the check has failed. */
  long triesLeft() {
    return shrinking != null ? 0 : rows.stream().skip(row).mapToLong(Cases::length).sum() - index;
  }

  /** Returns the tries of the next part: up to where a row's window is full. */
  int nextPart() {
    int tries = 0;
    for (int k = row; k < rows.size(); k++) {
      int left = rows.get(k).length() - (k == row ? index : 0);
      if (left > rows.get(k).window()) {
        return tries + rows.get(k).window();
      }
      tries += left;
      if (left > 0 && rows.get(k).length() > rows.get(k).window()) {
        break;
      }
    }
    return tries;
  }

  /** Returns the next try's input. */
  Shrinkable<Case> next() {
    if (index == rows.get(row).length()) {
      row++;
      index = 0;
    }
    return rows.get(row).get(index++);
  }

  /**
   * Makes one try, and returns its attempt if jqwik is to take it for a failure.
   *
   * @param property runs the property, and returns what it threw
   */
  Optional<Attempt> attempt(Case input, Supplier<Optional<Throwable>> property) {
    if (shrinking != null) {
      return shrinking.attempt(input, property);
    }
    Attempt attempt =
        new Attempt(input, subject.hello, request -> subject.ask(input, request, false));
    attempt.run(property);
    if (attempt.mishap().isPresent()) {
      return Optional.of(attempt);
    }
    tally.add(attempt);
    if (!attempt.failed()) {
      return Optional.empty();
    }
    shrinking = new ShrinkingJudge(check, subject, attempt);
    return Optional.of(attempt);
  }

  Outcome outcome() {
    if (obstacle.isPresent()) {
      return Outcome.skipped(check, obstacle.get());
    }
    Optional<Finding> finding =
        Optional.ofNullable(shrinking)
            .map(ShrinkingJudge::smallest)
            .map(attempt -> new FindingMaker(check, subject, plan.seed()).into(attempt));
    return plan.known()
        .apply(Outcome.of(check, countedTries(), tally.measures(), finding), plan.tiers());
  }

  /** Returns the tries of the row that failed, or else of the last that {@code --tries} counts. */
  private int countedTries() {
    return shrinking != null
        ? index
        : rows.stream()
            .filter(Cases::isCounted)
            .mapToInt(Cases::length)
            .reduce((a, b) -> b)
            .orElse(index);
  }
}
