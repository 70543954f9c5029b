package majorant.verify.proof.curvature;

import static majorant.verify.proof.exact.Literals.problem;
import static majorant.verify.proof.exact.Literals.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.formula.ObjectiveFormula;
import majorant.formula.RandomFormulas;
import majorant.internal.Build;
import majorant.problem.Formula;
import majorant.verify.proof.algebra.Algebra;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.FormValues;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.IntervalReading;
import majorant.verify.proof.exact.UndefinedException;
import majorant.verify.proof.kernel.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The normal form is the same function as the text, with the same derivatives. */
class NormalReadingTest {
  private static final Deadline NEVER = Deadline.never();

  private final CurvatureRules rules = rulesOn("0.. 0.. 0..");

  private static CurvatureRules rulesOn(String bounds) {
    return new Polyhedron(problem("0 0 0", "", "", "", bounds), Polyhedron.Use.BOUNDS, NEVER::check)
        .rules(matrix -> false);
  }

  private static ObjectiveFormula parsed(String text) {
    return new ObjectiveFormula(text, 3, Map.of(), List.of("a", "b", "c"));
  }

  @Test
  void valuesRangesAndDerivativesAgreeWithTheOtherReaders() {
    RandomFormulas formulas = new RandomFormulas(Build.SEED, 3);
    for (int k = 0; k < Build.tries(60); k++) {
      String text = formulas.any(2);
      double[] x = formulas.point();
      BigDecimal[] exact = ExactVectors.of(3, j -> new BigDecimal(x[j]));
      CurvatureRules onBox = rulesOn(k % 2 == 0 ? "0.. 0.. 0.." : "0.25..2 0.25..2 0.25..2");
      Algebra algebra = onBox.algebra();
      Form form = new NormalReading(Form::variable, onBox).read(parsed(text).root());
      Interval written =
          new IntervalReading(j -> Interval.of(exact[j], 40), 40, NEVER::check)
              .read(parsed(text).root());
      FormValues values = new FormValues(Fractions.of(exact), 40, NEVER::check);
      for (Form same : List.of(form, algebra.expanded(form, inner -> true))) {
        assertThat(values.of(same).minus(written).abs().high())
            .as(text)
            .isLessThan(new BigDecimal("1e-25"));
        assertThat(algebra.region().range(same).minus(written).holdsZero()).as(text).isTrue();
      }
      double[] gradient = Formula.of(text, 3).gradient(x);
      for (int j = 0; j < 3; j++) {
        assertThat(values.of(algebra.gradient(form).getOrDefault(j, Form.ZERO)).low().doubleValue())
            .as(text)
            .isCloseTo(gradient[j], within(1e-9 * (1 + Math.abs(gradient[j]))));
      }
    }
  }

  private Interval atThirds(String text, String x) {
    Form form = new NormalReading(Form::variable, rules).read(parsed(text).root());
    return new FormValues(new Fractions(vector(x), BigDecimal.valueOf(3)), 20, NEVER::check)
        .of(form);
  }

  @ParameterizedTest
  @CsvSource({
    "a*log(a), 0 1 1",
    "a*(2 + log(a/b))^2, 0 0 1",
    "a^2/b, 0 0 1",
    "(1 - a - b)*log(1 - a - b), 1 2 0"
  })
  void aProductTakesItsLimit(String text, String x) {
    assertThat(atThirds(text, x).abs().high()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "a*log(b), 1 0 1",
    "a/b, 0 0 1",
    "a*(1 + 1/b), 0 0 1",
    "a*exp(1/b), 0 0 1",
    "a*log(b - 1), 0 0 1"
  })
  void withoutSuchALimitItIsUndefined(String text, String x) {
    assertThatThrownBy(() -> atThirds(text, x)).isInstanceOf(UndefinedException.class);
  }
}
