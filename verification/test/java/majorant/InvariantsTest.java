package majorant;

import java.util.stream.Stream;
import majorant.internal.Build;
import majorant.step.Rule;
import majorant.verify.Runs;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.run.Plan;
import majorant.verify.method.builtin.Reference;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The whole suite on the reference solver. It prints the verdict on each of the six invariants. The
 * tests run in alphabetical order, so in this package it comes first.
 */
class InvariantsTest {
  @TestFactory
  Stream<DynamicTest> passes() {
    Plan plan =
        new Plan(
            Plan.tiers(System.getProperty("tier", "all")),
            Build.SEED,
            Build.TRIES,
            KnownFailures.NONE);
    return Runs.asTests(new Reference(Rule.SHARP), plan);
  }
}
