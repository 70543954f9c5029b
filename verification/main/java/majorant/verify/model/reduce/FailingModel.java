package majorant.verify.model.reduce;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import majorant.model.Model;
import majorant.verify.engine.check.FailedCheck;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.model.judge.ModelCase;

/** A model on which a solver errs, with its reply and the check that this fails. */
public record FailingModel(ModelCase input, Reply reply, FailedCheck failed) {
  public Model model() {
    return input.model();
  }

  /** Returns this as {@code check} reports a failure. */
  public Counterexample counterexample(OwnErrors errors) {
    return new Counterexample(
        List.of(),
        input.request(),
        reply,
        input.expected(),
        failed.why(),
        Optional.empty(),
        errors.guard("explaining the failure", () -> input.explain(reply)).orElse(Map.of()));
  }
}
