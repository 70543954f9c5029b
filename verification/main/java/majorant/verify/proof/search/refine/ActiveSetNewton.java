package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactObjective;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.DecimalText;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.PivotOrder;
import majorant.verify.proof.kernel.Witness;

/**
 * Refines a solution in doubles to many digits, for an objective with logarithms or exponentials.
 * It is Newton's method on an active set, and its precision grows with its accuracy.
 */
public final class ActiveSetNewton {
  private static final int STEP_LIMIT = 300;
  private static final int LEAST_FACTOR_DIGITS = 80;
  private static final int MOST_FACTOR_DIGITS = 300;

  /** Once a step is this many digits small, the multipliers' signs can be trusted. */
  private static final int SETTLED = 20;

  private static final MathContext ROUGH = new MathContext(30);
  private static final BigDecimal SMALL = new BigDecimal("1e-6");

  private final SlackForm problem;
  private final ExactObjective g;
  private final List<SmoothTerm> terms;
  private final Deadline deadline;
  private final BitSet held = new BitSet();
  private BigDecimal[] x;
  private BigDecimal[] y;
  private MathContext mc = new MathContext(LEAST_FACTOR_DIGITS);

  /** The digits by which the last step was smaller than x. */
  private int accuracy;

  public ActiveSetNewton(
      SlackForm problem, BigDecimal[] point, BigDecimal[] multipliers, Deadline deadline) {
    this.problem = problem;
    this.g = problem.objective();
    this.terms = problem.terms();
    this.deadline = deadline;
    this.y = multipliers;
    this.x = ExactVectors.of(point.length, j -> problem.ranges().get(j).nearest(point[j]));
    for (int j = 0; j < x.length; j++) {
      x[j] = isBarrier(j, x[j]) ? floor() : x[j];
    }
    ActiveSetGuess guess = ActiveSetGuess.of(problem, x, y, reducedCosts(slopes()));
    for (int j : guess.held().stream().toArray()) {
      if (!isBarrier(j, guess.x()[j])) {
        x[j] = guess.x()[j];
        held.set(j);
      }
    }
  }

  /** Returns the solution to this many places, or the last iterate if it does not converge. */
  public ActiveSetGuess to(int places) {
    for (int k = 0; k < STEP_LIMIT && accuracy < places; k++) {
      int factorDigits = Math.max(LEAST_FACTOR_DIGITS, Math.min(4 * accuracy, MOST_FACTOR_DIGITS));
      mc = new MathContext(Math.min(accuracy + factorDigits, places) + factorDigits);
      step(factorDigits);
    }
    return new ActiveSetGuess(
        ExactVectors.toPlaces(x, places),
        ExactVectors.toPlaces(y, places),
        slopes().stream().map(p -> ExactVectors.toPlaces(p, places)).toList(),
        held);
  }

  private void step(int factorDigits) {
    List<BigDecimal[]> p = slopes();
    BigDecimal[] z = reducedCosts(p);
    if (accuracy >= SETTLED && release(z)) {
      accuracy = 0;
    }
    MathContext factorContext = new MathContext(factorDigits);
    ExactBuilder sum = new ExactBuilder(x.length, x.length);
    g.quadratic().forEach(sum::add);
    for (int k = 0; k < p.size(); k++) {
      terms.get(k).addHessian(sum, x, p.get(k), held, factorContext, deadline);
    }
    ExactMatrix hessian = sum.build();
    ExactMatrix matrix =
        KktSystem.matrix(problem, hessian, ExactVectors.zeros(x.length), held::get, factorDigits);
    KktSystem.Step step =
        KktSystem.of(
                problem, matrix, PivotOrder.of(matrix, deadline), held::get, factorDigits, deadline)
            .solve(
                ExactVectors.times(z, BigDecimal.ONE.negate()),
                ExactVectors.minus(problem.b(), problem.e().times(x)));
    BigDecimal t = stepSize(step.dx());
    BigDecimal[] next = ExactVectors.along(x, t, step.dx(), mc);
    // Where xⱼ is tiny, dxⱼ has no digits left, but the equation still gives an entropy's dxⱼ/xⱼ.
    BigDecimal[] unmet =
        ExactVectors.minus(
            problem.e().transposeTimes(step.dy()), ExactVectors.plus(z, hessian.times(step.dx())));
    for (int j = 0; j < x.length; j++) {
      if (g.isEntropic(j) && !held.get(j)) {
        BigDecimal share = BigDecimal.ONE.divide(x[j], factorContext).multiply(step.dx()[j]);
        next[j] = scaled(x[j], t.multiply(unmet[j].divide(g.entropyCount(j), mc).add(share), mc));
      }
    }
    moveTo(next, t);
    y = ExactVectors.along(y, t, step.dy(), mc);
  }

