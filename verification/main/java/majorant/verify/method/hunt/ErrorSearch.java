package majorant.verify.method.hunt;

import java.util.Optional;
import majorant.internal.Vectors;
import majorant.verify.method.hunt.loss.Loss;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.hunt.space.SearchPoint;
import majorant.verify.method.hunt.space.Space;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.jspecify.annotations.Nullable;

/** Samples a space in batches, and climbs from the worst answer of each toward larger error. */
final class ErrorSearch {
  private static final int BATCH = 100;
  private static final int PLAIN_PERCENT = 10;

  /** A climb ends after this many moves in a row that gain less than half a bit. */
  private static final int PATIENCE = 20;

  /** The simplex method needs few dimensions, and an error that is more than rounding. */
  private static final int SIMPLEX_DIMENSIONS = 6;

  private static final double SIMPLEX_BITS = 2;
  private static final int SIMPLEX_TRIALS = 60;

  /** Each move from a longer series would cost as much as many samples. */
  private static final int LONGEST_CLIMB = 80;

  private final Evaluator evaluator;
  private final DoubleSampler dice;
  private final Observations observations;
  private final int budget;
  private final Runnable tick;
  private int spent;

  /** The highest trial of this round that does not repeat a known total failure. */
  private @Nullable Evaluation best;

  /** Takes the number of evaluations to make, and what to run after each. */
  ErrorSearch(
      Evaluator evaluator,
      DoubleSampler dice,
      Observations observations,
      int budget,
      Runnable tick) {
    this.evaluator = evaluator;
    this.dice = dice;
    this.observations = observations;
    this.budget = budget;
    this.tick = tick;
  }

  /** Runs the search, and returns the evaluations made. */
  int run() {
    Space space = evaluator.space();
    while (goesOn()) {
      best = null;
      for (int end = spent + BATCH; spent < end && goesOn(); ) {
        evaluate(dice.percent(PLAIN_PERCENT) ? space.plain(dice) : space.aimed(dice), true);
      }
      climb();
      Evaluation top = best;
      if (top != null
          && top.loss().bits() > SIMPLEX_BITS
          && top.point().values().length <= SIMPLEX_DIMENSIONS) {
        simplex(top.point());
        climb();
      }
    }
    return spent;
  }

  int spent() {
    return spent;
  }

  private boolean goesOn() {
    return spent < budget && !evaluator.isTooCostly();
  }

  /** Returns the bits lost at a point; 0 if there is nothing to learn there. */
  private double evaluate(SearchPoint point, boolean sampled) {
    Optional<Evaluation> made = goesOn() ? evaluator.evaluate(point) : Optional.empty();
    if (made.isEmpty()) {
      return 0;
    }
    spent++;
    tick.run();
    Evaluation trial = made.get();
    if (!observations.add(trial, sampled)) {
      return 0;
    }
    if (trial.loss().bits() > height() && point.values().length <= LONGEST_CLIMB) {
      best = trial;
    }
    return trial.loss().bits();
  }

  private double height() {
    return best == null ? 0 : best.loss().bits();
  }

  private void climb() {
    for (int idle = 0; idle < PATIENCE && height() < Loss.TOTAL; idle++) {
      if (best == null) {
        return;
      }
      double before = height();
      if (evaluate(move(best.point()), false) > before + 0.5) {
        idle = 0;
      }
    }
  }

  /**
   * Returns a neighbour. A singular case may be at any distance, so the moves come in every size.
   */
  private SearchPoint move(SearchPoint point) {
    int i = dice.between(0, point.values().length - 1);
    double value = point.get(i);
    double[] peers = point.peers(i);
    double peer = peers[dice.between(0, peers.length - 1)];
    double factor = dice.magnitude(-dice.size(1, 64), dice.size(1, 64));
    return switch (dice.pick(30, 10, 25, 15, 5, 10, 5)) {
      case 0 -> point.with(i, value * (1 + dice.sign() * dice.magnitude(-12, -2)));
      case 1 -> point.with(i, dice.near(value));
      case 2 -> point.with(i, value * factor);
      case 3 -> point.with(i, peer + (value - peer) * dice.magnitude(-16, -1));
      case 4 -> point.withPeers(i, v -> peer + (v - peer) / 256);
      case 5 -> point.withPeers(i, v -> v * factor);
      default -> point.resized(dice.size(Math.max(1, point.n() / 2), 4 * point.n()));
    };
  }

  /** Moves all values at once, by their logarithms, and so can follow a ridge between the axes. */
  private void simplex(SearchPoint start) {
    int size = start.values().length;
    try {
      new SimplexOptimizer(0, 0.01)
          .optimize(
              new MaxEval(SIMPLEX_TRIALS),
              new ObjectiveFunction(logs -> evaluate(scaled(start, logs), false)),
              GoalType.MAXIMIZE,
              new InitialGuess(new double[size]),
              new NelderMeadSimplex(size, dice.magnitude(-6, 0)));
    } catch (TooManyEvaluationsException expected) {
      // The optimiser's way to say that its budget is spent. The best trial is kept already.
    }
  }

  private static SearchPoint scaled(SearchPoint point, double[] logs) {
    return point.with(Vectors.of(logs.length, i -> point.get(i) * StrictMath.exp(logs[i])));
  }
}
