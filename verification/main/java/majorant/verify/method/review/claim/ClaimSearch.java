package majorant.verify.method.review.claim;

import java.math.BigDecimal;
import java.util.List;
import majorant.formula.Comparison;
import majorant.formula.Node;
import majorant.internal.Vectors;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.review.claim.ClaimReview.Status;
import majorant.verify.method.review.reading.PreciseReading;
import majorant.verify.method.review.reading.RoundedReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.search.Effort.Account;
import majorant.verify.method.review.search.Examiner;
import majorant.verify.method.review.search.Examiner.Decision;
import majorant.verify.method.review.search.Explorer;
import majorant.verify.method.review.search.SheetShrinker;
import majorant.verify.method.review.sheet.Goal;
import majorant.verify.method.review.sheet.Instance;
import majorant.verify.method.review.sheet.Instance.Link;
import majorant.verify.method.review.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Searches for an input at which a claim, or a step's claim, is false or undefined. */
public final class ClaimSearch {
  private static final int CLIMB_PERCENT = 6;

  /** Where a claim is undefined, this share of the tries still looks for where it is false. */
  private static final double AFTER_UNDEFINED = 0.4;

  /** Suspects that a proof clears are rare and costly, so only so many are followed up. */
  private static final int MOST_SUSPECTS = 12;

  private static final int ROUNDINGS = 150;
  private static final long SHRINK_OPERATIONS = 60_000_000;
  private static final long CLOSEST_OPERATIONS = 1_500_000;

  /** The leading digits of the numbers whose reciprocals are short decimals too. */
  private static final double[] RECIPROCAL_DECIMALS = {
    1, 1.024, 1.25, 1.28, 1.5625, 1.6, 1.953125, 2, 2.048, 2.5, 2.56, 3.125, 3.2, 3.90625, 4, 4.096,
    5, 5.12, 6.25, 6.4, 7.8125, 8, 8.192, 9.765625
  };

  /**
   * What was seen at one input.
   *
   * @param decision that of the deciding comparison; {@code TIED} only if it is strict
   * @param closeness the least margin, as a share of the sides' terms
   */
  private record Look(SheetPoint point, Decision decision, Link link, int entry, double closeness) {
    boolean isSuspect() {
      return decision == Decision.FAILS || decision == Decision.UNDEFINED;
    }
  }

  private final Goal goal;
  private final Explorer explorer;
  private final Examiner examiner;
  private final DoubleSampler dice;
  private @Nullable ProvedFailure refutation;
  private @Nullable ProvedFailure undefined;
  private @Nullable Look closest;

  /** An input that looks like a counterexample, and cannot be proved to be one. */
  private @Nullable Look unproved;

  private int suspects;
  private int ties;
  private int skipped;

  private ClaimSearch(Sheet sheet, Goal goal, long seed, int tries) {
    this.goal = goal;
    explorer = new Explorer(sheet, goal, seed, tries);
    examiner = explorer.examiner();
    dice = explorer.dice();
  }

  /** Reviews a claim or a step. The same seed and tries give the same review. */
  public static ClaimReview review(Sheet sheet, Goal goal, long seed, int tries) {
    ClaimSearch search = new ClaimSearch(sheet, goal, seed, tries);
    search.run();
    search.examiner.effort().limit(false);
    return search.review();
  }

  private void run() {
    while (refutation == null
        && (undefined == null || explorer.progress() < AFTER_UNDEFINED)
        && explorer.advance()) {
      if (dice.percent(CLIMB_PERCENT) && examiner.effort().open(Account.CLIMBS)) {
        Climb.once(explorer, this::examine);
      } else {
        SheetPoint point = explorer.propose(true);
        if (point != null) {
          examine(point);
        }
      }
    }
  }

  private Instance instance(SheetPoint point) {
    return explorer.domain(point).instance();
  }

  private void examine(SheetPoint point) {
    Look look = refutation == null ? look(point) : null;
    if (look == null) {
      return;
    }
    switch (look.decision) {
      case HOLDS, ATTAINED -> {
        explorer.count(point);
        closest = closest == null || isCloser(look, closest) ? look : closest;
      }
      case FAILS -> follow(look);
      case UNDEFINED -> {
        if (undefined == null) {
          follow(look);
        }
      }
      case TIED -> followTie(look);
      case UNKNOWN -> skipped++;
    }
  }

  private static boolean isCloser(Look look, Look other) {
    if (look.point.isExact() != other.point.isExact()) {
      return look.point.isExact();
    }
    return look.closeness == other.closeness
        ? look.point.n() < other.point.n()
        : look.closeness < other.closeness;
  }

