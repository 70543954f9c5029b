package majorant.verify.method.cause;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.problem.Problem;
import majorant.problem.internal.ObjectiveTerms;
import majorant.problem.internal.Summands;
import majorant.verify.contract.Operation;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.FailureLab;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.judge.RootArguments;
import majorant.verify.method.judge.RootCase;
import majorant.verify.method.judge.SeriesCase;
import majorant.verify.method.term.Products;
import majorant.verify.method.term.Term;
import majorant.verify.method.term.TermTraits;

/**
 * Asks the same input in other units. A power of two changes no rounding, so if that cures the
 * failure, the code holds an absolute number, or has met the end of the doubles' range.
 */
final class UnitsProbe {
  /** Within 2^±100, or 1e±30, no product of a few data leaves the range. */
  private static final int SAFE = 100;

  /** Beyond 2^±250, or 1e±75, a fourth power does. */
  private static final int EXTREME = 250;

  /** A change of units that takes data past any tolerance that they were near. */
  private static final int FAR = 24;

  /** A second change, so that a cure is not luck. */
  private static final int FURTHER = 31;

  /** A threshold spoils at most one ordinary input in this many. */
  private static final int RARELY = 4;

  /** So many ordinary problems meet each type of objective twice. */
  private static final int PROBLEMS = 10;

  /** What takes another unit. A series and the arguments of a root have only one. */
  private enum Unit {
    OBJECTIVE,
    VARIABLES,
    BOTH
  }

  private UnitsProbe() {}

  static Optional<KnownCause> find(FailureLab lab) {
    Case c = lab.input();
    // A whole solve starts from an absolute r by right, so its units change its course.
    boolean hasUnits =
        c instanceof SeriesCase || c instanceof RootCase || c.request().json().has("problem");
    if (c.request().operation() == Operation.SOLVE || !hasUnits) {
      return Optional.empty();
    }
    DoubleStream data = Arrays.stream(magnitudes(c)).filter(v -> v != 0);
    IntSummaryStatistics exponents = data.mapToInt(Math::getExponent).summaryStatistics();
    if (exponents.getCount() == 0) {
      return Optional.empty();
    }
    int centre = (exponents.getMin() + exponents.getMax()) / 2;
    int furthest = Math.max(-exponents.getMin(), exponents.getMax());
    if (furthest <= SAFE) {
      boolean cured =
          IntStream.of(1, -1).anyMatch(sign -> curedBy(lab, sign * FAR, sign * FURTHER))
              || (Math.abs(centre) > FAR && curedBy(lab, -centre, 1 - centre));
      return KnownCause.ABSOLUTE_TOLERANCE.onlyIf(cured && isAThreshold(lab));
    }
    if (!curedBy(lab, -centre, -centre)) {
      return Optional.empty();
    }
    int safe = Math.max(-SAFE, Math.min(SAFE, centre)) - centre;
    if (!curedBy(lab, safe, safe)) {
      int spread = exponents.getMax() - exponents.getMin();
      return KnownCause.ABSOLUTE_TOLERANCE.onlyIf(spread <= SAFE && isAThreshold(lab));
    }
    int side = furthest == -exponents.getMin() ? -SAFE : SAFE;
    return furthest >= EXTREME && !failsInRange(lab, side)
        ? Optional.of(KnownCause.OUT_OF_RANGE)
        : Optional.empty();
  }

  /**
   * Returns whether ordinary problems fail in units that nothing can overflow in. The code then
   * holds an absolute number, such as a floor on r, and milder units may have cured only that.
   */
  private static boolean failsInRange(FailureLab lab, int power) {
    return lab.request().json().has("problem")
        && lab.samples().stream()
            .limit(PROBLEMS)
            .filter(c -> isRight(lab, c))
            .flatMap(c -> rescaled(lab, c, Unit.OBJECTIVE, power).stream())
            .anyMatch(c -> !isRight(lab, c));
  }

