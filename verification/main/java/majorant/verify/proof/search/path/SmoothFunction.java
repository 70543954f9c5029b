package majorant.verify.proof.search.path;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.internal.Vectors;
import majorant.io.internal.text.DecimalText;
import majorant.verify.proof.algebra.Base;
import majorant.verify.proof.algebra.Ends;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.FormValues;
import majorant.verify.proof.algebra.Monomial;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.UndefinedException;
import majorant.verify.proof.kernel.FixedCholesky;
import majorant.verify.proof.kernel.PivotOrder;
import majorant.verify.proof.search.refine.ActiveSetEquations;
import majorant.verify.proof.term.ConvexFunction;
import majorant.verify.proof.term.Cuts;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The derivatives of a {@link ConvexFunction}, and the search for its {@link Cuts}.
 *
 * <p>Its slopes are moved by about μ, to where a small error leaves them valid. That of a form with
 * one end leans away from it. Those of several free forms lean toward the mean of the gradients at
 * points around, which lies inside their hull even if the Hessian is singular, as for x²/y. Far
 * along a move of its forms, the function is taken to have faded to a constant.
 */
final class SmoothFunction implements SmoothTerm {
  private static final BigDecimal LEAN = new BigDecimal("0.01");

  /**
   * The points around lie at this share of a form's {@link #span}, or of what doubles its slope.
   */
  private static final BigDecimal RADIUS = new BigDecimal("1e-6");

  private static final MathContext ROUGH = new MathContext(3);
  private static final int SHRINKINGS = 20;

  private final ConvexFunction term;
  private final boolean hasFaded;
  private final int d;
  private final List<Ends> ranges;
  private final List<Ends> reaches;
  private final Map<Integer, Map<Integer, Form>> bends = new HashMap<>();
  private final Map<Integer, Form> exact;

  /** The gradient with the kinks rounded off. Variable d is μ. */
  private final Map<Integer, Form> smooth;

  private final boolean hasKink;
  private BigDecimal[] inward;

  SmoothFunction(ConvexFunction term, List<ExactRange> columns, boolean hasFaded) {
    this.term = term;
    this.hasFaded = hasFaded;
    this.d = term.forms().rows();
    this.ranges = IntStream.range(0, d).mapToObj(k -> term.range(k, columns)).toList();
    this.reaches = IntStream.range(0, d).mapToObj(k -> term.reach(k, columns)).toList();
    this.inward = ExactVectors.zeros(d);
    Form.Builder sum = new Form.Builder();
    term.form()
        .forEach((summand, c) -> sum.add(Monomial.sign(c) > 0 ? roundedOff(summand) : summand, c));
    Form rounded = sum.build();
    this.hasKink = !rounded.equals(term.form());
    this.exact = term.algebra().gradient(term.form());
    this.smooth = hasKink ? term.algebra().gradient(rounded) : exact;
  }

  /**
   * Turns Bᵖ into (B + μ^(1/p))ᵖ, if 0 &lt; p &lt; 2 and B is curved and may be 0, as in a p-norm.
   */
  private Monomial roundedOff(Monomial summand) {
    Monomial root = summand.part(true);
    BigFraction p = root.powers().size() == 1 ? root.powers().get(root.base()) : null;
    if (p == null
        || Monomial.sign(p) < 0
        || Monomial.isWhole(p)
        || p.compareTo(BigFraction.TWO) > 0
        || root.base().degree() < 2
        || term.algebra().region().isPositive(root.base().form())) {
      return summand;
    }
    Form inner = root.base().form().plus(Form.of(Monomial.of(Base.variable(d), p.reciprocal())));
    return summand
        .times(Monomial.of(root.base(), p.negate()))
        .times(Monomial.of(Base.of(Base.Kind.BRACKET, inner), p));
  }

  @Override
  public boolean hasKink() {
    return hasKink;
  }

