package majorant.verify.method.review.search;

import majorant.formula.Relation;

/**
 * The numbers that an input may be, by its comparisons with constants.
 *
 * @param smallest the least size but 0 that the search must cover
 * @param largest the greatest such size
 */
record InputRange(
    double low, boolean lowIsOut, double high, boolean highIsOut, double smallest, double largest) {
  private static final double REACH = 1e50;
  private static final double FARTHEST = 1e305;

  static final InputRange ANY =
      new InputRange(
          Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, true, 1 / REACH, REACH);

  /** Returns the range of those numbers that also stand in a relation to a bound. */
  InputRange where(Relation relation, double bound) {
    boolean out = !relation.holds(0);
    boolean below = !relation.holds(-1) && bound >= low;
    boolean above = !relation.holds(1) && bound <= high;
    double from = below ? bound : low;
    double to = above ? bound : high;
    double nearest = Math.max(0, Math.max(from, -to));
    double farthest = Math.max(-from, to);
    return new InputRange(
            from, below ? out : lowIsOut, to, above ? out : highIsOut, smallest, largest)
        .reaching(bound)
        .reaching(nearest >= REACH ? Math.min(farthest, nearest * REACH) : 1)
        .reaching(farthest <= 1 / REACH ? Math.max(nearest, farthest / REACH) : 1);
  }

  /** Returns the range with this size among those covered. */
  InputRange reaching(double value) {
    double size = Math.abs(value);
    if (!(size > 0 && size <= Double.MAX_VALUE)) {
      return this;
    }
    return new InputRange(
        low, lowIsOut, high, highIsOut, Math.min(smallest, size), Math.max(largest, size));
  }

  boolean admits(double value) {
    return (value > low || (value == low && !lowIsOut))
        && (value < high || (value == high && !highIsOut));
  }

  boolean covers(double value) {
    return value == 0 || (smallest <= Math.abs(value) && Math.abs(value) <= largest);
  }

  /** Maps any number into the range: equal ones alike, and small and large ones near its ends. */
  double fit(double value) {
    double size = value == 0 ? 0 : Math.min(largest, Math.max(smallest, Math.abs(value)));
    double signed = value < 0 ? -size : size;
    if (admits(signed) || admits(-signed)) {
      return admits(signed) ? signed : 0 - signed;
    }
    double inside;
    if (Double.isFinite(low) && Double.isFinite(high)) {
      double share = (high / 2 - low / 2) / (1 + size);
      inside = size < 1 ? low + share * size * 2 : high - share * 2;
    } else {
      double edge = Double.isFinite(low) ? low : high;
      double away = Math.min(FARTHEST, size * Math.max(1, Math.abs(edge)));
      inside = Double.isFinite(low) ? low + away : high - away;
    }
    return admits(inside) || size == 1 ? inside : fit(1);
  }
}
