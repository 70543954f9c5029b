package majorant.verify.engine.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import majorant.io.internal.json.Json;
import majorant.io.internal.text.Text;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Operation;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.LimitsJson;

/**
 * A whole run of {@code check}, as JSON and as a table.
 *
 * @param rerun gives the command that repeats one check
 */
public record CheckSummary(
    Hello hello, long seed, List<Outcome> outcomes, Function<Outcome, String> rerun) {

  String implementation() {
    return hello.name();
  }

  public long count(CheckVerdict verdict) {
    return outcomes.stream().filter(outcome -> outcome.verdict() == verdict).count();
  }

  public boolean hasFinding() {
    return outcomes.stream().anyMatch(outcome -> outcome.verdict().isFinding());
  }

  /**
   * Refuses a run in which every check was skipped, which is no pass.
   *
   * @throws IllegalArgumentException saying what the first check needs
   */
  public void requireAVerdict() {
    if (count(CheckVerdict.SKIPPED) == outcomes.size()) {
      throw new IllegalArgumentException(
          "nothing was checked: '"
              + Text.shown(implementation())
              + "' offers nothing that the selected checks need"
              + outcomes.stream()
                  .findFirst()
                  .map(first -> " (" + first.id() + " is " + first.note() + ")")
                  .orElse(""));
    }
  }

  public ObjectNode json() {
    ObjectNode json = Json.object().put("implementation", implementation()).put("seed", seed);
    if (!hello.limits().equals(Limits.NONE)) {
      json.set("limits", LimitsJson.write(hello.limits()));
    }
    ArrayNode checks = json.putArray("checks");
    for (Outcome outcome : outcomes) {
      ObjectNode check =
          checks
              .addObject()
              .put("id", outcome.id())
              .put("verdict", outcome.verdict().toString())
              .put("tries", outcome.tries())
              .put("section", outcome.check().section())
              .put("statement", outcome.check().statement())
              .put("rerun", rerun.apply(outcome));
      if (!outcome.note().isEmpty()) {
        check.put("note", outcome.note());
      }
      outcome.measures().progress().ifPresent(share -> check.put("progress", share));
      outcome.finding().ifPresent(found -> check.set("counterexample", found.json()));
    }
    return json;
  }

  /** Returns a row for each check, with each failure's counterexample and command under it. */
  public String table() {
    StringBuilder text = new StringBuilder();
    text.append("Checking ")
        .append(Text.shown(implementation()))
        .append(", seed ")
        .append(seed)
        .append("\n\n");
    preface().forEach(words -> text.append(words).append("\n\n"));
    text.append(row("CHECK", "VERDICT", "TRIES", "PAPER", "WHAT MUST HOLD"));
    Map<List<Object>, String> shown = new HashMap<>();
    List<Outcome> beside = besideTheSolver();
    for (Outcome outcome : outcomes.stream().filter(it -> !beside.contains(it)).toList()) {
      CheckVerdict verdict = outcome.verdict();
      text.append(
          row(
              outcome.id(),
              verdict.shown(),
              verdict == CheckVerdict.SKIPPED ? "-" : Integer.toString(outcome.tries()),
              outcome.check().section(),
              verdict == CheckVerdict.SKIPPED
                  ? "(" + outcome.note() + ")"
                  : outcome.check().statement()));
      if (verdict.isFinding()) {
        text.append(Counterexample.block(details(outcome, shown), rerun.apply(outcome)))
            .append("\n\n");
      } else if (verdict != CheckVerdict.SKIPPED && !outcome.note().isEmpty()) {
        text.append("    ").append(Counterexample.line("note", outcome.note())).append('\n');
      }
    }
    if (!beside.isEmpty()) {
      text.append("\nSkipped, as not offered: ")
          .append(
              beside.stream()
                  .map(it -> it.check().operation().toString())
                  .distinct()
                  .collect(Collectors.joining(", ")))
          .append(".\n");
    }
    return text.append('\n').append(totals()).toString();
  }

  /** Returns the checks that need no row: those of the paper's operations, for a general solver. */
  private List<Outcome> besideTheSolver() {
    Set<Operation> offered = hello.operations();
    boolean general =
        offered.contains(Operation.OPTIMIZE)
            && Set.of(Operation.OPTIMIZE, Operation.SOLVE).containsAll(offered);
    return outcomes.stream()
        .filter(outcome -> general && !offered.contains(outcome.check().operation()))
        .toList();
  }

  /** Returns what a reader should know first: the limits, and the mildest weakness. */
  List<String> preface() {
    Optional<String> stated =
        Optional.of(hello.limits())
            .filter(it -> !it.equals(Limits.NONE))
            .map(it -> "Within its limits: " + it + ".");
    return Stream.of(stated, headline()).flatMap(Optional::stream).toList();
  }

  /** Names the fragile check that a user's own data are most likely to meet. */
  private Optional<String> headline() {
    return outcomes.stream()
        .filter(outcome -> outcome.verdict() == CheckVerdict.FRAGILE)
        .min(Outcome.WORST_FIRST)
        .flatMap(
            outcome ->
                outcome
                    .onset()
                    .map(start -> "On the mildest data: " + outcome.id() + " " + start + "."));
  }

  /** Checks that share a request often fail on it alike; it is shown once. */
  private static String details(Outcome outcome, Map<List<Object>, String> shown) {
    return outcome
        .counterexample()
        .flatMap(
            found ->
                Optional.ofNullable(
                        shown.putIfAbsent(List.of(found.request(), found.why()), outcome.id()))
                    .map(
                        first ->
                            Counterexample.line("why", found.why())
                                + "\n"
                                + Counterexample.line("request", "as under " + first)))
        .orElse(outcome.details());
  }

  private String totals() {
    String counts =
        Arrays.stream(CheckVerdict.values())
            .filter(verdict -> count(verdict) > 0 || verdict == CheckVerdict.PASSED)
            .map(verdict -> count(verdict) + " " + verdict)
            .collect(Collectors.joining(", "));
    boolean falseOptimal =
        outcomes.stream()
            .anyMatch(
                outcome ->
                    outcome.verdict().isFinding()
                        && outcome
                            .counterexample()
                            .filter(Counterexample::isFalseOptimal)
                            .isPresent());
    return counts
        + (count(CheckVerdict.FRAGILE) > 0
            ? "\nA fragile check passes on ordinary inputs, and fails only on numerically hard ones."
            : "")
        + (falseOptimal
            ? "\nA wrong answer was called optimal. That is worse than an honest failure."
            : "");
  }

  private static String row(String id, String verdict, String tries, String section, String text) {
    return String.format(
        Locale.ROOT, "%-21s %-8s %5s  %-6s %s\n", id, verdict, tries, section, text);
  }
}
