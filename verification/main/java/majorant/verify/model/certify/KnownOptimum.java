package majorant.verify.model.certify;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import majorant.barrier.Settings;
import majorant.exact.ExactModel;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.model.Solution;
import majorant.model.Solver;
import majorant.model.Verdict;
import majorant.verify.model.solve.Conditioning;
import majorant.verify.proof.Infeasibility;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.Prover;
import majorant.verify.proof.Repaired;
import majorant.verify.proof.Settlement;
import majorant.verify.proof.Unsettled;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.NumberInProse;
import majorant.verify.proof.search.repair.Repair;

/**
 * What is known of a model's optimum, without regard to the answer that is being judged.
 *
 * @param settlement what exact arithmetic says
 * @param verdict its verdict or, if it lacked the time or the room, that of the doubles
 * @param value an interval that holds the optimal value, in the file's own sense
 * @param x an optimal point; without a proof, the best that the doubles found
 */
record KnownOptimum(
    Settlement settlement, Verdict verdict, Optional<Interval> value, Optional<Fractions> x) {
  /** The digits to which exact values are rounded, unless a tiny gap needs more. */
  static final int DIGITS = 30;

  /** Without a proof, the solver is asked for this share of the gap, to leave few answers open. */
  private static final double SHARE_OF_GAP = 0.01;

  /** Solves, then tries for a proof; each gets the time limit. */
  static KnownOptimum of(ExactModel model, Settings settings, int digits) {
    Solution guess = guess(model, settings);
    Settlement settlement = Prover.settle(model, guess, digits, settings.timeLimit());
    if (settlement instanceof Unsettled open) {
      String warning =
          Conditioning.warning(model, guess.x()).map(sign -> ", and " + sign).orElse("");
      return open.isLimit()
          ? estimated(new Unsettled(open.reason() + warning, true), closer(model, guess, settings))
          : new KnownOptimum(open, open.verdict(), Optional.empty(), point(guess));
    }
    Optional<Optimum> optimum = optimum(settlement);
    return new KnownOptimum(
        settlement,
        settlement.verdict(),
        optimum.map(found -> new Interval(found.lower(), found.upper(), digits + DIGITS)),
        optimum.map(Optimum::point));
  }

  /** Solves, where no proof may be tried. */
  static KnownOptimum inDoubles(ExactModel model, Settings settings, Unsettled why) {
    return estimated(why, closer(model, guess(model, settings), settings));
  }

  private static Solution guess(ExactModel model, Settings settings) {
    return Solver.solve(model.model, Settings.defaults().withTimeLimit(settings.timeLimit()));
  }

  private static Solution closer(ExactModel model, Solution first, Settings settings) {
    double gap = Math.max(SHARE_OF_GAP * settings.gap(first.objective()), Double.MIN_NORMAL);
    if (first.verdict() != Verdict.OPTIMAL || first.gap() <= gap) {
      return first;
    }
    Solution second = Solver.solve(model.model, settings.withGap(gap));
    return second.verdict() == Verdict.OPTIMAL ? second : first;
  }

  /** Falls back on a solution in doubles. */
  static KnownOptimum estimated(Unsettled open, Solution solution) {
    if (solution.verdict() != Verdict.OPTIMAL) {
      return new KnownOptimum(open, solution.verdict(), Optional.empty(), point(solution));
    }
    BigDecimal middle = new BigDecimal(solution.objective());
    BigDecimal radius = new BigDecimal(solution.gap() + Math.ulp(solution.objective()));
    Interval value = new Interval(middle.subtract(radius), middle.add(radius), DIGITS);
    return new KnownOptimum(open, Verdict.OPTIMAL, Optional.of(value), point(solution));
  }

  private static Optional<Fractions> point(Solution solution) {
    return Optional.of(solution.x())
        .filter(x -> Arrays.stream(x).allMatch(Double::isFinite))
        .map(x -> Fractions.of(ExactVectors.of(x)));
  }

  private static Optional<Optimum> optimum(Settlement settlement) {
    Settlement last = settlement.witnessed();
    return last instanceof Optimum optimum ? Optional.of(optimum) : Optional.empty();
  }

  /** Returns the exact optimum, of the model or of its repair. */
  Optional<Optimum> optimum() {
    return optimum(settlement);
  }

  /** Returns whether the verdict comes from exact arithmetic, with or without a repair. */
  boolean isExact() {
    return !(settlement instanceof Unsettled);
  }

  List<Repair> repairs() {
    return settlement.repairs();
  }

  boolean isUnattained() {
    return optimum().flatMap(Optimum::runaway).isPresent();
  }

  boolean isOutsideTheDomain() {
    return settlement instanceof Infeasibility conflict && conflict.involvesTheDomain();
  }

  boolean hasNoOptimum() {
    return verdict == Verdict.INFEASIBLE || verdict == Verdict.UNBOUNDED;
  }

  /** Returns whether an answer may give this status, if only for the rounding of the data. */
  boolean allows(Verdict claimed) {
    return claimed == verdict
        || (settlement instanceof Repaired mended && claimed == mended.strict().verdict());
  }

  /** Returns whether a repair of the objective may have taken away a ray that is not known. */
  boolean mayHideARay() {
    return repairs().stream()
        .anyMatch(
            repair ->
                repair.datum() == Repair.Datum.COST || repair.datum() == Repair.Datum.DIAGONAL);
  }

  /** Returns what exact arithmetic says of the model. */
  String statement() {
    return value
        .map(
            optimum ->
                "the problem has the optimal value "
                    + NumberInProse.shown(optimum.holdsZero() ? BigDecimal.ZERO : optimum.low(), 17)
                    + (isUnattained() ? ", which no point attains" : ""))
        .orElseGet(() -> "the problem is " + verdict + ": " + settlement.reason());
  }

  /** Returns why there is no proof, to end a sentence with; empty if there is one. */
  String withoutProof() {
    return isExact() ? "" : " (no exact proof: " + settlement.reason() + ")";
  }

  /** Returns what the verdict rests on, in words. */
  String basis() {
    if (settlement.isProved()) {
      return "proved in exact arithmetic";
    }
    if (settlement instanceof Repaired mended) {
      String flaw =
          mended.strict().isProved() ? mended.strict().verdict().toString() : "not convex";
      return "as exact decimals the problem is "
          + flaw
          + ", but only by rounding; it is settled exactly once "
          + mended.repairs().get(0)
          + (mended.repairs().size() > 1
              ? ", with " + (mended.repairs().size() - 1) + " more such changes"
              : "");
    }
    String why = "no exact proof: " + settlement.reason();
    return value.isPresent() || hasNoOptimum()
        ? "from a certificate checked in doubles; " + why
        : why;
  }
}
