package majorant.verify.model.generate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Verdict;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ProvedModel;

/** A feature of a model on which solvers are known to slip, read off the model and its witness. */
public enum ModelTrait {
  CROSSED_BOUNDS("crossed bounds"),
  NO_ROWS("no rows"),
  EMPTY_ROW("an empty row"),
  SINGLETON_ROW("a singleton row"),
  REPEATED_ROW("a repeated row"),
  OPPOSITE_ROW("opposite rows"),
  RANGE_ROW("a range"),
  EQUATION("an equation"),
  EMPTY_COLUMN("an empty column"),
  PARALLEL_COLUMNS("parallel columns"),
  FREE_VARIABLE("a free variable"),
  FIXED_VARIABLE("a fixed variable"),
  BOXED_VARIABLE("a boxed variable"),
  UPPER_BOUND_ONLY("a variable with only an upper bound"),
  NEGATIVE_BOUND("a negative bound"),
  MAXIMUM("a maximum"),
  ZERO_COSTS("zero costs"),
  QUADRATIC("a quadratic objective"),
  DEGENERATE_VERTEX("a degenerate vertex");

  private final String words;

  ModelTrait(String words) {
    this.words = words;
  }

  /** Returns the traits of a small model. */
  public static List<ModelTrait> of(ProvedModel truth) {
    return Stream.of(values()).filter(trait -> trait.isIn(truth)).toList();
  }

  private boolean isIn(ProvedModel truth) {
    Model model = truth.model();
    double[][] rows = model.matrix().toArray();
    Stream<Range> bounds = model.columns().stream();
    return switch (this) {
      case CROSSED_BOUNDS -> ModelData.hasCrossedBounds(model);
      case NO_ROWS -> rows.length == 0;
      case EMPTY_ROW -> hasLine(rows, 0);
      case SINGLETON_ROW -> hasLine(rows, 1);
      case REPEATED_ROW -> hasMultiple(rows, 1);
      case OPPOSITE_ROW -> hasMultiple(rows, -1);
      case RANGE_ROW -> model.rows().stream().anyMatch(ModelTrait::isBoxed);
      case EQUATION -> model.rows().stream().anyMatch(row -> row.lower() == row.upper());
      case EMPTY_COLUMN -> rows.length > 0 && hasLine(columns(model), 0);
      case PARALLEL_COLUMNS -> hasMultiple(columns(model), 1) || hasMultiple(columns(model), -1);
      case FREE_VARIABLE -> ModelData.hasFreeVariable(model);
      case FIXED_VARIABLE -> bounds.anyMatch(x -> x.lower() == x.upper());
      case BOXED_VARIABLE -> bounds.anyMatch(ModelTrait::isBoxed);
      case UPPER_BOUND_ONLY ->
          bounds.anyMatch(x -> Double.isInfinite(x.lower()) && Double.isFinite(x.upper()));
      case NEGATIVE_BOUND ->
          bounds.anyMatch(x -> x.upper() < 0 || (x.lower() < 0 && Double.isFinite(x.lower())));
      case MAXIMUM -> model.maximises();
      case ZERO_COSTS -> Vectors.maxAbs(ModelData.costs(model)) == 0;
      case QUADRATIC -> ModelData.kind(model) == ObjectiveKind.QUADRATIC;
      case DEGENERATE_VERTEX -> truth.verdict() == Verdict.OPTIMAL && isDegenerate(truth);
    };
  }

  private static boolean isBoxed(Range range) {
    return range.lower() < range.upper() && Double.isFinite(range.upper() - range.lower());
  }

  private static double[][] columns(Model model) {
    double[][] columns = new double[model.columns().size()][model.rows().size()];
    model.matrix().forEach((i, j, v) -> columns[j][i] = v);
    return columns;
  }

  private static boolean hasLine(double[][] lines, int entries) {
    return Stream.of(lines).anyMatch(line -> entries(line) == entries);
  }

  private static long entries(double[] line) {
    return Arrays.stream(line).filter(v -> v != 0).count();
  }

  /** Two lines with several entries, of which one is the other times a factor of this sign. */
  private static boolean hasMultiple(double[][] lines, double sign) {
    for (int k = 0; k < lines.length; k++) {
      for (int l = 0; l < k && entries(lines[k]) > 1; l++) {
        double[] a = lines[k];
        double[] b = lines[l];
        if (entries(b) > 1
            && IntStream.range(0, a.length)
                .allMatch(j -> a[j] * Vectors.maxAbs(b) == sign * b[j] * Vectors.maxAbs(a))) {
          return true;
        }
      }
    }
    return false;
  }

  /** More rows and bounds pass through the optimum than there are variables. */
  private static boolean isDegenerate(ProvedModel truth) {
    double[] x = truth.answer().x();
    double[] values = Vectors.joined(truth.model().matrix().times(x), x);
    List<Range> ranges = ModelData.ranges(truth.model());
    return IntStream.range(0, values.length)
            .filter(k -> values[k] == ranges.get(k).lower() || values[k] == ranges.get(k).upper())
            .count()
        > x.length;
  }

  @Override
  public String toString() {
    return words;
  }
}
