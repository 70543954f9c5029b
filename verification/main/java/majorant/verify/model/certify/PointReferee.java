package majorant.verify.model.certify;

import static majorant.verify.proof.exact.NumberInProse.shown;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactModel;
import majorant.model.Verdict;
import majorant.verify.model.answer.Answer.StatedValue;
import majorant.verify.model.answer.PrintedVector;
import majorant.verify.model.certify.Ruling.Decision;
import majorant.verify.proof.exact.Interval;

/**
 * Rules on a point. It rejects only for a broken row or bound, a proof, or a better point. What our
 * solver finds in doubles is no proof, and an answer may refute it.
 */
final class PointReferee {
  private static final String FEASIBLE = "it is feasible within the tolerance";

  private final ExactModel model;
  private final KnownOptimum known;
  private final double tolerance;
  private final BigDecimal gap;
  private final int digits;

  /** Takes the distance from the optimal value to allow, and the digits to work with. */
  PointReferee(ExactModel model, KnownOptimum known, double tolerance, BigDecimal gap, int digits) {
    this.model = model;
    this.known = known;
    this.tolerance = tolerance;
    this.gap = gap;
    this.digits = digits;
  }

  /** Measures a point, unless the objective has no value there. */
  Optional<MeasuredPoint> measure(PrintedVector x) {
    return new NearDomain(model.problem)
        .value(x, tolerance, digits)
        .map(value -> new MeasuredPoint(model, x, value, known, tolerance));
  }

  /** Returns by how much the point's value is worse than the optimal one. */
  Optional<Interval> loss(MeasuredPoint point) {
    return known.value().map(optimum -> point.value.minus(optimum.inSenseOf(model)));
  }

  /** Rules on the claim that a point is optimal. Its printing counts only if it has to. */
  Ruling onPoint(MeasuredPoint point, Optional<StatedValue> stated) {
    if (!point.printed.isRounded()) {
      return onBox(point);
    }
    Optional<Ruling> asPrinted =
        measure(point.printed.unrounded())
            .map(this::onBox)
            .filter(found -> found.decision() == Decision.ACCEPTED);
    if (asPrinted.isPresent()) {
      return asPrinted.get();
    }
    Ruling ruling = onBox(point);
    if (ruling.decision() != Decision.ACCEPTED) {
      return ruling;
    }
    String allowing = "allowing for its rounding to " + point.printed.precision() + ", ";
    return stated
        .flatMap(value -> hiddenLoss(point, value))
        .orElse(Ruling.accepted(allowing + ruling.reason()).inDoublesIf(ruling.inDoubles()));
  }

  /**
   * Six digits of x can hide a point that is not optimal. It is rejected if the solver's own value
   * admits the loss, and the proved multipliers confirm it. Neither will do alone: a value may be
   * misstated, and a violation within the tolerance may make up for a loss. But a loss that shows
   * even in as few digits as x has is too much to accept.
   */
  private Optional<Ruling> hiddenLoss(MeasuredPoint point, StatedValue stated) {
    if (!known.settlement().isProved() || !isTheValueOf(point, stated)) {
      return Optional.empty();
    }
    Interval statedLoss =
        known.value().orElseThrow().negate().plus(stated.value()).inSenseOf(model);
    BigDecimal admitted = statedLoss.low().subtract(stated.radius());
    if (!exceedsTheGap(admitted)) {
      return Optional.empty();
    }
    BigDecimal proved = point.box.leastLoss(known.optimum().orElseThrow());
    if (exceedsTheGap(proved)) {
      return Optional.of(
          Ruling.rejected("every feasible point that prints like it is at least " + worse(proved)));
    }
    String unconfirmed =
        "it states a value " + worse(statedLoss.low()) + ", and its x has too few digits to tell";
    return exceedsTheGap(admitted.subtract(point.printed.precision().radius(stated.value())))
        ? Optional.of(Ruling.undecided(unconfirmed))
        : Optional.empty();
  }

