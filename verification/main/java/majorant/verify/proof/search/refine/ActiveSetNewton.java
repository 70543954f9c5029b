package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import majorant.io.internal.text.DecimalText;
import majorant.verify.proof.exact.ExactMatrix;
import majorant.verify.proof.exact.ExactMatrix.ExactBuilder;
import majorant.verify.proof.exact.ExactMatrix.RowEntry;
import majorant.verify.proof.exact.ExactObjective;
import majorant.verify.proof.exact.ExactObjective.SoftMaximum;
import majorant.verify.proof.exact.ExactVectors;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.NoProofException;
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

  /** A dense Hessian in more variables than this would fill the memory with its decimals. */
  private static final int MOST_DENSE = 1500;

  /** Once a step is this many digits small, the multipliers' signs can be trusted. */
  private static final int SETTLED = 20;

  private static final MathContext ROUGH = new MathContext(30);
  private static final BigDecimal SMALL = new BigDecimal("1e-6");

  private final SlackForm problem;
  private final ExactObjective g;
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
    this.deadline = deadline;
    this.y = multipliers;
    this.x = ExactVectors.of(point.length, j -> problem.ranges().get(j).nearest(point[j]));
    for (int j = 0; j < x.length; j++) {
      x[j] = isBarrier(j, x[j]) ? floor() : x[j];
    }
    ActiveSetGuess guess = ActiveSetGuess.of(problem, x, y, reducedCosts(shares()));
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
        rounded(x, places),
        rounded(y, places),
        shares().stream().map(p -> rounded(p, places)).toList(),
        held);
  }

  private static BigDecimal[] rounded(BigDecimal[] v, int places) {
    return ExactVectors.of(
        v.length,
        i -> v[i].scale() > places ? v[i].setScale(places, RoundingMode.HALF_EVEN) : v[i]);
  }

  private void step(int factorDigits) {
    List<BigDecimal[]> p = shares();
    BigDecimal[] z = reducedCosts(p);
    if (accuracy >= SETTLED && release(z)) {
      accuracy = 0;
    }
    MathContext factorContext = new MathContext(factorDigits);
    ExactMatrix hessian = hessian(p, factorContext);
    BigDecimal[] diagonal =
        ExactVectors.of(
            x.length,
            j -> isEntropic(j) ? g.entropyCount(j).divide(x[j], factorContext) : BigDecimal.ZERO);
    ExactMatrix matrix = KktSystem.matrix(problem, hessian, diagonal, held::get, factorDigits);
    KktSystem.Step step =
        KktSystem.of(
                problem, matrix, PivotOrder.of(matrix, deadline), held::get, factorDigits, deadline)
            .solve(
                ExactVectors.times(z, BigDecimal.ONE.negate()),
                ExactVectors.minus(problem.b(), problem.e().times(x)));
    BigDecimal t = stepSize(step.dx());
    BigDecimal[] next = ExactVectors.along(x, t, step.dx(), mc);
    if (g.hasEntropy()) {
      // Where xⱼ is tiny, dxⱼ has no digits left, but the equation still gives dxⱼ/xⱼ.
      BigDecimal[] pull =
          ExactVectors.minus(
              problem.e().transposeTimes(step.dy()),
              ExactVectors.plus(z, hessian.times(step.dx())));
      Arrays.setAll(
          next,
          j ->
              isEntropic(j)
                  ? scaled(x[j], t.multiply(pull[j]).divide(g.entropyCount(j), mc))
                  : next[j]);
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

  private boolean isEntropic(int j) {
    return g.isEntropic(j) && !held.get(j);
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

  /** Stops a long step just past the first bound, and lets no exponent overtake the top by much. */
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
    for (SoftMaximum term : g.softMaxima()) {
      BigDecimal[] z = term.exponents(x, BigDecimal.ONE);
      BigDecimal[] rise = term.a().times(dx);
      int top = Arrays.asList(z).indexOf(Arrays.stream(z).reduce(BigDecimal::max).orElseThrow());
      for (int k = 0; k < z.length; k++) {
        BigDecimal gain = rise[k].subtract(rise[top]);
        if (gain.signum() > 0) {
          t = t.min(z[top].subtract(z[k]).add(BigDecimal.ONE).divide(gain, ROUGH));
        }
      }
    }
    return t;
  }

  /** Returns the softmax of each log-sum-exp term. */
  private List<BigDecimal[]> shares() {
    List<BigDecimal[]> shares = new ArrayList<>();
    for (SoftMaximum term : g.softMaxima()) {
      BigDecimal[] z = term.exponents(x, BigDecimal.ONE);
      BigDecimal top = Arrays.stream(z).reduce(BigDecimal::max).orElseThrow();
      BigDecimal[] terms = ExactVectors.of(z.length, k -> exp(z[k].subtract(top)));
      BigDecimal[] kept =
          ExactVectors.of(
              z.length, k -> terms[k].compareTo(floor()) < 0 ? BigDecimal.ZERO : terms[k]);
      BigDecimal total = ExactVectors.sum(kept);
      shares.add(ExactVectors.of(z.length, k -> kept[k].divide(total, mc)));
    }
    return shares;
  }

  private BigDecimal exp(BigDecimal exponent) {
    deadline.check();
    return Interval.of(exponent, mc.getPrecision()).exp().low();
  }

  /** Returns ∇g − Eᵀy. */
  private BigDecimal[] reducedCosts(List<BigDecimal[]> p) {
    BigDecimal[] z = problem.reducedCosts(new Witness(x, y, p, BigDecimal.ONE));
    for (int j = 0; j < z.length; j++) {
      deadline.check();
      if (g.isEntropic(j) && x[j].signum() > 0) {
        BigDecimal ratio = x[j].pow(g.entropyCount(j).intValue(), mc).divide(g.prior(j), mc);
        z[j] = z[j].add(Interval.of(ratio, mc.getPrecision()).log().low()).add(g.entropyCount(j));
      }
    }
    return z;
  }

  /** Returns ∇²g without the entropies, in the variables that are not held. */
  private ExactMatrix hessian(List<BigDecimal[]> shares, MathContext digits) {
    ExactMatrix.ExactBuilder sum = new ExactMatrix.ExactBuilder(x.length, x.length);
    g.quadratic().forEach(sum::add);
    for (int term = 0; term < shares.size(); term++) {
      BigDecimal[] p = rounded(shares.get(term), digits.getPrecision());
      addCovariance(sum, g.softMaxima().get(term).a(), p);
    }
    return sum.build();
  }

  /** Adds AᵀPA − (Aᵀp)(Aᵀp)ᵀ, which is dense in the variables that A uses. */
  private void addCovariance(ExactBuilder sum, ExactMatrix a, BigDecimal[] p) {
    int[] used =
        a.entries().stream()
            .mapToInt(RowEntry::column)
            .filter(j -> !held.get(j))
            .distinct()
            .sorted()
            .toArray();
    if (used.length > MOST_DENSE) {
      throw new NoProofException("the problem is too large for high precision", true);
    }
    int[] place = new int[x.length];
    BigDecimal[][] moments = new BigDecimal[used.length][];
    for (int s = 0; s < used.length; s++) {
      place[used[s]] = s;
      moments[s] = ExactVectors.zeros(s + 1);
    }
    for (int k = 0; k < p.length; k++) {
      List<RowEntry> row = a.row(k).stream().filter(e -> !held.get(e.column())).toList();
      for (int s = 0; s < row.size(); s++) {
        deadline.check();
        BigDecimal weighted = p[k].multiply(row.get(s).value());
        BigDecimal[] sums = moments[place[row.get(s).column()]];
        for (RowEntry other : row.subList(0, s + 1)) {
          int t = place[other.column()];
          sums[t] = sums[t].add(weighted.multiply(other.value()));
        }
      }
    }
    BigDecimal[] mean = a.transposeTimes(p);
    for (int s = 0; s < used.length; s++) {
      deadline.check();
      for (int t = 0; t <= s; t++) {
        BigDecimal entry = moments[s][t].subtract(mean[used[s]].multiply(mean[used[t]]));
        sum.add(used[s], used[t], entry);
        sum.add(used[t], used[s], t < s ? entry : BigDecimal.ZERO);
      }
    }
  }
}
