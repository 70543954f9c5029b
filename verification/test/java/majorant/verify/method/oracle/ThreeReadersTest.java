package majorant.verify.method.oracle;

import static net.jqwik.api.lifecycle.PropagationMode.ALL_DESCENDANTS;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.formula.Node;
import majorant.formula.RandomFormulas;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.problem.internal.Formulas;
import majorant.verify.Seeded;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.FormValues;
import majorant.verify.proof.curvature.CurvatureRules;
import majorant.verify.proof.curvature.NormalReading;
import majorant.verify.proof.curvature.Polyhedron;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.IntervalReading;
import majorant.verify.proof.exact.Literals;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.Test;

/** The solver, the oracle and the kernel agree on a formula's value and derivatives. */
@AddLifecycleHook(value = Seeded.class, propagateTo = ALL_DESCENDANTS)
class ThreeReadersTest {
  private static final int N = 3;
  private static final int DIGITS = 50;

  /** The oracle has ten digits more than the intervals, so it may miss them by as little. */
  private static void assertEncloses(Interval kernel, Real oracle, double scale, String what) {
    Real slack = Real.of(1 + scale).timesTenTo(-DIGITS - 5);
    assertThat(oracle)
        .as(what)
        .isBetween(Real.of(kernel.low()).minus(slack), Real.of(kernel.high()).plus(slack));
    assertThat(kernel.high().subtract(kernel.low()).doubleValue())
        .as(what)
        .isLessThan(1e-35 * (1 + scale));
  }

  /** Doubles may err by a few roundings of the oracle's scale, which is so held to its word too. */
  private static void assertRounds(double solver, Real oracle, double scale, String what) {
    assertThat(Math.abs(oracle.minus(solver).toDouble()))
        .as(what)
        .isLessThanOrEqualTo(Tolerance.rounding(1) * scale + 1e-50);
  }

  @Property(tries = 100)
  void valuesGradientsAndHessiansAgree(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int depth) {
    RandomFormulas random = new RandomFormulas(seed, N);
    String text = depth == 3 ? random.convex(3) : random.any(depth);
    double[] x = random.point();
    BigDecimal[] exact = ExactVectors.of(N, j -> new BigDecimal(x[j]));
    Formula g = Formula.of(text, N);
    Node root = Formulas.source(g).root();
    Expansion oracle = Expansion.of(g, Reals.of(x));
    ObjectiveScales scales = ObjectiveScales.of(g, x);
    CurvatureRules rules =
        new Polyhedron(
                Literals.problem("0 0 0", "", "", "", "0.. 0.. 0.."),
                Polyhedron.Use.BOUNDS,
                () -> {})
            .rules(matrix -> false);
    Form form = new NormalReading(Form::variable, rules).read(root);
    FormValues kernel = new FormValues(Fractions.of(exact), DIGITS, () -> {});

    assertRounds(g.value(x), oracle.value(), scales.valueScale(), text);
    assertEncloses(
        new IntervalReading(j -> Interval.of(exact[j], DIGITS), DIGITS, () -> {}).read(root),
        oracle.value(),
        scales.valueScale(),
        text);
    for (int j = 0; j < N; j++) {
      Form slope = rules.algebra().gradient(form).getOrDefault(j, Form.ZERO);
      assertRounds(g.gradient(x)[j], oracle.gradient()[j], scales.gradientScale(j), text);
      assertEncloses(kernel.of(slope), oracle.gradient()[j], scales.gradientScale(j), text);
      double[] unit = new double[N];
      unit[j] = 1;
      Real[] column = oracle.hessianTimes(Reals.of(unit));
      for (int i = 0; i < N; i++) {
        double scale = scales.hessianScale(i, unit);
        assertRounds(g.hessian(x).get(i, j), column[i], scale, text);
        assertRounds(scales.hessian(i, j), column[i], scale, text);
        assertEncloses(
            kernel.of(rules.algebra().gradient(slope).getOrDefault(i, Form.ZERO)),
            column[i],
            scale,
            text);
      }
    }
  }

  @Test
  void theFixedKindsAreTheirFormulas() {
    Matrix a = Matrix.of(new double[][] {{2, -1, 0}, {-1, 3, 0.5}, {0, 0.5, 1}});
    double[] b = {0.5, 2, 1.25};
    Objective fixed =
        Sum.of(Linear.of(b), Quadratic.of(a, b, 4), Entropy.of(b), LogSumExp.of(a, b));
    Objective written =
        Formula.of(
            "2*dot(b, x) + dot(x, A @ x)/2 + 4 + sum(x*log(x/b)) + log(sum(exp(A @ x + b)))",
            N,
            Map.of("A", a, "b", b));
    Real[] x = Reals.of(0.3, 1.7, 2);
    Expansion own = Expansion.of(fixed, x);
    Expansion read = Expansion.of(written, x);

    assertThat(
            Stream.of(
                own.value().minus(read.value()),
                Reals.maxAbs(Reals.minus(own.gradient(), read.gradient())),
                Reals.maxAbs(Reals.minus(own.hessianTimes(x), read.hessianTimes(x)))))
        .allMatch(difference -> Math.abs(difference.toDouble()) < 1e-57);
  }
}
