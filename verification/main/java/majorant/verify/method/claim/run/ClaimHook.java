package majorant.verify.method.claim.run;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import majorant.verify.engine.real.Real;
import majorant.verify.method.claim.run.Tests.Form;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.FalsifiedSample;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutionResult.Status;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;

/** Runs a {@link Tests} property, confirms its counterexample, and reports the evidence. */
public final class ClaimHook implements AroundPropertyHook, AroundTryHook {
  /** Set while the ledger runs properties on this thread. */
  public static final ThreadLocal<ClaimSettings> SETTINGS =
      ThreadLocal.withInitial(ClaimSettings::underJUnit);

  private static final ThreadLocal<Tally> TALLY = ThreadLocal.withInitial(Tally::new);

  /** Ends a property that has shown nothing. The ledger learns the same from its evidence. */
  public static final class WeakEvidenceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    WeakEvidenceException(String message) {
      super(message);
    }
  }

  private static final class Tally {
    final Map<String, Integer> reached = new LinkedHashMap<>();
    int tries;
    boolean shrinking;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    Tests tests = context.targetMethod().getAnnotation(Tests.class);
    ClaimSettings settings = SETTINGS.get();
    boolean searches = context.targetMethod().getParameterCount() > 0;
    PropertyAttributes attributes = context.attributes();
    int tries = settings.tries() > 0 ? settings.tries() : tests.tries();
    attributes.setTries(searches ? tries : 1);
    attributes.setSeed(Long.toString(settings.seed()));
    attributes.setGeneration(GenerationMode.RANDOMIZED);
    attributes.setEdgeCases(EdgeCasesMode.NONE);
    attributes.setShrinking(ShrinkingMode.FULL);
    attributes.setAfterFailure(AfterFailureMode.RANDOM_SEED);
    TALLY.remove();
    PropertyExecutionResult result = property.execute();
    Refutation found = null;
    if (result.throwable().isPresent()) {
      if (!(result.throwable().get() instanceof AssertionError)) {
        return result;
      }
      List<Object> inputs =
          result
              .shrunkSample()
              .map(FalsifiedSample::parameters)
              .or(result::falsifiedParameters)
              .orElse(List.of());
      found = confirmed((Claims) context.testInstance(), context.targetMethod(), inputs, settings);
    }
    boolean cutShort = searches && tries < tests.tries();
    int needed = searches && !cutShort ? Claims.TRIES : 1;
    Tally tally = TALLY.get();
    Evidence evidence =
        new Evidence(
            tests.as(),
            tally.tries,
            isMeantToFail(tests) ? 0 : needed,
            tally.reached,
            Optional.ofNullable(found));
    settings.listener().accept(evidence);
    String where = tests.value() + ", seed " + settings.seed() + ": ";
    Optional<String> complaint = complaint(tests, evidence, cutShort);
    if (complaint.isPresent()) {
      return result.mapToFailed(where + complaint.get());
    }
    // Whoever asked for a short search gets a skipped test, where a full one would fail.
    return evidence.weakness().isEmpty()
        ? result.mapToSuccessful()
        : result.mapTo(
            cutShort ? Status.ABORTED : Status.FAILED,
            new WeakEvidenceException(where + evidence.weakness().get()));
  }

  /** Tries the inputs again in twice the precision, where a rounding would not fail again. */
  private static Refutation confirmed(
      Claims claims, Method method, List<Object> inputs, ClaimSettings settings)
      throws ReflectiveOperationException {
    claims.comparer = settings.comparers().apply(2 * Real.DIGITS);
    try {
      method.invoke(claims, inputs.toArray());
    } catch (InvocationTargetException e) {
      Refutation found = claims.comparer.counterexample();
      if (found == null) {
        throw e;
      }
      return found;
    }
    throw new IllegalStateException(method.getName() + " failed by a rounding, at " + inputs);
  }

  private static boolean isMeantToFail(Tests tests) {
    return tests.as() == Form.PINNED
        || (tests.as() == Form.PRINTED
            && Claim.named(tests.value()).recorded() != ClaimVerdict.HOLDS);
  }

  /** A search that is cut short may miss a counterexample; the pinned one then stands in. */
  private static Optional<String> complaint(Tests tests, Evidence evidence, boolean cutShort) {
    if (!isMeantToFail(tests)) {
      return evidence.counterexample().map(Refutation::toString);
    }
    return evidence.counterexample().isPresent() || cutShort
        ? Optional.empty()
        : Optional.of("no counterexample was found");
  }

  @Override
  public TryExecutionResult aroundTry(
      TryLifecycleContext context, TryExecutor attempt, List<Object> parameters) {
    Comparer comparer = SETTINGS.get().comparers().apply(Real.DIGITS);
    ((Claims) context.testInstance()).comparer = comparer;
    TryExecutionResult result = attempt.execute(parameters);
    Tally tally = TALLY.get();
    if (!tally.shrinking) {
      tally.tries += comparer.judged() ? 1 : 0;
      comparer.reached().forEach((kind, is) -> tally.reached.merge(kind, is ? 1 : 0, Integer::sum));
      tally.shrinking = result.throwable().isPresent();
    }
    return result;
  }
}
