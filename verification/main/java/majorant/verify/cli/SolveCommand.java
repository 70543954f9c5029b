package majorant.verify.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import majorant.barrier.Barrier;
import majorant.barrier.Result;
import majorant.barrier.Settings;
import majorant.barrier.Status;
import majorant.internal.Vectors;
import majorant.io.Json;
import majorant.io.ModelFile;
import majorant.io.TraceFile;
import majorant.problem.Problem;
import majorant.step.Rule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code solve} command. */
@Command(
    name = "solve",
    description = "Solves a problem in JSON, MPS or QPS.",
    footer = {"%nExample:", "  majorant solve examples/example1-n50.json --gap 1e-10 --json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The problem; it may be gzipped.")
  private Path file;

  @Option(
      names = "--rule",
      paramLabel = "R",
      description =
          "The step rule: sharp (default), weighted, one-log, paper, or a line search: armijo, wolfe, fibonacci, exact.")
  private String rule = Rule.SHARP.toString();

  @Option(
      names = "--gap",
      paramLabel = "G",
      description =
          "The absolute distance from the optimal value to prove (default: 1e-8 max(1, |g|)).")
  private @Nullable Double gap;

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

  @Option(names = "--time-limit", paramLabel = "S", description = "Stops after S seconds.")
  private @Nullable Double timeLimit;

  @Option(names = "--trace", paramLabel = "FILE", description = "Records each iterate, for audit.")
  private @Nullable Path trace;

  @Option(names = "--json", description = "Prints the result as one JSON document.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Settings settings = settings();
    Problem problem =
        ModelFile.read(file).problem().orElseThrow(() -> new IOException(file + ": x0 is missing"));
    long start = System.nanoTime();
    Result result =
        trace == null ? Barrier.solve(problem, settings) : traced(problem, settings, trace);
    double seconds = (System.nanoTime() - start) / 1e9;
    ObjectNode node = Json.object();
    node.put(
        "status",
        switch (result.status()) {
          case OPTIMAL -> "optimal";
          case STEP_LIMIT, TIME_LIMIT -> "limit";
          default -> "stalled";
        });
    node.put("reason", result.reason()).put("objective", result.objective());
    node.set("x", Json.array(result.x()));
    node.put("gap", result.gap()).put("residual", Vectors.maxAbs(problem.residual(result.x())));
    node.put("newtonSteps", result.newtonSteps()).put("seconds", seconds);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.write(node));
    } else {
      node.properties().forEach(field -> out.println(field.getKey() + ": " + field.getValue()));
    }
    return result.status() == Status.OPTIMAL ? Main.OK : Main.FINDING;
  }

  private Result traced(Problem problem, Settings settings, Path target) throws IOException {
    if (Files.exists(target) && Files.isSameFile(target, file)) {
      throw new IllegalArgumentException("--trace " + target + " would overwrite the problem");
    }
    try (TraceFile lines = TraceFile.create(target)) {
      lines.start(problem);
      Result result = Barrier.solve(problem, settings.withListener(lines::add));
      lines.commit();
      return result;
    }
  }

  private Settings settings() {
    Settings settings = Settings.defaults().withRule(Rule.named(rule));
    settings = gap == null ? settings : settings.withGap(gap);
    settings = r0 == null ? settings : settings.withR0(r0);
    settings = delta == null ? settings : settings.withDelta(delta);
    settings = epsilon == null ? settings : settings.withEpsilon(epsilon);
    if (timeLimit == null) {
      return settings;
    }
    if (!(timeLimit >= 0)) {
      throw new IllegalArgumentException(
          "--time-limit is " + timeLimit + ", but must be 0 or more");
    }
    return settings.withTimeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
  }
}
