package majorant.verify.proof.kernel;

import java.util.Optional;
import majorant.exact.ExactProblem;
import majorant.formula.Node;
import majorant.formula.Span;

/**
 * A proof, by {@link FormulaConvexity}, that the objective's formulas add up to a convex function.
 */
public final class ConvexFormulas implements Proof {
  private final ExactProblem problem;

  private ConvexFormulas(ExactProblem problem) {
    this.problem = problem;
  }

  static ConvexFormulas check(ExactProblem problem, Deadline deadline) {
    Optional<Node> obstacle =
        FormulaConvexity.obstacle(problem, FormulaConvexity.roots(problem.objective()), deadline);
    if (obstacle.isPresent()) {
      Span term = obstacle.get().source().span();
      throw new NoProofException(
          "no rule covers the term "
              + term.quoted()
              + " (line "
              + term.line()
              + ", column "
              + term.column()
              + ")",
          false,
          obstacle.get().parts());
    }
    return new ConvexFormulas(problem);
  }

  @Override
  public ExactProblem problem() {
    return problem;
  }
}
