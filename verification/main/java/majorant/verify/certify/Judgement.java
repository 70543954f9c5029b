package majorant.verify.certify;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import majorant.barrier.Settings;
import majorant.io.Json;
import majorant.model.Verdict;

/** How feasible a solver's answer is, and how far its value is from the optimal one. */
public final class Judgement {

  /** What {@code certify} concludes. */
  public enum Outcome {
    /**
     * The point is feasible within the tolerance, and its value is within the gap of the optimum.
     */
    ACCEPTED,
    /** One of the two is shown to be false. */
    REJECTED,
    /** The point is feasible, but the optimal value is not known well enough. */
    UNDECIDED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final double tolerance;
  private final Reference reference;
  private final Optional<Violation> worst;
  private final BigDecimal residual;
  private final Interval objective;
  private final BigDecimal allowed;
  private final List<String> notes;

  /** The point's value minus the optimal one. */
  private final Optional<Interval> excess;

  private final boolean maximises;

  private Judgement(ExactModel model, Answer answer, Settings settings, double tolerance) {
    BigDecimal[] x = answer.x().toArray(BigDecimal[]::new);
    ExactObjective g = model.problem.objective();
    BigDecimal[] inDomain =
        g.hasEntropy() ? ExactVectors.of(x.length, j -> x[j].max(BigDecimal.ZERO)) : x;
    // A gap far below the value's size needs as many digits again.
    double rough =
        Math.min(
            Double.MAX_VALUE,
            g.value(model.withSlacks(inDomain), BigDecimal.ONE, Reference.DIGITS)
                .high()
                .abs()
                .doubleValue());
    int digits =
        Reference.DIGITS
            + (int) Math.max(0, Math.log10(1 + rough) - Math.log10(settings.gap(rough)) - 8);
    this.objective =
        model.inOwnSense(
            g.value(model.withSlacks(inDomain), BigDecimal.ONE, digits + Reference.DIGITS));
    this.maximises = model.model.maximises();
    this.tolerance = tolerance;
    this.reference = Reference.of(model, settings, digits);
    this.worst =
        Violation.worst(
            model, x, reference.value().isPresent() ? reference.x().toArray(BigDecimal[]::new) : x);
    this.residual = Violation.largest(model, x);
    this.excess = reference.value().map(objective::minus);
    this.allowed =
        BigDecimal.valueOf(
            settings.gap(reference.value().map(v -> v.low().doubleValue()).orElse(rough)));
    this.notes = new ArrayList<>(answer.notes());
    answer
        .objective()
        .filter(
            claimed ->
                claimed.subtract(objective.low()).abs().compareTo(allowed.max(claimed.ulp())) > 0)
        .ifPresent(
            claimed ->
                notes.add(
                    "the answer states the objective "
                        + shown(claimed, 17)
                        + ", which is not the value of its x"));
  }

  /**
   * Judges an answer.
   *
   * @param settings the gap that is allowed, and the time that solving and proving may each take
   * @param tolerance the share of its size by which a row or a bound may be missed
   */
  public static Judgement of(ExactModel model, Answer answer, Settings settings, double tolerance) {
    return new Judgement(model, answer, settings, tolerance);
  }

  private boolean isFeasible() {
    return worst.filter(violation -> tolerance == 0 || violation.relative() > tolerance).isEmpty();
  }

  private boolean hasNoOptimum() {
    return reference.verdict() == Verdict.INFEASIBLE || reference.verdict() == Verdict.UNBOUNDED;
  }

  private boolean isTooFar() {
    return excess.filter(e -> e.low().max(e.high().negate()).compareTo(allowed) > 0).isPresent();
  }

  /** Returns a bound on the distance from the optimal value. */
  private Optional<BigDecimal> distance() {
    return excess.map(e -> e.high().max(e.low().negate()));
  }

