package majorant.verify.model.solve;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import majorant.io.internal.text.DecimalText;
import majorant.io.internal.text.Text;
import majorant.model.Solution;
import majorant.model.Verdict;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.Repaired;
import majorant.verify.proof.Settlement;
import majorant.verify.proof.Unsettled;

/**
 * What {@code solve --digits} prints. It speaks of the decimals as they stand, so a model that
 * needs a repair has no digits.
 */
public final class DigitsOutput {
  private final SolveResult result;
  private final SolveOutput plain;
  private final int digits;

  public DigitsOutput(SolveResult settled, int digits, boolean withWitness) {
    this.result = strict(settled, digits);
    this.plain = new SolveOutput(result, withWitness);
    this.digits = digits;
  }

  /** Refuses a number of digits that cannot be asked. */
  public static void requireInRange(int digits) {
    if (digits < 1 || digits > Optimum.MOST_DIGITS) {
      throw new IllegalArgumentException(
          "--digits is " + digits + ", but must be from 1 to " + Optimum.MOST_DIGITS);
    }
  }

  /** Leaves a status only if it is proved. Here {@code seconds} is the time of the whole run. */
  private static SolveResult strict(SolveResult result, int digits) {
    Settlement settlement = result.settlement().orElseThrow();
    Solution solution = result.solution();
    if (settlement instanceof Optimum && settlement.isProved()) {
      solution = ProvedAnswer.restated(solution, Verdict.OPTIMAL, digits + " digits are proved");
    } else if (!settlement.isProved()) {
      Unsettled none =
          settlement instanceof Repaired repair ? repair.strictly() : (Unsettled) settlement;
      String reason =
          "no digit is proved: "
              + none.reason()
              + " (in doubles: "
              + result.rough().verdict()
              + ")";
      solution = ProvedAnswer.restated(result.rough(), none.verdict(), reason);
      settlement = none;
    }
    return new SolveResult(
        result.model(),
        result.convexity(),
        result.rough(),
        result.seconds() + result.proofSeconds(),
        Optional.of(settlement),
        solution,
        result.proofSeconds());
  }

  public ObjectNode json() {
    ObjectNode node = plain.json();
    Optimum optimum = result.witnessed(Optimum.class).orElse(null);
    if (optimum == null) {
      node.put("digits", 0).put("objective", Double.toString(result.solution().objective()));
      Arrays.stream(result.solution().x())
          .mapToObj(Double::toString)
          .forEach(node.putArray("x")::add);
      return node;
    }
    node.put("digits", digits).put("objective", spelled(optimum.value()));
    node.put("lower", spelled(optimum.lower())).put("upper", spelled(optimum.upper()));
    add(node.putArray("x"), optimum.x());
    add(node.putObject("certificate").putArray("multipliers"), optimum.multipliers());
    node.put("gap", optimum.upper().subtract(optimum.lower()).doubleValue());
    node.put("residual", optimum.residual().doubleValue()).remove("dualResidual");
    return node;
  }

  private void add(ArrayNode array, List<BigDecimal> values) {
    values.forEach(value -> array.add(spelled(value)));
  }

  /** Writes 1200 plainly, unless its zeros would pass for digits that are not known. */
  private String spelled(BigDecimal value) {
    return value.scale() < 0 && DecimalText.exponent(value) < digits
        ? value.toPlainString()
        : value.toString();
  }

  public String text() {
    Optimum optimum = result.witnessed(Optimum.class).orElse(null);
    if (optimum == null) {
      return plain.text();
    }
    List<String> lines = new ArrayList<>();
    lines.add(SolveOutput.line("status", "%s: %s", Verdict.OPTIMAL, result.solution().reason()));
    lines.add(SolveOutput.line("objective", "%s", spelled(optimum.value())));
    plain.attainment().ifPresent(lines::add);
    lines.add(SolveOutput.line("seconds", "%.3f", result.seconds()));
    List<BigDecimal> x = optimum.x();
    for (int j = 0; j < Math.min(x.size(), SolveOutput.VARIABLES_SHOWN); j++) {
      String name = Text.shown(result.model().columns().get(j).name());
      lines.add(SolveOutput.line("  " + name, "%s", spelled(x.get(j))));
    }
    lines.add(
        "--json prints all " + x.size() + " variables, the multipliers and the proved bounds.");
    lines.addAll(plain.withWitness() ? new WitnessOutput(result).lines() : List.of());
    return String.join(System.lineSeparator(), lines);
  }
}
