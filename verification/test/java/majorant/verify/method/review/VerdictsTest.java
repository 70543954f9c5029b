package majorant.verify.method.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import majorant.internal.Build;
import majorant.verify.method.review.Sheets.Labelled;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The search finds subtle errors, and accuses nothing that is true. */
class VerdictsTest {
  private static final int SEEDS = 20;

  /** A search ends at its first counterexample, so these are cheap, but for a few. */
  static Stream<Labelled> refuted() {
    return Sheets.subtle()
        .filter(line -> line.verdict().equals("refuted"))
        .filter(
            line -> !line.goal().id().matches(".*-(long-sum|sphere|power|near|deep|thin|chain)"));
  }

  static Stream<Labelled> sound() {
    return Sheets.subtle()
        .filter(Labelled::isSound)
        .filter(line -> !line.goal().id().matches(".*-(near|chain|ball|thin|sphere|skew)"));
  }

  static Stream<Labelled> all() {
    return Stream.concat(Sheets.subtle(), Sheets.ofTrueSheets());
  }

  static Stream<Labelled> allSound() {
    return all().filter(Labelled::isSound);
  }

  @ParameterizedTest
  @MethodSource("refuted")
  void aSubtleErrorIsRefuted(Labelled line) {
    assertThat(line.found(Build.SEED, Review.TRIES)).isEqualTo("refuted");
  }

  @ParameterizedTest
  @MethodSource("sound")
  void whatIsTrueIsNotAccused(Labelled line) {
    assertThat(line.found(Build.SEED, 30)).isEqualTo(line.verdict());
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("all")
  void eachLineGetsItsVerdict(Labelled line) {
    assertThat(line.found(Build.SEED, Review.TRIES)).isEqualTo(line.verdict());
  }

  /** On this seed the first input that meets the chain of assumptions is long in coming. */
  @Tag("slow")
  @Test
  void aLongWaitForTheFirstInputDoesNotUseUpTheTries() {
    assertThat(Sheets.subtle().filter(line -> line.goal().id().equals("holds-chain")))
        .singleElement()
        .satisfies(line -> assertThat(line.found(4, Review.TRIES)).isEqualTo("holds"));
  }

  @Tag("sweep")
  @ParameterizedTest
  @MethodSource("allSound")
  void whatIsTrueIsNotAccusedOnAnySeed(Labelled line) {
    assertThat(LongStream.rangeClosed(1, SEEDS))
        .filteredOn(seed -> !line.found(seed, Build.tries(2000)).equals(line.verdict()))
        .isEmpty();
  }
}
