package majorant.verify.proof.curvature;

import static org.apache.commons.math3.fraction.BigFraction.MINUS_ONE;
import static org.apache.commons.math3.fraction.BigFraction.ONE;
import static org.apache.commons.math3.fraction.BigFraction.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import majorant.verify.proof.algebra.Algebra;
import majorant.verify.proof.algebra.Base;
import majorant.verify.proof.algebra.Ends;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.Monomial;
import org.apache.commons.math3.fraction.BigFraction;

/** The rule that t·f(u/t) is convex if f is, for affine forms u and t &gt; 0. */
final class Perspective {
  /** The affine bases u. The variable k of f is the k-th, over t. */
  private final List<Form> numerators = new ArrayList<>();

  private final List<Form> divisors = new ArrayList<>();

  private Perspective() {}

  static boolean isConvex(Form form, CurvatureRules rules) {
    Perspective found = new Perspective();
    if (!found.hasDegree(form, ONE) || found.divisors.isEmpty()) {
      return false;
    }
    Form t = found.divisors.get(0);
    Algebra algebra = rules.algebra();
    Form inverse = algebra.power(t, MINUS_ONE);
    CurvatureRules ofRatios =
        rules.over(
            k -> Ends.of(rules.region().range(algebra.times(found.numerators.get(k), inverse))));
    return rules.region().sign(t) > 0
        && ofRatios.isConvex(found.inRatios(form, t, ofRatios.algebra()));
  }

  /** Returns whether each term has this degree in its affine bases, and all inside it has 0. */
  private boolean hasDegree(Form form, BigFraction degree) {
    for (Monomial term : form.terms().keySet()) {
      BigFraction sum = ZERO;
      for (Map.Entry<Base, BigFraction> power : term.powers().entrySet()) {
        Base base = power.getKey();
        if (base.degree() == 1) {
          sum = sum.add(power.getValue());
          numerators.add(base.form());
          if (Monomial.sign(power.getValue()) < 0) {
            divisors.add(base.form());
          }
        } else if (!hasDegree(base.inner(), ZERO)) {
          return false;
        }
      }
      if (!sum.equals(degree) || !hasDegree(term.exponent(), ZERO)) {
        return false;
      }
    }
    return true;
  }

  private Form inRatios(Form form, Form t, Algebra algebra) {
    if (!form.varies()) {
      return form;
    }
    if (form.isAffine()) {
      return form.equals(t) ? Form.of(ONE) : Form.variable(numerators.indexOf(form));
    }
    Form.Builder sum = new Form.Builder();
    form.forEach(
        (term, c) -> sum.add(algebra.rebuilt(term, inner -> inRatios(inner, t, algebra)), c));
    return sum.build();
  }
}
