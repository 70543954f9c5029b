package majorant.verify.method.claim.run;

import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import majorant.verify.engine.check.PropertyCall;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.shrink.GreedyShrinking;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.engine.SourceOfRandomness;
import org.jspecify.annotations.Nullable;

/** Runs one {@link Tests} property, confirms its counterexample, and gathers the evidence. */
public final class ClaimRun {
  /** jqwik's own size for a search of any length. */
  private static final int GENERATOR_SIZE = 1000;

  private final Claims claims;
  private final Method method;
  private final PropertyCall property;
  private final ClaimSettings settings;
  private final Tests tests;
  private final int tries;
  private final boolean cutShort;

  public ClaimRun(Claims claims, Method method, PropertyCall property, ClaimSettings settings) {
    this.claims = claims;
    this.method = method;
    this.property = property;
    this.settings = settings;
    this.tests = method.getAnnotation(Tests.class);
    this.tries = !searches() ? 1 : settings.tries() > 0 ? settings.tries() : tests.tries();
    this.cutShort = searches() && tries < tests.tries();
  }

  private boolean searches() {
    return method.getParameterCount() > 0;
  }

  /** Returns whether fewer tries were asked for than the property needs. */
  boolean isCutShort() {
    return cutShort;
  }

  /**
   * Makes the tries, up to the first that fails. It needs jqwik to be running.
   *
   * @throws IllegalStateException if the property breaks, and so has shown nothing
   */
  public Evidence search() {
    RandomGenerator<List<Object>> inputs =
        searches()
            ? PropertyCall.inputs(claims, method).generator(GENERATOR_SIZE).map(List::<Object>of)
            : random -> Shrinkable.unshrinkable(List.of());
    // These are the draws of jqwik's own loop, so a seed gives the inputs that it always has.
    Random random =
        SourceOfRandomness.newRandom(SourceOfRandomness.newRandom(settings.seed()).nextLong());
    Map<String, Integer> reached = new LinkedHashMap<>();
    int judged = 0;
    Optional<Refutation> found = Optional.empty();
    for (int k = 0; k < tries && found.isEmpty(); k++) {
      Shrinkable<List<Object>> drawn = inputs.next(random);
      Optional<Throwable> thrown = attempt(drawn.value(), Real.DIGITS);
      judged += claims.comparer.judged() ? 1 : 0;
      Map<String, Boolean> kinds = claims.comparer.reached();
      kinds.forEach((kind, is) -> reached.merge(kind, is ? 1 : 0, Integer::sum));
      if (thrown.isPresent() && claims.comparer.counterexample() == null) {
        throw broken(thrown.get().toString(), thrown.get());
      }
      found = thrown.map(failure -> confirmed(shrunk(drawn)));
    }
    int needed = searches() && !cutShort ? Claims.TRIES : 1;
    return new Evidence(tests.as(), judged, isMeantToFail() ? 0 : needed, reached, found);
  }

  private Optional<Throwable> attempt(List<Object> arguments, int digits) {
    claims.comparer = settings.comparers().apply(digits);
    return property.with(arguments);
  }

  private List<Object> shrunk(Shrinkable<List<Object>> drawn) {
    return settings
        .errors()
        .guard(
            "shrinking a counterexample to " + tests.value(),
            () -> GreedyShrinking.from(drawn, this::isRefuted, () -> true))
        .orElse(drawn)
        .value();
  }

  private boolean isRefuted(List<Object> arguments) {
    return attempt(arguments, Real.DIGITS).isPresent() && claims.comparer.counterexample() != null;
  }

  /** Tries the inputs again in twice the precision, where a rounding would not fail again. */
  private Refutation confirmed(List<Object> arguments) {
    Throwable thrown = attempt(arguments, 2 * Real.DIGITS).orElse(null);
    Refutation found = claims.comparer.counterexample();
    if (found == null) {
      throw broken(
          thrown == null
              ? method.getName() + " failed by a rounding, at " + arguments
              : thrown.toString(),
          thrown);
    }
    return found;
  }

  private IllegalStateException broken(String why, @Nullable Throwable cause) {
    return new IllegalStateException(
        tests.value() + " could not be tested with seed " + settings.seed() + ": " + why, cause);
  }

  private boolean isMeantToFail() {
    return tests.as() == Tests.Form.PINNED
        || (tests.as() == Tests.Form.PRINTED
            && Claim.named(tests.value()).recorded() != ClaimVerdict.HOLDS);
  }

  /**
   * Returns how the evidence goes against the recorded verdict, if it does. A search that is cut
   * short may miss a counterexample; the pinned one then stands in.
   */
  public Optional<String> complaint(Evidence evidence) {
    Optional<String> what = evidence.counterexample().map(Refutation::toString);
    if (isMeantToFail()) {
      boolean excused = what.isPresent() || cutShort;
      what = excused ? Optional.empty() : Optional.of("no counterexample was found");
    }
    return what.map(this::placed);
  }

  String placed(String words) {
    return tests.value() + ", seed " + settings.seed() + ": " + words;
  }
}
