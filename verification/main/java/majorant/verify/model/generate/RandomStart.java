package majorant.verify.model.generate;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.verify.engine.generate.ModelData;

/**
 * Draws a start within the bounds, where the objective and its gradient are finite.
 *
 * @param centre such a point, from which the others are reached
 */
record RandomStart(Model model, double[] centre, ModelNumbers numbers, FairModels fair) {
  enum Kind {
    STEEP,
    NEAR,
    FAR,
    ON_A_BOUND,
    OFF_THE_ROWS
  }

  /** A kind is the best of this many directions, since the bounds may block some. */
  private static final int DIRECTIONS = 4;

  private static final int HALVINGS = 40;

  /** A start has at most this many decimal places. */
  private static final int PLACES = 8;

  double[] draw(Kind kind) {
    double most = fair.steepest();
    return switch (kind) {
      case NEAR -> along(direction(), 1, most);
      case FAR ->
          best(
              () -> along(direction(), fair.furthest() / numbers.between(2, 10), most),
              this::distance);
      case STEEP -> {
        double aim = most / numbers.oneOf(List.of(1, 1, 2, 10, 100));
        yield best(() -> along(direction(), fair.furthest(), aim), x -> ModelData.slope(model, x));
      }
      case ON_A_BOUND -> onBounds(along(direction(), 1, most));
      case OFF_THE_ROWS -> best(() -> along(direction(), numbers.between(2, 20), most), this::miss);
    };
  }

  private double[] direction() {
    return Vectors.of(centre.length, j -> numbers.sign() * numbers.between(1, 4) / 4);
  }

  private static double[] best(Supplier<double[]> draw, ToDoubleFunction<double[]> merit) {
    return Stream.generate(draw)
        .limit(DIRECTIONS)
        .max(Comparator.comparingDouble(merit))
        .orElseThrow();
  }

  /** Goes at most this far, and stops where the domain ends or the slope passes a limit. */
  private double[] along(double[] d, double length, double slope) {
    Predicate<double[]> isMild = x -> fair.isStart(model, x) && ModelData.slope(model, x) <= slope;
    double reached = isMild.test(at(d, length, PLACES)) ? length : 0;
    double step = length;
    for (int k = 0; k < HALVINGS && reached < length; k++) {
      step /= 2;
      reached += isMild.test(at(d, reached + step, PLACES)) ? step : 0;
    }
    double enough = ModelData.slope(model, at(d, reached, PLACES)) / 2;
    for (int places = 1; places < PLACES; places++) {
      double[] x = at(d, reached, places);
      if (isMild.test(x) && ModelData.slope(model, x) >= enough) {
        return x;
      }
    }
    return at(d, reached, PLACES);
  }

  private double[] at(double[] d, double t, int places) {
    double scale = Math.pow(10, places);
    double[] x = Vectors.along(centre, t, d);
    return ModelData.withinBounds(
        model, Vectors.of(x.length, j -> Math.rint(x[j] * scale) / scale + 0.0));
  }

  /** Moves each variable to one of its bounds, as far as the point stays a start. */
  private double[] onBounds(double[] x) {
    for (int j = 0; j < x.length; j++) {
      Range range = model.columns().get(j);
      for (double end : numbers.some(List.of(range.lower(), range.upper()), 2)) {
        double old = x[j];
        x[j] = end;
        x[j] = Double.isFinite(end) && fair.isStart(model, x) ? end : old;
      }
    }
    return x;
  }

  private double distance(double[] x) {
    return Vectors.maxAbs(Vectors.along(x, -1, centre));
  }

  private double miss(double[] x) {
    double[] activity = model.matrix().times(x);
    List<Range> rows = model.rows();
    return Vectors.sum(
        rows.size(),
        i ->
            Math.max(
                0, Math.max(rows.get(i).lower() - activity[i], activity[i] - rows.get(i).upper())));
  }
}
