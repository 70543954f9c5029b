package majorant.verify.proof.curvature;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix;
import majorant.verify.proof.algebra.Algebra;
import majorant.verify.proof.algebra.Base;
import majorant.verify.proof.algebra.Base.Kind;
import majorant.verify.proof.algebra.Ends;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.Monomial;
import majorant.verify.proof.algebra.Region;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Proves a form convex by splitting it into convex parts, the cheapest rule first:
 *
 * <ol>
 *   <li>a term that is convex by {@link MeanOrders composition};
 *   <li>the same, once the other terms are multiplied out;
 *   <li>{@link RelativeEntropies}, gathered from their terms;
 *   <li>a {@link Perspective};
 *   <li>the terms in one linear form, by their {@link SecondDerivative};
 *   <li>terms that share variables, by {@link HessianBounds}, which are exact for a quadratic.
 * </ol>
 */
public final class CurvatureRules {
  private final Algebra algebra;
  private final Predicate<ExactMatrix> isSemidefinite;
  private final List<Form> constantForms;
  private final MeanOrders orders = new MeanOrders(this);
  private final SecondDerivative second;
  private final HessianBounds hessian;
  private final Map<Form, Boolean> convex = new HashMap<>();
  private final Map<Form, Boolean> squares = new HashMap<>();

  /** Takes the linear forms that are constant on the region, and an exact test of a matrix. */
  public CurvatureRules(
      Algebra algebra, List<Form> constantForms, Predicate<ExactMatrix> isSemidefinite) {
    this.algebra = algebra;
    this.constantForms = constantForms;
    this.isSemidefinite = isSemidefinite;
    this.second = new SecondDerivative(algebra.region());
    this.hessian = new HessianBounds(algebra, isSemidefinite);
  }

  /** Returns rules that have tried nothing yet, for a region of which more is known by now. */
  public CurvatureRules afresh() {
    return new CurvatureRules(algebra, constantForms, isSemidefinite);
  }

  /** Returns the rules for other variables, of which only these bounds are known. */
  public CurvatureRules over(IntFunction<Ends> bounds) {
    return new CurvatureRules(new Algebra(region().another(bounds)), List.of(), isSemidefinite);
  }

  public Algebra algebra() {
    return algebra;
  }

  Region region() {
    return algebra.region();
  }

  public boolean isConvex(Form form) {
    if (form.isAffine()) {
      return true;
    }
    Boolean known = convex.get(form);
    if (known == null) {
      known = unproved(form).isZero();
      convex.put(form, known);
    }
    return known;
  }

  /** Returns 0 if the form is convex, and otherwise terms for which no rule was found. */
  public Form unproved(Form form) {
    Form hard = hard(form);
    if (hard.terms().entrySet().stream()
        .allMatch(term -> hard(multipliedOut(Form.of(term.getKey(), term.getValue()))).isZero())) {
      return Form.ZERO;
    }
    Form opened = form.minus(hard).plus(opened(hard));
    Form paired = RelativeEntropies.removed(opened, this);
    Form left = inGroups(paired);
    return left.isZero() || paired.equals(opened) ? left : inGroups(opened);
  }

  private Form hard(Form form) {
    return form.where((term, c) -> term.degree() > 1 && !orders.isConvex(term, Monomial.sign(c)));
  }

  /** Multiplies out the brackets that are not affine, and clears the fractions in logarithms. */
  private Form opened(Form form) {
    Form.Builder sum = new Form.Builder();
    multipliedOut(form).forEach((term, c) -> sum.add(withLogarithmSplit(term), c));
    return multipliedOut(sum.build());
  }

  private Form multipliedOut(Form form) {
    return algebra.expanded(form, inner -> !inner.isAffine());
  }

  /** Writes ln(a + b/d) as ln(ad + b) − ln d. */
  private Form withLogarithmSplit(Monomial term) {
    for (Map.Entry<Base, BigFraction> power : term.powers().entrySet()) {
      Base base = power.getKey();
      if (base.kind() == Kind.LOG && Monomial.isOne(power.getValue()) && !base.inner().isAffine()) {
        Monomial divisor = algebra.denominator(base.inner());
        if (divisor.degree() > 0) {
          Form cleared = algebra.expanded(base.inner().times(divisor), inner -> true);
          return algebra.log(cleared).minus(algebra.log(Form.of(divisor))).times(term.over(base));
        }
      }
    }
    return Form.of(term);
  }

