package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.DecimalText;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.PivotOrder;
import org.jspecify.annotations.Nullable;

/**
 * Finds which bounds are active at the optimum of a linear or quadratic problem, where doubles
 * cannot tell. It is Mehrotra's primal-dual method from an infeasible start, in high precision.
 */
public final class CentralPath {
  private static final int STEP_LIMIT = 400;
  private static final int SHORT_STEP_LIMIT = 8;
  private static final BigDecimal SHORT_STEP = new BigDecimal("1e-4");
  private static final BigDecimal TO_BOUNDARY = new BigDecimal("0.99");
  private static final MathContext ROUGH = new MathContext(12);

  /** The constraint sign·(x[variable] − value) = s ≥ 0, with the multiplier z ≥ 0. */
  private record Bound(int variable, BigDecimal sign, BigDecimal value) {}

  private record Move(BigDecimal[] x, BigDecimal[] y, BigDecimal[] s, BigDecimal[] z) {}

  private final SlackForm problem;
  private final Deadline deadline;
  private final MathContext mc;
  private final List<Bound> bounds = new ArrayList<>();
  private final BitSet fixed = new BitSet();
  private @Nullable PivotOrder pattern;
  private Move at;
  private int steps;
  private int shortSteps;

  public CentralPath(SlackForm problem, int digits, Deadline deadline) {
    this.problem = problem;
    this.deadline = deadline;
    this.mc = new MathContext(digits);
    BigDecimal[] x =
        ExactVectors.of(problem.n(), j -> problem.ranges().get(j).nearest(BigDecimal.ZERO));
    for (int j = 0; j < x.length; j++) {
      ExactRange range = problem.ranges().get(j);
      fixed.set(j, range.isPoint());
      if (!range.isPoint() && range.lower() != null) {
        bounds.add(new Bound(j, BigDecimal.ONE, range.lower()));
      }
      if (!range.isPoint() && range.upper() != null) {
        bounds.add(new Bound(j, BigDecimal.ONE.negate(), range.upper()));
      }
    }
    // The method converges from any start that is larger than the solution.
    BigDecimal far = ExactVectors.powerOfTen(digits / 12);
    BigDecimal primal =
        ExactVectors.maxAbs(ExactVectors.join(problem.b(), x))
            .add(BigDecimal.ONE)
            .multiply(far, ROUGH);
    BigDecimal dual =
        ExactVectors.maxAbs(problem.objective().linear()).add(BigDecimal.ONE).multiply(far, ROUGH);
    BigDecimal[] s = ExactVectors.of(bounds.size(), k -> slack(k, x).max(primal));
    BigDecimal[] z = ExactVectors.of(s.length, k -> primal.multiply(dual).divide(s[k], ROUGH));
    this.at = new Move(x, ExactVectors.zeros(problem.m()), s, z);
  }

  /**
   * Follows the path until the duality gap is small and has fallen by four more digits. A bound is
   * then taken as active if its slack fell faster than its multiplier, which no scaling affects.
   *
   * @return the next guess, or nothing once this precision is used up
   */
  public Optional<ActiveSetGuess> next() {
    if (bounds.isEmpty()) {
      return steps == 0 ? Optional.of(withoutBounds()) : Optional.empty();
    }
    while (true) {
      Move before = at;
      BigDecimal target = gap(at).scaleByPowerOfTen(-4);
      if (DecimalText.exponent(target) < -mc.getPrecision() * 2 / 5) {
        return Optional.empty();
      }
      while (gap(at).compareTo(target) > 0) {
        if (steps >= STEP_LIMIT || shortSteps >= SHORT_STEP_LIMIT) {
          return Optional.empty();
        }
        step();
      }
      BigDecimal size = problem.objective().polynomial(at.x, BigDecimal.ONE).abs();
      if (gap(at).scaleByPowerOfTen(8).compareTo(size.add(BigDecimal.ONE)) < 0) {
        return Optional.of(guess(before));
      }
    }
  }

  private ActiveSetGuess withoutBounds() {
    step();
    return guess(at);
  }

  private ActiveSetGuess guess(Move before) {
    BigDecimal[] x = at.x.clone();
    BitSet held = (BitSet) fixed.clone();
    for (int k = 0; k < bounds.size(); k++) {
      if (at.s[k].multiply(before.z[k]).compareTo(at.z[k].multiply(before.s[k])) < 0) {
        x[bounds.get(k).variable] = bounds.get(k).value;
        held.set(bounds.get(k).variable);
      }
    }
    return new ActiveSetGuess(x, at.y, held);
  }