  public Outcome outcome() {
    if (!isFeasible() || hasNoOptimum() || isTooFar()) {
      return Outcome.REJECTED;
    }
    return distance().filter(d -> d.compareTo(allowed) <= 0).isPresent()
        ? Outcome.ACCEPTED
        : Outcome.UNDECIDED;
  }

  private String reason() {
    List<String> faults = new ArrayList<>();
    if (!isFeasible()) {
      faults.add("it is not feasible: " + worst.orElseThrow());
    }
    if (hasNoOptimum()) {
      faults.add("the problem is " + reference.verdict());
    }
    if (isTooFar()) {
      boolean better = excess.orElseThrow().low().signum() > 0 == maximises;
      faults.add(
          "its value is "
              + shown(distance().orElseThrow(), 3)
              + (better ? " better than any feasible point's" : " worse than the optimum"));
    }
    return switch (outcome()) {
      case ACCEPTED -> "it is feasible within the tolerance, and its value is within the gap";
      case REJECTED -> String.join("; ", faults);
      case UNDECIDED ->
          "it is feasible within the tolerance, but the optimal value is not known well enough";
    };
  }

  public ObjectNode json() {
    ObjectNode node = Json.object().put("verdict", outcome().toString()).put("reason", reason());
    node.put("feasible", isFeasible()).put("objective", objective.low().doubleValue());
    node.put("residual", residual.doubleValue()).put("tolerance", tolerance);
    worst.ifPresent(
        violation ->
            node.putObject("worst")
                .put("kind", violation.kind())
                .put("name", violation.name())
                .put("value", violation.value().doubleValue())
                .put("bound", violation.bound().doubleValue())
                .put("violation", violation.amount().doubleValue())
                .put("relative", violation.relative()));
    node.put("gap", distance().map(Judgement::roundedUp).orElse(Double.POSITIVE_INFINITY));
    node.put("allowedGap", allowed.doubleValue());
    ObjectNode optimum = node.putObject("optimum").put("status", reference.verdict().toString());
    reference
        .value()
        .ifPresent(v -> optimum.put("lower", v.low().toString()).put("upper", v.high().toString()));
    optimum.put("proved", reference.proved()).put("basis", reference.basis());
    notes.forEach(node.putArray("notes")::add);
    return node;
  }

  private static double roundedUp(BigDecimal value) {
    double nearest = value.doubleValue();
    return Double.isFinite(nearest) && new BigDecimal(nearest).compareTo(value) < 0
        ? Math.nextUp(nearest)
        : nearest;
  }

  public String text() {
    List<String> lines = new ArrayList<>();
    lines.add(outcome() + ": " + reason());
    lines.add(
        "violation  "
            + worst
                .map(
                    v ->
                        v
                            + " ("
                            + shown(v.amount().divide(v.size(), MathContext.DECIMAL32), 2)
                            + " of its size; allowed: "
                            + shown(BigDecimal.valueOf(tolerance), 3)
                            + ")")
                .orElse("none"));
    lines.add("objective  " + shown(objective.low(), 20));
    lines.add(
        "optimum    "
            + reference
                .value()
                .map(
                    v ->
                        shown(
                            v.low().add(v.high()).multiply(ExactObjective.HALF),
                            reference.proved() ? 20 : 12))
                .orElse(hasNoOptimum() ? "none" : "unknown")
            + " ("
            + reference.basis()
            + ")");
    distance()
        .map(d -> d.round(new MathContext(3, RoundingMode.CEILING)))
        .ifPresent(
            d ->
                lines.add(
                    "distance   at most " + shown(d, 3) + " (allowed: " + shown(allowed, 3) + ")"));
    notes.forEach(note -> lines.add("note       " + note));
    return String.join(System.lineSeparator(), lines);
  }

  /** Returns a number with at most these digits, and an exponent only if it is far from 1. */
  static String shown(BigDecimal value, int digits) {
    BigDecimal rounded = value.round(new MathContext(digits)).stripTrailingZeros();
    int exponent = ExactVectors.exponent(rounded);
    return exponent >= -3 && exponent < Math.max(digits, 6)
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
