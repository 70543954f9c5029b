package majorant.verify.proof.term;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.proof.algebra.Algebra;
import majorant.verify.proof.algebra.Asymptote;
import majorant.verify.proof.algebra.Asymptote.Approach;
import majorant.verify.proof.algebra.Base;
import majorant.verify.proof.algebra.Ends;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.FormValues;
import majorant.verify.proof.algebra.Monomial;
import majorant.verify.proof.algebra.Region;
import majorant.verify.proof.exact.Interval;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Any convex function F of the forms u = Cx, known only by its values and derivatives in intervals.
 *
 * <p>F lies above each tangent, and so above any mixture of tangents. Less sᵀu, a mixture is c +
 * eᵀ(u − û), where û is a base point, and e is small but never known to be 0. A form's range may
 * bound its part of that: if it has two ends, or if eᵢ leans toward its one end. The other forms
 * are surrounded. Each has a mixture in which eᵢ, and one in which −eᵢ, exceeds the sum of the
 * other surrounded |eⱼ|. Take the surrounded form that is furthest from û, and the mixture for its
 * side: then their parts add up to at least 0. So the least c over the mixtures is a bound for
 * every u.
 */
public final class ConvexFunction implements ConvexTerm {
  private final ExactMatrix forms;
  private final Form f;
  private final Algebra algebra;
  private final Set<Form> conditions;
  private final Map<Integer, Form> gradient;

  /**
   * Takes F, its algebra, and what is not negative in its domain. Variable k of these is form k.
   */
  ConvexFunction(ExactMatrix forms, Form f, Algebra algebra, Set<Form> conditions) {
    this.forms = forms;
    this.f = f;
    this.algebra = algebra;
    this.conditions = conditions;
    this.gradient = algebra.gradient(f);
  }

  @Override
  public <T> T accept(Visitor<T> visitor) {
    return visitor.function(this);
  }

  @Override
  public ExactMatrix forms() {
    return forms;
  }

  /** Returns F. */
  public Form form() {
    return f;
  }

  public Algebra algebra() {
    return algebra;
  }

  private Form slope(int k) {
    return gradient.getOrDefault(k, Form.ZERO);
  }

  /** Throws {@link ArithmeticException} at a point outside F's domain, as far as signs tell. */
  public void requireInDomain(FormValues at) {
    if (conditions.stream().anyMatch(u -> at.of(u).low().signum() < 0)) {
      throw new ArithmeticException("the point is outside the domain");
    }
  }

  /** Returns form k, in the variables x. */
  private Form line(int k) {
    Form.Builder sum = new Form.Builder();
    forms.row(k).forEach(e -> sum.add(Form.variable(e.column()), Form.fraction(e.value())));
    return sum.build();
  }

  /** Returns what a box of x allows of form k. */
  public Ends reach(int k, List<ExactRange> columns) {
    return algebra.region().another(j -> Ends.of(columns.get(j))).ends(line(k));
  }

  /** Returns the range of form k where F is convex, within a box of x. */
  public Ends range(int k, List<ExactRange> columns) {
    return algebra.region().within(Map.of(k, reach(k, columns))).ends(k);
  }

  @Override
  public Interval value(Fractions x, int digits, Runnable watch) {
    return new FormValues(arguments(x), digits, watch).of(f);
  }

  @Override
  public Optional<Support> support(
      Fractions s, Cuts cuts, List<ExactRange> columns, int digits, Runnable watch) {
    if (cuts.points().isEmpty()) {
      return ExactVectors.maxAbs(s.numerators()).signum() == 0
          ? Optional.of(new Support(floor(digits, watch), false))
          : Optional.empty();
    }
    int d = forms.rows();
    List<Ends> ranges = IntStream.range(0, d).mapToObj(k -> range(k, columns)).toList();
    Fractions base = cuts.points().get(0);
    List<Interval[]> tangents = new ArrayList<>();
    for (Fractions point : cuts.points()) {
      FormValues values = new FormValues(point, digits, watch);
      if (point.size() != d
          || !IntStream.range(0, d).allMatch(k -> ranges.get(k).holds(point.get(k)))) {
        return Optional.empty();
      }
      requireInDomain(values);
      Interval[] tangent = new Interval[d + 1];
      tangent[d] = values.of(f);
      for (int k = 0; k < d; k++) {
        Interval slope = ranges.get(k).isPoint() ? Interval.of(ZERO, digits) : values.of(slope(k));
        Interval at = Interval.of(base, k, digits);
        tangent[k] = slope.minus(Interval.of(s, k, digits));
        tangent[d] =
            tangent[d]
                .plus(slope.times(at.minus(Interval.of(point, k, digits))))
                .minus(at.times(Interval.of(s, k, digits)));
      }
      tangents.add(tangent);
    }
    List<Integer> surrounded = cuts.surrounded();
    Interval least = Interval.of(Interval.INFINITY, digits);
    boolean confines = true;
    for (int side = 0; side < Math.max(1, 2 * surrounded.size()); side++) {
      watch.run();
      Interval[] e =
          surrounded.isEmpty() ? tangents.get(0) : mixture(tangents, cuts.mixtures().get(side));
      Interval c = e[d];
      Interval lead = Interval.of(surrounded.isEmpty() ? ONE : ZERO, digits);
      for (int k = 0; k < d; k++) {
        Interval move = ranges.get(k).interval(digits).minus(Interval.of(base, k, digits));
        if (!surrounded.contains(k)) {
          c = c.plus(e[k].times(move));
          confines &= d == 1 || move.isBounded() || !e[k].holdsZero();
        } else if (k == surrounded.get(side / 2)) {
          lead = lead.plus(side % 2 == 0 ? e[k] : e[k].negate());
        } else {
          lead = lead.minus(e[k].abs());
        }
      }
      if (lead.low().signum() <= 0) {
        return Optional.empty();
      }
      least = least.min(c);
    }
    return Optional.of(new Support(least, confines));
  }

