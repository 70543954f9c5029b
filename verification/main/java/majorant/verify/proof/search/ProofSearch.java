package majorant.verify.proof.search;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.model.Verdict;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Definiteness;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.kernel.NoProofException;
import majorant.verify.proof.kernel.Optimality;
import majorant.verify.proof.kernel.Proof;
import majorant.verify.proof.kernel.Witness;
import majorant.verify.proof.search.refine.AnswerInDoubles;
import majorant.verify.proof.search.simplex.ExactSimplex;

/** Settles a problem just as its decimals spell it, by trying the cheapest way first. */
public final class ProofSearch {
  static final int FIRST_PATH_DIGITS = 80;
  public static final String NOT_CONVEX = "Q, read as exact decimals, is not convex";

  /**
   * Up to this {@link ExactSimplex#work}, pivoting takes less than a solve in doubles and its face.
   */
  private static final double CHEAP = 3e7;

  /** Up to this, it takes less than the central path in high precision. */
  private static final double AFFORDABLE = 3e8;

  private final ExactProblem problem;
  private final int digits;
  private final Deadline deadline;

  private ProofSearch(ExactProblem problem, int digits, Deadline deadline) {
    this.problem = problem;
    this.digits = digits;
    this.deadline = deadline;
  }

  /**
   * Returns a proof. The estimate is asked for at most once, and not at all for a tiny problem.
   *
   * @throws NoProofException saying why there is none
   */
  public static Proof find(
      ExactProblem problem, Supplier<AnswerInDoubles> guide, int digits, Deadline deadline) {
    deadline.check();
    if (problem.hasEmptyRange()) {
      return Kernel.check(problem, Claim.infeasible(ExactVectors.zeros(problem.m()))).orElseThrow();
    }
    ProofSearch search = new ProofSearch(problem, digits, deadline);
    return problem.objective().isPolynomial()
        ? search.polynomial(guide, true)
        : TermSearch.find(problem, guide.get(), digits, deadline);
  }

  /** Returns a proof for a problem that the search has made itself. */
  public static Proof find(ExactProblem problem, int digits, Deadline deadline) {
    return find(problem, () -> AnswerInDoubles.of(problem, deadline), digits, deadline);
  }

  /** Returns the optimum of a linear problem that is known to have one. */
  public static Witness optimum(ExactProblem linear, Deadline deadline) {
    ProofSearch search = new ProofSearch(linear, 1, deadline);
    return ((Optimality) search.polynomial(() -> AnswerInDoubles.of(linear, deadline), false))
        .witness();
  }

  private Proof polynomial(Supplier<AnswerInDoubles> guide, boolean mayLackOptimum) {
    double work = ExactSimplex.work(problem);
    if (work <= CHEAP) {
      return pivot(ExactVectors.zeros(problem.n()));
    }
    AnswerInDoubles estimate = guide.get();
    OptimumFinder finder = new OptimumFinder(problem, digits, deadline);
    Supplier<Optional<Proof>> onPath =
        () -> finder.alongPath(FIRST_PATH_DIGITS).map(Proof.class::cast);
    Supplier<Optional<Proof>> none = mayLackOptimum ? this::noOptimum : Optional::empty;
    boolean hopeful = !mayLackOptimum || expectsOptimum(estimate);
    Optional<Proof> guessed =
        hopeful ? finder.near(estimate).map(Proof.class::cast) : near(estimate);
    return guessed
        .or(() -> work <= AFFORDABLE ? Optional.of(pivot(estimate.x())) : Optional.empty())
        .or(hopeful ? onPath : none)
        .or(hopeful ? none : onPath)
        .or(this::requireConvexity)
        .or(() -> finder.alongPath(2 * FIRST_PATH_DIGITS))
        .or(() -> finder.alongPath(4 * FIRST_PATH_DIGITS))
        .or(() -> Double.isFinite(work) ? Optional.of(pivot(estimate.x())) : Optional.empty())
        .orElseThrow(
            () ->
                new NoProofException(
                    "no guess led to a witness, and the problem is too large for exact pivoting",
                    true));
  }

  private static boolean expectsOptimum(AnswerInDoubles estimate) {
    return estimate.verdict() != Verdict.INFEASIBLE && estimate.verdict() != Verdict.UNBOUNDED;
  }

  private Proof pivot(BigDecimal[] start) {
    return ExactSimplex.settle(problem, start, digits, deadline);
  }

  /** The methods that follow this step would search a problem that is not convex in vain. */
  private Optional<Proof> requireConvexity() {
    if (!Definiteness.isSemidefinite(problem.objective().quadratic(), deadline)) {
      throw new NoProofException(NOT_CONVEX, false);
    }
    return Optional.empty();
  }

  /** Makes the estimate's Farkas vector or ray exact. */
  private Optional<Proof> near(AnswerInDoubles estimate) {
    return estimate.verdict() == Verdict.INFEASIBLE
        ? FarkasFinder.near(problem, estimate.y(), deadline).map(Proof.class::cast)
        : RayFinder.near(problem, estimate.x(), estimate.ray(), deadline).map(Proof.class::cast);
  }

  /**
   * Two linear problems that always have an optimum decide if there is a Farkas vector or a ray.
   */
  private Optional<Proof> noOptimum() {
    Witness nearest = optimum(FarkasFinder.elastic(problem), deadline);
    Fractions x = new Fractions(Arrays.copyOf(nearest.x(), problem.n()), nearest.scale());
    return Kernel.check(problem, Claim.infeasible(nearest.y()))
        .map(Proof.class::cast)
        .or(
            () ->
                RayFinder.check(
                    problem, x, optimum(RayFinder.steepest(problem), deadline).point()));
  }
}
