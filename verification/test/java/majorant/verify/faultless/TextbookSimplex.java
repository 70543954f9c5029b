package majorant.verify.faultless;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.method.term.Products;

/**
 * The two-phase tableau method in doubles, with the most negative cost. It is sound if it turns to
 * Bland's rule when it stalls, and if it says so when it runs out of pivots.
 *
 * @param patience the pivots without progress after which it turns to Bland's rule
 * @param atTheCap the status after {@code cap} pivots
 */
public record TextbookSimplex(Tie tie, int patience, int cap, String atTheCap)
    implements Implementation {
  private static final double TINY = 1e-9;

  public static final TextbookSimplex SOUND =
      new TextbookSimplex(Tie.LARGEST_PIVOT, 20, 2000, "iteration limit");

  /** Which row leaves among those of the least ratio. */
  public enum Tie {
    FIRST_ROW,
    LAST_ROW,
    LARGEST_PIVOT,
    LEAST_INDEX
  }

  @Override
  public Set<String> objectives() {
    return Set.of("linear");
  }

  @Override
  public ModelSolution optimize(Model model, double gap) {
    // x = origin + Σ sign·z, with z ≥ 0.
    int n = model.columns().size();
    double[] origin = new double[n];
    List<int[]> parts = new ArrayList<>();
    List<double[]> rows = new ArrayList<>(List.of(model.matrix().toArray()));
    List<Range> ranges = new ArrayList<>(model.rows());
    for (int j = 0; j < n; j++) {
      Range x = model.columns().get(j);
      boolean below = Double.isFinite(x.lower());
      boolean above = Double.isFinite(x.upper());
      origin[j] = below ? x.lower() : above ? x.upper() : 0;
      if (below || !above) {
        parts.add(new int[] {j, 1});
      }
      if (!below) {
        parts.add(new int[] {j, -1});
      } else if (above) {
        double[] unit = new double[n];
        unit[j] = 1;
        rows.add(unit);
        ranges.add(new Range("", Double.NEGATIVE_INFINITY, x.upper()));
      }
    }
    UnaryOperator<double[]> inZ =
        a -> Vectors.of(parts.size(), k -> a[parts.get(k)[0]] * parts.get(k)[1]);
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      double[] a = inZ.apply(rows.get(i));
      double shift = Vectors.dot(rows.get(i), origin);
      Range row = ranges.get(i);
      if (Double.isFinite(row.upper())) {
        sides.add(new Side(a, row.lower() == row.upper() ? 0 : 1, row.upper() - shift));
      }
      if (Double.isFinite(row.lower()) && row.lower() != row.upper()) {
        sides.add(new Side(Products.scaled(a, -1), 1, shift - row.lower()));
      }
    }
    Tableau tableau = new Tableau(sides, parts.size());
    String status = tableau.solve(inZ.apply(ModelData.costs(model)));
    for (int i = 0; i < sides.size(); i++) {
      int k = tableau.basis[i];
      if (k < parts.size()) {
        origin[parts.get(k)[0]] += parts.get(k)[1] * tableau.rows[i][tableau.width];
      }
    }
    return status.equals("optimal") ? ModelSolution.optimal(origin) : ModelSolution.of(status);
  }

  /** The row aᵀz + slack·s = b. */
  private record Side(double[] a, double slack, double b) {}

  private final class Tableau {
    private final int m;

    /**
     * The variables and the slacks. An artificial variable has an index from here on, and no
     * column.
     */
    private final int width;

    /** The rows with their right-hand sides, and last the reduced costs. */
    private final double[][] rows;

    private final int[] basis;
    private int pivots;

    Tableau(List<Side> sides, int n) {
      m = sides.size();
      width = n + m;
      rows = new double[m + 1][];
      basis = new int[m];
      for (int i = 0; i < m; i++) {
        Side side = sides.get(i);
        double[] row = Arrays.copyOf(side.a, width + 1);
        row[n + i] = side.slack;
        row[width] = side.b;
        rows[i] = side.b < 0 ? Products.scaled(row, -1) : row;
        basis[i] = rows[i][n + i] > 0 ? n + i : width + i;
      }
    }

    String solve(double[] costs) {
      String first = minimise(k -> k >= width ? 1 : 0);
      if (!first.equals("optimal") || -rows[m][width] > 1e-7) {
        return first.equals("optimal") ? "infeasible" : first;
      }
      for (int i = 0; i < m; i++) {
        for (int j = 0; j < width && basis[i] >= width; j++) {
          if (Math.abs(rows[i][j]) > 1e-7) {
            pivot(i, j);
          }
        }
      }
      return minimise(k -> k < costs.length ? costs[k] : 0);
    }

    private String minimise(IntToDoubleFunction cost) {
      rows[m] = Vectors.of(width + 1, k -> k < width ? cost.applyAsDouble(k) : 0);
      for (int i = 0; i < m; i++) {
        Vectors.addTo(rows[m], -cost.applyAsDouble(basis[i]), rows[i]);
      }
      for (int stalled = 0; ; pivots++) {
        boolean bland = stalled >= patience;
        int in = -1;
        for (int j = 0; j < width; j++) {
          if (rows[m][j] < (in < 0 ? 0 : rows[m][in]) - TINY && (in < 0 || !bland)) {
            in = j;
          }
        }
        if (in < 0 || pivots == cap) {
          return in < 0 ? "optimal" : atTheCap;
        }
        int out = leaving(in, bland ? Tie.LEAST_INDEX : tie);
        if (out < 0) {
          return "unbounded";
        }
        stalled = rows[out][width] > TINY ? 0 : stalled + 1;
        pivot(out, in);
      }
    }

    private int leaving(int in, Tie rule) {
      int best = -1;
      for (int i = 0; i < m; i++) {
        if (rows[i][in] > TINY) {
          double excess =
              best < 0 ? -1 : rows[i][width] / rows[i][in] - rows[best][width] / rows[best][in];
          if (excess < -TINY
              || (excess <= TINY
                  && switch (rule) {
                    case FIRST_ROW -> false;
                    case LAST_ROW -> true;
                    case LARGEST_PIVOT -> rows[i][in] > rows[best][in];
                    case LEAST_INDEX -> basis[i] < basis[best];
                  })) {
            best = i;
          }
        }
      }
      return best;
    }

    private void pivot(int out, int in) {
      rows[out] = Products.scaled(rows[out], 1 / rows[out][in]);
      for (int i = 0; i <= m; i++) {
        if (i != out && rows[i][in] != 0) {
          Vectors.addTo(rows[i], -rows[i][in], rows[out]);
        }
      }
      basis[out] = in;
    }
  }
}
