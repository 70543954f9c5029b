package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiFunction;
import majorant.exact.ExactModel;
import majorant.exact.ExactProblem;
import majorant.exact.Fractions;

/**
 * The one way to a {@link Proof}: a problem and a claim with its witness go in, and yes or no comes
 * out.
 */
public final class Kernel {
  /** An optimal value is worked out with at least this many digits more than are claimed. */
  public static final int GUARD_DIGITS = 25;

  private Kernel() {}

  /**
   * A claim with its witness. The witness is copied, so nothing can change it once it is checked.
   */
  public static final class Claim<P extends Proof> {
    private final BiFunction<ExactProblem, Deadline, Optional<P>> check;

    private Claim(BiFunction<ExactProblem, Deadline, Optional<P>> check) {
      this.check = check;
    }

    /** The objective's formulas are convex on the feasible set. The rules need no witness. */
    public static Claim<ConvexFormulas> convex() {
      return new Claim<>(
          (problem, deadline) -> Optional.of(ConvexFormulas.check(problem, deadline)));
    }

    /** Midway between two feasible points, the objective lies above its chord. */
    public static Claim<Dent> notConvex(Fractions a, Fractions b) {
      Fractions from = a.copy();
      Fractions to = b.copy();
      return new Claim<>((problem, deadline) -> Dent.check(problem, from, to, deadline));
    }

    /** The witness's point has the optimal value, to these significant digits. */
    public static Claim<Optimality> optimal(Witness witness, int digits) {
      return optimal(witness, Optimality.Aids.NONE, digits);
    }

    /** Likewise, for an objective with terms. */
    public static Claim<Optimality> optimal(Witness witness, Optimality.Aids aids, int digits) {
      Witness own = witness.copy();
      int places = Math.max(digits + GUARD_DIGITS, aids.places());
      return new Claim<>(
          (problem, deadline) ->
              Optimality.check(problem, own, aids, places, deadline)
                  .flatMap(proof -> proof.toDigits(digits)));
    }

    /** No point is feasible. A positive yᵢ presses on a row's lower bound. */
    public static Claim<Farkas> infeasible(BigDecimal[] y) {
      BigDecimal[] own = y.clone();
      return new Claim<>((problem, deadline) -> Farkas.check(problem, own));
    }

    /** Likewise, and without any one of the rows and bounds that y presses on, the rest are met. */
    public static Claim<Farkas> minimalConflict(BigDecimal[] y) {
      BigDecimal[] own = y.clone();
      return new Claim<>(
          (problem, deadline) ->
              Farkas.check(problem, own).flatMap(proof -> proof.asMinimal(deadline)));
    }

    /**
     * No point that meets the rows and bounds is in the domain. y also weighs the domain's rows.
     */
    public static Claim<Farkas> outsideDomain(BigDecimal[] y) {
      BigDecimal[] own = y.clone();
      return new Claim<>((problem, deadline) -> Farkas.outsideDomain(problem, own, deadline));
    }

    /** Likewise, as the optimum of one function's argument shows. */
    public static Claim<Farkas> outsideDomain(DomainDepth depth, Optimality deepest) {
      return new Claim<>((problem, deadline) -> depth.conflict(problem, deepest));
    }

    /** The objective falls without end along x + td. */
    public static Claim<ImprovingRay> unbounded(Fractions x, BigDecimal[] d) {
      Fractions point = x.copy();
      BigDecimal[] direction = d.clone();
      return new Claim<>(
          (problem, deadline) -> ImprovingRay.check(problem, point, direction, deadline));
    }
  }

  /**
   * Returns the proof, or nothing if the witness does not bear out the claim.
   *
   * @throws NoProofException if all that fails is convexity, or time
   * @throws IllegalArgumentException if the problem's sizes differ, or its Q is not symmetric
   */
  public static <P extends Proof> Optional<P> check(
      ExactProblem problem, Claim<P> claim, Deadline deadline) {
    if (problem.matrix().rows() != problem.m()
        || problem.matrix().columns() != problem.n()
        || problem.objective().linear().length != problem.n()
        || problem.objective().quadratic().rows() != problem.n()) {
      throw new IllegalArgumentException("the sizes of the problem differ");
    }
    Definiteness.requireSymmetric(problem.objective().quadratic());
    return claim.check.apply(problem, deadline);
  }

  /** Likewise, however long that takes. */
  public static <P extends Proof> Optional<P> check(ExactProblem problem, Claim<P> claim) {
    return check(problem, claim, Deadline.never());
  }

  /**
   * Returns whether the proof is of the model as it was read. The search also gets proofs of
   * widened, repaired and auxiliary problems, which say nothing of the file.
   */
  @SuppressWarnings("ReferenceEquality") // No other problem counts, however like it.
  public static boolean settles(Proof proof, ExactModel model) {
    return proof.problem() == model.problem;
  }
}
