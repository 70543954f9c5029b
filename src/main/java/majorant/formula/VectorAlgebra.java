package majorant.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import majorant.formula.Shaped.Entries;
import majorant.formula.Shaped.Scaled;
import org.jspecify.annotations.Nullable;

/** Writes operations on vectors and matrices out entry by entry, and checks their sizes. */
final class VectorAlgebra {
  private final Nodes nodes;

  VectorAlgebra(Nodes nodes) {
    this.nodes = nodes;
  }

  /** A value, and the text that names it in a message. */
  record Operand(Span span, Shaped value) {
    /** Returns the number or vector, or refuses a matrix. */
    Entries entries() {
      if (value instanceof Entries entries) {
        return entries;
      }
      throw span.slip(described() + ", which can only be scaled, indexed, or applied with @");
    }

    String described() {
      return span.quoted() + " is " + value.shape();
    }

    boolean isNumber() {
      return value instanceof Entries entries && !entries.vector();
    }
  }

  /** Returns the entries that {@code entry} gives, as many as the vectors among the operands. */
  Entries each(Syntax source, List<Operand> operands, IntFunction<Node> entry) {
    Operand vector = firstVector(operands);
    if (vector == null) {
      return Entries.of(entry.apply(0));
    }
    int size = vector.entries().nodes().size();
    nodes.reserve(source, (long) size * (1 + operands.size()));
    return vector(size, entry);
  }

  /** Returns a vector that gives the operands' size, after checking that the others match it. */
  static @Nullable Operand firstVector(List<Operand> operands) {
    Operand first = null;
    for (Operand operand : operands) {
      if (operand.entries().vector()) {
        int size = operand.entries().nodes().size();
        first = first == null || first.entries().nodes().size() == 1 ? operand : first;
        if (size != 1 && size != first.entries().nodes().size()) {
          throw mismatch(first, operand);
        }
      }
    }
    return first;
  }

  static Entries vector(int size, IntFunction<Node> entry) {
    Node[] entries = new Node[size];
    for (int i = 0; i < size; i++) {
      entries[i] = entry.apply(i);
    }
    return new Entries(List.of(entries), true);
  }

  private static List<Node> at(List<Operand> operands, int i) {
    Node[] entries = new Node[operands.size()];
    for (int k = 0; k < entries.length; k++) {
      entries[k] = operands.get(k).entries().get(i);
    }
    return List.of(entries);
  }

  Shaped sum(Syntax.Terms source, List<Operand> terms) {
    if (terms.size() == 1 && terms.get(0).value() instanceof Scaled a) {
      return new Scaled(a.table(), nodes.negation(source, factor(source, a)));
    }
    List<BigDecimal> weights =
        source.links().stream()
            .map(link -> link.operator() == '-' ? Nodes.MINUS_ONE : BigDecimal.ONE)
            .toList();
    return each(source, terms, i -> nodes.sum(source, at(terms, i), weights));
  }

  Shaped product(Syntax.Factors source, List<Operand> operands) {
    List<Operand> factors = new ArrayList<>();
    BitSet divisors = new BitSet();
    for (int k = 0; k < operands.size(); k++) {
      char operator = source.links().get(k).operator();
      if (operator == '@') {
        Operand left = new Operand(upTo(source, k - 1), product(source, factors, divisors));
        factors = new ArrayList<>();
        factors.add(new Operand(upTo(source, k), applied(source, left, operands.get(k))));
        divisors = new BitSet();
      } else {
        divisors.set(factors.size(), operator == '/');
        factors.add(operands.get(k));
      }
    }
    return product(source, factors, divisors);
  }

  private static Span upTo(Syntax.Factors source, int k) {
    return new Span(source.span().source(), source.span().start(), source.links().get(k).end());
  }

