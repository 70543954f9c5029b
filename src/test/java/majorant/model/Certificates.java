package majorant.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import majorant.internal.Vectors;

/** Checks a solution's certificate by its definition, with none of the solver's own code. */
final class Certificates {
  private static final double SHARE = 1e-8;

  private Certificates() {}

  static void assertSound(Model model, Solution solution) {
    switch (solution.verdict()) {
      case OPTIMAL -> assertFeasible(model, solution.x());
      case INFEASIBLE -> assertFarkas(model, solution.certificate());
      case UNBOUNDED -> {
        assertFeasible(model, solution.x());
        assertRay(model, solution.x(), solution.certificate());
      }
      default -> {}
    }
  }

  private static void assertFeasible(Model model, double[] x) {
    assertWithin(model.columns(), x, new double[x.length]);
    double[] terms = model.matrix().abs().times(Vectors.abs(x));
    assertWithin(
        model.rows(),
        model.matrix().times(x),
        Vectors.of(terms.length, i -> SHARE * (1 + terms[i]) + 1e-12 * Vectors.maxAbs(terms)));
  }

  private static void assertWithin(List<Range> ranges, double[] values, double[] slack) {
    for (int i = 0; i < values.length; i++) {
      Range range = ranges.get(i);
      assertThat(values[i])
          .as(range.name())
          .isBetween(range.lower() - slack[i] - Double.MIN_VALUE, range.upper() + slack[i]);
    }
  }

  private static void assertFarkas(Model model, double[] u) {
    double[] z = model.matrix().transposeTimes(u);
    double[] terms = model.matrix().abs().transposeTimes(Vectors.abs(u));
    double least = 0;
    for (int j = 0; j < z.length; j++) {
      double bound = z[j] > 0 ? model.columns().get(j).lower() : model.columns().get(j).upper();
      least += Double.isInfinite(bound) && Math.abs(z[j]) <= 1e-10 * terms[j] ? 0 : z[j] * bound;
    }
    double most = 0;
    for (int i = 0; i < u.length; i++) {
      Range row = model.rows().get(i);
      most += u[i] == 0 ? 0 : u[i] * (u[i] > 0 ? row.upper() : row.lower());
    }
    assertThat(least).isGreaterThan(most);
  }

  private static void assertRay(Model model, double[] x, double[] d) {
    double reach = (1 + Vectors.maxAbs(x)) / Vectors.maxAbs(d);
    double[] far = Vectors.along(x, 1e3 * reach, d);
    double[] further = Vectors.along(x, 1e6 * reach, d);
    assertFeasible(model, further);
    assertThat(model.objective().value(further)).isLessThan(model.objective().value(far));
  }
}