  private static Interval[] mixture(List<Interval[]> tangents, List<BigDecimal> shares) {
    BigDecimal rest = shares.stream().reduce(ONE, BigDecimal::subtract);
    if (rest.signum() < 0 || shares.stream().anyMatch(share -> share.signum() < 0)) {
      throw new ArithmeticException("a share is negative");
    }
    Interval[] sum =
        Arrays.stream(tangents.get(0)).map(v -> v.times(rest)).toArray(Interval[]::new);
    for (int t = 0; t < shares.size(); t++) {
      for (int k = 0; k < sum.length; k++) {
        sum[k] = sum[k].plus(tangents.get(t + 1)[k].times(shares.get(t)));
      }
    }
    return sum;
  }

  /**
   * Bounds F by its range. A convex function of one form also lies above a finite limit far out.
   */
  private Interval floor(int digits, Runnable watch) {
    Interval floor = algebra.region().range(f).withDigits(digits);
    Ends range = algebra.region().ends(0);
    for (BigDecimal way : List.of(ONE, ONE.negate())) {
      if (forms.rows() == 1 && (way.signum() > 0 ? range.high() : range.low()) == null) {
        Approach far =
            new Approach(Fractions.of(ZERO), new BigDecimal[] {way}, true, digits, watch);
        floor = asymptote(far).flatMap(Asymptote::limit).map(floor::max).orElse(floor);
      }
    }
    return floor;
  }

  private Optional<Asymptote> asymptote(Approach approach) {
    try {
      return Optional.of(approach.of(f));
    } catch (ArithmeticException unknown) {
      return Optional.empty();
    }
  }

  /** Returns how F behaves along x + td, if that is known. */
  public Optional<Asymptote> along(Fractions x, BigDecimal[] d, int digits, Runnable watch) {
    return asymptote(new Approach(arguments(x), forms.times(d), true, digits, watch));
  }

  /** Returns whether F tends to +∞ at every point of a region of x. */
  public boolean isInfiniteOn(Region region, int digits) {
    return forms.rows() == 1
        ? hasPoleAt(region.ends(line(0)), digits, region::watch)
        : dividesByZero(region);
  }

  /** Goes by a product of powers of polynomials, of which only divisors may be 0, and one is. */
  private boolean dividesByZero(Region region) {
    Region face = algebra.region().another(k -> region.ends(line(k)));
    Monomial product = f.terms().size() == 1 ? f.terms().keySet().iterator().next() : Monomial.ONE;
    boolean isInfinite = false;
    for (Map.Entry<Base, BigFraction> power : product.powers().entrySet()) {
      Interval range = face.range(power.getKey().form());
      if (power.getKey().degree() == Form.NO_POLYNOMIAL
          || (range.holdsZero() && Monomial.sign(power.getValue()) > 0)) {
        return false;
      }
      isInfinite |= range.holdsZero() && range.isPoint();
    }
    return isInfinite && product.exponent().degree() < Form.NO_POLYNOMIAL;
  }

  private boolean hasPoleAt(Ends ends, int digits, Runnable watch) {
    BigFraction at = ends.low();
    if (at == null || !ends.isPoint()) {
      return false;
    }
    Fractions u =
        Fractions.of(new BigDecimal(at.getNumerator())).over(new BigDecimal(at.getDenominator()));
    List<Asymptote> sides =
        Stream.of(ONE, ONE.negate())
            .flatMap(
                way ->
                    asymptote(new Approach(u, new BigDecimal[] {way}, false, digits, watch))
                        .stream())
            .toList();
    return sides.stream().anyMatch(side -> side.diverges(1))
        && sides.stream().allMatch(side -> side.limit().isEmpty());
  }

  /** Goes by the sign of its derivative along d, on all of its domain. */
  @Override
  public Optional<Rate> rate(BigDecimal[] d) {
    return rateOfForms(forms.times(d));
  }

  /** Likewise, for a move of the forms. */
  public Optional<Rate> rateOfForms(BigDecimal[] move) {
    Form.Builder sum = new Form.Builder();
    IntStream.range(0, move.length)
        .forEach(k -> sum.add(slope(k), Form.fraction(move[k].negate())));
    Form fall = sum.build();
    return algebra.region().sign(fall) > 0
        ? Optional.of(new Rate(BigFraction.ZERO, algebra.region().isPositive(fall)))
        : Optional.empty();
  }
}
