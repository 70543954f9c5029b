package majorant.verify.property;

import java.util.Set;
import majorant.verify.contract.Implementation.Solution;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.Check;
import majorant.verify.engine.check.Invariant;
import majorant.verify.engine.check.ProvidedCases;
import majorant.verify.method.judge.OptimumCase;
import majorant.verify.method.judge.Sources;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/**
 * A whole run. An honest failure, an error reply included, fails {@code solve.status} alone. A
 * wrong answer that is called optimal is worse, and is marked so.
 */
public interface SolveProperties {
  @Check(
      id = "solve.status",
      section = "4.1",
      statement = "a problem that satisfies A1 to A4 is solved",
      needs = "wider limits, since no problem was within them")
  default void problemIsSolved(@ForAll("plantedOptima") OptimumCase c, Attempt attempt) {
    Solution own = attempt.ask().solve(c.problem(), c.gap());

    attempt.assertStatus(own.status(), Set.of("optimal"), "the problem has an optimum");
  }

  /** Invariant 5 at the end of a run. */
  @Check(
      id = "solve.feasible",
      section = "1.1",
      statement = "an optimal x has Bx = c and x >= 0",
      needs = "a reply whose status is optimal",
      falseOptimal = true,
      invariant = Invariant.FEASIBILITY)
  default void optimumIsFeasible(@ForAll("plantedOptima") OptimumCase c, Attempt attempt) {
    Solution own = attempt.ask().solve(c.problem(), c.gap());

    Assume.that(own.status().equals("optimal"));
    attempt.assertThat(own.x()).as("x").isNotNegative(c.boundSlack());
    attempt.assertEachRow("Bx = c", c.feasibility(own.x()));
  }

  @Check(
      id = "solve.gap",
      section = "1.2.2",
      statement = "an optimal x has g(x) - g* <= gap",
      needs = "a reply whose status is optimal",
      falseOptimal = true)
  default void optimumIsWithinTheGap(@ForAll("plantedOptima") OptimumCase c, Attempt attempt) {
    Solution own = attempt.ask().solve(c.problem(), c.gap());

    Assume.that(own.status().equals("optimal"));
    double[] x = own.x();
    attempt.assertThat(c.excess(x)).as("g(x) - g*").usesAtMost("the gap asked", c.allowedGap(x));
  }

  @Check(
      id = "solve.objective",
      section = "1.1",
      statement = "the objective that is reported is g(x)",
      needs = "objective in a reply whose status is optimal")
  default void reportedObjectiveIsRight(@ForAll("plantedOptima") OptimumCase c, Attempt attempt) {
    Solution own = attempt.ask().solve(c.problem(), c.gap());

    Assume.that(own.objective().isPresent());
    double objective = own.objective().getAsDouble();
    attempt.assertThat(objective).as("objective").isWithin(c.objective(own.x()));
  }

  /** Problems of each objective that are built around their optimum, through (1). */
  @Provide
  default Arbitrary<OptimumCase> plantedOptima() {
    return new ProvidedCases<>(Sources.SOLVE);
  }
}
