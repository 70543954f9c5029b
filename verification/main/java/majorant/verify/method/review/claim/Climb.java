package majorant.verify.method.review.claim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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

  /** Up to this n a descent moves every entry by itself. */
  private static final int FEW_ENTRIES = 4;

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

  private Climb(Explorer explorer, SheetPoint start, Unit unit) {
    this.explorer = explorer;
    dice = explorer.dice();
    domain = explorer.domain(start);
    link = explorer.any(domain.instance().claims());
    this.unit = unit;
    point = start;
  }

  /**
   * Climbs from an input that was judged, or from a fresh one, and offers those at which it ends.
   */
  static void once(Explorer explorer, Consumer<SheetPoint> offer) {
    DoubleSampler dice = explorer.dice();
    boolean descends = dice.percent(explorer.isAtLargeSize() ? 70 : 30);
    SheetPoint start = descends && dice.percent(50) ? explorer.ordinary() : explorer.known();
    if (start == null) {
      return;
    }
    // In TERMS a descent would seek out cancellation, which no line does.
    Climb climb =
        new Climb(
            explorer,
            start,
            Unit.values()[descends ? dice.pick(5, 80, 15) : dice.pick(50, 30, 20)]);
    if (climb.domain.anyIndex(dice) < 0 || climb.link.entries().isEmpty()) {
      return;
    }
    if (descends) {
      climb.descend(climb.blocks(), offer);
    } else {
      climb.slideAbout(offer);
    }
  }

  private void slideAbout(Consumer<SheetPoint> offer) {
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
    if (height > 0 && height < OUTSIDE && dip >= 0 && dice.percent(40)) {
      descend(groups(2 * MOST_GROUPS), offer);
    } else {
      polish(offer);
    }
  }

  /**
   * Returns groups that cut all vectors alike: into one or two blocks, and up to two single
   * entries. Bounds on vectors are mostly attained at such points.
   */
  private List<int[]> blocks() {
    int n = point.n();
    int singles = n <= FEW_ENTRIES ? n - 1 : dice.pick(15, 45, 40);
    TreeSet<Integer> cuts = new TreeSet<>(List.of(n));
    IntStream.rangeClosed(0, singles).forEach(cuts::add);
    cuts.add(singles == 0 || dice.percent(30) ? dice.between(1, n - 1) : 0);
    int[] ends = cuts.stream().mapToInt(cut -> cut).toArray();
    // Entries that were equal would stay so, even at a saddle point.
    double shake = dice.magnitude(-7, -2);
    int shift = dice.percent(50) ? 0 : dice.between(0, n - 1);
    double[] values = point.rounded().values().clone();
    List<int[]> groups = new ArrayList<>();
    for (int first : domain.partsThatMatter()) {
      boolean vector = point.partOf(first).length > 1;
      for (int k = 1; k < (vector ? ends.length : 2); k++) {
        int[] group =
            IntStream.range(first + ends[k - 1], first + (vector ? ends[k] : 1)).toArray();
        double value = point.get(vector ? first + (ends[k - 1] + shift) % n : first);
        value = value == 0 ? shake : value;
        Arrays.fill(
            values, group[0], group[0] + group.length, value * (1 - shake * dice.fraction()));
        groups.add(group);
      }
    }
    point = point.with(values);
    return groups;
  }

  private void descend(List<int[]> groups, Consumer<SheetPoint> offer) {
    ToDoubleFunction<RoundedReading> least =
        reading ->
            link.entries().stream()
                .mapToDouble(e -> inUnit(reading, e, reading.error(e)))
                .min()
                .orElseThrow();
    point = new ConstrainedDescent(explorer.examiner(), domain, point, groups, least).end();
    edge.removeIf(seam -> !seam.seemsMet(explorer.examiner().rounded(point)));
    height = height(point);
    dip = groups.isEmpty() ? -1 : explorer.any(groups)[0];
    if (point.isFinite() && height < OUTSIDE) {
      polish(offer);
    }
  }

  private void polish(Consumer<SheetPoint> offer) {
    List<int[]> groups = groups(MOST_GROUPS);
    EquationSolver solver = explorer.solver(point, edge, groups.isEmpty() ? -1 : groups.get(0)[0]);
    groups.removeIf(group -> Arrays.stream(group).anyMatch(solver::isUnknown));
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
    return truth == 0 || margin == 0 ? 0 : inUnit(reading, entry, 0);
  }

  private double inUnit(RoundedReading reading, Comparison entry, double added) {
    double margin = reading.margin(entry) + added;
    double error = reading.error(entry);
    double sides = Math.abs(reading.value(entry.left())) + Math.abs(reading.value(entry.right()));
    return switch (unit) {
      case TERMS -> margin / (sides + error / RoundedReading.ULP);
      case SIDES ->
          margin < sides ? margin / sides : margin / (sides + error / RoundedReading.ULP) + 1;
      case ONE -> margin;
    };
  }
}
