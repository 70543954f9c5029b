package majorant.verify.method.review.reading;

import static majorant.verify.method.review.reading.NoValueException.Obstacle.TOO_FEW_DIGITS;
import static majorant.verify.method.review.reading.NoValueException.Obstacle.TOO_LARGE;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import majorant.formula.Atom;
import majorant.formula.Comparison;
import majorant.formula.Node;
import majorant.verify.engine.real.Real;
import majorant.verify.method.oracle.Atoms;

/**
 * Works out a sheet's formulas in the oracle's numbers, at any precision, and keeps track of how
 * many digits are still right. It guides the search where doubles cannot, at a small part of the
 * cost of an {@link ExactReading}, which has the last word. It throws {@link NoValueException}.
 */
public final class PreciseReading implements Node.Visitor<PreciseReading.Ball> {
  /** The precisions in use. The oracle keeps tables for each, so they are few. */
  public static final List<Integer> DIGITS = List.of(48, 144, 432, 1296);

  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** The errors are estimates to first order, so a sign needs this many digits to spare. */
  private static final double SPARE = 2;

  /** The log₁₀ of the largest size, and of the largest argument of an exponential. */
  private static final double LARGEST = 400_000;

  private static final double LARGEST_EXPONENT = 5.9;
  private static final int LARGEST_WHOLE_POWER = 1000;

  /**
   * A value with its error.
   *
   * @param size log₁₀ |value|, or up to 0.3 more
   * @param error log₁₀ of the error; −∞ for none
   */
  public record Ball(Real value, double size, double error) {
    public boolean isExact() {
      return error == NONE;
    }

    /** Returns whether the value's sign is that of the true one. */
    public boolean hasSign() {
      return isExact() || size > error + SPARE;
    }

    Ball negate() {
      return new Ball(value.negate(), size, error);
    }
  }

  private final SheetPoint point;
  private final int digits;
  private final Ball one;
  private final Map<Node, Ball> known = new HashMap<>();

  /** Vectors are drawn with many equal entries, and each function of them is worked out once. */
  private final Map<List<Object>, Real> calls = new HashMap<>();

  private double needed;
  private long operations;

  public PreciseReading(SheetPoint point, int digits) {
    this.point = point;
    this.digits = digits;
    one = ball(Real.ONE, NONE);
  }

  public Ball read(Node node) {
    Ball value = known.get(node);
    if (value == null) {
      operations += 1 + node.operands().size();
      value = node.accept(this);
      known.put(node, value);
    }
    return value;
  }

  /** Returns left − right, which is 0 for two infinities of one sign. */
  public Ball difference(Node left, Node right) {
    Ball a = read(left);
    Ball b = read(right);
    if (a.value.isFinite() && b.value.isFinite()) {
      return plus(a, b.negate());
    }
    int sign = a.value.compareTo(b.value);
    return ball(sign == 0 ? Real.ZERO : Real.INFINITY.times(sign), NONE);
  }

  /**
   * Returns the digits at which a tie can be believed: enough to hold each number of the input, and
   * the cube of each term that is small beside the others of its sum.
   */
  public double neededDigits() {
    return needed;
  }

  /** Returns a count of the work so far, in the units of {@link RoundedReading#operations}. */
  public long operations() {
    return (long) (operations * (16 + digits / 6.0));
  }

  private void noteSpread(double decades) {
    needed = Math.max(needed, 25 + 3 * decades);
  }

  private Ball ball(Real value, double error) {
    double size = value.isFinite() ? NONE : Double.POSITIVE_INFINITY;
    if (value.isFinite() && value.signum() != 0) {
      BigDecimal exact = value.toBigDecimal();
      size = exact.unscaledValue().bitLength() * 0.30103 - exact.scale();
      if (Math.abs(size) > LARGEST) {
        throw NoValueException.of(TOO_LARGE);
      }
    }
    return new Ball(value.withDigits(digits), size, error);
  }

