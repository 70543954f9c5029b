package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import majorant.verify.proof.exact.ExactMatrix;
import majorant.verify.proof.exact.ExactObjective;
import majorant.verify.proof.exact.ExactObjective.SoftMaximum;
import majorant.verify.proof.exact.ExactRange;
import majorant.verify.proof.exact.ExactVectors;
import majorant.verify.proof.exact.Fractions;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Witness;
import majorant.verify.proof.search.lifting.Lifting;

/**
 * Turns a guess into an exact witness. Once it is known which variables rest on a bound, the
 * conditions of a {@link Witness} are linear equations in (x, y, p): Ex = b, zⱼ = 0 for the other
 * variables, and Σpₖ = 1. They are solved exactly, and close to the guess.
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

  /** The variables whose reduced cost must be 0. An entropy absorbs any reduced cost. */
  private final BitSet balanced = new BitSet();

  private ActiveSetEquations(SlackForm problem, ActiveSetGuess guess) {
    this.problem = problem;
    this.guess = guess;
    this.start =
        guess.p().stream().reduce(ExactVectors.join(guess.x(), guess.y()), ExactVectors::join);
    this.room = new double[start.length];
    for (int k = 0; k < start.length; k++) {
      BigDecimal size = start[k].abs().add(BigDecimal.ONE);
      BigDecimal distance = range(k).room(start[k], size);
      room[k] = guess.held().get(k) ? 0 : Math.max(distance.doubleValue(), LEAST_ROOM);
      balanced.set(k, k < problem.n() && room[k] > 0 && !problem.objective().isEntropic(k));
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
    if (!problem.objective().isPolynomial()) {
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
    if (unknown < problem.n()) {
      return problem.ranges().get(unknown);
    }
    return unknown < firstShare() ? ExactRange.FREE : ExactRange.NON_NEGATIVE;
  }

  private int firstShare() {
    return problem.n() + problem.m();
  }

  private Optional<Witness> solve(Deadline deadline) {
    int n = problem.n();
    int m = problem.m();
    ExactObjective g = problem.objective();
    BigDecimal[] right =
        ExactVectors.join(problem.b(), ExactVectors.zeros(n + g.softMaxima().size()));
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
    balanced.stream().forEach(j -> right[m + j] = g.linear()[j].negate());
    int equation = m + n;
    int unknown = firstShare();
    for (SoftMaximum term : g.softMaxima()) {
      int first = unknown;
      term.a().forEach((k, j, v) -> balance.visit(j, first + k, v));
      while (unknown < first + term.b().length) {
        equations.add(equation, unknown++, BigDecimal.ONE);
      }
      right[equation++] = BigDecimal.ONE;
    }
    return Lifting.solve(equations.build(), right, start, room, deadline).map(this::split);
  }

  private Witness split(Fractions solution) {
    BigDecimal[] v = solution.numerators();
    List<BigDecimal[]> p = new ArrayList<>();
    int from = firstShare();
    for (BigDecimal[] shares : guess.p()) {
      p.add(Arrays.copyOfRange(v, from, from + shares.length));
      from += shares.length;
    }
    return new Witness(
        Arrays.copyOf(v, problem.n()),
        Arrays.copyOfRange(v, problem.n(), firstShare()),
        p,
        solution.denominator());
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
          && !problem.objective().isEntropic(j)
          && (wanted == null || wanted.compareTo(start[j]) != 0)) {
        balanced.set(j);
        changed = true;
      }
    }
    int unknown = firstShare();
    for (BigDecimal[] shares : witness.p()) {
      for (BigDecimal share : shares) {
        if (share.signum() < 0) {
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
