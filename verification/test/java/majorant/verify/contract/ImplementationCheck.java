package majorant.verify.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import majorant.internal.Build;
import majorant.verify.Runs;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.protocol.OutsideProcess;
import majorant.verify.engine.run.Plan;
import majorant.verify.suite.Checks;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What {@code mvn verify -Dimpl=CMD} runs in place of the project's own tests: each check of that
 * implementation, as a test under the check's id.
 */
class ImplementationCheck {
  @TestFactory
  Stream<DynamicTest> check() throws IOException {
    String command = System.getProperty("impl", "");
    assertThat(command).as("-Dimpl must be a command that speaks the protocol").isNotBlank();
    Plan plan =
        new Plan(Plan.tiers(System.getProperty("tier", "all")), Build.SEED, Build.TRIES, known());
    Duration timeout =
        Duration.ofMillis(
            Math.round(1000 * Double.parseDouble(System.getProperty("timeout", "10"))));
    try (OutsideProcess implementation = OutsideProcess.start(command, timeout)) {
      return Runs.asTests(implementation, plan);
    }
  }

  private static KnownFailures known() throws IOException {
    String file = System.getProperty("knownFailures");
    return file == null
        ? KnownFailures.NONE
        : KnownFailures.read(Path.of(file), Checks.ALL.checks());
  }
}
