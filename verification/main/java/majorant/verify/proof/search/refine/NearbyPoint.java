package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Witness;

/**
 * Moves a point that is feasible up to rounding to one that is exactly so. A Farkas vector and a
 * ray are such points too, each in a cone of its own.
 */
public final class NearbyPoint {
  /** A value may be taken to rest on a bound within these shares of the point's largest entry. */
  private static final double[] NEAR = {1e-12, 1e-9, 0, 1e-7};

  private NearbyPoint() {}

  /** Returns what {@code use} makes of the first feasible point near x that it accepts. */
  public static <T> Optional<T> find(
      ExactProblem problem,
      BigDecimal[] x,
      Function<Fractions, Optional<T>> use,
      Deadline deadline) {
    SlackForm form = SlackForm.of(problem.withoutObjective());
    BigDecimal[] point = form.withSlacks(x);
    Set<BitSet> tried = new HashSet<>();
    for (double near : NEAR) {
      BigDecimal reach = ExactVectors.maxAbs(x).multiply(BigDecimal.valueOf(near));
      ActiveSetGuess guess = ActiveSetGuess.near(form, point, reach);
      Optional<T> found =
          tried.add(guess.held())
              ? ActiveSetEquations.witness(form, guess, deadline).map(Witness::point).flatMap(use)
              : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
