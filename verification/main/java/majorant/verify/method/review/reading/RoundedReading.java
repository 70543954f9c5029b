package majorant.verify.method.review.reading;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import majorant.formula.Comparison;
import majorant.formula.Node;
import majorant.formula.Span;
import org.jspecify.annotations.Nullable;

/**
 * Works out a sheet's formulas in doubles, as they are written, each with a running bound on its
 * error. The bound counts the rounding of the inputs too. It is infinite or NaN where the doubles
 * say nothing: after an overflow, at the edge of a domain, or at a tie in an {@code if}.
 *
 * <p>A search makes millions of readings, so one object serves them all in turn.
 */
public final class RoundedReading implements Node.Visitor<Node> {
  /** The relative error of one operation or library function. */
  public static final double ULP = 0x1p-52;

  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  /** The exponential of less than this underflows. */
  private static final double UNDERFLOW = -750;

  private double[] values = {};
  private double[] errors = {};
  private int[] stamps = {};
  private int stamp;
  private @Nullable Node[] twins = {};
  private double[] inputs = {};
  private long branches;
  private long operations;

  /** Forgets all values, and goes on with other inputs, perhaps of another tree. */
  public RoundedReading at(double[] others) {
    inputs = others;
    stamp++;
    branches = 0;
    operations += 8 + others.length / 4;
    return this;
  }

  public RoundedReading at(SheetPoint point) {
    return at(point.rounded().values());
  }

  public double value(Node node) {
    int id = read(node);
    return values[id];
  }

  public double error(Node node) {
    int id = read(node);
    return errors[id];
  }

  /** Returns the node's place in the arrays, which it may have replaced by longer ones. */
  private int read(Node node) {
    operations++;
    Node twin = node.id() < twins.length ? twins[node.id()] : null;
    Node own = twin == null ? node : twin;
    if (!hasRead(own)) {
      own.accept(this);
    }
    return own.id();
  }

  /**
   * From now on works out just one of those nodes that have one text and, at present, one value.
   * That saves most of the work where the entries of each vector stay tied in a few blocks.
   */
  public void mergeTwins(List<Node> nodes) {
    Map<List<Object>, Node> firsts = new HashMap<>();
    twins = new Node[stamps.length];
    for (Node node :
        nodes.stream().filter(this::hasRead).sorted(Comparator.comparingInt(Node::id)).toList()) {
      operations += 10;
      Span text = node.source().span();
      List<Object> key = List.of(text.start(), text.end(), node.getClass(), values[node.id()]);
      twins[node.id()] = firsts.putIfAbsent(key, node);
    }
  }

  /** Returns whether a node was worked out, as one in a branch that was not taken is not. */
  public boolean hasRead(Node node) {
    return node.id() < stamps.length && stamps[node.id()] == stamp;
  }

  /** Gives a node another value than its own, for all that is read from now on. */
  public void replace(Node node, double value) {
    set(node, value, 0);
  }

  /** Returns the amount by which a comparison holds, which is negative where it fails. */
  public double margin(Comparison comparison) {
    double left = value(comparison.left());
    double right = value(comparison.right());
    double rise = left == right ? 0 : right - left;
    return switch (comparison.relation()) {
      case LESS, AT_MOST -> rise;
      case GREATER, AT_LEAST -> -rise;
      case EQUAL -> -Math.abs(rise);
      case UNEQUAL -> Math.abs(rise);
    };
  }

  /** Returns the bound on the error of the {@link #margin}. */
  public double error(Comparison comparison) {
    return 2 * (error(comparison.left()) + error(comparison.right()));
  }

  /** Returns 1 if a comparison holds, −1 if it fails, and 0 if the doubles cannot tell. */
  public int truth(Comparison comparison) {
    double margin = margin(comparison);
    double error = error(comparison);
    if (margin == 0 && error == 0) {
      return comparison.relation().holds(0) ? 1 : -1;
    }
    return margin > error ? 1 : margin < -error ? -1 : 0;
  }

  /** Returns a number that tells which way each {@code if} of the text has gone. */
  public long branches() {
    return branches;
  }

  /** Returns a count of the work so far. */
  public long operations() {
    return operations;
  }

  private Node set(Node node, double value, double error) {
    int id = node.id();
    if (id >= stamps.length) {
      values = Arrays.copyOf(values, 2 * id + 1);
      errors = Arrays.copyOf(errors, 2 * id + 1);
      stamps = Arrays.copyOf(stamps, 2 * id + 1);
    }
    values[id] = value;
    errors[id] = error;
    stamps[id] = stamp;
    return node;
  }

  /** Adds the rounding of the result, which may underflow, to the error that came in. */
  private static double rounded(double value, double error) {
    return error + ULP * Math.abs(value) + Double.MIN_NORMAL;
  }

  private boolean isExactlyZero(Node node) {
    return value(node) == 0 && error(node) == 0;
  }

  @Override
  public Node constant(Node.Constant node) {
    BigDecimal exact = node.value();
    double value = exact.doubleValue();
    boolean whole = exact.scale() == 0 && Math.abs(value) < 1 / ULP;
    return set(node, value, whole ? 0 : rounded(value, 0));
  }

