package majorant.verify.method.review.reading;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial with rational coefficients, in which a symbol may have a negative power too. Equal
 * ones are equal records.
 *
 * @param terms the coefficient of each product of powers, none of them 0, in the order of arrival
 */
public record Polynomial<S>(Map<Map<S, Integer>, BigFraction> terms) {

  public static <S> Polynomial<S> of(BigFraction constant) {
    return term(Map.of(), constant);
  }

  public static <S> Polynomial<S> of(int constant) {
    return of(new BigFraction(constant));
  }

  public static <S> Polynomial<S> symbol(S symbol) {
    return term(Map.of(symbol, 1), BigFraction.ONE);
  }

  public static <S> Polynomial<S> term(Map<S, Integer> powers, BigFraction coefficient) {
    return new Polynomial<>(isZero(coefficient) ? Map.of() : Map.of(powers, coefficient));
  }

  private static boolean isZero(BigFraction value) {
    return value.getNumerator().signum() == 0;
  }

  /** Returns the value, if there is no symbol. */
  public @Nullable BigFraction constant() {
    if (terms.size() > 1) {
      return null;
    }
    return terms.isEmpty() ? BigFraction.ZERO : terms.get(Map.of());
  }

  public Polynomial<S> negate() {
    return times(of(-1));
  }

  public Polynomial<S> plus(Polynomial<S> other) {
    Map<Map<S, Integer>, BigFraction> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((powers, coefficient) -> add(sum, powers, coefficient));
    return new Polynomial<>(sum);
  }

  public Polynomial<S> minus(Polynomial<S> other) {
    return plus(other.negate());
  }

  public Polynomial<S> times(Polynomial<S> other) {
    Map<Map<S, Integer>, BigFraction> product = new LinkedHashMap<>();
    terms.forEach(
        (left, a) ->
            other.terms.forEach(
                (right, b) -> {
                  Map<S, Integer> powers = new LinkedHashMap<>(left);
                  right.forEach((s, k) -> powers.merge(s, k, (i, j) -> i + j == 0 ? null : i + j));
                  add(product, powers, a.multiply(b));
                }));
    return new Polynomial<>(product);
  }

  /** Returns a power of a polynomial that has just one term. */
  public Polynomial<S> powerOfTerm(int k) {
    var only = terms.entrySet().iterator().next();
    Map<S, Integer> powers = new LinkedHashMap<>(k == 0 ? Map.of() : only.getKey());
    powers.replaceAll((symbol, power) -> Math.multiplyExact(power, k));
    return term(powers, only.getValue().pow(k));
  }

  /** Returns the length of all coefficients together. */
  public long bits() {
    long bits = 0;
    for (BigFraction value : terms.values()) {
      bits += value.getNumerator().bitLength() + value.getDenominator().bitLength();
    }
    return bits;
  }

  private static <S> void add(
      Map<Map<S, Integer>, BigFraction> terms, Map<S, Integer> powers, BigFraction coefficient) {
    terms.merge(
        powers,
        coefficient,
        (a, b) -> {
          BigFraction sum = a.add(b);
          return isZero(sum) ? null : sum;
        });
  }
}