  private void moveTo(BigDecimal[] next, BigDecimal t) {
    boolean blocked = t.compareTo(BigDecimal.ONE) < 0;
    for (int j = 0; j < x.length; j++) {
      BigDecimal end = problem.ranges().get(j).exceededBy(next[j], BigDecimal.ONE);
      if (end != null) {
        next[j] = end;
        held.set(j);
        blocked = true;
      }
    }
    BigDecimal change = ExactVectors.maxAbs(ExactVectors.minus(next, x)).max(floor());
    int size = DecimalText.exponent(ExactVectors.maxAbs(x).min(BigDecimal.ONE).max(SMALL));
    accuracy = blocked ? 0 : Math.max(0, size - DecimalText.exponent(change));
    x = next;
  }

  /** Returns x·exp(u), which solves for the logarithm at once; a long way up, only x(1 + u). */
  private BigDecimal scaled(BigDecimal value, BigDecimal u) {
    BigDecimal linear = value.add(value.multiply(u), mc);
    if (u.abs().compareTo(SMALL) < 0) {
      return linear.max(floor());
    }
    BigDecimal exponent = u.min(BigDecimal.valueOf(10_000)).round(ROUGH);
    BigDecimal exponential = value.multiply(Interval.of(exponent, 30).exp().low(), mc);
    return exponential.min(linear.max(value).max(SMALL)).max(floor());
  }

  private BigDecimal floor() {
    return ExactVectors.powerOfTen(-mc.getPrecision());
  }

  /** An entropy's slope at 0 is −∞, so a variable that can be positive is. */
  private boolean isBarrier(int j, BigDecimal end) {
    return g.isEntropic(j) && end.signum() == 0 && !problem.ranges().get(j).isPoint();
  }

  /** Frees the held variables that g pulls inward, and returns whether there were any. */
  private boolean release(BigDecimal[] z) {
    BigDecimal noise = ExactVectors.powerOfTen(SETTLED / 2 - accuracy);
    int before = held.cardinality();
    for (int j : held.stream().toArray()) {
      BigDecimal wanted = problem.ranges().get(j).lowestFor(z[j]);
      if (!problem.ranges().get(j).isPoint()
          && z[j].abs().compareTo(noise) > 0
          && (wanted == null || wanted.compareTo(x[j]) != 0)) {
        held.clear(j);
      }
    }
    return held.cardinality() < before;
  }

  /** Stops a long step just past the first bound, and where a term would change too much. */
  private BigDecimal stepSize(BigDecimal[] dx) {
    BigDecimal t = BigDecimal.ONE;
    if (ExactVectors.maxAbs(dx).compareTo(SMALL) < 0) {
      return t;
    }
    for (int j = 0; j < x.length; j++) {
      BigDecimal end = problem.ranges().get(j).exceededBy(x[j].add(dx[j]), BigDecimal.ONE);
      if (end != null && !isBarrier(j, end)) {
        t =
            t.min(
                end.subtract(x[j])
                    .abs()
                    .add(floor())
                    .divide(dx[j].abs(), new MathContext(30, RoundingMode.UP)));
      }
    }
    return terms.stream().map(term -> term.stepSize(x, dx)).reduce(t, BigDecimal::min);
  }

  private List<BigDecimal[]> slopes() {
    return terms.stream()
        .map(term -> ExactVectors.toPlaces(term.slopes(x, mc, deadline), mc.getPrecision()))
        .toList();
  }

  /** Returns ∇g − Eᵀy. */
  private BigDecimal[] reducedCosts(List<BigDecimal[]> p) {
    return problem.reducedCosts(new Witness(x, y, p, BigDecimal.ONE));
  }
}
