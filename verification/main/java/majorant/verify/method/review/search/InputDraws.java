package majorant.verify.method.review.search;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import majorant.internal.Vectors;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.review.reading.SheetPoint;

/**
 * Draws inputs within their ranges. Bounds on vectors are attained at ties, at zeros, at one
 * outlier and at two levels, so most vectors are of those shapes.
 */
final class InputDraws {
  private static final double[] WHOLE = {0, 0, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 8, 10, 0.5, 0.5};

  /** The kinds of number. The first two meet equalities and ties exactly. */
  private enum Style {
    WHOLE,
    TENTHS,
    ORDINARY,
    DECADES,
    WIDE,
    CONSTANTS
  }

  private final DoubleSampler dice;

  InputDraws(DoubleSampler dice) {
    this.dice = dice;
  }

  /** Draws an input; if {@code brief}, one of small whole numbers and tenths. */
  SheetPoint draw(InputDomain domain, boolean brief) {
    SheetPoint origin = domain.origin();
    double[] values = new double[origin.size()];
    Style common = brief ? Style.values()[dice.pick(70, 30)] : style();
    boolean mixed = !brief && dice.percent(35);
    int odd =
        dice.percent(50) ? dice.between(0, domain.n() - 1) : dice.between(0, 1) * (domain.n() - 1);
    boolean together = dice.percent(5);
    double spread = dice.percent(together ? 20 : 70) ? 0 : dice.sign() * dice.magnitude(-45, -2);
    double[] previous = {};
    for (int first = 0; first < values.length; ) {
      InputRange range = domain.range(first);
      Style style = mixed ? style() : common;
      DoubleSupplier number = () -> number(style, range, domain.constants());
      int length = first < origin.rounded().scalars() ? 1 : domain.n();
      double[] part;
      if (!domain.matters(first)) {
        part = Vectors.filled(length, 1);
      } else {
        if (previous.length == length && dice.percent(together ? 100 : 10)) {
          part = alike(previous, together ? () -> 1 : number, spread);
        } else {
          part =
              length == 1
                  ? new double[] {number.getAsDouble()}
                  : vector(length, odd, style, number);
        }
        previous = part;
      }
      for (double value : part) {
        values[first++] = range.fit(value);
      }
    }
    return origin.with(values);
  }

  /** Ties the entries of one vector, but for its least or its greatest, on which much depends. */
  SheetPoint levelled(SheetPoint point, int index) {
    int[] part = point.partOf(index);
    int least = index;
    int greatest = index;
    for (int i : part) {
      least = point.get(i) < point.get(least) ? i : least;
      greatest = point.get(i) > point.get(greatest) ? i : greatest;
    }
    double[] levels = {0, 1, point.get(least), point.get(greatest), point.get(index)};
    double level = levels[dice.pick(2, 1, 2, 2, 2)];
    int kept = dice.pick(2, 2, 1, 1);
    double[] values = point.rounded().values().clone();
    for (int i : part) {
      boolean stays = (i == least && kept % 2 == 0) || (i == greatest && (kept == 1 || kept == 2));
      values[i] = stays && part.length > 1 ? values[i] : level;
    }
    return point.with(values);
  }

  private Style style() {
    return Style.values()[dice.pick(22, 10, 33, 13, 14, 8)];
  }

  private double number(Style style, InputRange range, double[] constants) {
    double size =
        switch (style) {
          case WHOLE -> WHOLE[dice.between(0, WHOLE.length - 1)];
          case TENTHS ->
              dice.percent(70) ? dice.between(0, 10) / 10.0 : dice.between(0, 200) / 100.0;
          case ORDINARY -> dice.percent(40) ? dice.between(1, 500) / 100.0 : dice.magnitude(-5, 4);
          case DECADES -> dice.percent(70) ? dice.magnitude(-14, 14) : dice.magnitude(-45, 45);
          case WIDE -> wide(range);
          case CONSTANTS -> {
            double constant = constants[dice.between(0, constants.length - 1)];
            yield dice.percent(40) ? constant : dice.near(constant);
          }
        };
    return size == 0 ? 0 : dice.sign() * size;
  }

  private double wide(InputRange range) {
    return switch (dice.pick(84, 8, 8)) {
      case 0 ->
          dice.magnitude(Math.getExponent(range.smallest()), Math.getExponent(range.largest()));
      case 1 -> range.smallest();
      default -> range.largest();
    };
  }

  /** Many bounds are attained where two inputs are equal, nearly so, or in proportion. */
  private double[] alike(double[] other, DoubleSupplier number, double spread) {
    double factor = dice.percent(50) ? 1 : number.getAsDouble();
    return Vectors.of(other.length, i -> factor * other[i] * (1 + spread * dice.fraction()));
  }

  private double[] vector(int n, int odd, Style style, DoubleSupplier number) {
    boolean exact = style == Style.WHOLE || style == Style.TENTHS;
    double base = number.getAsDouble();
    double other = exact || dice.percent(50) ? number.getAsDouble() : dice.beside(base);
    double spread = exact ? 1 : dice.magnitude(-53, -1);
    int many = dice.percent(40) ? n / 2 : dice.between(1, n - 1);
    double ratio = StrictMath.pow(Math.abs(other / base), 1.0 / n);
    double[] z =
        switch (dice.pick(n > 4 ? 14 : 30, 8, 14, 18, 14, 7, 5, 4, 3, 3)) {
          case 0 -> Vectors.of(n, i -> number.getAsDouble());
          case 1 -> Vectors.of(n, i -> exact ? base * dice.between(0, 3) : base * dice.ordinary());
          case 2 -> Vectors.filled(n, base);
          case 3 -> Vectors.of(n, i -> i == odd ? other : base);
          case 4 -> Vectors.of(n, i -> (i + odd) % n < many ? other : base);
          case 5 -> Vectors.of(n, i -> base * (1 + spread * dice.between(0, 100) / 100));
          case 6 -> Vectors.of(n, i -> i == odd ? base : 0);
          case 7 -> Vectors.of(n, i -> i == odd ? (1 - n) * base : base);
          case 8 -> Vectors.of(n, i -> i % 2 == 0 ? base : -base);
          default ->
              exact || !Double.isFinite(ratio)
                  ? Vectors.of(n, i -> base * (i + 1))
                  : Vectors.of(n, i -> base * StrictMath.pow(ratio, i));
        };
    switch (dice.pick(78, 8, 4, 5, 5)) {
      case 1 -> z[dice.between(0, n - 1)] = number.getAsDouble();
      case 2 -> z[dice.between(0, n - 1)] = 0;
      case 3 -> Arrays.sort(z);
      case 4 -> {
        Arrays.sort(z);
        return Vectors.of(n, i -> z[n - 1 - i]);
      }
      default -> {}
    }
    return z;
  }
}
