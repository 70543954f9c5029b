package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import majorant.barrier.Settings;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.DecimalText;
import majorant.model.Verdict;
import majorant.verify.proof.kernel.Deadline;

/**
 * Iterative refinement for a linear or quadratic problem. The error of an answer is worked out
 * exactly and magnified, and the solver in doubles then solves for the correction. Each round so
 * tells apart bounds that are several digits closer to a tie.
 *
 * <p>In units of the error, distant bounds and large reduced costs are cut off at {@link #REACH},
 * which keeps the magnified problem well scaled. If a cut is felt, the next round's unit is larger.
 */
public final class IterativeRefinement {
  private static final BigDecimal REACH = new BigDecimal("1e4");

  /** A cut that binds is met to many digits. A value may come fairly near one that does not. */
  private static final BigDecimal NEAR_THE_CUT = REACH.multiply(new BigDecimal("0.999999"));

  /**
   * A unit shrinks by at most this many digits in a round: the most that a solve in doubles gains.
   */
  private static final int MOST_GAIN = 12;

  private static final int STEP_LIMIT = 120;

  private static final int MOST_ROUNDS = 12;

  /**
   * Where the magnified problem keeps defeating the solver, its data need more digits than doubles.
   */
  private static final int MOST_SETBACKS = 3;

  private final SlackForm form;
  private final Deadline deadline;
  private ActiveSetGuess guess;
  private int rounds;
  private int setbacks;

  /** The powers of ten that the units of x and of the reduced costs may not fall below. */
  private int leastPrimal = -MOST_GAIN;

  private int leastDual = -MOST_GAIN;

  /** The powers of ten of the last errors, by which slacks are weighed against reduced costs. */
  private int primal;

  private int dual;

  private BigDecimal[] x;
  private BigDecimal[] y;

  public IterativeRefinement(SlackForm form, AnswerInDoubles estimate, Deadline deadline) {
    this.form = form;
    this.deadline = deadline;
    this.x = form.withSlacks(estimate.x());
    this.y = estimate.y();
    this.guess = classified();
  }

  /** Returns the latest answer, with the bounds that seem active in it. */
  public ActiveSetGuess guess() {
    return guess;
  }

  private ActiveSetGuess classified() {
    BigDecimal[] z = form.reducedCosts(x, y);
    return ActiveSetGuess.of(
        form, x, y, ExactVectors.times(z, ExactVectors.powerOfTen(primal - dual)));
  }

  /** Returns whether another round is worth its time. */
  public boolean mayGain() {
    return rounds < MOST_ROUNDS && setbacks < MOST_SETBACKS;
  }

  /** Makes one round. */
  public void refine() {
    rounds++;
    chooseUnits();
    BigDecimal[] origin = offCentre();
    BigDecimal[] z = form.reducedCosts(origin, y);
    BigDecimal[] residual = ExactVectors.minus(form.b(), form.e().times(origin));
    Settings settings = Settings.defaults().withStepLimit(STEP_LIMIT);
    AnswerInDoubles step = AnswerInDoubles.of(magnified(origin, z, residual), settings, deadline);
    setbacks += step.verdict() == Verdict.OPTIMAL ? 0 : 1;
    if (step.verdict() == Verdict.INFEASIBLE) {
      leastPrimal = primal + DecimalText.exponent(REACH);
      leastDual = dual;
      return;
    }
    x = ExactVectors.plus(origin, ExactVectors.times(step.x(), ExactVectors.powerOfTen(primal)));
    y = ExactVectors.plus(y, ExactVectors.times(step.y(), ExactVectors.powerOfTen(dual)));
    limitUnits(origin, z, step);
    guess = classified();
  }

  /** Each unit is the largest error that is left if the guess is right. */
  private void chooseUnits() {
    BigDecimal[] z = form.reducedCosts(guess.x(), y);
    BigDecimal[] residual = ExactVectors.minus(form.b(), form.e().times(guess.x()));
    BigDecimal[] snapped = ExactVectors.minus(x, guess.x());
    BigDecimal[] unbalanced =
        ExactVectors.of(z.length, j -> guess.held().get(j) ? BigDecimal.ZERO : z[j]);
    BigDecimal[] moves =
        ExactVectors.of(residual.length, i -> residual[i].scaleByPowerOfTen(-rowDecade(i)));
    primal = Math.max(leastPrimal, decade(ExactVectors.join(moves, snapped)));
    dual = Math.max(leastDual, decade(unbalanced));
  }

  /**
   * Returns a point about a unit from the guess. At the guess itself most residuals are next to 0,
   * and the solver would take their size for that of the solution.
   */
  private BigDecimal[] offCentre() {
    Random offsets = new Random(0);
    return ExactVectors.of(
        x.length,
        j -> guess.x()[j].subtract(BigDecimal.valueOf(offsets.nextInt(100, 200), 2 - primal)));
  }

  private int rowDecade(int i) {
    return form.e().row(i).stream().mapToInt(e -> DecimalText.exponent(e.value())).max().orElse(0);
  }

  private static int decade(BigDecimal[] errors) {
    BigDecimal largest = ExactVectors.maxAbs(errors);
    return largest.signum() == 0 ? Integer.MIN_VALUE : DecimalText.exponent(largest);
  }

  private static BigDecimal cut(BigDecimal value, int unit) {
    return value.scaleByPowerOfTen(-unit).min(REACH).max(REACH.negate());
  }

  private ExactProblem magnified(BigDecimal[] origin, BigDecimal[] z, BigDecimal[] residual) {
    List<ExactRange> columns = new ArrayList<>();
    for (int j = 0; j < origin.length; j++) {
      BigDecimal from = origin[j];
      ExactRange moved = form.ranges().get(j).map(end -> cut(end.subtract(from), primal));
      columns.add(new ExactRange(moved.nearest(REACH.negate()), moved.nearest(REACH)));
    }
    ExactMatrix q = form.objective().quadratic().times(ExactVectors.powerOfTen(primal - dual));
    BigDecimal[] costs = ExactVectors.of(z.length, j -> cut(z[j], dual));
    ExactObjective g = form.objective().withPolynomial(BigDecimal.ZERO, costs, q);
    List<ExactRange> rows =
        Arrays.stream(residual)
            .map(r -> r.scaleByPowerOfTen(-primal))
            .map(r -> new ExactRange(r, r))
            .toList();
    return new ExactProblem(g, form.e(), rows, columns);
  }

  /**
   * Keeps the next units large enough to reach whatever a cut has hidden and this round has met.
   */
  private void limitUnits(BigDecimal[] origin, BigDecimal[] z, AnswerInDoubles step) {
    int reach = DecimalText.exponent(REACH);
    BigDecimal[] pull = form.e().transposeTimes(step.y());
    int beyondAll = Math.max(primal + 2 * reach, decade(origin) + 1);
    leastPrimal = primal - MOST_GAIN;
    leastDual = dual - MOST_GAIN;
    for (int j = 0; j < origin.length; j++) {
      if (step.x()[j].abs().compareTo(NEAR_THE_CUT) > 0) {
        BigDecimal end = form.ranges().get(j).lowestFor(step.x()[j].negate());
        int far = end == null ? beyondAll : DecimalText.exponent(end.subtract(origin[j])) + 1;
        leastPrimal = Math.max(leastPrimal, far - reach);
      }
      if (!form.ranges().get(j).isPoint()
          && pull[j].multiply(BigDecimal.valueOf(z[j].signum())).compareTo(NEAR_THE_CUT) > 0) {
        leastDual = Math.max(leastDual, DecimalText.exponent(z[j]) + 1 - reach);
      }
    }
  }
}
