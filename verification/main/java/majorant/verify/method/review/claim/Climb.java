package majorant.verify.method.review.claim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import majorant.formula.Comparison;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.review.reading.RoundedReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.search.Effort.Account;
import majorant.verify.method.review.search.Equation;
import majorant.verify.method.review.search.EquationSolver;
import majorant.verify.method.review.search.Explorer;
import majorant.verify.method.review.search.InputDomain;
import majorant.verify.method.review.search.LineSearch;
import majorant.verify.method.review.search.Slide;
import majorant.verify.method.review.sheet.Instance.Link;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.jspecify.annotations.Nullable;

/**
 * Moves an input, in doubles, to where one link of a claim holds by less and less. Most bounds are
 * also attained in some trivial limit, such as t → 0, which says nothing of the rest. So a dip on a
 * line is preferred to its lowest end, and a slope is not followed to where the doubles see a tie.
 */
final class Climb {
  private static final double VIOLATED = Double.NEGATIVE_INFINITY;
  private static final double OUTSIDE = Double.POSITIVE_INFINITY;
  private static final int MOST_GROUPS = 5;
  private static final int SIMPLEX_TRIALS = 80;

  /** A dip this low, beside the terms of the sides, may reach below 0 at more digits. */
  private static final double LOW_DIP = 1e-5;

  /** What a margin is measured by. Each hides some dips that another shows. */
  private enum Unit {
    TERMS,
    SIDES,
    ONE
  }

  private final Explorer explorer;
  private final DoubleSampler dice;
  private final InputDomain domain;
  private final Link link;
  private final Unit unit;

  /** The edge of an assumption to stay on, if any. */
  private final List<Equation> edge = new ArrayList<>();

  private SheetPoint point;
  private double height;

  /** An index along which the last dip lay, or −1. */
  private int dip = -1;

  private Climb(Explorer explorer, SheetPoint start) {
    this.explorer = explorer;
    dice = explorer.dice();
    domain = explorer.domain(start);
    link = explorer.any(domain.instance().claims());
    unit = Unit.values()[dice.pick(50, 30, 20)];
    point = start;
  }

  /** Climbs from a point that meets the assumptions, and offers the points at which it ends. */
  static void from(Explorer explorer, SheetPoint start, Consumer<SheetPoint> offer) {
    Climb climb = new Climb(explorer, start);
    if (climb.domain.anyIndex(climb.dice) >= 0 && !climb.link.entries().isEmpty()) {
      climb.run(offer);
    }
  }

  private void run(Consumer<SheetPoint> offer) {
    if (!domain.edges().isEmpty() && dice.percent(35)) {
      Equation seam = explorer.any(explorer.any(domain.edges()));
      SheetPoint on = explorer.onto(seam, point, false);
      if (on != null) {
        point = on;
        edge.add(seam);
      }
    }
    height = height(point);
    for (int moves = dice.between(1, Math.min(6, 2 * point.size() - 1));
        moves > 0 && height > VIOLATED;
        moves--) {
      slide();
    }
    List<int[]> groups = groups(MOST_GROUPS);
    EquationSolver solver = explorer.solver(point, edge, groups.isEmpty() ? -1 : groups.get(0)[0]);
    groups.removeIf(group -> Arrays.stream(group).anyMatch(solver::isUnknown));
    if (groups.size() > 1 && height > 0 && height < OUTSIDE && dip >= 0 && dice.percent(40)) {
      simplex(groups, solver);
    }
    Comparison lowest = lowest();
    RoundedReading reading = explorer.examiner().rounded(point);
    boolean low = reading.margin(lowest) < LOW_DIP * reading.error(lowest) / RoundedReading.ULP;
    if (height > VIOLATED
        && low
        && dip >= 0
        && !groups.isEmpty()
        && explorer.examiner().effort().open(Account.POLISH)) {
      List<int[]> free = dice.percent(40) ? groups.subList(0, 1) : groups;
      DigitPolish polish = new DigitPolish(explorer, lowest, solver, free);
      SheetPoint polished = polish.violation(point);
      if (polished != null) {
        finish(polished, solver, polish.level(), offer);
        return;
      }
    }
    finish(point, solver, 0, offer);
  }

  /** A point on an edge may lie just outside, so its neighbours are offered too. */
  private void finish(
      SheetPoint end, EquationSolver solver, int level, Consumer<SheetPoint> offer) {
    List<@Nullable SheetPoint> ends = new ArrayList<>();
    ends.add(solver.inDecimals(end, level));
    for (int k = 0; k < (height == VIOLATED || end != point ? 8 : 1) && !edge.isEmpty(); k++) {
      ends.add(explorer.beside(edge.get(0), end, end != point ? Math.min(level + 1, 2) : 0));
    }
    for (SheetPoint one : ends) {
      if (one != null) {
        offer.accept(one);
      }
    }
  }

