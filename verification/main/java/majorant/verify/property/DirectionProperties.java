package majorant.verify.property;

import java.util.Optional;
import majorant.internal.Vectors;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.Check;
import majorant.verify.engine.check.Invariant;
import majorant.verify.engine.check.ProvidedCases;
import majorant.verify.engine.real.Real;
import majorant.verify.method.judge.DirectionCase;
import majorant.verify.method.judge.Sources;
import majorant.verify.method.oracle.Ray;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/** The Newton direction. */
public interface DirectionProperties {
  /**
   * Invariant 3, the identity (6): θ′(0) + θ″(0) = 0 along the implementation's own d. The oracle
   * takes both derivatives, and allows τ of their terms.
   */
  @Check(
      id = "direction.identity",
      section = "3.2",
      statement = "theta'(0) + theta''(0) = 0, the identity (6)",
      invariant = Invariant.IDENTITY)
  default void slopeAndCurvatureCancel(@ForAll("interiorPoints") DirectionCase c, Attempt attempt) {
    double[] d = attempt.ask().direction(c.problem(), c.x(), c.r());

    Ray theta = c.along(d);
    attempt
        .assertThat(theta.slope().plus(theta.curvature()).toDouble())
        .as("rho*(theta'(0) + theta''(0))")
        .isWithin(c.aroundZero());
  }

  /**
   * Invariant 5: Bd = 0, so that each x + td keeps Bx = c. A row may be missed by τ of its terms.
   */
  @Check(
      id = "direction.feasible",
      section = "3.1",
      statement = "Bd = 0",
      invariant = Invariant.FEASIBILITY)
  default void directionKeepsTheConstraints(
      @ForAll("interiorPoints") DirectionCase c, Attempt attempt) {
    double[] d = attempt.ask().direction(c.problem(), c.x(), c.r());

    attempt.assertEachRow("Bd = 0", c.feasibility(d));
  }

  /** Invariant 5 along a run of three short steps, each from where the last one ended. */
  @Check(
      id = "direction.iterates",
      section = "4.1",
      statement = "short steps along d keep Bx = c and x > 0, and lower the barrier function",
      invariant = Invariant.FEASIBILITY)
  default void shortStepsKeepTheInvariants(
      @ForAll("startsOfShortRuns") DirectionCase start, Attempt attempt) {
    Optional<DirectionCase> here = Optional.of(start);
    for (int k = 1; here.isPresent(); k++) {
      DirectionCase c = here.get();
      double[] d = attempt.ask().direction(c.problem(), c.x(), c.r());

      double t = c.safeStep();
      double[] next = Vectors.along(c.x(), t, d);
      attempt.assertEachRow("Bd = 0", c.feasibility(d));
      // Where the system leaves d itself in doubt, an accepted d owes nothing more.
      if (!c.accepts("d", d)) {
        attempt.assertThat(next).as("for t = %s, (x + td)", t).isPositive();
        attempt
            .assertThat(c.along(d).theta0(Real.of(t)))
            .as("for t = %s, the change in the barrier function", t)
            .isNegative();
      }
      here = k < 3 ? c.at(next) : Optional.empty();
    }
  }

  @Check(id = "direction.value", section = "3.1", statement = "d solves the Newton system (7)")
  default void directionSolvesTheSystem(
      @ForAll("interiorPoints") DirectionCase c, Attempt attempt) {
    double[] d = attempt.ask().direction(c.problem(), c.x(), c.r());

    attempt.assertThat(d).as("d").isWithin(c.ranges("d"));
  }

  /** A problem of each objective, a strictly feasible x other than the centre, and any r. */
  @Provide
  default Arbitrary<DirectionCase> interiorPoints() {
    return new ProvidedCases<>(Sources.DIRECTION);
  }

  /** The same, with n ≤ 10. */
  @Provide
  default Arbitrary<DirectionCase> startsOfShortRuns() {
    return new ProvidedCases<>(Sources.DIRECTION_RUN);
  }
}
