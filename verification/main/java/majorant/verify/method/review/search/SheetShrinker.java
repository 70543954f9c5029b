package majorant.verify.method.review.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.io.internal.text.DecimalText;
import majorant.verify.engine.shrink.Chunk;
import majorant.verify.engine.shrink.SimplerNumbers;
import majorant.verify.method.review.reading.SheetPoint;
import org.jspecify.annotations.Nullable;

/**
 * The moves that make an input of a sheet easy to check by hand, over the engine's chunks and its
 * ladder of numbers. After each move the equalities are solved again.
 */
public final class SheetShrinker {
  /** One entry fewer is worth more than any digits. */
  private static final long COST_OF_N = 1_000_000;

  /** The first steps of a vector's ladder, which change all entries alike. */
  private static final int THROUGHOUT = 9;

  private static final int FIRST_SIZES = 3;
  private static final int REPAIRS = 4;

  private final Explorer explorer;
  private final Predicate<SheetPoint> keeps;
  private final long end;
  private SheetPoint current;
  private long cost;

  private SheetShrinker(
      Explorer explorer, SheetPoint start, long operations, Predicate<SheetPoint> keeps) {
    this.explorer = explorer;
    this.keeps = keeps;
    end = explorer.examiner().effort().total() + operations;
    current = start;
    cost = cost(start);
  }

  /** Returns the simplest point that {@code keeps} accepts, as far as so many operations find. */
  public static SheetPoint shrink(
      Explorer explorer, SheetPoint start, long operations, Predicate<SheetPoint> keeps) {
    SheetShrinker shrinker = new SheetShrinker(explorer, start, operations, keeps);
    for (long before = Long.MAX_VALUE; shrinker.cost < before && shrinker.goesOn(); ) {
      before = shrinker.cost;
      shrinker.shorten();
      shrinker.simplifyParts();
      shrinker.changeUnits();
      shrinker.simplifyNumbers(true);
      shrinker.simplifyNumbers(false);
    }
    return shrinker.current;
  }

  private boolean goesOn() {
    return explorer.examiner().effort().total() < end;
  }

  private void shorten() {
    int[] sizes =
        explorer.sheet().sizes().stream()
            .filter(n -> n < current.n() && explorer.domain(n).isPresent())
            .limit(FIRST_SIZES)
            .mapToInt(n -> n)
            .toArray();
    for (int k = 0; k < sizes.length && sizes[k] < current.n(); k++) {
      int n = sizes[k];
      offerRepaired(current.rearranged(point -> point.resized(n)));
    }
    boolean hasVectors = current.size() > current.rounded().scalars();
    for (int length : Chunk.lengths(current.n()).skip(1).toArray()) {
      if (hasVectors) {
        Chunk.sweep(
            () -> goesOn() && current.n() - length >= 2 ? current.n() : 0, length, this::cuts);
      } else if (current.n() > length) {
        cuts(new Chunk(0, length));
      }
    }
  }

  private boolean cuts(Chunk chunk) {
    return offerRepaired(
        current.rearranged(p -> p.without(chunk.from(), chunk.to() - chunk.from())));
  }

  /** Entries that are dropped take their share of a sum with them, which an assumption may fix. */
  private boolean offerRepaired(SheetPoint point) {
    boolean taken = offer(point, -1);
    for (int k = 0; k < REPAIRS && !taken && goesOn(); k++) {
      InputDomain domain = explorer.domain(point.n()).orElse(null);
      if (domain == null || explorer.examiner().meets(domain.instance(), point)) {
        return false;
      }
      taken = takes(explorer.settled(point));
    }
    return taken;
  }

  private void simplifyParts() {
    int[] all = IntStream.range(0, current.size()).toArray();
    simplifyTogether(all);
    for (int first : current.partStarts()) {
      int[] part = current.partOf(first);
      if (!offer(current.with(BigDecimal.ONE, part), first) && part.length > 1) {
        double mean = Vectors.sum(part.length, k -> current.get(part[k]) / part.length);
        offer(current.with(BigDecimal.valueOf(mean), part), first);
        offer(current.with(current.decimal(first), part), first);
        simplifyTogether(part);
      }
    }
  }

