package majorant.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The searches and the secant, on lines that sit on the edge of one of their tests. */
class AwkwardLinesTest {
  /** A majorant whose root is D/(1 + D). */
  private static final Majorant UNIT = new OneLogarithm(1, 1);

  /** Returns θ₀(t) = −t + t²/(2·minimiser). */
  private static Scripted parabola(double minimiser) {
    return new Scripted(1, t -> t * t / (2 * minimiser), t -> t / minimiser);
  }

  private static Line atOne(double curvature, double value, double slope) {
    return new Scripted(curvature, t -> value * t * t, t -> slope * t).line();
  }

  @ParameterizedTest
  @EnumSource(names = {"ARMIJO", "WOLFE", "FIBONACCI", "EXACT"})
  void aLineWithoutABoundaryMayStillHaveAMinimiser(Rule rule) {
    assertThat(rule.step(parabola(100).line())).isBetween(79.0, 121.0);
  }

  @Test
  void goldsteinsConditionsIncludeTheirEnds() {
    assertThat(Rule.ARMIJO.step(atOne(10, 6, 12))).isOne();
    assertThat(Rule.ARMIJO.step(atOne(10, 4, 8))).isOne();
  }

  @Test
  void wolfesConditionsIncludeTheirEnds() {
    assertThat(Rule.WOLFE.step(atOne(10, 5, 9))).isOne();
    assertThat(Rule.WOLFE.step(atOne(10, 5, 11))).isOne();
    assertThat(Rule.WOLFE.step(atOne(10_000, 9999, 10_000))).isOne();
  }

  @Test
  void bisectionEndsWhereNoStepIsAccepted() {
    for (double jump : new double[] {0.3, Math.nextUp(0.3)}) {
      assertThat(
              InexactSearch.step(
                  parabola(1).line(),
                  t ->
                      t < jump
                          ? InexactSearch.StepLength.TOO_SHORT
                          : InexactSearch.StepLength.TOO_LONG))
          .isEqualTo(Math.nextDown(jump));
    }
  }

  @Test
  void aBracketEndsAtAFlatPoint() {
    assertThat(Bracket.of(parabola(4).line())).isEqualTo(new Bracket(2, 4));
  }

  @Test
  void fibonacciSpendsFiveValuesOnThirteenCells() {
    Scripted g = parabola(0.6);
    assertThat(Rule.FIBONACCI.step(g.line())).isCloseTo(8 / 13.0, within(1e-15));
    assertThat(g.values).isEqualTo(5);
  }

  @Test
  void fibonacciLooksInsideTheFirstCell() {
    assertThat(Rule.FIBONACCI.step(parabola(0.01).line())).isCloseTo(2 / 169.0, within(1e-15));
  }

  @Test
  void fibonacciTakesNoStepThatFailsToDescend() {
    assertThat(Rule.FIBONACCI.step(new Scripted(1, t -> t, t -> 1).line())).isZero();
  }

  @Test
  void theExactSearchIsNotSlowedByThePole() {
    // θ₀′(t) = −λ² + ry²t/(1 + ty), which times 1 + ty is a straight line.
    Scripted g = new Scripted(0, t -> 0, t -> 0);
    assertThat(Rule.EXACT.step(g.line(3, -1000))).isCloseTo(1 / 1001.0, within(1e-13));
    assertThat(g.slopes).isLessThanOrEqualTo(11);
  }

  @Test
  void theSecantIsTakenAtTheRootOfTheTangent() {
    // t̄ = root(3) = ¾, where the secant's slope is 1.5.
    assertThat(Secant.step(atOne(1, 2, 4), UNIT::root, 3)).isCloseTo(1.5 / 2.5, within(1e-15));
  }

  @Test
  void aSecantThatLeavesAQuarterOfTheDescentIsKept() {
    assertThat(Secant.step(atOne(1, 3, 6), UNIT::root, 3)).isCloseTo(0.75 / 1.75, within(1e-15));
  }

  @Test
  void aSteeperSecantIsHalved() {
    // The slopes at ¾, ⅜ and 3/16 are 6, 3 and 1.5.
    assertThat(Secant.step(atOne(1, 8, 16), UNIT::root, 3)).isEqualTo(3 / 16.0);
  }

  @Test
  void aSecantThatNeverFlattensGivesNoStep() {
    assertThat(Secant.step(new Scripted(1, t -> 4 * t, t -> 4).line(), UNIT::root, 3)).isZero();
  }
}
