package majorant.io.internal.text;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import majorant.io.internal.text.ModelDecimals.DecimalBounds;
import majorant.io.internal.text.ModelDecimals.MatrixEntry;
import majorant.model.Model;
import majorant.model.Range;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.problem.internal.Summands;
import majorant.sparse.Semidefinite;
import org.jspecify.annotations.Nullable;

/** The same model in doubles and in exact decimals: what a reader gives, and a writer takes. */
public record DecimalModel(Model model, ModelDecimals decimals) {

  /**
   * Returns a model with the shortest decimals that round to its doubles.
   *
   * @throws IllegalArgumentException if its objective is not of a built-in kind
   */
  public static DecimalModel of(Model model) {
    DecimalObjective g = plus(new DecimalObjective(model.columns().size()), model.objective());
    return new DecimalModel(
        model, g.subjectTo(entries(model.matrix()), bounds(model.rows()), bounds(model.columns())));
  }

  /** Rounds decimals whose objective is linear or quadratic. Convexity is not checked. */
  public static DecimalModel rounding(
      ModelDecimals decimals, List<String> rowNames, List<String> columnNames, Sense sense) {
    int n = columnNames.size();
    Matrix q = ModelDecimals.rounded(decimals.quadratic(), n, n);
    double[] costs = decimals.linear().stream().mapToDouble(BigDecimal::doubleValue).toArray();
    double constant = decimals.constant().doubleValue();
    Model model =
        Model.of(
            q.entries() == 0 && constant == 0 ? Linear.of(costs) : Quadratic.of(q, costs, constant),
            ModelDecimals.rounded(decimals.matrix(), rowNames.size(), n),
            ModelDecimals.rounded(decimals.rows(), rowNames),
            ModelDecimals.rounded(decimals.columns(), columnNames));
    return new DecimalModel(sense == Sense.MAX ? model.asMaximisation() : model, decimals);
  }

  public Sense sense() {
    return model.maximises() ? Sense.MAX : Sense.MIN;
  }

  public List<String> rowNames() {
    return model.rows().stream().map(Range::name).toList();
  }

  public List<String> columnNames() {
    return model.columns().stream().map(Range::name).toList();
  }

  /** Returns the decimals with the objective as a file states it: not negated for a maximum. */
  public ModelDecimals stated() {
    return decimals.signedFor(sense());
  }

  /**
   * Returns min g(x) − g(0) on the same rows and bounds. It has the same solutions, and its files
   * need neither a sense nor a constant, on which solvers disagree.
   *
   * @throws IllegalArgumentException if the objective is neither linear nor quadratic
   */
  public DecimalModel portable() {
    requireQuadratic("a solver's file");
    return rounding(decimals.withConstant(ZERO), rowNames(), columnNames(), Sense.MIN);
  }

  /** Returns a column along which Q curves the wrong way, if there is one. */
  public OptionalInt nonconvexColumn() {
    return model.objective() instanceof Quadratic quadratic
        ? Semidefinite.violation(quadratic.matrix())
        : OptionalInt.empty();
  }

  /** Returns the error for a {@link #nonconvexColumn}. */
  public String nonconvexity(int column) {
    return (model.maximises()
            ? "Q is not negative semidefinite, so maximising is not a convex problem"
            : "Q is not positive semidefinite, so the objective is not convex")
        + ": it curves the wrong way along a direction that moves column "
        + Text.quoted(model.columns().get(column).name());
  }

  /** Refuses an objective that {@code format} cannot hold, for being more than quadratic. */
  public void requireQuadratic(String format) {
    for (Objective term : Summands.of(model.objective())) {
      boolean fits =
          switch (ObjectiveTerms.kind(term)) {
            case LINEAR, QUADRATIC, SUM -> true;
            case ENTROPY, LOG_SUM_EXP -> false;
          };
      if (!fits) {
        throw new IllegalArgumentException(
            format
                + " holds only linear and quadratic objectives, and this one has a term of type "
                + ObjectiveTerms.kind(term)
                + "; write it as JSON");
      }
    }
  }

  private static DecimalObjective plus(DecimalObjective sum, Objective g) {
    return switch (ObjectiveTerms.kind(g)) {
      case LINEAR -> sum.plusLinear(vector(((Linear) g).q()));
      case QUADRATIC -> {
        Quadratic quadratic = (Quadratic) g;
        yield sum.plusQuadratic(entries(quadratic.matrix()))
            .plusLinear(vector(quadratic.q()))
            .plusConstant(DecimalText.shortest(quadratic.constant()));
      }
      case ENTROPY -> sum.plusEntropy(vector(((Entropy) g).a()));
      case LOG_SUM_EXP -> {
        LogSumExp logSumExp = (LogSumExp) g;
        yield sum.plusLogSumExp(entries(logSumExp.a()), vector(logSumExp.b()));
      }
      case SUM -> {
        ((Sum) g).terms().forEach(term -> plus(sum, term));
        yield sum;
      }
    };
  }

  private static List<BigDecimal> vector(double[] values) {
    return Arrays.stream(values).mapToObj(DecimalText::shortest).toList();
  }

  private static List<MatrixEntry> entries(Matrix matrix) {
    List<MatrixEntry> entries = new ArrayList<>();
    matrix.forEach((i, j, v) -> entries.add(new MatrixEntry(i, j, DecimalText.shortest(v))));
    entries.removeIf(entry -> entry.value().signum() == 0);
    return entries;
  }

  private static List<DecimalBounds> bounds(List<Range> ranges) {
    return ranges.stream()
        .map(range -> new DecimalBounds(bound(range.lower()), bound(range.upper())))
        .toList();
  }

  private static @Nullable BigDecimal bound(double value) {
    return Double.isInfinite(value) ? null : DecimalText.shortest(value);
  }
}
