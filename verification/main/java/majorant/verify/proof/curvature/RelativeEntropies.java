package majorant.verify.proof.curvature;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import majorant.verify.proof.algebra.Base;
import majorant.verify.proof.algebra.Base.Kind;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.Monomial;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Takes relative entropies out of a form. For an affine u ≥ 0 and a concave w, u ln(u/w) is convex.
 * So −u ln w is that plus −u ln u, which the form's own entropy in u must then outweigh.
 */
final class RelativeEntropies {
  private final CurvatureRules rules;
  private final Set<Form> arguments = new HashSet<>();
  private final Form.Builder rest = new Form.Builder();

  private RelativeEntropies(CurvatureRules rules) {
    this.rules = rules;
  }

  /** Returns whether a monomial is u ln u for an affine u. */
  static boolean isEntropy(Monomial term) {
    return term.powers().size() == 2
        && weight(term).filter(u -> logarithm(term.over(u)).inner().equals(u.form())).isPresent();
  }

  /** Returns the affine u of a monomial that is a constant times u ln w. */
  private static Optional<Base> weight(Monomial term) {
    return term.powers().keySet().stream()
        .filter(u -> u.degree() == 1 && term.over(u).part(true).is(Kind.LOG))
        .findFirst();
  }

  private static Base logarithm(Monomial constantTimesLog) {
    return constantTimesLog.part(true).base();
  }

  /** Returns the form less a convex one. */
  static Form removed(Form form, CurvatureRules rules) {
    RelativeEntropies pairs = new RelativeEntropies(rules);
    Map<Monomial, Base> weighted = new LinkedHashMap<>();
    form.forEach(
        (term, c) ->
            weight(term)
                .ifPresentOrElse(u -> weighted.put(term, u), () -> pairs.rest.add(term, c)));
    weighted.forEach((term, u) -> pairs.arguments.add(logarithm(term.over(u)).inner()));
    Map<Monomial, Form.Builder> weights = new LinkedHashMap<>();
    weighted.forEach(
        (term, u) -> {
          if (!pairs.trades(u, term.over(u), form.coefficient(term))) {
            weights
                .computeIfAbsent(term.over(u), log -> new Form.Builder())
                .add(u.form(), form.coefficient(term));
          }
        });
    weights.forEach((log, weight) -> pairs.sortOut(weight.build(), log));
    return pairs.rest.build();
  }

  /** Splits the whole weight of ln w into a multiple of w, and single variables. */
  private void sortOut(Form weight, Monomial log) {
    Form w = logarithm(log).inner();
    int sign = rules.region().sign(Form.of(log.part(false)));
    Form own =
        w.linearPart().terms().entrySet().stream()
            .map(term -> weight.coefficient(term.getKey()).divide(term.getValue()).multiply(sign))
            .min(Comparator.naturalOrder())
            .filter(share -> w.isAffine() && Monomial.sign(share) > 0)
            .map(share -> w.times(share.multiply(sign)))
            .orElse(Form.ZERO);
    rest.add(rules.algebra().times(own, Form.of(log)), BigFraction.ONE);
    weight
        .minus(own)
        .forEach(
            (term, c) -> {
              if (!(term.is(Kind.VARIABLE) && trades(term.base(), log, c))) {
                rest.add(term.times(log), c);
              }
            });
  }

  /** Replaces c·u·ln w by c·u·ln u, if their difference is convex and u may have an entropy. */
  private boolean trades(Base u, Monomial log, BigFraction c) {
    Form w = logarithm(log).inner();
    Monomial constant = log.part(false);
    boolean trades =
        Monomial.sign(c) * rules.region().sign(Form.of(constant)) < 0
            && arguments.contains(u.form())
            && !w.equals(u.form())
            && rules.region().sign(u.form()) > 0
            && (w.isAffine() || rules.isConvex(w.times(-1)));
    if (trades) {
      rest.add(constant.times(Monomial.of(u)).times(Monomial.of(Base.of(Kind.LOG, u.form()))), c);
    }
    return trades;
  }
}
