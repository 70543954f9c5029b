package majorant.verify.proof.algebra;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import majorant.verify.proof.exact.Interval;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * What is known of a set of points: the ranges of the variables and of some linear forms, and which
 * other forms are not negative. A range holds a form's values wherever it has one in the set.
 */
public final class Region {
  static final int DIGITS = 20;

  private static final Interval NOUGHT = Interval.of(ZERO, DIGITS);
  private static final Interval UPWARD = new Interval(ZERO, Interval.INFINITY, DIGITS);
  private static final Interval LINE = UPWARD.hull(UPWARD.negate());

  private final IntFunction<Ends> bounds;
  private final Runnable watch;
  private final Map<Integer, Ends> variables = new HashMap<>();

  /** The ranges of linear forms of several variables, by {@link Form#direction}. */
  private final Map<Form, Ends> rows;

  /** Each has a lead of ±1. */
  private final Set<Form> nonNegative;

  private Map<Form, Interval> known = new HashMap<>();

  /** Runs {@code watch} now and then, so that it may stop the work. */
  public Region(IntFunction<Ends> bounds, Runnable watch) {
    this(bounds, watch, new HashMap<>(), new HashSet<>());
  }

  private Region(
      IntFunction<Ends> bounds, Runnable watch, Map<Form, Ends> rows, Set<Form> nonNegative) {
    this.bounds = bounds;
    this.watch = watch;
    this.rows = rows;
    this.nonNegative = nonNegative;
  }

  /** Returns the part of this in a box, for its ranges alone: nothing may be assumed of it. */
  public Region within(Map<Integer, Ends> box) {
    return new Region(j -> ends(j).meet(box.getOrDefault(j, Ends.FREE)), watch, rows, nonNegative);
  }

  /** Returns a region of other variables, of which only these bounds are known. */
  public Region another(IntFunction<Ends> otherBounds) {
    return new Region(otherBounds, watch);
  }

  public void watch() {
    watch.run();
  }

  public Ends ends(int variable) {
    return variables.computeIfAbsent(variable, bounds::apply);
  }

  /** Returns the range of a sum of fractions times variables. */
  public Ends ends(Form linear) {
    Ends sum = Ends.at(BigFraction.ZERO);
    for (Map.Entry<Monomial, BigFraction> term : linear.terms().entrySet()) {
      sum = sum.plus(ends(term.getKey().base().index()).times(term.getValue()));
    }
    return rows.isEmpty() || linear.terms().size() < 2
        ? sum
        : sum.meet(rows.getOrDefault(linear.direction(), Ends.FREE).times(linear.lead()));
  }

  /** Leaves only the points at which a sum of fractions times variables lies within these ends. */
  public void assume(Form linear, Ends ends) {
    Ends scaled = ends.times(linear.lead().reciprocal());
    if (linear.terms().size() == 1) {
      int j = linear.terms().keySet().iterator().next().base().index();
      variables.put(j, ends(j).meet(scaled));
    } else {
      rows.merge(linear.direction(), scaled, Ends::meet);
    }
    known = new HashMap<>();
  }

  /** Leaves only the points at which a form is not negative. */
  public void assumeNonNegative(Form form) {
    if (!form.varies() || sign(form) > 0) {
      return;
    }
    if (form.terms().keySet().stream().allMatch(Form::isPlain)) {
      assume(form.linearPart(), new Ends(form.coefficient(Monomial.ONE).negate(), null));
    } else {
      nonNegative.add(form.times(form.lead().abs().reciprocal()));
      known = new HashMap<>();
    }
  }

  /** Returns 1 if a form is known not to be negative, −1 if not to be positive, and otherwise 0. */
  public int sign(Form form) {
    Interval range = range(form);
    return range.low().signum() >= 0 ? 1 : range.high().signum() <= 0 ? -1 : 0;
  }

  /** Returns whether a form is known to be above 0, though its range may reach down to 0. */
  public boolean isPositive(Form form) {
    return range(form).low().signum() > 0
        || (form.terms().entrySet().stream()
                .allMatch(term -> sign(Form.of(term.getKey(), term.getValue())) > 0)
            && form.terms().keySet().stream().anyMatch(this::isNeverZero));
  }

  private boolean isNeverZero(Monomial term) {
    return term.powers().entrySet().stream()
        .allMatch(
            power ->
                Monomial.sign(power.getValue()) < 0
                    || !range(power.getKey().form()).holdsZero()
                    || (power.getKey().kind() == Base.Kind.BRACKET
                        && isPositive(power.getKey().inner())));
  }

  public Interval range(Form form) {
    Interval range = known.get(form);
    if (range == null) {
      watch.run();
      range = narrowed(form, termByTerm(form));
      known.put(form, range);
    }
    return range;
  }

  private Interval termByTerm(Form form) {
    Interval sum =
        ends(form.linearPart()).plus(Ends.at(form.coefficient(Monomial.ONE))).interval(DIGITS);
    for (Map.Entry<Monomial, BigFraction> entry : form.terms().entrySet()) {
      Monomial term = entry.getKey();
      BigFraction c = entry.getValue();
      if (!Form.isPlain(term)) {
        boolean isAlone = term.isBase() && form.terms().size() == 1 && Monomial.isOne(c);
        Interval value = isAlone ? function(term.base()) : product(term);
        sum =
            sum.plus(
                value
                    .times(new BigDecimal(c.getNumerator()))
                    .over(new BigDecimal(c.getDenominator())));
      }
    }
    return sum;
  }

  private Interval narrowed(Form form, Interval range) {
    if (nonNegative.isEmpty() || range.low().signum() * range.high().signum() >= 0) {
      return range;
    }
    Form unit = form.times(form.lead().abs().reciprocal());
    if (nonNegative.contains(unit)) {
      return range.max(NOUGHT);
    }
    return nonNegative.contains(unit.times(-1)) ? range.min(NOUGHT) : range;
  }

  private Interval product(Monomial term) {
    Interval product = range(term.exponent()).exp();
    for (Map.Entry<Base, BigFraction> power : term.powers().entrySet()) {
      product = product.times(power(range(power.getKey().form()), power.getValue()));
    }
    return product;
  }

  private static Interval power(Interval given, BigFraction p) {
    Interval base = Monomial.isWhole(p) ? given : given.max(NOUGHT);
    if (Monomial.sign(p) > 0 || !base.holdsZero()) {
      return base.pow(p);
    }
    if (base.isPoint()) {
      return LINE;
    }
    Interval size = UPWARD.max(Interval.of(base.abs().high(), DIGITS).pow(p));
    if (!Monomial.isOdd(p) || base.low().signum() == 0) {
      return size;
    }
    return base.high().signum() == 0 ? size.negate() : LINE;
  }

  private Interval function(Base base) {
    Interval u = range(base.inner());
    return switch (base.kind()) {
      case VARIABLE, BRACKET -> throw new AssertionError("a form has none of these alone");
      case COSH -> u.cosh();
      case H -> u.low().compareTo(ONE.negate()) > 0 ? u.h() : UPWARD;
      case LOG -> log(u);
    };
  }

  private static Interval log(Interval u) {
    if (u.low().signum() > 0) {
      return u.log();
    }
    return u.high().signum() > 0 ? LINE.min(Interval.of(u.high(), DIGITS).log()) : LINE;
  }
}
