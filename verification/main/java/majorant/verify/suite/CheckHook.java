package majorant.verify.suite;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import majorant.verify.contract.MajorantContract;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.Check;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.PropertyCall;
import majorant.verify.engine.check.TakeOverHook;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.CaseCache;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.engine.run.Plan;
import majorant.verify.engine.run.Suite;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.ParameterResolutionContext;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.ResolveParameterHook;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.opentest4j.TestAbortedException;

/** Runs each {@link Check} of a user's test class, and turns its verdict into the test's. */
public final class CheckHook extends TakeOverHook
    implements SkipExecutionHook, ResolveParameterHook {
  /** jqwik makes one hook for a whole run of tests, so all their checks share their cases. */
  private final CaseCache cache = new CaseCache();

  @Override
  protected boolean takesOver(Method property) {
    return property.isAnnotationPresent(Check.class);
  }

  /** jqwik prints a whole report for a property that is skipped any later than this. */
  @Override
  public SkipResult shouldBeSkipped(LifecycleContext context) {
    Check check = context.findAnnotation(Check.class).orElse(null);
    if (check != null
        && context instanceof PropertyLifecycleContext property
        && property.testInstance() instanceof MajorantContract contract) {
      return lack(contract, Checks.ALL.check(check.id()))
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

  /** The run hands its own attempt to each try. */
  @Override
  public Optional<ParameterSupplier> resolve(
      ParameterResolutionContext parameter, LifecycleContext context) {
    return parameter.typeUsage().isOfType(Attempt.class)
        ? Optional.of(unused -> Attempt.placeholder())
        : Optional.empty();
  }

  @Override
  protected Optional<Throwable> run(TryLifecycleContext context, PropertyCall property) {
    MajorantContract contract = (MajorantContract) context.testInstance();
    Check check = context.targetMethod().getAnnotation(Check.class);
    CheckEntry own = new CheckEntry(check, property, Checks.ALL.check(check.id()).source());
    KnownFailures known = KnownFailures.of(contract.knownFailures(), Checks.ALL.checks());
    Plan plan = new Plan(contract.tiers(), contract.seed(), contract.tries(), known);
    OwnErrors errors = new OwnErrors();
    Outcome outcome =
        new Suite(List.of(own), Checks.ALL.diagnosis())
            .run(contract::implementation, plan, cache, errors, (entry, left) -> {})
            .get(0);
    if (!outcome.verdict().isFinding()) {
      errors.requireNone();
    }
    String message =
        Stream.concat(Stream.of(outcome.message(plan.seed())), errors.messages().stream())
            .collect(Collectors.joining("\n"));
    return switch (outcome.verdict()) {
      case PASSED, KNOWN -> Optional.empty();
      case SKIPPED -> Optional.of(new TestAbortedException(message));
      case FAILED, FRAGILE -> Optional.of(new AssertionError(message));
    };
  }
}
