package majorant.verify.proof;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import majorant.exact.ExactModel;
import majorant.exact.Fractions;
import majorant.formula.Node;
import majorant.verify.proof.exact.NumberInProse;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Dent;
import majorant.verify.proof.kernel.FormulaConvexity;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.kernel.NoProofException;
import majorant.verify.proof.search.dent.DentFinder;

/** Whether an objective with a formula is proved convex on the feasible set, or only assumed so. */
public final class ConvexityVerdict {
  /** The search for negative curvature takes at most this long. */
  private static final Duration SEARCH = Duration.ofSeconds(10);

  private static final int DIGITS = 17;

  private final Optional<String> doubt;

  /** The objective is shown not to be convex. The message has the point and the direction. */
  public static final class NotConvexException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    NotConvexException(String message) {
      super(message);
    }
  }

  private ConvexityVerdict(Optional<String> doubt) {
    this.doubt = doubt;
  }

  /**
   * Returns the verdict, or nothing if the objective has no formula.
   *
   * @param forRules the time that the rules may take, within the {@code limit} for all
   * @throws NotConvexException if it is shown not to be convex
   */
  public static Optional<ConvexityVerdict> of(ExactModel model, Duration forRules, Deadline limit) {
    if (FormulaConvexity.roots(model.problem.objective()).isEmpty()) {
      return Optional.empty();
    }
    String why;
    List<Node> suspects = List.of();
    try {
      return Kernel.check(model.problem, Claim.convex(), limit.within(forRules))
          .map(proof -> new ConvexityVerdict(Optional.empty()));
    } catch (NoProofException e) {
      why = String.valueOf(e.getMessage());
      suspects = e.parts();
    } catch (OutOfMemoryError e) {
      why = "the rules need more memory; give Java more with -Xmx";
    }
    Optional<Dent> dent;
    try {
      dent = DentFinder.find(model, suspects, limit.within(SEARCH));
    } catch (NoProofException timeIsUp) {
      dent = Optional.empty();
    }
    if (dent.isPresent()) {
      throw new NotConvexException(refusal(model, dent.get()));
    }
    String shape = model.model.maximises() ? "concave" : "convex";
    return Optional.of(
        new ConvexityVerdict(
            Optional.of("the objective is only assumed to be " + shape + ": " + why)));
  }

  private static String refusal(ExactModel model, Dent dent) {
    return (model.model.maximises()
            ? "the objective is not concave, so maximising is not a convex problem: it curves up"
            : "the objective is not convex: it curves down")
        + " at the feasible point x = "
        + shown(dent.point())
        + " along the feasible direction d = "
        + shown(Fractions.normalised(dent.direction().numerators()));
  }

  private static String shown(Fractions vector) {
    List<BigDecimal> entries = vector.rounded(DIGITS);
    return entries.stream()
        .map(entry -> NumberInProse.shown(entry, DIGITS))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** Returns the warning, which names the term, if convexity is only assumed. */
  public Optional<String> warning() {
    return doubt;
  }

  /** Returns what stands in the place of a proof, since none counts without convexity. */
  public Optional<Unsettled> inPlaceOfProof() {
    return doubt.map(why -> new Unsettled(why, false));
  }

  @Override
  public String toString() {
    return doubt.isEmpty() ? "proved" : "assumed";
  }
}