  /** Returns 1 if a range has only a lower end, −1 if only an upper one, and otherwise 0. */
  private static int side(Ends range) {
    return (range.high() == null ? 1 : 0) - (range.low() == null ? 1 : 0);
  }

  private static boolean isAtTheEnd(Ends range, FormValues values, int k) {
    BigFraction end = range.low() == null ? range.high() : range.low();
    return end != null && values.of(Form.variable(k).minus(Form.of(end))).holdsZero();
  }

  /**
   * Returns whether a slope misses the derivative by this margin, on the side that its range
   * allows.
   */
  private boolean isAbsorbed(int k, BigDecimal miss, BigDecimal margin) {
    int side = side(ranges.get(k));
    return side != 0 && miss.multiply(BigDecimal.valueOf(side)).add(margin).signum() <= 0;
  }

  @Override
  public Derivatives at(Site site) {
    if (hasFaded) {
      return Derivatives.flat(ExactVectors.zeros(d), 0);
    }
    BigDecimal[] u = term.forms().times(site.x());
    FormValues values = values(u, site);
    BigDecimal[] slopes = gradient(smooth, values);
    BigDecimal[] drift = ExactVectors.zeros(d);
    for (int k = 0; k < d; k++) {

      BigDecimal lean =
          LEAN.multiply(BigDecimal.valueOf(side(reaches.get(k))))
              .divide(ONE.add(u[k].abs()), site.mc());
      slopes[k] = slopes[k].add(inward[k].subtract(lean).multiply(site.mu()), site.mc());
      drift[k] = inward[k].subtract(lean).add(bend(values, bends(k).getOrDefault(d, Form.ZERO)));
    }
    return new Derivatives(
        slopes,
        drift,
        sum -> {
          for (int k = 0; k < d; k++) {
            List<RowEntry> row = term.forms().row(k);
            bends(k)
                .forEach(
                    (l, bend) ->
                        sum.add(
                            row,
                            l < d ? term.forms().row(l) : List.of(),
                            () -> bend(values, bend)));
          }
        },
        () ->
            Vectors.of(
                d,
                k ->
                    Math.max(
                        room(values, u, k) * (d > 1 ? RADIUS.doubleValue() : 1),
                        ActiveSetEquations.LEAST_ROOM)));
  }

  private Map<Integer, Form> bends(int k) {
    return bends.computeIfAbsent(
        k, key -> term.algebra().gradient(smooth.getOrDefault(k, Form.ZERO)));
  }

  /** A second derivative that is infinite, on the edge of the domain, is left to the rows. */
  private static BigDecimal bend(FormValues values, Form form) {
    try {
      return number(values.of(form));
    } catch (UndefinedException onTheEdge) {
      return ZERO;
    }
  }

  /** Returns by about how much a slope changes over its form's span. */
  private double room(FormValues values, BigDecimal[] u, int k) {
    return bend(values, bends(k).getOrDefault(k, Form.ZERO)).multiply(span(u, k)).doubleValue();
  }

  private static FormValues values(BigDecimal[] u, Site site) {
    return new FormValues(
        Fractions.of(ExactVectors.join(u, new BigDecimal[] {site.mu()})),
        site.digits(),
        site.deadline()::check);
  }

  /** Returns a number in an interval, of a size that exact sums can take. */
  private static BigDecimal number(Interval value) {
    int exponent = DecimalText.exponent(value.abs().high());
    if (exponent > BarrierPath.DECADES + value.digits()) {
      throw new ArithmeticException("a derivative is too large");
    }
    return value.holdsZero() || exponent < -BarrierPath.DECADES - value.digits()
        ? ZERO
        : value.low();
  }

