package majorant.verify.proof;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import majorant.exact.ExactModel;
import majorant.exact.ExactProblem;
import majorant.exact.Fractions;
import majorant.model.Solution;
import majorant.model.Verdict;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Definiteness;
import majorant.verify.proof.kernel.Farkas;
import majorant.verify.proof.kernel.ImprovingRay;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.kernel.NoProofException;
import majorant.verify.proof.kernel.Optimality;
import majorant.verify.proof.kernel.Proof;
import majorant.verify.proof.search.ProofSearch;
import majorant.verify.proof.search.RayFinder;
import majorant.verify.proof.search.refine.AnswerInDoubles;
import majorant.verify.proof.search.repair.CostRepair;
import majorant.verify.proof.search.repair.DiagonalRepair;
import majorant.verify.proof.search.repair.MendedProblem;
import majorant.verify.proof.search.repair.RangeRepair;
import org.jspecify.annotations.Nullable;

/**
 * The one step from a model to what exact arithmetic says of it. Every verdict has passed the
 * kernel. Nothing is shared between calls, so any number of threads may make them.
 */
public final class Prover {
  /** The digits to which an optimal value is proved, unless more are asked. */
  public static final int DIGITS = 20;

  private final ExactModel model;
  private final int digits;
  private final Deadline deadline;
  private @Nullable AnswerInDoubles estimate;

  private Prover(ExactModel model, @Nullable Solution guess, int digits, Deadline deadline) {
    this.model = model;
    this.estimate = guess == null ? null : AnswerInDoubles.of(guess);
    this.digits = digits;
    this.deadline = deadline;
  }

  /** Settles a model, however long that takes. A tiny one needs no solve in doubles. */
  public static Settlement settle(ExactModel model) {
    return new Prover(model, null, DIGITS, Deadline.never()).settle();
  }

  /** Settles a model within a time limit. */
  public static Settlement settle(ExactModel model, Duration limit) {
    return new Prover(model, null, DIGITS, new Deadline(limit)).settle();
  }

  /** Settles a model that has been solved in doubles. That answer only guides the search. */
  public static Settlement settle(ExactModel model, Solution guess, int digits, Duration limit) {
    return new Prover(model, guess, digits, new Deadline(limit)).settle();
  }

  /** A problem, and its proof unless Q is not convex. */
  private record ProofAttempt(MendedProblem on, Optional<Proof> proof) {
    <T extends Proof> Optional<T> as(Class<T> kind) {
      return proof.filter(kind::isInstance).map(kind::cast);
    }
  }

  private Settlement settle() {
    ProofAttempt strict;
    try {
      deadline.expect(doublesSay(Verdict.OPTIMAL) ? leastSeconds(model.problem) : 0);
      strict = attempt(MendedProblem.untouched(model.problem));
    } catch (NoProofException e) {
      return Unsettled.of(e);
    }
    try {
      ProofAttempt last = mended(strict);
      return last.on.repairs().isEmpty() || last.proof.isEmpty()
          ? settlement(last)
          : new Repaired(settlement(strict), last.on.repairs(), settlement(last));
    } catch (NoProofException e) {
      // With no time to weigh a repair, a flaw stands if it is large enough for doubles to see.
      Settlement flaw = settlement(strict);
      return flaw.isProved() && doublesSay(flaw.verdict()) ? flaw : Unsettled.of(e);
    }
  }

  /** Even the easiest optimum takes this long to prove: about half of what was measured. */
  private static double leastSeconds(ExactProblem problem) {
    return problem.size() * (problem.objective().isPolynomial() ? 1e-5 : 2e-4);
  }

  private ProofAttempt attempt(MendedProblem on) {
    try {
      return new ProofAttempt(
          on, Optional.of(ProofSearch.find(on.problem(), () -> guide(on), digits, deadline)));
    } catch (NoProofException e) {
      if (isConvex(on)) {
        throw e;
      }
      return new ProofAttempt(on, Optional.empty());
    }
  }

  /** Mends the ranges, then Q, then the costs, each only if it stands in the way of an optimum. */
  private ProofAttempt mended(ProofAttempt strict) {
    Optional<Farkas> flaw = strict.as(Farkas.class);
    Optional<Proof> obstacle = flaw.flatMap(farkas -> RangeRepair.obstacle(farkas, deadline));
    if (obstacle.isPresent()) {
      return new ProofAttempt(strict.on, obstacle);
    }
    ProofAttempt feasible = flaw.isEmpty() ? strict : attempt(RangeRepair.of(model, deadline));
    if (feasible.as(Optimality.class).isPresent()) {
      return feasible;
    }
    Optional<ProofAttempt> convex =
        isConvex(feasible.on)
            ? Optional.of(feasible)
            : DiagonalRepair.of(feasible.on, deadline).map(this::attempt);
    return convex.map(this::withCostsMoved).map(last -> chosen(feasible, last)).orElse(feasible);
  }

  private ProofAttempt withCostsMoved(ProofAttempt convex) {
    return convex
        .as(ImprovingRay.class)
        .flatMap(ray -> CostRepair.of(model.model, convex.on, ray, deadline))
        .map(this::attempt)
        .orElse(convex);
  }

  /** Keeps the objective's repair, unless the model is unbounded by more than rounding. */
  private ProofAttempt chosen(ProofAttempt unrepaired, ProofAttempt repaired) {
    if (repaired
        .as(Optimality.class)
        .filter(found -> !DiagonalRepair.holdsBack(repaired.on, found.witness()))
        .isPresent()) {
      return repaired;
    }
    Optional<Proof> ray =
        unrepaired.proof.or(() -> escape(unrepaired.on.problem(), repaired.proof.orElseThrow()));
    return ray.isPresent() || doublesSay(Verdict.UNBOUNDED)
        ? new ProofAttempt(unrepaired.on, ray)
        : repaired;
  }

  /**
   * A ray of the raised Q is one of Q; and so, nearly, is an optimum that the raising holds back.
   */
  private Optional<ImprovingRay> escape(ExactProblem problem, Proof raised) {
    if (raised instanceof ImprovingRay ray) {
      return Kernel.check(problem, Claim.unbounded(ray.point(), ray.direction()));
    }
    Fractions x = ((Optimality) raised).witness().point();
    return RayFinder.from(problem, x, x.rounded(DIGITS).toArray(BigDecimal[]::new), deadline);
  }

  private boolean isConvex(MendedProblem mended) {
    return Definiteness.isSemidefinite(mended.problem().objective().quadratic(), deadline);
  }

  private boolean doublesSay(Verdict verdict) {
    return estimate != null && estimate.verdict() == verdict;
  }

  /**
   * A repair changes too little for doubles to see, so one estimate serves, if it has an optimum.
   */
  private AnswerInDoubles guide(MendedProblem mended) {
    if (estimate == null || (!mended.repairs().isEmpty() && !doublesSay(Verdict.OPTIMAL))) {
      estimate = AnswerInDoubles.of(mended.problem(), deadline);
    }
    return estimate;
  }

  private Settlement settlement(ProofAttempt attempt) {
    return attempt
        .as(Optimality.class)
        .<Settlement>map(proof -> new Optimum(model, proof, attempt.on.scale()))
        .or(() -> attempt.as(Farkas.class).map(proof -> new Infeasibility(model, proof)))
        .or(() -> attempt.as(ImprovingRay.class).map(proof -> new Unboundedness(model, proof)))
        .orElseGet(() -> new Unsettled(ProofSearch.NOT_CONVEX, false));
  }
}
