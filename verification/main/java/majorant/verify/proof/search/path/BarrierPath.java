package majorant.verify.proof.search.path;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactObjective;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.DecimalText;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.PivotOrder;
import majorant.verify.proof.kernel.Witness;
import majorant.verify.proof.search.path.SmoothTerm.Derivatives;
import majorant.verify.proof.search.refine.ActiveSetGuess;
import majorant.verify.proof.search.refine.ActiveSetGuess.Slopes;
import majorant.verify.proof.search.refine.KktSystem;
import majorant.verify.proof.search.refine.SlackForm;

/**
 * Follows the central path of a convex objective, by primal-dual Newton steps in a precision that
 * grows as the weight μ falls. On the path every reduced cost leans strictly toward a bound, which
 * leaves room for the rounding of irrational slopes. A failure throws {@link ArithmeticException}.
 */
final class BarrierPath {
  /**
   * A derivative that lies so many decades beyond the working digits is refused, or taken for 0.
   */
  static final int DECADES = 1000;

  /** The digits beyond those of the residuals. */
  private static final int SPARE = 15;

  /**
   * One step gains at most half the digits of the factorisation. Unless the problem is small or has
   * kinks, those are this many, until the steps gain little.
   */
  private static final int FACTOR_DIGITS = 300;

  private static final int SMALL = 30;

  /** So many steps may pass without one that gains a digit, or takes x a digit further out. */
  private static final int PATIENCE = 60;

  private static final int HALVINGS = 60;
  private static final int LONGEST = 11;
  private static final MathContext ROUGH = new MathContext(20);

  /**
   * The constraint s = sign·(x[variable] − value) ≥ 0, with its multiplier z. Where there is no
   * bound on the other side, the cost μ·damping·s keeps a level ray from drawing x away.
   */
  private record Bound(
      int variable, BigDecimal sign, BigDecimal value, BigDecimal damping, BigDecimal z) {
    BigDecimal slack(BigDecimal[] x) {
      return sign.multiply(x[variable].subtract(value));
    }

    Bound with(BigDecimal multiplier) {
      return new Bound(variable, sign, value, damping, multiplier);
    }
  }

  private final SlackForm problem;
  private final List<SmoothTerm> terms;
  private final int guard;

  /** A point beyond this power of ten has run away. */
  private final int horizon;

  private final List<Bound> bounds = new ArrayList<>();
  private final BitSet held = new BitSet();
  private Site site;
  private BigDecimal[] y;
  private List<Derivatives> local;
  private BigDecimal[] gradient;
  private int factorDigits;

  /** The last step's dxᵀ∇²dx, barrier included. */
  private BigDecimal decrement = ZERO;

  /** The decades by which the largest first or second derivative lies above 1. */
  private int stiffness;

  /**
   * Starts near a point, which is moved inside its bounds.
   *
   * @param guard how many digits the residuals lie below μ at the end, and how many x may gain
   */
  BarrierPath(SlackForm problem, List<SmoothTerm> terms, Site start, BigDecimal[] y, int guard) {
    this.problem = problem;
    this.terms = terms;
    this.guard = guard;
    this.factorDigits =
        hasKinks() || problem.e().columns() + y.length <= SMALL ? Integer.MAX_VALUE : FACTOR_DIGITS;
    this.horizon = decades(ExactVectors.maxAbs(start.x())) + guard;
    this.y = y;
    BigDecimal mu = start.mu();
    BigDecimal[] x = start.x().clone();
    BigDecimal size = ExactVectors.maxAbs(x);
    BigDecimal margin =
        mu.min(ONE)
            .movePointLeft(2)
            .multiply(size.signum() == 0 ? ONE : size.min(ONE).round(ROUGH));
    for (int j = 0; j < x.length; j++) {
      ExactRange range = problem.ranges().get(j);
      x[j] = range.narrowed(margin).nearest(x[j]);
      held.set(j, range.isPoint());
      for (BigDecimal sign : range.isPoint() ? List.<BigDecimal>of() : List.of(ONE, ONE.negate())) {
        BigDecimal end = range.lowestFor(sign);
        if (end != null) {
          BigDecimal reach = x[j].subtract(end).abs().add(ONE).movePointRight(1);
          bounds.add(
              new Bound(j, sign, end, range.isRanged() ? ZERO : ONE.divide(reach, ROUGH), ZERO));
        }
      }
    }
    this.site = start.at(x);
    this.local = derivatives(site);
    this.gradient = gradient(x, local, ZERO);
    this.stiffness = decades(steepness());
    BigDecimal[] z = ExactVectors.minus(gradient, problem.e().transposeTimes(y));
    BigDecimal root = mu.sqrt(ROUGH).max(mu);
    bounds.replaceAll(
        b -> b.with(z[b.variable].multiply(b.sign).max(mu.divide(b.slack(x), ROUGH).min(root))));
  }

