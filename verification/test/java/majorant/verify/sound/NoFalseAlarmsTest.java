package majorant.verify.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import majorant.step.Rule;
import majorant.verify.Runs;
import majorant.verify.builtin.Printed;
import majorant.verify.builtin.Reference;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.run.Outcome;
import majorant.verify.run.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sound implementations that differ in their arithmetic are never accused. */
class NoFalseAlarmsTest {
  private static final Tier[] ORDINARY = {Tier.ORDINARY};

  record Sound(String name, Implementation implementation, Tier[] tiers) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Sound> sound(long seed) {
    List<Sound> sound = new ArrayList<>();
    sound.add(new Sound("the oracle, rounded", new RoundedOracle(seed, Runs.TRIES), Tier.values()));
    sound.add(
        new Sound(
            "the printed formulas with scalar r",
            new Printed() {
              @Override
              public boolean vectorBarrier() {
                return false;
              }
            },
            ORDINARY));
    for (Textbook.Algebra algebra : Textbook.Algebra.values()) {
      sound.add(new Sound("Armijo with " + algebra, new Textbook(algebra), ORDINARY));
    }
    for (Rule rule : Rule.values()) {
      sound.add(
          new Sound(
              "the reference with " + rule,
              new Reference(rule) {
                @Override
                public Set<Operation> operations() {
                  return rule == Rule.SHARP
                      ? super.operations()
                      : Set.of(Operation.STEP, Operation.CENTER, Operation.SOLVE);
                }
              },
              Tier.values()));
    }
    return sound;
  }

  static Stream<Arguments> oneSeed() {
    return sound(Runs.SEED).stream().map(sound -> Arguments.of(sound, Runs.SEED));
  }

  static Stream<Arguments> sweep() {
    return LongStream.rangeClosed(1, 20)
        .boxed()
        .flatMap(seed -> sound(seed).stream().map(sound -> Arguments.of(sound, seed)));
  }

  @ParameterizedTest
  @MethodSource("oneSeed")
  void passes(Sound sound, long seed) {
    List<Outcome> outcomes = Runs.of(sound.implementation(), seed, Runs.TRIES, sound.tiers());
    assertThat(Runs.findings(outcomes)).as("%s on seed %s", sound, seed).isEmpty();
    assertThat(outcomes)
        .filteredOn(outcome -> outcome.verdict() != Verdict.PASSED)
        .allMatch(outcome -> outcome.id().equals("step.closed-form"));
  }

  @Tag("sweep")
  @ParameterizedTest
  @MethodSource("sweep")
  void passesOnTwentySeeds(Sound sound, long seed) {
    passes(sound, seed);
  }
}
