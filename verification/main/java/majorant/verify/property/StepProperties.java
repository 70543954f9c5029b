package majorant.verify.property;

import java.util.Optional;
import majorant.internal.Vectors;
import majorant.verify.engine.assertion.NumberAssert;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.Check;
import majorant.verify.engine.check.ProvidedCases;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.method.judge.NamedRule;
import majorant.verify.method.judge.Sources;
import majorant.verify.method.judge.StepCase;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/** The step size, by any rule. The oracle decides x + td &gt; 0 and the descent exactly. */
public interface StepProperties {
  @Check(id = "step.in-domain", section = "3.3", statement = "t > 0 and x + td > 0")
  default void stepStaysInside(@ForAll("newtonDirections") StepCase c, Attempt attempt) {
    stepInside(c, attempt);
  }

  @Check(id = "step.descends", section = "3.5", statement = "the step lowers the barrier function")
  default void stepDescends(@ForAll("newtonDirections") StepCase c, Attempt attempt) {
    descendingStep(c, attempt);
  }

  @Check(
      id = "step.overshoot",
      section = "3.5",
      statement = "the step descends where a full or a long step would not")
  default void stepDoesNotOvershoot(@ForAll("temptingDirections") StepCase c, Attempt attempt) {
    descendingStep(c, attempt);
  }

  @Check(
      id = "step.wall",
      section = "3.5",
      statement = "the step descends where g bends only further on")
  default void stepStopsShortOfAWall(@ForAll("directionsTowardAWall") StepCase c, Attempt attempt) {
    descendingStep(c, attempt);
  }

  @Check(
      id = "step.closed-form",
      section = "3.4",
      statement = "for linear g, t is the closed form of the rule that hello names",
      needs = "a rule in hello: sharp, weighted, one-log or paper")
  default void stepIsTheClosedForm(
      @ForAll("directionsOfALinearObjective") StepCase c, Attempt attempt) {
    Optional<AcceptedRange> closedForm = NamedRule.of(attempt.ask().rule()).flatMap(c::closedForm);
    Assume.that(closedForm.isPresent());

    double t = attempt.ask().step(c.problem(), c.x(), c.r(), c.d());

    attempt.assertThat(t).as("t").isWithin(closedForm.get());
  }

  @Check(
      id = "step.secant",
      section = "3.5",
      statement = "for any other g, t is that rule's step with the halved secant",
      needs = "\"secant\": \"halving\" in hello, beside a rule: sharp, weighted, one-log or paper")
  default void stepIsThatOfTheHalvedSecant(
      @ForAll("directionsOfACurvedObjective") StepCase c, Attempt attempt) {
    Assume.that(attempt.ask().halvesTheSecant());
    Optional<AcceptedRange> step = NamedRule.of(attempt.ask().rule()).flatMap(c::halvedSecant);
    Assume.that(step.isPresent());

    double t = attempt.ask().step(c.problem(), c.x(), c.r(), c.d());

    attempt.assertThat(t).as("t").isWithin(step.get());
  }

  @Check(
      id = "step.iterates",
      section = "4.1",
      statement = "each step of a run keeps x > 0 and lowers the barrier function")
  default void stepsKeepTheInvariants(
      @ForAll("directionsOfShortRuns") StepCase start, Attempt attempt) {
    Optional<StepCase> here = Optional.of(start);
    for (int k = 1; here.isPresent(); k++) {
      StepCase c = here.get();
      double[] next = Vectors.along(c.x(), descendingStep(c, attempt), c.d());
      here = k < 4 ? c.at(next) : Optional.empty();
    }
  }

  /** Asks for a step, asserts that it stays inside, and returns it. */
  private static double stepInside(StepCase c, Attempt attempt) {
    double t = attempt.ask().step(c.problem(), c.x(), c.r(), c.d());

    NumberAssert step = attempt.assertThat(t).as("t");
    step.isPositive().isFinite().isBetweenZeroAnd(c.limit(), c::roundsOntoTheBoundary);
    return t;
  }

  /** Asserts also that it descends. */
  private static double descendingStep(StepCase c, Attempt attempt) {
    double t = stepInside(c, attempt);
    attempt
        .assertThat(c.change(t))
        .as("for t = %s, the change in the barrier function", t)
        .isNegative();
    attempt.recordProgress(() -> c.progress(t));
    return t;
  }

  /** A problem of each objective, a strictly feasible x, any r, and the Newton direction d ≠ 0. */
  @Provide
  default Arbitrary<StepCase> newtonDirections() {
    return new ProvidedCases<>(Sources.STEP);
  }

  @Provide
  default Arbitrary<StepCase> directionsOfALinearObjective() {
    return new ProvidedCases<>(Sources.LINEAR_STEP);
  }

  /** Each objective that bends; a log-sum-exp bends further on, so that t̄ must be halved. */
  @Provide
  default Arbitrary<StepCase> directionsOfACurvedObjective() {
    return new ProvidedCases<>(Sources.CURVED_STEP);
  }

  /** Points from which a long step stays feasible, but goes uphill. */
  @Provide
  default Arbitrary<StepCase> temptingDirections() {
    return new ProvidedCases<>(Sources.TEMPTING_STEP);
  }

  /** Log-sum-exps that turn steeply upward where a majorant's step would end, or long before. */
  @Provide
  default Arbitrary<StepCase> directionsTowardAWall() {
    return new ProvidedCases<>(Sources.WALLED_STEP);
  }

  /** Problems with n ≤ 10, to be followed for four steps. */
  @Provide
  default Arbitrary<StepCase> directionsOfShortRuns() {
    return new ProvidedCases<>(Sources.STEP_RUN);
  }
}
