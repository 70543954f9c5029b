package majorant.verify.engine.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.judge.Counterexample;

/**
 * The result of one check.
 *
 * @param tries the inputs of one row of cases: up to the gravest failure, or else all that {@code
 *     --tries} counts
 * @param note why it was skipped, that its listing as known is stale, or a warning; else empty
 * @param findings one for each kind of failure, the gravest first
 */
public record Outcome(
    CheckEntry check,
    CheckVerdict verdict,
    int tries,
    Measures measures,
    String note,
    List<Finding> findings) {

  /** Below this median share of the best decrease, a run needs many times the Newton steps. */
  private static final double TINY_PROGRESS = 0.1;

  public static Outcome skipped(CheckEntry check, String why) {
    return new Outcome(check, CheckVerdict.SKIPPED, 0, Measures.NONE, why, List.of());
  }

  /** Returns the outcome of a check that ran. With no input judged it has no verdict. */
  public static Outcome of(CheckEntry check, int tries, Measures measures, List<Finding> findings) {
    if (measures.judged() == 0) {
      return skipped(check, "not judged: it needs " + need(check, measures));
    }
    return new Outcome(check, CheckVerdict.PASSED, tries, measures, note(measures), List.of())
        .with(findings);
  }

  private static String need(CheckEntry check, Measures measures) {
    String stated = check.annotation().needs();
    if (measures.unanswered() > 0) {
      return stated.isEmpty()
          ? "an answer, where it crashed or hung"
          : stated + "; it crashed or hung";
    }
    return !stated.isEmpty()
        ? stated
        : measures.gaveUp() > 0 ? "an answer, where it gave up" : "an input";
  }

  private static String note(Measures measures) {
    List<String> notes = new ArrayList<>();
    if (measures.progress().orElse(1) < TINY_PROGRESS) {
      notes.add(
          String.format(
              Locale.ROOT,
              "warning: the steps are legal but short; the median one makes %.2g%% of the decrease of an exact line search",
              100 * measures.progress().orElseThrow()));
    }
    if (measures.unanswered() > 0) {
      notes.add("a crash or a hang left " + measures.unanswered() + " inputs unjudged");
    }
    if (measures.withinLimits() > 0) {
      notes.add("it gave up on " + measures.withinLimits() + " models, as its limits allow");
    }
    if (measures.gaveUp() > 0) {
      notes.add(
          "it gave up, or ran out of time, on "
              + measures.gaveUp()
              + " of the long or large problems, which fails nothing");
    }
    return String.join("; ", notes);
  }

  /** Returns it with other findings, and the worst of their verdicts. */
  Outcome with(List<Finding> others) {
    CheckVerdict worst =
        others.stream().map(Finding::verdict).min(CheckVerdict.WORST_FIRST).orElse(verdict);
    return new Outcome(check, worst, tries, measures, note, others);
  }

  /** Returns the check's id. */
  public String id() {
    return check.id();
  }

  /** Returns the shrunk input of its gravest failure. */
  public Optional<Counterexample> counterexample() {
    return findings.stream().findFirst().map(Finding::example);
  }

  /** Returns the findings that its verdict rests on. */
  public List<Finding> decisive() {
    return findings.stream()
        .filter(found -> !found.known() || verdict == CheckVerdict.KNOWN)
        .toList();
  }

  /** Returns those findings, or else the note, as labelled lines. */
  public String details() {
    return findings.isEmpty()
        ? Counterexample.line("why", note)
        : decisive().stream().map(Finding::details).collect(Collectors.joining("\n\n"));
  }

  /** Returns the message of a test that did not pass. */
  public String message(long seed) {
    return id()
        + " is "
        + verdict
        + " with seed "
        + seed
        + ": "
        + (findings.isEmpty() ? note : check.statement() + "\n" + details());
  }
}
