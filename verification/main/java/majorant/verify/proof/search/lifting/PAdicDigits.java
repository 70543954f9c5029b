package majorant.verify.proof.search.lifting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToLongFunction;
import majorant.verify.proof.kernel.Deadline;

/**
 * Unknowns whose digits in base P are known up to some place, and the fractions that they spell.
 */
final class PAdicDigits {
  static final BigInteger PRIME = BigInteger.valueOf(ModularFactor.PRIME);

  /** A fraction is believed if the digits hold this many bits more than it needs. */
  private static final int SPARE_BITS = 32;

  /**
   * How much longer than the blend's a numerator may be, and how large a factor the blend may miss.
   */
  private static final int SLACK_BITS = 64;

  private final Deadline deadline;
  private final List<int[]> digits = new ArrayList<>();
  private final Map<Integer, BigInteger> powers = new HashMap<>();

  /** The digits of a blend of all unknowns, whose denominator is nearly always the common one. */
  private final List<Long> blend = new ArrayList<>();

  private final int[] weights;

  /** A remainder that is congruent to factor·v. */
  private record Convergent(BigInteger remainder, BigInteger factor) {}

  /** Whole numerators over one positive denominator. */
  record Quotients(BigInteger[] numerators, BigInteger denominator) {}

  PAdicDigits(int unknowns, Deadline deadline) {
    this.deadline = deadline;
    this.weights = new Random(0).ints(unknowns, 1, 256).toArray();
  }

  int places() {
    return digits.size();
  }

  /** Appends each unknown's next digit. */
  void add(int[] digit) {
    long sum = 0;
    for (int j = 0; j < digit.length; j++) {
      sum += (long) weights[j] * digit[j];
    }
    digits.add(digit);
    blend.add(sum);
  }

  /** Returns small fractions that have these digits, or nothing if more digits are needed. */
  Optional<Quotients> fractions() {
    BigInteger modulus = power(places());
    int half = (modulus.bitLength() - SPARE_BITS) / 2;
    Convergent common = shorten(number(blend::get, 0, places()).mod(modulus), modulus, half);
    if (common.factor.bitLength() > half) {
      return Optional.empty();
    }
    // With the denominator known, a numerator needs only its own length in digits.
    int length = Math.max(common.remainder.bitLength(), common.factor.bitLength()) + SLACK_BITS;
    int enough = (length + SLACK_BITS + SPARE_BITS) / (PRIME.bitLength() - 1) + 1;
    return (enough < places() ? over(common.factor, enough, length) : Optional.<Quotients>empty())
        .or(() -> over(common.factor, places(), half));
  }

  /** Finds numerators of at most {@code bits} from this many places. The denominator may grow. */
  private Optional<Quotients> over(BigInteger start, int places, int bits) {
    BigInteger modulus = power(places);
    BigInteger[] numerators = new BigInteger[weights.length];
    BigInteger denominator = start;
    Deadline.Pace pace = deadline.new Pace();
    for (int j = 0; j < numerators.length; j++) {
      pace.step(1, numerators.length - j);
      int unknown = j;
      BigInteger v = number(place -> digits.get(place)[unknown], 0, places);
      Convergent found = shorten(v.multiply(denominator).mod(modulus), modulus, bits);
      if (found.factor.bitLength() > 1) {
        denominator = denominator.multiply(found.factor);
        if (denominator.bitLength() > bits) {
          return Optional.empty();
        }
        for (int k = 0; k < j; k++) {
          numerators[k] = numerators[k].multiply(found.factor);
        }
      }
      numerators[j] = found.remainder;
    }
    return Optional.of(new Quotients(numerators, denominator));
  }

  /** Runs Euclid's algorithm until the remainder has at most these bits. The factor is positive. */
  private Convergent shorten(BigInteger v, BigInteger modulus, int bits) {
    Convergent previous = new Convergent(modulus, BigInteger.ZERO);
    Convergent current = new Convergent(v, BigInteger.ONE);
    while (current.remainder.bitLength() > bits) {
      deadline.check();
      BigInteger[] division = previous.remainder.divideAndRemainder(current.remainder);
      BigInteger factor = previous.factor.subtract(division[0].multiply(current.factor));
      previous = current;
      current = new Convergent(division[1], factor);
    }
    return current.factor.signum() > 0
        ? current
        : new Convergent(current.remainder.negate(), current.factor.negate());
  }

  /** Returns the number that the digits from one place to before another spell. */
  private BigInteger number(IntToLongFunction digit, int from, int to) {
    if (to - from == 1) {
      return BigInteger.valueOf(digit.applyAsLong(from));
    }
    int half = Integer.highestOneBit(to - from - 1);
    return number(digit, from + half, to)
        .multiply(power(half))
        .add(number(digit, from, from + half));
  }

  private BigInteger power(int places) {
    return powers.computeIfAbsent(places, PRIME::pow);
  }
}