  /** Adds the rounding of a result, unless it is exact, to the error that came in. */
  private Ball result(Real value, double error, boolean exact) {
    Ball ball = ball(value, error);
    return exact ? ball : new Ball(ball.value, ball.size, both(error, ball.size - digits));
  }

  /** Returns log₁₀ (10^a + 10^b), or a little more. */
  private static double both(double a, double b) {
    double apart = Math.abs(a - b);
    return Math.max(a, b) + (apart < 4 ? 0.302 / (1 + apart * (1 + apart * apart)) : 0);
  }

  private static int scale(Real value) {
    return value.toBigDecimal().scale();
  }

  private static Ball finite(Ball ball) {
    if (!ball.value.isFinite()) {
      throw NoValueException.of(TOO_LARGE);
    }
    return ball;
  }

  private static int sign(Ball ball) {
    if (!ball.hasSign()) {
      throw NoValueException.of(TOO_FEW_DIGITS);
    }
    return ball.value.signum();
  }

  private Ball plus(Ball a, Ball b) {
    Real sum = finite(a).value.plus(finite(b).value);
    boolean zero = a.size == NONE || b.size == NONE;
    if (!zero) {
      noteSpread(Math.abs(a.size - b.size));
    }
    boolean near = Math.abs(a.size - b.size) < 2 * digits;
    boolean exact = zero || (near && scale(sum) == Math.max(scale(a.value), scale(b.value)));
    return result(sum, both(a.error, b.error), exact);
  }

  private Ball times(Ball a, Ball b) {
    Real product = finite(a).value.times(finite(b).value);
    double error = both(a.size + b.error, both(b.size, b.error) + a.error);
    return result(product, error, scale(product) == scale(a.value) + scale(b.value));
  }

  private Ball over(Node node, Ball a, Ball b) {
    if (sign(finite(b)) == 0) {
      throw NoValueException.undefined(node, "divides by 0");
    }
    operations += 4;
    Real quotient = finite(a).value.over(b.value);
    double error = both(a.error, a.size - b.size + b.error) - b.size + 0.6;
    return result(quotient, error, error == NONE && isProduct(a.value, quotient, b.value));
  }

  private static boolean isProduct(Real product, Real a, Real b) {
    return a.exactly().times(b).equals(product);
  }

  private Ball of(BigDecimal exact) {
    needed = Math.max(needed, 12 + exact.precision());
    return times(ball(Real.of(exact), NONE), one);
  }

  @Override
  public Ball constant(Node.Constant node) {
    return of(node.value());
  }

  @Override
  public Ball input(Node.Input node) {
    operations += 2;
    BigDecimal exact = point.decimal(node.index());
    if (!point.isApproximate(node.index())) {
      return of(exact);
    }
    Ball root = times(ball(Real.of(exact), NONE), one);
    return new Ball(root.value, root.size, both(root.error, 1.0 - exact.scale()));
  }

  @Override
  public Ball infinity(Node.Infinity node) {
    return ball(Real.INFINITY, NONE);
  }

  @Override
  public Ball sum(Node.Sum node) {
    Ball sum = term(node, 0);
    for (int k = 1; k < node.operands().size(); k++) {
      sum = plus(sum, term(node, k));
    }
    return sum;
  }

  private Ball term(Node.Sum node, int k) {
    Ball term = read(node.operands().get(k));
    return node.weights().get(k).signum() < 0 ? term.negate() : term;
  }

  @Override
  public Ball product(Node.Product node) {
    Ball product = read(node.operands().get(0));
    for (int k = 1; k < node.operands().size(); k++) {
      Ball factor = read(node.operands().get(k));
      product = node.divides(k) ? over(node, product, factor) : times(product, factor);
    }
    return product;
  }

