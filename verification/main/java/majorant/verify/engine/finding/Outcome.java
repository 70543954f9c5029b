package majorant.verify.engine.finding;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.judge.Counterexample;

/**
 * The result of one check.
 *
 * @param tries the inputs tried in the last row of cases that ran, before any shrinking
 * @param note why it was skipped, that its listing as known is stale, or a warning; else empty
 */
public record Outcome(
    CheckEntry check,
    CheckVerdict verdict,
    int tries,
    Measures measures,
    String note,
    Optional<Finding> finding) {
  /** Orders by verdict, and the fragile ones from the mildest input on. */
  public static final Comparator<Outcome> WORST_FIRST =
      Comparator.comparing(Outcome::verdict, CheckVerdict.WORST_FIRST)
          .thenComparing(
              outcome -> outcome.onset().orElse(null), Comparator.nullsLast(Onset.MILDEST_FIRST));

  /** Below this median share of the best decrease, a run needs many times the Newton steps. */
  private static final double TINY_PROGRESS = 0.1;

  public static Outcome skipped(CheckEntry check, String why) {
    return new Outcome(check, CheckVerdict.SKIPPED, 0, Measures.NONE, why, Optional.empty());
  }

  /** Returns the outcome of a check that ran. With no input judged it has no verdict. */
  public static Outcome of(
      CheckEntry check, int tries, Measures measures, Optional<Finding> finding) {
    if (measures.judged() == 0) {
      String why =
          measures.gaveUp() > 0 && check.annotation().needs().isEmpty()
              ? "an answer, where it gave up"
              : check.annotation().needs();
      return skipped(check, "not judged: it needs " + why);
    }
    CheckVerdict verdict = finding.map(Finding::verdict).orElse(CheckVerdict.PASSED);
    return new Outcome(check, verdict, tries, measures, note(measures), finding);
  }

  private static String note(Measures measures) {
    if (measures.progress().orElse(1) < TINY_PROGRESS) {
      return String.format(
          Locale.ROOT,
          "warning: the steps are legal but short; the median one makes %.2g%% of the decrease of an exact line search",
          100 * measures.progress().orElseThrow());
    }
    if (measures.unanswered() > 0) {
      return "a crash or a hang left "
          + measures.unanswered()
          + " models unjudged; it fails the check of the model's verdict";
    }
    return measures.gaveUp() == 0
        ? ""
        : "it gave up, or ran out of time, on "
            + measures.gaveUp()
            + " of the long or large problems, which fails nothing";
  }

  public Optional<Onset> onset() {
    return finding.flatMap(Finding::onset);
  }

  Outcome with(CheckVerdict verdict, String note) {
    return new Outcome(check, verdict, tries, measures, note, finding);
  }

  /** Returns the check's id. */
  public String id() {
    return check.id();
  }

  /** Returns the shrunk input on which it failed. */
  public Optional<Counterexample> counterexample() {
    return finding.map(Finding::example);
  }

  /** Returns the counterexample, or else the note, as labelled lines. */
  public String details() {
    return counterexample().map(Counterexample::toString).orElse(Counterexample.line("why", note));
  }

  /** Returns the message of a test that did not pass. */
  public String message(long seed) {
    return id()
        + " is "
        + verdict
        + " with seed "
        + seed
        + ": "
        + counterexample().map(found -> check.statement() + "\n" + found).orElse(note);
  }
}
