package majorant.verify.method.generate;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.shrink.SimplerNumbers;

/**
 * The arguments of a root: (n, η, α, β) for ω, or (n, η, ȳ, ‖y‖) for ω₂.
 *
 * @param hard whether to use the whole range of doubles and n up to 1e6
 * @param second whether the arguments are ω₂'s
 */
public record RootGenerator(boolean hard, boolean second) implements Generator<double[]> {
  /** On the ordinary tier η is either ȳ exactly, or this far from it. */
  private static final double CLEAR = 1e-4;

  /** The special arguments of ω. */
  private enum OmegaKind {
    ZERO_ETA,
    ZERO_ALPHA,
    ZERO_BETA,
    LIKE_POINTS,
    ZERO_ALPHA_AND_BETA,
    ETA_AT_THE_MEAN,
    ANY
  }

  /** The special arguments of ω₂. */
  private enum Omega2Kind {
    ZERO_NORM,
    ZERO_MEAN,
    EQUAL_ENTRIES,
    ZERO_ETA,
    ETA_AT_THE_MEAN,
    ANY
  }

  @Override
  public double[] draw(int index, Random random) {
    while (true) {
      int n = size(index % 7, random);
      double[] drawn =
          second
              ? omega2(inTurn(Omega2Kind.values(), index), n, random)
              : omega(inTurn(OmegaKind.values(), index), n, random);
      double[] arguments = hard ? hardened(index / 10 % 9, drawn, random) : drawn;
      // A derived η may fall just outside the tier's range; the kind of input stays the same.
      if (isValid(arguments)) {
        return arguments;
      }
    }
  }

  /** Ten tries take each special kind once, and the last kind for the rest. */
  private static <T> T inTurn(T[] kinds, int index) {
    return kinds[Math.min(index % 10, kinds.length - 1)];
  }

  private int size(int kind, Random random) {
    return switch (kind) {
      case 0 -> 2;
      case 1 -> 3;
      case 2, 3 -> random.nextInt(4, 17);
      case 4 -> random.nextInt(17, 65);
      case 5 -> 2 << random.nextInt(6);
      default -> hard ? (int) ShortDecimals.magnitude(random, 2, 6) : random.nextInt(2, 65);
    };
  }

  private static double[] omega(OmegaKind kind, int n, Random random) {
    boolean alike = random.nextBoolean();
    double a = ShortDecimals.magnitude(random, -3, 3);
    double b = alike ? a * random.nextDouble(0.2, 5) : ShortDecimals.magnitude(random, -3, 3);
    double[] points =
        switch (random.nextInt(kind == OmegaKind.LIKE_POINTS ? 5 : 9)) {
          case 0 -> new double[] {Math.max(a, b), Math.min(a, b)};
          case 1 -> new double[] {-Math.min(a, b), -Math.max(a, b)};
          case 2 -> new double[] {a, a};
          case 3 -> new double[] {-a, -a};
          case 4 -> new double[] {a, -a};
          default -> new double[] {a, -b};
        };
    return switch (kind) {
      case ZERO_ETA -> new double[] {n, 0, points[0], points[1]};
      case ZERO_ALPHA -> withEta(n, 0, -b, random);
      case ZERO_BETA -> withEta(n, a, 0, random);
      case ZERO_ALPHA_AND_BETA -> withEta(n, 0, 0, random);
      case ETA_AT_THE_MEAN -> atTheMean(Integer.highestOneBit(n), random);
      case LIKE_POINTS, ANY -> withEta(n, points[0], points[1], random);
    };
  }

  private static double[] withEta(int n, double alpha, double beta, Random random) {
    boolean zero = alpha * beta == 0 && random.nextInt(6) == 0;
    return new double[] {n, zero ? 0 : eta(((n - 1) * alpha + beta) / n, random), alpha, beta};
  }

  /** With whole α and β, and a power of two for n, ȳ is exact. */
  private static double[] atTheMean(int n, Random random) {
    double alpha = random.nextInt(-4, 5);
    double beta = alpha - random.nextInt(5);
    return new double[] {n, ((n - 1) * alpha + beta) / n, alpha, beta};
  }

  private static double[] omega2(Omega2Kind kind, int n, Random random) {
    double norm = kind == Omega2Kind.ZERO_NORM ? 0 : ShortDecimals.magnitude(random, -3, 3);
    // |ȳ| ≤ ‖y‖/√n, with equality when all yᵢ are equal.
    double share =
        switch (kind) {
          case ZERO_MEAN -> 0;
          case EQUAL_ENTRIES -> ShortDecimals.sign(random);
          default -> random.nextDouble(-1, 1);
        };
    double mean = share * norm / Math.sqrt(n) + 0.0;
    double eta =
        switch (kind) {
          case ZERO_ETA -> 0;
          case ETA_AT_THE_MEAN -> mean;
          default -> eta(mean, random);
        };
    return new double[] {n, eta, mean, norm};
  }

