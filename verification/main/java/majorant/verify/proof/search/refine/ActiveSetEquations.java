package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactObjective;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Witness;
import majorant.verify.proof.search.lifting.Lifting;
import majorant.verify.proof.term.ConvexEntropy;
import majorant.verify.proof.term.ConvexLogSumExp;
import majorant.verify.proof.term.ConvexTerm;

/**
 * Turns a guess into an exact witness. Once it is known which variables rest on a bound, the
 * conditions of a {@link Witness} are linear equations in (x, y, p): Ex = b, zⱼ = 0 for the other
 * variables, and the sum of the slopes of each log-sum-exp. They are solved exactly, and close to
 * the guess.
 */
public final class ActiveSetEquations {
  private static final int ROUNDS = 12;

  /** Solving the equations may move a value by this many times their largest residual. */
  private static final BigDecimal NOISE = BigDecimal.valueOf(100);

  /** The room of an unknown that may move, though only as a last resort. */
  public static final double LEAST_ROOM = 1e-100;

  private final SlackForm problem;
  private final ActiveSetGuess guess;
  private final BigDecimal[] start;
  private final double[] room;

  /** The variables whose reduced cost the equations must make 0. */
  private final BitSet balanced = new BitSet();

  /** The unknowns that are probabilities. */
  private final BitSet shares = new BitSet();

  /**
   * For a variable of an entropy, whose slope may be anything, that unknown. It takes up any
   * reduced cost at the end.
   */
  private final Map<Integer, Integer> ownSlopes = new HashMap<>();

  private ActiveSetEquations(SlackForm problem, ActiveSetGuess guess) {
    this.problem = problem;
    this.guess = guess;
    this.start =
        guess.p().stream()
            .map(ActiveSetGuess.Slopes::values)
            .reduce(ExactVectors.join(guess.x(), guess.y()), ExactVectors::join);
    this.room = new double[start.length];
    int first = firstSlope();
    for (int t = 0; t < guess.p().size(); t++) {
      int offset = first;
      ConvexTerm term = problem.terms().get(t);
      first += term.forms().rows();
      shares.set(offset, first, term instanceof ConvexLogSumExp);
      if (term instanceof ConvexEntropy) {
        term.forms().forEach((k, j, one) -> ownSlopes.put(j, offset + k));
      } else {
        System.arraycopy(guess.p().get(t).room(), 0, room, offset, first - offset);
      }
    }
    for (int k = 0; k < firstSlope(); k++) {
      BigDecimal size = start[k].abs().add(BigDecimal.ONE);
      BigDecimal distance = range(k).room(start[k], size);
      room[k] = guess.held().get(k) ? 0 : Math.max(distance.doubleValue(), LEAST_ROOM);
      balanced.set(
          k,
          k < problem.n() && room[k] > 0 && !ownSlopes.containsKey(k) && !guess.leaning().get(k));
    }
  }

  /**
   * Returns a witness for the problem without slacks, or nothing if the guess holds the wrong
   * variables.
   */
  public static Optional<Witness> witness(
      SlackForm problem, ActiveSetGuess guess, Deadline deadline) {
    ActiveSetEquations bold = new ActiveSetEquations(problem, guess);
    return bold.resolveTies()
        ? bold.witness(deadline).or(() -> new ActiveSetEquations(problem, guess).witness(deadline))
        : bold.witness(deadline);
  }

  private Optional<Witness> witness(Deadline deadline) {
    for (int round = 0; round < ROUNDS; round++) {
      Optional<Witness> witness = solve(deadline);
      if (witness.isEmpty() || !tighten(witness.get())) {
        return witness.map(problem::withoutSlacks);
      }
    }
    return Optional.empty();
  }

  /**
   * Takes for 0 each slack and each reduced cost that is lost in the guess's own error, and returns
   * whether there was one. If that is wrong, the equations soon contradict each other, which costs
   * far less than to solve them and then {@link #tighten}.
   */
  private boolean resolveTies() {
    if (!problem.terms().isEmpty()) {
      return false;
    }
    BigDecimal[] z = problem.reducedCosts(guess.x(), guess.y());
    BigDecimal[] errors = balanced.stream().mapToObj(j -> z[j]).toArray(BigDecimal[]::new);
    BigDecimal dualNoise = ExactVectors.maxAbs(errors).multiply(NOISE);
    BigDecimal[] residual = ExactVectors.minus(problem.e().times(guess.x()), problem.b());
    BigDecimal primalNoise = ExactVectors.maxAbs(residual).multiply(NOISE);
    boolean changed = false;
    for (int j = 0; j < z.length; j++) {
      ExactRange range = problem.ranges().get(j);
      if (balanced.get(j)) {
        Optional<BigDecimal> end = ActiveSetGuess.endWithin(range, start[j], primalNoise);
        if (end.isPresent()) {
          hold(j, end.get());
          changed = true;
        }
      } else if (!range.isPoint() && z[j].abs().compareTo(dualNoise) < 0) {
        balanced.set(j);
        changed = true;
      }
    }
    return changed;
  }

