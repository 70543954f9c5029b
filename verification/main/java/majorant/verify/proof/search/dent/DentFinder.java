package majorant.verify.proof.search.dent;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import majorant.barrier.Settings;
import majorant.exact.ExactModel;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.formula.Node;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Solution;
import majorant.model.Solver;
import majorant.model.Verdict;
import majorant.model.internal.prepare.DomainRows;
import majorant.model.internal.prepare.ModelArrays;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Remainder;
import majorant.problem.internal.Hessian;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Dent;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.search.refine.NearbyPoint;

/**
 * Looks for a feasible point and direction of negative curvature, on seeded walks through the
 * feasible set in doubles. It tests the Hessian at each point, and the chord of each step, which
 * also finds a kink. The kernel confirms what it finds.
 */
public final class DentFinder {
  /** The points that are tested, times the size of the model. */
  private static final double WORK = 1e4;

  /** The walks start at these sizes of x in turn. */
  private static final double[] SPREADS = {1, 1e-2, 1e2};

  private static final int FEWEST_POINTS = 60;
  private static final int MOST_POINTS = 500;
  private static final int WALK = 6;
  private static final int PROJECTIONS = 4;
  private static final int MOST_GRADIENTS = 60;
  private static final int MOST_CHECKS = 30;

  /** A sum that is negative by less than this share of its terms may be so by rounding. */
  private static final double NOISE = 1e-10;

  /** The step to each side that the kernel is given, as a share of the room. */
  private static final double SHORT = 1e-4;

  private final ExactProblem problem;
  private final ModelArrays model;
  private final Objective g;
  private final Deadline deadline;
  private final FeasibleMoves moves;
  private final int[] suspects;
  private final Random random = new Random(0);
  private double spread;
  private int checks;

  /** Every other walk stays at the point of least curvature so far, as a share of its terms. */
  private double[] flattest = {};

  private double leastShare;

  private DentFinder(ExactModel exact, List<Node> suspects, Deadline deadline) {
    this.problem = exact.problem;
    Model given = exact.model;
    ModelArrays arrays =
        new ModelArrays(
            given.objective(),
            given.matrix(),
            given.rows().stream().mapToDouble(Range::lower).toArray(),
            given.rows().stream().mapToDouble(Range::upper).toArray(),
            given.columns().stream().mapToDouble(Range::lower).toArray(),
            given.columns().stream().mapToDouble(Range::upper).toArray());
    this.model = new DomainRows(arrays, null).model();
    this.g = model.g();
    this.deadline = deadline;
    this.suspects =
        suspects.stream()
            .filter(Node.Input.class::isInstance)
            .mapToInt(input -> ((Node.Input) input).index())
            .toArray();
    this.moves = new FeasibleMoves(model);
  }

  /** The variables among the {@code suspects} are moved most often. */
  public static Optional<Dent> find(ExactModel exact, List<Node> suspects, Deadline deadline) {
    DentFinder finder = new DentFinder(exact, suspects, deadline);
    return finder.model.crosses() || exact.problem.n() == 0
        ? Optional.empty()
        : Arrays.stream(SPREADS)
            .mapToObj(size -> finder.inside(size).flatMap(finder::from))
            .flatMap(Optional::stream)
            .findFirst();
  }

  private Solution solved(Objective objective) {
    deadline.check();
    Duration left = deadline.leftOrZero().dividedBy(2);
    return Solver.solve(
        Model.of(
            objective,
            model.a(),
            ranges(model.rowLower(), model.rowUpper()),
            ranges(model.lower(), model.upper())),
        Settings.defaults().withTimeLimit(left).withStepLimit(100));
  }

  private static List<Range> ranges(double[] lower, double[] upper) {
    return IntStream.range(0, lower.length)
        .mapToObj(k -> new Range("", lower[k], upper[k]))
        .toList();
  }

  /**
   * The mean of the feasible points nearest to a central one and a few random ones has room in most
   * directions.
   */
  private Optional<double[]> inside(double size) {
    spread = size;
    int n = problem.n();
    double[] mean = new double[n];
    for (int k = 0; k < PROJECTIONS; k++) {
      boolean isMiddle = k == 0;
      double[] target =
          Vectors.of(
              n,
              j ->
                  within(model.lower()[j], model.upper()[j], isMiddle ? 0.5 : random.nextDouble()));
      if (model.m() > 0) {
        Matrix identity = Matrix.diagonal(Vectors.filled(n, 1));
        Solution nearest =
            solved(Quadratic.of(identity, Vectors.along(new double[n], -1, target), 0));
        if (nearest.verdict() == Verdict.INFEASIBLE) {
          return Optional.empty();
        }
        target = nearest.x();
      }
      Vectors.addTo(mean, 1.0 / PROJECTIONS, target);
    }
    return Optional.of(mean);
  }

