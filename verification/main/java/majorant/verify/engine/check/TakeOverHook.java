package majorant.verify.engine.check;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.Lifespan;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.Store;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.opentest4j.TestAbortedException;

/**
 * Runs a jqwik property in a test class just as the commands run it. jqwik is asked for one try,
 * and within that the engine makes all of its own, so a test and a command see the same inputs.
 */
public abstract class TakeOverHook implements AroundPropertyHook, AroundTryHook {

  /**
   * Makes every try of a property.
   *
   * @param property calls it between the test class's own methods for before and after a try
   * @return the failure of the test, or the {@link TestAbortedException} that skips it
   */
  protected abstract Optional<Throwable> run(TryLifecycleContext context, PropertyCall property);

  /** Returns whether a property is one that this hook runs. */
  protected abstract boolean takesOver(Method property);

  @Override
  public final PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    if (!takesOver(context.targetMethod())) {
      return property.execute();
    }
    context.attributes().setTries(1);
    context.attributes().setGeneration(GenerationMode.RANDOMIZED);
    context.attributes().setEdgeCases(EdgeCasesMode.NONE);
    context.attributes().setAfterFailure(AfterFailureMode.RANDOM_SEED);
    Store<Optional<Throwable>> ending = Store.create(this, Lifespan.PROPERTY, Optional::empty);
    PropertyExecutionResult result = property.execute();
    Throwable thrown = ending.get().orElse(null);
    if (thrown instanceof TestAbortedException) {
      return result.mapToAborted(thrown);
    }
    return thrown == null ? result : result.mapToFailed(thrown);
  }

  @Override
  public final TryExecutionResult aroundTry(
      TryLifecycleContext context, TryExecutor property, List<Object> drawnByJqwik) {
    if (!takesOver(context.targetMethod())) {
      return property.execute(drawnByJqwik);
    }
    Optional<Throwable> ending = run(context, arguments -> thrown(property.execute(arguments)));
    Store.<Optional<Throwable>>get(this).update(none -> ending);
    return TryExecutionResult.satisfied();
  }

  /** Puts this hook around jqwik's own. */
  @Override
  public final int aroundTryProximity() {
    return Integer.MIN_VALUE;
  }

  private static Optional<Throwable> thrown(TryExecutionResult result) {
    return result.isInvalid() ? Optional.of(new TestAbortedException()) : result.throwable();
  }
}