  private Shaped product(Syntax source, List<Operand> factors, BitSet divisors) {
    if (factors.size() == 1) {
      return factors.get(0).value();
    }
    for (int k = 0; k < factors.size(); k++) {
      if (factors.get(k).value() instanceof Scaled a && !divisors.get(k)) {
        List<Operand> numbers = new ArrayList<>(factors);
        numbers.set(k, new Operand(factors.get(k).span(), Entries.of(factor(source, a))));
        for (Operand other : numbers) {
          if (!other.isNumber()) {
            throw other
                .span()
                .slip(
                    factors.get(k).described()
                        + ", and "
                        + other.described()
                        + "; write A @ x for their product, and y * (A @ x) to scale it");
          }
        }
        return new Scaled(a.table(), nodes.product(source, at(numbers, 0), divisors));
      }
    }
    return each(source, factors, i -> nodes.product(source, at(factors, i), divisors));
  }

  private Node factor(Syntax source, Scaled a) {
    return a.factor() == null ? nodes.constant(source, 1) : a.factor();
  }

  /** Returns left @ right. */
  Entries applied(Syntax source, Operand left, Operand right) {
    if (left.value() instanceof Scaled && right.value() instanceof Scaled) {
      throw right.span().slip("two matrices cannot be multiplied; write A @ (B @ x)");
    }
    for (Operand side : List.of(left, right)) {
      if (side.isNumber()) {
        throw side.span().slip("@ needs a vector or a matrix, but " + side.described());
      }
    }
    if (left.value() instanceof Scaled a) {
      if (a.table().columns() != right.entries().nodes().size()) {
        throw mismatch(left, right);
      }
      return times(source, a, right.entries(), false);
    }
    if (right.value() instanceof Scaled a) {
      if (a.table().rows() != left.entries().nodes().size()) {
        throw mismatch(left, right);
      }
      return times(source, a, left.entries(), true);
    }
    return dot(source, left, right);
  }

  Entries dot(Syntax source, Operand a, Operand b) {
    List<Operand> both = List.of(a, b);
    Entries products =
        each(source, both, i -> nodes.product(source, a.entries().get(i), b.entries().get(i)));
    return Entries.of(nodes.sum(source, products.nodes()));
  }

  private Entries times(Syntax source, Scaled a, Entries x, boolean transposed) {
    int size = transposed ? a.table().columns() : a.table().rows();
    nodes.reserve(source, (long) size + a.table().entries().size());
    List<List<Datum.Entry>> lines = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      lines.add(new ArrayList<>());
    }
    a.table().entries().forEach(e -> lines.get(transposed ? e.column() : e.row()).add(e));
    return vector(
        size,
        i -> {
          List<Datum.Entry> line = lines.get(i);
          List<Node> terms =
              line.stream().map(e -> x.get(transposed ? e.row() : e.column())).toList();
          List<BigDecimal> weights = line.stream().map(Datum.Entry::value).toList();
          return scaled(source, a, nodes.sum(source, terms, weights));
        });
  }

  Entries row(Syntax source, Scaled a, int i) {
    nodes.charge(source, a.table().columns() + a.table().entries().size() / 100);
    BigDecimal[] row = new BigDecimal[a.table().columns()];
    for (Datum.Entry entry : a.table().entries()) {
      if (entry.row() == i) {
        row[entry.column()] = entry.value();
      }
    }
    return vector(
        row.length,
        j -> scaled(source, a, nodes.constant(source, row[j] == null ? BigDecimal.ZERO : row[j])));
  }

  private Node scaled(Syntax source, Scaled a, Node entry) {
    return a.factor() == null ? entry : nodes.product(source, a.factor(), entry);
  }

  Node mean(Syntax source, List<Node> v) {
    return nodes.quotient(source, nodes.sum(source, v), nodes.constant(source, v.size()));
  }

  Node deviation(Syntax source, List<Node> v) {
    Node mean = mean(source, v);
    List<Node> centred = vector(v.size(), i -> nodes.difference(source, v.get(i), mean)).nodes();
    return nodes.call(source, Atom.SQRT, mean(source, squares(source, centred)));
  }

  Node norm(Syntax source, List<Node> v) {
    return nodes.call(source, Atom.SQRT, nodes.sum(source, squares(source, v)));
  }

  private List<Node> squares(Syntax source, List<Node> v) {
    Node two = nodes.constant(source, 2);
    return vector(v.size(), i -> nodes.power(source, v.get(i), two)).nodes();
  }

  private static FormulaException mismatch(Operand a, Operand b) {
    return b.span().slip("the sizes differ: " + a.described() + ", but " + b.described());
  }
}
