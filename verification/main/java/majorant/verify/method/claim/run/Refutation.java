package majorant.verify.method.claim.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import majorant.io.internal.json.Json;
import majorant.verify.engine.real.Real;

/**
 * Inputs at which a relation between two sides fails.
 *
 * @param inputs the inputs, under the protocol's names
 * @param relation the relation, such as {@code theta(t) <= theta1(t)}
 */
public record Refutation(ObjectNode inputs, String relation, Real left, Real right) {

  ObjectNode json() {
    ObjectNode json = inputs.deepCopy().put("relation", relation);
    return json.put("left", left.toDouble()).put("right", right.toDouble());
  }

  /** Returns the failed relation with the values of its sides. */
  public String sides() {
    return "'%s' fails, with the sides %s and %s"
        .formatted(relation, left.toDouble(), right.toDouble());
  }

  @Override
  public String toString() {
    return sides() + " at " + Json.write(inputs);
  }
}
