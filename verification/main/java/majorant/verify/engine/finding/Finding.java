package majorant.verify.engine.finding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Counterexample;

/**
 * The case on which a check failed, and its report.
 *
 * @param onset for a failure on the hard tier, how far from the ordinary it is
 */
public record Finding(Case input, Counterexample example, Optional<Onset> onset) {
  public Tier tier() {
    return input.circumstances().tier();
  }

  CheckVerdict verdict() {
    return tier() == Tier.HARD ? CheckVerdict.FRAGILE : CheckVerdict.FAILED;
  }

  public ObjectNode json() {
    ObjectNode json = example.json().put("why", example.why());
    example.cause().ifPresent(cause -> json.put("cause", cause.toString()));
    onset.ifPresent(start -> json.put("decades", start.decades()));
    example.notes().forEach((label, text) -> json.withObjectProperty("notes").put(label, text));
    return example.isFalseOptimal() ? json.put("falseOptimal", true) : json;
  }
}
