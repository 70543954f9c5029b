package majorant.verify.engine.judge;

import java.util.function.IntFunction;
import net.jqwik.api.Shrinkable;

/**
 * A numbered row of cases for one seed and tier. A case depends on its index alone, so any thread
 * may work it out, and the same seed gives the same ones in any run.
 *
 * @param kept how many cases in a row the cache keeps
 * @param counted whether these are the draws that {@code --tries} counts
 */
public record Cases(int length, int kept, boolean counted, IntFunction<Shrinkable<Case>> cases) {

  /** Returns the case of try number {@code index}, with its simpler versions. */
  public Shrinkable<Case> get(int index) {
    return cases.apply(index);
  }

  /** Works out as many of the first cases as are kept, from the last down, until interrupted. */
  public void prepare() {
    Thread own = Thread.currentThread();
    for (int i = Math.min(length, kept) - 1; i >= 0 && !own.isInterrupted(); i--) {
      get(i);
    }
  }
}
