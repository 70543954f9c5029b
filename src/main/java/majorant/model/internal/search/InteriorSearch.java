package majorant.model.internal.search;

import java.util.Arrays;
import java.util.Optional;
import majorant.internal.MatrixStorage;
import majorant.internal.SparseRows;
import majorant.internal.Vectors;
import majorant.model.internal.path.PathStrategy;
import majorant.model.internal.prepare.ModelArrays;
import majorant.model.internal.prepare.Scaling;
import majorant.problem.Entropy;
import majorant.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The search for the start that assumption A3 asks for. An entropy has its minimum on Bx = c
 * strictly inside x ≥ 0 whenever any point is, and never far out.
 */
public final class InteriorSearch extends PathSearch {
  /** A variable that shrinks by more than this factor in one step may be on its way to 0. */
  private static final double SETTLED = 0.5;

  /** A start is centred enough at this share of the entropy's unit. */
  private static final double GAP = 1e-10;

  private final ModelArrays model;
  private final SparseRows rows;
  private final double unit;
  private double[] previous;
  private @Nullable Problem problem;

  private InteriorSearch(ModelArrays model, CertificateChecker path, Budget budget) {
    super("seeking a start", path, budget);
    this.model = model;
    this.rows = MatrixStorage.of(model.a());
    this.unit = path.scaling.objective();
    this.previous = path.scaling.column();
  }

  /** Returns the paper's problem, if the model has that form and a start is found. */
  public static Optional<Problem> problem(ModelArrays model, Scaling scaling, Budget budget) {
    return hasPapersForm(model)
        ? problem(model, new CertificateChecker(model.with(Entropy.of(scaling.column()))), budget)
        : Optional.empty();
  }

  /** Takes the first iterate that will do from the path of a model that implies this one. */
  static Optional<Problem> problem(ModelArrays model, CertificateChecker path, Budget budget) {
    InteriorSearch search = new InteriorSearch(model, path, budget);
    search.run(PathStrategy.IN_TURN.get(0));
    return Optional.ofNullable(search.problem);
  }

  static boolean hasPapersForm(ModelArrays model) {
    return Arrays.equals(model.rowLower(), model.rowUpper())
        && Vectors.maxAbs(model.lower()) == 0
        && !Double.isFinite(Vectors.min(model.upper()));
  }

  @Override
  double wantedGap(double value) {
    return GAP * unit;
  }

  @Override
  boolean inspect(double[] x, double[] u) {
    double[] before = previous;
    previous = x;
    boolean inside = Vectors.min(Vectors.of(x.length, j -> x[j] / before[j])) > SETTLED;
    for (int i = 0; inside && i < model.m(); i++) {
      double miss = rows.excess(i, x, model.rowLower()[i]);
      inside = Math.abs(miss) <= 0x1p-44 * rows.terms(i, x);
    }
    if (inside && Double.isFinite(Vectors.maxAbs(x))) {
      problem = Problem.of(model.g(), model.a(), model.rowLower(), x);
    }
    return problem != null;
  }
}
