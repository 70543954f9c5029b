package majorant.verify.engine.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.Onset;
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

  private static final String NOT_OFFERED = "not offered";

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
      List<ObjectNode> findings = outcome.findings().stream().map(Finding::json).toList();
      findings.stream().findFirst().ifPresent(gravest -> check.set("counterexample", gravest));
      check.putArray("findings").addAll(findings);
    }
    return json;
  }

  /**
   * Returns the findings by cause, the gravest first, and then a row for each other check that ran.
   */
  public String table() {
    StringBuilder text = new StringBuilder();
    text.append("Checking ")
        .append(Text.shown(implementation()))
        .append(", seed ")
        .append(seed)
        .append("\n\n");
    preface().forEach(words -> text.append(words).append("\n\n"));
    text.append(row("CHECK", "VERDICT", "TRIES", "PAPER", "WHAT MUST HOLD"));
    for (FindingGroup group : FindingGroup.of(this, found -> !found.known())) {
      String also = group.also().map(names -> "\n" + Counterexample.line("also", names)).orElse("");
      text.append(
          failure(group.outcome(), group.finding().verdict(), group.finding().details() + also));
    }
    for (Outcome outcome : outcomes) {
      if (outcome.verdict().isFinding() && outcome.findings().isEmpty()) {
        text.append(failure(outcome, outcome.verdict(), outcome.details()));
      } else if (!outcome.verdict().isFinding() && outcome.verdict() != CheckVerdict.SKIPPED) {
        text.append(row(outcome, outcome.verdict()));
        if (!outcome.note().isEmpty()) {
          text.append("    ").append(Counterexample.line("note", outcome.note())).append('\n');
        }
      }
    }
    return text.toString().stripTrailing()
        + Stream.of(String.join("\n", skipped()), totals())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("\n\n", "\n\n", ""));
  }

  private String failure(Outcome outcome, CheckVerdict verdict, String details) {
    return row(outcome, verdict) + Counterexample.block(details, rerun.apply(outcome)) + "\n\n";
  }

  /** Returns a sentence for each reason to skip. The operations that are not offered share one. */
  List<String> skipped() {
    Map<String, Set<String>> byReason = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      Operation operation = outcome.check().operation();
      if (outcome.verdict() == CheckVerdict.SKIPPED) {
        boolean offered = hello.operations().contains(operation);
        byReason
            .computeIfAbsent(offered ? outcome.note() : NOT_OFFERED, why -> new LinkedHashSet<>())
            .add(offered ? outcome.id() : operation.toString());
      }
    }
    List<String> sentences = new ArrayList<>();
    byReason.forEach(
        (why, names) ->
            sentences.add(
                why.equals(NOT_OFFERED)
                    ? "Skipped, as not offered: " + String.join(", ", names) + "."
                    : "Skipped " + String.join(", ", names) + " (" + why + ")."));
    return sentences;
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
        .flatMap(
            outcome ->
                outcome.findings().stream()
                    .filter(found -> outcome.verdict() == CheckVerdict.FRAGILE && !found.known())
                    .flatMap(found -> found.onset().stream())
                    .map(onset -> Map.entry(outcome.id(), onset)))
        .min(Map.Entry.comparingByValue(Onset.MILDEST_FIRST))
        .map(
            mildest -> "On the mildest data: " + mildest.getKey() + " " + mildest.getValue() + ".");
  }

  /** Returns how many checks have each verdict. */
  String counts() {
    return Arrays.stream(CheckVerdict.values())
        .filter(verdict -> count(verdict) > 0 || verdict == CheckVerdict.PASSED)
        .map(verdict -> count(verdict) + " " + verdict)
        .collect(Collectors.joining(", "));
  }

  private String totals() {
    boolean falseOptimal =
        outcomes.stream()
            .flatMap(outcome -> outcome.findings().stream())
            .anyMatch(found -> !found.known() && found.example().isFalseOptimal());
    return counts()
        + (count(CheckVerdict.FRAGILE) > 0
            ? "\nA fragile check passes on ordinary inputs, and fails only on numerically hard ones."
            : "")
        + (falseOptimal
            ? "\nA wrong answer was called optimal. That is worse than an honest failure."
            : "");
  }

  private static String row(Outcome outcome, CheckVerdict verdict) {
    CheckEntry check = outcome.check();
    return row(
        check.id(),
        verdict.shown(),
        Integer.toString(outcome.tries()),
        check.section(),
        check.statement());
  }

  private static String row(String id, String verdict, String tries, String section, String text) {
    return String.format(
        Locale.ROOT, "%-21s %-8s %5s  %-6s %s\n", id, verdict, tries, section, text);
  }
}
