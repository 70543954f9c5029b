package majorant.verify.proof.algebra;

import static org.apache.commons.math3.fraction.BigFraction.ONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import majorant.verify.proof.algebra.Base.Kind;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Multiplies forms, and takes their powers, logarithms and exponentials. Each result equals what
 * was asked wherever that is defined in the region, whose signs say which laws of powers hold.
 * Nothing is multiplied out unless that is asked.
 */
public final class Algebra {
  /** A term that takes more products than this to multiply out stays as it is. */
  private static final int MOST_PRODUCTS = 100_000;

  private final Region region;
  private final Map<Form, Factor> factors = new HashMap<>();

  private record Factor(BigFraction coefficient, Monomial term) {}

  public Algebra(Region region) {
    this.region = region;
  }

  public Region region() {
    return region;
  }

  /** Puts a sum into a bracket, scaled so that its multiples get the same one. */
  private Factor factor(Form form) {
    if (form.terms().size() < 2) {
      Monomial term = form.isZero() ? Monomial.ONE : form.terms().keySet().iterator().next();
      return new Factor(form.coefficient(term), term);
    }
    return factors.computeIfAbsent(
        form,
        sum -> {
          int sign = sum.isAffine() ? region.sign(sum) : 1;
          BigFraction scale = sign == 0 ? sum.lead() : sum.lead().abs().multiply(sign);
          return new Factor(
              scale, Monomial.of(Base.of(Kind.BRACKET, sum.times(scale.reciprocal()))));
        });
  }

  public Form product(List<Form> forms) {
    if (forms.size() > 2) {
      int half = forms.size() / 2;
      return times(product(forms.subList(0, half)), product(forms.subList(half, forms.size())));
    }
    return forms.size() == 1 ? forms.get(0) : times(forms.get(0), forms.get(1));
  }

  public Form times(Form a, Form b) {
    region.watch();
    Optional<Form> scaled = a.asFraction().map(b::times).or(() -> b.asFraction().map(a::times));
    return scaled.orElseGet(
        () ->
            Form.of(
                factor(a).term.times(factor(b).term),
                factor(a).coefficient.multiply(factor(b).coefficient)));
  }

  /** Returns a power. Unless it is whole, the base is assumed not to be negative. */
  public Form power(Form base, BigFraction p) {
    if (Monomial.sign(p) == 0) {
      return Form.of(ONE);
    }
    if (base.isZero() && Monomial.sign(p) < 0) {
      throw new ArithmeticException("a division by 0");
    }
    if (base.isZero() || Monomial.isOne(p)) {
      return base;
    }
    Factor factor = Monomial.isWhole(p) ? factor(base) : inPositiveFactors(base);
    BigFraction c = factor.coefficient;
    Monomial term = factor.term.pow(p);
    if (Monomial.isOne(c)) {
      return Form.of(term);
    }
    return Monomial.isWhole(p) && p.abs().doubleValue() * Form.bits(c) < Form.LONGEST / 2.0
        ? Form.of(term, c.pow(p.getNumeratorAsInt()))
        : Form.of(term.times(Monomial.of(Base.of(Kind.BRACKET, Form.of(c)), p)));
  }

  /** Assumes that a form is not negative, and returns it as a product of which no factor is. */
  private Factor inPositiveFactors(Form form) {
    region.assumeNonNegative(form);
    Factor factor = factor(form);
    BigFraction c = factor.coefficient;
    Monomial product = Monomial.exp(factor.term.exponent());
    boolean isSplit = true;
    for (Map.Entry<Base, BigFraction> power : factor.term.powers().entrySet()) {
      Base base = power.getKey();
      int sign = Monomial.isWhole(power.getValue()) ? region.sign(base.form()) : 1;
      isSplit &= sign != 0;
      c = sign < 0 && Monomial.isOdd(power.getValue()) ? c.negate() : c;
      Base size = sign < 0 ? Base.of(Kind.BRACKET, base.form().times(-1)) : base;
      product = product.times(Monomial.of(size, power.getValue()));
    }
    if (!form.varies() && region.sign(form) <= 0) {
      throw new ArithmeticException("a constant that may be negative has no root or logarithm");
    }
    return isSplit && Monomial.sign(c) > 0
        ? new Factor(c, product)
        : new Factor(ONE, Monomial.of(Base.of(Kind.BRACKET, form)));
  }

  /** Returns the logarithm of a form that is assumed to be positive, as a sum over its factors. */
  public Form log(Form argument) {
    if (argument.isZero()) {
      throw new ArithmeticException("the logarithm of 0");
    }
    Factor factor = inPositiveFactors(argument);
    Form.Builder sum = new Form.Builder().add(factor.term.exponent(), ONE);
    factor.term.powers().forEach((base, p) -> sum.add(function(Kind.LOG, base.form()), p));
    if (!Monomial.isOne(factor.coefficient)) {
      sum.add(function(Kind.LOG, Form.of(factor.coefficient)), ONE);
    }
    return sum.build();
  }

