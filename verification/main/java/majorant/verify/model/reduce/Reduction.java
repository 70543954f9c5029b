package majorant.verify.model.reduce;

import java.time.Duration;
import java.util.Optional;
import majorant.exact.ExactModel;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.PosedModel;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.engine.run.Suite;
import majorant.verify.model.judge.ModelCase;
import majorant.verify.proof.kernel.Deadline;

/**
 * What became of a user's model.
 *
 * @param start its case, without the objective's constant
 * @param reply the solver's answer to it
 * @param smallest the smallest model on which the solver errs in the same way; empty if it is right
 * @param minimal whether no single move keeps the failure; if not, the time ran out, or an error of
 *     our own came between
 * @param repeats whether a fresh process was seen to fail on the smallest model too
 * @param requests how often the solver was run
 */
public record Reduction(
    ModelCase start,
    Reply reply,
    Optional<FailingModel> smallest,
    boolean minimal,
    boolean repeats,
    int requests,
    double seconds,
    OwnErrors errors) {
  /** Hears of each model that fails and is simpler than the last, the user's own first. */
  @FunctionalInterface
  public interface ReductionListener {
    void reached(FailingModel failure, String move);
  }

  /**
   * Asks a solver about a model and, if it errs, shrinks the model.
   *
   * @param from the start for a solver that offers formulas; if empty, one is chosen
   * @throws IllegalArgumentException if the model cannot be sent, or its verdict cannot be proved
   */
  public static Reduction of(
      ExactModel given,
      Implementation solver,
      Suite suite,
      Duration limit,
      OwnErrors errors,
      ReductionListener listener,
      double... from) {
    long begun = System.nanoTime();
    Deadline deadline = new Deadline(limit);
    FailureJudge judge = new FailureJudge(solver, suite);
    ModelCase start = judge.pose(new PosedModel(ModelData.plain(given), from));
    Reply reply = judge.ask(start.request());
    Optional<FailingModel> smallest = judge.judge(start, reply);
    boolean minimal = false;
    boolean repeats = false;
    if (smallest.isPresent()) {
      listener.reached(smallest.get(), "fails " + smallest.get().failed().check().id());
      BatchSearch search = new BatchSearch(smallest.get(), judge, deadline, listener);
      minimal = errors.guard("shrinking the model", search::run).orElse(false);
      smallest = Optional.of(search.best());
      // A hang has cost a fresh process already, and is too slow to wait for again.
      repeats =
          reply.timedOut()
              || errors
                  .guard("repeating the failure", () -> judge.repeats(search.best()))
                  .orElse(false);
    }
    double seconds = (System.nanoTime() - begun) / 1e9;
    return new Reduction(
        start, reply, smallest, minimal, repeats, judge.requests(), seconds, errors);
  }
}