  private BarrierPath(BarrierPath other) {
    this.problem = other.problem;
    this.terms = other.terms;
    this.guard = other.guard;
    this.factorDigits = other.factorDigits;
    this.horizon = other.horizon;
    this.bounds.addAll(other.bounds);
    this.held.or(other.held);
    this.site = other.site;
    this.y = other.y;
    this.local = other.local;
    this.gradient = other.gradient;
    this.stiffness = other.stiffness;
  }

  Site site() {
    return site;
  }

  /** Returns a bound on the duality gap over μ. */
  int weights() {
    return 1 + bounds.size() + local.stream().mapToInt(d -> d.slopes().length).sum();
  }

  /**
   * Goes on by some decades, and returns a copy in which each variable that closed in on a bound
   * meanwhile is held there, unless a term has no slope then. Nothing is returned if none is.
   */
  Optional<BarrierPath> holding(int decades) {
    converge(site.mu(), site.mu().movePointLeft(decades));
    BigDecimal[] before = site.x();
    follow(site.mu().movePointLeft(decades));
    BigDecimal[] x = site.x().clone();
    BitSet closing = new BitSet();
    for (Bound b : bounds) {
      if (b.slack(site.x()).movePointRight(1).compareTo(b.slack(before)) < 0) {
        x[b.variable] = b.value;
        closing.set(b.variable);
      }
    }
    BarrierPath copy = new BarrierPath(this);

    for (int k = 0; k < terms.size() && !closing.isEmpty(); k++) {
      try {
        var unused = terms.get(k).at(site.at(x));
      } catch (ArithmeticException onTheEdge) {
        problem.terms().get(k).forms().forEach((i, j, v) -> closing.clear(j));
      }
    }
    if (closing.isEmpty()) {
      return Optional.empty();
    }
    Arrays.setAll(x, j -> closing.get(j) ? x[j] : site.x()[j]);
    copy.held.or(closing);
    copy.bounds.removeIf(b -> closing.get(b.variable));
    copy.moveTo(site.at(x));
    return Optional.of(copy);
  }

  /** Goes to the neighbourhood of the path at this weight. */
  private void follow(BigDecimal target) {
    while (site.mu().compareTo(target) > 0) {
      BigDecimal mu = next(site.mu(), target);
      converge(mu, next(mu, target));
    }
  }

  private boolean hasKinks() {
    return terms.stream().anyMatch(SmoothTerm::hasKink);
  }

  private BigDecimal next(BigDecimal mu, BigDecimal target) {
    int gain =
        Math.max(
            2, Math.min(-DecimalText.exponent(mu) * (hasKinks() ? 5 : 9) / 10, factorDigits / 3));
    return mu.movePointLeft(gain).max(target.min(mu));
  }

  /** A kink is rounded off by μ, so the next weight needs this point to its own accuracy. */
  private void converge(BigDecimal mu, BigDecimal next) {
    BigDecimal share =
        hasKinks()
            ? next.divide(mu, ROUGH).pow(2).movePointLeft(2)
            : BigDecimal.valueOf(10L * (1 + bounds.size()));
    converge(mu, next, () -> decrement.compareTo(mu.multiply(share)) <= 0);
  }

