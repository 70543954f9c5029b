package majorant.verify.method.hunt.space;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random doubles, drawn by their exponents. The same seed gives the same values on any machine. */
public final class DoubleSampler {
  /** The exponents at which a first, second, third or fourth power leaves the range. */
  private static final int[] EDGES = {1023, -1022, -1066, 512, -511, -537, 341, -341, 256, -256};

  private final Random random;

  public DoubleSampler(long seed) {
    // Random's first values hardly differ between neighbouring seeds.
    this.random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Returns a whole number from {@code low} to {@code high}. */
  public int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  /** Returns i with a chance in proportion to {@code weights[i]}. */
  public int pick(int... weights) {
    int left = random.nextInt(IntStream.of(weights).sum());
    int choice = 0;
    while (left >= weights[choice]) {
      left -= weights[choice++];
    }
    return choice;
  }

  public boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  /** Returns a number in [0, 1[. */
  public double fraction() {
    return random.nextDouble();
  }

  public double sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  /** Returns any finite double, each as likely as the next. */
  double anyDouble() {
    double value = Double.longBitsToDouble(random.nextLong());
    return Double.isFinite(value) ? value : anyDouble();
  }

  /** Returns a positive number whose binary exponent is from {@code low} to {@code high}. */
  public double magnitude(int low, int high) {
    return Math.scalb(1 + fraction(), between(low, high));
  }

  /** Returns a whole number from {@code low} to {@code high}, evenly in its logarithm. */
  public int size(int low, int high) {
    return (int) (low * StrictMath.pow((high + 1.0) / low, fraction()));
  }

  /** Returns a number of either sign and about size 1. */
  public double ordinary() {
    return sign() * magnitude(-3, 2);
  }

  /** Returns the overall size of an input. */
  double scale() {
    return switch (pick(24, 24, 10, 15, 3, 3, 3, 4, 14)) {
      case 0 -> magnitude(-3, 3);
      case 1 -> magnitude(-30, 30);
      case 2 -> magnitude(-150, 150);
      case 3 -> Math.abs(anyDouble());
      // Code compares with round numbers.
      case 4 -> 1;
      case 5 -> near(1);
      case 6 -> Double.parseDouble("1e" + between(-20, 20));
      case 7 -> Double.MAX_VALUE * (1 - magnitude(-6, -2));
      default -> {
        int edge = EDGES[between(0, EDGES.length - 1)];
        yield magnitude(edge - 8, Math.min(Double.MAX_EXPONENT, edge + 4));
      }
    };
  }

  /** Returns a distance from a singular case: below 1, and mostly no less than rounding can see. */
  double small() {
    return magnitude(-new int[] {12, 64, 1074}[pick(25, 60, 15)], -1);
  }

  /** Returns a neighbour of {@code value}, from an ulp to a factor 2 away. */
  public double near(double value) {
    return value * (1 + sign() * magnitude(-53, -1));
  }

  /** Returns a value that stands in some relation to {@code other}, often a delicate one. */
  public double beside(double other) {
    return switch (pick(48, 14, 8, 5, 4, 10, 2, 2, 7)) {
      case 0 -> other * ordinary();
      case 1 -> sign() * other * small();
      case 2 -> sign() * other / small();
      case 3 -> 0;
      case 4 -> other;
      case 5 -> near(other);
      case 6 -> -other;
      case 7 -> near(-other);
      default -> sign() * scale();
    };
  }
}
