package majorant.verify.property;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import majorant.verify.contract.Implementation.Thetas;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.Check;
import majorant.verify.engine.check.Invariant;
import majorant.verify.engine.check.ProvidedCases;
import majorant.verify.method.judge.Sources;
import majorant.verify.method.judge.ThetaCase;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/**
 * θ and its three majorants. A reply may leave any of them out. {@code c.range(field)} is the
 * oracle's value of a field, with its tolerance.
 */
public interface ThetaProperties {
  /**
   * Invariant 2, §3.3: θ ≤ θ₁ ≤ θ₂ ≤ θ₃, on the implementation's own numbers. The first step holds
   * only for uniform r. Two values that are all but equal may cross, as far as their tolerances
   * overlap.
   */
  @Check(
      id = "theta.ordered",
      section = "3.3",
      statement = "theta1 <= theta2 <= theta3, and theta <= theta1 for uniform r",
      needs = "two of theta, theta1, theta2 and theta3 in the reply",
      invariant = Invariant.MAJORANTS)
  default void majorantsAreOrdered(@ForAll("stepsAlongTheDirection") ThetaCase c, Attempt attempt) {
    Thetas own = thetasAt(c, attempt);

    Map<String, Double> chain = new LinkedHashMap<>();
    if (c.isUniform()) {
      own.theta().ifPresent(value -> chain.put("theta", value));
    }
    own.theta1().ifPresent(value -> chain.put("theta1", value));
    own.theta2().ifPresent(value -> chain.put("theta2", value));
    own.theta3().ifPresent(value -> chain.put("theta3", value));
    Assume.that(chain.size() >= 2);
    List<Map.Entry<String, Double>> links = List.copyOf(chain.entrySet());
    for (int k = 1; k < links.size(); k++) {
      String lower = links.get(k - 1).getKey();
      String upper = links.get(k).getKey();
      attempt
          .assertThat(links.get(k - 1).getValue())
          .as(lower)
          .isAtMost(upper, links.get(k).getValue(), c.overlap(lower, upper));
    }
  }

  /**
   * Invariant 2 as the paper prints it is false: for r = (1, 2), θ(½) = −0.477 and θ₁(½) = −0.882.
   */
  @Check(
      id = "theta.unequal-weights",
      section = "3.2",
      statement = "theta lies above theta1 at the pinned counterexample, r = (1, 2)",
      needs = "theta and theta1 in the reply",
      invariant = Invariant.MAJORANTS)
  default void theta1IsNoMajorantForUnequalWeights(
      @ForAll("theCounterexampleToTheta1") ThetaCase c, Attempt attempt) {
    Thetas own = thetasAt(c, attempt);

    Assume.that(own.theta().isPresent() && own.theta1().isPresent());
    double theta = own.theta().getAsDouble();
    attempt.assertThat(theta).as("theta").isAbove("theta1", own.theta1().getAsDouble());
  }

  /** Invariant 2, repaired: for every r, θ lies below the majorant with r-weighted moments of y. */
  @Check(
      id = "theta.weighted-bound",
      section = "3.3",
      statement = "theta lies below the weighted majorant, for every r",
      needs = "theta in the reply",
      invariant = Invariant.MAJORANTS)
  default void weightedBoundHolds(@ForAll("stepsAlongTheDirection") ThetaCase c, Attempt attempt) {
    OptionalDouble theta = thetasAt(c, attempt).theta();

    Assume.that(theta.isPresent());
    double bound = c.weightedBound();
    attempt
        .assertThat(theta.getAsDouble())
        .as("theta")
        .isAtMost("the weighted majorant", bound, c.reachAbove("theta", bound));
  }

  @Check(
      id = "theta.theta",
      section = "3.2",
      statement = "theta is the change in the barrier function over rho",
      needs = "theta in the reply")
  default void thetaIsRight(@ForAll("stepsAlongTheDirection") ThetaCase c, Attempt attempt) {
    isRightIfGiven("theta", thetasAt(c, attempt).theta(), c, attempt);
  }

  @Check(
      id = "theta.theta1",
      section = "3.2",
      statement = "theta1 is as printed",
      needs = "theta1 in the reply")
  default void theta1IsRight(@ForAll("stepsAlongTheDirection") ThetaCase c, Attempt attempt) {
    isRightIfGiven("theta1", thetasAt(c, attempt).theta1(), c, attempt);
  }

  @Check(
      id = "theta.theta2",
      section = "3.3",
      statement = "theta2 is as printed, and Infinity from T on",
      needs = "theta2 in the reply")
  default void theta2IsRight(@ForAll("stepsAlongTheDirection") ThetaCase c, Attempt attempt) {
    isRightIfGiven("theta2", thetasAt(c, attempt).theta2(), c, attempt);
  }

  @Check(
      id = "theta.theta3",
      section = "3.7",
      statement = "theta3 is as printed, and Infinity from 1/norm on",
      needs = "theta3 in the reply")
  default void theta3IsRight(@ForAll("stepsAlongTheDirection") ThetaCase c, Attempt attempt) {
    isRightIfGiven("theta3", thetasAt(c, attempt).theta3(), c, attempt);
  }

  private static void isRightIfGiven(
      String field, OptionalDouble own, ThetaCase c, Attempt attempt) {
    Assume.that(own.isPresent());

    attempt.assertThat(own.getAsDouble()).as(field).isWithin(c.range(field));
  }

  private static Thetas thetasAt(ThetaCase c, Attempt attempt) {
    return attempt.ask().theta(c.problem(), c.x(), c.r(), c.d(), c.t());
  }

  /** A point, an r with ρ &gt; 0, the Newton direction, and a t on either side of each limit. */
  @Provide
  default Arbitrary<ThetaCase> stepsAlongTheDirection() {
    return new ProvidedCases<>(Sources.THETA);
  }

  /** g = 3x₂ on x₁ + x₂ = 2, at x = (1, 1), with r = (1, 2) and t = ½. */
  @Provide
  default Arbitrary<ThetaCase> theCounterexampleToTheta1() {
    return new ProvidedCases<>(Sources.THETA_COUNTEREXAMPLE);
  }
}
