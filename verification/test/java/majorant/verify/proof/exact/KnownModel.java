package majorant.verify.proof.exact;

import java.math.BigDecimal;
import java.util.Random;
import majorant.exact.ExactProblem;
import majorant.model.Verdict;

/**
 * A model whose verdict is known exactly, from the way it was built.
 *
 * @param value the optimal value, if there is one
 * @param x an optimum; a feasible point if the model is unbounded; any point if it is infeasible
 */
public record KnownModel(
    String kind, ExactProblem problem, Verdict verdict, BigDecimal value, BigDecimal[] x) {

  /** Returns a model of the kind that {@code index} picks, with numbers left to chance. */
  public static KnownModel draw(int index, Random random) {
    return index % 2 == 0
        ? PolynomialFit.draw(index / 2, random)
        : IllConditioned.draw(index / 2, random);
  }

  @Override
  public String toString() {
    return kind + ", " + problem.m() + " x " + problem.n() + ", " + verdict;
  }
}
