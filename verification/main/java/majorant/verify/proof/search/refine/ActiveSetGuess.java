package majorant.verify.proof.search.refine;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;

/**
 * An approximate solution, with the variables that seem to rest on a bound.
 *
 * @param x the point; a held variable equals its bound
 * @param y the multipliers of Ex = b
 * @param p the slopes of each term
 * @param held the variables that rest on a bound
 * @param leaning others, whose reduced costs need not be 0, as they are tiny and lean toward a
 *     bound
 */
public record ActiveSetGuess(
    BigDecimal[] x, BigDecimal[] y, List<Slopes> p, BitSet held, BitSet leaning) {

  /** The slopes of a term, and how far each may be moved. */
  public record Slopes(BigDecimal[] values, double[] room) {}

  /** Makes the guess for a polynomial. */
  ActiveSetGuess(BigDecimal[] x, BigDecimal[] y, BitSet held) {
    this(x, y, List.of(), held, new BitSet());
  }

  /**
   * Holds each variable that is nearer to a bound than zⱼ, a multiple of its reduced cost, is to 0.
   */
  static ActiveSetGuess of(SlackForm problem, BigDecimal[] point, BigDecimal[] y, BigDecimal[] z) {
    BigDecimal[] x = ExactVectors.of(point.length, j -> problem.ranges().get(j).nearest(point[j]));
    BitSet held = new BitSet();
    for (int j = 0; j < x.length; j++) {
      ExactRange range = problem.ranges().get(j);
      BigDecimal end = range.lowestFor(z[j]);
      if (end != null && (range.isPoint() || x[j].subtract(end).abs().compareTo(z[j].abs()) < 0)) {
        x[j] = end;
        held.set(j);
      }
    }
    return new ActiveSetGuess(x, y, held);
  }

  /** Holds each variable that is within {@code reach} of a bound. The multipliers are 0. */
  static ActiveSetGuess near(SlackForm problem, BigDecimal[] point, BigDecimal reach) {
    BigDecimal[] x = ExactVectors.of(point.length, j -> problem.ranges().get(j).nearest(point[j]));
    BitSet held = new BitSet();
    for (int j = 0; j < x.length; j++) {
      Optional<BigDecimal> end = endWithin(problem.ranges().get(j), x[j], reach);
      if (end.isPresent()) {
        x[j] = end.get();
        held.set(j);
      }
    }
    return new ActiveSetGuess(x, ExactVectors.zeros(problem.m()), held);
  }

  /** Returns the end that is nearer to a value, if it is within reach. */
  static Optional<BigDecimal> endWithin(ExactRange range, BigDecimal value, BigDecimal reach) {
    return range
        .ends()
        .min(Comparator.comparing(end -> end.subtract(value).abs()))
        .filter(end -> end.subtract(value).abs().compareTo(reach) <= 0);
  }
}
