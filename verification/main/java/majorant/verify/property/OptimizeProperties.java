package majorant.verify.property;

import majorant.model.Verdict;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.Check;
import majorant.verify.engine.check.ProvidedCases;
import majorant.verify.model.judge.ModelCase;
import majorant.verify.model.judge.ModelSource;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/**
 * A general convex model: linear, quadratic or a formula. A wrong status, giving up, a crash or a
 * hang fails only the check of the model's true verdict. The other checks judge what comes with a
 * right status.
 */
public interface OptimizeProperties {
  @Check(
      id = "optimize.optimal",
      section = "1.1",
      statement = "a model that has an optimum is called optimal",
      needs = "a model that has an optimum")
  default void optimumIsFound(@ForAll("provedModels") ModelCase c, Attempt attempt) {
    statusIsRight(c, attempt, Verdict.OPTIMAL, "the model has an optimum");
  }

  @Check(
      id = "optimize.infeasible",
      section = "1.1",
      statement = "a model with no feasible point is called infeasible",
      needs = "a model that is infeasible")
  default void infeasibilityIsFound(@ForAll("provedModels") ModelCase c, Attempt attempt) {
    statusIsRight(c, attempt, Verdict.INFEASIBLE, "no point is feasible");
  }

  @Check(
      id = "optimize.unbounded",
      section = "1.1",
      statement = "a feasible model that improves without end is called unbounded",
      needs = "a model that is unbounded, which a strictly convex one never is")
  default void unboundednessIsFound(@ForAll("provedModels") ModelCase c, Attempt attempt) {
    statusIsRight(c, attempt, Verdict.UNBOUNDED, "the model is feasible and unbounded");
  }

  @Check(
      id = "optimize.feasible",
      section = "1.1",
      statement = "an optimal x meets every row and bound",
      needs = "a reply whose status is optimal",
      falseOptimal = true)
  default void optimumMeetsEveryRowAndBound(@ForAll("provedModels") ModelCase c, Attempt attempt) {
    ModelSolution own = answerIf(Verdict.OPTIMAL, c, attempt);

    Assume.that(own.status().equals("optimal"));
    attempt.assertTolerable(c.infeasibility(own.x()));
  }

  @Check(
      id = "optimize.gap",
      section = "1.1",
      statement = "an optimal x is within the gap of the optimal value",
      needs = "a reply whose status is optimal",
      falseOptimal = true)
  default void optimumHasTheOptimalValue(@ForAll("provedModels") ModelCase c, Attempt attempt) {
    ModelSolution own = answerIf(Verdict.OPTIMAL, c, attempt);

    Assume.that(own.status().equals("optimal") && c.hasValue(own.x()));
    attempt.assertTolerable(c.suboptimality(own.x()));
  }

  @Check(
      id = "optimize.objective",
      section = "1.1",
      statement = "the objective that is reported is the value of x",
      needs = "objective in a reply whose status is optimal")
  default void reportedValueIsThatOfThePoint(@ForAll("provedModels") ModelCase c, Attempt attempt) {
    ModelSolution own = answerIf(Verdict.OPTIMAL, c, attempt);

    Assume.that(own.objective().isPresent() && c.hasValue(own.x()));
    attempt.assertTolerable(c.misreport(own.x(), own.objective().getAsDouble()));
  }

  @Check(
      id = "optimize.multipliers",
      section = "1.1",
      statement = "the multipliers prove the optimum",
      needs = "multipliers in a reply whose status is optimal")
  default void multipliersProveTheOptimum(@ForAll("provedModels") ModelCase c, Attempt attempt) {
    ModelSolution own = answerIf(Verdict.OPTIMAL, c, attempt);

    Assume.that(own.multipliers().length > 0 && c.hasValue(own.x()) && c.hasMultipliers());
    attempt.assertTolerable(c.multiplierError(own.x(), own.multipliers()));
  }

  @Check(
      id = "optimize.certificate",
      section = "1.1",
      statement = "a Farkas vector or a ray proves its status",
      needs = "farkas or ray in a reply")
  default void certificateProvesTheStatus(@ForAll("provedModels") ModelCase c, Attempt attempt) {
    Assume.that(!c.is(Verdict.OPTIMAL) && !c.truth().missesTheDomain());

    ModelSolution own = attempt.ask().optimize(c.model(), c.gap(), c.start());

    Assume.that(c.statuses().contains(own.status()) && own.farkas().length + own.ray().length > 0);
    attempt.assertTolerable(c.certificateError(own.farkas(), own.ray()));
  }

  private static void statusIsRight(ModelCase c, Attempt attempt, Verdict verdict, String truth) {
    ModelSolution own = answerIf(verdict, c, attempt);
    Assume.that(!c.isTooCloseToCall(own));

    attempt.assertStatus(own.status(), c.statuses(), truth);
  }

  /** Passes over a model whose verdict is another. */
  private static ModelSolution answerIf(Verdict verdict, ModelCase c, Attempt attempt) {
    Assume.that(c.is(verdict));
    return attempt.ask().optimize(c.model(), c.gap(), c.start());
  }

  /** Mostly tiny models of every structure and verdict, each with an exact witness. */
  @Provide
  default Arbitrary<ModelCase> provedModels() {
    return new ProvidedCases<>(new ModelSource());
  }
}
