package majorant.model.internal.path;

import java.util.List;

/**
 * One way to run {@link PrimalDual}. A start that is too timid crawls, and one that is too bold
 * wastes digits, and nothing tells beforehand which a model needs; so they are tried in turn.
 *
 * @param boldness how far the start keeps from the bounds, as a multiple of the usual distance
 * @param leastShrink the least factor by which one step may shrink the barrier weights
 * @param freeLast whether free variables are eliminated after their rows
 * @param rowShift the least size of a row's pivot in the factorisation
 * @param patience the steps without progress after which a run is given up
 */
public record PathStrategy(
    double boldness, double leastShrink, boolean freeLast, double rowShift, int patience) {
  /**
   * The pivot of a row that depends on others is rounding, and vanishes as its variables near their
   * bounds. The rounding of its residual, 1e-16 in natural units, over that pivot then drives the
   * multipliers far out. With this shift they move by 0.01 a step at most. But it slows a model
   * whose true pivots are as small, so only some runs have it.
   */
  private static final double FOR_DEPENDENT_ROWS = 1e-14;

  public static final List<PathStrategy> IN_TURN =
      List.of(
          new PathStrategy(10, 1e-4, false, 0, 10),
          new PathStrategy(1e4, 1e-2, true, FOR_DEPENDENT_ROWS, 15),
          new PathStrategy(1e7, 1e-2, false, 0, 20),
          new PathStrategy(1, 0.2, true, FOR_DEPENDENT_ROWS, 40),
          new PathStrategy(1e10, 0.1, true, 0, 40));
}
