package majorant.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes out the derivative of a node by one parameter, for the {@code M'} of sheets. It is empty
 * where the parameter does not enter. At a kink it is that of the branch that gives the value.
 */
final class Derivative implements Node.Visitor<Optional<Node>> {
  private final Map<Node, Optional<Node>> known = new HashMap<>();
  private final Nodes nodes;
  private final Syntax source;
  private final Node parameter;
  private final Node one;

  Derivative(Nodes nodes, Syntax source, Node parameter) {
    this.nodes = nodes;
    this.source = source;
    this.parameter = parameter;
    one = nodes.constant(source, 1);
  }

  Node of(Node node) {
    return by(node).orElseGet(() -> nodes.constant(source, 0));
  }

  private Optional<Node> by(Node node) {
    // What was made before the parameter cannot hold it.
    if (node.id() <= parameter.id()) {
      return node == parameter ? Optional.of(one) : Optional.empty();
    }
    Optional<Node> slope = known.getOrDefault(node, Optional.empty());
    if (!known.containsKey(node)) {
      slope = node.accept(this);
      known.put(node, slope);
    }
    return slope;
  }

  @Override
  public Optional<Node> constant(Node.Constant node) {
    return Optional.empty();
  }

  @Override
  public Optional<Node> input(Node.Input node) {
    return Optional.empty();
  }

  @Override
  public Optional<Node> infinity(Node.Infinity node) {
    return Optional.empty();
  }

  @Override
  public Optional<Node> sum(Node.Sum node) {
    List<Node> terms = new ArrayList<>();
    List<BigDecimal> weights = new ArrayList<>();
    for (int k = 0; k < node.operands().size(); k++) {
      Optional<Node> slope = by(node.operands().get(k));
      if (slope.isPresent()) {
        terms.add(slope.get());
        weights.add(node.weights().get(k));
      }
    }
    return total(terms, weights);
  }

  @Override
  public Optional<Node> product(Node.Product node) {
    List<Node> terms = new ArrayList<>();
    List<BigDecimal> weights = new ArrayList<>();
    for (int k = 0; k < node.operands().size(); k++) {
      Optional<Node> slope = by(node.operands().get(k));
      if (slope.isPresent()) {
        List<Node> factors = new ArrayList<>(node.operands());
        BitSet divisors = new BitSet();
        for (int j = 0; j < factors.size(); j++) {
          divisors.set(j, node.divides(j));
        }
        if (node.divides(k)) {
          divisors.set(factors.size() + 1);
          factors.addAll(List.of(slope.get(), factors.get(k)));
        } else {
          factors.set(k, slope.get());
        }
        terms.add(nodes.product(source, factors, divisors));
        weights.add(node.divides(k) ? Nodes.MINUS_ONE : BigDecimal.ONE);
      }
    }
    return total(terms, weights);
  }

  @Override
  public Optional<Node> power(Node.Power node) {
    List<Node> terms = new ArrayList<>();
    Optional<Node> ofBase = by(node.base());
    Optional<Node> ofExponent = by(node.exponent());
    Node p = node.exponent();
    if (ofBase.isPresent() && !(p instanceof Node.Constant c && c.value().signum() == 0)) {
      Node less =
          p instanceof Node.Constant c
              ? nodes.constant(source, c.value().subtract(BigDecimal.ONE))
              : nodes.difference(source, p, one);
      Node term =
          times(nodes.product(source, p, nodes.power(source, node.base(), less)), ofBase.get());
      // Where p is 0 the term is 0, even at a base of 0, which has no power p − 1.
      Node zero = nodes.constant(source, 0);
      terms.add(p instanceof Node.Constant ? term : choose(p, Relation.EQUAL, zero, zero, term));
    }
    if (ofExponent.isPresent()) {
      Node log = nodes.call(source, Atom.LOG, node.base());
      terms.add(times(nodes.product(source, node, log), ofExponent.get()));
    }
    return terms.isEmpty() ? Optional.empty() : Optional.of(nodes.sum(source, terms));
  }

  @Override
  public Optional<Node> call(Node.Call node) {
    return by(node.argument()).map(slope -> chained(node, node.argument(), slope));
  }

  private Node chained(Node.Call node, Node u, Node slope) {
    return switch (node.atom()) {
      case EXP, EXPM1 -> times(nodes.call(source, Atom.EXP, u), slope);
      case LOG -> nodes.quotient(source, slope, u);
      case LOG1P -> nodes.quotient(source, slope, nodes.sum(source, List.of(one, u)));
      case SQRT -> nodes.quotient(source, slope, nodes.product(source, two(), node));
      case COSH -> {
        Node rising = nodes.call(source, Atom.EXPM1, u);
        Node falling = nodes.call(source, Atom.EXPM1, nodes.negation(source, u));
        yield times(
            nodes.quotient(source, nodes.difference(source, rising, falling), two()), slope);
      }
      case H -> nodes.quotient(source, times(u, slope), nodes.sum(source, List.of(one, u)));
    };
  }

  @Override
  public Optional<Node> abs(Node.Abs node) {
    Node zero = nodes.constant(source, 0);
    return by(node.argument())
        .map(d -> choose(node.argument(), Relation.LESS, zero, nodes.negation(source, d), d));
  }

  /** Halves the operands, so that the depth grows with the logarithm of their count. */
  @Override
  public Optional<Node> extreme(Node.Extreme node) {
    List<Node> all = node.operands();
    if (all.stream().allMatch(operand -> by(operand).isEmpty())) {
      return Optional.empty();
    }
    Node a = nodes.extreme(source, node.greatest(), all.subList(0, all.size() / 2));
    Node b = nodes.extreme(source, node.greatest(), all.subList(all.size() / 2, all.size()));
    Relation wins = node.greatest() ? Relation.AT_LEAST : Relation.AT_MOST;
    return Optional.of(choose(a, wins, b, of(a), of(b)));
  }

  @Override
  public Optional<Node> choice(Node.Choice node) {
    return by(node.then()).isEmpty() && by(node.otherwise()).isEmpty()
        ? Optional.empty()
        : Optional.of(
            nodes.choice(source, node.condition(), of(node.then()), of(node.otherwise())));
  }

  private Node choose(Node left, Relation relation, Node right, Node then, Node otherwise) {
    return nodes.choice(source, List.of(new Comparison(left, relation, right)), then, otherwise);
  }

  private Node two() {
    return nodes.constant(source, 2);
  }

  private Node times(Node a, Node slope) {
    return slope == one ? a : nodes.product(source, a, slope);
  }

  private Optional<Node> total(List<Node> terms, List<BigDecimal> weights) {
    if (terms.size() == 1 && weights.get(0).compareTo(BigDecimal.ONE) == 0) {
      return Optional.of(terms.get(0));
    }
    return terms.isEmpty() ? Optional.empty() : Optional.of(nodes.sum(source, terms, weights));
  }
}
