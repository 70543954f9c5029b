package majorant.verify.engine.shrink;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import net.jqwik.api.Shrinkable;

/** Takes the first simpler input that still fails, again and again. */
public final class GreedyShrinking {
  private GreedyShrinking() {}

  /**
   * Returns the simplest input that was reached.
   *
   * @param goesOn is asked before each try; it ends the shrinking once a budget is spent
   */
  public static <T> Shrinkable<T> from(
      Shrinkable<T> failing, Predicate<T> fails, BooleanSupplier goesOn) {
    Shrinkable<T> best = failing;
    while (true) {
      Optional<Shrinkable<T>> next =
          best.shrink()
              .takeWhile(simpler -> goesOn.getAsBoolean())
              .filter(simpler -> fails.test(simpler.value()))
              .findFirst();
      if (next.isEmpty()) {
        return best;
      }
      best = next.get();
    }
  }
}
