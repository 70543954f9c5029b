package majorant.verify.faultless;

import java.util.List;
import majorant.internal.Build;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sound implementations that differ in their arithmetic are never accused. */
class NoFalseAlarmsTest {
  static List<Sound> sound() {
    return Sound.all(Build.SEED);
  }

  @ParameterizedTest
  @MethodSource("sound")
  void passes(Sound sound) {
    sound.assertPasses(Build.SEED);
  }
}
