package majorant.verify.method.review.reading;

import static majorant.verify.method.review.reading.NoValueException.Obstacle.TOO_FEW_DIGITS;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import majorant.exact.Fractions;
import majorant.formula.Atom;
import majorant.formula.Comparison;
import majorant.formula.Node;
import majorant.formula.Reading;
import majorant.formula.Relation;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.UndefinedException;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Decides what holds of a sheet's formulas at one input: by fractions where a value is rational, by
 * {@link ClosedForms} where irrational parts cancel, and else by the kernel's intervals. Whatever
 * it says is proved. Where it cannot tell, it throws {@link NoValueException}, as it does for what
 * is undefined.
 */
public final class ExactReading extends Reading<ExactReading.Proved> {
  private final SheetPoint point;
  private final int digits;
  private final ClosedForms forms = new ClosedForms();
  private final Proved zero = rational(BigFraction.ZERO);
  private final Proved one = rational(BigFraction.ONE);
  private long operations;

  /** A real number or ±∞. Its interval is worked out only if it is asked for. */
  public final class Proved {
    private final Polynomial<Integer> form;
    private final int infinite;
    private final Supplier<Interval> enclosure;
    private @Nullable Interval interval;

    private Proved(Polynomial<Integer> form, int infinite, Supplier<Interval> enclosure) {
      this.form = form;
      this.infinite = infinite;
      this.enclosure = enclosure;
    }

    /** Returns 1 for ∞, −1 for −∞, and else 0. */
    public int infinite() {
      return infinite;
    }

    public boolean isZero() {
      return infinite == 0 && form.terms().isEmpty();
    }

    /** Returns an interval that holds a finite value. */
    public Interval interval() {
      if (interval == null) {
        BigFraction exact = form.constant();
        operations += 100 + digits;
        try {
          interval = exact == null ? enclosure.get() : Interval.of(exact, digits);
        } catch (UndefinedException tooWide) {
          throw NoValueException.of(TOO_FEW_DIGITS);
        }
      }
      return interval;
    }
  }

  public ExactReading(SheetPoint point, int digits) {
    this.point = point;
    this.digits = digits;
  }

  /** Returns a count of the work so far, in the units of {@link RoundedReading#operations}. */
  public long operations() {
    return operations;
  }

  public boolean holds(Comparison link) {
    return holds(difference(link.left(), link.right()), link.relation());
  }

  /** Returns left − right, which is 0 for two infinities of one sign. */
  public Proved difference(Node left, Node right) {
    return difference(read(left), read(right));
  }

  private Proved difference(Proved a, Proved b) {
    return a.infinite != 0 && a.infinite == b.infinite ? zero : plus(a, negate(b));
  }

  /** Returns whether a value stands in this relation to 0. */
  private boolean holds(Proved value, Relation relation) {
    BigFraction exact = value.form.constant();
    if (value.infinite != 0 || exact != null) {
      return relation.holds(
          exact == null || value.infinite != 0 ? value.infinite : exact.getNumerator().signum());
    }
    int least = value.interval().low().signum();
    for (int sign = least + 1; sign <= value.interval().high().signum(); sign++) {
      if (relation.holds(sign) != relation.holds(least)) {
        throw NoValueException.of(TOO_FEW_DIGITS);
      }
    }
    return relation.holds(least);
  }

  private int sign(Proved value) {
    return holds(value, Relation.GREATER) ? 1 : holds(value, Relation.LESS) ? -1 : 0;
  }

  private Proved finite(Polynomial<Integer> form, Supplier<Interval> enclosure) {
    long words = form.bits() / 32;
    operations +=
        150 + 40L * form.terms().size() + words * (30 + words / (1 + form.terms().size()));
    return new Proved(form, 0, enclosure);
  }

  private Proved rational(BigFraction value) {
    return finite(Polynomial.of(value), () -> Interval.of(value, digits));
  }

  private Proved infinite(int sign) {
    return new Proved(Polynomial.of(0), sign, zero::interval);
  }

  private Proved negate(Proved a) {
    return a.infinite != 0
        ? infinite(-a.infinite)
        : finite(a.form.negate(), () -> a.interval().negate());
  }

  private Proved plus(Proved a, Proved b) {
    if (a.infinite != 0 || b.infinite != 0) {
      return a.infinite != 0 ? a : b;
    }
    return finite(forms.plus(a.form, b.form), () -> a.interval().plus(b.interval()));
  }

  @Override
  public Proved constant(Node.Constant node) {
    return rational(Fractions.of(node.value()).get(0));
  }

  @Override
  public Proved input(Node.Input node) {
    return rational(Fractions.of(point.decimal(node.index())).get(0));
  }

  @Override
  public Proved infinity(Node.Infinity node) {
    return infinite(1);
  }

  @Override
  public Proved sum(Node.Sum node) {
    Proved[] terms = new Proved[node.operands().size()];
    for (int k = 0; k < terms.length; k++) {
      Proved term = read(node.operands().get(k));
      terms[k] = node.weights().get(k).signum() < 0 ? negate(term) : term;
    }
    return sum(node, List.of(terms));
  }

  /** Adds by halves, since the interval of each partial sum waits on the stack for the last. */
  private Proved sum(Node node, List<Proved> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    Proved a = sum(node, terms.subList(0, terms.size() / 2));
    Proved b = sum(node, terms.subList(terms.size() / 2, terms.size()));
    if (a.infinite * b.infinite < 0) {
      throw NoValueException.undefined(node, "takes inf from inf");
    }
    return plus(a, b);
  }

  @Override
  public Proved product(Node.Product node) {
    Proved product = read(node.operands().get(0));
    for (int k = 1; k < node.operands().size(); k++) {
      Proved factor = read(node.operands().get(k));
      product = node.divides(k) ? over(node, product, factor) : times(node, product, factor);
    }
    return product;
  }

