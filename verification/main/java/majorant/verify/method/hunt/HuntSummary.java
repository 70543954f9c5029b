package majorant.verify.method.hunt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import majorant.io.internal.json.Json;
import majorant.verify.contract.Operation;
import majorant.verify.method.hunt.loss.Loss;

/**
 * The result of a whole hunt, for people and for programs.
 *
 * @param implementation the name of the implementation
 * @param seed the seed
 * @param results one for each operation
 * @param rerun gives the command that repeats the hunt in one operation
 */
public record HuntSummary(
    String implementation, long seed, List<HuntResult> results, Function<Operation, String> rerun) {

  /** The columns of {@link #rows}. */
  static final List<String> HEADER =
      List.of("operation", "evaluations", "most bits lost", "findings", "also shows");

  /**
   * Returns the findings in groups of one cause, the worst group first. A weak variance, say, shows
   * in four operations; the first of them stands for the group.
   */
  List<List<HuntFinding>> causes() {
    Map<Object, List<HuntFinding>> groups = new LinkedHashMap<>();
    for (HuntResult result : results) {
      for (HuntFinding finding : result.findings()) {
        Object key = finding.hazard().isPresent() ? finding.hazard().get() : result.operation();
        groups.computeIfAbsent(key, k -> new ArrayList<>()).add(finding);
      }
    }
    return groups.values().stream()
        .sorted(Comparator.comparing(group -> group.get(0), HuntFinding.WORST_FIRST))
        .toList();
  }

  public boolean hasFindings() {
    return !causes().isEmpty();
  }

  /**
   * Returns a row for each operation. A cause counts once, under the operation that stands for it.
   */
  List<List<String>> rows() {
    List<List<HuntFinding>> causes = causes();
    return results.stream().map(result -> row(result, causes)).toList();
  }

  private static List<String> row(HuntResult result, List<List<HuntFinding>> causes) {
    int own = 0;
    List<String> others = new ArrayList<>();
    for (int k = 0; k < causes.size(); k++) {
      int place =
          causes.get(k).stream().map(HuntFinding::operation).toList().indexOf(result.operation());
      if (place == 0) {
        own++;
      } else if (place > 0) {
        others.add("no. " + (k + 1));
      }
    }
    if (result.stoppedEarly()) {
      others.add("(cut short by a hang or crashes)");
    }
    return List.of(
        result.operation().toString(),
        Integer.toString(result.evaluations()),
        Double.toString(tenths(result.worstBits())),
        Integer.toString(own),
        String.join(", ", others));
  }

  /** Returns the outcome in one sentence. */
  String conclusion() {
    int count = causes().size();
    String loss = Loss.TOLERATED + " bits beyond what its input's conditioning explains.";
    return count == 0
        ? "No finding: no answer lost more than " + loss
        : count + (count == 1 ? " finding" : " findings") + ": an answer lost more than " + loss;
  }

  /** Returns the title of a group. */
  static String title(List<HuntFinding> group) {
    HuntFinding first = group.get(0);
    String others =
        group.stream()
            .skip(1)
            .map(finding -> finding.operation().toString())
            .collect(Collectors.joining(", "));
    return first.operation()
        + ": "
        + first.loss().symptom()
        + ", "
        + Math.round(first.loss().bits())
        + " bits lost"
        + (others.isEmpty() ? "" : " (the same cause in " + others + ")");
  }

  /** Returns the console's text, in ASCII. */
  public String text() {
    List<String> lines = new ArrayList<>();
    lines.add("hunt in " + Json.write(TextNode.valueOf(implementation)) + ", seed " + seed);
    lines.add("");
    lines.add(row(HEADER));
    rows().forEach(cells -> lines.add(row(cells)));
    int number = 0;
    for (List<HuntFinding> group : causes()) {
      HuntFinding finding = group.get(0);
      lines.add("");
      lines.add(++number + ". " + title(group));
      lines.add(finding.example().text(rerun.apply(finding.operation())));
    }
    lines.add("");
    lines.add(conclusion());
    return String.join(System.lineSeparator(), lines);
  }

  private static String row(List<String> cells) {
    return String.format(Locale.ROOT, "%-12s  %11s  %14s  %8s  %s", cells.toArray())
        .stripTrailing();
  }

  /** Returns the document of {@code --json}. */
  public ObjectNode json() {
    ObjectNode json = Json.object().put("implementation", implementation).put("seed", seed);
    ArrayNode operations = json.putArray("operations");
    for (HuntResult result : results) {
      operations
          .addObject()
          .put("op", result.operation().toString())
          .put("evaluations", result.evaluations())
          .put("stoppedEarly", result.stoppedEarly())
          .put("mostBitsLost", tenths(result.worstBits()));
    }
    ArrayNode findings = json.putArray("findings");
    for (List<HuntFinding> group : causes()) {
      ObjectNode first = json(group.get(0));
      ArrayNode others = first.putArray("alsoIn");
      group.stream().skip(1).forEach(finding -> others.add(json(finding)));
      findings.add(first);
    }
    return json;
  }

  private ObjectNode json(HuntFinding finding) {
    return finding
        .example()
        .json()
        .put("bitsLost", tenths(finding.loss().bits()))
        .put("symptom", finding.loss().symptom())
        .put("region", finding.region())
        .put("cause", finding.cause().words())
        .put("cure", finding.cause().cure())
        .put("rerun", rerun.apply(finding.operation()));
  }

  private static double tenths(double bits) {
    return Math.ceil(10 * bits) / 10;
  }
}
