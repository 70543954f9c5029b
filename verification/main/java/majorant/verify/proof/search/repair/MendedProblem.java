package majorant.verify.proof.search.repair;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;

/**
 * A model's problem with the repairs that it has had so far.
 *
 * @param scale what the objective has been multiplied by, so that its repaired costs are decimals
 */
public record MendedProblem(ExactProblem problem, List<Repair> repairs, BigDecimal scale) {

  public static MendedProblem untouched(ExactProblem problem) {
    return new MendedProblem(problem, List.of(), BigDecimal.ONE);
  }

  /** Returns this with another objective, which is {@code factor} times the repaired one. */
  MendedProblem with(ExactObjective g, List<Repair> more, BigDecimal factor) {
    return new MendedProblem(
        problem.withObjective(g),
        Stream.concat(repairs.stream(), more.stream()).toList(),
        scale.multiply(factor));
  }
}
