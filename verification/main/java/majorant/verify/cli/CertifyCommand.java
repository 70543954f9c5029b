package majorant.verify.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import majorant.barrier.Settings;
import majorant.io.Json;
import majorant.io.ModelFile;
import majorant.model.Model;
import majorant.verify.certify.Answer;
import majorant.verify.certify.AnswerFile;
import majorant.verify.certify.ExactModel;
import majorant.verify.certify.Judgement;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "certify",
    description = "Judges any solver's answer: how feasible it is, and how far from optimal.",
    footer = {
      "%nExit status: 0 if the answer is accepted, and 1 if it is rejected or undecided.",
      "%nExample:",
      "  majorant solve examples/quadratic.json --json > answer.json",
      "  majorant certify examples/quadratic.json answer.json --gap 1e-6"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CertifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "The problem, in JSON, MPS or QPS.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "JSON with an x, one number a line, or 'name value' lines.")
  private Path solution;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description =
          "The absolute distance from the optimal value to allow (default: 1e-8 max(1, |g|)).")
  private @Nullable Double gap;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "The share of its size by which a row or bound may be missed (default: 1e-6).")
  private double tolerance = 1e-6;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds for solving, and again for the exact proof (default: 30).")
  private double timeLimit = 30;

  @Option(names = "--json", description = "Prints one JSON document.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new IllegalArgumentException(
          "--tolerance is " + tolerance + ", but must be from 0 to below 1");
    }
    if (!(timeLimit >= 0)) {
      throw new IllegalArgumentException(
          "--time-limit is " + timeLimit + ", but must be 0 or more");
    }
    Settings settings =
        Settings.defaults().withTimeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
    settings = gap == null ? settings : settings.withGap(gap);
    PrintWriter err = spec.commandLine().getErr();
    Model model = ModelFile.read(file, warning -> err.println("majorant: warning: " + warning));
    Answer answer = AnswerFile.read(solution, model);
    Judgement judgement;
    try (Progress progress = Progress.of("certify", 1)) {
      judgement =
          Judgement.of(
              ExactModel.of(model, ModelFile.readDecimals(file)), answer, settings, tolerance);
      progress.step("done");
    }
    spec.commandLine().getOut().println(json ? Json.write(judgement.json()) : judgement.text());
    return judgement.outcome() == Judgement.Outcome.ACCEPTED ? Main.OK : Main.FINDING;
  }
}
