package majorant.verify.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import majorant.internal.Build;
import majorant.verify.Runs;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.Severity;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.protocol.OutsideProcess;
import majorant.verify.engine.run.Plan;
import majorant.verify.model.profile.CommandSolver;
import majorant.verify.model.profile.SolverProfile;
import majorant.verify.suite.Checks;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Solvers that others wrote fail exactly the checks on their lists. */
class OutsideSolversTest {
  private static final String PYTHON =
      System.getProperty("python", "python3") + " verification/adapters/";

  /**
   * Far above any answer, so that a busy machine fails nothing; but cvxopt.cp can run for many
   * minutes.
   */
  private static final Duration PATIENT = Duration.ofSeconds(60);

  private static Stream<Arguments> generalJavaSolvers(Operation operation) {
    return Stream.of(
        Arguments.of(
            new KnownList("commons-math-simplex", "Commons Math 3.6.1 SimplexSolver", operation, 0),
            new Simplex()),
        Arguments.of(
            new KnownList("ojalgo-linear", "ojAlgo 56.2.0, linear", operation, 0),
            new OjAlgo("linear")),
        Arguments.of(
            new KnownList("ojalgo-quadratic", "ojAlgo 56.2.0, quadratic", operation, 0),
            new OjAlgo("quadratic")));
  }

  static Stream<Arguments> javaSolvers() {
    return Stream.concat(
        Stream.of(Operation.SOLVE, Operation.OPTIMIZE)
            .flatMap(OutsideSolversTest::generalJavaSolvers),
        Stream.of(
            Arguments.of(
                new KnownList("joptimizer", "JOptimizer 5.0.0", Operation.SOLVE, 0),
                new JOptimizerBarrier())));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("javaSolvers")
  void javaSolverFailsWhatIsKnownOnTheRecordedInput(KnownList list, Implementation solver)
      throws IOException {
    List<Counterexample> found = list.assertFailedBy(solver);

    String recorded = Files.readString(list.file());
    assertThat(found)
        .allSatisfy(
            example -> assertThat(recorded).contains(opening(example.request().toString())));
  }

  /** A list cuts the request of a large problem short. */
  private static String opening(String request) {
    return request.substring(0, Math.min(request.length(), 1500));
  }

  /** The last digits of these depend on the BLAS, so their shrunk inputs are not compared. */
  @Tag("adapters")
  @ParameterizedTest
  @CsvSource({
    "scipy, linprog, 0",
    "scipy, trust-constr, 20",
    "cvxopt, lp, 0",
    "cvxopt, qp, 0",
    "cvxopt, cp, 0"
  })
  void pythonSolverFailsWhatIsKnown(String library, String method, int tries) throws IOException {
    assertPythonSolverFails(library, method, Operation.SOLVE, tries);
  }

  private static void assertPythonSolverFails(
      String library, String method, Operation operation, int tries) throws IOException {
    try (OutsideProcess solver =
        OutsideProcess.start(PYTHON + library + "_adapter.py " + method, PATIENT)) {
      new KnownList(library + "-" + method, solver.name(), operation, tries).assertFailedBy(solver);
    }
  }

  @Tag("adapters")
  @ParameterizedTest
  @CsvSource({"scipy, linprog, 300", "cvxopt, lp, 300", "cvxopt, qp, 300"})
  void pythonSolverFailsWhatIsKnownOnModels(String library, String method, int tries)
      throws IOException {
    assertPythonSolverFails(library, method, Operation.OPTIMIZE, tries);
  }

  @Tag("adapters")
  @ParameterizedTest
  @CsvSource({"highs, 1.15.4", "javascript-lp-solver, 1.0.3", "yalps, 0.6.4", "quadprog, 1.6.1"})
  void npmSolverFailsWhatIsKnown(String name, String version) throws IOException {
    try (OutsideProcess solver =
        OutsideProcess.start("node verification/adapters/npm/" + name + ".mjs", PATIENT)) {
      new KnownList("npm-" + name, "npm's " + name + " " + version, Operation.OPTIMIZE, 0)
          .assertFailedBy(solver);
    }
  }

  @Tag("adapters")
  @ParameterizedTest
  @CsvSource({
    "glpsol, GLPK 5.0, 0",
    "clp, Clp 1.17.6, 0",
    "cbc, Cbc 2.10.8, 300",
    "lp_solve, lp_solve 5.5.2.5, 500",
    "esolver, QSopt_ex 2.5.10.3, 100"
  })
  void commandLineSolverFailsWhatIsKnown(String name, String title, int tries) throws IOException {
    try (CommandSolver solver = CommandSolver.start(SolverProfile.of(name), PATIENT)) {
      new KnownList(name, title, Operation.OPTIMIZE, tries).assertFailedBy(solver);
    }
  }

  private static List<Outcome> onFormulas(String adapter, String ids, long seed, int tries)
      throws IOException {
    try (OutsideProcess solver = OutsideProcess.start(PYTHON + adapter + "_adapter.py", PATIENT)) {
      Plan plan =
          new Plan(Set.of(Tier.ORDINARY), seed, tries, KnownFailures.NONE, Set.of(Severity.WRONG));
      return Runs.of(() -> solver, check -> check.id().matches(ids), plan);
    }
  }

  @Tag("adapters")
  @ParameterizedTest
  @CsvSource({"slsqp, 1", "slsqp, 2", "slsqp, 3", "slsqp, 4", "slsqp, 5", "nlopt, 1"})
  void aFalseSuccessIsFoundAndIsSmall(String adapter, long seed) throws IOException {
    Outcome outcome = onFormulas(adapter, "optimize.gap", seed, 200).get(0);

    assertThat(outcome.counterexample().orElseThrow().request().model().columns())
        .hasSizeLessThan(4);
  }

  @Tag("adapters")
  @Test
  void ipoptsOptimaAreRight() throws IOException {
    assertThat(onFormulas("ipopt", "optimize.(feasible|gap|objective|multipliers)", 1, 70))
        .hasSize(4)
        .allMatch(outcome -> outcome.verdict() == CheckVerdict.PASSED);
  }

  static Stream<String> templates() {
    return Stream.of(PYTHON + "template.py", "octave-cli -q verification/adapters/template.m");
  }

  @Tag("adapters")
  @ParameterizedTest
  @MethodSource("templates")
  void templatePassesEveryOrdinaryCheck(String command) throws IOException {
    try (OutsideProcess template = OutsideProcess.start(command, PATIENT)) {
      List<Outcome> outcomes = Runs.of(template, Build.SEED, Build.TRIES, Tier.ORDINARY);
      assertThat(outcomes)
          .as(() -> Runs.findings(outcomes))
          .hasSameSizeAs(
              Checks.ALL.checks().stream()
                  .filter(check -> check.operation() != Operation.OPTIMIZE)
                  .toList())
          .allMatch(outcome -> outcome.verdict() == CheckVerdict.PASSED);
    }
  }
}