  private void converge(BigDecimal mu, BigDecimal next, BooleanSupplier isDone) {
    int best = Integer.MAX_VALUE;
    int furthest = 0;
    for (int idle = 0; idle < PATIENCE; idle++) {
      int size = decades(ExactVectors.maxAbs(site.x()));
      int digits = guard + SPARE + size + stiffness - DecimalText.exponent(next);
      boolean isWhole = step(mu, new MathContext(Math.max(site.digits(), digits)));
      if (isWhole && isDone.getAsBoolean()) {
        return;
      }
      int reached = decrement.signum() == 0 ? best : DecimalText.exponent(decrement);
      if (reached > best - SPARE) {
        factorDigits =
            Math.max(factorDigits, Math.min(2 * (SPARE + guard - reached), 2 * site.digits()));
      }
      if (size > furthest) {
        furthest = size;
        best = reached;
        idle = 0;
      } else if (reached < best && reached > -4 * site.digits()) {
        best = reached;
        idle = 0;
      }
    }
    throw new ArithmeticException("Newton's method does not converge");
  }

  private static int decades(BigDecimal size) {
    return DecimalText.exponent(size.max(ONE));
  }

  /** Returns the largest of the slopes that add up to the gradient, or 1. */
  private BigDecimal steepness() {
    return local.stream()
        .map(d -> ExactVectors.maxAbs(d.slopes()))
        .reduce(ExactVectors.maxAbs(gradient).max(ONE), BigDecimal::max);
  }

  /** Goes to the path at this weight, until the residuals are far below it. */
  ActiveSetGuess finish(BigDecimal target) {
    follow(target);
    if (terms.stream().filter(term -> term.settle(site)).count() > 0) {
      moveTo(site);
    }
    do {
      converge(site.mu(), site.mu(), this::isAccurate);
    } while (bounds.removeIf(b -> b.damping.multiply(b.slack(site.x())).doubleValue() > 0.5));
    BitSet leaning = new BitSet();
    bounds.forEach(b -> leaning.set(b.variable));
    int places = site.digits();
    return new ActiveSetGuess(
        site.x(),
        ExactVectors.toPlaces(y, places),
        local.stream()
            .map(d -> new Slopes(ExactVectors.toPlaces(d.slopes(), places), d.room().get()))
            .toList(),
        (BitSet) held.clone(),
        leaning);
  }

  /** Returns the error in a slope that the path may end with. */
  BigDecimal tolerance() {
    return site.mu().movePointLeft(guard).divide(ExactVectors.maxAbs(site.x()).max(ONE), ROUGH);
  }

  private boolean isAccurate() {
    BigDecimal[] z = pull(gradient, site.mu(), Bound::z);
    held.stream().forEach(j -> z[j] = ZERO);
    BigDecimal miss =
        ExactVectors.maxAbs(ExactVectors.minus(problem.b(), problem.e().times(site.x())));
    return ExactVectors.maxAbs(z).compareTo(tolerance()) <= 0
        && miss.movePointRight(stiffness).compareTo(site.mu().movePointLeft(guard)) <= 0
        && bounds.stream()
            .allMatch(
                b ->
                    Math.abs(
                            b.z.multiply(b.slack(site.x())).divide(site.mu(), ROUGH).doubleValue()
                                - 1)
                        < 0.1);
  }

  /** Returns −∇g + Eᵀy, plus the push of each bound less its damping. */
  private BigDecimal[] pull(BigDecimal[] slope, BigDecimal mu, Function<Bound, BigDecimal> push) {
    BigDecimal[] pull = ExactVectors.minus(problem.e().transposeTimes(y), slope);
    bounds.forEach(
        b ->
            pull[b.variable] =
                pull[b.variable].add(
                    b.sign.multiply(push.apply(b).subtract(mu.multiply(b.damping)))));
    return pull;
  }

  private List<Derivatives> derivatives(Site at) {
    return terms.stream().map(term -> term.at(at)).toList();
  }

  /** Returns ∇g, as it will be to first order once μ has fallen by so much. */
  private BigDecimal[] gradient(BigDecimal[] x, List<Derivatives> at, BigDecimal fall) {
    List<BigDecimal[]> p =
        at.stream()
            .map(
                d ->
                    fall.signum() == 0
                        ? d.slopes()
                        : ExactVectors.minus(d.slopes(), ExactVectors.times(d.drift(), fall)))
            .toList();
    return problem.reducedCosts(new Witness(x, ExactVectors.zeros(y.length), p, ONE));
  }