  /** Mostly below ȳ, where ω falls from 0: just below, between 0 and ȳ, or anywhere. */
  private static double eta(double mean, Random random) {
    double any = ShortDecimals.magnitude(random, -3, 3);
    return switch (random.nextInt(mean == 0 ? 3 : 8)) {
      case 0 -> any;
      case 1 -> -any;
      case 2 -> mean == 0 ? 0 : mean - any;
      case 3 -> mean + Math.abs(mean) * ShortDecimals.magnitude(random, -3, 0);
      case 4 -> mean - Math.abs(mean) * ShortDecimals.magnitude(random, -3, 0);
      default ->
          ShortDecimals.round(mean - Math.abs(mean) * random.nextDouble(0, mean > 0 ? 1.2 : 5), 3);
    };
  }

  /** Moves ordinary arguments to one of the formulas' singular cases, or to an end of the range. */
  private double[] hardened(int kind, double[] plain, Random random) {
    double[] a = plain.clone();
    double small =
        ShortDecimals.sign(random)
            * ShortDecimals.magnitude(random, random.nextBoolean() ? -20 : -320, -5);
    double close = ShortDecimals.sign(random) * ShortDecimals.magnitude(random, -16, -5);
    switch (kind) {
      case 1, 2, 3 -> a[kind] = a[kind] == 0 ? small : a[kind] * small;
      case 4 -> a[1] = mean(a) * (1 + close);
      case 5 -> a[1] = -Math.max(Math.abs(a[2]), Math.abs(a[3])) / Math.abs(small); // t near T
      case 6 -> {
        double scale = ShortDecimals.anyPositive(random);
        Arrays.setAll(a, i -> i == 0 ? a[i] : a[i] / 1e3 * scale);
      }
      case 7 ->
          Arrays.setAll(
              a, i -> i == 0 ? a[i] : Math.signum(a[i]) * ShortDecimals.anyPositive(random));
      case 8 -> a[3] = a[2] * (second ? Math.sqrt(a[0]) : 1) * (1 + close);
      default -> {}
    }
    if (second) {
      a[3] = Math.abs(a[3]);
      a[2] = Math.copySign(Math.min(Math.abs(a[2]), a[3] / Math.sqrt(a[0])), a[2]) + 0.0;
      return a;
    }
    return new double[] {a[0], a[1], Math.max(a[2], a[3]), Math.min(a[2], a[3])};
  }

  private double mean(double[] a) {
    return second ? a[2] : (a[0] - 1) / a[0] * a[2] + a[3] / a[0];
  }

  private boolean isValid(double[] a) {
    boolean consistent = second ? Math.abs(a[2]) <= a[3] / Math.sqrt(a[0]) : a[2] >= a[3];
    if (!consistent || a[0] < 2 || !Arrays.stream(a).allMatch(Double::isFinite)) {
      return false;
    }
    if (hard) {
      return true;
    }
    // Where ω′(0) is 0 up to rounding, its sign is luck, unless every way to compute it is exact.
    boolean whole = a[2] == Math.rint(a[2]) && a[3] == Math.rint(a[3]);
    boolean exact = (a[2] == 0 && a[3] == 0) || (Integer.bitCount((int) a[0]) == 1 && whole);
    double terms = Math.abs(a[1]) + Math.abs(a[2]) + Math.abs(a[3]) / a[0];
    boolean clear = Math.abs(a[1] - mean(a)) > CLEAR * terms || (exact && a[1] == mean(a));
    return (second || clear) && Arrays.stream(a).allMatch(ShortDecimals::isOrdinary);
  }

  @Override
  public Stream<double[]> simpler(double[] a) {
    Stream<double[]> fewer =
        DoubleStream.of(2, 3, Math.ceil(a[0] / 2), Math.floor(a[0] * 0.9), a[0] - 1)
            .mapToObj(n -> new double[] {n, a[1], a[2], a[3]});
    return Stream.concat(fewer, SimplerNumbers.of(a, 1)).filter(this::isValid);
  }

  @Override
  public long[] complexity(double[] a) {
    return new long[] {(long) a[0], SimplerNumbers.complexity(Arrays.copyOfRange(a, 1, 4))};
  }
}
