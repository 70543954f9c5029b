package majorant.verify.method.claim.run;

import java.lang.reflect.Method;
import java.util.Optional;
import majorant.verify.engine.check.PropertyCall;
import majorant.verify.engine.check.TakeOverHook;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.engine.run.Plan;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.opentest4j.TestAbortedException;

/** Runs a {@link Tests} property under JUnit, with the system properties seed and tries. */
public final class ClaimHook extends TakeOverHook {

  @Override
  protected boolean takesOver(Method property) {
    return true;
  }

  /** Whoever asked for a short search gets a skipped test, where a full one would fail. */
  @Override
  protected Optional<Throwable> run(TryLifecycleContext context, PropertyCall property) {
    ClaimSettings settings =
        new ClaimSettings(
            Long.getLong("seed", Plan.DEFAULT_SEED),
            Integer.getInteger("tries", 0),
            Comparer::new,
            new OwnErrors());
    ClaimRun run =
        new ClaimRun((Claims) context.testInstance(), context.targetMethod(), property, settings);
    Evidence evidence = run.search();
    settings.errors().requireNone();
    Optional<Throwable> weak =
        evidence
            .weakness()
            .map(run::placed)
            .map(why -> run.isCutShort() ? new TestAbortedException(why) : new AssertionError(why));
    return run.complaint(evidence).<Throwable>map(AssertionError::new).or(() -> weak);
  }
}
