package majorant.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A scalar part of a formula. One {@link Expander} makes equal parts once, so nodes are compared by
 * identity, and a reader should visit each once: see {@link Reading}. Nothing is folded or
 * reordered. A path is at most {@link FormulaLimits#DEPTH} long, however long a sum or product.
 */
public abstract sealed class Node {
  private final int id;
  private final Syntax source;
  private final List<Node> operands;
  private final int depth;
  private final boolean varies;

  private Node(int id, Syntax source, List<Node> operands, boolean input) {
    this.id = id;
    this.source = source;
    this.operands = operands;
    int deepest = 0;
    boolean any = input;
    for (int k = 0; k < operands.size(); k++) {
      deepest = Math.max(deepest, operands.get(k).depth);
      any |= operands.get(k).varies;
    }
    depth = deepest + 1;
    varies = any;
  }

  /** Reads each kind of node. */
  public interface Visitor<T> {
    T constant(Constant node);

    T input(Input node);

    T sum(Sum node);

    T product(Product node);

    T power(Power node);

    T call(Call node);

    T abs(Abs node);

    T extreme(Extreme node);

    T choice(Choice node);

    T infinity(Infinity node);
  }

  /** Reads the kinds of node that an objective can have. */
  public interface SmoothVisitor<T> extends Visitor<T> {
    @Override
    default T abs(Abs node) {
      throw notSmooth(node);
    }

    @Override
    default T extreme(Extreme node) {
      throw notSmooth(node);
    }

    @Override
    default T choice(Choice node) {
      throw notSmooth(node);
    }

    @Override
    default T infinity(Infinity node) {
      throw notSmooth(node);
    }
  }

  static FormulaException notSmooth(Node node) {
    return node.source.span().slip(node.source.span().quoted() + " is not smooth");
  }

  public abstract <T> T accept(Visitor<T> visitor);

  /** Returns a small number, above those of the operands, that no other node of its tree has. */
  public final int id() {
    return id;
  }

  /** Returns the first part of the text that gave this node, perhaps as one entry of a vector. */
  public final Syntax source() {
    return source;
  }

  public final List<Node> operands() {
    return operands;
  }

  /** Returns whether an input lies beneath. */
  public final boolean varies() {
    return varies;
  }

  final int depth() {
    return depth;
  }

  /** Returns what tells this node from one of its kind with the same operands. */
  Object detail() {
    return "";
  }

  /** Returns this node and all beneath it, each once and after its operands. */
  public final List<Node> parts() {
    Node[] byId = new Node[id + 1];
    byId[id] = this;
    for (int k = id; k >= 0; k--) {
      if (byId[k] != null) {
        for (Node operand : byId[k].operands) {
          byId[operand.id] = operand;
        }
      }
    }
    return Arrays.stream(byId).filter(node -> node != null).toList();
  }

  /** Returns the text of the source. */
  @Override
  public final String toString() {
    return source.span().text();
  }

  /** An exact decimal. */
  public static final class Constant extends Node {
    private final BigDecimal value;

    Constant(int id, Syntax source, BigDecimal value) {
      super(id, source, List.of(), false);
      this.value = value;
    }

    public BigDecimal value() {
      return value;
    }

    @Override
    Object detail() {
      return value;
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.constant(this);
    }
  }

  /** A variable. They are counted from 0, in the order in which they were declared. */
  public static final class Input extends Node {
    private final int index;

    Input(int id, Syntax source, int index) {
      super(id, source, List.of(), true);
      this.index = index;
    }

    public int index() {
      return index;
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.input(this);
    }
  }

  /**
   * Σ weightₖ·operandₖ, from left to right, of one operand or more. A weight is 1 or −1, except in
   * a row of {@code A @ x}. So −u is a sum of one term.
   */
  public static final class Sum extends Node {
    private final List<BigDecimal> weights;

    Sum(int id, Syntax source, List<Node> terms, List<BigDecimal> weights) {
      super(id, source, terms, false);
      this.weights = weights;
    }

    public List<BigDecimal> weights() {
      return weights;
    }

    @Override
    Object detail() {
      return weights;
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.sum(this);
    }
  }

  /** The first operand, multiplied or divided by each of the others from left to right. */
  public static final class Product extends Node {
    private final BitSet divisors;

    Product(int id, Syntax source, List<Node> factors, BitSet divisors) {
      super(id, source, factors, false);
      this.divisors = divisors;
    }

    /** Returns whether operand k divides, as the first never does. */
    public boolean divides(int k) {
      return divisors.get(k);
    }

    @Override
    Object detail() {
      return divisors;
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.product(this);
    }
  }

  /**
   * A power. A negative base needs a whole exponent, and the base 0 one that is not negative; 0⁰ is
   * 1. In an objective, an exponent that varies needs a base that is not negative.
   */
  public static final class Power extends Node {
    Power(int id, Syntax source, Node base, Node exponent) {
      super(id, source, List.of(base, exponent), false);
    }

    public Node base() {
      return operands().get(0);
    }

    public Node exponent() {
      return operands().get(1);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.power(this);
    }
  }

  /** A smooth function of one number. */
  public static final class Call extends Node {
    private final Atom atom;

    Call(int id, Syntax source, Atom atom, Node argument) {
      super(id, source, List.of(argument), false);
      this.atom = atom;
    }

    public Atom atom() {
      return atom;
    }

    public Node argument() {
      return operands().get(0);
    }

    @Override
    Object detail() {
      return atom;
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.call(this);
    }
  }

  /** An absolute value. */
  public static final class Abs extends Node {
    Abs(int id, Syntax source, Node argument) {
      super(id, source, List.of(argument), false);
    }

    public Node argument() {
      return operands().get(0);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.abs(this);
    }
  }

  /** The greatest or the least of one operand or more. */
  public static final class Extreme extends Node {
    private final boolean greatest;

    Extreme(int id, Syntax source, boolean greatest, List<Node> operands) {
      super(id, source, operands, false);
      this.greatest = greatest;
    }

    public boolean greatest() {
      return greatest;
    }

    @Override
    Object detail() {
      return greatest;
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.extreme(this);
    }
  }

  /** One branch if every comparison holds, and else the other. Only that one is worked out. */
  public static final class Choice extends Node {
    private final List<Comparison> condition;

    Choice(int id, Syntax source, List<Comparison> condition, Node then, Node otherwise) {
      super(id, source, operands(condition, then, otherwise), false);
      this.condition = condition;
    }

    private static List<Node> operands(List<Comparison> condition, Node then, Node otherwise) {
      List<Node> operands = new ArrayList<>(List.of(then, otherwise));
      condition.forEach(link -> operands.addAll(List.of(link.left(), link.right())));
      return List.copyOf(operands);
    }

    public List<Comparison> condition() {
      return condition;
    }

    public Node then() {
      return operands().get(0);
    }

    public Node otherwise() {
      return operands().get(1);
    }

    @Override
    Object detail() {
      return condition;
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.choice(this);
    }
  }

  /** +∞. */
  public static final class Infinity extends Node {
    Infinity(int id, Syntax source) {
      super(id, source, List.of(), false);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.infinity(this);
    }
  }
}
