package majorant.verify.method.claim.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How one property ended.
 *
 * @param tries the inputs that were judged, not counting those of shrinking
 * @param needed how many it takes to show that the property is true; 0 if it is meant to be refuted
 * @param reached for each kind of input that the property asks for, how many there were
 * @param counterexample the shrunk counterexample, as it was confirmed in twice the precision
 */
public record Evidence(
    Tests.Form form,
    int tries,
    int needed,
    Map<String, Integer> reached,
    Optional<Refutation> counterexample) {

  /** Returns why the absence of a counterexample shows nothing, if it does not. */
  Optional<String> weakness() {
    if (counterexample.isPresent() || needed == 0) {
      return Optional.empty();
    }
    if (tries < needed) {
      return Optional.of("only " + tries + " inputs were judged");
    }
    List<String> missed =
        reached.keySet().stream().filter(kind -> reached.getOrDefault(kind, 0) == 0).toList();
    return missed.isEmpty() ? Optional.empty() : Optional.of("no input reached " + missed);
  }
}