  private Form inGroups(Form form) {
    Form curved = form.where((term, c) -> term.degree() > 1 && !isConvexByItself(term, c));
    if (hard(curved).isZero()) {
      return Form.ZERO;
    }
    Map<Optional<Form>, Form.Builder> lines = new LinkedHashMap<>();
    curved.forEach(
        (term, c) ->
            lines
                .computeIfAbsent(SecondDerivative.line(Form.of(term)), t -> new Form.Builder())
                .add(term, c));
    Form.Builder rest = new Form.Builder();
    lines.forEach(
        (line, sum) -> {
          Form group = sum.build();
          rest.add(line.map(t -> withoutConvexPart(group, t)).orElse(group), BigFraction.ONE);
        });
    return HessianBounds.components(rest.build()).stream()
        .filter(group -> !hasBoundedHessian(group))
        .findFirst()
        .map(this::hard)
        .orElse(Form.ZERO);
  }

  /**
   * Returns whether a term that no composition covers is a perspective, or a sum of such that are.
   */
  private boolean isConvexByItself(Monomial term, BigFraction c) {
    Form alone = Form.of(term, c);
    return term.degree() > 2
        && !hard(alone).isZero()
        && (Perspective.isConvex(alone, this)
            || hard(algebra.expanded(alone, inner -> true)).isZero());
  }

  /** Tries each hard term of a function of t, then all of them, and then the whole. */
  private Form withoutConvexPart(Form group, Form t) {
    Predicate<Form> holds = part -> hasNoKink(part) && second.isNonNegative(part, t);
    Form hard = hard(group);
    Form rest = group.minus(hard.where((term, c) -> holds.test(Form.of(term, c))));
    return Stream.of(hard(rest), hard, group)
        .distinct()
        .filter(part -> part.isZero() || holds.test(part))
        .findFirst()
        .map(part -> part.equals(hard(rest)) ? rest.minus(part) : group.minus(part))
        .orElse(rest);
  }

  /** The terms that are convex may be left out, which is cheaper, or may be needed. */
  private boolean hasBoundedHessian(Form group) {
    Form hard = hard(group);
    List<BiPredicate<Monomial, BigFraction>> helpers = new ArrayList<>();
    helpers.add((term, c) -> term.degree() == 2 && Form.of(term).variables().size() == 1);
    helpers.add((term, c) -> term.degree() == 2);
    helpers.add((term, c) -> true);
    if (hard.isZero() || SecondDerivative.line(group).isPresent()) {
      return hard.isZero();
    }
    return helpers.stream()
        .map(helper -> hard.plus(group.minus(hard).where(helper)))
        .distinct()
        .anyMatch(part -> hasNoKink(part) && hessian.hold(part, constantForms));
  }

  /**
   * Second derivatives miss a kink, as of −√(x²). Divisors and the arguments of logarithms are not
   * 0 in the domain. Nor is the base of a root, if it is concave or monotone, except on the
   * boundary or throughout.
   */
  private boolean hasNoKink(Form form) {
    List<Form> inside = new ArrayList<>();
    for (Monomial term : form.terms().keySet()) {
      term.forEachInner(inside::add);
      for (Map.Entry<Base, BigFraction> power : term.powers().entrySet()) {
        Form base = power.getKey().form();
        boolean isRoot = !Monomial.isWhole(power.getValue()) && Monomial.sign(power.getValue()) > 0;
        if (isRoot && !region().isPositive(base) && !isQuasiConcave(base)) {
          return false;
        }
      }
    }
    return inside.stream().filter(inner -> !inner.isAffine()).allMatch(this::hasNoKink);
  }

  /** Returns whether a form is concave, or a monotone function of one linear form. */
  boolean isQuasiConcave(Form u) {
    return (SecondDerivative.line(u).isPresent()
            && algebra.gradient(u).values().stream()
                .limit(1)
                .allMatch(slope -> region().sign(slope) != 0))
        || isConvex(u.times(-1));
  }

  /** Returns the sign as {@link Region#sign} does, and also knows a quadratic that is a square. */
  int sign(Form form) {
    int sign = region().sign(form);
    if (sign != 0) {
      return sign;
    }
    Form quadratic = form.where((term, c) -> term.degree() <= 2);
    return isSumOfSquares(quadratic) && region().sign(form.minus(quadratic)) > 0 ? 1 : 0;
  }

  /** Returns whether a form is a sum of squares of affine ones, however it is written. */
  boolean isSumOfSquares(Form form) {
    return form.degree() == 2 && squares.computeIfAbsent(form, hessian::isSumOfSquares);
  }
}
