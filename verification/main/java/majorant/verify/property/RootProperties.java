package majorant.verify.property;

import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.Check;
import majorant.verify.engine.check.Invariant;
import majorant.verify.engine.check.ProvidedCases;
import majorant.verify.method.judge.RootCase;
import majorant.verify.method.judge.Sources;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/**
 * The minimisers of ω and ω₂. {@code c.limit()} is the exact end T of the domain, and {@code
 * c.range("t")} the oracle's minimiser with its tolerance.
 */
public interface RootProperties {
  /**
   * Invariant 4, §3.6: the root lies in ]0,T[. It may be 0, T or ∞ only where the exact minimiser
   * is, or rounds onto it.
   */
  @Check(
      id = "root.in-domain",
      section = "3.6",
      statement = "t lies in ]0,T[ whenever the minimiser does",
      invariant = Invariant.ROOT)
  default void rootLiesInTheDomain(@ForAll("argumentsOfOmega") RootCase c, Attempt attempt) {
    double t = attempt.ask().root(c.n(), c.eta(), c.alpha(), c.beta());

    attempt.assertThat(t).as("t").isBetweenZeroAnd(c.limit(), c.range("t")::contains);
  }

  @Check(
      id = "root.value",
      section = "3.6",
      statement = "t is the minimiser of omega, in each of the four cases")
  default void rootIsTheMinimiser(@ForAll("argumentsOfOmega") RootCase c, Attempt attempt) {
    double t = attempt.ask().root(c.n(), c.eta(), c.alpha(), c.beta());

    attempt.assertThat(t).as("t").isWithin(c.range("t"));
  }

  /** Invariant 4 for ω₂ (§3.7.1), whose domain ends at 1/‖y‖. */
  @Check(
      id = "root2.in-domain",
      section = "3.7.1",
      statement = "t lies in ]0,1/norm[ whenever the minimiser does",
      invariant = Invariant.ROOT)
  default void secondRootLiesInTheDomain(@ForAll("argumentsOfOmega2") RootCase c, Attempt attempt) {
    double t = attempt.ask().root2(c.n(), c.eta(), c.mean(), c.norm());

    attempt.assertThat(t).as("t").isBetweenZeroAnd(c.limit(), c.range("t")::contains);
  }

  @Check(id = "root2.value", section = "3.7.1", statement = "t is the minimiser of omega2")
  default void secondRootIsTheMinimiser(@ForAll("argumentsOfOmega2") RootCase c, Attempt attempt) {
    double t = attempt.ask().root2(c.n(), c.eta(), c.mean(), c.norm());

    attempt.assertThat(t).as("t").isWithin(c.range("t"));
  }

  /** (n, η, α, β) with α ≥ β: each of the four cases, no descent, and no root at all. */
  @Provide
  default Arbitrary<RootCase> argumentsOfOmega() {
    return new ProvidedCases<>(Sources.ROOT);
  }

  /** (n, η, ȳ, ‖y‖) with ‖y‖ ≥ √n·|ȳ|. */
  @Provide
  default Arbitrary<RootCase> argumentsOfOmega2() {
    return new ProvidedCases<>(Sources.ROOT2);
  }
}
