package majorant.verify.proof.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import majorant.exact.Fractions;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A sum of {@link Monomial}s, each times a fraction other than 0. The order does not count. */
public final class Form {
  public static final Form ZERO = new Form(Map.of());

  /** The degree of whatever is no polynomial of a lower one. */
  public static final int NO_POLYNOMIAL = 100;

  /** A fraction of more bits is refused, since each sum of fractions takes a common divisor. */
  static final int LONGEST = 1 << 14;

  private final Map<Monomial, BigFraction> terms;
  private final int degree;
  private final int hash;
  private @Nullable Set<Integer> variables;

  private Form(Map<Monomial, BigFraction> terms) {
    this.terms = terms;
    int most = 0;
    for (Monomial term : terms.keySet()) {
      most = Math.max(most, term.degree());
    }
    this.degree = most;
    this.hash = terms.hashCode();
  }

  /** Adds up terms. */
  public static final class Builder {
    private final Map<Monomial, BigFraction> terms = new LinkedHashMap<>(4);

    /** A bracket that stands alone is opened. */
    public Builder add(Monomial term, BigFraction coefficient) {
      if (term.is(Base.Kind.BRACKET)) {
        return add(term.base().inner(), coefficient);
      }
      accumulate(terms, term, coefficient);
      return this;
    }

    public Builder add(Form form, BigFraction factor) {
      form.terms.forEach((term, c) -> add(term, Monomial.isOne(factor) ? c : c.multiply(factor)));
      return this;
    }

    /** Returns the sum, after which nothing may be added. */
    public Form build() {
      return new Form(terms);
    }
  }

  static <K> void accumulate(Map<K, BigFraction> sums, K key, BigFraction value) {
    BigFraction sum = sums.merge(key, value, BigFraction::add);
    if (Monomial.sign(sum) == 0) {
      sums.remove(key);
    } else if (bits(sum) > LONGEST) {
      throw new ArithmeticException("a fraction is too long");
    }
  }

  static int bits(BigFraction value) {
    return value.getNumerator().bitLength() + value.getDenominator().bitLength();
  }

  public static BigFraction fraction(BigDecimal value) {
    return Fractions.of(value).get(0);
  }

  public static Form of(BigFraction constant) {
    return of(Monomial.ONE, constant);
  }

  public static Form of(Monomial term) {
    return of(term, BigFraction.ONE);
  }

  public static Form of(Monomial term, BigFraction coefficient) {
    return new Builder().add(term, coefficient).build();
  }

  public static Form variable(int index) {
    return Base.variable(index).form();
  }

  public Map<Monomial, BigFraction> terms() {
    return Collections.unmodifiableMap(terms);
  }

  public void forEach(BiConsumer<Monomial, BigFraction> visitor) {
    terms.forEach(visitor);
  }

  public BigFraction coefficient(Monomial term) {
    return terms.getOrDefault(term, BigFraction.ZERO);
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  /** Returns the degree as a polynomial, without multiplying out. */
  public int degree() {
    return degree;
  }

  public boolean varies() {
    return degree > 0;
  }

  public boolean isAffine() {
    return degree <= 1;
  }

  /** Returns the value, if this is a fraction. */
  public Optional<BigFraction> asFraction() {
    return terms.size() == (terms.containsKey(Monomial.ONE) ? 1 : 0)
        ? Optional.of(coefficient(Monomial.ONE))
        : Optional.empty();
  }

  /** Returns the terms that are a fraction times a variable. */
  public Form linearPart() {
    return where((term, c) -> term.is(Base.Kind.VARIABLE));
  }

  /** Returns whether a term belongs to the {@link #linearPart}, or is a fraction. */
  public static boolean isPlain(Monomial term) {
    return term.is(Base.Kind.VARIABLE) || term.equals(Monomial.ONE);
  }

  /** Returns the least common denominator of the {@linkplain #isPlain plain} terms. */
  public BigInteger commonDenominator() {
    return terms.entrySet().stream()
        .filter(term -> isPlain(term.getKey()))
        .map(term -> term.getValue().getDenominator())
        .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
  }

  public Form where(BiPredicate<Monomial, BigFraction> test) {
    Map<Monomial, BigFraction> kept = new LinkedHashMap<>(2);
    for (Map.Entry<Monomial, BigFraction> term : terms.entrySet()) {
      if (test.test(term.getKey(), term.getValue())) {
        kept.put(term.getKey(), term.getValue());
      }
    }
    return kept.size() == terms.size() ? this : new Form(kept);
  }

  /** Returns the coefficient of a term that is chosen whatever the order and the scale. */
  public BigFraction lead() {
    Comparator<Monomial> order =
        Comparator.comparing((Monomial term) -> term.degree() == 0)
            .thenComparing(Monomial::hashCode);
    return coefficient(Collections.min(terms.keySet(), order));
  }

  /** Returns the multiple of this whose {@link #lead} is 1. */
  public Form direction() {
    return times(lead().reciprocal());
  }

  public Form plus(Form other) {
    return other.isZero()
        ? this
        : new Builder().add(this, BigFraction.ONE).add(other, BigFraction.ONE).build();
  }

  public Form minus(Form other) {
    return plus(other.times(-1));
  }

  public Form times(int factor) {
    return factor == 1 ? this : times(new BigFraction(factor));
  }

  public Form times(BigFraction factor) {
    return isZero() || Monomial.isOne(factor) ? this : new Builder().add(this, factor).build();
  }

  /** Multiplies each term. */
  public Form times(Monomial factor) {
    Builder product = new Builder();
    terms.forEach((term, c) -> product.add(term.times(factor), c));
    return product.build();
  }

  /** Returns the variables that occur, at any depth. */
  public Set<Integer> variables() {
    if (!varies()) {
      return Set.of();
    }
    if (variables == null) {
      Set<Integer> found = new TreeSet<>();
      for (Monomial term : terms.keySet()) {
        term.forEachInner(inner -> found.addAll(inner.variables()));
        term.powers().keySet().stream()
            .filter(base -> base.kind() == Base.Kind.VARIABLE)
            .forEach(base -> found.add(base.index()));
      }
      variables = Collections.unmodifiableSet(found);
    }
    return variables;
  }

  @Override
  public boolean equals(Object other) {
    return this == other || (other instanceof Form f && hash == f.hash && terms.equals(f.terms));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
