package majorant.verify.property;

import majorant.inequality.Bounds;
import majorant.inequality.LogBounds;
import majorant.step.Coefficients;
import majorant.verify.contract.Implementation.MeanAndSd;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.Check;
import majorant.verify.engine.check.Invariant;
import majorant.verify.engine.check.ProvidedCases;
import majorant.verify.method.judge.SeriesCase;
import majorant.verify.method.judge.Sources;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/**
 * The moments, Proposition 2.1, Theorem 2.1, and the coefficients that rest on them. {@code
 * c.range(field)} is the oracle's value of a field, with its tolerance.
 */
public interface SeriesProperties {
  /**
   * Invariant 1, Proposition 2.1: z̄ − σ√(n−1) ≤ min z ≤ z̄ − σ/√(n−1), and z̄ + σ/√(n−1) ≤ max z ≤
   * z̄ + σ√(n−1). A bound that is attained may cross over by its own tolerance, and no further.
   */
  @Check(
      id = "bounds.enclose",
      section = "2",
      statement = "min z and max z lie between their bounds",
      invariant = Invariant.BOUNDS)
  default void boundsEncloseTheExtremes(
      @ForAll("seriesOfTwoOrMore") SeriesCase c, Attempt attempt) {
    Bounds own = attempt.ask().bounds(c.z());

    liesBelow("minLower", own.minLower(), "min z", c.min(), c, attempt);
    liesAbove("minUpper", own.minUpper(), "min z", c.min(), c, attempt);
    liesBelow("maxLower", own.maxLower(), "max z", c.max(), c, attempt);
    liesAbove("maxUpper", own.maxUpper(), "max z", c.max(), c, attempt);
  }

  /** Invariant 1, Theorem 2.1: A₁ ≤ Σ ln zᵢ ≤ A₂, where A₁ is −∞ if it does not exist. */
  @Check(
      id = "logBounds.enclose",
      section = "2",
      statement = "A1 <= sum(ln z) <= A2",
      invariant = Invariant.BOUNDS)
  default void logBoundsEncloseTheSum(@ForAll("positiveSeries") SeriesCase c, Attempt attempt) {
    LogBounds own = attempt.ask().logBounds(c.z());

    double sum = c.sumOfLogs();
    liesBelow("lower", own.lower(), "sum(ln z)", sum, c, attempt);
    liesAbove("upper", own.upper(), "sum(ln z)", sum, c, attempt);
  }

  @Check(id = "moments.mean", section = "2", statement = "the mean is sum(z)/n")
  default void meanIsRight(@ForAll("seriesOfAnyLength") SeriesCase c, Attempt attempt) {
    MeanAndSd own = attempt.ask().moments(c.z());

    attempt.assertThat(own.mean()).as("mean").isWithin(c.range("mean"));
  }

  @Check(id = "moments.sd", section = "2", statement = "the standard deviation has the divisor n")
  default void sdIsRight(@ForAll("seriesOfAnyLength") SeriesCase c, Attempt attempt) {
    MeanAndSd own = attempt.ask().moments(c.z());

    attempt.assertThat(own.sd()).as("sd").isWithin(c.range("sd"));
  }

  @Check(
      id = "bounds.min",
      section = "2",
      statement = "the bounds on min z are those of Proposition 2.1")
  default void minBoundsAreRight(@ForAll("seriesOfTwoOrMore") SeriesCase c, Attempt attempt) {
    Bounds own = attempt.ask().bounds(c.z());

    attempt.assertThat(own.minLower()).as("minLower").isWithin(c.range("minLower"));
    attempt.assertThat(own.minUpper()).as("minUpper").isWithin(c.range("minUpper"));
  }

  @Check(
      id = "bounds.max",
      section = "2",
      statement = "the bounds on max z are those of Proposition 2.1")
  default void maxBoundsAreRight(@ForAll("seriesOfTwoOrMore") SeriesCase c, Attempt attempt) {
    Bounds own = attempt.ask().bounds(c.z());

    attempt.assertThat(own.maxLower()).as("maxLower").isWithin(c.range("maxLower"));
    attempt.assertThat(own.maxUpper()).as("maxUpper").isWithin(c.range("maxUpper"));
  }

  @Check(
      id = "logBounds.lower",
      section = "2",
      statement = "the lower bound is A1, or -Infinity where that does not exist")
  default void lowerLogBoundIsRight(@ForAll("positiveSeries") SeriesCase c, Attempt attempt) {
    LogBounds own = attempt.ask().logBounds(c.z());

    attempt.assertThat(own.lower()).as("lower").isWithin(c.range("lower"));
  }

  @Check(id = "logBounds.upper", section = "2", statement = "the upper bound is A2")
  default void upperLogBoundIsRight(@ForAll("positiveSeries") SeriesCase c, Attempt attempt) {
    LogBounds own = attempt.ask().logBounds(c.z());

    attempt.assertThat(own.upper()).as("upper").isWithin(c.range("upper"));
  }

  @Check(id = "coefficients.alpha", section = "3.3", statement = "alpha = mean + sd/sqrt(n-1)")
  default void alphaIsRight(@ForAll("scaledDirections") SeriesCase c, Attempt attempt) {
    Coefficients own = attempt.ask().coefficients(c.z());

    attempt.assertThat(own.alpha()).as("alpha").isWithin(c.range("alpha"));
  }

  @Check(id = "coefficients.beta", section = "3.3", statement = "beta = mean - sd*sqrt(n-1)")
  default void betaIsRight(@ForAll("scaledDirections") SeriesCase c, Attempt attempt) {
    Coefficients own = attempt.ask().coefficients(c.z());

    attempt.assertThat(own.beta()).as("beta").isWithin(c.range("beta"));
  }

  @Check(
      id = "coefficients.limit",
      section = "3.3",
      statement = "T = -1/beta, or Infinity if beta >= 0")
  default void limitIsRight(@ForAll("scaledDirections") SeriesCase c, Attempt attempt) {
    Coefficients own = attempt.ask().coefficients(c.z());

    attempt.assertThat(own.limit()).as("T").isWithin(c.range("T"));
  }

  private static void liesBelow(
      String field, double own, String name, double value, SeriesCase c, Attempt attempt) {
    attempt.assertThat(own).as(field).isAtMost(name, value, c.reachAbove(field, value));
  }

  private static void liesAbove(
      String field, double own, String name, double value, SeriesCase c, Attempt attempt) {
    attempt.assertThat(own).as(field).isAtLeast(name, value, c.reachBelow(field, value));
  }

  /** From one number on: ties, zeros, clusters, and one entry apart, which attains a bound. */
  @Provide
  default Arbitrary<SeriesCase> seriesOfAnyLength() {
    return new ProvidedCases<>(Sources.MOMENTS);
  }

  /** The same shapes, with n ≥ 2. */
  @Provide
  default Arbitrary<SeriesCase> seriesOfTwoOrMore() {
    return new ProvidedCases<>(Sources.BOUNDS);
  }

  /** The same shapes with z &gt; 0, on both sides of the edge where A₁ ends. */
  @Provide
  default Arbitrary<SeriesCase> positiveSeries() {
    return new ProvidedCases<>(Sources.LOG_BOUNDS);
  }

  /** The same shapes, as y = X⁻¹d. */
  @Provide
  default Arbitrary<SeriesCase> scaledDirections() {
    return new ProvidedCases<>(Sources.COEFFICIENTS);
  }
}
