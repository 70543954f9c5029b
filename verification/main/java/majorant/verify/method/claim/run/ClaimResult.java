package majorant.verify.method.claim.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import majorant.io.internal.json.Json;
import majorant.verify.method.claim.run.Tests.Form;

/** The verdict on one claim, as its evidence gives it. */
public record ClaimResult(Claim claim, List<Evidence> evidence, List<String> disagreements) {

  public ClaimVerdict verdict() {
    if (counterexample().isEmpty()) {
      return isShown(Form.PRINTED) ? ClaimVerdict.HOLDS : ClaimVerdict.UNDECIDED;
    }
    if (of(Form.CONDITIONED).findAny().isEmpty()
        || counterexamples(Form.CONDITIONED).findAny().isPresent()) {
      return ClaimVerdict.REFUTED;
    }
    return isShown(Form.CONDITIONED) ? ClaimVerdict.CONDITIONAL : ClaimVerdict.UNDECIDED;
  }

  private boolean isShown(Form form) {
    return of(form).findAny().isPresent()
        && of(form).allMatch(e -> e.tries() > 0 && e.weakness().isEmpty());
  }

  /** Returns the search's counterexample; or a pinned one, if the search was too short for any. */
  public Optional<Refutation> counterexample() {
    return Stream.concat(counterexamples(Form.PRINTED), counterexamples(Form.PINNED)).findFirst();
  }

  /** Returns the inputs that were judged, as printed and under the condition. */
  public int tries() {
    return Stream.concat(of(Form.PRINTED), of(Form.CONDITIONED)).mapToInt(Evidence::tries).sum();
  }

  /** Returns how the tests disagree with the record or fall short; nothing, if all is well. */
  public List<String> complaints() {
    List<String> all = new ArrayList<>(disagreements);
    evidence.forEach(e -> e.weakness().ifPresent(all::add));
    if (verdict() != claim.recorded() && (verdict() != ClaimVerdict.UNDECIDED || all.isEmpty())) {
      all.add(0, "the recorded verdict is " + claim.recorded());
    }
    return all;
  }

  /** Returns what the verdict rests on: a theorem, a counterexample, or only so many inputs. */
  public String basis() {
    if (verdict() == ClaimVerdict.REFUTED) {
      return "counterexample";
    }
    String inputs = tries() + (tries() == 1 ? " input" : " inputs");
    return claim.theorem().isPresent() ? "theorem, " + inputs : inputs + " only";
  }

  /** Returns whether there is more to tell than the verdict. */
  public boolean isNotable() {
    return counterexample().isPresent() || !complaints().isEmpty();
  }

  public ObjectNode json() {
    ObjectNode node = Json.object().put("id", claim.id()).put("verdict", verdict().toString());
    node.put("recorded", claim.recorded().toString()).put("tries", tries());
    node.put("section", claim.section()).put("statement", claim.statement());
    if (!claim.remedy().isEmpty()) {
      node.put("remedy", claim.remedy());
    }
    claim.theorem().ifPresent(name -> node.put("theorem", name));
    counterexample().ifPresent(found -> node.set("counterexample", found.json()));
    ArrayNode pinned = Json.array();
    counterexamples(Form.PINNED).forEach(found -> pinned.add(found.json()));
    if (!pinned.isEmpty()) {
      node.set("pinned", pinned);
    }
    ObjectNode reached = node.putObject("reached");
    evidence.stream()
        .filter(e -> e.counterexample().isEmpty())
        .forEach(e -> e.reached().forEach(reached::put));
    if (!complaints().isEmpty()) {
      complaints().forEach(node.putArray("complaints")::add);
    }
    return node;
  }

  private Stream<Evidence> of(Form form) {
    return evidence.stream().filter(e -> e.form() == form);
  }

  private Stream<Refutation> counterexamples(Form form) {
    return of(form).flatMap(e -> e.counterexample().stream());
  }
}