  /** Returns nothing unless the assumptions are met. */
  private @Nullable Look look(SheetPoint point) {
    Instance instance = instance(point);
    if (!point.isFinite() || !examiner.meets(instance, point)) {
      return null;
    }
    Look worst =
        new Look(point, Decision.HOLDS, instance.claims().get(0), 0, Double.POSITIVE_INFINITY);
    for (Link link : instance.claims()) {
      boolean strict = !link.relation().holds(0);
      for (int k = 0; k < link.entries().size(); k++) {
        Comparison entry = link.entries().get(k);
        Decision decision = examiner.decide(entry, point, strict);
        decision = decision == Decision.TIED && !strict ? Decision.ATTAINED : decision;
        double closeness = decision.holds() ? closeness(point, entry, decision) : 0;
        if (decision.holds()
            ? worst.decision.holds() && closeness < worst.closeness
            : gravity(decision) > gravity(worst.decision)) {
          worst = new Look(point, decision, link, k, closeness);
        }
      }
      if (goal.kind() == Goal.Kind.STEP && !worst.decision.holds()) {
        break;
      }
    }
    return worst;
  }

  private static int gravity(Decision decision) {
    return List.of(Decision.UNKNOWN, Decision.TIED, Decision.FAILS, Decision.UNDEFINED)
        .indexOf(decision);
  }

  /** Equal sides come first, and 0 = 0 last among them. Below an ulp, all margins count alike. */
  private double closeness(SheetPoint point, Comparison entry, Decision decision) {
    RoundedReading reading = examiner.rounded(point);
    if (decision == Decision.ATTAINED) {
      boolean trivial = reading.value(entry.left()) == 0 || reading.value(entry.right()) == 0;
      return trivial ? Double.MIN_VALUE : 0;
    }
    double share =
        reading.margin(entry) / (terms(entry.left(), reading) + terms(entry.right(), reading));
    return share <= 1 && Double.isFinite(reading.error(entry))
        ? Math.max(RoundedReading.ULP, share)
        : 1;
  }

  private static double terms(Node side, RoundedReading reading) {
    List<Node> terms = side instanceof Node.Sum ? side.operands() : List.of(side);
    return Vectors.sum(terms.size(), k -> Math.abs(reading.value(terms.get(k))));
  }

  private void follow(Look suspect) {
    if (suspects >= MOST_SUSPECTS
        && (!suspect.point.isExact() || !examiner.effort().open(Account.EXACT))) {
      skipped++;
      return;
    }
    suspects++;
    if (!suspect.point.isExact()) {
      // An approximate root may be to blame for a failure that only many digits show.
      boolean plain =
          examiner.rounded(suspect.point).truth(suspect.link.entries().get(suspect.entry)) < 0;
      unproved = plain ? suspect : unproved;
      seekExactNear(suspect.point);
    } else if (!proves(suspect.point)) {
      skipped++;
    }
  }

  private boolean proves(SheetPoint point) {
    ProvedFailure failure = ProvedFailure.at(instance(point), point, goal.kind() == Goal.Kind.STEP);
    if (failure == null) {
      examiner.charge(SHRINK_OPERATIONS / MOST_SUSPECTS);
      return false;
    }
    if (!failure.isUndefined()) {
      refutation = failure;
    } else if (undefined == null) {
      undefined = failure;
    } else {
      return true;
    }
    explorer.count(point);
    return true;
  }

  /** Strict sides that agree to all digits are not called different, though no proof says equal. */
  private void followTie(Look tie) {
    skipped++;
    if (ties < 3 && unproved == null && tie.point.isExact() && tie.point.n() < 10) {
      ties++;
      Sides sides =
          proves(tie.point)
              ? null
              : Sides.of(tie.link, tie.entry, tie.point, PreciseReading.DIGITS.size());
      unproved = sides != null && sides.agree() ? tie : null;
    }
  }

  /** Rounds a point whose equalities have no short roots, in many ways, until they have. */
  private void seekExactNear(SheetPoint near) {
    for (int k = 0; k < ROUNDINGS && refutation == null; k++) {
      int digits = dice.between(1, 1 + k / 20);
      int inverted = dice.pick(1, 1, 1) * 50;
      double[] values = Vectors.of(near.size(), i -> ShortDecimals.round(near.get(i), digits));
      for (int first : near.partStarts()) {
        if (dice.percent(inverted)) {
          for (int i : near.partOf(first)) {
            values[i] = withShortReciprocal(dice.percent(50) ? near.get(i) : values[i]);
          }
        }
      }
      SheetPoint rounded = near.with(values);
      SheetPoint point = explorer.solver(rounded, List.of(), -1).solved(rounded);
      Look look = point != null && point.isExact() ? look(point) : null;
      if (look != null && look.isSuspect() && proves(look.point)) {
        return;
      }
    }
  }

