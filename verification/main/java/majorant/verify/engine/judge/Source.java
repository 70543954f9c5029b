package majorant.verify.engine.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;
import net.jqwik.api.Shrinkable;

/** A stream of cases. Checks that share a stream share its requests and their replies. */
public interface Source<C extends Case> {
  Operation operation();

  /** Returns what an implementation must offer to be asked these cases, if it does not. */
  default Optional<String> lack(Hello hello) {
    return hello.operations().contains(operation())
        ? Optional.empty()
        : Optional.of("not offered: add " + operation() + " to the operations");
  }

  /** Returns the draws that {@code --tries} counts; nothing if all cases are pinned. */
  Optional<Draws<?, C>> draws(Hello hello, Tier tier);

  /** Returns the draws of special kinds. */
  default List<Draws<?, C>> specialDraws(Hello hello, Tier tier) {
    return List.of();
  }

  /**
   * Returns how many of the special draws are milder than a tier's own, and so come before them.
   */
  default int leadingSpecialDraws(Hello hello, Tier tier) {
    return tier == Tier.HARD ? specialDraws(hello, tier).size() : 0;
  }

  /** Returns the fixed cases of this tier that {@code hello} offers. */
  default List<C> pinned(Hello hello, Tier tier) {
    return List.of();
  }

  /** Returns a pinned case with its simpler versions. */
  default Shrinkable<Case> shrinkable(C pinned) {
    return Shrinkable.unshrinkable(pinned);
  }

  /**
   * Returns the case of a request, to judge it again.
   *
   * @param planted what {@link Case#planted} returned for it
   * @throws IllegalArgumentException if the request is not of this stream's kind
   */
  C restore(Request request, JsonNode planted, Hello hello, Tier tier);

  /** Returns how many requests may go to shrinking one failure. */
  default int shrinkingTries() {
    return 600;
  }

  /** Returns how many crashes that may cost; each needs a fresh process. */
  default int shrinkingRestarts() {
    return 8;
  }
}
