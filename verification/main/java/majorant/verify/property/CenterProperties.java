package majorant.verify.property;

import majorant.internal.Vectors;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.Check;
import majorant.verify.engine.check.Invariant;
import majorant.verify.engine.check.ProvidedCases;
import majorant.verify.method.judge.CenterCase;
import majorant.verify.method.judge.OptimumCase;
import majorant.verify.method.judge.Sources;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/** The minimiser x(r) of the barrier function. */
public interface CenterProperties {
  /**
   * Invariant 6, §1.2.2: 0 ≤ g(x(r)) − g* ≤ Σrᵢ. The optimum g* is planted, and the oracle takes g
   * at the implementation's own x(r). The slack is what the iteration's tolerance in x does to g.
   */
  @Check(
      id = "center.gap-bound",
      section = "1.2.2",
      statement = "0 <= g(x(r)) - g* <= sum(r)",
      invariant = Invariant.GAP)
  default void centerIsWithinTheGapBound(
      @ForAll("weightsAndPlantedOptima") OptimumCase c, Attempt attempt) {
    double[] x = attempt.ask().center(c.problem(), c.r());

    attempt
        .assertThat(c.excess(x))
        .as("g(x) - g*")
        .isAtLeast("its least value", 0, c.slack(x))
        .isAtMost("sum(r)", Vectors.sum(c.r()), c.slack(x));
  }

  /** Invariant 5 at the centre: Bx = c, each row to the iteration's tolerance of its terms. */
  @Check(
      id = "center.feasible",
      section = "1.2.1",
      statement = "Bx = c and x > 0",
      invariant = Invariant.FEASIBILITY)
  default void centerIsStrictlyFeasible(@ForAll("plantedCenters") CenterCase c, Attempt attempt) {
    double[] x = attempt.ask().center(c.problem(), c.r());

    attempt.assertThat(x).as("x").isPositive();
    attempt.assertEachRow("Bx = c", c.feasibility(x));
  }

  @Check(id = "center.value", section = "1.2.2", statement = "x is x(r), the solution of (4)")
  default void centerIsRight(@ForAll("plantedCenters") CenterCase c, Attempt attempt) {
    double[] x = attempt.ask().center(c.problem(), c.r());

    attempt.assertThat(x).as("x").isWithin(c.ranges("x"));
  }

  /** Problems of each objective that are built around their x(r), through (4). */
  @Provide
  default Arbitrary<CenterCase> plantedCenters() {
    return new ProvidedCases<>(Sources.CENTER);
  }

  /** Problems that are built around their optimum, through (1), with weights r. */
  @Provide
  default Arbitrary<OptimumCase> weightsAndPlantedOptima() {
    return new ProvidedCases<>(Sources.CENTER_GAP);
  }
}