  @Override
  public Node input(Node.Input node) {
    double value = inputs[node.index()];
    return set(node, value, value == 0 ? 0 : rounded(value, 0));
  }

  @Override
  public Node infinity(Node.Infinity node) {
    return set(node, Double.POSITIVE_INFINITY, 0);
  }

  /** A sheet has no matrix, so each weight is 1 or −1. */
  @Override
  public Node sum(Node.Sum node) {
    List<Node> terms = node.operands();
    double sum = 0;
    double error = 0;
    for (int k = 0, count = terms.size(); k < count; k++) {
      int id = read(terms.get(k));
      sum += node.weights().get(k).signum() * values[id];
      error += errors[id] + (k == 0 ? 0 : ULP * Math.abs(sum));
    }
    return set(node, sum, error);
  }

  @Override
  public Node product(Node.Product node) {
    List<Node> factors = node.operands();
    int first = read(factors.get(0));
    double product = values[first];
    double error = errors[first];
    for (int k = 1, count = factors.size(); k < count; k++) {
      int id = read(factors.get(k));
      double factor = values[id];
      double size = Math.abs(factor);
      double off = errors[id];
      boolean zero = (product == 0 && error == 0) || (factor == 0 && off == 0);
      if (node.divides(k)) {
        product /= factor;
        error = size > 2 * off ? (error + Math.abs(product) * off) / (size - off) : UNKNOWN;
      } else {
        error = Math.abs(product) * off + (size + off) * error;
        product *= factor;
      }
      error = zero && product == 0 ? error : rounded(product, error);
    }
    return set(node, product, error);
  }

  @Override
  public Node power(Node.Power node) {
    double base = value(node.base());
    double size = Math.abs(base);
    double off = error(node.base());
    double p = value(node.exponent());
    double pOff = error(node.exponent());
    double value = p == 2 ? base * base : Math.pow(base, p);
    operations += p == 2 ? 0 : 6;
    if (size > 2 * off && (base > 0 || pOff == 0)) {
      double share = Math.abs(p) * off / (size - off);
      share += pOff == 0 ? 0 : pOff * Math.abs(Math.log(size));
      return set(node, value, share < 0.5 ? rounded(value, 2 * share * Math.abs(value)) : UNKNOWN);
    }
    if (isExactlyZero(node.base()) && p > pOff) {
      return set(node, value, 0);
    }
    boolean whole = p > 0 && pOff == 0 && p == Math.rint(p);
    return set(node, value, whole ? rounded(value, 2 * Math.pow(size + off, p)) : UNKNOWN);
  }

  @Override
  public Node call(Node.Call node) {
    double u = value(node.argument());
    double off = error(node.argument());
    double value = node.atom().value(u);
    operations += 5;
    if (isExactlyZero(node.argument()) && Double.isFinite(value)) {
      return set(node, value, 0);
    }
    double room = u - node.atom().domain().edge();
    double slope =
        switch (node.atom()) {
          case EXP, EXPM1 -> u + off < UNDERFLOW ? 0 : off < 0.5 ? Math.exp(u) : UNKNOWN;
          case COSH -> off < 0.5 ? value * Math.min(1, Math.abs(u) + off) : UNKNOWN;
          case LOG, LOG1P -> 1 / room;
          case SQRT -> 0.5 / value;
          case H -> (Math.abs(u) + off) / room;
        };
    double error = rounded(value, 2 * (slope * off + ULP * Math.abs(value)));
    return set(node, value, room > 2 * off ? error : UNKNOWN);
  }

  @Override
  public Node abs(Node.Abs node) {
    return set(node, Math.abs(value(node.argument())), error(node.argument()));
  }

  @Override
  public Node extreme(Node.Extreme node) {
    List<Node> operands = node.operands();
    double best = value(operands.get(0));
    for (int k = 1; k < operands.size(); k++) {
      double value = value(operands.get(k));
      best = node.greatest() ? Math.max(best, value) : Math.min(best, value);
    }
    double error = 0;
    for (int k = 0; k < operands.size(); k++) {
      int id = read(operands.get(k));
      error = Math.max(error, errors[id] - (values[id] == best ? 0 : Math.abs(values[id] - best)));
    }
    return set(node, best, error);
  }

  @Override
  public Node choice(Node.Choice node) {
    boolean sure = true;
    int passed = 0;
    for (Comparison link : node.condition()) {
      sure &= truth(link) != 0;
      if (!holdsAsWritten(link)) {
        break;
      }
      passed++;
    }
    boolean holds = passed == node.condition().size();
    int way = holds ? 0 : 1 + Math.min(passed, 1);
    branches |= 1L << (((3 * node.source().span().end() + way) * 0x9E3779B1) >>> 26);
    Node taken = holds ? node.then() : node.otherwise();
    return set(node, value(taken), sure ? error(taken) : UNKNOWN);
  }

  /**
   * Returns what a program in doubles finds: a NaN is unequal to all, and neither less nor more.
   */
  public boolean holdsAsWritten(Comparison link) {
    double left = value(link.left());
    double right = value(link.right());
    if (Double.isNaN(left) || Double.isNaN(right)) {
      return link.relation().holds(1) && link.relation().holds(-1);
    }
    return link.relation().holds(left < right ? -1 : left > right ? 1 : 0);
  }
}