  /** A fixed form may lack a slope. */
  private BigDecimal[] gradient(Map<Integer, Form> forms, FormValues values) {
    term.requireInDomain(values);
    if (!IntStream.range(0, d)
        .allMatch(
            k ->
                values
                    .of(Form.variable(k))
                    .minus(ranges.get(k).interval(ROUGH.getPrecision()))
                    .holdsZero())) {
      throw new ArithmeticException("a form is out of its range");
    }
    BigDecimal[] slopes = ExactVectors.zeros(d);
    for (int k = 0; k < d; k++) {
      try {
        slopes[k] = number(values.of(forms.getOrDefault(k, Form.ZERO)));
      } catch (ArithmeticException none) {
        if (!ranges.get(k).isPoint()) {
          throw none;
        }
      }
    }
    return slopes;
  }

  /** Returns the least of a form's size and its distances, other than 0, from its ends. */
  private BigDecimal span(BigDecimal[] u, int k) {
    BigFraction at = Form.fraction(u[k]);
    return Stream.of(ranges.get(k).low(), ranges.get(k).high())
        .filter(end -> end != null && !end.equals(at))
        .map(end -> Interval.of(end.subtract(at).abs(), ROUGH.getPrecision()).low())
        .reduce(u[k].abs().max(ONE).round(ROUGH), BigDecimal::min);
  }

  /**
   * Returns the gradient at a point on either side of u along each of these forms, by the point.
   */
  private Map<Fractions, BigDecimal[]> around(BigDecimal[] u, List<Integer> along, Site site) {
    Map<Fractions, BigDecimal[]> gradients = new LinkedHashMap<>();
    FormValues values = values(u, site);
    for (int k : along) {
      BigDecimal span = span(u, k);
      BigDecimal change = BigDecimal.valueOf(Math.min(room(values, u, k), Double.MAX_VALUE));
      BigDecimal size = number(values.of(smooth.getOrDefault(k, Form.ZERO))).abs().max(ONE);
      BigDecimal reach = span.multiply(size).divide(change.max(size), ROUGH);
      for (BigDecimal way : List.of(RADIUS, RADIUS.negate())) {
        for (int tries = 0; tries < SHRINKINGS; tries++) {
          BigDecimal[] point = u.clone();
          point[k] = u[k].add(reach.multiply(way).movePointLeft(3 * tries));
          try {
            if (ranges.get(k).holds(Form.fraction(point[k]))) {
              gradients.put(Fractions.of(point), gradient(exact, values(point, site)));
            }
            break;
          } catch (ArithmeticException outside) {
            site.deadline().check();
          }
        }
      }
    }
    return gradients;
  }

  @Override
  public boolean settle(Site site) {
    List<Integer> free =
        IntStream.range(0, d).filter(k -> reaches.get(k).equals(Ends.FREE)).boxed().toList();
    if (d == 1 || hasFaded || free.isEmpty()) {
      return false;
    }
    BigDecimal[] u = term.forms().times(site.x());
    BigDecimal[] centre = gradient(smooth, values(u, site));
    inward =
        around(u, free, site).values().stream()
            .map(gradient -> ExactVectors.minus(gradient, centre))
            .reduce(ExactVectors.zeros(d), ExactVectors::plus);
    return true;
  }

