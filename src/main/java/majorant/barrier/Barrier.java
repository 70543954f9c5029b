package majorant.barrier;

import majorant.internal.TimeLimit;
import majorant.internal.Vectors;
import majorant.newton.Direction;
import majorant.newton.NewtonSystem;
import majorant.problem.Problem;
import majorant.problem.internal.DerivativeCheck;
import majorant.step.Line;
import majorant.step.NoStepException;

/**
 * Algorithm 4.1: Newton steps on φ_r until ‖y‖ ≤ ε, then r ← δ × r, and again. Where the paper
 * stops at ‖r‖ ≤ r_s, this stops when a computed bound on g(x) − g* is small enough.
 */
public final class Barrier {
  /** Centred steps in a row that may fail to improve the bound once r is small enough. */
  private static final int PATIENCE = 20;

  /** A weight shrinks no further than this, so that its square does not underflow. */
  private static final double LEAST_WEIGHT = 1e-150;

  private final Problem problem;
  private final Settings settings;
  private final double[] delta;
  private double[] x;
  private double[] r;
  private double[] mu;
  private Certificate best;
  private int steps;
  private int fruitless;

  private Barrier(Problem problem, Settings settings) {
    this.problem = problem;
    this.settings = settings;
    this.delta = settings.delta(problem.n());
    this.x = problem.x0();
    this.r = settings.r0(problem);
    this.mu = new double[problem.m()];
    this.best = Certificate.of(problem, x, mu);
  }

  /** Solves {@code problem} with the default settings. */
  public static Result solve(Problem problem) {
    return solve(problem, Settings.defaults());
  }

  /** Solves {@code problem}. A run that cannot reach the gap says why in its result. */
  public static Result solve(Problem problem, Settings settings) {
    Barrier run = new Barrier(problem, settings);
    try {
      return TimeLimit.within(settings.timeLimit(), run::loop);
    } catch (TimeLimit.ReachedException e) {
      return run.stop(Status.TIME_LIMIT, String.valueOf(e.getMessage()));
    } catch (NoStepException e) {
      return run.stop(Status.NO_STEP, "the step rule has no step: " + e.getMessage());
    } catch (ArithmeticException e) {
      return run.stop(Status.STALLED, String.valueOf(e.getMessage()));
    }
  }

  private Result loop() {
    if (!Double.isFinite(problem.objective().value(x))) {
      return stop(Status.STALLED, "x0 lies outside the objective's domain");
    }
    NewtonSystem newton = NewtonSystem.of(problem);
    while (steps < settings.stepLimit()) {
      TimeLimit.check("stepping");
      Direction direction = newton.direction(x, r, mu);
      boolean centred = Vectors.maxAbs(direction.y()) <= settings.epsilon();
      double t = stepSize(direction, centred);
      if (Double.isInfinite(t)) {
        return stop(Status.NO_CENTER, "the barrier function falls without end along a ray");
      }
      advance(direction, t);
      if (centred) {
        certify();
        if (best.gap() <= wantedGap(best.x())) {
          return stop(Status.OPTIMAL, "the gap is closed");
        }
        shrinkWeights();
      }
      if (fruitless > PATIENCE) {
        return stop(Status.STALLED, "rounding keeps the gap from closing");
      }
    }
    return stop(Status.STEP_LIMIT, "the limit of " + steps + " Newton steps is reached");
  }

  /** Near the centre the full step is taken, since the multipliers belong to x + d. */
  private double stepSize(Direction direction, boolean centred) {
    Line line = Line.of(problem.objective(), x, r, direction.d());
    if (line.decrement() == 0) {
      return 0;
    }
    double t = centred && line.value(1) < 0 ? 1 : settings.rule().step(line);
    if (!(t > 0)) {
      throw new NoStepException("it returned " + t);
    }
    return t;
  }

  private void advance(Direction direction, double t) {
    settings.listener().accept(new Iterate(x.clone(), r.clone(), direction.d().clone(), t));
    double[] next = Vectors.along(x, t, direction.d());
    if (!(Vectors.min(next) > 0 && Double.isFinite(Vectors.maxAbs(next)))) {
      throw new ArithmeticException("the step t = " + t + " leaves the positive doubles");
    }
    x = next;
    mu = direction.multipliers();
    steps++;
  }

  private void certify() {
    Certificate certificate = Certificate.of(problem, x, mu);
    if (certificate.gap() < best.gap()) {
      best = certificate;
    }
  }

  /** Once Σrᵢ is well inside the gap, only closer centring can still help. */
  private void shrinkWeights() {
    if (Vectors.sum(r) > wantedGap(x) / 2) {
      r = Vectors.of(r.length, i -> r[i] > LEAST_WEIGHT ? delta[i] * r[i] : r[i]);
    } else {
      fruitless++;
    }
  }

  private double wantedGap(double[] point) {
    return settings.gap(problem.objective().value(point));
  }

  private Result stop(Status status, String reason) {
    Certificate kept = Double.isFinite(best.gap()) ? best : Certificate.of(problem, x, mu);
    boolean failed = status != Status.OPTIMAL && status != Status.TIME_LIMIT;
    String cause =
        failed
            ? DerivativeCheck.fault(problem.objective(), problem.x0(), x).orElse(reason)
            : reason;
    return new Result(status, cause, kept, problem.objective().value(kept.x()), steps);
  }
}
