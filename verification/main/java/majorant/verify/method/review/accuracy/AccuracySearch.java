package majorant.verify.method.review.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import majorant.formula.Node;
import majorant.internal.Vectors;
import majorant.verify.engine.report.Axis;
import majorant.verify.engine.report.Plot;
import majorant.verify.method.hunt.FailureRegion;
import majorant.verify.method.hunt.loss.Loss;
import majorant.verify.method.hunt.space.SearchPoint;
import majorant.verify.method.review.accuracy.AccuracyReview.Fragility;
import majorant.verify.method.review.accuracy.LostBits.Measure;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.search.Effort.Account;
import majorant.verify.method.review.search.Explorer;
import majorant.verify.method.review.search.InputDomain;
import majorant.verify.method.review.search.SheetShrinker;
import majorant.verify.method.review.sheet.Goal;
import majorant.verify.method.review.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Searches for the input at which a value of a sheet loses the most bits in doubles. */
public final class AccuracySearch {
  private static final int CLIMB_PERCENT = 15;

  /** This share of the inputs is measured even where the doubles' own bound clears it. */
  private static final int MEASURED_PERCENT = 3;

  /** After a finding, this many more tries look for one that is worse, or on plainer numbers. */
  private static final int AFTER_A_FINDING = 1500;

  /** A climb ends after this many moves in a row that gain less than a bit. */
  private static final int PATIENCE = 150;

  private static final int FEW_NUMBERS = 6;
  private static final long SHRINK_OPERATIONS = 25_000_000;
  private static final int PLOT_POINTS = 121;
  private static final double PLOT_DECADES = 20;

  private final Goal goal;
  private final long seed;
  private final Explorer explorer;
  private final LostBits bits;
  private @Nullable Measure worst;
  private @Nullable Measure worstInFull;
  private int skipped;
  private int freeCounts = 3;

  private AccuracySearch(Sheet sheet, Goal goal, long seed, int tries) {
    this.goal = goal;
    this.seed = seed;
    explorer = new Explorer(sheet, goal, seed, tries);
    bits = new LostBits(explorer);
  }

  /** Reviews a value. The same seed and tries give the same review. */
  public static AccuracyReview review(Sheet sheet, Goal goal, long seed, int tries) {
    AccuracySearch search = new AccuracySearch(sheet, goal, seed, tries);
    Measure worst = search.worstAfter(null);
    return new AccuracyReview(
        goal.id(),
        search.explorer.judged(),
        search.skipped,
        search.explorer.hasEvidence(),
        worst == null ? 0 : Math.ceil(10 * worst.bits()) / 10,
        worst != null && worst.isFinding() ? search.fragility(worst) : null,
        () -> worst == null ? List.of() : search.plots(worst.point()));
  }

  Explorer explorer() {
    return explorer;
  }

  /** Returns a search for the same line of a rewritten sheet, ready to measure without limits. */
  AccuracySearch on(Sheet rewritten) {
    Goal same = rewritten.goals().get(explorer.sheet().goals().indexOf(goal));
    AccuracySearch search = new AccuracySearch(rewritten, same, seed, Explorer.TRIES);
    search.explorer.examiner().effort().limit(false);
    return search;
  }

  /**
   * Searches, perhaps from a known input, and returns the worst loss; shrunk if it is a finding.
   */
  @Nullable Measure worstAfter(@Nullable SheetPoint first) {
    if (first != null) {
      examine(first);
    }
    explorer.examiner().effort().limit(true);
    for (int left = AFTER_A_FINDING; left > 0 && explorer.advance(); ) {
      SheetPoint point;
      if (worst != null
          && explorer.dice().percent(CLIMB_PERCENT)
          && explorer.examiner().effort().open(Account.CLIMBS)) {
        point = explorer.settled(explorer.changed(worst.point()));
      } else {
        point = explorer.propose(false);
      }
      if (point != null) {
        examine(point);
      }
      left -= worstIsTolerated() ? 0 : 1;
    }
    explorer.examiner().effort().limit(false);
    if (worst == null) {
      return null;
    }
    return worst.isFinding() ? shrunk(deepened(worst)) : worstInFull;
  }

