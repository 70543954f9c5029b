package majorant.verify.fault;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.method.cause.KnownCause;

/** For each cause, the planted faults of which it is true. The table is model-labelled. */
final class RightCauses {
  private static final Map<KnownCause, String> TRUE_OF =
      Map.ofEntries(
          entry(KnownCause.SAMPLE_VARIANCE, "moments/sample-divisor"),
          entry(KnownCause.VARIANCE_FOR_SD, "moments/variance-for-sd"),
          entry(KnownCause.CLUSTER, "moments/one-pass-.*"),
          entry(
              KnownCause.OUT_OF_RANGE,
              ".*/squares-overflow|bounds/product-overflows|root/unscaled-products|logBounds/log-of-a-power|root/as-printed|root2/difference-of-reciprocals"),
          entry(KnownCause.SINGLE_PRECISION, ".*/single-precision"),
          entry(
              KnownCause.NO_LOWER_LOG_BOUND,
              "logBounds/(raises-.*|nan-where-.*|absolute-value-in-a1)"),
          entry(
              KnownCause.NO_LIMIT,
              "coefficients/(negative-limit|limit-at-beta-zero|large-number-for-infinity)"),
          entry(
              KnownCause.ABSOLUTE_TOLERANCE,
              ".*/(absolute-threshold|capped-at-one|small-e.*|r-floored.*|regularised|epsilon-under-the-root|stops-on-the-norm-of-d|stops-on-an-absolute-decrement)"),
          entry(KnownCause.OTHER_ROOT, "root/(always-t1|other-root-.*)"),
          entry(
              KnownCause.ZERO_ARGUMENT,
              "root/(case-.*|negative-step|.*-and-beta-zero)|root2/zero-norm"),
          entry(
              KnownCause.NO_ROOT,
              "root/(negative-step|zero-for-no-root|.*-and-beta-zero)|root2/(no-test-for-descent|zero-norm)"),
          entry(KnownCause.SMALL_ETA, "root/as-printed"),
          entry(KnownCause.SMALL_ALPHA, "root/as-printed"),
          entry(KnownCause.SMALL_BETA, "root/as-printed"),
          entry(KnownCause.SHORT_STEP, "theta/(as-printed|log-for-log1p)"),
          entry(KnownCause.OPPOSITE_DIRECTION, "direction/sign"),
          entry(KnownCause.SCALED_DIRECTION, "direction/y-for-d"),
          entry(KnownCause.DIRECTION_AT_THE_START, "direction/at-x0"),
          entry(KnownCause.SCALAR_R, "direction/r-as-a-scalar"),
          entry(KnownCause.DIAGONAL_HESSIAN, "direction/diagonal-of-q"),
          entry(KnownCause.ONE_TRIANGLE, "direction/one-triangle-of-q"),
          entry(KnownCause.NO_HESSIAN, "direction/entropy-hessian-dropped"),
          entry(KnownCause.NO_OUTER_PRODUCT, "direction/softmax-outer-product-dropped"),
          entry(KnownCause.FULL_STEP, "step/(full-step(-if-feasible)?|fraction-to-the-boundary)"),
          entry(KnownCause.PAPER_WITH_VECTOR_R, "step/paper-with-vector-r"),
          entry(KnownCause.STEP_OF_WEIGHTED, "step/weighted-called-sharp"),
          entry(KnownCause.STEP_OF_ONE_LOG, "step/theta3-for-theta2"),
          entry(KnownCause.ETA_WITHOUT_RHO, "step/eta-without-rho"),
          entry(KnownCause.ACCURACY_FLOOR, "solve/gap-(ignored|floored)"),
          entry(KnownCause.STOP_ON_A_NORM_OF_R, "solve/(r-for-sum-of-r|stops-on-.*-r)"),
          entry(KnownCause.RELATIVE_GAP, "solve/relative-gap"),
          entry(KnownCause.DROPPED_CONSTANT, "solve/constant-left-out"),
          entry(
              KnownCause.UNCONVERGED,
              ".*/(.00-(centring-)?steps|eight-steps|stops-early|step-limit-called-optimal)"),
          entry(KnownCause.UNSHIFTED_EXPONENTS, ".*/unshifted-log-sum-exp|solve/plain-newton"),
          entry(KnownCause.FEW_DIGITS, ".*-(digits|decimals)"));

  private RightCauses() {}

  static Optional<KnownCause> named(Outcome outcome) {
    return outcome.counterexample().flatMap(Counterexample::cause).flatMap(RightCauses::known);
  }

  private static Optional<KnownCause> known(Cause cause) {
    return Arrays.stream(KnownCause.values())
        .filter(known -> known.cause().equals(cause))
        .findFirst();
  }

  static void assertRightOrNone(Fault fault, Outcome outcome) {
    for (Finding finding : outcome.findings()) {
      finding
          .example()
          .cause()
          .ifPresent(
              cause ->
                  assertThat(fault.toString())
                      .as("%s blames:%n%s", outcome.id(), finding.details())
                      .matches(
                          cause.equals(Cause.STATE)
                              ? ".*cached.*"
                              : known(cause)
                                  .map(TRUE_OF::get)
                                  .orElse("none of the planted faults")));
    }
  }
}
