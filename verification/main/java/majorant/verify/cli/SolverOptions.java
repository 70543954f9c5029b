package majorant.verify.cli;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import majorant.internal.ObjectiveKind;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.LimitsJson;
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
          "The types of objective to send to SOLVER or CMD, with commas (default: as its profile or its hello; else linear).")
  private @Nullable String objectives;

  @Option(
      names = "--limits",
      paramLabel = "JSON",
      description =
          "What SOLVER or CMD does not promise, over its profile or its hello, such as '{\"freeVariables\": false, \"digits\": 6}'.")
  private @Nullable String limits;

  private @Nullable CommandSolver started;

  @Override
  Implementation open() throws IOException {
    if (solver == null) {
      if ((objectives != null || limits != null) && !isAdapter()) {
        throw new IllegalArgumentException(
            "--objectives and --limits describe a --solver or an --impl");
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
  Hello overridden(Hello hello) {
    return hello.overridden(
        objectives == null
            ? hello.objectives()
            : Stream.of(objectives.strip().split("\\s*,\\s*|\\s+", -1))
                .map(SolverOptions::type)
                .collect(Collectors.toUnmodifiableSet()),
        limits == null ? hello.limits() : LimitsJson.read(limits, hello.limits()));
  }

  private static String type(String word) {
    return Stream.of(ObjectiveKind.values())
        .map(ObjectiveKind::toString)
        .filter(word::equalsIgnoreCase)
        .findFirst()
        .orElse(word);
  }

  @Override
  boolean isGiven() {
    return solver != null || super.isGiven();
  }

  @Override
  String words() {
    return (solver == null ? super.words() : " --solver " + Shell.quote(solver) + timeoutWords())
        + (objectives == null ? "" : " --objectives " + Shell.quote(objectives))
        + (limits == null ? "" : " --limits " + Shell.quote(limits));
  }

  @Override
  public void close() {
    super.close();
    if (started != null) {
      started.close();
    }
  }
}
