package majorant.verify.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import majorant.exact.ExactModel;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.model.reduce.BestModelFile;
import majorant.verify.model.reduce.Reduction;
import majorant.verify.model.reduce.ReductionOutput;
import majorant.verify.suite.Checks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code reduce} command. */
@Command(
    name = "reduce",
    description = "Shrinks a model on which a solver errs, for as long as it errs in the same way.",
    footer = {
      "%nNo reference solution is needed: each model's verdict is proved exactly. OUT always holds the smallest model so far, so Ctrl-C loses nothing.",
      "%nExit status: 0 if the solver is right on FILE, 1 if it errs and OUT is written, 2 if nothing could be judged.",
      "%nExample:",
      "  majorant reduce examples/diet.mps --solver clp --out small.lp"
    })
final class ReduceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "A linear, quadratic or formula model, in JSON, MPS, QPS or LP; it may be gzipped.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "OUT",
      required = true,
      description = "The file to write: .mps, .qps, .lp or .json.")
  private @Nullable Path out;

  @Mixin private SolverOptions subject;
  @Mixin private SenseOptions sense;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds after which to stop shrinking (default: 600).")
  private double timeLimit = 600;

  @Option(
      names = "--start",
      paramLabel = "X",
      split = ",",
      description = "Where a solver that offers formulas starts, such as 12,0.5.")
  private double[] start = {};

  @Option(names = "--json", description = "Prints one JSON document.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (!subject.isGiven()) {
      throw new IllegalArgumentException("give the solver that errs, with --impl or --solver");
    }
    Duration allowed = ProblemOptions.timeLimit(timeLimit);
    PrintWriter err = spec.commandLine().getErr();
    Consumer<String> warn = warning -> err.println("majorant: warning: " + warning);
    Path target = Objects.requireNonNull(out);
    BestModelFile best = new BestModelFile(target, file, err::println);
    ExactModel model = sense.read(file).exactModel(warn);
    try (SolverOptions closing = subject) {
      Implementation solver = closing.open();
      OwnErrors errors = new OwnErrors();
      Reduction result = Reduction.of(model, solver, Checks.ALL, allowed, errors, best, start);
      ReductionOutput output =
          new ReductionOutput(result, solver.name(), solver.limits(), file, target);
      best.warnings().forEach(warning -> warn.accept(target + ": " + warning));
      ResultOutput.print(spec.commandLine(), json, output::json, output::text, errors);
      return ResultOutput.status(spec.commandLine(), result.smallest().isPresent(), errors);
    }
  }
}
