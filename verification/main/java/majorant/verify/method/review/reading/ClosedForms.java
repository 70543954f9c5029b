package majorant.verify.method.review.reading;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Writes real numbers as polynomials in symbols, such as ln 2 or √3, so that 2·ln 2 − ln 4 is seen
 * to be 0, which no interval shows. Equal forms are equal numbers; unequal forms may be equal too.
 * The caller sees to it that each operation is defined.
 */
final class ClosedForms {
  /** A longer form becomes one symbol, so that no operation takes long. */
  private static final int MOST_BITS = 20_000;

  private static final int MOST_TERMS = 600;
  private static final int HIGHEST_POWER = 1000;
  private static final List<Integer> PRIMES = List.of(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31);

  private final Map<List<Object>, Integer> symbols = new HashMap<>();

  /** The square of each symbol that is a square root. */
  private final Map<Integer, Polynomial<Integer>> squares = new HashMap<>();

  /** Returns the symbol for the result of an operation, which is the same for the same operands. */
  Polynomial<Integer> symbol(Object... operationAndOperands) {
    return Polynomial.symbol(number(operationAndOperands));
  }

  private int number(Object... key) {
    return symbols.computeIfAbsent(List.of(key), unseen -> symbols.size());
  }

  Polynomial<Integer> plus(Polynomial<Integer> a, Polynomial<Integer> b) {
    return a.bits() + b.bits() > 2 * MOST_BITS ? symbol("+", a, b) : a.plus(b);
  }

  Polynomial<Integer> times(Polynomial<Integer> a, Polynomial<Integer> b) {
    int m = a.terms().size();
    int n = b.terms().size();
    return m * n > MOST_TERMS || n * a.bits() + m * b.bits() > 2 * MOST_BITS
        ? symbol("*", a, b)
        : withoutSquaredRoots(a.times(b));
  }

  Polynomial<Integer> power(Polynomial<Integer> base, BigInteger exponent) {
    int k = exponent.intValue();
    if (exponent.signum() == 0 || base.equals(Polynomial.<Integer>of(1))) {
      return Polynomial.of(1);
    }
    if (base.terms().isEmpty()) {
      return base;
    }
    if (base.equals(Polynomial.<Integer>of(-1))) {
      return exponent.testBit(0) ? base : base.negate();
    }
    boolean constant = base.constant() != null;
    if (exponent.bitLength() > 16
        || Math.abs(k) * base.bits() > MOST_BITS
        || (!constant && (long) Math.abs(k) * degree(base) > HIGHEST_POWER)) {
      return symbol("^", base, exponent);
    }
    if (base.terms().size() == 1) {
      return withoutSquaredRoots(base.powerOfTerm(k));
    }
    return k == 2 ? times(base, base) : k == 1 ? base : symbol("()", base).powerOfTerm(k);
  }

  private static int degree(Polynomial<Integer> form) {
    return form.terms().keySet().stream()
        .flatMap(powers -> powers.values().stream())
        .mapToInt(Math::abs)
        .max()
        .orElse(0);
  }

  private Polynomial<Integer> withoutSquaredRoots(Polynomial<Integer> form) {
    if (squares.isEmpty()) {
      return form;
    }
    Polynomial<Integer> sum = Polynomial.of(0);
    for (var term : form.terms().entrySet()) {
      Map<Integer, Integer> powers = new LinkedHashMap<>(term.getKey());
      Polynomial<Integer> factor = Polynomial.of(1);
      for (var power : term.getKey().entrySet()) {
        Polynomial<Integer> square = squares.get(power.getKey());
        int pairs = Math.floorDiv(power.getValue(), 2);
        if (square != null && pairs != 0) {
          powers.compute(power.getKey(), (root, k) -> power.getValue() % 2 == 0 ? null : 1);
          factor = times(factor, power(square, BigInteger.valueOf(pairs)));
        }
      }
      Polynomial<Integer> rest = Polynomial.term(powers, term.getValue());
      sum = sum.plus(factor.constant() == null ? times(rest, factor) : rest.times(factor));
    }
    return sum;
  }

  Polynomial<Integer> sqrt(Polynomial<Integer> square) {
    BigFraction value = square.constant();
    if (value == null || square.terms().isEmpty()) {
      return value == null ? rootSymbol(square) : square;
    }
    // √(p/q) = √(pq)/q.
    Polynomial<Integer> root =
        Polynomial.of(new BigFraction(BigInteger.ONE, value.getDenominator()));
    for (var factor : factors(value.getNumerator().multiply(value.getDenominator())).entrySet()) {
      BigInteger[] whole = factor.getKey().sqrtAndRemainder();
      Polynomial<Integer> part =
          whole[1].signum() == 0
              ? Polynomial.of(new BigFraction(whole[0]))
              : rootSymbol(Polynomial.of(new BigFraction(factor.getKey())));
      int k = factor.getValue();
      root = root.times(Polynomial.of(new BigFraction(factor.getKey().pow(k / 2))));
      root = k % 2 == 0 ? root : root.times(part);
    }
    return root;
  }

  private Polynomial<Integer> rootSymbol(Polynomial<Integer> square) {
    squares.put(number("sqrt", square), square);
    return symbol("sqrt", square);
  }

  Polynomial<Integer> log(Polynomial<Integer> argument) {
    BigFraction value = argument.constant();
    return value == null
        ? symbol("log", argument)
        : log(value.getNumerator()).minus(log(value.getDenominator()));
  }

  private Polynomial<Integer> log(BigInteger whole) {
    Polynomial<Integer> sum = Polynomial.of(0);
    for (var factor : factors(whole).entrySet()) {
      sum = sum.plus(symbol("log", factor.getKey()).times(Polynomial.of(factor.getValue())));
    }
    return sum;
  }

  Polynomial<Integer> exp(Polynomial<Integer> argument) {
    return argument.terms().isEmpty() ? Polynomial.of(1) : symbol("exp", argument);
  }

  /** Returns the powers of the small primes in a positive number, and what is left as one more. */
  private static Map<BigInteger, Integer> factors(BigInteger whole) {
    Map<BigInteger, Integer> factors = new LinkedHashMap<>();
    BigInteger rest = whole;
    for (int small : PRIMES) {
      BigInteger prime = BigInteger.valueOf(small);
      for (BigInteger[] parts = rest.divideAndRemainder(prime);
          parts[1].signum() == 0;
          parts = rest.divideAndRemainder(prime)) {
        factors.merge(prime, 1, Integer::sum);
        rest = parts[0];
      }
    }
    if (!rest.equals(BigInteger.ONE)) {
      factors.put(rest, 1);
    }
    return factors;
  }
}
