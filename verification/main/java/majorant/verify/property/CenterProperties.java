package majorant.verify.property;

import static majorant.verify.engine.check.Assertions.assertThat;
import static majorant.verify.engine.check.UnderTest.cases;
import static majorant.verify.engine.check.UnderTest.implementation;

import majorant.internal.Vectors;
import majorant.verify.engine.check.Check;
import majorant.verify.engine.check.Invariant;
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
  default void centerIsWithinTheGapBound(@ForAll("weightsAndPlantedOptima") OptimumCase c) {
    double[] x = implementation().center(c.problem(), c.r());

    assertThat(c.excess(x))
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
  default void centerIsStrictlyFeasible(@ForAll("plantedCenters") CenterCase c) {
    double[] x = implementation().center(c.problem(), c.r());

    assertThat(x).as("x").isPositive();
    assertThat(c.feasibility(x)).as("Bx = c").holdsInEachRow();
  }

  @Check(id = "center.value", section = "1.2.2", statement = "x is x(r), the solution of (4)")
  default void centerIsRight(@ForAll("plantedCenters") CenterCase c) {
    double[] x = implementation().center(c.problem(), c.r());

    assertThat(x).as("x").isWithin(c.ranges("x"));
  }

  /** Problems of each objective that are built around their x(r), through (4). */
  @Provide
  default Arbitrary<CenterCase> plantedCenters() {
    return cases(Sources.CENTER);
  }

  /** Problems that are built around their optimum, through (1), with weights r. */
  @Provide
  default Arbitrary<OptimumCase> weightsAndPlantedOptima() {
    return cases(Sources.CENTER_GAP);
  }
}