  /** Takes a step, and returns whether it was nearly whole. */
  private boolean step(BigDecimal mu, MathContext mc) {
    BigDecimal[] x = site.x();
    Deadline deadline = site.deadline();
    BigDecimal[] slope =
        mu.compareTo(site.mu()) == 0 ? gradient : gradient(x, local, site.mu().subtract(mu));
    HessianSum sum = new HessianSum(x.length, held, site.mc(), deadline);
    local.forEach(d -> d.hessian().accept(sum));
    ExactMatrix hessian = sum.plus(problem.objective().quadratic());
    int steep = decades(steepness());
    int bent = decades(ExactVectors.maxAbs(ExactVectors.of(x.length, j -> hessian.get(j, j))));
    // Nearer to an edge of the domain than μ², it no longer matters how g bends.
    stiffness = Math.max(steep, Math.min(bent, 2 * (steep - DecimalText.exponent(mu.min(ONE)))));
    if (steep > DECADES - DecimalText.exponent(mu)) {
      throw new ArithmeticException("a slope grows without end");
    }
    BigDecimal[] diagonal = ExactVectors.zeros(x.length);
    bounds.forEach(
        b -> diagonal[b.variable] = diagonal[b.variable].add(b.z.divide(b.slack(x), mc)));
    int digits = Math.min(2 * (site.digits() - SPARE), factorDigits);
    ExactMatrix matrix = KktSystem.matrix(problem, hessian, diagonal, held::get, digits);
    KktSystem.Step step =
        KktSystem.of(problem, matrix, PivotOrder.of(matrix, deadline), held::get, digits, deadline)
            .solve(
                pull(slope, mu, b -> mu.divide(b.slack(x), mc)),
                ExactVectors.minus(problem.b(), problem.e().times(x)));
    BigDecimal[] dx = step.dx();
    BigDecimal ofBounds =
        ExactVectors.dot(diagonal, ExactVectors.of(x.length, j -> dx[j].pow(2, mc)));
    decrement = ExactVectors.dot(dx, hessian.times(dx)).add(ofBounds).abs().round(ROUGH);
    BigDecimal t = search(new Site(x, mu, mc, deadline), dx, slope, ofBounds);
    y = ExactVectors.along(y, t.min(ONE), step.dy(), mc);
    bounds.replaceAll(
        b -> {
          BigDecimal s = b.slack(x);
          BigDecimal z = mu.subtract(b.z.multiply(b.sign).multiply(dx[b.variable])).divide(s, mc);
          BigDecimal least =
              b.z.movePointLeft(2).min(mu.movePointLeft(1).divide(b.slack(site.x()), ROUGH));
          return b.with(b.z.add(z.subtract(b.z).multiply(t.min(ONE)), mc).max(least));
        });
    if (t.compareTo(ONE) == 0) {
      plunge(x, hessian, diagonal);
    }
    if (DecimalText.exponent(ExactVectors.maxAbs(site.x())) > horizon) {
      throw new ArithmeticException("the point runs away");
    }
    return t.doubleValue() > 0.9;
  }

  /**
   * Where the slope goes as ln s, as an entropy's does, a step takes s down by only a digit. So a
   * slack that has fallen that way is taken on to where Newton's method in ln s would put it.
   */
  private void plunge(BigDecimal[] before, ExactMatrix hessian, BigDecimal[] diagonal) {
    BigDecimal[] x = site.x().clone();
    List<Bound> moved = new ArrayList<>();
    for (Bound b : bounds) {
      BigDecimal s = b.slack(before);
      BigDecimal bend = hessian.get(b.variable, b.variable);
      double left = b.slack(x).divide(s, ROUGH).doubleValue();
      double u =
          left < 0.3 && bend.signum() > 0
              ? (left - 1) * diagonal[b.variable].add(bend).divide(bend, ROUGH).doubleValue()
              : 0;
      BigDecimal deep =
          s.multiply(BigDecimal.valueOf(Math.exp(u)))
              .max(site.mu().divide(b.z, ROUGH))
              .round(ROUGH);
      boolean plunges =
          u < 0 && -u < 3 * DECADES && deep.movePointRight(1).compareTo(b.slack(x)) < 0;
      x[b.variable] = plunges ? b.value.add(b.sign.multiply(deep)) : x[b.variable];
      moved.add(plunges ? b.with(site.mu().divide(deep, ROUGH)) : b);
    }
    if (!moved.equals(bounds)) {
      Collections.copy(bounds, moved);
      moveTo(site.at(x));
    }
  }

