package majorant.verify.method.review.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import majorant.internal.Vectors;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.review.reading.NoValueException;
import majorant.verify.method.review.reading.PreciseReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.search.Effort.Account;
import majorant.verify.method.review.search.LineSearch.Crossing;
import majorant.verify.method.review.sheet.Goal;
import majorant.verify.method.review.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Proposes the inputs for one goal: fresh ones, changes of those that met the assumptions, and ones
 * on or next to a seam. It keeps some for each way through the {@code if}s, so that a branch that
 * is hard to reach gets as much of the search as any.
 */
public final class Explorer {
  /** The work of laying out the samples of one line. */
  public static final int LINE_OPERATIONS = 250;

  /** The inputs to try for each line, unless more or fewer are asked. */
  public static final int TRIES = 20_000;

  /** Fewer inputs than these are too little evidence. */
  private static final int FEWEST = 20;

  /** With few tries asked, there are still so many attempts, and more until there is evidence. */
  private static final int FEWEST_ATTEMPTS = 2000;

  private static final int KEPT_PER_BRANCH = 24;

  private final Sheet sheet;
  private final Goal goal;
  private final int tries;
  private final DoubleSampler dice;
  private final Examiner examiner = new Examiner();
  private final InputDraws draws;
  private final AssumptionRepair repair;
  private final Map<Integer, Optional<InputDomain>> domains = new HashMap<>();
  private final SizeDraws sizes;
  private final Map<Long, List<SheetPoint>> byBranches = new HashMap<>();
  private final List<List<SheetPoint>> keptSmall = new ArrayList<>();
  private final List<List<SheetPoint>> keptLarge = new ArrayList<>();
  private final Set<Long> judged = new HashSet<>();
  private boolean hasFreeInput;
  private boolean atLargeSize;
  private int attempts;

  /** The attempts before any input met the assumptions. They do not use up the tries. */
  private int inVain;

  public Explorer(Sheet sheet, Goal goal, long seed, int tries) {
    this.sheet = sheet;
    this.goal = goal;
    this.tries = tries;
    dice = new DoubleSampler(31 * seed + goal.id().hashCode());
    sizes = new SizeDraws(sheet, dice);
    draws = new InputDraws(dice);
    repair = new AssumptionRepair(this);
  }

  public Sheet sheet() {
    return sheet;
  }

  public DoubleSampler dice() {
    return dice;
  }

  public Examiner examiner() {
    return examiner;
  }

  /** Returns what is known of the inputs at this n, unless the goal excludes it. */
  public Optional<InputDomain> domain(int n) {
    if (n < 2 || n > sheet.largestSize() || (n > 2 && !sheet.hasSize())) {
      return Optional.empty();
    }
    return domains.computeIfAbsent(
        n,
        size ->
            sheet
                .instance(goal, n)
                .map(one -> new InputDomain(one, SheetPoint.of(sheet.origin(n)), examiner)));
  }

  public InputDomain domain(SheetPoint point) {
    return domain(point.n()).orElseThrow();
  }

  /** Starts the next try, and returns whether there is one. */
  public boolean advance() {
    // Bits are mostly lost at a small n, and take many readings to count.
    boolean bits = goal.kind() == Goal.Kind.ACCURATE;
    atLargeSize = attempts > FEWEST && dice.percent(bits ? 15 : 35);
    examiner.effort().nextTry(atLargeSize, bits && !atLargeSize ? 3 : 1);
    inVain = judged.isEmpty() ? Math.min(attempts, TRIES) : inVain;
    return attempts++ < inVain + Math.max(tries, hasEvidence() ? FEWEST_ATTEMPTS : TRIES)
        && judged.size() < tries
        && !sizes.isEmpty();
  }

  public boolean isAtLargeSize() {
    return atLargeSize;
  }

  /** Returns the share of the tries that is spent. */
  public double progress() {
    return attempts / (double) Math.max(tries, FEWEST_ATTEMPTS);
  }

  /** Records an input that met the assumptions and was judged, after its last reading. */
  public void count(SheetPoint point) {
    long branches =
        4 * examiner.rounded(point).branches()
            + (sizes.isLarge(point.n()) ? 2 : 0)
            + (point.isExact() ? 0 : 1);
    examiner.charge(40 + point.size());
    if (!judged.add(point.fingerprint())) {
      return;
    }
    hasFreeInput = hasFreeInput || domain(point).hasFreeInput();
    List<SheetPoint> kept = byBranches.computeIfAbsent(branches, unseen -> new ArrayList<>());
    if (kept.isEmpty()) {
      (sizes.isLarge(point.n()) ? keptLarge : keptSmall).add(kept);
    }
    if (kept.size() < KEPT_PER_BRANCH) {
      kept.add(point);
    } else {
      kept.set(dice.between(0, KEPT_PER_BRANCH - 1), point);
    }
  }

