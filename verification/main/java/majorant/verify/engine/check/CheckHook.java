package majorant.verify.engine.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import majorant.verify.contract.MajorantContract;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.protocol.Hello;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.opentest4j.TestAbortedException;

/**
 * Ties each {@link Check} to its implementation, seed and tiers, and turns its end into a verdict.
 */
public final class CheckHook implements SkipExecutionHook, AroundPropertyHook, AroundTryHook {
  private static final ThreadLocal<CheckRun> RUNNING = new ThreadLocal<>();

  static CheckRun running() {
    return RUNNING.get();
  }

  /** Runs {@code properties} with this as the run that they draw from. */
  static <T> T during(CheckRun run, Supplier<T> properties) {
    RUNNING.set(run);
    try {
      return properties.get();
    } finally {
      RUNNING.remove();
    }
  }

  /** jqwik prints a whole report for a property that is skipped any later than this. */
  @Override
  public SkipResult shouldBeSkipped(LifecycleContext context) {
    Check check = context.findAnnotation(Check.class).orElse(null);
    if (check != null
        && context instanceof PropertyLifecycleContext property
        && property.testInstance() instanceof MajorantContract contract
        && !(contract instanceof Suite.Launched)) {
      return lack(contract, Suite.check(check.id()))
          .map(why -> SkipResult.skip(check.id() + " is " + why))
          .orElse(SkipResult.doNotSkip());
    }
    return SkipResult.doNotSkip();
  }

  private static Optional<String> lack(MajorantContract contract, CheckEntry check) {
    try {
      return check.source().lack(Hello.of(contract.implementation()));
    } catch (RuntimeException e) {
      // It may wait for a @BeforeProperty method. If it still throws then, the check reports that.
      return Optional.empty();
    }
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    Check check = context.targetMethod().getAnnotation(Check.class);
    if (check == null) {
      return property.execute();
    }
    MajorantContract contract = (MajorantContract) context.testInstance();
    if (contract instanceof Suite.Launched) {
      configure(context.attributes(), running(), running().nextPart());
      return property.execute();
    }
    Plan plan =
        new Plan(
            contract.tiers(),
            contract.seed(),
            contract.tries(),
            KnownFailures.of(contract.knownFailures()));
    Subject subject = new Subject(contract.implementation(), contract::implementation);
    CheckEntry entry = Suite.check(check.id());
    return asTest(
        new CheckRun(entry, subject, plan, plan.rows(entry.source(), subject.hello)),
        context,
        property);
  }

  private static void configure(PropertyAttributes attributes, CheckRun run, int tries) {
    attributes.setTries(tries);
    attributes.setSeed(Long.toString(run.seed()));
    attributes.setGeneration(GenerationMode.RANDOMIZED);
    attributes.setEdgeCases(EdgeCasesMode.NONE);
    attributes.setShrinking(ShrinkingMode.FULL);
    attributes.setAfterFailure(AfterFailureMode.RANDOM_SEED);
  }

  /** Makes the whole run, in a user's test class, and turns its verdict into the test's. */
  private static PropertyExecutionResult asTest(
      CheckRun run, PropertyLifecycleContext context, PropertyExecutor property) {
    if (run.triesLeft() == 0) {
      throw new TestAbortedException(run.outcome().message(run.seed()));
    }
    configure(context.attributes(), run, (int) Math.min(Integer.MAX_VALUE, run.triesLeft()));
    PropertyExecutionResult result = during(run, property::execute);
    // Anything but a failed assertion is the suite's own fault, and must accuse nobody.
    if (result.throwable().filter(thrown -> !(thrown instanceof AssertionError)).isPresent()) {
      return result;
    }
    Outcome outcome = run.outcome();
    String message = outcome.message(run.seed());
    return switch (outcome.verdict()) {
      case PASSED, KNOWN -> result.mapToSuccessful();
      case SKIPPED -> result.mapToAborted(new TestAbortedException(message));
      case FAILED, FRAGILE -> result.mapToFailed(message);
    };
  }

  @Override
  public TryExecutionResult aroundTry(
      TryLifecycleContext context, TryExecutor property, List<Object> parameters) {
    CheckRun run = RUNNING.get();
    if (run == null) {
      return property.execute(parameters);
    }
    Case input = (Case) parameters.get(0);
    // Only a user's class can have @BeforeTry members, which jqwik looks for anew at every try.
    boolean own = context.testInstance() instanceof Suite.Launched;
    // One error from one place, since jqwik shrinks only toward errors that look alike.
    return run.attempt(
            input, () -> own ? run.check().call(input) : thrown(property.execute(parameters)))
        .map(attempt -> attempt.mishap().orElseGet(() -> new AssertionError(attempt.why())))
        .map(TryExecutionResult::falsified)
        .orElse(TryExecutionResult.satisfied());
  }

  /** Puts this hook around jqwik's own. */
  @Override
  public int aroundTryProximity() {
    return Integer.MIN_VALUE;
  }

  private static Optional<Throwable> thrown(TryExecutionResult result) {
    return result.isInvalid() ? Optional.of(new TestAbortedException()) : result.throwable();
  }
}