  /**
   * Rules out what else depends on the units: a power or a logarithm of the whole series, the last
   * digits of any logarithm, and a formula whose terms differ in their units, which is mostly
   * wrong.
   */
  private static boolean isAThreshold(FailureLab lab) {
    Operation operation = lab.request().operation();
    boolean hasLogarithms =
        Set.of(Operation.THETA, Operation.STEP, Operation.CENTER).contains(operation);
    if (operation == Operation.LOG_BOUNDS || (hasLogarithms && lab.keepsSixDigits())) {
      return false;
    }
    List<Case> samples = lab.samples();
    return RARELY * samples.stream().filter(c -> !isRight(lab, c)).count() <= samples.size();
  }

  /** Returns whether the reply passes the check, and has the right value in each field too. */
  private static boolean isRight(FailureLab lab, Case c) {
    return lab.passes(c) && c.acceptsTheValuesOf(lab.ask(c.request()));
  }

  private static double[] magnitudes(Case c) {
    if (c instanceof SeriesCase series) {
      return series.z();
    }
    return c instanceof RootCase ? RootArguments.of(c.request()).values() : c.request().vector("r");
  }

  /** Returns whether some one kind of unit, changed by both of these powers of two, is a cure. */
  private static boolean curedBy(FailureLab lab, int power, int other) {
    return Arrays.stream(Unit.values())
        .anyMatch(
            unit ->
                IntStream.of(power, other)
                    .mapToObj(k -> rescaled(lab, lab.input(), unit, k))
                    .allMatch(
                        cases ->
                            !cases.isEmpty() && cases.stream().allMatch(c -> isRight(lab, c))));
  }

  /** Returns a case with one unit multiplied by a power of two. */
  private static List<Case> rescaled(FailureLab lab, Case c, Unit unit, int power) {
    Request q = c.request();
    if (q.json().has("problem")) {
      double factor = Math.scalb(1.0, power);
      double s = unit == Unit.OBJECTIVE ? 1 : factor;
      double sigma = unit == Unit.VARIABLES ? 1 : factor;
      // With these units of the rows, the Newton matrix is only multiplied by a number: the first
      // as it stands, the second when scaled by X. So no choice of pivots changes.
      return DoubleStream.of(sigma / s, sigma)
          .distinct()
          .mapToObj(rows -> inUnits(lab, c, s, sigma, rows))
          .flatMap(Optional::stream)
          .toList();
    }
    double[] v = Arrays.stream(magnitudes(c)).map(value -> Math.scalb(value, power)).toArray();
    if (unit != Unit.OBJECTIVE || !Double.isFinite(Vectors.maxAbs(v))) {
      return List.of();
    }
    Request probe =
        c instanceof SeriesCase
            ? Request.ofSeries(q.operation(), v)
            : new RootArguments(q.operation(), q.n(), v[0], v[1], v[2]).request();
    return List.of(lab.restore(probe, Json.object()));
  }

  /** Returns the case with x in units of 1/s, g in units of 1/σ, and each row multiplied. */
  private static Optional<Case> inUnits(
      FailureLab lab, Case c, double s, double sigma, double rows) {
    Problem p = c.request().problem();
    if (!Summands.of(p.objective()).stream()
        .allMatch(g -> TermTraits.of(ObjectiveTerms.kind(g)).unit().allows(s, sigma))) {
      return Optional.empty();
    }
    Problem problem =
        Problem.of(
            Term.map(p.objective(), Term.class, term -> term.inUnits(s, sigma)),
            Products.scaled(p.b(), rows / s),
            Products.scaled(p.c(), rows),
            Products.scaled(p.x0(), s));
    return Optional.of(
        lab.restore(
            Request.of(
                scaled(c.request().with(problem).json(), Map.of("x", s, "d", s, "r", sigma))),
            scaled(c.planted(), Map.of("x", s, "u", sigma / rows, "v", sigma / s))));
  }

  private static ObjectNode scaled(ObjectNode json, Map<String, Double> factors) {
    ObjectNode copy = Json.object().setAll(json);
    factors.forEach(
        (field, factor) -> {
          if (json.has(field)) {
            copy.set(
                field, Json.array(Products.scaled(Json.vector(json.get(field), field), factor)));
          }
        });
    return copy;
  }
}
