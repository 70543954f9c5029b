package majorant.verify.method.hunt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import majorant.internal.Build;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.step.Rule;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.method.builtin.Reference;
import majorant.verify.method.hunt.loss.FieldTruth;
import majorant.verify.method.hunt.loss.Loss;
import majorant.verify.method.hunt.loss.Loss.Kind;
import majorant.verify.method.hunt.loss.RootTruth;
import majorant.verify.method.hunt.loss.Truth;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.hunt.space.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An answer is charged only for the error that its input does not explain. */
class ConditioningTest {
  private static final Reference REFERENCE = new Reference(Rule.SHARP);

  private static Loss root(int n, double eta, double alpha, double beta, double t) {
    Request request = Request.of(Operation.ROOT).with("n", n).with("eta", eta).with("alpha", alpha);
    return RootTruth.of(request.with("beta", beta), Loss.ULPS)
        .judge(new Reply(Json.object().put("t", t)));
  }

  @Test
  void eachDoublingOfTheErrorIsOneBit() {
    double lost = root(3, 0, 1, -1, 1 / 3.0 + 0x1p-30).bits();
    // The error is 2²⁴ ulps of ⅓. An ulp of α moves t by 4/3 of them, of β by 8/3, of t by 1.
    assertThat(lost).isCloseTo(24 - Math.log(5) / Math.log(2), within(0.01));
    assertThat(root(3, 0, 1, -1, 1 / 3.0 + 0x1p-20).bits()).isCloseTo(lost + 10, within(1e-3));
  }

  @Test
  void anIllConditionedRootMayHaveNoCorrectDigit() {
    // η is one ulp below ȳ = 1, so the root is 1e-16 and a change of one ulp makes it 0.
    assertThat(root(2, Math.nextDown(1.0), 2, 0, 0).bits()).isLessThan(1);
    assertThat(root(2, Math.nextDown(1.0), 2, 0, 1e-6).isFinding()).isTrue();
  }

  @Test
  void theKindsOfFailure() {
    assertThat(root(3, 1e-17, 1, -1, 8).kind()).isEqualTo(Kind.OUTSIDE);
    assertThat(root(3, 0, 1, -1, Double.NaN).kind()).isEqualTo(Kind.NOT_A_NUMBER);
    assertThat(root(3, 0, 1, -1, Double.POSITIVE_INFINITY).kind()).isEqualTo(Kind.WRONG_INFINITY);
    assertThat(root(2, -1, 2, 1, 1e300).kind()).isEqualTo(Kind.FINITE);
    assertThat(root(3, 0, 1, -1, 0.3).kind()).isEqualTo(Kind.INACCURATE);
  }

  @Test
  void aRootThatRoundsOntoTIsNoFinding() {
    assertThat(root(2, -1e30, 1, -1, 1).bits()).isZero();
  }

  /** The exact answer to a nearby input must pass, or the spans are too narrow. */
  @ParameterizedTest
  @EnumSource(names = {"MOMENTS", "BOUNDS", "LOG_BOUNDS", "COEFFICIENTS", "ROOT", "ROOT2", "THETA"})
  void theExactAnswerToANearbyInputPasses(Operation operation) {
    Space space = Hunt.space(operation, REFERENCE);
    DoubleSampler dice = new DoubleSampler(Build.SEED);
    int compared = 0;
    for (Request request : requests(space, dice, operation == Operation.THETA ? 400 : 1500)) {
      Optional<Truth> truth = space.truth(request);
      Optional<Truth> nearby = space.truth(nudged(request, dice));
      if (truth.isPresent() && nearby.isPresent()) {
        compared++;
        assertThat(truth.get().judge(new Reply(truth.get().expected())).bits()).isZero();
        assertThat(truth.get().judge(new Reply(nearby.get().expected())).isFinding())
            .as("%s", request)
            .isFalse();
      }
    }
    assertThat(compared).isGreaterThan(150);
  }

  /** Moves each number of the request, outside its problem, by up to 100 ulps. */
  private static Request nudged(Request request, DoubleSampler dice) {
    Request result = request;
    for (String name : List.of("z", "y", "x", "r", "d", "t", "eta", "alpha", "beta", "mean")) {
      if (request.json().has(name)) {
        double[] v = request.vector(name);
        double[] moved = Vectors.of(v.length, i -> nudged(v[i], dice));
        result =
            request.json().get(name).isArray()
                ? result.with(name, moved)
                : result.with(name, moved[0]);
      }
    }
    return result;
  }

  private static double nudged(double value, DoubleSampler dice) {
    double moved = value + dice.between(-100, 100) * Math.ulp(value);
    return Double.isFinite(moved) && Math.signum(moved) == Math.signum(value) ? moved : value;
  }

  /** The bound that {@code Omega.root} and {@code Omega2.root} state. */
  @ParameterizedTest
  @EnumSource(names = {"ROOT", "ROOT2"})
  void theReferencesRootIsWithin16UlpsOfTheAnswerToAnInputWithin16(Operation operation) {
    for (Request request :
        requests(Hunt.space(operation, REFERENCE), new DoubleSampler(Build.SEED), 4000)) {
      assertWithin16Ulps(request);
    }
  }

  /** Here η(α + β) − αβ, taken as written, rounds α − η otherwise than D does. */
  @Test
  void theBoundHoldsForEtaNearAlphaAndALargeN() {
    assertWithin16Ulps(
        Request.of(Operation.ROOT)
            .with("n", 800_374)
            .with("eta", 1577375.7490698872)
            .with("alpha", 1612259.9537462213)
            .with("beta", -1.341652220807893E8));
  }

  private static void assertWithin16Ulps(Request request) {
    double t = Responder.of(REFERENCE).ask(request).number("t");
    FieldTruth exact = RootTruth.of(request, 16).t();
    FieldTruth.Span span = exact.nearby().get();
    assertThat(span.widened(16).contains(t)).as("%s gives %s, not %s", request, t, span).isTrue();
    if (span.low() == span.high() && (span.low() == 0 || Double.isInfinite(span.low()))) {
      assertThat(t).as("%s", request).isEqualTo(exact.exact());
    }
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void theReferencesStepIsStrictlyInsideAfterRounding(Rule rule) {
    Reference reference = new Reference(rule);
    Space space = Hunt.space(Operation.STEP, reference);
    for (Request request : requests(space, new DoubleSampler(Build.SEED), 150)) {
      if (space.truth(request).isPresent()) {
        double t = Responder.of(reference).ask(request).number("t");
        double[] next = Vectors.along(request.vector("x"), t, request.vector("d"));
        assertThat(Vectors.min(next)).as("%s", request).isPositive();
      }
    }
  }

  private static List<Request> requests(Space space, DoubleSampler dice, int usual) {
    Evaluator evaluator = new Evaluator(space, Responder.of(REFERENCE));
    return Stream.generate(() -> dice.percent(20) ? space.plain(dice) : space.aimed(dice))
        .map(evaluator::request)
        .filter(Optional::isPresent)
        .map(Optional::get)
        .limit(Build.tries(usual))
        .toList();
  }
}
