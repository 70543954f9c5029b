package majorant.verify.model.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactModel;
import majorant.model.Model;
import majorant.model.Solution;
import majorant.model.Verdict;
import majorant.verify.proof.ConflictMember;
import majorant.verify.proof.ConvexityVerdict;
import majorant.verify.proof.Infeasibility;
import majorant.verify.proof.Prover;
import majorant.verify.proof.Settlement;
import majorant.verify.proof.Unsettled;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.NoProofException;
import majorant.verify.proof.search.repair.Repair;

/**
 * An answer in doubles, and what became of it in exact arithmetic.
 *
 * @param convexity what is known of it, if the objective has a formula
 * @param rough the answer in doubles
 * @param seconds the time that it took
 * @param settlement what exact arithmetic says, if it was asked
 * @param solution the answer that stands: the settlement's, if it has one
 * @param proofSeconds the time that the settlement took
 */
public record SolveResult(
    Model model,
    Optional<ConvexityVerdict> convexity,
    Solution rough,
    double seconds,
    Optional<Settlement> settlement,
    Solution solution,
    double proofSeconds) {

  /** The conflict of a large model gets only this long to become minimal. */
  private static final Duration TO_THIN_A_LARGE_CONFLICT = Duration.ofSeconds(2);

  /** Returns an answer of which nothing is proved yet. */
  public static SolveResult inDoubles(
      Model model, Optional<ConvexityVerdict> convexity, Solution rough, double seconds) {
    return new SolveResult(model, convexity, rough, seconds, Optional.empty(), rough, 0);
  }

  /**
   * Proves this answer or overrules it, as far as the policy asks.
   *
   * @param limit the time for solving and proving together
   */
  public SolveResult settled(ExactModel exact, ProofPolicy policy, int digits, Duration limit) {
    Optional<Duration> budget = policy.budget(exact, rough.verdict());
    if (budget.isEmpty()) {
      return this;
    }
    long start = System.nanoTime();
    Duration left = limit.minusNanos((long) (seconds * 1e9));
    Deadline deadline = new Deadline(left).within(budget.get());
    Settlement found;
    Solution standing = rough;
    try {
      Optional<Unsettled> doubt = convexity.flatMap(ConvexityVerdict::inPlaceOfProof);
      found =
          doubt.isPresent()
              ? doubt.get()
              : thinned(Prover.settle(exact, rough, digits, deadline.left()), deadline);
      standing = new ProvedAnswer(exact, rough).by(found);
    } catch (NoProofException e) {
      found = Unsettled.of(e);
    } catch (OutOfMemoryError e) {
      found = new Unsettled("the proof needs more memory; give Java more with -Xmx", true);
    }
    if (found instanceof Unsettled open) {
      standing = Conditioning.warning(exact, rough.x()).map(this::warned).orElse(rough);
      if (open.isLimit() && budget.get().compareTo(left) < 0) {
        String within =
            "no proof fits into " + budget.get().toSeconds() + " s (--prove allows more)";
        found = new Unsettled(within, true);
      }
    }
    double spent = (System.nanoTime() - start) / 1e9;
    return new SolveResult(model, convexity, rough, seconds, Optional.of(found), standing, spent);
  }

  private Settlement thinned(Settlement found, Deadline deadline) {
    if (found instanceof Infeasibility conflict) {
      boolean isSmall = model.rows().size() + model.columns().size() <= ProofPolicy.SMALL;
      return conflict.minimal(
          isSmall ? deadline.left() : deadline.within(TO_THIN_A_LARGE_CONFLICT).left());
    }
    return found;
  }

  private Solution warned(String warning) {
    return ProvedAnswer.restated(
        rough, rough.verdict(), rough.reason() + "; but that is not proved, and " + warning);
  }

  /** Returns whether the status is proved of the model just as its decimals spell it. */
  public boolean isProved() {
    return settlement.filter(Settlement::isProved).isPresent();
  }

  /** Returns the settlement if it is of this kind; for a repaired model, that of the repair. */
  public <T extends Settlement> Optional<T> witnessed(Class<T> kind) {
    return settlement.map(Settlement::witnessed).filter(kind::isInstance).map(kind::cast);
  }

  /** Returns the changes within rounding on which the answer rests. */
  public List<Repair> repairs() {
    return settlement.map(Settlement::repairs).orElse(List.of());
  }

  /** Returns the rows and bounds that conflict, if the model is said to be infeasible. */
  public List<ConflictMember> conflict() {
    if (solution.verdict() != Verdict.INFEASIBLE) {
      return List.of();
    }
    return witnessed(Infeasibility.class)
        .map(Infeasibility::conflict)
        .orElseGet(() -> RoughConflict.of(model, rough.certificate()));
  }
}
