package majorant.verify.proof.curvature;

import static org.apache.commons.math3.fraction.BigFraction.MINUS_ONE;
import static org.apache.commons.math3.fraction.BigFraction.ONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import majorant.formula.Node;
import majorant.formula.Reading;
import majorant.verify.proof.algebra.Algebra;
import majorant.verify.proof.algebra.Base;
import majorant.verify.proof.algebra.Base.Kind;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.Monomial;
import majorant.verify.proof.algebra.Region;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Reads a formula into its normal form, and narrows the region to its domain, from the inside out.
 * Each step must leave a convex set: 1/x² bends upward wherever it is defined, but is not convex.
 */
public final class NormalReading extends Reading<Form> implements Node.SmoothVisitor<Form> {
  private static final Form UNIT = Form.of(ONE);

  private final IntFunction<Form> inputs;
  private final CurvatureRules rules;
  private final Algebra algebra;
  private final Region region;
  private final Map<Form, Node> divisors = new LinkedHashMap<>();
  private final List<Node> doubtful = new ArrayList<>();

  private final List<Condition> conditions = new ArrayList<>();
  private final List<Form> pending = new ArrayList<>();

  /** A form that is not negative in the domain of a node, and was not known to be so before. */
  public record Condition(Form form, Node node) {}

  public NormalReading(IntFunction<Form> inputs, CurvatureRules rules) {
    this.inputs = inputs;
    this.rules = rules;
    this.algebra = rules.algebra();
    this.region = algebra.region();
  }

  /**
   * Returns a part that has been read and may leave the domain not convex. Divisors come last, as a
   * logarithm around one may tell its sign.
   */
  public Optional<Node> doubt() {
    divisors.forEach(
        (divisor, node) -> {
          int sign = rules.sign(divisor);
          require(sign != 0 && restrict(divisor.times(sign), true), node);
        });
    divisors.clear();
    return doubtful.stream().findFirst();
  }

  /** Returns what has narrowed the region. */
  public List<Condition> conditions() {
    return conditions;
  }

  /** Reads a form in other variables, given what each linear part becomes. It is a part of node. */
  public Form reread(Form form, UnaryOperator<Form> linear, Node node) {
    if (!form.varies()) {
      return form;
    }
    Form.Builder sum = new Form.Builder().add(linear.apply(form.linearPart()), ONE);
    form.where((term, c) -> !term.is(Kind.VARIABLE))
        .forEach(
            (term, c) -> {
              List<Form> factors =
                  new ArrayList<>(List.of(algebra.exp(reread(term.exponent(), linear, node))));
              term.powers()
                  .forEach((base, p) -> factors.add(raised(reread(base, linear, node), p, node)));
              sum.add(algebra.product(factors), c);
            });
    return sum.build();
  }

  private Form reread(Base base, UnaryOperator<Form> linear, Node node) {
    Form u = reread(base.kind() == Kind.VARIABLE ? base.form() : base.inner(), linear, node);
    return switch (base.kind()) {
      case VARIABLE, BRACKET -> u;
      case LOG -> log(u, node);
      case COSH -> Algebra.function(Kind.COSH, u);
      case H -> h(u, node);
    };
  }

  private Form h(Form u, Node node) {
    require(restrict(u.plus(UNIT), true), node);
    return Algebra.function(Kind.H, u);
  }

  private void require(boolean holds, Node node) {
    pending.forEach(u -> conditions.add(new Condition(u, node)));
    pending.clear();
    if (!holds) {
      doubtful.add(node);
    }
  }

  @Override
  public Form constant(Node.Constant node) {
    return Form.of(Form.fraction(node.value()));
  }

  @Override
  public Form input(Node.Input node) {
    return inputs.apply(node.index());
  }

  @Override
  public Form sum(Node.Sum node) {
    Form.Builder sum = new Form.Builder();
    for (int k = 0; k < node.operands().size(); k++) {
      sum.add(read(node.operands().get(k)), Form.fraction(node.weights().get(k)));
    }
    return sum.build();
  }

  @Override
  public Form product(Node.Product node) {
    return productWithout(node, -1);
  }

