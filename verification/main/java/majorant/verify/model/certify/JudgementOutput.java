package majorant.verify.model.certify;

import static majorant.verify.proof.exact.NumberInProse.shown;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import majorant.exact.ExactObjective;
import majorant.io.internal.json.Json;
import majorant.verify.model.certify.EvidenceCheck.Appraisal;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.exact.Violation;

/** What {@code certify} prints. */
public record JudgementOutput(Judgement judged) {
  private static final MathContext BOUND = new MathContext(3, RoundingMode.CEILING);

  public ObjectNode json() {
    ObjectNode node = Json.object();
    node.put("verdict", judged.ruling.decision().toString()).put("reason", judged.ruling.reason());
    node.put("inDoubles", judged.ruling.inDoubles());
    node.put("form", judged.answer.form()).put("claimed", judged.answer.status().toString());
    judged.point.ifPresent(point -> addPoint(node, point));
    node.put("tolerance", judged.criteria.tolerance()).put("allowedGap", judged.gap.doubleValue());
    addOptimum(node.putObject("optimum"), judged.known);
    judged.multipliers().ifPresent(found -> addAppraisal(node.putObject("multipliers"), found));
    judged.certificate().ifPresent(found -> addAppraisal(node.putObject("certificate"), found));
    judged.notes().forEach(node.putArray("notes")::add);
    return node;
  }

  private void addPoint(ObjectNode node, MeasuredPoint point) {
    node.put("feasible", point.isFeasible());
    node.put("objective", judged.objective(point).doubleValue());
    node.put("residual", point.residual().doubleValue());
    point.worst().ifPresent(violation -> addViolation(node.putObject("worst"), violation));
    node.put(
        "gap", judged.distance().map(JudgementOutput::roundedUp).orElse(Double.POSITIVE_INFINITY));
    if (point.printed.isRounded()) {
      node.putObject("rounding")
          .put("to", point.printed.precision().toString())
          .put(
              "violation",
              point.worst().map(point::relief).map(JudgementOutput::roundedUp).orElse(0.0))
          .put("objective", roundedUp(point.valueRounding()));
    }
  }

  private static void addViolation(ObjectNode node, Violation violation) {
    node.put("kind", violation.isRow() ? "row" : "bound").put("name", violation.name());
    node.put("value", violation.value().doubleValue());
    node.put("bound", violation.bound().doubleValue());
    node.put("violation", violation.amount().doubleValue()).put("relative", violation.relative());
  }

  private static void addOptimum(ObjectNode node, KnownOptimum known) {
    node.put("status", known.verdict().toString());
    known
        .value()
        .ifPresent(v -> node.put("lower", v.low().toString()).put("upper", v.high().toString()));
    known
        .optimum()
        .flatMap(Optimum::isAttained)
        .ifPresent(attained -> node.put("attained", attained));
    node.put("proved", known.settlement().isProved()).put("basis", known.basis());
  }

  private static void addAppraisal(ObjectNode node, Appraisal appraisal) {
    node.put("verdict", appraisal.verdict()).put("reason", appraisal.reason());
  }

  private static double roundedUp(BigDecimal value) {
    double nearest = value.doubleValue();
    return Double.isFinite(nearest) && new BigDecimal(nearest).compareTo(value) < 0
        ? Math.nextUp(nearest)
        : nearest;
  }

  public String text() {
    List<String> lines = new ArrayList<>();
    lines.add(judged.ruling.decision() + ": " + judged.ruling.reason());
    judged
        .solution()
        .ifPresent(
            point -> {
              lines.add(
                  line("violation", point.worst().map(v -> violation(v, point)).orElse("none")));
              lines.add(line("objective", shown(judged.objective(point), 20)));
            });
    lines.add(line("optimum", optimum(judged.known)));
    judged
        .solution()
        .flatMap(point -> judged.distance().map(d -> distance(d, point)))
        .ifPresent(distance -> lines.add(line("distance", distance)));
    judged.multipliers().ifPresent(found -> lines.add(line("duals", found)));
    judged.certificate().ifPresent(found -> lines.add(line("evidence", found)));
    judged.notes().forEach(note -> lines.add(line("note", note)));
    return String.join(System.lineSeparator(), lines);
  }

  private static String line(String label, Appraisal appraisal) {
    return line(label, appraisal.verdict() + ": " + appraisal.reason());
  }

  private static String line(String label, String text) {
    return String.format(Locale.ROOT, "%-10s %s", label, text);
  }

  private String violation(Violation violation, MeasuredPoint point) {
    return "%s (%s of its size; allowed: %s%s)"
        .formatted(
            violation,
            shown(violation.share(), 2),
            shown(BigDecimal.valueOf(judged.criteria.tolerance()), 3),
            forRounding(point.relief(violation)));
  }

  private String distance(BigDecimal distance, MeasuredPoint point) {
    return "at most %s (allowed: %s%s)"
        .formatted(
            shown(distance.round(BOUND), 3),
            shown(judged.gap, 3),
            forRounding(point.valueRounding()));
  }

  private static String forRounding(BigDecimal amount) {
    return amount.signum() == 0
        ? ""
        : ", and up to " + shown(amount.round(BOUND), 3) + " for rounding";
  }

  private static String optimum(KnownOptimum known) {
    String value =
        known
            .value()
            .map(v -> v.holdsZero() ? BigDecimal.ZERO : v.low().add(v.high()))
            .map(ExactObjective.HALF::multiply)
            .map(middle -> shown(middle, known.isExact() ? 20 : 12))
            .orElse(known.hasNoOptimum() ? "none: the problem is " + known.verdict() : "unknown");
    return value + " (" + known.basis() + ")";
  }
}
