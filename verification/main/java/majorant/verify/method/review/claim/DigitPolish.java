package majorant.verify.method.review.claim;

import java.math.MathContext;
import java.util.List;
import majorant.formula.Comparison;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.oracle.GaussianElimination;
import majorant.verify.method.review.reading.NoValueException;
import majorant.verify.method.review.reading.PreciseReading;
import majorant.verify.method.review.reading.PreciseReading.Ball;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.search.EquationSolver;
import majorant.verify.method.review.search.Examiner;
import majorant.verify.method.review.search.Explorer;
import org.jspecify.annotations.Nullable;

/**
 * Follows a dip of a claim's margin beyond the doubles, by Newton's method in decimals. A bound
 * that is off by 1e-40 fails only within 1e-20 of where it is attained, and there is no double
 * there.
 */
final class DigitPolish {
  private static final int STEPS = 16;

  /** A longer step than this share of a number has left the dip. */
  private static final double LONGEST_STEP = 0.3;

  private final Examiner examiner;
  private final Comparison comparison;
  private final EquationSolver solver;
  private final List<int[]> groups;
  private int level;

  /** Takes the sets of indices that each hold one number, and may move. */
  DigitPolish(Explorer explorer, Comparison comparison, EquationSolver solver, List<int[]> groups) {
    this.examiner = explorer.examiner();
    this.comparison = comparison;
    this.solver = solver;
    this.groups = groups;
  }

  /** Returns the level of precision that it has come to. */
  int level() {
    return level;
  }

  /** Returns a point of the dip at which the margin is negative, if it finds one. */
  @Nullable SheetPoint violation(SheetPoint start) {
    try {
      SheetPoint point = start;
      for (int step = 0; step < STEPS && point != null; step++) {
        point = solved(point);
        Ball margin = margin(point);
        if (margin.hasSign() && margin.value().signum() < 0) {
          return point;
        }
        if (margin.hasSign() && margin.size() > margin.error() + digits() / 8.0) {
          point = newtonStep(point, margin.value());
        } else if (needsMoreDigits(point)) {
          level++;
        } else {
          return null;
        }
      }
      return null;
    } catch (NoValueException | ArithmeticException noDip) {
      return null;
    }
  }

  private boolean needsMoreDigits(SheetPoint point) {
    return level + 1 < PreciseReading.DIGITS.size()
        && examiner.precisely(point, level, PreciseReading::neededDigits) > digits()
        && examiner.affords(level + 1);
  }

  private int digits() {
    return PreciseReading.DIGITS.get(level);
  }

  /** Returns the least point of the margin's parabola, unless that stays well above 0. */
  private @Nullable SheetPoint newtonStep(SheetPoint point, Real margin) {
    int size = groups.size();
    Real[] x = Reals.of(size, g -> Real.of(point.decimal(groups.get(g)[0])).withDigits(digits()));
    Real[] h = Reals.of(size, g -> Real.ONE.timesTenTo(x[g].decade() - digits() / 4));
    Real[] up = Reals.of(size, g -> value(moved(point, g, x[g].plus(h[g]))));
    Real[] slopes = new Real[size];
    Real[][] bends = new Real[size][size];
    for (int g = 0; g < size; g++) {
      Real down = value(moved(point, g, x[g].minus(h[g])));
      slopes[g] = up[g].minus(down).times(0.5);
      Real bend = up[g].plus(down).minus(margin.times(2));
      // A little more on the diagonal allows for a valley whose floor is level.
      bends[g][g] = bend.plus(bend.abs().timesTenTo(-digits() / 6));
      for (int k = 0; k < g; k++) {
        SheetPoint both = moved(moved(point, g, x[g].plus(h[g])), k, x[k].plus(h[k]));
        bends[g][k] = value(both).minus(up[g]).minus(up[k]).plus(margin);
        bends[k][g] = bends[g][k];
      }
    }
    Real[] steps = GaussianElimination.of(bends).solve(slopes);
    if (Reals.dot(steps, slopes).isBelow(margin.times(0.5))) {
      return null;
    }
    SheetPoint next = point;
    for (int g = 0; g < size; g++) {
      Real change = steps[g].times(h[g]);
      if (x[g].abs().times(LONGEST_STEP).isBelow(change.abs())) {
        return null;
      }
      MathContext half = new MathContext(digits() / 2 + 4);
      next = next.with(x[g].minus(change).toBigDecimal().round(half), groups.get(g));
    }
    return next;
  }

  private SheetPoint moved(SheetPoint point, int group, Real value) {
    examiner.charge(200);
    return point.with(value.toBigDecimal(), groups.get(group));
  }

  private SheetPoint solved(SheetPoint point) {
    SheetPoint solved = solver.inDecimals(point, level);
    if (solved == null) {
      throw new ArithmeticException("the equalities have no root here");
    }
    return solved;
  }

  private Real value(SheetPoint point) {
    return margin(solved(point)).value();
  }

  /** Returns by how much the lower side is lower. */
  private Ball margin(SheetPoint point) {
    boolean rises = comparison.relation().holds(-1);
    return examiner.precisely(
        point,
        level,
        reading ->
            rises
                ? reading.difference(comparison.right(), comparison.left())
                : reading.difference(comparison.left(), comparison.right()));
  }
}
