package majorant.verify.cli;

import java.io.IOException;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.protocol.Shell;
import majorant.verify.model.profile.CommandSolver;
import majorant.verify.model.profile.SolverProfile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which implementation is under test, where it may be a plain solver. */
final class SolverOptions extends SubjectOptions {
  @Option(
      names = "--solver",
      paramLabel = "SOLVER",
      description =
          "A solver's command line, with no adapter: glpsol, clp, cbc, soplex, lp_solve, esolver or highs; or a command with {mps} or {lp}, and perhaps {solution}.")
  private @Nullable String solver;

  @Option(
      names = "--objectives",
      paramLabel = "LIST",
      description =
          "What SOLVER takes: linear, quadratic or both, with a comma (default: as its profile, or linear).")
  private @Nullable String objectives;

  @Option(
      names = "--limits",
      paramLabel = "JSON",
      description =
          "What SOLVER does not promise, such as '{\"freeVariables\": false, \"digits\": 6}'.")
  private @Nullable String limits;

  private @Nullable CommandSolver started;

  @Override
  Implementation open() throws IOException {
    if (solver == null) {
      if (objectives != null || limits != null) {
        throw new IllegalArgumentException(
            "--objectives and --limits describe a --solver; an adapter states its own in hello");
      }
      return super.open();
    }
    if (super.isGiven()) {
      throw new IllegalArgumentException("give only one of --solver, --impl and --builtin");
    }
    SolverProfile profile = SolverProfile.of(solver);
    profile = objectives == null ? profile : profile.withObjectives(objectives);
    profile = limits == null ? profile : profile.withLimits(limits);
    started = CommandSolver.start(profile, timeout());
    return started;
  }

  @Override
  boolean isGiven() {
    return solver != null || super.isGiven();
  }

  @Override
  String words() {
    if (solver == null) {
      return super.words();
    }
    return " --solver "
        + Shell.quote(solver)
        + (objectives == null ? "" : " --objectives " + Shell.quote(objectives))
        + (limits == null ? "" : " --limits " + Shell.quote(limits))
        + timeoutWords();
  }

  @Override
  public void close() {
    super.close();
    if (started != null) {
      started.close();
    }
  }
}
