package majorant.verify.model.reduce;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import majorant.internal.ObjectiveKind;
import majorant.model.Model;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.FailedCheck;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.PosedModel;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.engine.run.Suite;
import majorant.verify.model.generate.FairModels;
import majorant.verify.model.generate.ModelGenerator.ModelTask;
import majorant.verify.model.generate.VerdictMargin;
import majorant.verify.model.judge.ModelCase;
import majorant.verify.model.judge.ModelSource;
import majorant.verify.proof.Settlement;
import majorant.verify.proof.kernel.Deadline;

/** Asks a solver about models, and decides with exact proofs whether it errs on them. */
final class FailureJudge {
  /** The gravest first: a wrong status, then a wrong point, and then what comes with them. */
  private static final List<String> ASPECTS =
      List.of(
          "optimal",
          "infeasible",
          "unbounded",
          "feasible",
          "gap",
          "objective",
          "multipliers",
          "certificate");

  private static final double LEAST_GAP = 1e-6;

  /** The user's own model is proved whatever the time limit is, since nothing can start before. */
  private static final Duration FIRST_PROOF = Duration.ofMinutes(10);

  /** A smaller model is not worth a proof that takes much longer than the first one did. */
  private static final int PROOF_PATIENCE = 3;

  private static final Duration LEAST_PROOF = Duration.ofSeconds(5);

  private final List<CheckEntry> checks;
  private final Hello hello;
  private final Responder solver;
  private final FairModels ordinary;
  private FairModels hard;
  private Duration proofLimit = LEAST_PROOF;
  private int requests;

  FailureJudge(Implementation implementation, Suite suite) {
    this.checks =
        ASPECTS.stream().map(aspect -> suite.check(Operation.OPTIMIZE + "." + aspect)).toList();
    this.hello = Hello.of(implementation);
    this.solver = Responder.of(implementation);
    this.ordinary = ModelSource.fair(hello, Tier.ORDINARY);
    this.hard = ModelSource.fair(hello, Tier.HARD);
  }

  int requests() {
    return requests;
  }

  /**
   * Returns the case of the user's own model.
   *
   * @throws IllegalArgumentException if it cannot be sent, or its verdict cannot be proved
   */
  ModelCase pose(PosedModel given) {
    hard = ModelSource.fair(hello, Tier.HARD, given.model());
    Model model = hard.onOffer(given.model());
    if (!hello.operations().contains(Operation.OPTIMIZE)) {
      throw new IllegalArgumentException(
          "'" + hello.name() + "' does not offer the operation optimize");
    }
    if (!hard.takes(model)) {
      throw new IllegalArgumentException(ModelSource.refusal(hello, model));
    }
    long start = System.nanoTime();
    Settlement settlement = ProvedModel.settle(model, FIRST_PROOF);
    proofLimit = LEAST_PROOF.plusNanos(PROOF_PATIENCE * (System.nanoTime() - start));
    Optional<ProvedModel> truth = ProvedModel.of(model, settlement);
    if (truth.isEmpty()) {
      throw new IllegalArgumentException(
          "the model's verdict cannot be proved: " + settlement.reason());
    }
    ModelCase posed = toCase(hard.started(truth.get().from(given.start())));
    if (given.start().length > 0 && !Arrays.equals(given.start(), posed.start())) {
      throw new IllegalArgumentException(
          hello.offers(ObjectiveKind.FORMULA)
              ? "the start must be a point of the model's "
                  + model.columns().size()
                  + " variables, within their bounds, where the objective is finite"
              : "a start is sent only to a solver that offers formulas");
    }
    return posed;
  }

  Reply ask(Request request) {
    requests++;
    return solver.ask(request);
  }

  /** Returns the gravest check that a reply fails. */
  Optional<FailingModel> judge(ModelCase input, Reply reply) {
    return checks.stream()
        .flatMap(check -> FailedCheck.of(check, hello, input, reply).stream())
        .findFirst()
        .map(failed -> new FailingModel(input, reply, failed));
  }

  /** Returns whether a fresh process errs in the same way. */
  boolean repeats(FailingModel failure) {
    solver.restart();
    Reply again = ask(failure.input().request());
    return failure.reply().resembles(again)
        && FailedCheck.of(failure.failed().check(), hello, failure.input(), again).isPresent();
  }

  /**
   * Returns the failure on a simpler model, if the solver errs there in the same way and as
   * clearly. The solver is asked before the proof is sought, since most replies already rule it
   * out.
   */
  Optional<FailingModel> alike(FailingModel best, PosedModel less, Deadline deadline) {
    Model model = hard.onOffer(less.model());
    double[] start = less.start();
    if (!hard.takes(model) || (start.length > 0 && !isAsSmooth(model, start, best.input()))) {
      return Optional.empty();
    }
    Reply first = ask(Request.ofModel(model, best.input().gap(), start));
    if (!best.reply().resembles(first)) {
      return Optional.empty();
    }
    Duration limit = Collections.min(List.of(proofLimit, deadline.left()));
    Optional<ProvedModel> truth = ProvedModel.of(model, ProvedModel.settle(model, limit));
    if (truth.isEmpty() || !keepsTheVerdict(best.input().truth(), truth.get())) {
      return Optional.empty();
    }
    ModelCase input = toCase(truth.get().from(start));
    Reply reply = input.gap() == best.input().gap() ? first : ask(input.request());
    return FailedCheck.of(best.failed().check(), hello, input, reply)
        .map(failed -> new FailingModel(input, reply, failed))
        .filter(found -> best.reply().resembles(found.reply()))
        .filter(found -> found.failed().clarity() >= best.failed().clarity());
  }

  /** The objective must stay finite at the start, and so must its slope if it was. */
  private static boolean isAsSmooth(Model model, double[] start, ModelCase before) {
    return Double.isFinite(ModelData.slope(before.model(), before.start()))
        ? Double.isFinite(ModelData.slope(model, start))
        : Double.isFinite(model.objective().value(start));
  }

  /** A model keeps the margin of the safest tier that it has reached, or else its own. */
  private boolean keepsTheVerdict(ProvedModel before, ProvedModel after) {
    VerdictMargin own = VerdictMargin.of(before);
    VerdictMargin needed =
        own.covers(ordinary.margin()) ? ordinary.margin() : hard.margin().eased(own);
    return after.verdict() == before.verdict()
        && VerdictMargin.of(after).covers(needed)
        && (FairModels.isClearOfTheEdge(after) || !FairModels.isClearOfTheEdge(before))
        && (VerdictMargin.holdsInDoubles(after) || !VerdictMargin.holdsInDoubles(before));
  }

  /** A user's model may be in any units, so it has the hard tier's tolerances. */
  private ModelCase toCase(ProvedModel truth) {
    return new ModelCase(truth, new ModelTask(truth, LEAST_GAP).gap(), Tier.HARD, hard.rules());
  }
}
