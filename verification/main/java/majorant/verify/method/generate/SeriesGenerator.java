package majorant.verify.method.generate;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.shrink.SimplerNumbers;

/**
 * Series z for §2.
 *
 * @param hard whether to use the whole range of doubles, or magnitudes from 1e-3 to 1e3 and n ≤ 64
 * @param shortest the least length
 * @param positive whether every entry must be positive
 */
public record SeriesGenerator(boolean hard, int shortest, boolean positive)
    implements Generator<double[]> {

  @Override
  public double[] draw(int index, Random random) {
    // 13 shapes and 8 sizes have no common factor, so 104 tries meet every pair.
    // A few hard ones outgrow a buffer of 128 or 256, beside the pinned long series.
    int n = hard && index % 56 == 6 ? random.nextInt(130, 300) : length(index % 8, random);
    // A positive series cannot have the 0 of shape 5, so half of those tries reach β = 0 otherwise.
    if (positive && !hard && index % 13 == 5 && random.nextBoolean()) {
      return whereA1Ends(n, random);
    }
    double[] z = hard ? hardShape(index % 13, n, random) : ordinaryShape(index % 13, n, random);
    return Arrays.stream(z).map(this::intoRange).toArray();
  }

  private int length(int kind, Random random) {
    return switch (kind) {
      case 0 -> shortest;
      case 1 -> 2;
      case 2 -> 3;
      case 3, 4 -> random.nextInt(4, 9);
      case 5 -> random.nextInt(9, 17);
      case 6 -> hard ? random.nextInt(2, 6) : random.nextInt(17, 64);
      default -> random.nextInt(4) == 0 ? 64 : random.nextInt(17, 64);
    };
  }

  private static double[] ordinaryShape(int shape, int n, Random random) {
    double a = ShortDecimals.sign(random) * ShortDecimals.magnitude(random, -3, 3);
    double b = ShortDecimals.sign(random) * ShortDecimals.magnitude(random, -3, 3);
    int odd = random.nextInt(n);
    return switch (shape) {
      case 0 -> Vectors.of(n, i -> random.nextInt(-5, 6));
      case 1 -> Vectors.of(n, i -> a * random.nextDouble(-1, 1));
      case 2 ->
          Vectors.of(n, i -> ShortDecimals.sign(random) * ShortDecimals.magnitude(random, -3, 3));
      case 3 -> Vectors.of(n, i -> a);
      case 4 -> Vectors.of(n, i -> i == odd ? b : a); // attains the bounds
      case 5 -> Vectors.of(n, i -> i == odd ? 0 : a); // β or α is 0
      case 6 -> Vectors.of(n, i -> random.nextInt(3) == 0 ? a : 0);
      case 7 -> Vectors.of(n, i -> a * random.nextDouble(0.1, 1));
      case 8 ->
          Vectors.of(n, i -> a * (1 - random.nextDouble() / Math.sqrt(n))); // A₁ exists, T = ∞
      case 9 -> Vectors.of(n, i -> a * (1 - 0.01 * random.nextDouble()));
      case 10 -> Vectors.of(n, i -> i == n - 1 && n % 2 == 1 ? 0 : i % 2 == 0 ? a : -a); // mean 0
      case 11 -> Vectors.of(n, i -> a * (i + 1) / n);
      default -> Vectors.of(n, i -> random.nextBoolean() ? a : b);
    };
  }

  /**
   * Returns about n positive numbers with z̄ − σ√(n−1) = 0. They are k² + 1 whole numbers with the
   * mean k² and σ = k, so that doubles find the 0 exactly.
   */
  private static double[] whereA1Ends(int n, Random random) {
    int k = Math.max(2, (int) Math.sqrt(n - 1));
    int odd = random.nextInt(k * k + 1);
    return Vectors.of(k * k + 1, i -> i == odd ? 2 * k * k : k * k - 1);
  }

  private static double[] hardShape(int shape, int n, Random random) {
    double any = ShortDecimals.sign(random) * ShortDecimals.anyPositive(random);
    double large = ShortDecimals.sign(random) * ShortDecimals.magnitude(random, 4, 15);
    double tight = ShortDecimals.magnitude(random, -15, -4);
    double[] plain = ordinaryShape(random.nextInt(13), n, random);
    // A long exact sum of extreme numbers is slow, and shows nothing that a short one does not.
    int few = Math.min(n, 8);
    return switch (shape) {
      case 0 -> plain;
      case 1 -> Vectors.of(n, i -> large + random.nextInt(4));
      case 2 -> Vectors.of(n, i -> plain[0] * (1 + tight * random.nextDouble()));
      case 3 -> Vectors.of(n, i -> plain[0] + random.nextInt(2) * Math.ulp(plain[0]));
      case 4 ->
          Vectors.of(few, i -> ShortDecimals.sign(random) * ShortDecimals.anyPositive(random));
      case 5 -> Vectors.of(few, i -> any * (plain[i] / 1e3));
      case 6 -> Vectors.of(few, i -> any);
      case 7 ->
          Vectors.of(few, i -> Math.signum(any) * Double.MAX_VALUE * random.nextDouble(0.5, 1));
      case 8 -> Vectors.of(few, i -> Double.MAX_VALUE * random.nextDouble(-1, 1));
      case 9 -> Vectors.of(few, i -> Double.MIN_VALUE * random.nextInt(-(1 << 20), 1 << 20));
      case 10 -> Vectors.of(n, i -> plain[i] * large * large);
      case 11 -> Vectors.of(n, i -> plain[i] * tight * tight);
      default -> Vectors.of(n > 60 ? 1000 : n, i -> large * (1 + tight * random.nextGaussian()));
    };
  }

  private double intoRange(double value) {
    double signed = positive ? (value == 0 ? 1 : Math.abs(value)) : value + 0.0;
    return hard || ShortDecimals.isOrdinary(signed) ? signed : Math.copySign(1e-3, signed);
  }

  @Override
  public Stream<double[]> simpler(double[] z) {
    int n = z.length;
    Stream<double[]> ends =
        Stream.of(shortest, 2, 3, n / 2, n - n / 4, n - n / 8)
            .filter(length -> length < n)
            .flatMap(k -> Stream.of(Arrays.copyOf(z, k), Arrays.copyOfRange(z, n - k, n)));
    Stream<double[]> withoutOne =
        IntStream.range(0, Math.min(n, 64))
            .mapToObj(gone -> Vectors.of(n - 1, i -> z[i < gone ? i : i + 1]));
    Stream<double[]> counting = Stream.of(Vectors.of(n, i -> 1), Vectors.of(n, i -> i + 1));
    return Stream.of(ends, counting, withoutOne, SimplerNumbers.of(z, 0))
        .flatMap(candidates -> candidates)
        .filter(
            other ->
                other.length >= shortest && Arrays.stream(other).allMatch(v -> intoRange(v) == v));
  }

  @Override
  public long[] complexity(double[] z) {
    return new long[] {z.length, SimplerNumbers.complexity(z)};
  }
}
