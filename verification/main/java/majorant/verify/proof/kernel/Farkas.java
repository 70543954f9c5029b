package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.verify.proof.algebra.Region;
import majorant.verify.proof.curvature.NormalReading.Condition;
import majorant.verify.proof.curvature.Polyhedron;
import majorant.verify.proof.term.ConvexFunction;
import org.jspecify.annotations.Nullable;

/**
 * A proof that no point is feasible, whatever the objective.
 *
 * <p>With z = −Aᵀy, every x has yᵀ(Ax) + zᵀx = 0. If the {@link Lagrangian} shows that this sum is
 * positive at each feasible x, there is none. Nor is there one if a range is empty; y is then 0.
 *
 * <p>The conflict is made of the rows and bounds whose weight is not 0. If their normals have no
 * other linear dependence than (y, z), any fewer are independent, and so can be met. The normal of
 * a bound is a unit vector, so it is enough that the k rows have rank k − 1 in the other columns.
 */
public final class Farkas implements Proof {
  private final ExactProblem problem;
  private final BigDecimal[] y;
  private final BigDecimal[] z;
  private final boolean isMinimal;
  private final @Nullable String domain;

  private Farkas(ExactProblem problem, BigDecimal[] y, boolean isMinimal) {
    this(problem, y, Lagrangian.balance(problem, y), isMinimal, null);
  }

  private Farkas(
      ExactProblem problem,
      BigDecimal[] y,
      BigDecimal[] z,
      boolean isMinimal,
      @Nullable String domain) {
    this.problem = problem;
    this.y = y;
    this.z = z;
    this.domain = domain;
    this.isMinimal = isMinimal;
  }

  static Optional<Farkas> check(ExactProblem problem, BigDecimal[] y) {
    if (y.length != problem.m()) {
      return Optional.empty();
    }
    if (ExactVectors.maxAbs(y).signum() == 0) {
      // One side of a crossed range can be met, unless it belongs to a row that is always 0.
      boolean isMinimal =
          IntStream.range(0, y.length)
              .noneMatch(i -> problem.rows().get(i).isEmpty() && problem.matrix().row(i).isEmpty());
      return Optional.of(new Farkas(problem, y, isMinimal)).filter(p -> problem.hasEmptyRange());
    }
    return Lagrangian.least(problem, y, Lagrangian.balance(problem, y))
        .filter(sum -> sum.signum() > 0)
        .map(sum -> new Farkas(problem, y, false));
  }

  /**
   * The domain of a formula is missed if y shows that of its rows, or if one of its conditions
   * fails on the ranges that the rows allow, or if y forces a term onto a pole. The other terms are
   * convex, so they cannot tend to −∞ there.
   */
  static Optional<Farkas> outsideDomain(ExactProblem problem, BigDecimal[] y, Deadline deadline) {
    SplitObjective split = SplitObjective.of(problem, deadline);
    ExactProblem closed = split.polynomial();
    if (y.length != closed.m()) {
      return Optional.empty();
    }
    Polyhedron face =
        new Polyhedron(Lagrangian.forced(closed, y), Polyhedron.Use.ROWS, deadline::check);
    Region region = face.rules(matrix -> false).algebra().region();
    Stream<Condition> missed =
        split.curved().stream().filter(c -> region.range(c.form()).high().signum() < 0);
    if (check(closed, y).isPresent()) {
      missed =
          IntStream.range(problem.m(), y.length)
              .filter(i -> y[i].signum() != 0)
              .mapToObj(i -> split.rowConditions().get(i - problem.m()));
    }
    return missed
        .findFirst()
        .map(condition -> condition.node().source().span().quoted())
        .or(() -> Optional.of("the objective").filter(whole -> restsOnAPole(split, region)))
        .map(part -> inDomain(problem, y, closed, part));
  }

  /** Takes the weights on the rows of a problem that has those of the domain too. */
  static Farkas inDomain(ExactProblem problem, BigDecimal[] y, ExactProblem closed, String part) {
    return new Farkas(
        problem, Arrays.copyOf(y, problem.m()), Lagrangian.balance(closed, y), false, part);
  }

  private static boolean restsOnAPole(SplitObjective split, Region region) {
    return split.isTermwiseConvex()
        && split.terms().stream()
            .anyMatch(
                term ->
                    term instanceof ConvexFunction f
                        && f.isInfiniteOn(region, Kernel.GUARD_DIGITS));
  }

  Optional<Farkas> asMinimal(Deadline deadline) {
    List<List<RowEntry>> rows =
        IntStream.range(0, y.length)
            .filter(i -> y[i].signum() != 0)
            .mapToObj(problem.matrix()::row)
            .map(row -> row.stream().filter(entry -> z[entry.column()].signum() == 0).toList())
            .toList();
    return isMinimal || ModularRank.of(rows, z.length, deadline) == rows.size() - 1
        ? Optional.of(new Farkas(problem, y, true))
        : Optional.empty();
  }

  @Override
  public ExactProblem problem() {
    return problem;
  }

  /** Returns the weight of each row. */
  public BigDecimal[] y() {
    return y.clone();
  }

  /** Returns the weight of each variable's bound. */
  public BigDecimal[] z() {
    return z.clone();
  }

  /** Returns a part of the objective whose domain is in the conflict, if one is. */
  public Optional<String> domain() {
    return Optional.ofNullable(domain);
  }

  /** Returns whether it is proved that no member of the conflict can be left out. */
  public boolean isMinimal() {
    return isMinimal;
  }
}
