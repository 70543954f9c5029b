package majorant.verify.proof.search.simplex;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import majorant.exact.Fractions;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.ImprovingRay;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.kernel.Optimality;
import majorant.verify.proof.kernel.Witness;
import org.jspecify.annotations.Nullable;

/**
 * The point at which a {@link Tableau} stands, and the ratio test that moves it. A nonbasic
 * variable rests on a bound, or still where it started.
 */
final class BasicSolution {
  /** After this many steps that gain nothing, Bland's rule takes over until one does. */
  private static final int PATIENCE = 12;

  final Tableau tableau;
  private final IntegerForm form;
  private final Deadline deadline;
  private final @Nullable BigInteger[] lower;
  private final @Nullable BigInteger[] upper;
  private final BigInteger[] rest;

  /** The basic variables' values, times the determinant. */
  private final BigInteger[] values;

  private int idleSteps;

  /** A variable that reaches {@code bound} when the driver has moved by distance/rate. */
  record Blocking(int variable, BigInteger bound, BigInteger distance, BigInteger rate) {}

  /** Variables beyond those of the form have no bounds. {@code rest} has each nonbasic value. */
  BasicSolution(IntegerForm form, Tableau tableau, BigInteger[] rest, Deadline deadline) {
    this.form = form;
    this.tableau = tableau;
    this.rest = rest;
    this.deadline = deadline;
    this.lower = new BigInteger[rest.length];
    this.upper = new BigInteger[rest.length];
    this.values = new BigInteger[rest.length];
    for (int v = 0; v < form.problem.size(); v++) {
      lower[v] = form.lower(v);
      upper[v] = form.upper(v);
    }
    evaluate();
  }

  private void evaluate() {
    for (int v : tableau.basic()) {
      values[v] = BigInteger.ZERO;
    }
    for (int k : tableau.nonbasic()) {
      if (rest[k].signum() != 0) {
        for (int v : tableau.basic()) {
          values[v] = values[v].add(tableau.rate(v, k).multiply(rest[k]));
        }
      }
    }
  }

  /** Returns a variable's value, times the determinant. */
  BigInteger value(int v) {
    return tableau.isBasic(v) ? values[v] : rest[v].multiply(tableau.determinant());
  }

  /** Returns where a nonbasic variable rests. */
  BigInteger rest(int v) {
    return rest[v];
  }

  /** Returns the value less {@code bound}, times the determinant. */
  BigInteger above(int v, BigInteger bound) {
    return value(v).subtract(bound.multiply(tableau.determinant()));
  }

  /** Returns 1 for a variable above its range, −1 for one below it, and otherwise 0. */
  int excess(int v) {
    BigInteger low = lower[v];
    BigInteger high = upper[v];
    if (low != null && above(v, low).signum() < 0) {
      return -1;
    }
    return high != null && above(v, high).signum() > 0 ? 1 : 0;
  }

  private @Nullable BigInteger end(int v, int direction) {
    return direction > 0 ? upper[v] : lower[v];
  }

  /**
   * Chooses a nonbasic variable of the form that can move against its reduced cost: the one with
   * about the steepest edge, or under Bland's rule the first.
   */
  OptionalInt entering(IntFunction<BigInteger> reducedCost) {
    OptionalInt best = OptionalInt.empty();
    long steepest = Long.MIN_VALUE;
    for (int v = 0; v < form.problem.size(); v++) {
      BigInteger cost = tableau.isBasic(v) ? BigInteger.ZERO : reducedCost.apply(v);
      if (cost.signum() != 0 && !rest[v].equals(end(v, -cost.signum()))) {
        if (idleSteps > PATIENCE) {
          return OptionalInt.of(v);
        }
        long steepness = steepness(v, cost);
        if (steepness > steepest) {
          steepest = steepness;
          best = OptionalInt.of(v);
        }
      }
    }
    return best;
  }

  /** A variable that started between its bounds goes first, as it is likely to be basic. */
  private long steepness(int v, BigInteger cost) {
    int length = tableau.determinant().bitLength() - form.bits(v);
    for (int u : tableau.basic()) {
      if (u < form.problem.size() && tableau.rate(u, v).signum() != 0) {
        length = Math.max(length, tableau.rate(u, v).bitLength() - form.bits(u));
      }
    }
    boolean inside = !rest[v].equals(lower[v]) && !rest[v].equals(upper[v]);
    return (inside ? Integer.MAX_VALUE : 0L) + cost.bitLength() - length;
  }

  /**
   * Returns the variable that first reaches a bound as the driver moves; among equals, the first.
   * One that is outside its range stops where it enters it.
   */
  Optional<Blocking> blocking(int driver, int direction) {
    Optional<Blocking> first = Optional.empty();
    for (int v = 0; v < form.problem.size(); v++) {
      int heading = direction * tableau.rate(v, driver).signum();
      if (heading != 0) {
        int excess = excess(v);
        BigInteger bound = end(v, excess == 0 ? heading : excess);
        if (bound != null && excess != heading) {
          first = earlier(first, Optional.of(reaching(v, bound, driver)));
        }
      }
    }
    return first;
  }

  /** Returns when a variable that is heading for {@code bound} gets there. */
  Blocking reaching(int v, BigInteger bound, int driver) {
    return new Blocking(v, bound, above(v, bound).abs(), tableau.rate(v, driver).abs());
  }

  /** Returns the one that comes sooner, and {@code a} if neither does. */
  static Optional<Blocking> earlier(Optional<Blocking> a, Optional<Blocking> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.or(() -> b);
    }
    BigInteger left = a.get().distance.multiply(b.get().rate);
    return left.compareTo(b.get().distance.multiply(a.get().rate)) <= 0 ? a : b;
  }

  /**
   * Moves the driver until it is blocked, and makes the blocking variable nonbasic.
   *
   * @param gains whether the objective falls along this edge
   */
  void move(int driver, Blocking block, boolean gains) {
    deadline.check();
    if (block.variable != driver) {
      tableau.pivot(block.variable, driver, deadline);
    }
    rest[block.variable] = block.bound;
    idleSteps = gains && block.distance.signum() != 0 ? 0 : idleSteps + 1;
    evaluate();
  }

  /** Returns the proof that the edge along which nothing blocks the driver is a ray. */
  Optional<ImprovingRay> ray(int driver, int direction) {
    BigDecimal[] d =
        form.point(j -> tableau.rate(j, driver).multiply(BigInteger.valueOf(direction)));
    return Kernel.check(form.problem, Claim.unbounded(point(), d));
  }

  /**
   * Returns the proof that the point is optimal, with the rows' multipliers times the determinant.
   */
  Optional<Optimality> optimum(BigDecimal[] y, int digits) {
    Fractions x = point();
    Witness witness = new Witness(x.numerators(), y, List.of(), x.denominator());
    return Kernel.check(form.problem, Claim.optimal(witness, digits), deadline);
  }

  private Fractions point() {
    return new Fractions(form.point(this::value), new BigDecimal(tableau.determinant()));
  }
}
