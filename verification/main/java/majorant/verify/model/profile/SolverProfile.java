package majorant.verify.model.profile;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import majorant.verify.contract.Limits;
import majorant.verify.engine.protocol.LimitsJson;

/**
 * A solver's command line, with what it would say in {@code hello} if it could.
 *
 * @param command has {@code {mps}} or {@code {lp}} for the model, and perhaps {@code {solution}}
 */
public record SolverProfile(String name, String command, Set<String> objectives, Limits limits) {
  static final String MPS = "{mps}";
  static final String LP = "{lp}";
  static final String SOLUTION = "{solution}";

  private static final Set<String> LINEAR = Set.of("linear");
  private static final Set<String> BOTH = Set.of("linear", "quadratic");

  /** These readers refuse a file with crossed bounds on a variable, and so give no verdict. */
  private static final Limits UNCROSSED = Limits.NONE.withCrossedBounds(false);

  private static final List<SolverProfile> NAMED =
      List.of(
          new SolverProfile("glpsol", "glpsol --freemps {mps} -w {solution}", LINEAR, UNCROSSED),
          new SolverProfile(
              "clp",
              "clp {mps} -solve -printingOptions all -solution {solution}",
              LINEAR,
              UNCROSSED.withDigits(8)),
          new SolverProfile(
              "cbc",
              "cbc {mps} -solve -printingOptions all -solution {solution}",
              LINEAR,
              UNCROSSED.withDigits(8)),
          new SolverProfile("soplex", "soplex -x -y {mps}", LINEAR, UNCROSSED),
          new SolverProfile(
              "lp_solve", "lp_solve -fmps {mps} -S4", LINEAR, UNCROSSED.withDigits(6)),
          new SolverProfile("esolver", "esolver -O {solution} {mps}", LINEAR, UNCROSSED),
          new SolverProfile("highs", "highs --solution_file {solution} {mps}", BOTH, Limits.NONE));

  /**
   * Returns the profile of a known solver's name, or else that of a command: linear, with no limit.
   *
   * @throws IllegalArgumentException if it is neither
   */
  public static SolverProfile of(String solver) {
    for (SolverProfile profile : NAMED) {
      if (profile.name.equals(solver.strip())) {
        return profile;
      }
    }
    if (!solver.contains(MPS) && !solver.contains(LP)) {
      String names = NAMED.stream().map(SolverProfile::name).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          "the solver is '%s', but must be one of %s, or a command".formatted(solver, names)
              + " with {mps} or {lp} in the place of the model's file");
    }
    return new SolverProfile(solver, solver, LINEAR, Limits.NONE);
  }

  /** Returns this profile with the objectives of a list such as {@code linear,quadratic}. */
  public SolverProfile withObjectives(String list) {
    List<String> words = List.of(list.strip().toLowerCase(Locale.ROOT).split("\\s*,\\s*|\\s+", -1));
    if (!BOTH.containsAll(words)) {
      throw new IllegalArgumentException(
          "the objectives are '" + list + "', but must be linear, quadratic or linear,quadratic");
    }
    return new SolverProfile(name, command, Set.copyOf(words), limits);
  }

  /** Returns this profile with each limit that a JSON object states. */
  public SolverProfile withLimits(String json) {
    return with(LimitsJson.read(json, limits));
  }

  boolean isNamed() {
    return !name.equals(command);
  }

  SolverProfile with(Limits other) {
    return new SolverProfile(name, command, objectives, other);
  }
}
