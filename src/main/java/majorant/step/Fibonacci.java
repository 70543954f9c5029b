package majorant.step;

/** The Fibonacci search, which narrows a bracket as far as a fixed number of values of θ₀ can. */
final class Fibonacci {
  /** The bracket is cut into this many cells, a Fibonacci number. */
  private static final int CELLS = 13;

  /** The Fibonacci number before {@link #CELLS}. */
  private static final int LONGER_PART = 8;

  private Fibonacci() {}

  static double step(Line line) {
    Bracket bracket = Bracket.of(line);
    if (Double.isInfinite(bracket.high())) {
      return bracket.high();
    }
    // If even the best node does not descend, the minimiser lies inside the first cell.
    for (double cell = (bracket.high() - bracket.low()) / CELLS; cell > 0; cell /= CELLS) {
      Node best = best(line, bracket.low(), cell);
      if (best.value < 0) {
        return bracket.low() + best.index * cell;
      }
    }
    return 0;
  }

  private record Node(int index, double value) {}

  /** Returns the lowest inner node of the grid. Each trial mirrors the best one in the interval. */
  private static Node best(Line line, double start, double cell) {
    int left = 0;
    int right = CELLS;
    Node best = new Node(LONGER_PART, line.value(start + LONGER_PART * cell));
    while (right - left > 2) {
      int index = left + right - best.index;
      Node trial = new Node(index, line.value(start + index * cell));
      boolean before = index < best.index;
      Node first = before ? trial : best;
      Node second = before ? best : trial;
      if (second.value < first.value) {
        left = first.index;
        best = second;
      } else {
        right = second.index;
        best = first;
      }
    }
    return best;
  }
}