  /** Returns a value of a range, about the spread from its end or from 0. */
  private double within(double low, double high, double share) {
    double nearest = Math.max(low, Math.min(high, 0));
    double size = spread * Math.max(1, Math.abs(nearest)) * 3;
    boolean isWhole = spread >= 1 && Double.isFinite(high - low);
    double from = isWhole ? low : Math.max(low, nearest - size);
    double to = isWhole ? high : Math.min(high, nearest + size);
    return from + (to - from) * share;
  }

  private Optional<Dent> from(double[] centre) {
    double[] start = Double.isFinite(g.value(centre)) ? centre : inTheDomain(centre);
    double points = Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, WORK / problem.size()));
    double[] x = start;
    flattest = start;
    leastShare = 1;
    checks = 0;
    for (int k = 1; k <= points && checks < MOST_CHECKS; k++) {
      deadline.check();
      Optional<Dent> found = Double.isFinite(g.value(x)) ? byHessian(x) : Optional.empty();
      boolean descends = k / WALK % 2 == 1;
      double[] from = k % WALK == 0 && !descends ? start : descends ? flattest : x;
      x = step(from);
      found = found.isPresent() ? found : byChord(from, x);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The solver finds the domain. From its point, this goes as far toward the centre as it can. */
  private double[] inTheDomain(double[] centre) {
    double[] x = solved(g).x();
    double[] d = Vectors.along(centre, -1, x);
    return IntStream.rangeClosed(1, 40)
        .mapToObj(k -> Vectors.along(x, Math.scalb(1.0, -k), d))
        .filter(point -> Double.isFinite(g.value(point)))
        .findFirst()
        .orElse(centre);
  }

  private double[] sizes(double[] x) {
    return Vectors.of(x.length, j -> spread + Math.abs(x[j]));
  }

  /** Returns a force of random signs and sizes, on all variables or on one. */
  private double[] force(boolean onOne) {
    double[] units = moves.units();
    boolean isSuspect = suspects.length > 0 && random.nextInt(4) > 0;
    int one = isSuspect ? suspects[random.nextInt(suspects.length)] : random.nextInt(units.length);
    return Vectors.of(
        units.length,
        j -> units[j] == 0 || (onOne && j != one) ? 0 : random.nextGaussian() / units[j]);
  }

  /** Goes a random share of the way to a bound, often nearly all; with none, now and then far. */
  private double[] step(double[] x) {
    moves.standAt(x, sizes(x));
    double[] d = moves.along(force(random.nextBoolean()));
    double decades = random.nextInt(4) == 0 ? random.nextDouble(-3, 20) : random.nextDouble(-1, 1);
    double share = 1 - Math.pow(random.nextDouble(), random.nextBoolean() ? 1 : 4);
    double t = Math.min(share * moves.reach(d), Math.pow(10, decades) / moves.length(d));
    for (int k = 0; k < 8 && Double.isFinite(t); k++, t /= 4) {
      double[] next = Vectors.along(x, t, d);
      if (Double.isFinite(g.value(next)) || !Double.isFinite(g.value(x))) {
        return next;
      }
    }
    return x;
  }

  /** Units in which no variable's curvature dwarfs the usual one help the gradients along. */
  private Optional<Dent> byHessian(double[] x) {
    Hessian h = Hessian.of(g, x);
    moves.standAt(x, sizes(x));
    double[] units = moves.units();
    double[] own = Vectors.of(x.length, j -> h.explicit().get(j, j) * units[j] * units[j]);
    double least = Vectors.min(own);
    double[] steepest = moves.along(Vectors.of(x.length, j -> own[j] == least ? 1 : 0));
    Optional<Dent> found = isDownward(x, h, steepest) ? confirmed(x, steepest) : Optional.empty();
    double[] curved = Arrays.stream(own).map(Math::abs).filter(c -> c > 0).sorted().toArray();
    if (found.isEmpty() && curved.length > 0) {
      double usual = curved[curved.length / 2];
      moves.standAt(
          x,
          Vectors.of(x.length, j -> units[j] * Math.sqrt(Math.min(1, usual / Math.abs(own[j])))));
    }
    return found.or(() -> downward(x, h).flatMap(d -> confirmed(x, d)));
  }

  private boolean isDownward(double[] x, Hessian h, double[] d) {
    double share = Vectors.dot(d, h.times(d)) / Vectors.dot(Vectors.abs(d), h.terms(d));
    if (share < leastShare && Math.abs(share) > NOISE) {
      leastShare = share;
      flattest = x;
    }
    return share < -NOISE;
  }

  /** Conjugate gradients on an indefinite matrix come to a direction of negative curvature. */
  private Optional<double[]> downward(double[] x, Hessian h) {
    double[] residual = force(false);
    double[] d = moves.along(residual);
    double size = Vectors.dot(residual, d);
    double enough = size * NOISE * NOISE;
    for (int k = 0; k < Math.min(MOST_GRADIENTS, 2 * d.length) && size > enough; k++) {
      deadline.check();
      if (isDownward(x, h, d)) {
        return Optional.of(d);
      }
      double[] bend = h.times(d);
      Vectors.addTo(residual, -size / Vectors.dot(d, bend), bend);
      double[] next = moves.along(residual);
      double nextSize = Vectors.dot(residual, next);
      d = Vectors.along(next, nextSize / size, d);
      size = nextSize;
    }
    return Optional.empty();
  }

  /** Returns by how much 2g(x) exceeds g(x − d) + g(x + d), beyond rounding. */
  private double excess(double[] x, double t, double[] d) {
    double a = g.value(Vectors.along(x, -t, d));
    double b = g.value(Vectors.along(x, t, d));
    double excess = 2 * g.value(x) - a - b - NOISE * (Math.abs(a) + Math.abs(b));
    return Double.isFinite(excess) ? excess : 0;
  }

  /**
   * Of the two halves of a chord and its middle, one keeps at least a quarter of its excess. That
   * closes in on negative curvature or a kink; or on a pole, where the excess does not shrink.
   */
  private Optional<Dent> byChord(double[] from, double[] to) {
    double[] d = Vectors.along(to, -1, from);
    double[] x = Vectors.along(from, 0.5, d);
    double t = 0.5;
    double first = excess(x, t, d);
    for (double last = first; last > 0; t /= 2) {
      double[] best = x;
      double most = 0;
      for (int side = -1; side <= 1; side++) {
        double[] centre = Vectors.along(x, side * t / 2, d);
        double excess = excess(centre, t / 2, d);
        best = excess > most ? centre : best;
        most = Math.max(most, excess);
      }
      if (most == 0 || t * Vectors.maxAbs(d) < SHORT * SHORT * Vectors.maxAbs(x)) {
        return last <= first
            ? checked(x, Vectors.along(new double[x.length], t, d))
            : Optional.empty();
      }
      x = best;
      last = most;
    }
    return Optional.empty();
  }

  private Optional<Dent> confirmed(double[] x, double[] d) {
    Remainder beyond = g.remainder(x, d);
    Remainder before = g.remainder(x, Vectors.along(new double[x.length], -1, d));
    return IntStream.range(0, 4)
        .mapToDouble(k -> SHORT / moves.length(d) / Math.pow(30, k))
        .filter(t -> beyond.value(t) + before.value(t) < 0)
        .limit(1)
        .mapToObj(t -> checked(x, Vectors.along(new double[x.length], t, d)))
        .flatMap(Optional::stream)
        .findAny();
  }

  /** Short decimals come first, as they are easier to read. */
  private Optional<Dent> checked(double[] x, double[] d) {
    checks++;
    if (!Double.isFinite(Vectors.maxAbs(x) + Vectors.maxAbs(d))) {
      return Optional.empty();
    }
    return IntStream.of(2, 5, 17)
        .mapToObj(digits -> checked(rounded(x, digits), rounded(d, digits)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static BigDecimal[] rounded(double[] v, int digits) {
    return ExactVectors.of(v.length, j -> new BigDecimal(v[j], new MathContext(digits)));
  }

  private Optional<Dent> checked(BigDecimal[] x, BigDecimal[] d) {
    return feasible(ExactVectors.minus(x, d))
        .flatMap(
            a ->
                feasible(ExactVectors.plus(x, d))
                    .flatMap(b -> Kernel.check(problem, Claim.notConvex(a, b), deadline)));
  }

  private Optional<Fractions> feasible(BigDecimal[] x) {
    return Optional.of(Fractions.of(x))
        .filter(problem::admits)
        .or(() -> NearbyPoint.find(problem, x, Optional::of, deadline));
  }
}
