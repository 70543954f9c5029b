package majorant.verify.proof.term;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactVectors;
import majorant.verify.proof.algebra.Algebra;
import majorant.verify.proof.algebra.Base;
import majorant.verify.proof.algebra.Base.Kind;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.Monomial;
import org.apache.commons.math3.fraction.BigFraction;

/** Recognises the summands of a formula whose conjugates have a closed form. */
record KnownConjugates(Algebra algebra, int n) {

  /** Returns a form's coefficients of the variables, times a factor that makes them decimals. */
  static List<RowEntry> row(Form form, BigFraction factor) {
    return form.linearPart().terms().entrySet().stream()
        .map(
            term ->
                new RowEntry(
                    term.getKey().base().index(),
                    decimal(term.getValue().multiply(factor)).orElseThrow()))
        .sorted(Comparator.comparingInt(RowEntry::column))
        .toList();
  }

  static BigDecimal constant(Form form, BigFraction factor) {
    return decimal(form.coefficient(Monomial.ONE).multiply(factor)).orElseThrow();
  }

  static Optional<BigDecimal> decimal(BigFraction value) {
    return nonDecimalPart(value.getDenominator()).equals(BigInteger.ONE)
        ? Optional.of(value.bigDecimalValue())
        : Optional.empty();
  }

  static BigInteger nonDecimalPart(BigInteger denominator) {
    return denominator.divide(denominator.gcd(BigInteger.TEN.pow(denominator.bitLength())));
  }

  /** Returns a factor from 1 to 10 that makes the plain terms of these forms decimals. */
  static BigFraction clearing(List<Form> forms) {
    BigDecimal common =
        new BigDecimal(
            nonDecimalPart(
                forms.stream()
                    .map(Form::commonDenominator)
                    .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))))));
    return Form.fraction(common.movePointLeft(common.precision() - 1));
  }

  /** Returns whether a form is a constant plus fractions times variables. */
  private static boolean isRational(Form form) {
    return form.terms().keySet().stream()
        .allMatch(term -> term.degree() == 0 || Form.isPlain(term));
  }

  Optional<ConvexTerm> of(Monomial term, BigFraction c) {
    if (Monomial.sign(c) > 0 && term.is(Kind.LOG)) {
      return logSumExp(term.base().inner(), c);
    }
    Monomial root = term.part(true);
    return Monomial.sign(c) > 0
            && root.pow(BigFraction.TWO).is(Kind.BRACKET)
            && root.base().degree() == 2
            && algebra.region().sign(Form.of(term.part(false))) > 0
        ? Form.of(term.part(false).pow(BigFraction.TWO), c.pow(2))
            .asFraction()
            .flatMap(w -> norm(root.base().inner().times(w)))
        : Optional.empty();
  }

  private Optional<ConvexTerm> logSumExp(Form sum, BigFraction weight) {
    boolean fits =
        sum.terms().entrySet().stream()
            .allMatch(
                term ->
                    term.getKey().part(true).powers().isEmpty()
                        && isRational(term.getKey().exponent())
                        && algebra.region().isPositive(Form.of(term.getKey(), term.getValue())));
    return Optional.of(sum.terms())
        .filter(terms -> fits)
        .map(
            terms ->
                logSumExp(
                    terms.entrySet().stream()
                        .map(term -> algebra.log(Form.of(term.getKey(), term.getValue())))
                        .toList(),
                    weight));
  }

  ConvexTerm logSumExp(List<Form> exponents, BigFraction weight) {
    BigFraction factor = clearing(exponents);
    return new ConvexLogSumExp(
        weight,
        ExactMatrix.ofRows(exponents.stream().map(u -> row(u, factor)).toList(), n),
        ExactVectors.of(exponents.size(), k -> constant(exponents.get(k), factor)),
        factor.bigDecimalValue(),
        exponents.stream().map(u -> u.where((term, c) -> !Form.isPlain(term))).toList());
  }

  /** Returns whether a summand is a positive fraction times the square of an affine form. */
  static boolean isSquare(Monomial term, BigFraction c) {
    return Monomial.sign(c) > 0
        && term.degree() == 2
        && term.pow(BigFraction.ONE_HALF).isBase()
        && term.base().form().terms().keySet().stream().allMatch(Form::isPlain);
  }

  /** Multiplies a polynomial out, if that leaves only fractions times variables. */
  Optional<Form> multipliedOut(Form form) {
    return Optional.of(algebra.expanded(form, inner -> true))
        .filter(
            open ->
                open.terms().keySet().stream()
                    .allMatch(
                        term ->
                            term.exponent().isZero()
                                && term.powers().keySet().stream()
                                    .allMatch(base -> base.kind() == Kind.VARIABLE)));
  }

  /**
   * Returns the root of a quadratic as a norm. Unless it is a sum of squares, it completes them.
   */
  private Optional<ConvexTerm> norm(Form quadratic) {
    Form rest = quadratic.where((term, c) -> !isSquare(term, c));
    Map<Form, BigFraction> squares = new LinkedHashMap<>();
    if (rest.asFraction().filter(c -> Monomial.sign(c) >= 0).isPresent()) {
      quadratic.minus(rest).forEach((term, c) -> squares.put(term.base().form(), c));
    } else {
      rest = multipliedOut(quadratic).orElse(rest);
      while (rest.varies()) {
        int j = rest.variables().iterator().next();
        BigFraction c = rest.coefficient(Monomial.of(Base.variable(j), BigFraction.TWO));
        if (Monomial.sign(c) <= 0) {
          return Optional.empty();
        }
        Form root =
            algebra.gradient(rest).getOrDefault(j, Form.ZERO).times(c.multiply(2).reciprocal());
        squares.put(root, c);
        rest = rest.minus(algebra.expanded(algebra.times(root, root), inner -> true).times(c));
        if (rest.variables().contains(j)
            || !root.terms().keySet().stream().allMatch(Form::isPlain)) {
          return Optional.empty();
        }
      }
    }
    List<Form> roots = List.copyOf(squares.keySet());
    BigFraction factor = clearing(roots);
    return rest.asFraction()
        .filter(c -> Monomial.sign(c) >= 0)
        .map(
            c ->
                new ConvexNorm(
                    ExactMatrix.ofRows(roots.stream().map(u -> row(u, factor)).toList(), n),
                    ExactVectors.of(roots.size(), k -> constant(roots.get(k), factor)),
                    squares.values().stream().map(w -> w.divide(factor.pow(2))).toList(),
                    c));
  }
}