  /** Returns the product of the operands but one. */
  public Form productWithout(Node.Product node, int left) {
    List<Form> factors = new ArrayList<>();
    for (int k = 0; k < node.operands().size(); k++) {
      Form factor = k == left ? UNIT : read(node.operands().get(k));
      factors.add(node.divides(k) ? raised(factor, MINUS_ONE, node) : factor);
    }
    return algebra.product(factors);
  }

  @Override
  public Form power(Node.Power node) {
    Form base = read(node.base());
    Form exponent = read(node.exponent());
    Optional<BigFraction> fraction = exponent.asFraction();
    if (node.exponent().varies()) {
      require(restrict(base, false), node);
    } else if (fraction.isEmpty()) {
      // A constant such as √9 may be whole, and then allows a negative base.
      require(
          rules.sign(base) > 0 || (!region.range(exponent).holdsWhole() && restrict(base, false)),
          node);
    }
    return fraction
        .map(p -> raised(base, p, node))
        .orElseGet(() -> algebra.exp(algebra.times(exponent, log(base, node))));
  }

  private Form raised(Form base, BigFraction p, Node node) {
    if (!Monomial.isWhole(p)) {
      require(restrict(base, Monomial.sign(p) < 0), node);
    } else if (Monomial.sign(p) < 0 && base.asFraction().isEmpty()) {
      divisors.putIfAbsent(base, node);
    }
    return algebra.power(base, p);
  }

  private Form log(Form argument, Node node) {
    require(restrict(argument, true), node);
    return algebra.log(argument);
  }

  @Override
  public Form call(Node.Call node) {
    Form u = read(node.argument());
    return switch (node.atom()) {
      case EXP -> algebra.exp(u);
      case EXPM1 -> algebra.exp(u).minus(UNIT);
      case LOG -> log(u, node);
      case LOG1P -> log(u.plus(UNIT), node);
      case SQRT -> raised(u, BigFraction.ONE_HALF, node);
      case COSH -> Algebra.function(Kind.COSH, u);
      case H -> h(u, node);
    };
  }

  /** Keeps the points where u &gt; 0, or u ≥ 0, and returns whether they are known to be convex. */
  private boolean restrict(Form u, boolean strictly) {
    if (u.varies() && rules.sign(u) <= 0) {
      pending.add(u);
    }
    boolean isConvex =
        (u.isAffine() && u.varies())
            || (strictly ? region.isPositive(u) : rules.sign(u) > 0)
            || (strictly && u.terms().size() == 1 && restrictFactors(u))
            || (u.varies() && rules.isQuasiConcave(u))
            || restrictNumerator(u, strictly);
    region.assumeNonNegative(u);
    return isConvex;
  }

  private boolean restrictNumerator(Form u, boolean strictly) {
    Monomial divisor = algebra.denominator(u);
    Form numerator = algebra.expanded(u.times(divisor), inner -> true);
    return divisor.degree() > 0
        && algebra.denominator(numerator).degree() == 0
        && restrict(numerator, strictly);
  }

  /**
   * A product is positive where no factor is 0 and their signs agree. That settles the sign of one
   * odd power, if the others are known.
   */
  private boolean restrictFactors(Form product) {
    Monomial term = product.terms().keySet().iterator().next();
    if (term.isBase()) {
      return false;
    }
    int wanted = Monomial.sign(product.coefficient(term));
    Map<Base, Integer> signs = new LinkedHashMap<>();
    List<Base> open = new ArrayList<>();
    for (Map.Entry<Base, BigFraction> power : term.powers().entrySet()) {
      int sign = rules.sign(power.getKey().form());
      boolean isOdd = Monomial.isOdd(power.getValue());
      if (sign == 0 && !(isOdd && open.isEmpty())) {
        return false;
      } else if (sign == 0) {
        open.add(power.getKey());
      } else {
        signs.put(power.getKey(), sign);
        wanted *= isOdd ? sign : 1;
      }
    }
    for (Base base : open) {
      signs.put(base, wanted);
    }
    return (wanted > 0 || !open.isEmpty())
        && signs.entrySet().stream()
            .allMatch(sign -> restrict(sign.getKey().form().times(sign.getValue()), true));
  }
}
