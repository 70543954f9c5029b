package majorant.verify.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import majorant.verify.Runs;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.Severity;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.protocol.OutsideProcess;
import majorant.verify.engine.run.Plan;
import majorant.verify.model.profile.CommandSolver;
import majorant.verify.model.profile.SolverProfile;
import majorant.verify.suite.Checks;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Real bugs that check must find unaided, and shrink. */
class RareBugsTest {
  private static final Duration PATIENT = Duration.ofSeconds(60);
  private static final String HIGHS = "node verification/adapters/npm/highs.mjs";

  /** Runs one check up to its first failure. */
  private static Counterexample found(
      Implementation solver, String id, long seed, int tries, Tier tier) {
    Plan plan = new Plan(Set.of(tier), seed, tries, KnownFailures.NONE, Set.of(Severity.values()));
    return Runs.of(() -> solver, Checks.ALL.check(id)::equals, plan)
        .get(0)
        .counterexample()
        .orElseThrow();
  }

  private static void assertCallsTinyUnboundedModelsInfeasible(Implementation solver) {
    for (long seed = 1; seed <= 5; seed++) {
      Counterexample example = found(solver, "optimize.unbounded", seed, 0, Tier.ORDINARY);

      assertThat(example.reply().json().path("status").asText())
          .as("seed %s", seed)
          .isEqualTo("infeasible");
      assertThat(example.request().model().rows()).hasSizeLessThanOrEqualTo(3);
      assertThat(example.request().model().columns()).hasSizeLessThanOrEqualTo(3);
    }
  }

  @Tag("adapters")
  @Test
  void highsCallsAnUnboundedModelInfeasible() throws IOException {
    try (OutsideProcess highs = OutsideProcess.start(HIGHS, PATIENT)) {
      assertCallsTinyUnboundedModelsInfeasible(highs);
    }
  }

  @Tag("adapters")
  @Test
  void clpCallsAnUnboundedModelInfeasible() throws IOException {
    try (CommandSolver clp = CommandSolver.start(SolverProfile.of("clp"), PATIENT)) {
      assertCallsTinyUnboundedModelsInfeasible(clp);
    }
  }

  @Tag("adapters")
  @Test
  void highsEndsAStrictlyConvexModelWithASolveError() throws IOException {
    try (OutsideProcess highs = OutsideProcess.start(HIGHS + " definite", PATIENT)) {
      Counterexample example = found(highs, "optimize.optimal", 1, 0, Tier.HARD);

      assertThat(example.reply().json().path("status").asText()).isEqualTo("solve error");
    }
  }

  @Tag("slow")
  @Test
  void commonsMathCallsAnInfeasiblePointOptimal() {
    Counterexample example =
        found(new Simplex(), "optimize.feasible", Plan.DEFAULT_SEED, 30_000, Tier.ORDINARY);

    assertThat(example.isFalseOptimal()).isTrue();
    assertThat(example.request().model().columns()).hasSizeLessThanOrEqualTo(4);
  }
}