  private void slide() {
    int index = domain.anyIndex(dice);
    Slide slide = Slide.through(domain, point, index, dice);
    EquationSolver solver = explorer.solver(point, edge, index);
    explorer.examiner().charge(Explorer.LINE_OPERATIONS);
    LineSearch line = new LineSearch(slide, dice, s -> height(solver.inDoubles(slide.at(s))));
    List<Integer> dips = new ArrayList<>();
    int lowest = line.start();
    for (int k = 0; k < line.count() && line.value(lowest) > VIOLATED; k++) {
      double value = line.value(k);
      lowest = value != 0 && value < line.value(lowest) ? k : lowest;
      if (k > 0 && k + 1 < line.count() && isDip(line.value(k - 1), value, line.value(k + 1))) {
        dips.add(k);
      }
    }
    double place = line.place(lowest);
    if (line.value(lowest) > VIOLATED && !dips.isEmpty()) {
      place = line.least(dips.contains(lowest) && dice.percent(70) ? lowest : explorer.any(dips));
      dip = index;
    } else if (line.value(lowest) > VIOLATED && dice.percent(50)) {
      return;
    }
    moveTo(solver.inDoubles(slide.at(place)));
  }

  /** Rounding makes no dip: one side must be higher by more than it explains. */
  private static boolean isDip(double before, double value, double after) {
    return value < before
        && value <= after
        && Math.max(before, after) > value * (1 + 1e-13)
        && after != 0;
  }

  private void moveTo(@Nullable SheetPoint next) {
    double there = height(next);
    if (next != null && there < OUTSIDE) {
      point = next;
      height = there;
    }
  }

  /** Returns some sets of equal numbers that can move either way, that of the dip first. */
  private List<int[]> groups(int most) {
    List<int[]> groups = new ArrayList<>();
    for (int k = 0; k < 4 * most && groups.size() < most; k++) {
      int index = k == 0 && dip >= 0 ? dip : domain.anyIndex(dice);
      int[] ties = point.tiesOf(index);
      if (point.get(index) != 0
          && domain.isInterior(index, point.get(index))
          && groups.stream().noneMatch(group -> group[0] == ties[0])) {
        groups.add(ties);
      }
    }
    return groups;
  }

  /** Moves all groups at once, and so can follow a valley between the axes. */
  private void simplex(List<int[]> groups, EquationSolver solver) {
    SheetPoint start = point;
    ObjectiveFunction objective =
        new ObjectiveFunction(
            shares -> {
              explorer.examiner().charge(120);
              double[] values = start.rounded().values().clone();
              for (int g = 0; g < shares.length; g++) {
                for (int i : groups.get(g)) {
                  values[i] *= 1 + shares[g];
                }
              }
              SheetPoint next = solver.inDoubles(start.with(values));
              double there = height(next);
              if (next != null && there < height) {
                point = next;
                height = there;
              }
              return there;
            });
    try {
      new SimplexOptimizer((step, before, after) -> height <= 0)
          .optimize(
              new MaxEval(SIMPLEX_TRIALS * groups.size()),
              objective,
              GoalType.MINIMIZE,
              new InitialGuess(new double[groups.size()]),
              new NelderMeadSimplex(groups.size(), dice.magnitude(-5, -2)));
    } catch (MathIllegalStateException expected) {
      // The optimiser's way to say that its budget is spent. The best trial is kept already.
    }
  }

  private Comparison lowest() {
    RoundedReading reading = explorer.examiner().rounded(point);
    Comparison lowest = link.entries().get(0);
    for (Comparison entry : link.entries()) {
      lowest = height(reading, entry) < height(reading, lowest) ? entry : lowest;
    }
    return lowest;
  }

  private double height(@Nullable SheetPoint at) {
    if (at == null) {
      return OUTSIDE;
    }
    RoundedReading reading = explorer.examiner().rounded(at);
    for (Link assumption : domain.instance().assumptions()) {
      for (Comparison entry : assumption.entries()) {
        if (reading.truth(entry) < 0 || Double.isNaN(reading.margin(entry))) {
          return OUTSIDE;
        }
      }
    }
    double least = OUTSIDE;
    for (Comparison entry : link.entries()) {
      least = Math.min(least, height(reading, entry));
    }
    return least;
  }

  /** Returns the margin in its unit, or 0 for a tie. */
  private double height(RoundedReading reading, Comparison entry) {
    int truth = reading.truth(entry);
    double margin = reading.margin(entry);
    double error = reading.error(entry);
    if (truth < 0 || !Double.isFinite(margin + error)) {
      return truth < 0 ? VIOLATED : OUTSIDE;
    }
    if (truth == 0 || margin == 0) {
      return 0;
    }
    double sides = Math.abs(reading.value(entry.left())) + Math.abs(reading.value(entry.right()));
    return switch (unit) {
      case TERMS -> margin / (sides + error / RoundedReading.ULP);
      case SIDES ->
          margin < sides ? margin / sides : margin / (sides + error / RoundedReading.ULP) + 1;
      case ONE -> margin;
    };
  }
}
