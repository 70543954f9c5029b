package majorant.verify.method.review.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.formula.Comparison;
import majorant.formula.Node;
import majorant.formula.Relation;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.review.reading.RoundedReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.sheet.Instance;
import majorant.verify.method.review.sheet.Instance.Link;

/**
 * What the formulas of a goal tell of its inputs at one n: their ranges, which of them matter, and
 * the seams. A seam is where an {@code if} changes its branch, a sum cancels, a domain or an
 * assumption ends, or the sides of a claim meet. Subtle errors hide there.
 */
public final class InputDomain {
  private final Instance instance;
  private final SheetPoint origin;
  private final InputRange[] ranges;
  private final BitSet relevant = new BitSet();
  private final int[] relevantParts;
  private final double[] constants;
  private final List<Node> nodes;

  /** The seams by the text that they come from, so that a vector's n count as one. */
  private final Map<Object, List<Equation>> seamsByText = new LinkedHashMap<>();

  private final List<List<Equation>> seams;
  private final List<List<Equation>> edges = new ArrayList<>();
  private final List<Link> equalities = new ArrayList<>();

  InputDomain(Instance instance, SheetPoint origin, Examiner examiner) {
    this.instance = instance;
    this.origin = origin;
    ranges = new InputRange[origin.size()];
    Arrays.fill(ranges, InputRange.ANY);
    RoundedReading reading = examiner.rounded(origin);
    List<Node> roots = new ArrayList<>(instance.values());
    for (Link link : instance.assumptions()) {
      if (!narrows(link, reading)) {
        roots.addAll(sides(link));
        widen(beneath(sides(link)), reading);
        if (link.relation() == Relation.EQUAL) {
          equalities.add(link);
        } else if (link.relation() != Relation.UNEQUAL) {
          edges.add(link.entries().stream().map(Equation::of).toList());
        }
      }
    }
    instance.claims().forEach(link -> roots.addAll(sides(link)));
    Stream.concat(instance.assumptions().stream(), instance.claims().stream())
        .forEach(link -> link.entries().forEach(e -> seam(link.toString(), Equation.of(e))));
    TreeSet<Double> sizes = new TreeSet<>(List.of(1.0));
    nodes = beneath(roots);
    for (Node node : nodes) {
      examiner.charge(20);
      if (node instanceof Node.Input input && !relevant.get(input.index())) {
        IntStream.of(origin.partOf(input.index())).forEach(relevant::set);
      } else if (node.varies()) {
        addSeams(node);
      } else if (Double.isFinite(reading.value(node))) {
        sizes.add(Math.abs(reading.value(node)));
      }
    }
    constants = sizes.stream().mapToDouble(size -> size).toArray();
    seams = List.copyOf(seamsByText.values());
    edges.removeIf(List::isEmpty);
    relevantParts = IntStream.of(origin.partStarts()).filter(relevant::get).toArray();
  }

  private static List<Node> sides(Link link) {
    return link.entries().stream().flatMap(e -> Stream.of(e.left(), e.right())).toList();
  }

  /** Returns these nodes and all beneath them, each once. */
  static List<Node> beneath(List<Node> roots) {
    List<Node> nodes = new ArrayList<>();
    BitSet seen = new BitSet();
    for (Deque<Node> open = new ArrayDeque<>(roots); !open.isEmpty(); ) {
      Node node = open.pop();
      if (!seen.get(node.id())) {
        seen.set(node.id());
        nodes.add(node);
        open.addAll(node.operands());
      }
    }
    return nodes;
  }

  /** Narrows a range by a link that compares all of one input with a constant, if it is one. */
  private boolean narrows(Link link, RoundedReading reading) {
    if (link.entries().isEmpty() || link.relation() == Relation.UNEQUAL) {
      return link.entries().isEmpty();
    }
    Comparison first = link.entries().get(0);
    boolean onLeft = first.left().varies();
    Node bound = onLeft ? first.right() : first.left();
    if (bound.varies() || !((onLeft ? first.left() : first.right()) instanceof Node.Input input)) {
      return !onLeft && !first.right().varies() && link.entries().size() == 1;
    }
    int[] part = origin.partOf(input.index());
    boolean whole =
        link.entries().size() == part.length
            && link.entries().stream()
                .allMatch(
                    e ->
                        (onLeft ? e.right() : e.left()) == bound
                            && (onLeft ? e.left() : e.right()) instanceof Node.Input);
    if (!whole || Double.isNaN(reading.value(bound))) {
      return false;
    }
    Relation relation = onLeft ? link.relation() : mirrored(link.relation());
    InputRange range = ranges[part[0]].where(relation, reading.value(bound));
    IntStream.of(part).forEach(i -> ranges[i] = range);
    // An equality with 1/3 must still be solved, and a range that holds no double be searched.
    return range.low() < range.high();
  }

