package majorant.verify.model.solve;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import majorant.exact.Fractions;
import majorant.io.internal.json.Json;
import majorant.verify.proof.Infeasibility;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.Settlement;
import majorant.verify.proof.Unboundedness;

/** What {@code solve --witness} adds: the exact fractions that the kernel has checked. */
record WitnessOutput(SolveResult result) {

  /** Returns each vector of the witness, by name. */
  private Map<String, Fractions> vectors() {
    Map<String, Fractions> vectors = new LinkedHashMap<>();
    Settlement found = result.settlement().orElseThrow();
    if (found instanceof Optimum optimum) {
      vectors.put("x", optimum.point());
      vectors.put("multipliers", optimum.exactMultipliers());
      optimum.runaway().ifPresent(d -> vectors.put("direction", d));
    } else if (found instanceof Infeasibility proof) {
      vectors.put("farkas", proof.farkas());
    } else if (found instanceof Unboundedness proof) {
      vectors.put("x", proof.point());
      vectors.put("ray", proof.ray());
    }
    return vectors;
  }

  private Optional<String> value() {
    Optional<Optimum> optimum = result.witnessed(Optimum.class);
    return optimum.flatMap(Optimum::exactValue).map(v -> v.spelled().get(0));
  }

  /** A repaired model has no witness here, since it would not hold of the file. */
  Optional<ObjectNode> json() {
    if (!result.isProved()) {
      return Optional.empty();
    }
    ObjectNode node = Json.object();
    value().ifPresent(value -> node.put("objective", value));
    vectors().forEach((name, vector) -> vector.spelled().forEach(node.putArray(name)::add));
    return Optional.of(node);
  }

  List<String> lines() {
    if (!result.isProved()) {
      return List.of(SolveOutput.line("witness", "%s", "none"));
    }
    List<String> lines = new ArrayList<>(List.of("witness"));
    value().ifPresent(value -> lines.add(SolveOutput.line("  objective", "%s", value)));
    vectors()
        .forEach(
            (name, vector) ->
                lines.add(SolveOutput.line("  " + name, "%s", String.join(" ", vector.spelled()))));
    return lines;
  }
}