  private ExactRange range(int unknown) {
    return unknown < problem.n() ? problem.ranges().get(unknown) : ExactRange.FREE;
  }

  private int firstSlope() {
    return problem.n() + problem.m();
  }

  private Optional<Witness> solve(Deadline deadline) {
    int n = problem.n();
    int m = problem.m();
    ExactObjective g = problem.objective();
    BigDecimal[] right =
        ExactVectors.join(problem.b(), ExactVectors.zeros(n + problem.terms().size()));
    ExactMatrix.ExactBuilder equations = new ExactMatrix.ExactBuilder(right.length, start.length);
    ExactMatrix.ExactVisitor balance =
        (j, unknown, v) -> {
          if (balanced.get(j)) {
            equations.add(m + j, unknown, v);
          }
        };
    problem.e().forEach(equations::add);
    problem.e().forEach((i, j, v) -> balance.visit(j, n + i, v.negate()));
    g.quadratic().forEach(balance);
    balanced.stream().forEach(j -> right[m + j] = g.cost(j).negate());
    int unknown = firstSlope();
    for (int t = 0; t < problem.terms().size(); t++) {
      int first = unknown;
      ExactMatrix forms = problem.terms().get(t).forms();
      forms.forEach((k, j, v) -> balance.visit(j, first + k, v));
      unknown += forms.rows();
      if (problem.terms().get(t) instanceof ConvexLogSumExp term) {
        int equation = m + n + t;
        BigDecimal whole = new BigDecimal(term.total().getDenominator());
        IntStream.range(first, unknown).forEach(k -> equations.add(equation, k, whole));
        right[equation] = new BigDecimal(term.total().getNumerator());
      }
    }
    return Lifting.solve(equations.build(), right, start, room, deadline).map(this::withOwnSlopes);
  }

  private Witness withOwnSlopes(Fractions solution) {
    BigDecimal[] v = solution.numerators().clone();
    if (!ownSlopes.isEmpty()) {
      BigDecimal[] z = problem.reducedCosts(split(v, solution.denominator()));
      ownSlopes.forEach((j, slope) -> v[slope] = v[slope].subtract(z[j]));
    }
    return split(v, solution.denominator());
  }

  private Witness split(BigDecimal[] v, BigDecimal scale) {
    List<BigDecimal[]> p = new ArrayList<>();
    int from = firstSlope();
    for (ActiveSetGuess.Slopes slopes : guess.p()) {
      p.add(Arrays.copyOfRange(v, from, from + slopes.values().length));
      from += slopes.values().length;
    }
    return new Witness(
        Arrays.copyOf(v, problem.n()), Arrays.copyOfRange(v, problem.n(), firstSlope()), p, scale);
  }

  /**
   * Makes an equation of each inequality that the witness breaks, and returns whether there was
   * one. It happens where a slack and its multiplier are both 0 at every optimum.
   */
  private boolean tighten(Witness witness) {
    boolean changed = false;
    BigDecimal[] z = problem.reducedCosts(witness);
    for (int j = 0; j < z.length; j++) {
      ExactRange range = problem.ranges().get(j);
      BigDecimal exceeded = range.exceededBy(witness.x()[j], witness.scale());
      BigDecimal wanted = range.lowestFor(z[j]);
      if (exceeded != null) {
        hold(j, exceeded);
        changed = true;
      } else if (z[j].signum() != 0
          && (wanted == null || (wanted.compareTo(start[j]) != 0 && !guess.leaning().get(j)))) {

        balanced.set(j);
        changed = true;
      }
    }
    int unknown = firstSlope();
    for (BigDecimal[] slopes : witness.p()) {
      for (BigDecimal slope : slopes) {
        if (shares.get(unknown) && slope.signum() < 0) {
          hold(unknown, BigDecimal.ZERO);
          changed = true;
        }
        unknown++;
      }
    }
    return changed;
  }

  private void hold(int unknown, BigDecimal value) {
    start[unknown] = value;
    room[unknown] = 0;
  }
}
