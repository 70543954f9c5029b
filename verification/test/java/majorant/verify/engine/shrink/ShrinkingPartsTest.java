package majorant.verify.engine.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The chunk loop and the ladder, which every shrinker stands on. */
class ShrinkingPartsTest {

  @Test
  void deletingChunksLeavesOnlyWhatTheFailureNeeds() {
    List<Integer> left = new ArrayList<>(IntStream.range(0, 1000).boxed().toList());
    int[] tries = {0};
    for (int length : Chunk.lengths(left.size()).toArray()) {
      Chunk.sweep(
          left::size,
          length,
          chunk -> {
            tries[0]++;
            boolean fails = chunk.removedFrom(left).containsAll(List.of(0, 377, 999));
            if (fails) {
              left.subList(chunk.from(), chunk.to()).clear();
            }
            return fails;
          });
    }
    assertThat(left).containsExactly(0, 377, 999);
    assertThat(tries[0]).isLessThan(70);
  }

  @Test
  void chunksCoverEachPlaceOnce() {
    assertThat(Chunk.cut(5, 2)).containsExactly(new Chunk(0, 2), new Chunk(2, 4), new Chunk(4, 5));
    assertThat(Chunk.lengths(5)).containsExactly(5, 3, 2, 1);
    assertThat(Chunk.lengths(0)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1038.3999999999999, 1000, 1e400, 1e3",
    "-7.25e-31, -1, -1e-40, -1",
    "8.76e250, 1e17, 1e400, 1e17",
    "0.99999999999999999999999999991234, 0.9, 0.99999999999999999999999999999, 0.9",
    "1.00000000000000000000000000012345678, 1.0000000000000000000000000001, 1.001, 1.0000000000000000000000000001",
    "9, 6, 9, 6"
  })
  void theLadderLeadsToAShortNumberThatStillFails(
      BigDecimal start, BigDecimal low, BigDecimal high, BigDecimal end) {
    BigDecimal at = start;
    for (Optional<BigDecimal> next = Optional.of(start); next.isPresent(); ) {
      at = next.get();
      next =
          SimplerNumbers.of(at)
              .filter(v -> v.compareTo(low) >= 0 && v.compareTo(high) <= 0)
              .findFirst();
    }
    assertThat(at).isEqualByComparingTo(end);
  }

  @Test
  void noDoubleBecomesInfiniteOrLonger() {
    for (double value :
        new double[] {Double.MAX_VALUE, Double.MIN_VALUE, Double.parseDouble("-2e23"), 0.1 + 0.2}) {
      assertThat(SimplerNumbers.of(value))
          .isNotEmpty()
          .allMatch(v -> SimplerNumbers.complexity(v) < SimplerNumbers.complexity(value));
    }
    assertThat(SimplerNumbers.of(0.0)).isEmpty();
  }

  @Test
  void aVectorChangesItsUnitsAsAWhole() {
    assertThat(SimplerNumbers.of(new double[] {7, 3e40, -3e40}, 1))
        .contains(new double[] {7, 3, -3});
  }
}
