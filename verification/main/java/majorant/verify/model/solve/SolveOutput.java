package majorant.verify.model.solve;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.io.internal.json.Json;
import majorant.io.internal.text.Text;
import majorant.model.Range;
import majorant.model.Solution;
import majorant.model.Verdict;
import majorant.verify.proof.ConflictMember;
import majorant.verify.proof.Infeasibility;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.ProseList;
import majorant.verify.proof.Unsettled;
import majorant.verify.proof.search.repair.Repair;

/**
 * What {@code solve} prints.
 *
 * @param withWitness whether the exact fractions are printed too
 */
public record SolveOutput(SolveResult result, boolean withWitness) {
  static final int VARIABLES_SHOWN = 20;

  public ObjectNode json() {
    Solution solution = result.solution();
    ObjectNode node = Json.object();
    node.put("status", solution.verdict().toString()).put("reason", solution.reason());
    node.put("proved", result.isProved());
    result.convexity().ifPresent(known -> node.put("convexity", known.toString()));
    whyUnsettled().ifPresent(why -> node.put("unproved", why));
    Optional<Optimum> optimum = result.witnessed(Optimum.class);
    optimum.flatMap(Optimum::isAttained).ifPresent(attained -> node.put("attained", attained));
    optimum
        .flatMap(Optimum::runaway)
        .ifPresent(d -> node.set("direction", Json.array(d.doubles())));
    node.put("objective", solution.objective()).set("x", Json.array(solution.x()));
    node.put("gap", solution.gap()).put("residual", solution.residual());
    node.put("dualResidual", solution.dualResidual());
    node.put("newtonSteps", solution.newtonSteps()).put("seconds", result.seconds());
    node.put("proofSeconds", result.proofSeconds());
    ObjectNode certificate = node.putObject("certificate");
    switch (solution.verdict()) {
      case INFEASIBLE -> certificate.set("farkas", Json.array(solution.certificate()));
      case UNBOUNDED -> certificate.set("ray", Json.array(solution.certificate()));
      default -> certificate.set("multipliers", Json.array(solution.multipliers()));
    }
    if (solution.verdict() == Verdict.INFEASIBLE) {
      addConflict(node);
    }
    if (!result.repairs().isEmpty()) {
      addRepairs(node.putArray("repairs"));
    }
    if (withWitness) {
      new WitnessOutput(result).json().ifPresent(witness -> node.set("witness", witness));
    }
    addNames(node.putArray("columns"), result.model().columns());
    addNames(node.putArray("rows"), result.model().rows());
    return node;
  }

  private void addConflict(ObjectNode node) {
    ArrayNode members = node.putArray("conflict");
    for (ConflictMember member : result.conflict()) {
      members
          .addObject()
          .put("kind", member.isRow() ? "row" : "bound")
          .put("index", member.index())
          .put("name", member.name())
          .put("side", member.isLower() ? "lower" : "upper")
          .put("bound", member.bound().doubleValue());
    }
    node.put("conflictIsMinimal", isMinimal());
  }

  private boolean isMinimal() {
    return result.witnessed(Infeasibility.class).filter(Infeasibility::isMinimal).isPresent();
  }

  private void addRepairs(ArrayNode repairs) {
    for (Repair repair : result.repairs()) {
      repairs
          .addObject()
          .put("kind", repair.datum().toString())
          .put("name", repair.name())
          .put("change", repair.change().doubleValue());
    }
  }

  private static void addNames(ArrayNode names, List<Range> ranges) {
    ranges.forEach(range -> names.add(range.name()));
  }

  private Optional<String> whyUnsettled() {
    return result.witnessed(Unsettled.class).map(Unsettled::reason);
  }

  public String text() {
    Solution solution = result.solution();
    List<String> lines = new ArrayList<>();
    lines.add(line("status", "%s: %s", solution.verdict(), Text.visible(solution.reason())));
    lines.add(line("proved", "%s", Text.visible(standing())));
    result.convexity().ifPresent(known -> lines.add(line("convexity", "%s", known)));
    boolean hasValue =
        solution.verdict() != Verdict.INFEASIBLE && solution.verdict() != Verdict.UNBOUNDED;
    if (hasValue) {
      lines.add(line("objective", "%s", solution.objective()));
      lines.add(line("gap", "%.2e", solution.gap()));
    }
    attainment().ifPresent(lines::add);
    lines.add(line("residual", "%.2e", solution.residual()));
    lines.add(line("Newton steps", "%d", solution.newtonSteps()));
    String proof =
        result.settlement().isEmpty()
            ? ""
            : String.format(Locale.ROOT, ", and %.3f in exact arithmetic", result.proofSeconds());
    lines.add(line("seconds", "%.3f%s", result.seconds(), proof));
    double[] x = solution.x();
    for (int j = 0; hasValue && j < Math.min(x.length, VARIABLES_SHOWN); j++) {
      lines.add(line("  " + Text.shown(result.model().columns().get(j).name()), "%.12g", x[j]));
    }
    lines.addAll(conflictLines());
    if (!hasValue || x.length > VARIABLES_SHOWN) {
      lines.add("--json prints all " + x.length + " variables and the certificate.");
    }
    lines.addAll(withWitness ? new WitnessOutput(result).lines() : List.of());
    return String.join(System.lineSeparator(), lines);
  }

  /** Returns the line that says that no point attains the value, if none does. */
  Optional<String> attainment() {
    return result
        .witnessed(Optimum.class)
        .flatMap(Optimum::runaway)
        .map(
            d ->
                line(
                    "attained",
                    "no: the value is only approached, as x runs away in the direction %s",
                    moves(d.rounded(6))));
  }

  private String moves(List<BigDecimal> d) {
    return ProseList.of(
        IntStream.range(0, d.size())
            .filter(j -> d.get(j).signum() != 0)
            .mapToObj(
                j ->
                    Text.shown(result.model().columns().get(j).name())
                        + (d.get(j).signum() > 0 ? " +" : " ")
                        + d.get(j))
            .toList(),
        VARIABLES_SHOWN);
  }

  private String standing() {
    if (result.isProved()) {
      return "yes, in exact arithmetic";
    }
    if (!result.repairs().isEmpty()) {
      return "no: it is exact only for the model with that repair";
    }
    return "no: this answer is in doubles"
        + whyUnsettled().map(why -> ", since " + why).orElse(" (--prove asks for a proof)");
  }

  private List<String> conflictLines() {
    List<ConflictMember> conflict = result.conflict();
    List<String> lines = new ArrayList<>();
    if (!conflict.isEmpty()) {
      String minimal = isMinimal() ? ", of which none can be left out" : "";
      lines.add(line("conflict", "%d of the rows and bounds%s", conflict.size(), minimal));
    }
    conflict.stream().limit(VARIABLES_SHOWN).forEach(member -> lines.add("  " + member));
    if (conflict.size() > VARIABLES_SHOWN) {
      lines.add("  and " + (conflict.size() - VARIABLES_SHOWN) + " more, which --json lists");
    }
    return lines;
  }

  static String line(String label, String format, Object... values) {
    return String.format(Locale.ROOT, "%-13s ", label) + String.format(Locale.ROOT, format, values);
  }
}