  private void step() {
    steps++;
    int count = bounds.size();
    KktSystem saddle = factor();
    BigDecimal[] products = ExactVectors.of(count, k -> at.s[k].multiply(at.z[k], mc).negate());
    Move predictor = direction(saddle, products);
    if (count == 0) {
      at = advanced(predictor, BigDecimal.ONE);
      return;
    }
    BigDecimal fall = gap(advanced(predictor, BigDecimal.ONE)).abs().divide(gap(at), ROUGH);
    BigDecimal centre =
        fall.min(BigDecimal.ONE).pow(3).multiply(gap(at)).divide(BigDecimal.valueOf(count), ROUGH);
    // The second-order term is that of the step that the predictor could really take.
    BigDecimal reach =
        longest(at.s, predictor.s).min(longest(at.z, predictor.z)).min(BigDecimal.ONE);
    BigDecimal[] change =
        ExactVectors.of(
            count,
            k ->
                products[k]
                    .add(centre, mc)
                    .subtract(predictor.s[k].multiply(predictor.z[k]).multiply(reach), mc));
    Move corrector = direction(saddle, change);
    BigDecimal t = longest(at.s, corrector.s).min(longest(at.z, corrector.z));
    shortSteps = t.compareTo(SHORT_STEP) < 0 ? shortSteps + 1 : 0;
    at = advanced(corrector, TO_BOUNDARY);
  }

  private KktSystem factor() {
    BigDecimal[] diagonal = ExactVectors.zeros(problem.n());
    for (int k = 0; k < bounds.size(); k++) {
      int j = bounds.get(k).variable;
      diagonal[j] = diagonal[j].add(at.z[k].divide(at.s[k], mc));
    }
    int digits = mc.getPrecision();
    ExactMatrix matrix =
        KktSystem.matrix(problem, problem.objective().quadratic(), diagonal, fixed::get, digits);
    if (pattern == null) {
      pattern = PivotOrder.of(matrix, deadline);
    }
    return KktSystem.of(problem, matrix, pattern, fixed::get, digits, deadline);
  }

  /** Returns the Newton direction that removes the residuals and adds {@code change} to each sz. */
  private Move direction(KktSystem saddle, BigDecimal[] change) {
    int count = bounds.size();
    BigDecimal[] excess = ExactVectors.of(count, k -> slack(k, at.x).subtract(at.s[k]));
    BigDecimal[] top =
        ExactVectors.times(problem.reducedCosts(at.x, at.y), BigDecimal.ONE.negate());
    for (int k = 0; k < count; k++) {
      Bound bound = bounds.get(k);
      BigDecimal pull = at.z[k].add(multiplierChange(k, change[k], excess[k]));
      top[bound.variable] = top[bound.variable].add(bound.sign.multiply(pull));
    }
    KktSystem.Step step =
        saddle.solve(top, ExactVectors.minus(problem.b(), problem.e().times(at.x)));
    BigDecimal[] ds =
        ExactVectors.of(
            count,
            k -> bounds.get(k).sign.multiply(step.dx()[bounds.get(k).variable]).add(excess[k], mc));
    return new Move(
        step.dx(),
        step.dy(),
        ds,
        ExactVectors.of(count, k -> multiplierChange(k, change[k], ds[k])));
  }

  private BigDecimal multiplierChange(int k, BigDecimal change, BigDecimal ds) {
    return change.subtract(at.z[k].multiply(ds)).divide(at.s[k], mc);
  }

  /** Without Q the primal and the dual equations are separate, and so are their step sizes. */
  private Move advanced(Move d, BigDecimal share) {
    BigDecimal primal = longest(at.s, d.s).multiply(share).min(BigDecimal.ONE);
    BigDecimal dual = longest(at.z, d.z).multiply(share).min(BigDecimal.ONE);
    if (!problem.objective().quadratic().isZero()) {
      primal = primal.min(dual);
      dual = primal;
    }
    return new Move(
        ExactVectors.along(at.x, primal, d.x, mc),
        ExactVectors.along(at.y, dual, d.y, mc),
        ExactVectors.along(at.s, primal, d.s, mc),
        ExactVectors.along(at.z, dual, d.z, mc));
  }

  /** Returns the t ≤ 2 at which v + td first reaches 0. */
  private static BigDecimal longest(BigDecimal[] v, BigDecimal[] d) {
    BigDecimal t = BigDecimal.valueOf(2);
    for (int k = 0; k < v.length; k++) {
      if (d[k].signum() < 0 && DecimalText.exponent(d[k]) + 1 >= DecimalText.exponent(v[k])) {
        t = t.min(v[k].divide(d[k].negate(), ROUGH));
      }
    }
    return t;
  }

  private BigDecimal slack(int k, BigDecimal[] x) {
    Bound bound = bounds.get(k);
    return bound.sign.multiply(x[bound.variable].subtract(bound.value));
  }

  private static BigDecimal gap(Move point) {
    return ExactVectors.dot(point.s, point.z).round(ROUGH);
  }
}
