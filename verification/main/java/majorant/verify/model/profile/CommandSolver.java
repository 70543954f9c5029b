package majorant.verify.model.profile;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import majorant.exact.ExactModel;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Operation;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.model.answer.Answer;
import majorant.verify.model.answer.AnswerFile;
import majorant.verify.model.answer.AnswerStatus;
import majorant.verify.model.answer.PrintedVector;
import majorant.verify.model.profile.SolverRunner.SolverOutput;

/**
 * A solver that reads a file and prints its own kind of answer, as an implementation of {@code
 * optimize}. Readers disagree on the sense, so it is sent minimisations. A crash or a time-out
 * becomes an error reply, as on the pipe.
 */
public final class CommandSolver implements Implementation, Responder, AutoCloseable {
  /** A shell's status for a command that it could not run; above these, a signal killed it. */
  private static final Set<Integer> NOT_RUN = Set.of(126, 127);

  private static final int SIGNALLED = 128;
  private static final int SIGNALS = 64;

  /** C prints six digits by default. To print fewer is a fault, unless the limits say so. */
  private static final int FEWEST_DIGITS = 6;

  /** From this many digits on, print loses nothing that a check could see. */
  private static final int AMPLE_DIGITS = 12;

  private final SolverRunner runner;
  private final Duration timeout;
  private SolverProfile profile;

  private CommandSolver(SolverProfile profile, Duration timeout) throws IOException {
    this.runner = new SolverRunner(profile);
    this.timeout = timeout;
    this.profile = profile;
  }

  /**
   * Tries the command on one model, in the place of {@code hello}. A hang or a signal there is left
   * for the checks to report.
   *
   * @param timeout the time allowed for each model
   * @throws IOException if it cannot be run, or leaves nothing that can be read as an answer
   */
  public static CommandSolver start(SolverProfile profile, Duration timeout) throws IOException {
    CommandSolver solver = new CommandSolver(profile, timeout);
    try {
      solver.greet();
      return solver;
    } catch (TimeoutException hang) {
      // The first check will meet it too, and report it.
      return solver;
    } catch (IOException e) {
      String output = solver.runner.transcript().toString();
      solver.close();
      String last = output.isEmpty() ? "" : "\nIts last output:\n" + output;
      String silent = "'" + profile.command() + "' did not answer a first model of one variable: ";
      throw new IOException(silent + e.getMessage() + last, e);
    }
  }

  /** The optimum of this model is 1/3, so the answer shows how many digits the solver prints. */
  private void greet() throws IOException, TimeoutException {
    ModelDraft draft = new ModelDraft();
    DraftColumn x = draft.addColumn();
    x.lower = 0;
    x.cost = 1;
    if (profile.limits().strictlyConvex() || !profile.objectives().contains("linear")) {
      x.terms.put(x, 1.0);
    }
    DraftRow row = draft.addRow();
    row.terms.put(x, 0.75);
    row.lower = 0.25;
    Model model = draft.model();
    SolverOutput output = runner.run(ExactModel.of(model), timeout);
    if (NOT_RUN.contains(output.status())) {
      throw new IOException("the shell could not run it; is it installed?");
    }
    if (wasKilled(output)) {
      return;
    }
    int digits =
        read(output, model).x().map(third -> third.values().numerators()[0].precision()).orElse(0);
    if (profile.limits().digits().isEmpty() && digits >= FEWEST_DIGITS && digits < AMPLE_DIGITS) {
      profile = profile.with(profile.limits().withDigits(digits));
    }
  }

  @Override
  public Reply ask(Request request) {
    return askWithin(request, timeout);
  }

  @Override
  public synchronized Reply askWithin(Request request, Duration patience) {
    Duration allowed = Collections.min(List.of(timeout, patience));
    Model model = request.model();
    ModelDraft least = ModelDraft.of(model).numbered();
    least.maximises = false;
    Model sent = least.model();
    Reply reply;
    try {
      reply = reply(runner.run(ExactModel.of(sent), allowed), sent, model.maximises());
    } catch (TimeoutException e) {
      reply = Reply.broken(String.valueOf(e.getMessage()), Reply.TIMEOUT);
    } catch (IOException e) {
      reply = Reply.broken(String.valueOf(e.getMessage()), Reply.CRASH);
    }
    return reply.has("error") ? runner.transcript().moveInto(reply) : reply;
  }

