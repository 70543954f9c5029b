package majorant.verify.method.cause;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.FailureLab;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.judge.OptimumCase;
import majorant.verify.method.judge.PointCase;
import majorant.verify.method.term.PolynomialTerm;
import majorant.verify.method.term.Term;

/** Experiments on when a whole run stops, and on what it then reports. */
record StoppingProbe(FailureLab lab) {
  private static final double GAP = 1e-4;

  /** Gaps across one decade, so that one of them lies just above the last r. */
  private static final double[] SPREAD = {1, 1.3, 2, 3, 5, 7};

  /** A constant, or a change of unit, that dwarfs the probe's own data. */
  private static final double LARGE = 1024;

  /** Restarts that may be needed to finish a run that is cut short each time. */
  private static final int RESTARTS = 8;

  static Optional<KnownCause> find(FailureLab lab) {
    if (!(lab.input() instanceof OptimumCase c) || c.request().operation() != Operation.SOLVE) {
      return Optional.empty();
    }
    if (lab.quantity().equals("objective")) {
      return KnownCause.DROPPED_CONSTANT.onlyIf(dropsTheConstant(lab, c));
    }
    boolean canProbe =
        lab.hello().offers(ObjectiveKind.LINEAR) || lab.hello().offers(ObjectiveKind.QUADRATIC);
    return canProbe && lab.quantity().equals("g(x) - g*")
        ? new StoppingProbe(lab).rule(c)
        : Optional.empty();
  }

  /** With no constant it passes, and with another one it is off by just that. */
  private static boolean dropsTheConstant(FailureLab lab, OptimumCase c) {
    return DoubleStream.of(0, LARGE)
        .mapToObj(constant -> lab.ask(withConstant(c, constant)))
        .allMatch(
            reply ->
                lab.accepts(lab.restore(withConstant(c, 0), c.planted()), reply).orElse(false));
  }

  private static Request withConstant(OptimumCase c, double constant) {
    return c.request()
        .with(Term.map(c.problem(), PolynomialTerm.class, g -> g.withConstant(constant)));
  }

  private Optional<KnownCause> rule(OptimumCase c) {
    double excess = c.excess(lab.reply().vector("x"));
    int n = c.problem().n();
    if (worstShare(2, GAP) > 1) {
      return Optional.empty();
    }
    double size =
        Math.max(
            Math.abs(c.value(c.problem().x0()).toDouble()),
            Math.abs(c.expected().path("objective").asDouble()));
    if (excess <= 2 * (1 + size) * c.gap() && takesAsRelative(GAP) && takesAsRelative(GAP / 100)) {
      return Optional.of(KnownCause.RELATIVE_GAP);
    }
    if (excess <= n * c.gap() && stopsOnANorm(GAP) && stopsOnANorm(GAP / 10)) {
      return Optional.of(KnownCause.STOP_ON_A_NORM_OF_R);
    }
    return KnownCause.ACCURACY_FLOOR.onlyIf(hasAFloorNear(excess, n));
  }

  /** The gap is met, but with a large constant in g it is missed in proportion to that. */
  private boolean takesAsRelative(double gap) {
    double share = excess(2, 1, LARGE, gap) / gap;
    return excess(2, 1, 0, gap) <= gap && share > 2 && share <= 2 * LARGE;
  }

  /**
   * The share of the gap that is used grows with the active bounds, but never passes their count.
   */
  private boolean stopsOnANorm(double gap) {
    double some = worstShare(12, gap);
    double many = worstShare(48, gap);
    return some > 1 && some <= 12 && many > 1.5 * some && many <= 48;
  }

  /** Asked for far more than it gives, it stops equally far off at any gap, size and unit. */
  private boolean hasAFloorNear(double excess, int n) {
    double gap = excess / LARGE;
    DoubleSummaryStatistics floors =
        DoubleStream.of(
                excess(2, 1, 0, gap),
                excess(2, 1, 0, gap / 10),
                excess(2, LARGE, 0, gap),
                excess(2, 1 / 32.0, 0, gap),
                excess(12, 32, 0, gap) / 4)
            .summaryStatistics();
    return floors.getMin() > 2 * gap
        && floors.getMax() <= 30 * floors.getMin()
        && excess <= 30 * n * floors.getMax();
  }

  private double worstShare(int n, double gap) {
    return Arrays.stream(SPREAD).map(k -> excess(n, 1, 0, k * gap) / (k * gap)).max().orElseThrow();
  }

  /**
   * Returns g(x) − g* on min unit·(x₂ + … + xₙ) + constant·Σx with Σx = 1, where n − 1 bounds are
   * active.
   */
  private double excess(int n, double unit, double constant, double gap) {
    double[] q = Vectors.of(n, j -> constant + (j == 0 ? 0 : unit));
    Objective g =
        lab.hello().offers(ObjectiveKind.LINEAR)
            ? Linear.of(q)
            : Quadratic.of(Matrix.builder(n, n).build(), q, 0);
    double[] start = Vectors.filled(n, 1.0 / n);
    Problem problem = Problem.of(g, Matrix.of(Vectors.filled(n, 1)), new double[] {1}, start);
    double[] x = lab.ask(Request.of(Operation.SOLVE).with(problem).with("gap", gap)).vector("x");
    return unit * Vectors.sum(x.length - 1, j -> x[j + 1]);
  }

  /**
   * Starts a long run again from its own answer. On a short one that cures too many other slips.
   */
  static Optional<KnownCause> restarted(FailureLab lab) {
    Case c = lab.input();
    if (!c.request().json().has("problem")
        || c instanceof PointCase
        || !c.circumstances().mayGiveUp()
        || c.circumstances().tier() == Tier.HARD) {
      return Optional.empty();
    }
    Problem p = c.request().problem();
    Reply reply = lab.reply();
    for (int k = 0; k < RESTARTS; k++) {
      reply = lab.ask(c.request().with(Problem.of(p.objective(), p.b(), p.c(), reply.vector("x"))));
      if (lab.accepts(c, reply).orElse(false)) {
        return Optional.of(KnownCause.UNCONVERGED);
      }
    }
    return Optional.empty();
  }
}
