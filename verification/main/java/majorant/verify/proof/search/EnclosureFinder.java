package majorant.verify.proof.search;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.kernel.Lagrangian;
import majorant.verify.proof.kernel.Proof;
import majorant.verify.proof.search.refine.ActiveSetEquations;
import majorant.verify.proof.search.refine.ActiveSetNewton;
import majorant.verify.proof.search.refine.AnswerInDoubles;
import majorant.verify.proof.search.refine.SlackForm;

/** Narrows down the optimal value of a problem with an entropy or a log-sum-exp. */
final class EnclosureFinder {
  /** A variable below this share of the largest may be 0 at every feasible point. */
  private static final int SMALL_DECADES = 5;

  /** Enough further places for data anywhere in the range of doubles. */
  private static final int DOUBLE_RANGE = 400;

  private final ExactProblem problem;
  private final int digits;
  private final Deadline deadline;
  private final BigDecimal[] forcing;
  private final SlackForm form;
  private final ActiveSetNewton polish;

  EnclosureFinder(ExactProblem problem, AnswerInDoubles estimate, int digits, Deadline deadline) {
    this.problem = problem;
    this.digits = digits;
    this.deadline = deadline;
    this.forcing =
        touchesZero(problem, estimate)
                && touchesZero(problem, AnswerInDoubles.of(problem.withoutObjective(), deadline))
            ? forcing(problem, deadline)
            : ExactVectors.zeros(problem.m());
    this.form = SlackForm.of(Lagrangian.forced(problem, forcing));
    this.polish = new ActiveSetNewton(form, form.withSlacks(estimate.x()), estimate.y(), deadline);
  }

  /** Tries with the places that nearly always suffice. */
  Optional<Proof> find() {
    return withExtraPlaces(0);
  }

  /**
   * Goes on with more. A value near 0, or data far from 1, needs more places than it has digits.
   */
  Optional<Proof> persist() {
    return withExtraPlaces(digits + Kernel.GUARD_DIGITS)
        .or(() -> withExtraPlaces(digits + DOUBLE_RANGE));
  }

  private Optional<Proof> withExtraPlaces(int extra) {
    int places = digits + Kernel.GUARD_DIGITS + extra;
    try {
      return ActiveSetEquations.witness(form, polish.to(places), deadline)
          .map(witness -> Claim.optimal(witness, forcing, digits, extra))
          .flatMap(claim -> Kernel.check(problem, claim, deadline))
          .map(Proof.class::cast);
    } catch (ArithmeticException brokeDown) {
      return Optional.empty();
    }
  }

  /**
   * With no objective the solver stays as far inside as it can, so there this is a true warning.
   */
  private static boolean touchesZero(ExactProblem problem, AnswerInDoubles estimate) {
    BigDecimal[] x = estimate.x();
    BigDecimal small = ExactVectors.maxAbs(x).max(BigDecimal.ONE).scaleByPowerOfTen(-SMALL_DECADES);
    return IntStream.range(0, x.length)
        .anyMatch(j -> problem.objective().isEntropic(j) && x[j].compareTo(small) < 0);
  }

  /** With no objective, the central path ends at multipliers that force all that can be forced. */
  private static BigDecimal[] forcing(ExactProblem problem, Deadline deadline) {
    return new OptimumFinder(problem.withoutObjective(), 1, deadline)
        .alongPath(ProofSearch.FIRST_PATH_DIGITS)
        .map(proof -> proof.witness().y())
        .orElseGet(() -> ExactVectors.zeros(problem.m()));
  }
}
