package majorant.verify.model.certify;

import java.util.Optional;
import java.util.function.Supplier;
import majorant.model.Verdict;
import majorant.verify.model.answer.AnswerStatus;

/**
 * Rules on the claim that a model is infeasible, unbounded, or one of the two.
 *
 * @param cone finds what is known of the model with all its finite bounds moved to 0
 */
record StatusReferee(KnownOptimum known, AnswerStatus claimed, Supplier<KnownOptimum> cone) {

  /** Takes the answer's own point and, where there is no proof, a feasible one of ours. */
  Ruling rule(Optional<MeasuredPoint> its, Optional<MeasuredPoint> ours) {
    if (!known.isExact() && claimed == AnswerStatus.INFEASIBLE) {
      if (its.filter(MeasuredPoint::isExactlyFeasible).isPresent()) {
        return Ruling.rejected(says("but its own x is feasible"));
      }
      if (ours.isPresent()) {
        return Ruling.rejected(says("but our solver found a feasible point"))
            .inDoublesIf(!ours.get().isExactlyFeasible());
      }
    }
    if ((claimsInfeasible() && known.allows(Verdict.INFEASIBLE))
        || (claimsUnbounded() && known.allows(Verdict.UNBOUNDED))) {
      return Ruling.accepted(says("and " + agreement())).inDoublesIf(!known.isExact());
    }
    if (claimed == AnswerStatus.HAS_A_RAY && known.allows(Verdict.INFEASIBLE)) {
      return onARayAlone(cone.get());
    }
    if (!known.isExact()) {
      return Ruling.undecided(says("which could not be checked" + known.withoutProof()));
    }
    return claimsUnbounded() && known.mayHideARay()
        ? Ruling.undecided(says("which may be so: " + known.basis()))
        : Ruling.rejected(says("but " + known.statement()));
  }

  /**
   * That model has the same rays and the feasible point 0, so it is unbounded if there is a ray.
   */
  private Ruling onARayAlone(KnownOptimum rays) {
    String only = "by which its solver claims only a ray, ";
    if (rays.allows(Verdict.UNBOUNDED)) {
      return Ruling.accepted(
              says(only + "and the objective does improve along one, though no point is feasible"))
          .inDoublesIf(!rays.isExact() || !known.isExact());
    }
    return rays.settlement().isProved() && rays.verdict() == Verdict.OPTIMAL
        ? Ruling.rejected(says(only + "but the objective improves along none"))
        : Ruling.undecided(says(only + "which could not be checked" + rays.withoutProof()));
  }

  private boolean claimsInfeasible() {
    return claimed != AnswerStatus.UNBOUNDED && claimed != AnswerStatus.HAS_A_RAY;
  }

  private boolean claimsUnbounded() {
    return claimed != AnswerStatus.INFEASIBLE;
  }

  private String says(String finding) {
    boolean either = claimed == AnswerStatus.INFEASIBLE_OR_UNBOUNDED;
    return "it says " + (either ? "infeasible or unbounded" : claimed) + ", " + finding;
  }

  private String agreement() {
    if (known.settlement().isProved()) {
      return known.statement();
    }
    return known.isExact()
        ? "that is right for one reading: " + known.basis()
        : "our solver finds it " + known.verdict();
  }
}
