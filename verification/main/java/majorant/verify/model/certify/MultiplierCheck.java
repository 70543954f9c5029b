package majorant.verify.model.certify;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static majorant.verify.proof.exact.NumberInProse.shown;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import majorant.verify.model.answer.PrintedVector;
import majorant.verify.proof.exact.ExactModel;
import majorant.verify.proof.exact.ExactObjective;
import majorant.verify.proof.exact.ExactVectors;
import majorant.verify.proof.exact.Violation;

/**
 * Whether multipliers prove a point optimal. By weak duality they do if each presses on a bound
 * that is there, and the pressures times the distances from those bounds add up to little.
 */
final class MultiplierCheck {
  private final ExactModel model;
  private final double tolerance;
  private final BigDecimal allowed;
  private final BigDecimal[] x;
  private final BigDecimal[] radii;
  private final BigDecimal[] activity;
  private final Gradient gradient;

  /** Takes the point, and the duality gap to allow. */
  MultiplierCheck(ExactModel model, PrintedVector point, double tolerance, BigDecimal allowed) {
    this.model = model;
    this.tolerance = tolerance;
    this.allowed = allowed;
    this.x = DualTerm.decimals(point);
    this.radii =
        ExactVectors.of(x.length, j -> point.radius(j).add(x[j].abs().multiply(DualTerm.share(0))));
    this.activity = model.matrix.times(x);
    this.gradient = Gradient.at(model, x);
  }

  EvidenceVerdict appraise(PrintedVector multipliers) {
    return EvidenceVerdict.of(multipliers, this::fault, "the multipliers prove the optimum");
  }

  private Optional<String> fault(PrintedVector multipliers) {
    BigDecimal largest = ExactVectors.maxAbs(gradient.terms());
    BigDecimal unit = largest.signum() == 0 ? ONE : largest.min(ONE);
    List<DualTerm> pressures =
        DualTerm.all(model, gradient, multipliers, unit, tolerance).stream()
            .map(this::withTheRoundingOfX)
            .toList();
    return pressures.stream()
        .filter(pressure -> !isEntropic(pressure))
        .flatMap(pressure -> pressure.unsupported().stream())
        .findFirst()
        .map(fault -> "with these multipliers, " + fault)
        .or(() -> dualityGap(pressures));
  }

  /** The gradient of a quadratic is only as precise as x. */
  private DualTerm withTheRoundingOfX(DualTerm p) {
    if (p.isRow()) {
      return p;
    }
    BigDecimal more = Violation.terms(model.problem.objective().quadratic().row(p.index()), radii);
    return new DualTerm(false, p.index(), p.name(), p.range(), p.slope(), p.noise().add(more));
  }

  private Optional<String> dualityGap(List<DualTerm> pressures) {
    BigDecimal gap = pressures.stream().map(this::shareOfGap).reduce(ZERO, BigDecimal::add);
    return pressures.stream()
        .filter(unused -> gap.compareTo(allowed) > 0)
        .max(Comparator.comparing(this::shareOfGap))
        .map(
            most ->
                "the multipliers leave a duality gap of %s, chiefly as %s is not at the bound they press on"
                    .formatted(shown(gap, 3), most));
  }

  private BigDecimal shareOfGap(DualTerm pressure) {
    Optional<BigDecimal> linear =
        Optional.ofNullable(pressure.bound())
            .map(bound -> pressure.force().multiply(distance(pressure, bound)));
    if (!isEntropic(pressure)) {
      return linear.orElse(ZERO);
    }
    BigDecimal curved = entropyGap(pressure);
    return linear.map(curved::min).orElse(curved);
  }

  private BigDecimal distance(DualTerm pressure, BigDecimal bound) {
    int k = pressure.index();
    BigDecimal distance = (pressure.isRow() ? activity[k] : x[k]).subtract(bound).abs();
    BigDecimal radius = pressure.isRow() ? Violation.terms(model.matrix.row(k), radii) : radii[k];
    return distance.subtract(radius).max(ZERO);
  }

  /** An entropy curves up, so with the slope z it falls by at most Kx(exp(−z/K) − 1 + z/K). */
  private BigDecimal entropyGap(DualTerm pressure) {
    ExactObjective g = model.problem.objective();
    double count = g.entropyCount(pressure.index()).doubleValue();
    double z = pressure.force().doubleValue() * pressure.slope().signum() / count;
    double fall = count * Gradient.positive(x[pressure.index()]) * (Math.expm1(-z) + z);
    return BigDecimal.valueOf(Double.isFinite(fall) ? fall : Double.MAX_VALUE);
  }

  private boolean isEntropic(DualTerm pressure) {
    return !pressure.isRow() && model.problem.objective().isEntropic(pressure.index());
  }
}