  @Override
  public Ball power(Node.Power node) {
    Ball base = finite(read(node.base()));
    Ball p = finite(read(node.exponent()));
    double twice = 2 * p.value.toDouble();
    if (p.isExact()
        && twice == Math.rint(twice)
        && Math.abs(twice) <= 2 * LARGEST_WHOLE_POWER
        && p.value.equals(Real.of(twice / 2))) {
      boolean whole = twice % 2 == 0;
      Ball power =
          power(
              whole ? base : call(node, Atom.SQRT, base), (int) Math.abs(twice) / (whole ? 2 : 1));
      return twice < 0 ? over(node, one, power) : power;
    }
    if (sign(base) > 0) {
      return call(node, Atom.EXP, times(p, call(node, Atom.LOG, base)));
    }
    if (sign(base) == 0) {
      return sign(p) > 0 ? base : over(node, one, base);
    }
    // The exponent may still be a whole number, which only fractions can tell.
    throw NoValueException.of(TOO_LARGE);
  }

  private Ball power(Ball base, int k) {
    if (k <= 1) {
      return k == 0 ? one : base;
    }
    operations++;
    Ball root = power(base, k / 2);
    return k % 2 == 0 ? times(root, root) : times(times(root, root), base);
  }

  @Override
  public Ball call(Node.Call node) {
    return call(node, node.atom(), finite(read(node.argument())));
  }

  private Ball call(Node node, Atom atom, Ball u) {
    Ball room = atom.domain() == Atom.Domain.ABOVE_MINUS_ONE ? plus(u, one) : u;
    if (atom.domain() == Atom.Domain.ALL) {
      if (u.size > LARGEST_EXPONENT || u.error > -SPARE) {
        throw NoValueException.of(u.size > LARGEST_EXPONENT ? TOO_LARGE : TOO_FEW_DIGITS);
      }
      noteSpread(u.size == NONE ? 0 : -u.size);
    } else if (sign(room) < (atom == Atom.SQRT ? 0 : 1)) {
      throw NoValueException.outside(node, atom);
    }
    Ball value = ball(once(atom, u.value), NONE);
    double slope =
        switch (atom) {
          case EXP, COSH -> value.size;
          case EXPM1 -> both(value.size, 0);
          case LOG, LOG1P -> -room.size;
          case SQRT -> u.size == NONE ? 0 : -value.size;
          case H -> both(u.size, u.error) - room.size;
        };
    boolean exact =
        u.size == NONE
            || value.size == NONE
            || (atom == Atom.SQRT && u.isExact() && isProduct(u.value, value.value, value.value));
    return result(value.value, slope + u.error + 0.4, exact);
  }

  private Real once(Atom atom, Real u) {
    return calls.computeIfAbsent(
        List.of(atom, u.toBigDecimal()),
        key -> {
          operations += atom == Atom.SQRT ? 8 + digits / 20 : 20 + digits * (1 + digits / 300) / 3;
          return Atoms.value(atom, u);
        });
  }

  @Override
  public Ball abs(Node.Abs node) {
    Ball u = read(node.argument());
    return u.value.signum() < 0 ? u.negate() : u;
  }

  @Override
  public Ball extreme(Node.Extreme node) {
    Node best = node.operands().get(0);
    for (Node operand : node.operands()) {
      int order = read(operand).value.compareTo(read(best).value);
      best = (node.greatest() ? order > 0 : order < 0) ? operand : best;
    }
    double error = read(best).error;
    for (Node operand : node.operands()) {
      if (read(operand).error > error && !difference(operand, best).hasSign()) {
        error = read(operand).error;
      }
    }
    return new Ball(read(best).value, read(best).size, error);
  }

  /** Returns whether a comparison holds, or throws if its sides cannot be told apart. */
  public boolean holds(Comparison link) {
    return link.relation().holds(sign(difference(link.left(), link.right())));
  }

  @Override
  public Ball choice(Node.Choice node) {
    return read(node.condition().stream().allMatch(this::holds) ? node.then() : node.otherwise());
  }
}