  /** A claim that fails between the decimals is worth a long search among the short ones. */
  private void seekBrief() {
    long end = examiner.effort().total() + 2 * SHRINK_OPERATIONS;
    while (refutation == null && undefined == null && examiner.effort().total() < end) {
      SheetPoint point = explorer.proposeBrief();
      if (point != null && point.isExact()) {
        examine(point);
      }
    }
  }

  private static double withShortReciprocal(double value) {
    if (value == 0) {
      return 0;
    }
    int decade = (int) Math.floor(Math.log10(Math.abs(value)));
    double leading = Math.abs(value) / Math.pow(10, decade);
    double nearest = 10;
    for (double other : RECIPROCAL_DECIMALS) {
      nearest = Math.abs(other - leading) < Math.abs(nearest - leading) ? other : nearest;
    }
    return Math.copySign(
        BigDecimal.valueOf(nearest).scaleByPowerOfTen(decade).doubleValue(), value);
  }

  private ClaimReview review() {
    if (refutation == null && undefined == null && unproved != null) {
      unproved = shrunk(unproved, SHRINK_OPERATIONS / 4);
      if (!proves(unproved.point) && !unproved.point.isExact()) {
        seekBrief();
      }
    }
    ProvedFailure failure = refutation == null ? undefined : refutation;
    if (failure != null) {
      return reviewOf(shrunk(failure));
    }
    if (unproved != null) {
      String reason =
          unproved.decision == Decision.TIED
              ? "the sides must differ, but here they agree to every digit that was worked out"
              : "it seems to fail here, but no exact decimals were found that meet the equalities";
      return review(Status.UNDECIDED, unproved, reason);
    }
    if (closest == null || !explorer.hasEvidence()) {
      String reason =
          skipped > explorer.judged()
              ? "too few inputs could be worked out"
              : "too few inputs met the assumptions";
      return new ClaimReview(
          goal.id(), Status.UNDECIDED, explorer.judged(), skipped, null, null, reason, List::of);
    }
    return review(Status.HOLDS, shrunk(closest, CLOSEST_OPERATIONS), "");
  }

  /** Returns a simpler input at which the claim fares the same, and is about as close. */
  private Look shrunk(Look look, long operations) {
    Look[] best = {look};
    SheetShrinker.shrink(
        explorer,
        look.point,
        operations,
        point -> {
          Look other = look(point);
          boolean same =
              other != null
                  && other.decision == look.decision
                  && other.closeness <= look.closeness * 1.01
                  && (point.isExact() || !best[0].point.isExact());
          best[0] = same ? other : best[0];
          return same;
        });
    return best[0];
  }

  private ProvedFailure shrunk(ProvedFailure failure) {
    Decision decision = failure.isUndefined() ? Decision.UNDEFINED : Decision.FAILS;
    Look start = new Look(failure.point, decision, failure.link, failure.entry, 0);
    SheetPoint point = shrunk(start, SHRINK_OPERATIONS).point;
    ProvedFailure simpler = ProvedFailure.at(instance(point), point, goal.kind() == Goal.Kind.STEP);
    return simpler != null && simpler.isUndefined() == failure.isUndefined() ? simpler : failure;
  }

  private @Nullable Sides sides(Link link, int entry, SheetPoint point, int levels) {
    Sides sides = Sides.of(link, entry, point, levels);
    return sides != null && goal.kind() == Goal.Kind.STEP
        ? sides.ofStep(instance(point).values().get(0), point)
        : sides;
  }

  private ClaimReview reviewOf(ProvedFailure failure) {
    boolean isFalse = !failure.isUndefined();
    return new ClaimReview(
        goal.id(),
        isFalse ? Status.REFUTED : Status.UNDEFINED,
        explorer.judged(),
        skipped,
        failure.point,
        isFalse
            ? sides(failure.link, failure.entry, failure.point, PreciseReading.DIGITS.size())
            : null,
        failure.fault,
        () -> isFalse ? new ClaimPlots(explorer, failure).plots() : List.of());
  }

  private ClaimReview review(Status verdict, Look look, String reason) {
    int levels = look.point.n() < 10 ? 3 : 2;
    boolean blurred = verdict == Status.HOLDS && !look.point.isExact();
    Sides sides =
        blurred || look.link.entries().isEmpty()
            ? null
            : sides(look.link, look.entry, look.point, levels);
    return new ClaimReview(
        goal.id(), verdict, explorer.judged(), skipped, look.point, sides, reason, List::of);
  }
}
