package majorant.verify.model.generate;

import java.util.Optional;
import java.util.Set;
import majorant.verify.contract.Limits;
import majorant.verify.engine.generate.SparsePattern;

/**
 * What one random model is meant to be. The intent only steers the draw: the truth is proved.
 *
 * @param columns how many variables, before the motifs add theirs
 * @param rows how many rows, likewise
 * @param pattern that of Q, unless it is left to chance; only for an intent with no ray
 */
record ModelPlan(
    int columns,
    int rows,
    Intent intent,
    Set<Motif> motifs,
    Curvature curvature,
    Optional<SparsePattern> pattern,
    Limits limits) {
  /** The verdict that is aimed at. */
  enum Intent {
    OPTIMAL,
    /** The planted point itself is optimal. */
    OPTIMAL_AT_THE_POINT,
    /** A point is planted, and the costs are left to chance. */
    FEASIBLE,
    /** The rows' bounds are left to chance too. */
    ANY,
    UNBOUNDED,
    INFEASIBLE,
    INFEASIBLE_WITH_RAY;

    boolean hasRay() {
      return this == UNBOUNDED || this == INFEASIBLE_WITH_RAY;
    }

    boolean isInfeasible() {
      return this == INFEASIBLE || this == INFEASIBLE_WITH_RAY;
    }
  }

  /** A structure that presolves look for, or that solvers trip on. */
  enum Motif {
    PLAIN,
    EMPTY_ROW,
    SINGLETON_ROW,
    REPEATED_ROW,
    OPPOSITE_ROW,
    DEPENDENT_ROW,
    SPLIT_ROWS,
    EMPTY_COLUMN,
    SINGLETON_COLUMN,
    PARALLEL_COLUMN,
    NO_ROWS,
    ZERO_COSTS,
    DEGENERATE_VERTEX,
    ONE_POINT
  }

  /** The kind of Q. */
  enum Curvature {
    NONE,
    SEMIDEFINITE,
    DEFINITE
  }

  boolean has(Motif motif) {
    return motifs.contains(motif);
  }
}
