package majorant.verify.engine.judge;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.verify.contract.Tier;
import majorant.verify.engine.protocol.Hello;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;

/**
 * Draws rows of cases, and keeps them, since the oracle is most of a run's work. Whoever makes many
 * runs on one seed hands each of them the same cache. Any thread may use it.
 */
public final class CaseCache {
  /** Enough for every row of one seed, on both tiers, for two kinds of implementation. */
  private static final int KEPT_ROWS = 200;

  /** Held softly: a case can be worked out again, so memory that is short is given back. */
  private final Map<List<Object>, SoftReference<Slot[]>> rows =
      new LinkedHashMap<>(16, 0.75f, true);

  private static final class Slot {
    int index;
    @Nullable Shrinkable<Case> drawn;
  }

  /**
   * Returns the rows of a source on one tier, in the order in which they are asked.
   *
   * @param tries how many main draws, with the special ones in proportion; 0 for the default
   */
  public List<Cases> rows(Source<?> source, Hello hello, long seed, Tier tier, int tries) {
    Optional<? extends Draws<?, ?>> main = source.draws(hello, tier);
    int usual = main.map(draws -> draws.tries()).orElse(1);
    long asked = tries > 0 ? tries : usual;
    List<Cases> all = new ArrayList<>();
    all.add(pinned(source, hello, tier));
    main.ifPresent(draws -> all.add(row(draws, seed, tier, (int) asked, true)));
    List<Cases> specials =
        source.specialDraws(hello, tier).stream()
            .map(
                special -> row(special, seed, tier, (int) (special.tries() * asked / usual), false))
            .toList();
    int leading = source.leadingSpecialDraws(hello, tier);
    all.addAll(0, specials.subList(0, leading));
    all.addAll(specials.subList(leading, specials.size()));
    return all.stream().filter(row -> row.length() > 0).toList();
  }

  /** Returns the first draws: {@code most}, or else as many as are drawn by default. */
  public Stream<Case> first(int most, Draws<?, ?> draws, long seed, Tier tier) {
    Cases row = row(draws, seed, tier, Math.min(most, draws.tries()), false);
    return IntStream.range(0, row.length()).mapToObj(i -> row.get(i).value());
  }

  private static <C extends Case> Cases pinned(Source<C> source, Hello hello, Tier tier) {
    List<C> cases = source.pinned(hello, tier);
    return new Cases(cases.size(), 0, false, i -> source.shrinkable(cases.get(i)));
  }

  private Cases row(Draws<?, ?> draws, long seed, Tier tier, int length, boolean counted) {
    List<Object> key = List.of(draws.name(), draws.generator(), seed, tier);
    return new Cases(
        length,
        draws.tries(),
        counted,
        index -> {
          Slot slot = slots(key, draws.tries())[index % draws.tries()];
          synchronized (slot) {
            if (slot.drawn == null || slot.index != index) {
              slot.drawn = draws.draw(seed, tier, index);
              slot.index = index;
            }
            return slot.drawn;
          }
        });
  }

  private synchronized Slot[] slots(List<Object> key, int count) {
    SoftReference<Slot[]> kept = rows.get(key);
    Slot[] slots = kept == null ? null : kept.get();
    if (slots == null) {
      slots = Stream.generate(Slot::new).limit(count).toArray(Slot[]::new);
      rows.put(key, new SoftReference<>(slots));
      if (rows.size() > KEPT_ROWS) {
        rows.remove(rows.keySet().iterator().next());
      }
    }
    return slots;
  }
}