  public static Form function(Kind kind, Form argument) {
    return Base.of(kind, argument).form();
  }

  /** Returns the exponential, in which a fraction times a logarithm becomes a power. */
  public Form exp(Form exponent) {
    List<Form> parts = new ArrayList<>();
    parts.add(Form.of(Monomial.exp(exponent.where((term, c) -> !term.is(Kind.LOG)))));
    exponent
        .where((term, c) -> term.is(Kind.LOG))
        .forEach((log, c) -> parts.add(power(log.base().inner(), c)));
    return product(parts);
  }

  /** Returns a monomial with each variable, and each form directly inside it, replaced. */
  public Form rebuilt(Monomial term, UnaryOperator<Form> replace) {
    List<Form> parts = new ArrayList<>(List.of(exp(replace.apply(term.exponent()))));
    term.powers()
        .forEach(
            (base, p) -> {
              Form replaced =
                  switch (base.kind()) {
                    case VARIABLE, BRACKET -> replace.apply(base.form());
                    case LOG -> log(replace.apply(base.inner()));
                    case COSH, H -> function(base.kind(), replace.apply(base.inner()));
                  };
              parts.add(power(replaced, p));
            });
    return product(parts);
  }

  /** Multiplies out the whole powers of the brackets whose content passes the test. */
  public Form expanded(Form form, Predicate<Form> opens) {
    Form.Builder sum = new Form.Builder();
    form.forEach((term, c) -> sum.add(expanded(term, opens), c));
    return sum.build();
  }

  private Form expanded(Monomial whole, Predicate<Form> opens) {
    Form form = Form.of(whole);
    int products = 0;
    for (int before = -1; products > before; ) {
      before = products;
      Form.Builder next = new Form.Builder();
      for (Map.Entry<Monomial, BigFraction> entry : form.terms().entrySet()) {
        region.watch();
        Monomial term = entry.getKey();
        Optional<Base> bracket =
            term.powers().entrySet().stream()
                .filter(power -> Monomial.isSmallNatural(power.getValue()))
                .map(Map.Entry::getKey)
                .filter(base -> base.kind() == Kind.BRACKET && opens.test(base.inner()))
                .findFirst();
        products += bracket.map(base -> base.inner().terms().size()).orElse(0);
        if (products > MOST_PRODUCTS) {
          return Form.of(whole);
        }
        next.add(
            bracket.map(base -> base.inner().times(term.over(base))).orElseGet(() -> Form.of(term)),
            entry.getValue());
      }
      form = next.build();
    }
    return form;
  }

  /** Returns the least common denominator of the terms, as far as it is known to be positive. */
  public Monomial denominator(Form form) {
    Map<Base, BigFraction> least = new LinkedHashMap<>();
    for (Monomial term : form.terms().keySet()) {
      term.powers()
          .forEach((base, p) -> least.merge(base, p, (a, b) -> a.compareTo(b) < 0 ? a : b));
    }
    return least.entrySet().stream()
        .filter(power -> Monomial.sign(power.getValue()) < 0)
        .filter(power -> region.sign(power.getKey().form()) > 0)
        .map(power -> Monomial.of(power.getKey(), power.getValue().negate()))
        .reduce(Monomial.ONE, Monomial::times);
  }

  /** Returns the derivative by each variable that occurs, wherever the form is smooth. */
  public Map<Integer, Form> gradient(Form form) {
    Map<Integer, Form.Builder> sums = new LinkedHashMap<>();
    form.forEach(
        (term, c) -> {
          chain(term.exponent(), Form.of(term, c), sums);
          term.powers()
              .forEach((base, p) -> chain(base, Form.of(term.over(base), c.multiply(p)), sums));
        });
    Map<Integer, Form> gradient = new LinkedHashMap<>();
    sums.forEach((j, sum) -> gradient.put(j, sum.build()));
    return gradient;
  }

  private void chain(Base base, Form outer, Map<Integer, Form.Builder> sums) {
    if (base.kind() == Kind.VARIABLE) {
      sums.computeIfAbsent(base.index(), j -> new Form.Builder()).add(outer, ONE);
    } else if (base.degree() > 0) {
      chain(base.inner(), times(outer, slope(base)), sums);
    }
  }

  private void chain(Form inner, Form outer, Map<Integer, Form.Builder> sums) {
    if (inner.varies()) {
      gradient(inner)
          .forEach(
              (j, d) -> sums.computeIfAbsent(j, k -> new Form.Builder()).add(times(outer, d), ONE));
    }
  }

  private Form slope(Base base) {
    Form u = base.inner();
    return switch (base.kind()) {
      case VARIABLE, BRACKET -> Form.of(ONE);
      case LOG -> power(u, BigFraction.MINUS_ONE);
      case COSH -> exp(u).minus(exp(u.times(-1))).times(BigFraction.ONE_HALF);
      case H -> times(u, power(u.plus(Form.of(ONE)), BigFraction.MINUS_ONE));
    };
  }
}