  private Proved times(Node node, Proved a, Proved b) {
    if (a.infinite == 0 && b.infinite == 0) {
      return finite(forms.times(a.form, b.form), () -> a.interval().times(b.interval()));
    }
    if (sign(a) * sign(b) == 0) {
      throw NoValueException.undefined(node, "multiplies inf by 0");
    }
    return infinite(sign(a) * sign(b));
  }

  private Proved over(Node node, Proved a, Proved b) {
    if (holds(b, Relation.EQUAL)) {
      throw NoValueException.undefined(node, "divides by 0");
    }
    if (b.infinite != 0) {
      if (a.infinite != 0) {
        throw NoValueException.undefined(node, "divides inf by inf");
      }
      return zero;
    }
    if (a.infinite != 0 || a.form.equals(b.form)) {
      return a.infinite != 0 ? infinite(a.infinite * sign(b)) : one;
    }
    Polynomial<Integer> inverse = forms.power(b.form, BigInteger.ONE.negate());
    return finite(forms.times(a.form, inverse), () -> a.interval().over(b.interval()));
  }

  @Override
  public Proved power(Node.Power node) {
    Proved base = read(node.base());
    Proved p = read(node.exponent());
    BigFraction exact = p.infinite == 0 ? p.form.constant() : null;
    boolean whole = exact != null && exact.getDenominator().equals(BigInteger.ONE);
    if (!whole && holds(base, Relation.LESS)) {
      boolean fractional = exact != null || p.infinite != 0 || isFractional(p);
      throw fractional
          ? NoValueException.outside(node, Atom.SQRT)
          : NoValueException.of(TOO_FEW_DIGITS);
    }
    if (p.isZero() || difference(base, one).isZero()) {
      return one;
    }
    if (base.isZero() || (holds(p, Relation.LESS) && holds(base, Relation.EQUAL))) {
      return sign(p) > 0 ? zero : sign(p) == 0 ? one : over(node, one, zero);
    }
    if (base.infinite != 0 || p.infinite != 0) {
      int growth = sign(p) * (base.infinite != 0 ? 1 : sign(difference(base, one)));
      boolean odd = exact != null && whole && exact.getNumerator().testBit(0);
      return growth > 0 ? infinite(odd ? base.infinite : 1) : growth < 0 ? zero : one;
    }
    if (exact == null) {
      return function(
          forms.symbol("^", base.form, p.form), () -> base.interval().pow(p.interval()));
    }
    boolean half = exact.getDenominator().equals(BigInteger.TWO);
    Polynomial<Integer> form =
        whole || half
            ? forms.power(half ? forms.sqrt(base.form) : base.form, exact.getNumerator())
            : forms.symbol("^", base.form, p.form);
    return function(form, () -> base.interval().pow(exact));
  }

  /** Returns whether a negative number is shown to have no such power. */
  private boolean isFractional(Proved p) {
    try {
      Interval unused = negate(one).interval().pow(p.interval());
      return false;
    } catch (UndefinedException none) {
      return none.isCertain();
    }
  }

  private Proved function(Polynomial<Integer> form, Supplier<Interval> enclosure) {
    return finite(
        form,
        () -> {
          operations += (long) digits * (200 + 2 * digits);
          return enclosure.get();
        });
  }

  @Override
  public Proved call(Node.Call node) {
    Proved u = read(node.argument());
    Atom.Domain domain = node.atom().domain();
    if (domain != Atom.Domain.ALL) {
      boolean closed = domain == Atom.Domain.NONNEGATIVE;
      Proved room = domain == Atom.Domain.ABOVE_MINUS_ONE ? plus(u, one) : u;
      if (!holds(room, closed ? Relation.AT_LEAST : Relation.GREATER)) {
        throw NoValueException.outside(node, node.atom());
      }
    }
    if (u.infinite != 0) {
      double limit = node.atom().value(u.infinite * Double.POSITIVE_INFINITY);
      return Double.isInfinite(limit) ? infinite(1) : rational(new BigFraction((int) limit));
    }
    Polynomial<Integer> x = u.form;
    Polynomial<Integer> form =
        switch (node.atom()) {
          case EXP -> forms.exp(x);
          case EXPM1 -> forms.exp(x).minus(one.form);
          case LOG -> forms.log(x);
          case LOG1P -> forms.log(x.plus(one.form));
          case SQRT -> forms.sqrt(x);
          case COSH ->
              forms.exp(x).plus(forms.exp(x.negate())).times(Polynomial.of(BigFraction.ONE_HALF));
          case H -> x.minus(forms.log(x.plus(one.form)));
        };
    return function(form, () -> u.interval().under(node.atom()));
  }

  @Override
  public Proved abs(Node.Abs node) {
    Proved u = read(node.argument());
    return extreme(true, u, negate(u));
  }

  @Override
  public Proved extreme(Node.Extreme node) {
    return node.operands().stream()
        .map(this::read)
        .reduce((a, b) -> extreme(node.greatest(), a, b))
        .orElseThrow();
  }

  /** At a tie that cannot be proved, either is as good as the other. */
  private Proved extreme(boolean greatest, Proved a, Proved b) {
    try {
      return holds(difference(a, b), Relation.AT_LEAST) == greatest ? a : b;
    } catch (NoValueException tie) {
      Interval both = greatest ? a.interval().max(b.interval()) : a.interval().min(b.interval());
      return finite(forms.symbol(greatest, a.form, b.form), () -> both);
    }
  }

  @Override
  public Proved choice(Node.Choice node) {
    return read(node.condition().stream().allMatch(this::holds) ? node.then() : node.otherwise());
  }
}
