package majorant.verify.proof.search.path;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.io.internal.text.DecimalText;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.kernel.Lagrangian;
import majorant.verify.proof.kernel.Optimality;
import majorant.verify.proof.kernel.SplitObjective;
import majorant.verify.proof.kernel.Witness;
import majorant.verify.proof.search.refine.ActiveSetEquations;
import majorant.verify.proof.search.refine.ActiveSetGuess;
import majorant.verify.proof.search.refine.SlackForm;
import majorant.verify.proof.term.Cuts;
import org.jspecify.annotations.Nullable;

/** Makes a proof of an optimal value from the end of a {@link BarrierPath}. */
public final class PathWitness {
  /** The path is watched for so many decades, to see which variables close in on a bound. */
  private static final int WATCHED = 9;

  private static final int FIRST_DIGITS = 60;
  private static final int MOST_MOVES = 400;

  private final ExactProblem problem;
  private final SplitObjective split;
  private final BigDecimal[] forcing;
  private final BigDecimal[] far;
  private final int digits;
  private final Deadline deadline;
  private final SlackForm form;
  private final List<SmoothTerm> terms;
  private @Nullable BarrierPath last;

  /**
   * Sets out to prove a problem's optimal value to so many digits.
   *
   * @param forcing a combination of rows that forces onto its bound whatever has no room inside
   * @param far a feasible direction along which terms fade, or zeros
   */
  public PathWitness(
      ExactProblem problem,
      SplitObjective split,
      BigDecimal[] forcing,
      BigDecimal[] far,
      int digits,
      Deadline deadline) {
    this.problem = problem;
    this.split = split;
    this.forcing = forcing;
    this.far = far;
    this.digits = digits;
    this.deadline = deadline;
    this.form = SlackForm.of(Lagrangian.forced(split.polynomial(), forcing), split.terms());
    this.terms =
        split.terms().stream().map(term -> SmoothTerm.of(term, form.ranges(), far)).toList();
  }

  /**
   * Follows the path from a point and multipliers, at first with the bounds held that seem active.
   *
   * @param guard how many digits the residuals are to lie below the weight μ
   */
  public Optional<Optimality> from(BigDecimal[] x, BigDecimal[] y, BigDecimal mu, int guard) {
    try {
      Site start = new Site(form.withSlacks(x), mu, new MathContext(FIRST_DIGITS), deadline);
      BarrierPath path =
          new BarrierPath(form, terms, start, ExactVectors.padded(y, forcing.length), guard);
      last = path;
      return path.holding(WATCHED).flatMap(held -> atEnd(held, guard)).or(() -> atEnd(path, guard));
    } catch (ArithmeticException brokeDown) {
      return Optional.empty();
    }
  }

  /** Returns where the last path got to. If it ran away, that is nearly along a ray. */
  public BigDecimal[] reached() {
    return last == null ? far : Arrays.copyOf(last.site().x(), far.length);
  }

  /** Goes on until the gap is small enough beside the value, which may turn out to be 0. */
  private Optional<Optimality> atEnd(BarrierPath path, int guard) {
    int beyond = Optimality.DIGITS_BEYOND + 2 + Math.max(0, guard - Kernel.GUARD_DIGITS);
    int count = DecimalText.exponent(BigDecimal.valueOf(path.weights())) + 1;
    int ofZero = -2 * digits - Kernel.GUARD_DIGITS - beyond;
    try {
      for (int gap = -digits - beyond - 2; ; ) {
        ActiveSetGuess guess = path.finish(ExactVectors.powerOfTen(gap - count));
        Site site = path.site();
        Witness near =
            ActiveSetEquations.witness(form, guess, deadline)
                .orElseThrow(() -> new ArithmeticException("no exact witness"));
        Witness witness = farOut(near, gap, site.digits());
        BigDecimal value = value(witness, site.digits()).abs();
        int size = DecimalText.exponent(value);
        int needed =
            value.signum() == 0 || (size <= gap + 1 && gap > ofZero) || size < ofZero + 2
                ? ofZero
                : size - digits - beyond;
        if (gap <= needed) {
          BigDecimal noise = path.tolerance().movePointLeft(3);
          List<Cuts> cuts =
              IntStream.range(0, terms.size())
                  .mapToObj(
                      k ->
                          terms
                              .get(k)
                              .cuts(
                                  site, new Fractions(witness.p().get(k), witness.scale()), noise))
                  .toList();
          Optimality.Aids aids =
              new Optimality.Aids(List.of(forcing), cuts, List.of(far), site.digits());
          return Kernel.check(problem, Claim.optimal(unforced(witness), aids, digits), deadline);
        }
        gap = needed - 1;
      }
    } catch (ArithmeticException brokeDown) {
      return Optional.empty();
    }
  }

  private BigDecimal value(Witness witness, int places) {
    return split
        .value(witness.point(), places, deadline)
        .orElseThrow(() -> new ArithmeticException("the point has no value"))
        .high();
  }

  /**
   * Moves the point out along the direction, until what is left of the fading terms is that small.
   */
  private Witness farOut(Witness near, int gap, int places) {
    BigDecimal size = ExactVectors.maxAbs(far);
    if (size.signum() == 0) {
      return near;
    }
    BigDecimal t = ExactVectors.powerOfTen(-DecimalText.exponent(size));
    BigDecimal last = null;
    for (int k = 0; k < MOST_MOVES; k++) {
      Witness moved =
          new Witness(
              ExactVectors.plus(near.x(), ExactVectors.times(far, t.multiply(near.scale()))),
              near.y(),
              near.p(),
              near.scale());
      BigDecimal value = value(moved, places);
      if (last != null && last.subtract(value).compareTo(ExactVectors.powerOfTen(gap - 1)) < 0) {
        return moved;
      }
      last = value;
      t = k < 12 ? t.add(t) : t.movePointRight(Math.max(1, (k - 12) * -gap / 200));
    }
    throw new ArithmeticException("the terms do not fade");
  }

  /**
   * Adds so much of the forcing to the multipliers that they also hold where nothing is forced, as
   * they do unless a term has no slope there.
   */
  private Witness unforced(Witness witness) {
    ExactProblem closed = split.polynomial();
    BigDecimal[] weights = ExactVectors.join(forcing, Lagrangian.balance(closed, forcing));
    BigDecimal[] given =
        ExactVectors.join(
            witness.y(), witness.reducedCosts(closed.objective(), split.terms(), closed.matrix()));
    BigDecimal times =
        IntStream.range(0, weights.length)
            .filter(k -> weights[k].signum() != 0)
            .mapToObj(
                k -> given[k].negate().divide(weights[k], new MathContext(3, RoundingMode.CEILING)))
            .reduce(ZERO, BigDecimal::max);
    return new Witness(
        witness.x(),
        ExactVectors.plus(witness.y(), ExactVectors.times(forcing, times)),
        witness.p(),
        witness.scale());
  }
}