  private static Relation mirrored(Relation relation) {
    return switch (relation) {
      case LESS -> Relation.GREATER;
      case AT_MOST -> Relation.AT_LEAST;
      case AT_LEAST -> Relation.AT_MOST;
      case GREATER -> Relation.LESS;
      case EQUAL, UNEQUAL -> relation;
    };
  }

  /** An assumption such as abs(x) ≥ 1e60 says otherwise of the sizes too. */
  private void widen(List<Node> parts, RoundedReading reading) {
    for (Node constant : parts) {
      if (constant instanceof Node.Constant && !InputRange.ANY.covers(reading.value(constant))) {
        for (Node part : parts) {
          if (part instanceof Node.Input input) {
            ranges[input.index()] = ranges[input.index()].reaching(reading.value(constant));
          }
        }
      }
    }
  }

  private void addSeams(Node node) {
    Object text =
        List.of(node.source().span().start(), node.source().span().end(), node.getClass());
    List<Node> operands = node.operands();
    if (node instanceof Node.Sum && operands.size() > 1) {
      seam(text, new Equation(node, null, 0));
    } else if (node instanceof Node.Choice choice) {
      choice.condition().forEach(link -> seam(text, Equation.of(link)));
    } else if (node instanceof Node.Extreme) {
      operands.forEach(operand -> seam(text, new Equation(operands.get(0), operand, 0)));
    } else if (node instanceof Node.Call call) {
      switch (call.atom().domain()) {
        case POSITIVE -> seam(text, new Equation(call.argument(), null, 1));
        case ABOVE_MINUS_ONE -> seam(text, new Equation(call.argument(), null, -1));
        case ALL, NONNEGATIVE -> {}
      }
    }
  }

  private void seam(Object text, Equation seam) {
    Node right = seam.right();
    if (seam.left() != right && (seam.left().varies() || (right != null && right.varies()))) {
      seamsByText.computeIfAbsent(text, unseen -> new ArrayList<>()).add(seam);
    }
  }

  public Instance instance() {
    return instance;
  }

  /** Returns the parts of the goal, and of each assumption that is more than a bound. */
  public List<Node> nodes() {
    return nodes;
  }

  public int n() {
    return instance.n();
  }

  SheetPoint origin() {
    return origin;
  }

  InputRange range(int index) {
    return ranges[index];
  }

  /** Returns whether an input enters the goal, or an assumption that is more than a bound. */
  public boolean matters(int index) {
    return relevant.get(index);
  }

  public boolean hasFreeInput() {
    return IntStream.of(relevantParts).anyMatch(i -> ranges[i].low() < ranges[i].high());
  }

  /** Returns an index that matters, of any part alike, or −1. */
  public int anyIndex(DoubleSampler dice) {
    if (relevantParts.length == 0) {
      return -1;
    }
    int first = relevantParts[dice.between(0, relevantParts.length - 1)];
    return first < origin.rounded().scalars() ? first : first + dice.between(0, n() - 1);
  }

  /** Returns the first index of each input that matters. */
  public int[] partsThatMatter() {
    return relevantParts.clone();
  }

  public boolean admits(int index, double value) {
    return ranges[index].admits(value);
  }

  /** Returns whether a number could move a little, either way, within its bounds. */
  public boolean isInterior(int index, double value) {
    return admits(index, value * (1 + 1e-6)) && admits(index, value * (1 - 1e-6));
  }

  /** Returns whether each number has a size that the sheet asks for. */
  public boolean covers(SheetPoint point) {
    return IntStream.range(0, ranges.length).allMatch(i -> ranges[i].covers(point.get(i)));
  }

  /** Returns the sizes of the constant parts of the formulas. */
  double[] constants() {
    return constants;
  }

  List<List<Equation>> seams() {
    return seams;
  }

  /** Returns the seams at which an assumption that is no mere bound ends. */
  public List<List<Equation>> edges() {
    return edges;
  }

  List<Link> equalities() {
    return equalities;
  }
}
