package majorant.verify.method.review.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import majorant.internal.Vectors;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.oracle.GaussianElimination;
import majorant.verify.method.review.reading.NoValueException;
import majorant.verify.method.review.reading.RoundedReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.sheet.Instance.Link;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Keeps equations true while the other inputs move. Each equation has one input for its unknown,
 * and Newton's method finds it: in doubles during a search, and in decimals at its end.
 */
public final class EquationSolver {
  /** So many equations are solved together. Those of a vector are solved one by one. */
  private static final int MOST_COUPLED = 6;

  private static final int STEPS = 8;
  private static final int CHOICES = 6;
  private static final double DIFFERENCE = 0x1p-24;

  /** The last digits of a root, which rounding spoils. As many zeros before them end a decimal. */
  private static final int SPOILT_DIGITS = 9;

  private record Block(List<Equation> equations, int[] unknowns) {}

  private final Examiner examiner;
  private final List<Block> blocks = new ArrayList<>();
  private final BitSet unknowns = new BitSet();

  /**
   * Chooses unknowns for the equalities that are assumed, and for some more.
   *
   * @param spared an input that is no unknown if another will do
   */
  EquationSolver(Explorer explorer, SheetPoint point, List<Equation> more, int spared) {
    examiner = explorer.examiner();
    List<Equation> coupled = new ArrayList<>(more);
    List<Equation> single = new ArrayList<>();
    for (Link link : explorer.domain(point).equalities()) {
      boolean room = link.entries().size() == 1 && coupled.size() < MOST_COUPLED;
      link.entries().forEach(entry -> (room ? coupled : single).add(Equation.of(entry)));
    }
    single.forEach(equation -> add(List.of(equation), point, spared, explorer.dice()));
    add(coupled, point, spared, explorer.dice());
  }

  private void add(List<Equation> equations, SheetPoint point, int spared, DoubleSampler dice) {
    List<Equation> kept = new ArrayList<>();
    int[] chosen = new int[equations.size()];
    for (Equation equation : equations) {
      int index = -1;
      for (int k = 0; k < CHOICES && (index < 0 || index == spared); k++) {
        int next = equation.anyInput(examiner.rounded(point), dice);
        index = next < 0 || unknowns.get(next) ? index : next;
      }
      if (index >= 0) {
        unknowns.set(index);
        chosen[kept.size()] = index;
        kept.add(equation);
      }
    }
    if (!kept.isEmpty()) {
      blocks.add(new Block(kept, Arrays.copyOf(chosen, kept.size())));
    }
  }

  public boolean isUnknown(int index) {
    return unknowns.get(index);
  }

  /** Returns the unknown of the first equation that was added to the assumed ones, or −1. */
  int firstCoupledUnknown() {
    return blocks.isEmpty() ? -1 : blocks.get(blocks.size() - 1).unknowns[0];
  }

  /** Solves in doubles and then in decimals. */
  public @Nullable SheetPoint solved(SheetPoint start) {
    SheetPoint point = inDoubles(start);
    return point == null ? null : inDecimals(point, 0);
  }

  /** Returns a point nearby at which the doubles see each equation met, if one is found. */
  public @Nullable SheetPoint inDoubles(SheetPoint start) {
    SheetPoint point = start.isFinite() ? start : null;
    for (int k = 0; k < blocks.size() && point != null; k++) {
      point = inDoubles(blocks.get(k), point);
    }
    return point;
  }

  private @Nullable SheetPoint inDoubles(Block block, SheetPoint start) {
    int size = block.unknowns.length;
    SheetPoint point = start;
    for (int step = 0; step < STEPS && point.isFinite(); step++) {
      RoundedReading reading = examiner.rounded(point);
      if (block.equations.stream().allMatch(equation -> equation.seemsMet(reading))) {
        return point;
      }
      examiner.charge(60L * size);
      double[] residuals = residuals(block, point);
      double[][] slopes = new double[size][size];
      for (int j = 0; j < size; j++) {
        double[] moved = point.rounded().values().clone();
        double x = moved[block.unknowns[j]];
        double h = DIFFERENCE * (x == 0 ? 1 : x);
        moved[block.unknowns[j]] += h;
        double[] changed = residuals(block, point.with(moved));
        for (int i = 0; i < size; i++) {
          slopes[i][j] = (changed[i] - residuals[i]) / h;
        }
      }
      DecompositionSolver solver =
          new LUDecomposition(new Array2DRowRealMatrix(slopes, false), Double.MIN_VALUE)
              .getSolver();
      if (!solver.isNonSingular()) {
        return null;
      }
      double[] change = solver.solve(new ArrayRealVector(residuals, false)).toArray();
      double[] next = point.rounded().values().clone();
      for (int j = 0; j < size; j++) {
        next[block.unknowns[j]] -= change[j];
      }
      point = point.with(next);
    }
    return null;
  }

