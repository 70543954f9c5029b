package majorant.model.internal.prepare;

import java.util.List;
import java.util.stream.DoubleStream;
import majorant.formula.doubles.Domain;
import majorant.internal.RowAccumulator;
import majorant.internal.SparseRows;
import majorant.internal.Vectors;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.internal.Formulas;
import org.jspecify.annotations.Nullable;

/**
 * A model with the linear part of its formulas' domain written in: as a bound where a condition has
 * one variable, and else as a further row. The barrier then keeps x inside, an optimum on an edge
 * gets its multiplier, and a Farkas vector can use the domain.
 */
public final class DomainRows {
  private final ModelArrays given;
  private final List<Domain> domains;
  private final ModelArrays model;

  /** See {@link Domain} for {@code sides}. */
  public DomainRows(ModelArrays given, double @Nullable [] sides) {
    this.given = given;
    this.domains =
        Formulas.among(given.g()).stream()
            .map(tape -> new Domain(tape, given.lower(), given.upper(), sides))
            .toList();
    this.model = domains.isEmpty() ? given : withRows();
  }

  /** Returns the model, in which the given rows come first. */
  public ModelArrays model() {
    return model;
  }

  public ModelArrays given() {
    return given;
  }

  public List<Domain> domains() {
    return domains;
  }

  /** Returns whether x is strictly inside the domain of each formula. */
  public boolean hasInside(double[] x) {
    return domains.stream().allMatch(domain -> domain.hasInside(x));
  }

  private ModelArrays withRows() {
    double[] lower = given.lower().clone();
    double[] upper = given.upper().clone();
    RowAccumulator rows = new RowAccumulator(given.n());
    DoubleStream.Builder sides = DoubleStream.builder();
    Domain.RowSink sink =
        (columns, normal, least, open) -> {
          if (columns.length != 1 || normal[0] == 0) {
            fill(rows, columns, normal).endRow();
            sides.add(least);
          } else if (normal[0] > 0) {
            lower[columns[0]] = Math.max(lower[columns[0]], least / normal[0]);
          } else {
            upper[columns[0]] = Math.min(upper[columns[0]], least / normal[0] + 0.0);
          }
        };
    domains.forEach(domain -> domain.forEachRow(false, sink));
    ModelArrays bounded =
        new ModelArrays(given.g(), given.a(), given.rowLower(), given.rowUpper(), lower, upper);
    return rows.size() == 0 ? bounded : below(bounded, rows.build(given.n()), sides);
  }

  /**
   * Returns the linear program for the most room τ ≤ 1 that a feasible point can leave to the edges
   * on which g is infinite, each in the unit of its terms. Its last variable is τ.
   */
  public ModelArrays mostRoom(Scaling scaling) {
    int n = given.n();
    RowAccumulator rows = new RowAccumulator(n + 1);
    DoubleStream.Builder sides = DoubleStream.builder();
    Domain.RowSink sink =
        (columns, normal, least, open) -> {
          if (open) {
            double unit =
                Vectors.maxAbs(
                    Vectors.of(normal.length, k -> normal[k] * scaling.column()[columns[k]]));
            fill(rows, columns, normal).add(n, unit > 0 ? -unit : -1).endRow();
            sides.add(least);
          }
        };
    domains.forEach(domain -> domain.forEachRow(true, sink));
    ModelArrays wider =
        new ModelArrays(
            Linear.of(Vectors.of(n + 1, j -> j < n ? 0 : -1)),
            model.a(),
            model.rowLower(),
            model.rowUpper(),
            Vectors.joined(model.lower(), new double[] {Double.NEGATIVE_INFINITY}),
            Vectors.joined(model.upper(), new double[] {1}));
    return below(wider, rows.build(n + 1), sides);
  }

  private static RowAccumulator fill(RowAccumulator rows, int[] columns, double[] normal) {
    for (int k = 0; k < columns.length; k++) {
      rows.add(columns[k], normal[k]);
    }
    return rows;
  }

  /** Returns a model with further rows, which have these lower bounds. */
  private static ModelArrays below(ModelArrays model, SparseRows rows, DoubleStream.Builder sides) {
    Matrix.Builder a = Matrix.builder(model.m() + rows.size(), rows.columns());
    model.a().forEach(a::add);
    rows.withoutZeros().forEach((i, j, v) -> a.add(model.m() + i, j, v));
    return new ModelArrays(
        model.g(),
        a.build(),
        Vectors.joined(model.rowLower(), sides.build().toArray()),
        Vectors.joined(model.rowUpper(), Vectors.filled(rows.size(), Double.POSITIVE_INFINITY)),
        model.lower(),
        model.upper());
  }
}