  /** Returns the count of different inputs that were judged. */
  public int judged() {
    return judged.size();
  }

  /** Returns whether they are enough to call evidence. Without a free input, few are all. */
  public boolean hasEvidence() {
    return judged() >= (hasFreeInput ? Math.min(tries, FEWEST) : 1);
  }

  /** Returns an input that was judged, if there is one. */
  public @Nullable SheetPoint known() {
    List<List<SheetPoint>> kept =
        keptSmall.isEmpty() || (atLargeSize && !keptLarge.isEmpty()) ? keptLarge : keptSmall;
    return kept.isEmpty() ? null : any(any(kept));
  }

  public <T> T any(List<T> list) {
    return list.get(dice.between(0, list.size() - 1));
  }

  /**
   * Returns an input that likely meets the assumptions, or nothing for this try.
   *
   * @param beyondDoubles whether it may lie nearer to a seam than a double can
   */
  public @Nullable SheetPoint propose(boolean beyondDoubles) {
    boolean atSeam = dice.percent(20) && examiner.effort().open(Account.SEAMS);
    if (!atSeam && !examiner.effort().open(Account.DRAWS)) {
      return null;
    }
    SheetPoint point = dice.percent(atSeam || isStarved() ? 65 : 25) ? known() : null;
    point = point == null ? fresh(false) : atSeam ? point : changed(point);
    for (int k = atSeam ? 1 + dice.pick(75, 25) : 0; k > 0 && point != null; k--) {
      point = toSeam(point, beyondDoubles);
    }
    boolean repairs = examiner.effort().open(atSeam ? Account.SEAMS : Account.REPAIRS);
    if (!repairs) {
      examiner.effort().open(Account.DRAWS);
    }
    return point == null || !repairs ? point : settled(point);
  }

  /**
   * Where few fresh inputs meet the assumptions, the neighbours of those that did are a better bet.
   */
  private boolean isStarved() {
    return 6 * judged() < attempts;
  }

  /** Returns an input of short numbers, whose equalities are the likeliest to have short roots. */
  public @Nullable SheetPoint proposeBrief() {
    atLargeSize = dice.percent(5);
    SheetPoint point = fresh(true);
    return point == null ? null : settled(point);
  }

  /**
   * Returns an input of numbers near 1 within their bounds, which need not meet the assumptions.
   */
  public @Nullable SheetPoint ordinary() {
    InputDomain domain = anyDomain();
    if (domain == null) {
      return null;
    }
    SheetPoint origin = domain.origin();
    examiner.charge(60 + 5L * origin.size());
    return origin.with(Vectors.of(origin.size(), i -> domain.range(i).fit(dice.ordinary())));
  }

  private @Nullable SheetPoint fresh(boolean brief) {
    InputDomain domain = anyDomain();
    if (domain == null) {
      return null;
    }
    examiner.charge(60 + 5L * domain.origin().size());
    return draws.draw(domain, brief);
  }

  private @Nullable InputDomain anyDomain() {
    while (!sizes.isEmpty()) {
      int n = sizes.draw(atLargeSize);
      if (domain(n).isPresent()) {
        return domain(n).get();
      }
      sizes.exclude(n);
    }
    return null;
  }

  /** Returns a neighbour at any distance, which need not meet the assumptions. */
  public SheetPoint changed(SheetPoint point) {
    InputDomain domain = domain(point);
    int index = domain.anyIndex(dice);
    examiner.charge(60 + 5L * point.size());
    int kind = index < 0 ? 0 : dice.pick(10, 25, 12, 35, 18);
    if (kind == 0) {
      InputDomain other = anyDomain();
      return other == null ? point : point.rearranged(p -> p.resized(other.n()));
    }
    if (kind == 3) {
      Slide slide = Slide.through(domain, point, index, dice);
      return slide.at(dice.percent(50) ? dice.near(slide.start()) : dice.beside(slide.start()));
    }
    if (kind == 4) {
      return draws.levelled(point, index);
    }
    SheetPoint drawn = draws.draw(domain, false);
    double[] values = point.rounded().values().clone();
    for (int i : kind == 1 ? point.partOf(index) : new int[] {index}) {
      values[i] = drawn.get(i);
    }
    return point.with(values);
  }

