package majorant.formula;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Makes the nodes of one tree, equal ones once, and holds the tree to its limits. */
final class Nodes {
  static final BigDecimal MINUS_ONE = BigDecimal.ONE.negate();
  private static final BitSet NO_DIVISOR = new BitSet();
  private static final BitSet SECOND_DIVIDES = BitSet.valueOf(new long[] {0b10});

  /** Open addressing, since a map's entries would take more room than the nodes. */
  private Node[] table = new Node[64];

  private int[] hashes = new int[64];
  private int count;
  private int inputs;
  private long parts;

  Node input(Syntax source) {
    charge(source, 1);
    return new Node.Input(count++, source, inputs++);
  }

  /** Returns a node that equals {@code value} but is shared with nothing, to differentiate by. */
  Node parameter(Syntax source, Node value) {
    return checked(new Node.Sum(count++, source, List.of(value), List.of(BigDecimal.ONE)));
  }

  Node constant(Syntax source, BigDecimal value) {
    BigDecimal bare = value.scale() > 0 ? value.stripTrailingZeros() : value;
    // 100 and 1e2 are one node, and print as 100.
    boolean whole = bare.scale() < 0 && bare.scale() > -20;
    return shared(new Node.Constant(count, source, whole ? bare.setScale(0) : bare));
  }

  Node constant(Syntax source, int value) {
    return constant(source, BigDecimal.valueOf(value));
  }

  Node sum(Syntax source, List<Node> terms, List<BigDecimal> weights) {
    return terms.isEmpty()
        ? constant(source, 0)
        : shared(new Node.Sum(count, source, List.copyOf(terms), weights));
  }

  Node sum(Syntax source, List<Node> terms) {
    return terms.size() == 1
        ? terms.get(0)
        : sum(source, terms, Collections.nCopies(terms.size(), BigDecimal.ONE));
  }

  Node negation(Syntax source, Node a) {
    return sum(source, List.of(a), List.of(MINUS_ONE));
  }

  Node difference(Syntax source, Node a, Node b) {
    return sum(source, List.of(a, b), List.of(BigDecimal.ONE, MINUS_ONE));
  }

  Node product(Syntax source, List<Node> factors, BitSet divisors) {
    return factors.size() == 1
        ? factors.get(0)
        : shared(new Node.Product(count, source, List.copyOf(factors), divisors));
  }

  Node product(Syntax source, Node... factors) {
    return product(source, List.of(factors), NO_DIVISOR);
  }

  Node quotient(Syntax source, Node a, Node b) {
    return product(source, List.of(a, b), SECOND_DIVIDES);
  }

  Node power(Syntax source, Node base, Node exponent) {
    return shared(new Node.Power(count, source, base, exponent));
  }

  Node call(Syntax source, Atom atom, Node argument) {
    return shared(new Node.Call(count, source, atom, argument));
  }

  Node abs(Syntax source, Node argument) {
    return shared(new Node.Abs(count, source, argument));
  }

  Node extreme(Syntax source, boolean greatest, List<Node> operands) {
    return operands.size() == 1
        ? operands.get(0)
        : shared(new Node.Extreme(count, source, greatest, List.copyOf(operands)));
  }

  Node choice(Syntax source, List<Comparison> condition, Node then, Node otherwise) {
    return shared(new Node.Choice(count, source, List.copyOf(condition), then, otherwise));
  }

  Node infinity(Syntax source) {
    return shared(new Node.Infinity(count, source));
  }

  /** Refuses at once if {@code more} parts would pass the limit. */
  void reserve(Syntax source, long more) {
    if (parts + more > FormulaLimits.PARTS) {
      throw source
          .span()
          .slip(
              String.format(
                  Locale.ROOT,
                  "written out, the formula has more than the limit of %,d operations and operands",
                  FormulaLimits.PARTS));
    }
  }

  void charge(Syntax source, long more) {
    reserve(source, more);
    parts += more;
  }

  static FormulaException tooDeep(Syntax source) {
    return source
        .span()
        .slip("written out, the formula is nested more than " + FormulaLimits.DEPTH + " deep");
  }

  private Node checked(Node node) {
    charge(node.source(), 1 + node.operands().size());
    if (node.depth() > FormulaLimits.DEPTH) {
      throw tooDeep(node.source());
    }
    return node;
  }

  private Node shared(Node node) {
    int hash = checked(node).detail().hashCode();
    for (int k = 0; k < node.operands().size(); k++) {
      hash = (hash + node.operands().get(k).id()) * 0x9E3779B1;
    }
    hash *= 0x9E3779B1;
    while (2 * count >= table.length) {
      grow();
    }
    int slot = firstSlot(hash);
    for (; table[slot] != null; slot = (slot + 1) % table.length) {
      Node other = table[slot];
      if (hashes[slot] == hash
          && other.getClass() == node.getClass()
          && other.operands().equals(node.operands())
          && other.detail().equals(node.detail())) {
        return other;
      }
    }
    table[slot] = node;
    hashes[slot] = hash;
    count++;
    return node;
  }

  private int firstSlot(int hash) {
    return hash >>> Integer.numberOfLeadingZeros(table.length - 1);
  }

  private void grow() {
    Node[] nodes = table;
    int[] old = hashes;
    table = new Node[2 * nodes.length];
    hashes = new int[table.length];
    for (int k = 0; k < nodes.length; k++) {
      if (nodes[k] != null) {
        int slot = firstSlot(old[k]);
        while (table[slot] != null) {
          slot = (slot + 1) % table.length;
        }
        table[slot] = nodes[k];
        hashes[slot] = old[k];
      }
    }
  }
}