  private double[] residuals(Block block, SheetPoint point) {
    RoundedReading reading = examiner.rounded(point);
    return Vectors.of(block.unknowns.length, i -> block.equations.get(i).residual(reading));
  }

  /**
   * Returns a point nearby that meets each equation, if one is found: exactly where the roots are
   * short decimals, and else to nearly the digits of this level.
   */
  public @Nullable SheetPoint inDecimals(SheetPoint start, int level) {
    SheetPoint point = start.isFinite() ? start : null;
    try {
      for (int k = 0; k < blocks.size() && point != null; k++) {
        point = inDecimals(blocks.get(k), point, level);
      }
      return point;
    } catch (NoValueException | ArithmeticException noRoot) {
      return null;
    }
  }

  private @Nullable SheetPoint inDecimals(Block block, SheetPoint start, int level) {
    int size = block.unknowns.length;
    int digits = Examiner.digits(level);
    Real[] first =
        Reals.of(size, j -> Real.of(start.decimal(block.unknowns[j])).withDigits(digits));
    Real[] x = first.clone();
    SheetPoint point = start;
    for (int step = 0; step < STEPS + level; step++) {
      Real[] residuals = residuals(block, point, level);
      if (Arrays.stream(residuals).allMatch(residual -> residual.signum() == 0) && step == 0) {
        return point;
      }
      Real[] units = Reals.of(size, j -> unit(x[j], first[j]));
      Real[][] slopes = new Real[size][size];
      for (int j = 0; j < size; j++) {
        Real h = units[j].timesTenTo(-digits / 2);
        SheetPoint moved = point.with(x[j].plus(h).toBigDecimal(), block.unknowns[j]);
        Real[] changed = residuals(block, moved, level);
        for (int i = 0; i < size; i++) {
          slopes[i][j] = changed[i].minus(residuals[i]).over(h);
        }
      }
      Real[] change = GaussianElimination.of(slopes).solve(residuals);
      boolean converged = true;
      for (int j = 0; j < size; j++) {
        x[j] = x[j].minus(change[j]);
        converged &= change[j].abs().isBelow(units[j].timesTenTo(-digits / 2));
      }
      for (int j = 0; j < size; j++) {
        point = withRoot(point, block.unknowns[j], x[j], unit(x[j], first[j]), digits, converged);
      }
      if (!point.isFinite() || converged) {
        return point.isFinite() ? point : null;
      }
    }
    return null;
  }

  /** Returns the power of ten by which an unknown's digits are counted. A root may be 0. */
  private static Real unit(Real now, Real first) {
    Real size = now.abs().max(first.abs());
    return Real.ONE.timesTenTo(size.signum() == 0 ? 0 : size.decade());
  }

  private SheetPoint withRoot(
      SheetPoint point, int index, Real root, Real unit, int digits, boolean converged) {
    examiner.charge(300 + 3L * digits);
    int places = Math.toIntExact(digits - (converged ? SPOILT_DIGITS : 0) - unit.decade());
    BigDecimal value = root.toBigDecimal().setScale(places, RoundingMode.HALF_EVEN);
    BigDecimal brief = value.setScale(places - SPOILT_DIGITS, RoundingMode.HALF_EVEN);
    return !converged || brief.compareTo(value) == 0
        ? point.with(value, index)
        : point.withApproximate(value, index);
  }

  private Real[] residuals(Block block, SheetPoint point, int level) {
    return examiner.precisely(
        point,
        level,
        reading -> Reals.of(block.unknowns.length, i -> block.equations.get(i).residual(reading)));
  }
}