  /** The decimals must meet the assumptions, and the doubles nearest to them the inequalities. */
  private boolean admits(SheetPoint point, boolean withEqualities) {
    InputDomain domain = explorer.domain(point.n()).orElse(null);
    if (domain == null || !domain.covers(point)) {
      return false;
    }
    var inequalities = domain.instance().inequalities();
    var examiner = explorer.examiner();
    boolean clear =
        inequalities.stream()
            .allMatch(
                link ->
                    link.entries().stream().allMatch(e -> examiner.rounded(point).truth(e) > 0));
    return (!withEqualities || examiner.meets(domain.instance(), point))
        && (clear || examiner.meets(inequalities, point.inBinary()));
  }

  private void examine(SheetPoint point) {
    if (!admits(point, true)) {
      return;
    }
    boolean sampled = point.n() <= FEW_NUMBERS && explorer.dice().percent(MEASURED_PERCENT);
    boolean judged = true;
    for (Node value : explorer.domain(point).instance().values()) {
      boolean cleared = bits.isCleared(point, value);
      Measure measure = cleared && !sampled ? null : bits.measure(point, value, false);
      sampled = false;
      if (measure != null && deservesFullCount(measure)) {
        // At a large n the full count exceeds every allowance, and a finding needs it.
        explorer
            .examiner()
            .effort()
            .limit(!(measure.isFinding() && worstIsTolerated() && freeCounts-- > 0));
        measure = bits.measure(point, value, true);
        explorer.examiner().effort().limit(true);
        boolean most =
            measure != null && (worstInFull == null || measure.bits() > worstInFull.bits());
        worstInFull = most ? measure : worstInFull;
      }
      judged &= cleared || measure != null;
      worst = measure != null && isWorse(measure) ? measure : worst;
    }
    if (judged) {
      // The branches that the doubles take decide where the point is kept.
      explorer.domain(point).instance().values().forEach(explorer.examiner().rounded(point)::value);
      explorer.count(point);
    } else {
      skipped++;
    }
  }

  /** A quick count may be too high, so one that would be shown is made in full. */
  private boolean deservesFullCount(Measure quick) {
    return quick.isFinding()
        ? isWorse(quick)
        : quick.point().n() <= FEW_NUMBERS
            && (worstInFull == null || quick.bits() > worstInFull.bits());
  }

  private boolean worstIsTolerated() {
    return worst == null || !worst.isFinding();
  }

  private boolean isWorse(Measure measure) {
    return worst == null || rank(measure) > rank(worst);
  }

  /** A loss on a few ordinary numbers tells more than an overflow far out. */
  private static double rank(Measure measure) {
    if (!measure.isFinding()) {
      return measure.bits() - Loss.TOTAL;
    }
    double farthest =
        Arrays.stream(measure.point().rounded().values())
            .map(v -> v == 0 ? 0 : Math.abs(Math.log10(Math.abs(v))))
            .max()
            .orElse(0);
    double told = Double.isInfinite(measure.inDoubles()) ? Loss.TOTAL / 3.0 : measure.bits();
    return told / (1 + farthest / 100 + measure.point().n() / 50.0);
  }

  /** Returns the loss of the worst entry, or nothing if one has no value. */
  @Nullable Measure measure(SheetPoint point) {
    Measure most = null;
    for (int k = 0; k < explorer.domain(point).instance().values().size(); k++) {
      Measure measure = measure(point, k);
      if (measure == null) {
        return null;
      }
      most = most == null || measure.bits() > most.bits() ? measure : most;
    }
    return most;
  }

  @Nullable Measure measure(SheetPoint point, int entry) {
    List<Node> values = explorer.domain(point).instance().values();
    return entry < values.size() ? bits.measure(point, values.get(entry), false) : null;
  }

  /** Climbs from a finding, which may be the mild edge of a far greater loss. */
  private Measure deepened(Measure failure) {
    Measure best = failure;
    long end = explorer.examiner().effort().total() + SHRINK_OPERATIONS / 2;
    for (int idle = 0; idle < PATIENCE && explorer.examiner().effort().total() < end; idle++) {
      SheetPoint point = explorer.settled(explorer.changed(best.point()));
      Measure measure = point != null && admits(point, true) ? measure(point) : null;
      if (measure != null && rank(measure) > rank(best)) {
        idle = rank(measure) > rank(best) + 1 ? 0 : idle;
        best = measure;
      }
    }
    Measure thorough = bits.measure(best.point(), best.value(), true);
    return thorough != null && rank(thorough) > rank(failure) ? thorough : failure;
  }

