package majorant.verify;

import majorant.internal.Build;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Gives a property this build's seed, and its tries where -Dtries asks for more. */
public final class Seeded implements AroundPropertyHook {
  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    context.attributes().setSeed(Long.toString(Build.SEED));
    context.attributes().setTries(Math.max(Build.TRIES, context.attributes().tries().orElse(1000)));
    return property.execute();
  }
}
