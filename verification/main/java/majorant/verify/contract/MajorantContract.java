package majorant.verify.contract;

import java.util.List;
import java.util.Set;
import majorant.verify.engine.run.Plan;
import majorant.verify.property.CenterProperties;
import majorant.verify.property.DirectionProperties;
import majorant.verify.property.OptimizeProperties;
import majorant.verify.property.RootProperties;
import majorant.verify.property.SeriesProperties;
import majorant.verify.property.SolveProperties;
import majorant.verify.property.StepProperties;
import majorant.verify.property.ThetaProperties;
import majorant.verify.suite.CheckHook;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;

/**
 * The whole suite, as jqwik properties. Implement it in a test class:
 *
 * <pre>{@code
 * class MySolverTest implements MajorantContract {
 *   public Implementation implementation() {
 *     return new MySolver();
 *   }
 * }
 * }</pre>
 *
 * <p>These are the properties that the command {@code check} runs. The methods declared here are
 * the API; the inherited properties are not.
 */
@AddLifecycleHook(value = CheckHook.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public interface MajorantContract
    extends SeriesProperties,
        RootProperties,
        ThetaProperties,
        DirectionProperties,
        StepProperties,
        CenterProperties,
        SolveProperties,
        OptimizeProperties {

  /**
   * Returns the implementation under test. It is called several times for each check: for a fresh
   * one, too, to see whether a failure rests on state.
   */
  Implementation implementation();

  /** Returns the tiers to run; by default both. */
  default Set<Tier> tiers() {
    return Set.of(Tier.values());
  }

  /** Returns the seed; by default the system property {@code seed}, or else a fixed one. */
  default long seed() {
    return Long.getLong("seed", Plan.DEFAULT_SEED);
  }

  /**
   * Returns the tries for each check on each tier; by default the system property {@code tries}. 0
   * means 1,000 for a scalar check, 100 for a check on a problem and 3,000 for one on a model.
   */
  default int tries() {
    return Integer.getInteger("tries", 0);
  }

  /**
   * Returns the checks that are expected to fail, such as {@code "root.value"}, or {@code
   * "root.value fragile"} for the hard tier alone, or {@code "solve.status gaveUp"} for one
   * severity alone: {@code wrong}, {@code crashed} or {@code gaveUp}. A listed check that passes
   * fails the test.
   */
  default List<String> knownFailures() {
    return List.of();
  }
}