  @Override
  public Cuts cuts(Site site, Fractions slopes, BigDecimal noise) {
    if (hasFaded) {
      return Cuts.NONE;
    }
    BigDecimal[] u = term.forms().times(site.x());
    if (hasKink) {
      u[0] = u[0].add(noise.pow(2)); // The base needs a tangent.
    }
    BigDecimal[] centre = gradient(exact, values(u, site));
    BigDecimal[] miss =
        ExactVectors.minus(slopes.rounded(site.digits()).toArray(BigDecimal[]::new), centre);
    List<Integer> surrounded =
        IntStream.range(0, d)
            .filter(k -> ranges.get(k).low() == null || ranges.get(k).high() == null)
            .filter(
                k ->
                    !isAbsorbed(
                        k, miss[k], isAtTheEnd(ranges.get(k), values(u, site), k) ? ZERO : noise))
            .boxed()
            .toList();
    if (surrounded.isEmpty()) {
      return Cuts.at(Fractions.of(u));
    }
    Map<Fractions, BigDecimal[]> around = around(u, surrounded, site);
    List<BigDecimal[]> moves =
        around.values().stream().map(gradient -> ExactVectors.minus(gradient, centre)).toList();
    ExactBuilder m = new ExactBuilder(surrounded.size(), moves.size());
    BigDecimal[] sizes =
        ExactVectors.of(
            surrounded.size(),
            i ->
                ExactVectors.maxAbs(
                        ExactVectors.of(moves.size(), t -> moves.get(t)[surrounded.get(i)]))
                    .max(noise));
    for (int i = 0; i < sizes.length; i++) {
      for (int t = 0; t < moves.size(); t++) {
        m.add(i, t, moves.get(t)[surrounded.get(i)].divide(sizes[i], site.mc()));
      }
    }
    List<BigDecimal[]> wanted = new ArrayList<>();
    for (int side = 0; side < 2 * sizes.length; side++) {
      BigDecimal[] target = ExactVectors.of(sizes.length, i -> miss[surrounded.get(i)]);
      target[side / 2] = target[side / 2].add(side % 2 == 0 ? noise : noise.negate());
      wanted.add(ExactVectors.of(sizes.length, i -> target[i].divide(sizes[i], site.mc())));
    }
    List<Fractions> points =
        Stream.concat(Stream.of(Fractions.of(u)), around.keySet().stream()).toList();
    return shares(m.build(), wanted, site)
        .map(mixtures -> new Cuts(points, surrounded, mixtures))
        .orElse(Cuts.NONE);
  }

  /**
   * Returns w ≥ 0 with Mw = b, for each b. It is the shortest solution, plus the least multiple of
   * the vector in M's null space that is nearest to (1, …, 1).
   */
  private static Optional<List<List<BigDecimal>>> shares(
      ExactMatrix m, List<BigDecimal[]> wanted, Site site) {
    HessianSum products = new HessianSum(m.rows(), new BitSet(), site.mc(), site.deadline());
    ExactMatrix columns = m.transposed();
    IntStream.range(0, columns.rows())
        .forEach(t -> products.add(columns.row(t), columns.row(t), () -> ONE));
    ExactMatrix gram = products.plus(ExactMatrix.zero(m.rows(), m.rows()));
    FixedCholesky factor =
        FixedCholesky.of(
                gram,
                PivotOrder.of(gram, site.deadline()),
                m.rows(),
                site.digits(),
                site.deadline())
            .orElse(null);
    if (factor == null) {
      return Optional.empty();
    }
    BigDecimal[] ones = ExactVectors.of(m.columns(), t -> ONE);
    BigDecimal[] spare = ExactVectors.minus(ones, m.transposeTimes(factor.solve(m.times(ones))));
    List<List<BigDecimal>> mixtures = new ArrayList<>();
    for (BigDecimal[] b : wanted) {
      BigDecimal[] w = m.transposeTimes(factor.solve(b));
      BigDecimal times =
          IntStream.range(0, w.length)
              .filter(t -> spare[t].doubleValue() > 0 && m.columns() > m.rows())
              .mapToObj(t -> w[t].negate().divide(spare[t], site.mc()))
              .reduce(ZERO, BigDecimal::max);
      BigDecimal[] shares = ExactVectors.along(w, times, spare, site.mc());
      BigDecimal rounding = ExactVectors.maxAbs(w).movePointLeft(site.digits() / 2);
      if (ExactVectors.max(ExactVectors.negated(shares)).compareTo(rounding) > 0
          || ExactVectors.sum(shares).compareTo(ONE) > 0) {
        return Optional.empty();
      }
      mixtures.add(Arrays.stream(shares).map(ZERO::max).toList());
    }
    return Optional.of(mixtures);
  }
}