  /**
   * Shrinks a finding, but neither to a much smaller loss, nor from a finite one to an overflow.
   */
  private Measure shrunk(Measure failure) {
    double least =
        failure.bits() > Loss.NEARLY_ALL + 4
            ? Loss.NEARLY_ALL
            : (Loss.TOLERATED + 2 * failure.bits()) / 3;
    SheetPoint point =
        SheetShrinker.shrink(
            explorer,
            failure.point(),
            SHRINK_OPERATIONS,
            other -> {
              Measure measure = admits(other, true) ? measure(other) : null;
              return measure != null
                  && measure.bits() > least
                  && (!Double.isInfinite(measure.inDoubles())
                      || Double.isInfinite(failure.inDoubles()));
            });
    Measure quick = measure(point);
    Measure simpler = quick == null ? null : bits.measure(point, quick.value(), true);
    return simpler != null && simpler.isFinding() ? simpler : failure;
  }

  Culprit culprit(Measure failure) {
    return new Culprit(bits, failure);
  }

  private Fragility fragility(Measure failure) {
    Culprit culprit = culprit(failure);
    return new Fragility(
        failure.point(),
        failure.inDoubles(),
        failure.exact(),
        Sheet.oneLine(culprit.node().toString()),
        culprit.mishap(),
        region(failure.point()),
        CureSearch.of(this, failure, culprit.node().source()));
  }

  /**
   * Few entries are moved one by one, since a loss often rests on how near they are to each other.
   */
  private String region(SheetPoint failure) {
    SearchPoint point = failure.rounded();
    Sheet sheet = explorer.sheet();
    if (IntStream.range(0, failure.size()).filter(explorer.domain(failure)::matters).count()
        > FEW_NUMBERS) {
      List<String> names =
          sheet.parts().stream().map(p -> p.vector() ? "max|" + p.name() + "|" : p.name()).toList();
      return FailureRegion.around(point, names, "input", this::failsNear);
    }
    return FailureRegion.around(
        new SearchPoint(point.n(), 0, failure.size(), point.values()),
        IntStream.range(0, failure.size()).mapToObj(i -> sheet.nameOf(i, point.n())).toList(),
        "input",
        p -> failsNear(point.with(p.values())));
  }

  /** One input may pass by luck, so two of its neighbours are asked too. */
  private Optional<Boolean> failsNear(SearchPoint point) {
    return beside(point)
        .map(
            measure ->
                measure.isFinding()
                    || DoubleStream.of(1 + 3e-8, 1 - 7e-8)
                        .mapToObj(
                            k ->
                                point.with(
                                    Vectors.of(point.values().length, i -> k * point.get(i))))
                        .anyMatch(near -> beside(near).filter(Measure::isFinding).isPresent()));
  }

  private Optional<Measure> beside(SearchPoint doubles) {
    SheetPoint point = SheetPoint.of(doubles);
    return Optional.ofNullable(point.isFinite() && admits(point, false) ? measure(point) : null);
  }

  /** Plots the loss as one input is scaled: that on which it depends the most. */
  private List<Plot> plots(SheetPoint centre) {
    List<Plot> plots = new ArrayList<>();
    double widest = -1;
    SearchPoint point = centre.rounded();
    double[] decades =
        Vectors.of(PLOT_POINTS, k -> PLOT_DECADES * (2.0 * k / (PLOT_POINTS - 1) - 1));
    for (int k = 0; k < point.parts(); k++) {
      int part = k;
      double size = Vectors.maxAbs(point.part(part));
      if (size == 0 || !explorer.domain(centre).matters(centre.partStarts()[part])) {
        continue;
      }
      double[] lost =
          Vectors.of(
              PLOT_POINTS,
              i ->
                  beside(point.withPart(part, v -> v * Math.pow(10, decades[i])))
                      .map(Measure::bits)
                      .orElse(Double.NaN));
      var seen = Arrays.stream(lost).filter(Double::isFinite).summaryStatistics();
      double width = seen.getCount() * (1 + seen.getMax() - seen.getMin());
      if (seen.getCount() > 0 && width > widest) {
        widest = width;
        Sheet.Given input = explorer.sheet().parts().get(part);
        plots.clear();
        plots.add(
            new Plot(
                    "Bits lost in "
                        + goal.id()
                        + ", as "
                        + input.name()
                        + " of the worst input is scaled.",
                    Axis.exponents((input.vector() ? "max|" : "|") + input.name() + "|"),
                    Axis.linear("bits lost").between(-2, Loss.TOTAL + 3))
                .markY("fragile", Loss.TOLERATED)
                .points(
                    "as written",
                    Vectors.of(PLOT_POINTS, i -> Math.log10(size) + decades[i]),
                    lost));
      }
    }
    return plots;
  }
}
