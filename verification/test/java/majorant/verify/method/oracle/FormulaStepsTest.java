package majorant.verify.method.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import majorant.formula.Atom;
import majorant.formula.Node;
import majorant.formula.ObjectiveFormula;
import majorant.formula.RandomFormulas;
import majorant.internal.Build;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle's reader of formulas, against BigMath and against differences of its own values. */
class FormulaStepsTest {

  private static Node tree(String formula, int n) {
    return new ObjectiveFormula(formula, n, Map.of(), List.of()).root();
  }

  private static FormulaSteps at(String formula, double... x) {
    return new FormulaSteps(tree(formula, x.length), Reals.of(x));
  }

  private static void assertDigits(Real got, Real wanted, Real size, int digits) {
    assertThat(got.minus(wanted).abs())
        .as("%s against %s", got, wanted)
        .isLessThanOrEqualTo(size.abs().timesTenTo(-digits));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3e-100", "-1e-45", "7e-9", "-0.3", "2.5", "900", "12345.6"})
  void eachAtomAndPowerKeepsItsDigits(String argument) {
    MathContext many = new MathContext(300);
    BigDecimal u = new BigDecimal(argument);
    BigDecimal exp = BigDecimalMath.exp(u, many);
    BigDecimal log1p = BigDecimalMath.log(u.add(BigDecimal.ONE), many);
    for (Atom atom : Atom.values()) {
      BigDecimal v = atom.domain().edge() == 0 ? u.abs() : u;
      Real wanted =
          Real.of(
              switch (atom) {
                case EXP -> exp;
                case EXPM1 -> exp.subtract(BigDecimal.ONE);
                case LOG -> BigDecimalMath.log(v, many);
                case LOG1P -> log1p;
                case SQRT -> v.sqrt(many);
                case COSH ->
                    exp.add(BigDecimal.ONE.divide(exp, many)).multiply(new BigDecimal("0.5"), many);
                case H -> u.subtract(log1p);
              });
      assertDigits(Atoms.value(atom, Real.of(v)), wanted, wanted, Real.DIGITS);
    }
    for (String p : List.of("-7", "1.5", "-0.3", "1000", "2001")) {
      BigDecimal power = new BigDecimal(p);
      BigDecimal base = p.contains(".") ? u.abs() : u;
      Real wanted = Real.of(BigDecimalMath.pow(base, power, new MathContext(90)));
      assertDigits(Real.of(base).pow(Real.of(power)), wanted, wanted, Real.DIGITS - 1);
    }
  }

  /** At 150 digits a central difference with the step 1e-50 has 100 of them. */
  @Test
  void derivativesAreTheLimitsOfDifferences() {
    Real step = Real.ONE.timesTenTo(-50);
    for (int k = 0; k < 60; k++) {
      RandomFormulas random = new RandomFormulas(Build.SEED + k, 3);
      Node root = tree(random.any(1 + k % 3), 3);
      double[] point = random.point();
      Real[] x = Reals.of(3, j -> Real.of(point[j]).withDigits(150));
      Real[] d = Reals.of(random.point());
      FormulaSteps here = new FormulaSteps(root, Reals.of(point));
      FormulaSteps ahead = new FormulaSteps(root, Reals.along(x, step, d));
      FormulaSteps behind = new FormulaSteps(root, Reals.along(x, step.negate(), d));
      Real size = here.valueScales()[here.result.place].plus(1);

      assertDigits(
          Reals.dot(here.gradient(), d),
          ahead.result.value.minus(behind.result.value).over(step.times(2)),
          size,
          52);
      for (int j = 0; j < 3; j++) {
        assertDigits(
            here.hessianTimes(d)[j],
            ahead.gradient()[j].minus(behind.gradient()[j]).over(step.times(2)),
            size,
            52);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "x[0]*log(x[0]), 0, 0",
    "(log(x[0]/2) - 1)*x[0], 0, 0",
    "sqrt(x[0]) + x[0]^1.5 + x[0]^0, 0, 1",
    "x[0]^x[0], 0, 1",
    "x[0]^(6/3), -3, 9",
    "log(exp(x[0]) + exp(-x[0])), 3e8, 3e8",
    "log1p(exp(x[0])), -3e8, 0"
  })
  void theDomainIsClosedAndWide(String formula, double x, double value) {
    assertThat(at(formula, x).result.value.toDouble()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "1 - log(x[0] - 5), 4, log(x[0] - 5), true",
    "1 - log(x[0] - 5), 5, log(x[0] - 5), false",
    "1 + sqrt(0.1 - x[0]), 0.1, sqrt(0.1 - x[0]), false",
    "2 + x[0]^1.5, -1, x[0]^1.5, true",
    "2 + h(x[0]), -2, h(x[0]), true",
    "2 + 1/x[0], 0, 1/x[0], false"
  })
  void outsideItThePartIsNamed(String formula, double x, String part, boolean clearly) {
    assertThatThrownBy(() -> at(formula, x))
        .hasMessageContaining("'" + part + "'")
        .isInstanceOfSatisfying(
            OutsideDomainException.class, e -> assertThat(e.depth() > 1e-15).isEqualTo(clearly));
  }

  @Test
  void aLongSumAndALongProductNeedNoStack() {
    assertThat(at("x[0]" + "*x[1]".repeat(20_000) + " + x[0]".repeat(20_000), 3, 1).gradient())
        .containsExactly(Real.of(20_001), Real.of(60_000));
  }

  @Test
  void aScaleCountsTheTermsThatCancel() {
    FormulaScales expanded =
        new FormulaScales(tree("x[0]^2 - 2e6*x[0] + 1e12", 1), new double[] {1e6});
    FormulaScales nearThePole =
        new FormulaScales(tree("-log(x[0] - 1)", 1), new double[] {1 + 0x1p-20});
    FormulaScales overflowing =
        new FormulaScales(tree("log(exp(x[0]) + exp(x[1]))", 2), new double[] {5000, 5000});

    assertThat(expanded.value()).isBetween(4e12, 4e13);
    assertThat(expanded.gradient()[0]).isBetween(4e6, 4e7);
    assertThat(nearThePole.gradient()[0]).isBetween(0x1p40, 0x1p43);
    assertThat(nearThePole.hessianScale(0)[0]).isBetween(0x1p61, 0x1p64);
    assertThat(overflowing.hessian(0)[1]).isCloseTo(-0.25, within(1e-12));
  }
}
