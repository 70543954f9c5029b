package majorant.verify.method.review.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import majorant.internal.Vectors;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.review.reading.SheetPoint;

/**
 * A line through a point, on which the numbers at {@code indices} are base + s·slope.
 *
 * @param start the s of the point itself
 */
public record Slide(
    SheetPoint point,
    InputRange range,
    int[] indices,
    double[] base,
    double[] slope,
    double start) {

  /** The distances from the start at which a line is sampled, in octaves. */
  private static final double[] OCTAVES = {1e-6, 1e-3, 0.04, 0.25, 0.7, 1.5, 3, 6, 12, 28, 70, 180};

  /** The distances from the end of a range, in octaves below that of the start. */
  private static final int[] TOWARD_AN_END = {1, 3, 8, 20, 45};

  /**
   * Moves one number, alone or with all that equal it; scales, shifts or spreads its vector; moves
   * some of it to another entry; or scales all inputs.
   */
  public static Slide through(InputDomain domain, SheetPoint point, int index, DoubleSampler dice) {
    if (domain.partsThatMatter().length > 1 && dice.percent(8)) {
      int[] all = IntStream.range(0, point.size()).filter(domain::matters).toArray();
      double[] now = Vectors.of(all.length, k -> point.get(all[k]));
      return new Slide(point, InputRange.ANY, all, new double[all.length], now, 1);
    }
    int[] part = point.partOf(index);
    int kind = part.length == 1 ? 0 : dice.pick(27, 23, 23, 9, 9, 9);
    if (kind == 0) {
      return ofOne(domain, point, index);
    }
    if (kind == 5) {
      int other = part[0] + (index - part[0] + dice.between(1, part.length - 1)) % part.length;
      double[] base = {0, point.get(index) + point.get(other)};
      return new Slide(
          point,
          domain.range(index),
          new int[] {index, other},
          base,
          new double[] {1, -1},
          point.get(index));
    }
    int[] moved = kind == 1 ? point.tiesOf(index) : part;
    double own = point.get(index);
    double[] now = Vectors.of(moved.length, k -> point.get(moved[k]));
    double fixed = kind == 4 ? own : 0;
    double[] base = Vectors.of(now.length, k -> kind == 3 ? now[k] - own : fixed);
    boolean scales = kind == 2 || kind == 4;
    double[] slope = Vectors.of(now.length, k -> scales ? now[k] - fixed : 1);
    return new Slide(point, domain.range(index), moved, base, slope, scales ? 1 : own);
  }

  private static Slide ofOne(InputDomain domain, SheetPoint point, int index) {
    return new Slide(
        point,
        domain.range(index),
        new int[] {index},
        new double[] {0},
        new double[] {1},
        point.get(index));
  }

  public SheetPoint at(double s) {
    if (s == start) {
      return point;
    }
    double[] values = point.rounded().values().clone();
    for (int k = 0; k < indices.length; k++) {
      values[indices[k]] = base[k] + s * slope[k];
    }
    return point.with(values);
  }

  /** Returns places in order: the start, some at every distance, 0, and the ends of the range. */
  public double[] samples(DoubleSampler dice) {
    double from = Double.NEGATIVE_INFINITY;
    double to = Double.POSITIVE_INFINITY;
    for (int k = 0; k < indices.length; k++) {
      if (slope[k] != 0) {
        double a = (range.low() - base[k]) / slope[k];
        double b = (range.high() - base[k]) / slope[k];
        from = Math.max(from, Math.min(a, b));
        to = Math.min(to, Math.max(a, b));
      }
    }
    double[] places = new double[4 * OCTAVES.length + 2 * TOWARD_AN_END.length + 4];
    int count = 0;
    double unit = start == 0 ? dice.sign() : start;
    double jitter = 1 + dice.fraction();
    for (double octaves : OCTAVES) {
      double factor = Math.pow(2, octaves * jitter);
      places[count++] = unit * factor;
      places[count++] = unit / factor;
      if (octaves > 0.5) {
        places[count++] = -unit * factor;
        places[count++] = -unit / factor;
      }
    }
    for (double end : new double[] {from, to}) {
      places[count++] = end;
      for (int k = 0; k < TOWARD_AN_END.length && end != 0; k++) {
        places[count++] = end + Math.scalb((start - end) / jitter, -TOWARD_AN_END[k]);
      }
    }
    // The place after the last is left at 0.
    Arrays.sort(places, 0, ++count);
    int kept = 0;
    for (int k = 0; k < count; k++) {
      double s = places[k];
      boolean fresh = s != start && (kept == 0 || s != places[kept - 1]);
      if (fresh && from <= s && s <= to && Double.isFinite(s)) {
        places[kept++] = s;
      }
    }
    places[kept++] = start;
    Arrays.sort(places, 0, kept);
    return Arrays.copyOf(places, kept);
  }
}
