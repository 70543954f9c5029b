package majorant.verify.method.generate.shrink;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.exact.ExactModel;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.sparse.Semidefinite;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.term.PolynomialTerm;
import majorant.verify.method.term.Term;
import majorant.verify.proof.Infeasibility;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.Prover;
import majorant.verify.proof.Settlement;

/** Proves the optimum of a shrunk problem, and that it is as fair as the one that it came from. */
final class ProvedOptimum {
  /** Every direction that stays feasible must raise g by this share of its slope's terms. */
  private static final double RISE = 1e-4;

  /** The optimum may be this many times further out than the start or the old optimum. */
  private static final double REACH = 100;

  /** Only a guard against a problem with no optimum; a proof takes milliseconds. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private ProvedOptimum() {}

  /** Returns a problem with its optimum, if it satisfies A1, A2 and A4 with a margin. */
  static Optional<PlantedOptimum> of(Problem problem, double[] r, PlantedOptimum original) {
    Model model = Model.of(problem.objective(), problem.b(), problem.c());
    if (!isConvex(problem) || !hasFullRank(problem) || !hasBoundedLevelSets(problem)) {
      return Optional.empty();
    }
    Settlement settlement = Prover.settle(ExactModel.of(model), PATIENCE);
    if (!(settlement.witnessed() instanceof Optimum optimum)) {
      return Optional.empty();
    }
    double[] x = optimum.point().doubles();
    double[] u = optimum.exactMultipliers().doubles();
    double[] slope =
        Vectors.along(problem.objective().gradient(x), 1, problem.b().transposeTimes(u));
    double[] v = Vectors.of(x.length, j -> x[j] == 0 ? Math.max(0, slope[j]) : 0);
    return Optional.of(new PlantedOptimum(problem, x, u, v, r, original.gap()))
        .filter(shrunk -> isAsFair(shrunk, original));
  }

  private static boolean isAsFair(PlantedOptimum shrunk, PlantedOptimum original) {
    Problem problem = shrunk.problem();
    double near = Math.max(Vectors.maxAbs(problem.x0()), Vectors.maxAbs(original.x()));

    return Vectors.maxAbs(shrunk.x()) <= REACH * near
        && (shrunk.gap() == 0 || shrunk.gap() >= PlantedOptimum.leastGap(problem, shrunk.x()))
        && (!isDegenerate(shrunk) || isDegenerate(original));
  }

  /** A plain barrier method reaches a degenerate optimum less accurately. */
  private static boolean isDegenerate(PlantedOptimum planted) {
    double[] x = planted.x();
    double level =
        RISE * Vectors.maxAbs(planted.problem().objective().gradient(planted.problem().x0()));
    return Arrays.stream(x).filter(value -> value > 0).count() < planted.problem().m()
        || IntStream.range(0, x.length).anyMatch(j -> x[j] == 0 && planted.v()[j] <= level);
  }

  /**
   * A1. A simpler entry can make Q indefinite, and the kernel may prove an optimum all the same.
   */
  private static boolean isConvex(Problem problem) {
    return Term.all(problem.objective())
        .allMatch(
            term ->
                !(term instanceof PolynomialTerm g)
                    || g.curvature().stream().allMatch(q -> Semidefinite.violation(q).isEmpty()));
  }

  /** A2, for B in the units of x₀. */
  private static boolean hasFullRank(Problem problem) {
    double[][] rows = problem.b().toArray();
    for (int i = 0; i < rows.length; i++) {
      double[] scaled = Vectors.times(rows[i], problem.x0());
      rows[i] = Vectors.over(scaled, Vectors.filled(scaled.length, Vectors.maxAbs(scaled)));
    }
    double[][] gram = new double[rows.length][];
    Arrays.setAll(gram, i -> Vectors.of(rows.length, k -> Vectors.dot(rows[i], rows[k])));
    return LimitRules.isDefinite(Matrix.of(gram));
  }

  /**
   * A4 fails just if g does not rise along some d ≥ 0 with Bd = 0. So it holds if the linear
   * conditions of the terms' asymptotes, each eased by {@link #RISE}, are infeasible.
   */
  private static boolean hasBoundedLevelSets(Problem problem) {
    int n = problem.n();
    ModelDraft cone =
        ModelDraft.of(Model.of(Linear.of(new double[n]), problem.b(), new double[problem.m()]));
    List<DraftColumn> d = List.copyOf(cone.columns);
    DraftRow length = cone.addRow();
    d.forEach(column -> length.terms.put(column, 1.0));
    length.lower = 1;
    DraftRow slope = cone.addRow();
    slope.upper = 0;
    for (Term.Asymptote far : Term.all(problem.objective()).map(Term::asymptote).toList()) {
      for (double[] row : far.level()) {
        atMostZero(cone, eased(row, 1, d));
        atMostZero(cone, eased(row, -1, d));
      }
      DraftColumn steepest = cone.addColumn();
      slope.terms.put(steepest, 1.0);
      for (double[] row : far.slopes()) {
        atMostZero(cone, eased(row, 1, d)).terms.put(steepest, -1.0);
      }
    }
    return Prover.settle(ExactModel.of(cone.model()), PATIENCE) instanceof Infeasibility;
  }

  private static DraftRow atMostZero(ModelDraft cone, Map<DraftColumn, Double> terms) {
    DraftRow row = cone.addRow();
    row.add(1, terms);
    row.upper = 0;
    return row;
  }

  /** Short numbers keep the proof quick, and their rounding is far below the easing. */
  private static Map<DraftColumn, Double> eased(double[] row, double sign, List<DraftColumn> d) {
    Map<DraftColumn, Double> terms = new LinkedHashMap<>();
    for (int j = 0; j < row.length; j++) {
      terms.put(d.get(j), ShortDecimals.round(sign * row[j] - RISE * Math.abs(row[j]), 6));
    }
    return terms;
  }
}