  /** Returns a point nearby that likely meets the assumptions, if one is found. */
  public @Nullable SheetPoint settled(SheetPoint start) {
    SheetPoint point =
        repair.repaired(
            start,
            judged() < FEWEST
                ? attempts > FEWEST && dice.percent(50)
                : isStarved() && dice.percent(10));
    if (point == null || domain(point).equalities().isEmpty()) {
      return point;
    }
    return solver(point, List.of(), -1).solved(point);
  }

  /**
   * Returns a solver of the assumed equalities and of some more.
   *
   * @param spared an input that it should leave alone
   */
  public EquationSolver solver(SheetPoint point, List<Equation> more, int spared) {
    return new EquationSolver(this, point, more, spared);
  }

  /** Returns the place on a line where an equation holds, or NaN. */
  double root(Equation equation, Slide slide, DoubleFunction<@Nullable SheetPoint> path) {
    examiner.charge(LINE_OPERATIONS);
    LineSearch search =
        new LineSearch(
            slide,
            dice,
            s -> {
              SheetPoint point = path.apply(s);
              return point == null ? Double.NaN : equation.residual(examiner.rounded(point));
            });
    if (search.value(search.start()) == 0) {
      return slide.start();
    }
    Crossing crossing = search.crossing();
    return crossing == null ? Double.NaN : search.root(crossing);
  }

  /** Returns a point on a seam, or beside it at some distance, if one is found. */
  public @Nullable SheetPoint onto(Equation seam, SheetPoint point, boolean beside) {
    int index = seam.anyInput(examiner.rounded(point), dice);
    if (index < 0) {
      return null;
    }
    Slide slide = Slide.through(domain(point), point, index, dice);
    EquationSolver solver = solver(point, List.of(), index);
    double root = root(seam, slide, s -> solver.inDoubles(slide.at(s)));
    double place =
        !beside ? root : root == 0 ? dice.sign() * dice.magnitude(-160, -1) : dice.near(root);
    return Double.isNaN(root) ? null : solver.inDoubles(slide.at(place));
  }

  private SheetPoint toSeam(SheetPoint point, boolean beyondDoubles) {
    List<List<Equation>> seams = domain(point).seams();
    if (seams.isEmpty() || !point.isFinite()) {
      return point;
    }
    Equation seam = any(any(seams));
    int way = dice.pick(30, 50, beyondDoubles ? 20 : 0);
    SheetPoint moved = onto(seam, point, way == 1);
    if (moved != null && way == 2) {
      moved = beside(seam, moved, levelFor(seam, moved));
    }
    return moved == null ? point : moved;
  }

  /** Returns a level of precision, up to the one that the constants of an equation may call for. */
  private int levelFor(Equation seam, SheetPoint point) {
    double[] constants = domain(point).constants();
    double finest = constants[constants[0] == 0 ? 1 : 0];
    int level = finest < 1e-110 ? 2 : finest < 1e-25 ? 1 : 0;
    try {
      examiner.precisely(point, 0, seam::residual);
      double needed = examiner.precisely(point, 0, PreciseReading::neededDigits);
      return dice.between(0, Math.max(level, needed > 300 ? 2 : needed > 100 ? 1 : 0));
    } catch (NoValueException none) {
      return 0;
    }
  }

  /** Returns a point that differs from one on the seam only in digits beyond those of a double. */
  public @Nullable SheetPoint beside(Equation seam, SheetPoint near, int level) {
    EquationSolver solver = solver(near, List.of(seam), -1);
    SheetPoint point = solver.inDecimals(near, level);
    int index = solver.firstCoupledUnknown();
    if (point == null || index < 0) {
      return null;
    }
    BigDecimal root = point.decimal(index);
    BigDecimal shift =
        (root.signum() == 0 ? BigDecimal.ONE : root.abs().round(new MathContext(1)))
            .multiply(BigDecimal.valueOf(dice.between(-1, 1)))
            .scaleByPowerOfTen(-dice.between(14, Examiner.digits(level) - 10));
    point = point.with(root.add(shift), index);
    return solver(point, List.of(), index).inDecimals(point, level);
  }
}
