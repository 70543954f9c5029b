package majorant.verify.engine.judge;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import majorant.verify.contract.Tier;
import majorant.verify.engine.protocol.Hello;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;

/**
 * A numbered row of cases for one seed and tier. A case depends on its index alone, so any thread
 * may work it out, and the same seed gives the same ones in any run.
 */
public final class Cases {
  /** Enough for every stream of one seed, on both tiers, for two kinds of implementation. */
  private static final int REMEMBERED_STREAMS = 200;

  /** Held softly: a case can be worked out again, so memory that is short is given back. */
  private static final Map<List<Object>, SoftReference<Slot[]>> STREAMS =
      new LinkedHashMap<>(16, 0.75f, true);

  private static final class Slot {
    int index;
    @Nullable Shrinkable<Case> drawn;
  }

  private final int length;
  private final int window;
  private final IntFunction<Shrinkable<Case>> cases;

  private final boolean counted;

  private Cases(int length, int window, IntFunction<Shrinkable<Case>> cases, boolean counted) {
    this.counted = counted;
    this.length = length;
    this.window = window;
    this.cases = cases;
  }

  /**
   * Returns the rows of a source on one tier, in the order in which they are asked.
   *
   * @param tries how many main draws, with the special ones in proportion; 0 for the default
   */
  public static List<Cases> of(Source<?> source, Hello hello, long seed, Tier tier, int tries) {
    Optional<? extends Draws<?, ?>> main = source.draws(hello, tier);
    int usual = main.map(draws -> draws.tries()).orElse(1);
    long asked = tries > 0 ? tries : usual;
    List<Cases> rows = new ArrayList<>();
    rows.add(pinned(source, hello, tier));
    main.ifPresent(draws -> rows.add(drawn(draws, seed, tier, (int) asked).counted()));
    rows.addAll(
        source.leadsWithSpecialDraws(tier) ? 0 : rows.size(),
        source.specialDraws(hello, tier).stream()
            .map(special -> drawn(special, seed, tier, (int) (special.tries() * asked / usual)))
            .toList());
    return rows.stream().filter(row -> row.length > 0).toList();
  }

  private static <C extends Case> Cases pinned(Source<C> source, Hello hello, Tier tier) {
    List<C> cases = source.pinned(hello, tier);
    return new Cases(cases.size(), cases.size(), i -> source.shrinkable(cases.get(i)), false);
  }

  /** Returns the first {@code length} draws. */
  public static Cases drawn(Draws<?, ?> draws, long seed, Tier tier, int length) {
    List<Object> key = List.of(draws.name(), draws.generator(), seed, tier);
    return new Cases(
        length,
        draws.tries(),
        index -> {
          Slot slot = slots(key, draws.tries())[index % draws.tries()];
          synchronized (slot) {
            if (slot.drawn == null || slot.index != index) {
              slot.drawn = draws.draw(seed, tier, index);
              slot.index = index;
            }
            return slot.drawn;
          }
        },
        false);
  }

  private static synchronized Slot[] slots(List<Object> key, int count) {
    SoftReference<Slot[]> kept = STREAMS.get(key);
    Slot[] slots = kept == null ? null : kept.get();
    if (slots == null) {
      slots = Stream.generate(Slot::new).limit(count).toArray(Slot[]::new);
      STREAMS.put(key, new SoftReference<>(slots));
      if (STREAMS.size() > REMEMBERED_STREAMS) {
        STREAMS.remove(STREAMS.keySet().iterator().next());
      }
    }
    return slots;
  }

  private Cases counted() {
    return new Cases(length, window, cases, true);
  }

  /** Returns whether these are the draws that {@code --tries} counts. */
  public boolean isCounted() {
    return counted;
  }

  public int length() {
    return length;
  }

  /** Returns how many cases in a row are remembered, and so shared between checks. */
  public int window() {
    return window;
  }

  /** Returns the case of try number {@code index}, with its simpler versions. */
  public Shrinkable<Case> get(int index) {
    return cases.apply(index);
  }

  /** Works out the first window from its last case down, until interrupted. */
  public void prepare() {
    for (int i = Math.min(length, window) - 1;
        i >= 0 && !Thread.currentThread().isInterrupted();
        i--) {
      get(i);
    }
  }
}
