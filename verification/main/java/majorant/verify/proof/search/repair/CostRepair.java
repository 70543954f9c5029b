package majorant.verify.proof.search.repair;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.model.Model;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.ImprovingRay;
import majorant.verify.proof.kernel.Optimality;
import majorant.verify.proof.kernel.Witness;
import majorant.verify.proof.search.ProofSearch;
import majorant.verify.proof.search.repair.Repair.Datum;

/** Moves the costs of an unbounded convex model, within the rounding of its data. */
public final class CostRepair {
  private CostRepair() {}

  /** Returns the least repair of a problem that has this ray, if the allowances suffice. */
  public static Optional<MendedProblem> of(
      Model model, MendedProblem given, ImprovingRay flaw, Deadline deadline) {
    ExactObjective g = given.problem().objective();
    BigDecimal[] allowance =
        Stream.of(g.linear()).map(RoundingAllowance::of).toArray(BigDecimal[]::new);
    if (!g.isPolynomial() || outlasts(g, flaw.direction(), allowance)) {
      return Optional.empty();
    }
    ExactProblem dual = dualConditions(given.problem());
    List<ExactRange> wider =
        IntStream.range(0, dual.m())
            .mapToObj(j -> RoundingAllowance.widened(dual.rows().get(j), end -> allowance[j]))
            .toList();
    ElasticProgram easing = new ElasticProgram(dual, dual.withRanges(wider, dual.columns()));
    return ProofSearch.find(easing.program(), 1, deadline) instanceof Optimality least
        ? Optional.of(moved(model, given, easing, least.witness()))
        : Optional.empty();
  }

  private static MendedProblem moved(
      Model model, MendedProblem given, ElasticProgram easing, Witness least) {
    ExactObjective g = given.problem().objective();
    BigDecimal scale = least.scale();
    BigDecimal[] costs = ExactVectors.times(g.linear(), scale);
    List<Repair> repairs = new ArrayList<>();
    easing
        .moves(least)
        .forEach(
            (end, times) -> {
              costs[end.index()] = costs[end.index()].subtract(times);
              BigDecimal move =
                  ElasticProgram.outward(model.maximises() ? times : times.negate(), least);
              repairs.add(new Repair(Datum.COST, model.columns().get(end.index()).name(), move));
            });
    return given.with(
        g.withPolynomial(g.constant().multiply(scale), costs, g.quadratic().times(scale)),
        repairs,
        scale);
  }

  /** Returns whether the objective falls along d even with every cost moved against it. */
  private static boolean outlasts(ExactObjective g, BigDecimal[] d, BigDecimal[] allowance) {
    BigDecimal most = ExactVectors.dot(allowance, ExactVectors.of(d.length, j -> d[j].abs()));
    return ExactVectors.dot(g.linear(), d).add(most).signum() < 0;
  }

  /**
   * A feasible convex problem is bounded if some w and y leave reduced costs q + Qw − Aᵀy that
   * press on finite bounds alone. Returns these conditions, with q on the right-hand side.
   */
  private static ExactProblem dualConditions(ExactProblem problem) {
    int n = problem.n();
    int m = problem.m();
    ExactObjective g = problem.objective();
    int size = g.quadratic().isZero() ? m : m + n;
    ExactBuilder matrix = new ExactBuilder(n, size);
    problem.matrix().forEach((i, j, v) -> matrix.add(j, i, v.negate()));
    g.quadratic().forEach((i, j, v) -> matrix.add(i, m + j, v));
    List<ExactRange> rows = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      BigDecimal end = g.cost(j).negate();
      rows.add(problem.columns().get(j).slopes().map(zero -> end));
    }
    List<ExactRange> columns =
        IntStream.range(0, size)
            .mapToObj(i -> i < m ? problem.rows().get(i).slopes() : ExactRange.FREE)
            .toList();
    return new ExactProblem(
        ExactObjective.linear(ExactVectors.zeros(size)), matrix.build(), rows, columns);
  }
}
