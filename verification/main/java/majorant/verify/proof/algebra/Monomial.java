package majorant.verify.proof.algebra;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A product of rational powers, and of the exponential of a form. A constant that is no fraction,
 * such as ln 2, is a factor like any other.
 */
public final class Monomial {
  public static final Monomial ONE = new Monomial(Map.of(), Form.ZERO);

  private final Map<Base, BigFraction> powers;
  private final Form exponent;
  private final int degree;
  private final int hash;

  private Monomial(Map<Base, BigFraction> powers, Form exponent) {
    this.powers = powers;
    this.exponent = exponent;
    int total = exponent.varies() ? Form.NO_POLYNOMIAL : 0;
    for (Map.Entry<Base, BigFraction> power : powers.entrySet()) {
      BigFraction p = power.getValue();
      int times = isSmallNatural(p) ? p.getNumeratorAsInt() : Form.NO_POLYNOMIAL;
      total = Math.min(total + times * power.getKey().degree(), Form.NO_POLYNOMIAL);
    }
    this.degree = total;
    int mixed = (powers.hashCode() + 31 * exponent.hashCode()) * 0x9E3779B1;
    this.hash = mixed ^ (mixed >>> 15);
  }

  public static Monomial of(Base base) {
    return of(base, BigFraction.ONE);
  }

  public static Monomial of(Base base, BigFraction power) {
    return sign(power) == 0 ? ONE : new Monomial(Map.of(base, power), Form.ZERO);
  }

  public static Monomial exp(Form exponent) {
    return new Monomial(Map.of(), exponent);
  }

  public static int sign(BigFraction value) {
    return value.getNumerator().signum();
  }

  public static boolean isWhole(BigFraction p) {
    return p.getDenominator().equals(BigInteger.ONE);
  }

  public static boolean isOne(BigFraction p) {
    return p.getNumerator().equals(p.getDenominator());
  }

  public static boolean isOdd(BigFraction p) {
    return isWhole(p) && p.getNumerator().testBit(0);
  }

  /** Returns whether a power is one of those, up to 31, that may be multiplied out. */
  static boolean isSmallNatural(BigFraction p) {
    return isWhole(p) && sign(p) > 0 && p.getNumerator().bitLength() <= 5;
  }

  /** Returns the power of each base. None is 0. */
  public Map<Base, BigFraction> powers() {
    return Collections.unmodifiableMap(powers);
  }

  /** Returns the form whose exponential is a factor. */
  public Form exponent() {
    return exponent;
  }

  public int degree() {
    return degree;
  }

  /** Returns whether this is just one base of this kind. */
  public boolean is(Base.Kind kind) {
    return isBase() && base().kind() == kind;
  }

  public boolean isBase() {
    return powers.size() == 1 && exponent.isZero() && isOne(powers.values().iterator().next());
  }

  /** Returns the first base. */
  public Base base() {
    return powers.keySet().iterator().next();
  }

  public Monomial times(Monomial other) {
    Map<Base, BigFraction> product = new LinkedHashMap<>(powers);
    other.powers.forEach((base, p) -> Form.accumulate(product, base, p));
    return new Monomial(product, exponent.plus(other.exponent));
  }

  public Monomial over(Base base) {
    return times(of(base, BigFraction.MINUS_ONE));
  }

  /** Returns a power other than 0. Unless it is whole, no base may be negative. */
  public Monomial pow(BigFraction p) {
    Map<Base, BigFraction> raised = new LinkedHashMap<>();
    powers.forEach((base, q) -> Form.accumulate(raised, base, q.multiply(p)));
    return new Monomial(raised, exponent.times(p));
  }

  /** Returns the factors that vary, or those that do not. */
  public Monomial part(boolean varying) {
    Map<Base, BigFraction> kept = new LinkedHashMap<>(powers);
    kept.keySet().removeIf(base -> (base.degree() > 0) != varying);
    return new Monomial(kept, exponent.varies() == varying ? exponent : Form.ZERO);
  }

  /** Visits the forms directly inside this. */
  public void forEachInner(Consumer<Form> visitor) {
    powers.keySet().forEach(base -> visitor.accept(base.inner()));
    visitor.accept(exponent);
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Monomial m
            && hash == m.hash
            && powers.equals(m.powers)
            && exponent.equals(m.exponent));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
