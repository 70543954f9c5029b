package majorant.verify.proof;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactModel;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.io.internal.text.Text;
import majorant.model.Verdict;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Farkas;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.kernel.NoProofException;
import majorant.verify.proof.search.MinimalConflict;
import majorant.verify.proof.search.repair.RoundingAllowance;

/** A model that is proved to have no feasible point. */
public final class Infeasibility extends Witnessed<Farkas> {
  private static final int MEMBERS_SHOWN = 6;

  Infeasibility(ExactModel model, Farkas proof) {
    super(model, proof);
  }

  /** Returns whether the proof is just that some lower bound is above its upper one. */
  private static boolean needsNoRow(Farkas proof) {
    return proof.domain().isEmpty() && ExactVectors.maxAbs(proof.y()).signum() == 0;
  }

  /**
   * Returns the Farkas vector u, with the sign of {@link majorant.model.Solution#certificate} and
   * its largest entry ±1. It is 0 if a lower bound is above its upper one.
   */
  public Fractions farkas() {
    return Fractions.normalised(proof.y()).negate();
  }

  /** Returns rows and bounds that no point meets together. */
  public List<ConflictMember> conflict() {
    Optional<List<ConflictMember>> crossed = crossed(false).or(() -> crossed(true));
    if (crossed.isPresent()) {
      return crossed.get();
    }
    return Stream.concat(members(true, proof.y()), members(false, proof.z())).toList();
  }

  /** Returns whether it takes the objective's domain to make the conflict. */
  public boolean involvesTheDomain() {
    return proof.domain().isPresent();
  }

  /** Returns whether the conflict is known to end when any one member is left out. */
  public boolean isMinimal() {
    return proof.isMinimal();
  }

  /** Returns the same verdict with a minimal conflict, or this one if the time does not suffice. */
  public Infeasibility minimal(Duration limit) {
    if (needsNoRow(proof) || isMinimal() || involvesTheDomain()) {
      return this;
    }
    // A conflict that outlasts the rounding of the data must not shrink to one that does not.
    Farkas robust =
        Kernel.check(RoundingAllowance.widened(model.problem), Claim.infeasible(proof.y()))
            .orElse(proof);
    Deadline deadline = new Deadline(limit);
    try {
      BigDecimal[] y = MinimalConflict.within(robust, deadline);
      return Kernel.check(model.problem, Claim.minimalConflict(y), deadline)
          .map(thin -> new Infeasibility(model, thin))
          .orElse(this);
    } catch (NoProofException timeIsUp) {
      return this;
    }
  }

  /** Of several crossed ranges, one that is crossed by more than rounding is the one to name. */
  private Optional<List<ConflictMember>> crossed(boolean isRow) {
    if (!needsNoRow(proof)) {
      return Optional.empty();
    }
    ExactProblem widened = RoundingAllowance.widened(model.problem);
    ExactProblem telling = widened.hasEmptyRange() ? widened : model.problem;
    List<ExactRange> ranges = isRow ? telling.rows() : telling.columns();
    return IntStream.range(0, ranges.size())
        .filter(k -> ranges.get(k).isEmpty())
        .mapToObj(
            k ->
                List.of(
                    member(isRow, k, BigDecimal.ONE), member(isRow, k, BigDecimal.ONE.negate())))
        .findFirst();
  }

  private Stream<ConflictMember> members(boolean isRow, BigDecimal[] weights) {
    return IntStream.range(0, weights.length)
        .filter(k -> weights[k].signum() != 0)
        .mapToObj(k -> member(isRow, k, weights[k]));
  }

  private ConflictMember member(boolean isRow, int k, BigDecimal weight) {
    ExactRange range = (isRow ? model.rows : model.columns).get(k);
    String name = (isRow ? model.model.rows() : model.model.columns()).get(k).name();
    return new ConflictMember(
        isRow, k, name, weight.signum() > 0, Objects.requireNonNull(range.lowestFor(weight)));
  }

  @Override
  public Verdict verdict() {
    return Verdict.INFEASIBLE;
  }

  @Override
  public String reason() {
    if (proof.domain().isPresent()) {
      return "no point that meets the rows and bounds lies in the domain of "
          + proof.domain().get();
    }
    List<ConflictMember> conflict = conflict();
    return needsNoRow(proof)
        ? "the lower bound of " + Text.shown(conflict.get(0).name()) + " is above its upper bound"
        : "no point meets " + ProseList.of(conflict, MEMBERS_SHOWN);
  }
}
