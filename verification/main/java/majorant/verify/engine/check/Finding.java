package majorant.verify.engine.check;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Counterexample;

/**
 * The case on which a check failed, and its report.
 *
 * @param mildness for a failure on the hard tier, how far from the ordinary it is
 */
public record Finding(Case input, Counterexample example, Optional<Onset> mildness) {
  public Tier tier() {
    return input.circumstances().tier();
  }

  CheckVerdict verdict() {
    return tier() == Tier.HARD ? CheckVerdict.FRAGILE : CheckVerdict.FAILED;
  }

  ObjectNode json() {
    ObjectNode json = example.json().put("why", example.why());
    example.cause().ifPresent(cause -> json.put("cause", cause.toString()));
    mildness.ifPresent(mild -> json.put("decades", mild.decades()));
    example.notes().forEach((label, text) -> json.withObjectProperty("notes").put(label, text));
    return example.isFalseOptimal() ? json.put("falseOptimal", true) : json;
  }
}
