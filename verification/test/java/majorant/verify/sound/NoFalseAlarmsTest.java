package majorant.verify.sound;

import java.util.List;
import majorant.verify.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sound implementations that differ in their arithmetic are never accused. */
class NoFalseAlarmsTest {
  static List<Sound> sound() {
    return Sound.all(Runs.SEED);
  }

  @ParameterizedTest
  @MethodSource("sound")
  void passes(Sound sound) {
    sound.assertPasses(Runs.SEED);
  }
}
