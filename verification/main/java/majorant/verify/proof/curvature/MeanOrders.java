package majorant.verify.proof.curvature;

import static org.apache.commons.math3.fraction.BigFraction.ONE;
import static org.apache.commons.math3.fraction.BigFraction.ONE_HALF;
import static org.apache.commons.math3.fraction.BigFraction.ZERO;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import majorant.verify.proof.algebra.Base;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.Monomial;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The rules of composition, stated for power means.
 *
 * <p>A function f ≥ 0 has the upper order r if, between any two points, it is at most the power
 * mean of order r of its values there. It has the lower order r if it is at least that. So the
 * upper order 1 is convex, 0 is log-convex, ½ is the square of a convex function and −1 is the
 * reciprocal of a concave one. Means grow with r, so a smaller upper order says more.
 *
 * <ul>
 *   <li>If f has the order r, then fᵖ has the order r/p: on the same side, unless p &lt; 0.
 *   <li>By Minkowski's inequality, a sum keeps an upper order r ≤ 1, and a lower order r ≥ 1.
 *   <li>By Hölder's, a product of the orders r and s has rs/(r + s), if r + s &lt; 0 for upper
 *       orders and r + s &gt; 0 for lower ones.
 * </ul>
 *
 * <p>Norms, geometric and harmonic means, posynomials, a square over a linear form and the
 * logarithm of a sum of exponentials all follow. A side is 1 for upper or convex, and −1 for lower
 * or concave.
 */
final class MeanOrders {
  private final CurvatureRules rules;
  private final Map<Sided, Optional<BigFraction>> known = new HashMap<>();
  private final Map<Signed, Boolean> convex = new HashMap<>();

  private record Signed(Monomial term, int sign) {}

  private record Sided(Form form, int side) {}

  MeanOrders(CurvatureRules rules) {
    this.rules = rules;
  }

  /** Returns whether sign·term is convex. */
  boolean isConvex(Monomial term, int sign) {
    Signed key = new Signed(term, sign);
    if (!convex.containsKey(key)) {
      convex.put(key, isComposed(term, sign));
    }
    return convex.getOrDefault(key, false);
  }

  private boolean isComposed(Monomial term, int sign) {
    Monomial varying = term.part(true);
    if (varying.isBase() || RelativeEntropies.isEntropy(varying)) {
      int side = sign * rules.region().sign(Form.of(term.part(false)));
      return varying.isBase() ? side != 0 && bends(varying.base(), side) : side > 0;
    }
    // No order of the other factors can make up for an affine one, which saves their ranges.
    if (varying.powers().entrySet().stream()
        .anyMatch(power -> power.getKey().degree() == 1 && Monomial.isOne(power.getValue()))) {
      return false;
    }
    int side = sign * sign(term);
    return side != 0 && reaches(ofSize(varying, side), ONE, side);
  }

  private static boolean reaches(Optional<BigFraction> order, BigFraction wanted, int side) {
    return order.filter(r -> side * r.compareTo(wanted) <= 0).isPresent();
  }

  private int sign(Monomial term) {
    int sign = 1;
    for (Map.Entry<Base, BigFraction> power : term.powers().entrySet()) {
      sign *= Monomial.isOdd(power.getValue()) ? rules.sign(power.getKey().form()) : 1;
    }
    return sign;
  }

  private boolean bends(Base base, int side) {
    Form u = base.inner();
    return switch (base.kind()) {
      case VARIABLE -> true;
      case BRACKET -> rules.isConvex(u.times(side));
      case LOG -> reaches(order(u, side), ZERO, side);
      case COSH, H -> side > 0 && hasConvexSize(u);
    };
  }

  /** Returns whether u is affine, or keeps one sign and bends away from 0. */
  private boolean hasConvexSize(Form u) {
    return u.isAffine() || (rules.sign(u) != 0 && rules.isConvex(u.times(rules.sign(u))));
  }

  /** Returns an order of the absolute value of a product whose factors all vary. */
  private Optional<BigFraction> ofSize(Monomial term, int side) {
    Optional<BigFraction> order = Optional.empty();
    if (term.exponent().varies()) {
      if (!rules.isConvex(term.exponent().times(side))) {
        return order;
      }
      order = Optional.of(ZERO);
    }
    for (Map.Entry<Base, BigFraction> power : term.powers().entrySet()) {
      BigFraction p = power.getValue();
      Optional<BigFraction> own =
          ofSize(power.getKey(), side * Monomial.sign(p)).map(r -> r.divide(p));
      order = order.isEmpty() ? own : order.flatMap(r -> own.flatMap(s -> ofProduct(r, s, side)));
      if (order.isEmpty()) {
        return order;
      }
    }
    return order;
  }

  private static Optional<BigFraction> ofProduct(BigFraction r, BigFraction s, int side) {
    if (Monomial.sign(r) == 0 && Monomial.sign(s) == 0) {
      return Optional.of(ZERO);
    }
    BigFraction sum = r.add(s);
    return side * Monomial.sign(sum) < 0
        ? Optional.of(r.multiply(s).divide(sum))
        : Optional.empty();
  }

  private Optional<BigFraction> ofSize(Base base, int side) {
    if (side > 0 && base.degree() == 1) {
      return Optional.of(ONE);
    }
    int sign = rules.sign(base.form());
    return sign == 0 ? Optional.empty() : order(base.form().times(sign), side);
  }

  /** Returns an order of a form that varies and is not negative. */
  private Optional<BigFraction> order(Form form, int side) {
    if (form.isAffine()) {
      return Optional.of(ONE);
    }
    Sided key = new Sided(form, side);
    if (!known.containsKey(key)) {
      known.put(key, found(form, side));
    }
    return known.getOrDefault(key, Optional.empty());
  }

  private Optional<BigFraction> found(Form form, int side) {
    Monomial first = form.terms().keySet().iterator().next();
    boolean isBase = form.terms().size() == 1 && first.isBase();
    if (isBase && side > 0 && first.is(Base.Kind.COSH) && hasConvexSize(first.base().inner())) {
      return Optional.of(ZERO);
    }
    Optional<BigFraction> order =
        isBase ? Optional.empty() : termByTerm(form, side, Optional.empty());
    if (side > 0 && !reaches(order, ONE_HALF, side)) {
      Form quadratic = form.where((term, c) -> term.degree() <= 2);
      if (rules.isSumOfSquares(quadratic)) {
        order = termByTerm(form.minus(quadratic), side, Optional.of(ONE_HALF));
      }
    }
    return !reaches(order, ONE, side) && rules.isConvex(form.times(side))
        ? Optional.of(ONE)
        : order;
  }

  /** Returns the worst order among the terms and {@code other}. A constant has every order. */
  private Optional<BigFraction> termByTerm(Form form, int side, Optional<BigFraction> other) {
    Optional<BigFraction> worst = other;
    for (Map.Entry<Monomial, BigFraction> entry : form.terms().entrySet()) {
      Monomial term = entry.getKey();
      if (Monomial.sign(entry.getValue()) * sign(term) <= 0) {
        return Optional.empty();
      }
      if (term.degree() > 0) {
        Optional<BigFraction> own = ofSize(term.part(true), side);
        if (own.isEmpty()) {
          return own;
        }
        worst = worst.isEmpty() || reaches(worst, own.get(), side) ? own : worst;
      }
    }
    boolean isSum = form.terms().size() > 1 || other.isPresent();
    return !isSum || reaches(worst, ONE, side) ? worst : Optional.empty();
  }
}