  private void moveTo(Site other) {
    site = other;
    local = derivatives(site);
    gradient = gradient(site.x(), local, ZERO);
  }

  /**
   * Moves along dx, by the slope of Newton's model with g in place of its own parabola. That slope
   * starts at minus the decrement. The step is cut while the slope is well above 0. While it is
   * well below, the step grows by whole multiples, which is exact for a minimum such as that of x⁴.
   */
  private BigDecimal search(Site from, BigDecimal[] dx, BigDecimal[] slope, BigDecimal ofBounds) {
    BigDecimal size = ExactVectors.maxAbs(from.x()).add(ONE).movePointRight(3);
    BigDecimal longest = size.divide(ExactVectors.maxAbs(dx).max(size.movePointLeft(2)), ROUGH);
    for (Bound b : bounds) {
      BigDecimal fall = b.sign.multiply(dx[b.variable]).negate();
      BigDecimal s = b.slack(from.x());
      BigDecimal least = s.movePointLeft(2).min(from.mu().movePointLeft(1).divide(b.z, ROUGH));
      longest =
          fall.signum() > 0 ? longest.min(s.subtract(least).divide(fall, from.mc())) : longest;
    }
    BigDecimal unit =
        decrement
            .max(tolerance().multiply(ExactVectors.maxAbs(dx)))
            .max(from.mu().pow(2).movePointLeft(4 * guard));
    // The first step to a new weight goes along the path, which is all that is known of a kink.
    boolean isTangent = hasKinks() && from.mu().compareTo(site.mu()) < 0;
    BigDecimal taken = ZERO;
    BigDecimal t = longest.min(ONE);
    for (int k = 0; k < HALVINGS; k++) {
      Site trial = from.at(along(from, t, dx));
      List<Derivatives> there = List.of();
      BigDecimal[] slopeThere = slope;
      BigDecimal excess = null;
      try {
        there = derivatives(trial);
        slopeThere = gradient(trial.x(), there, ZERO);
        excess =
            ExactVectors.dot(dx, ExactVectors.minus(slopeThere, slope))
                .add(t.multiply(ofBounds))
                .subtract(decrement)
                .divide(unit, ROUGH);
      } catch (ArithmeticException outside) {
        from.deadline().check();
      }
      double rise = excess == null ? Double.POSITIVE_INFINITY : excess.doubleValue();
      boolean isFirst = taken.signum() == 0;
      if (isTangent ? excess != null : rise <= (isFirst ? 0.5 : 1e-9)) {
        site = trial;
        local = there;
        gradient = slopeThere;
        taken = t;
        t = t.add(ONE);
        if (isTangent
            || taken.compareTo(ONE) < 0
            || rise > (isFirst ? -0.2 : -1e-9)
            || t.compareTo(longest) > 0
            || t.intValue() > LONGEST) {
          return taken;
        }
      } else if (isFirst) {
        // The slope of x⁸ grows as the seventh power of the step, and that of eˣ may dwarf even
        // that.
        int cut =
            Math.max(
                k / 10, excess == null ? 0 : Math.min(decades(excess) / 7, SPARE * (k + 1) / 4));
        t = t.multiply(ExactObjective.HALF, ROUGH).scaleByPowerOfTen(-cut);
      } else {
        return taken;
      }
    }
    throw new ArithmeticException("no step is short enough");
  }

  /** Rounds only what moves, since a bound may have more places. */
  private BigDecimal[] along(Site from, BigDecimal t, BigDecimal[] dx) {
    BigDecimal[] x =
        ExactVectors.toPlaces(
            ExactVectors.plus(from.x(), ExactVectors.times(dx, t)), from.digits());
    held.stream().forEach(j -> x[j] = from.x()[j]);
    return x;
  }
}
