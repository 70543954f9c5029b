package majorant.verify.method.review.claim;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.formula.Comparison;
import majorant.internal.Vectors;
import majorant.io.internal.text.DecimalText;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.report.Axis;
import majorant.verify.engine.report.Plot;
import majorant.verify.method.review.reading.NoValueException;
import majorant.verify.method.review.reading.PreciseReading;
import majorant.verify.method.review.reading.PreciseReading.Ball;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.search.Explorer;
import majorant.verify.method.review.sheet.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Plots both sides of a refuted claim along one input through its counterexample. Where they are
 * too close to tell apart, a second plot has their difference, from as near as it takes.
 */
final class ClaimPlots {
  private static final int HALF = 40;
  private static final int MOST_ZOOMS = 200;

  /** Sides that agree to so many digits look like one curve. */
  private static final double TOO_CLOSE = 2;

  private final Explorer explorer;
  private final ProvedFailure failure;
  private final Comparison comparison;
  private final Instance instance;

  ClaimPlots(Explorer explorer, ProvedFailure failure) {
    this.explorer = explorer;
    this.failure = failure;
    comparison = failure.link.entries().get(failure.entry);
    instance = explorer.domain(failure.point).instance();
  }

  List<Plot> plots() {
    SheetPoint point = failure.point;
    int index =
        IntStream.of(explorer.domain(point).partsThatMatter())
            .flatMap(first -> IntStream.of(point.partOf(first)).limit(2))
            .boxed()
            .max(Comparator.comparingInt(this::worth))
            .orElse(-1);
    if (index < 0) {
      return List.of();
    }
    List<Plot> plots = new ArrayList<>(List.of(sides(index)));
    Real gap = gap(point);
    Real left = value(point, reading -> reading.read(comparison.left()));
    if (gap != null
        && left != null
        && gap.signum() != 0
        && gap.decade() < left.decade() - TOO_CLOSE) {
      plots.add(difference(index, gap));
    }
    return plots;
  }

  /** A line is worth more if the sides change on it, if much of it is allowed, and if it is t's. */
  private int worth(int index) {
    long shown =
        IntStream.rangeClosed(-4, 4)
            .mapToObj(k -> gap(along(index, width(index), k * HALF / 4)))
            .filter(Objects::nonNull)
            .distinct()
            .count();
    return (int) Math.min(shown, 4) * 2 + (name(index).equals("t") ? 1 : 0);
  }

  private String name(int index) {
    return explorer.sheet().nameOf(index, failure.point.n());
  }

  private BigDecimal width(int index) {
    BigDecimal value = failure.point.decimal(index);
    return value.signum() == 0 ? BigDecimal.ONE : value.abs();
  }

  /** Returns point k of the line, from −{@link #HALF} on. */
  private SheetPoint along(int index, BigDecimal width, int k) {
    BigDecimal shift = width.multiply(BigDecimal.valueOf(k / (double) HALF));
    return failure.point.with(failure.point.decimal(index).add(shift), index);
  }

  private @Nullable Real gap(SheetPoint point) {
    return value(point, reading -> reading.difference(comparison.left(), comparison.right()));
  }

  /** Returns a finite value, if the inequalities that are assumed hold. */
  private @Nullable Real value(SheetPoint point, Function<PreciseReading, Ball> part) {
    if (!point.isFinite() || !explorer.examiner().meets(instance.inequalities(), point)) {
      return null;
    }
    Real value = null;
    for (int level = 0; level < PreciseReading.DIGITS.size(); level++) {
      try {
        Ball ball = explorer.examiner().precisely(point, level, part);
        value = !ball.value().isFinite() ? null : ball.hasSign() ? ball.value() : Real.ZERO;
        double needed = explorer.examiner().precisely(point, level, PreciseReading::neededDigits);
        if (ball.hasSign() || needed <= PreciseReading.DIGITS.get(level)) {
          break;
        }
      } catch (NoValueException none) {
        if (none.obstacle() != NoValueException.Obstacle.TOO_FEW_DIGITS) {
          return null;
        }
      }
    }
    return value;
  }

  private @Nullable Real[] curve(
      int index, BigDecimal width, Function<SheetPoint, @Nullable Real> f) {
    return IntStream.rangeClosed(-HALF, HALF)
        .mapToObj(k -> f.apply(along(index, width, k)))
        .toArray(Real[]::new);
  }

  private Plot sides(int index) {
    BigDecimal width = width(index);
    @Nullable Real[] left = curve(index, width, p -> value(p, r -> r.read(comparison.left())));
    @Nullable Real[] right = curve(index, width, p -> value(p, r -> r.read(comparison.right())));
    long across = unit(DecimalText.exponent(width));
    long up = unit(Stream.of(left, right).flatMap(Arrays::stream));
    double centre = Real.of(failure.point.decimal(index)).timesTenTo(-across).toDouble();
    double reach = Real.of(width).timesTenTo(-across).toDouble();
    double[] xs = Vectors.of(left.length, k -> centre + reach * (k - HALF) / HALF);
    return new Plot(
            "Both sides of " + failure.link + ", with all else as in the counterexample.",
            Axis.linear(label(name(index), across)),
            Axis.linear(label("value", up)))
        .line("left side", xs, scaled(left, up))
        .dashed("right side", xs, scaled(right, up))
        .markX("counterexample", centre);
  }

  private Plot difference(int index, Real gap) {
    BigDecimal width = width(index);
    for (int k = 0; k < MOST_ZOOMS && dwarfs(index, width, gap); k++) {
      width = width.scaleByPowerOfTen(-1);
    }
    @Nullable Real[] gaps = curve(index, width, this::gap);
    long across = unit(DecimalText.exponent(width));
    long up = unit(Arrays.stream(gaps));
    double reach = Real.of(width).timesTenTo(-across).toDouble();
    return new Plot(
            "The left side less the right side, close to the counterexample.",
            Axis.linear(label("change in " + name(index), across)),
            Axis.linear(label("difference", up)))
        .line(
            "left - right",
            Vectors.of(gaps.length, k -> reach * (k - HALF) / HALF),
            scaled(gaps, up))
        .markX("counterexample", 0)
        .markY("equal", 0);
  }

  /** Returns whether the ends of a line are so far off that the violation would not show. */
  private boolean dwarfs(int index, BigDecimal width, Real gap) {
    return Stream.of(-HALF, -HALF / 2, HALF / 2, HALF)
        .map(k -> gap(along(index, width, k)))
        .anyMatch(end -> end != null && gap.abs().times(100).isBelow(end.abs()));
  }

  private static long unit(Stream<@Nullable Real> values) {
    return unit(
        values.filter(v -> v != null && v.signum() != 0).mapToLong(Real::decade).max().orElse(0));
  }

  /** Returns the power of ten by which numbers of this decade are shown. */
  private static long unit(long decade) {
    return Math.abs(decade) <= 3 ? 0 : decade;
  }

  private static String label(String quantity, long unit) {
    return unit == 0 ? quantity : quantity + ", in units of 1e" + unit;
  }

  private static double[] scaled(@Nullable Real[] values, long unit) {
    return Arrays.stream(values)
        .mapToDouble(v -> v == null ? Double.NaN : v.timesTenTo(-unit).toDouble())
        .toArray();
  }
}
