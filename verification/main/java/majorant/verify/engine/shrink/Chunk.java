package majorant.verify.engine.shrink;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The places from {@code from} up to, but without, {@code to}: a run to delete or change at once.
 */
public record Chunk(int from, int to) {

  /** Returns the lengths to try: all of the places, half of them, and so on down to one. */
  public static IntStream lengths(int places) {
    return IntStream.iterate(
        places, length -> length > 0, length -> length == 1 ? 0 : (length + 1) / 2);
  }

  /** Cuts the places into chunks of one length; the last may be shorter. */
  public static Stream<Chunk> cut(int places, int length) {
    return IntStream.iterate(0, from -> from < places, from -> from + length)
        .mapToObj(from -> new Chunk(from, Math.min(places, from + length)));
  }

  /**
   * Offers each chunk of one length, and returns whether any was deleted. After a deletion the next
   * places have moved up, so the same position is offered again.
   *
   * @param places how many there are now; 0 to stop, as when a budget is spent
   * @param deletes deletes a chunk if the failure stays without it, and says whether it did
   */
  public static boolean sweep(IntSupplier places, int length, Predicate<Chunk> deletes) {
    boolean deleted = false;
    int from = 0;
    for (int end = places.getAsInt(); from < end; end = places.getAsInt()) {
      if (deletes.test(new Chunk(from, Math.min(end, from + length)))) {
        deleted = true;
      } else {
        from += length;
      }
    }
    return deleted;
  }

  /** Returns a list without this chunk. */
  public <T> List<T> removedFrom(List<T> items) {
    return Stream.concat(items.stream().limit(from), items.stream().skip(to)).toList();
  }
}
