package majorant.verify.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import majorant.barrier.Settings;
import majorant.exact.ExactModel;
import majorant.io.TraceFile;
import majorant.io.internal.json.Json;
import majorant.model.Model;
import majorant.model.Solution;
import majorant.model.Solver;
import majorant.model.Verdict;
import majorant.step.Rule;
import majorant.step.StepRule;
import majorant.verify.method.review.SheetRule;
import majorant.verify.method.review.sheet.Sheet;
import majorant.verify.model.solve.DigitsOutput;
import majorant.verify.model.solve.ProofPolicy;
import majorant.verify.model.solve.SolveOutput;
import majorant.verify.model.solve.SolveResult;
import majorant.verify.proof.ConvexityVerdict;
import majorant.verify.proof.Prover;
import majorant.verify.proof.kernel.Deadline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code solve} command. */
@Command(
    name = "solve",
    description = "Solves a problem in JSON, MPS, QPS or LP format, and proves the verdict.",
    footer = {
      "%nExit status: 0 if the status is optimal, and 1 if it is any other.",
      "%nExample:",
      "  majorant solve examples/example1-n50.json --gap 1e-10 --json",
      "  majorant solve examples/diet.mps --prove --witness"
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ProblemOptions problem;

  @Option(
      names = "--rule",
      paramLabel = "R",
      description =
          "The step rule: sharp (default), weighted, one-log, paper, or a line search: armijo, wolfe, fibonacci, exact;"
              + " or the file of a sheet with a step (see review).")
  private @Nullable String rule;

  @Option(
      names = "--r0",
      paramLabel = "LIST",
      split = ",",
      hideParamSyntax = true,
      description = "The first barrier weights: one number, or one for each variable, with commas.")
  private double @Nullable [] r0;

  @Option(
      names = "--delta",
      paramLabel = "LIST",
      split = ",",
      hideParamSyntax = true,
      description = "The factors that shrink the weights, likewise (default: 0.1).")
  private double @Nullable [] delta;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "The weights shrink once max |d/x| is this small (default: 0.5).")
  private @Nullable Double epsilon;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Proves the optimal value to N digits, up to 1000, in exact arithmetic.")
  private @Nullable Integer digits;

  @Option(
      names = "--prove",
      description =
          "Proves the verdict in exact arithmetic, at any size; no proof then means exit status 1."
              + " By default that is tried up to 500 rows plus columns, and where no optimum is found.")
  private boolean prove;

  @Option(names = "--no-prove", description = "Gives the answer in doubles, and proves nothing.")
  private boolean noProve;

  @Option(names = "--witness", description = "Prints the proof's exact fractions too.")
  private boolean witness;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Stops after S seconds, the proof's included.")
  private double timeLimit = Double.POSITIVE_INFINITY;

  @Option(names = "--trace", paramLabel = "FILE", description = "Records each iterate, for audit.")
  private @Nullable Path trace;

  @Option(names = "--json", description = "Prints the result as one JSON document.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Settings settings = settings();
    if (digits != null) {
      DigitsOutput.requireInRange(digits);
    }
    PrintWriter err = spec.commandLine().getErr();
    ProofPolicy policy = policy(err);
    ExactModel exact = problem.model();
    Model model = exact.model;
    Deadline limit = new Deadline(settings.timeLimit());
    Optional<ConvexityVerdict> convexity = problem.convexity(exact, policy, limit);
    settings = convexity.isEmpty() ? settings : settings.withTimeLimit(limit.leftOrZero());
    long start = System.nanoTime();
    Solution rough = solve(started(model, settings, err), settings, new SolveProgress(err));
    SolveResult result =
        SolveResult.inDoubles(model, convexity, rough, (System.nanoTime() - start) / 1e9);
    try (ProofProgress progress = new ProofProgress(err, start)) {
      int wanted = digits == null ? Prover.DIGITS : digits;
      result = result.settled(exact, policy, wanted, settings.timeLimit());
    }
    spec.commandLine().getOut().println(printed(result));
    boolean lacksProof = (prove || digits != null) && !result.isProved();
    return result.solution().verdict() == Verdict.OPTIMAL && !lacksProof ? Main.OK : Main.FINDING;
  }

  private String printed(SolveResult result) {
    if (digits != null) {
      DigitsOutput output = new DigitsOutput(result, digits, witness);
      return json ? Json.write(output.json()) : output.text();
    }
    SolveOutput output = new SolveOutput(result, witness);
    return json ? Json.write(output.json()) : output.text();
  }

  /** Whoever sets an option of the method wants to watch it, and not to see it overruled. */
  private ProofPolicy policy(PrintWriter err) {
    if (noProve && (prove || witness || digits != null)) {
      throw new IllegalArgumentException(
          "--no-prove cannot go with --prove, --witness or --digits");
    }
    if (prove || digits != null) {
      return ProofPolicy.ALWAYS;
    }
    if (noProve || rule != null || asksForAlgorithm41()) {
      if (witness) {
        err.println("majorant: warning: with an option of the method, --witness needs --prove");
      }
      return ProofPolicy.NEVER;
    }
    return witness ? ProofPolicy.ALWAYS : ProofPolicy.BY_DEFAULT;
  }

  private boolean asksForAlgorithm41() {
    return trace != null || r0 != null || delta != null || epsilon != null;
  }

  /** Four options belong to Algorithm 4.1, so with any of them a start is sought. */
  private Model started(Model model, Settings settings, PrintWriter err) {
    if (!asksForAlgorithm41()) {
      return model;
    }
    Optional<Model> started = Solver.withStart(model, settings);
    if (started.isEmpty()) {
      String cause =
          "the form Bx = c, x >= 0 and a strictly feasible point, which "
              + problem.file()
              + " lacks";
      if (trace != null) {
        throw new IllegalArgumentException("--trace records Algorithm 4.1, and so needs " + cause);
      }
      err.println("majorant: warning: --r0, --delta and --epsilon are ignored: they need " + cause);
    }
    return started.orElse(model);
  }

  private Solution solve(Model model, Settings settings, SolveProgress progress)
      throws IOException {
    if (trace == null) {
      return Solver.solve(model, settings, progress);
    }
    if (settings.rule() instanceof SheetRule
        && rule != null
        && Files.exists(trace)
        && Files.isSameFile(trace, Path.of(rule))) {
      throw new IllegalArgumentException("--trace " + trace + " would overwrite the sheet");
    }
    if (Files.exists(trace) && Files.isSameFile(trace, problem.file())) {
      throw new IllegalArgumentException("--trace " + trace + " would overwrite the problem");
    }
    try (TraceFile lines = TraceFile.create(trace, model.problem().orElseThrow())) {
      Solution solution = Solver.solve(model, settings.withListener(lines::add), progress);
      lines.commit();
      return solution;
    }
  }

  /** A built-in name comes before a file of that name, which is then written ./sharp. */
  private static StepRule stepRule(String name) throws IOException {
    try {
      return Rule.named(name);
    } catch (IllegalArgumentException unknown) {
      Path file = Path.of(name);
      if (!Files.exists(file)) {
        throw new IllegalArgumentException(
            unknown.getMessage() + ", and there is no such file", unknown);
      }
      Sheet sheet = Sheet.read(file);
      if (sheet.step().isEmpty()) {
        throw new IllegalArgumentException(file + ": no line starts with step", unknown);
      }
      return new SheetRule(sheet);
    }
  }

  private Settings settings() throws IOException {
    Settings settings = problem.settings(timeLimit);
    settings = rule == null ? settings : settings.withRule(stepRule(rule));
    settings = r0 == null ? settings : settings.withR0(r0);
    settings = delta == null ? settings : settings.withDelta(delta);
    settings = epsilon == null ? settings : settings.withEpsilon(epsilon);
    return settings;
  }
}