  private static String worse(BigDecimal loss) {
    return shown(loss, 3) + " worse than the optimum";
  }

  /** Returns whether a stated value is that of the point, within the gap and their printing. */
  boolean isTheValueOf(MeasuredPoint point, StatedValue stated) {
    BigDecimal difference = stated.value().subtract(point.value.inSenseOf(model).low()).abs();
    return difference.compareTo(gap.max(stated.radius()).add(point.valueRounding())) <= 0;
  }

  private Ruling onBox(MeasuredPoint point) {
    List<String> faults = new ArrayList<>();
    if (!point.isFeasible()) {
      faults.add("it is not feasible: " + point.worst().orElseThrow());
    }
    if (known.isExact()) {
      provedFault(point).ifPresent(faults::add);
    }
    if (!faults.isEmpty()) {
      return Ruling.rejected(String.join("; ", faults));
    }
    if (loss(point).filter(loss -> isWithinTheGap(loss, point)).isPresent()) {
      return Ruling.accepted(FEASIBLE + ", and its value is within the gap")
          .inDoublesIf(!known.isExact());
    }
    return betterPoint(point).orElseGet(() -> Ruling.undecided(FEASIBLE + ", " + doubt(point)));
  }

  /** Returns the rejection that a point's value earns, whether or not the point is feasible. */
  Optional<Ruling> onValue(MeasuredPoint point) {
    return known.isExact() ? provedFault(point).map(Ruling::rejected) : betterPoint(point);
  }

  private boolean isWithinTheGap(Interval loss, MeasuredPoint point) {
    return !exceedsTheGap(loss.high().subtract(point.fall))
        && !exceedsTheGap(loss.low().add(point.rise).negate());
  }

  private boolean exceedsTheGap(BigDecimal distance) {
    return distance.compareTo(gap) > 0;
  }

  private Optional<String> provedFault(MeasuredPoint point) {
    if (known.hasNoOptimum()) {
      return Optional.of(known.statement());
    }
    Interval loss = loss(point).orElseThrow();
    if (exceedsTheGap(loss.low().subtract(point.fall))) {
      return Optional.of("its value is " + worse(loss.high()));
    }
    return Optional.of(
            "its value is " + shown(loss.low().negate(), 3) + " better than any feasible point's")
        .filter(unused -> isTooGood(point));
  }

  private boolean isTooGood(MeasuredPoint point) {
    return loss(point)
        .filter(loss -> exceedsTheGap(loss.high().add(point.rise).negate()))
        .isPresent();
  }

  private Optional<Ruling> betterPoint(MeasuredPoint point) {
    BigDecimal least = point.value.low().subtract(point.fall);
    return ourFeasiblePoint()
        .filter(ours -> exceedsTheGap(least.subtract(ours.value.high())))
        .map(
            ours ->
                Ruling.rejected(
                        "our solver found a feasible point whose value is "
                            + shown(point.value.low().subtract(ours.value.high()), 3)
                            + " better")
                    .inDoublesIf(!ours.isExactlyFeasible()));
  }

  /** A point that needs the tolerance counts only if the doubles vouch for its feasibility. */
  Optional<MeasuredPoint> ourFeasiblePoint() {
    boolean vouchedFor = known.verdict() == Verdict.OPTIMAL || known.verdict() == Verdict.UNBOUNDED;
    return known
        .x()
        .filter(unused -> !known.isExact())
        .flatMap(x -> measure(PrintedVector.exact(x)))
        .filter(ours -> ours.isExactlyFeasible() || (vouchedFor && ours.isFeasible()));
  }

  private String doubt(MeasuredPoint point) {
    if (isTooGood(point)) {
      return "and better than our unproved optimum, which it refutes" + known.withoutProof();
    }
    if (known.verdict() == Verdict.INFEASIBLE) {
      return "which refutes our unproved verdict 'infeasible'" + known.withoutProof();
    }
    return "but the optimal value is not known well enough" + known.withoutProof();
  }
}
