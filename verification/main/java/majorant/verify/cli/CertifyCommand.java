package majorant.verify.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import majorant.exact.ExactModel;
import majorant.io.internal.json.Json;
import majorant.verify.model.answer.Answer;
import majorant.verify.model.answer.AnswerFile;
import majorant.verify.model.certify.Criteria;
import majorant.verify.model.certify.Judgement;
import majorant.verify.model.certify.JudgementOutput;
import majorant.verify.model.solve.ProofPolicy;
import majorant.verify.proof.ConvexityVerdict;
import majorant.verify.proof.Unsettled;
import majorant.verify.proof.kernel.Deadline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "certify",
    description = "Judges any solver's answer: its status, its point and its multipliers.",
    footer = {
      "%nExit status: 0 if the answer is accepted, and 1 if it is rejected or undecided.",
      "%nExample:",
      "  majorant solve examples/quadratic.json --json > answer.json",
      "  majorant certify examples/quadratic.json answer.json --gap 1e-6",
      "  glpsol --freemps examples/diet.mps -w answer.txt",
      "  majorant certify examples/diet.mps answer.txt --prove"
    })
final class CertifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ProblemOptions problem;

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description =
          "The file of GLPK, Clp, Cbc, HiGHS, lp_solve, QSopt_ex, SCIP, SoPlex, Gurobi or CPLEX;"
              + " JSON with an x; a table; one number a line; or 'name value' lines.")
  private Path solution;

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

  @Option(
      names = "--prove",
      description = "Says undecided where the verdict would rest on doubles, and not on a proof.")
  private boolean prove;

  @Option(names = "--json", description = "Prints one JSON document.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new IllegalArgumentException(
          "--tolerance is " + tolerance + ", but must be from 0 to below 1");
    }
    Criteria criteria = new Criteria(problem.settings(timeLimit), tolerance, prove);
    ExactModel model = problem.model();
    Answer answer = AnswerFile.read(solution, model.model);
    Optional<Unsettled> doubt =
        problem
            .convexity(model, ProofPolicy.ALWAYS, new Deadline(criteria.settings().timeLimit()))
            .flatMap(ConvexityVerdict::inPlaceOfProof);
    Judgement judgement;
    try (ProgressMeter progress = ProgressMeter.of("certify", 1)) {
      judgement =
          doubt.isPresent()
              ? Judgement.inDoubles(model, answer, criteria, doubt.get())
              : Judgement.of(model, answer, criteria);
      progress.step("done");
    }
    if (judgement.refusal().isPresent()) {
      throw new IOException(solution + ": " + judgement.refusal().get());
    }
    JudgementOutput output = new JudgementOutput(judgement);
    spec.commandLine().getOut().println(json ? Json.write(output.json()) : output.text());
    return judgement.isAccepted() ? Main.OK : Main.FINDING;
  }
}
