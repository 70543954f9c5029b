package majorant.verify.proof.search.simplex;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactProblem;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Proof;
import majorant.verify.proof.search.simplex.BasicSolution.Blocking;

/**
 * The simplex method for a quadratic objective, of Dantzig and of van de Panne and Whinston, in
 * whole numbers.
 *
 * <p>The tableau holds the optimality conditions: the rows s = Ax, and the reduced costs q + Qx −
 * Aᵀy. Each variable has a dual, which is its reduced cost, and between rounds just one of the two
 * is basic. A round moves a variable against its dual until that dual is 0 or the variable is on a
 * bound. Whenever another variable is stopped by a bound on the way, its dual drives the move on.
 * The objective never rises, and the least-index rule keeps degenerate rounds from cycling.
 */
final class QuadraticSimplex {
  private final IntegerForm form;
  private final Deadline deadline;
  private final int size;

  /** The tableau leaves q out, so a reduced cost is 0 where its dual has this value. */
  private final BigInteger[] origin;

  private final BasicSolution at;

  QuadraticSimplex(IntegerForm form, BasicSolution feasible, Deadline deadline) {
    this.form = form;
    this.deadline = deadline;
    this.size = form.problem.size();
    BigDecimal[] q = form.problem.objective().linear();
    this.origin = new BigInteger[size];
    Arrays.setAll(origin, v -> v < q.length ? form.gradient(q[v]).negate() : BigInteger.ZERO);
    BigInteger[] rest = new BigInteger[2 * size];
    Arrays.setAll(rest, v -> v < size ? feasible.rest(v) : origin[v - size]);
    Tableau tableau = conditions();
    install(
        tableau, v -> v < size ? feasible.tableau.isBasic(v) : !feasible.tableau.isBasic(v - size));
    this.at = new BasicSolution(form, tableau, rest, deadline);
  }

  private int dual(int v) {
    return size + v;
  }

  private Tableau conditions() {
    ExactProblem problem = form.problem;
    int n = problem.n();
    Tableau tableau =
        new Tableau(
            IntStream.range(0, size).map(v -> v < n ? dual(v) : v).toArray(),
            IntStream.range(0, size).map(v -> v < n ? v : dual(v)).toArray());
    problem.objective().quadratic().forEach((i, j, v) -> tableau.set(dual(i), j, form.cost(v)));
    ExactMatrix a = problem.matrix();
    a.forEach((i, j, v) -> tableau.set(n + i, j, form.entry(i, v)));
    a.forEach((i, j, v) -> tableau.set(dual(j), dual(n + i), form.entry(i, v).negate()));
    return tableau;
  }

  /** Pivots until the wanted variables are basic. They form a basis, so there is always a pivot. */
  private void install(Tableau tableau, IntPredicate wanted) {
    for (int v = 0; v < 2 * size; v++) {
      if (wanted.test(v) && !tableau.isBasic(v)) {
        int entering = v;
        IntPredicate mayLeave = u -> !wanted.test(u) && tableau.rate(u, entering).signum() != 0;
        int leaving = Arrays.stream(tableau.basic()).filter(mayLeave).min().orElseThrow();
        tableau.pivot(leaving, entering, deadline);
      }
    }
  }

  Optional<? extends Proof> minimise(int digits) {
    for (OptionalInt v = at.entering(this::reducedCost);
        v.isPresent();
        v = at.entering(this::reducedCost)) {
      int direction = -reducedCost(v.getAsInt()).signum();
      OptionalInt unblocked = round(v.getAsInt(), direction);
      if (unblocked.isPresent()) {
        int driver = unblocked.getAsInt();
        return at.ray(driver, onward(v.getAsInt(), direction, driver));
      }
    }
    return at.optimum(form.gradientMultipliers(this::reducedCost), digits);
  }

  private BigInteger reducedCost(int v) {
    return at.above(dual(v), origin[v]);
  }

  /** Moves v in a direction of descent, and returns the driver if nothing stops it. */
  private OptionalInt round(int v, int direction) {
    int driver = v;
    while (true) {
      int heading = onward(v, direction, driver);
      Optional<Blocking> balanced =
          heading * at.tableau.rate(dual(v), driver).signum() == direction
              ? Optional.of(at.reaching(dual(v), origin[v], driver))
              : Optional.empty();
      Optional<Blocking> block = BasicSolution.earlier(balanced, at.blocking(driver, heading));
      if (block.isEmpty()) {
        return OptionalInt.of(driver);
      }
      at.move(driver, block.get(), at.tableau.rate(v, driver).signum() != 0);
      int stopped = block.get().variable();
      if (stopped == v || stopped == dual(v)) {
        return OptionalInt.empty();
      }
      driver = dual(stopped);
    }
  }

  /** Returns the driver's heading that moves v on, or if it cannot, moves v's dual toward 0. */
  private int onward(int v, int direction, int driver) {
    int follows = at.tableau.rate(v, driver).signum();
    return direction * (follows != 0 ? follows : at.tableau.rate(dual(v), driver).signum());
  }
}