  private void simplifyTogether(int[] indices) {
    SheetPoint before = current;
    for (List<BigDecimal> simpler :
        SimplerNumbers.of(before.decimals(indices)).limit(THROUGHOUT).distinct().toList()) {
      if (goesOn()) {
        offer(before.with(simpler, indices), -1);
      }
    }
  }

  /** A failure may rest on a product such as t·y, or on a ratio, which two inputs keep together. */
  private void changeUnits() {
    int[] parts = explorer.domain(current).partsThatMatter();
    for (int first : parts) {
      for (int second : parts) {
        BigDecimal size =
            current.decimals(current.partOf(first)).stream()
                .map(BigDecimal::abs)
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        if (size.signum() != 0 && size.compareTo(BigDecimal.ONE) != 0 && goesOn()) {
          BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen(DecimalText.exponent(size));
          boolean unused = changeUnits(first, second, size) || changeUnits(first, second, decade);
        }
      }
    }
  }

  private boolean changeUnits(int first, int second, BigDecimal unit) {
    SheetPoint point = scaled(current, first, unit, true);
    return first == second
        ? offer(point, first)
        : offer(scaled(point, second, unit, true), first)
            || offer(scaled(point, second, unit, false), first);
  }

  private static SheetPoint scaled(SheetPoint point, int first, BigDecimal unit, boolean down) {
    int[] part = point.partOf(first);
    List<BigDecimal> values =
        point.decimals(part).stream()
            .map(
                v ->
                    down
                        ? v.divide(unit, new MathContext(Math.max(15, v.precision())))
                        : v.multiply(unit))
            .toList();
    return point.with(values, part);
  }

  private void simplifyNumbers(boolean withTies) {
    for (int i = 0; i < current.size() && goesOn(); i++) {
      int[] moved = withTies ? current.tiesOf(i) : new int[] {i};
      boolean simpler = moved[0] == i && (!withTies || moved.length > 1);
      while (simpler && goesOn()) {
        SheetPoint before = current;
        explorer.examiner().charge(2000);
        simpler =
            Stream.concat(SimplerNumbers.of(before.decimal(i)), cut(before.decimal(i)))
                .anyMatch(value -> offer(before.with(value, moved), moved[0]));
      }
    }
  }

  /**
   * Next to the end of a window, the nearest shorter number is outside, and the other one inside.
   */
  private static Stream<BigDecimal> cut(BigDecimal value) {
    int digits = value.stripTrailingZeros().precision();
    return Chunk.lengths(digits - 1)
        .boxed()
        .flatMap(
            dropped ->
                Stream.of(RoundingMode.UP, RoundingMode.DOWN)
                    .map(way -> value.round(new MathContext(digits - dropped, way))));
  }

  /** Takes a point, or else the one that meets the equalities with this index left alone. */
  private boolean offer(SheetPoint point, int spared) {
    InputDomain domain = explorer.domain(point.n()).orElse(null);
    if (domain == null || !point.isFinite()) {
      return false;
    }
    if (takes(point)) {
      return true;
    }
    for (int k = 0; k < 2 && !domain.equalities().isEmpty() && goesOn(); k++) {
      if (takes(explorer.solver(point, List.of(), spared).solved(point))) {
        return true;
      }
    }
    return false;
  }

  private boolean takes(@Nullable SheetPoint point) {
    if (point == null || !goesOn()) {
      return false;
    }
    long lower = cost(point);
    if (lower >= cost || !keeps.test(point)) {
      return false;
    }
    current = point;
    cost = lower;
    return true;
  }

  private long cost(SheetPoint point) {
    explorer.examiner().charge(100 + 60L * point.size());
    return COST_OF_N * point.n()
        + IntStream.range(0, point.size())
            .mapToLong(i -> SimplerNumbers.complexity(point.decimal(i)))
            .sum();
  }
}