  private static boolean wasKilled(SolverOutput output) {
    return output.status() > SIGNALLED && output.status() <= SIGNALLED + SIGNALS;
  }

  /** Solvers use their exit status for the verdict, so by itself it means no crash. */
  private Reply reply(SolverOutput output, Model sent, boolean negated) {
    String ended = "the process ended with status " + output.status();
    if (wasKilled(output)) {
      return Reply.broken(ended, Reply.CRASH);
    }
    try {
      return Reply.of(solution(read(output, sent), sent.columns().size(), negated));
    } catch (IOException e) {
      return output.status() == 0
          ? Reply.error(String.valueOf(e.getMessage()))
          : Reply.broken(ended + " and left no answer", Reply.CRASH);
    }
  }

  /** A solution file may lack the verdict, or be missing, where the solver's log has it. */
  private Answer read(SolverOutput output, Model model) throws IOException {
    if (output.solution().isBlank()) {
      return readOutput(output.out(), model);
    }
    Answer filed;
    try {
      filed = AnswerFile.parse("its solution file", output.solution(), model);
    } catch (IOException e) {
      return ifReadable(output.out(), model)
          .filter(log -> log.status().deniesAnOptimum())
          .orElseThrow(() -> e);
    }
    if (filed.status() != AnswerStatus.GAVE_UP && filed.status() != AnswerStatus.UNSTATED) {
      return filed;
    }
    // Any other word in the log counts only if the two are in one solver's own form.
    return ifReadable(output.out() + "\n" + output.solution(), model)
        .filter(
            both ->
                both.status().deniesAnOptimum()
                    || (both.form().equals(filed.form()) && !both.isPlain()))
        .or(() -> ifReadable(output.out(), model).filter(log -> log.status().deniesAnOptimum()))
        .orElse(filed);
  }

  private static Optional<Answer> ifReadable(String text, Model model) {
    try {
      return Optional.of(AnswerFile.parse("its output", text, model));
    } catch (IOException logOfAnotherKind) {
      return Optional.empty();
    }
  }

  private Answer readOutput(String out, Model model) throws IOException {
    boolean filed = profile.command().contains(SolverProfile.SOLUTION);
    String nothing = filed ? "it wrote no solution file" : "it printed nothing";
    if (out.isBlank()) {
      throw new IOException(nothing);
    }
    try {
      return AnswerFile.parse("its output", out, model);
    } catch (IOException e) {
      throw filed ? new IOException(nothing, e) : e;
    }
  }

  private static ModelSolution solution(Answer answer, int n, boolean negated) {
    return switch (answer.status()) {
      case OPTIMAL, UNSTATED -> {
        ModelSolution optimal =
            ModelSolution.optimal(
                    answer
                        .x()
                        .map(PrintedVector::doubles)
                        .orElseGet(() -> Vectors.of(n, j -> Double.NaN)))
                .withMultipliers(doubles(answer.multipliers()));
        yield answer
            .objective()
            .map(stated -> negated ? stated.value().negate() : stated.value())
            .map(value -> optimal.withObjective(value.doubleValue()))
            .orElse(optimal);
      }
      case INFEASIBLE, UNBOUNDED, INFEASIBLE_OR_UNBOUNDED ->
          ModelSolution.of(answer.status().toString())
              .withFarkas(doubles(answer.farkas()))
              .withRay(doubles(answer.ray()));
      case HAS_A_RAY -> ModelSolution.of(AnswerStatus.INFEASIBLE_OR_UNBOUNDED.toString());
      case GAVE_UP -> ModelSolution.of("gave up: " + answer.statusWords());
    };
  }

  private static double[] doubles(Optional<PrintedVector> vector) {
    return vector.map(PrintedVector::doubles).orElse(new double[0]);
  }

  @Override
  public String name() {
    return profile.name();
  }

  @Override
  public Set<Operation> operations() {
    return Set.of(Operation.OPTIMIZE);
  }

  @Override
  public Set<String> objectives() {
    return profile.objectives();
  }

  @Override
  public Limits limits() {
    return profile.limits();
  }

  @Override
  public synchronized void close() {
    runner.close();
  }
}
