package majorant.verify.proof.curvature;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.io.internal.text.DecimalText;
import majorant.verify.proof.algebra.Algebra;
import majorant.verify.proof.algebra.Base;
import majorant.verify.proof.algebra.Ends;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.Monomial;
import majorant.verify.proof.algebra.Region;
import majorant.verify.proof.exact.Interval;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Shows that a Hessian is positive semidefinite on a region, one box at a time.
 *
 * <p>On a box, let each diagonal entry be at least mᵢᵢ, and each other one within rᵢⱼ of mᵢⱼ. For
 * any s &gt; 0, 2|dᵢdⱼ| ≤ dᵢ²sᵢ/sⱼ + dⱼ²sⱼ/sᵢ. So it is enough that M is semidefinite once Σⱼ
 * rᵢⱼsᵢ/sⱼ is taken off mᵢᵢ. For a quadratic the radii are 0, and the test is exact.
 */
public final class HessianBounds {
  private static final int MOST_ENTRIES = 1_000_000;
  private static final int MOST_BOXES = 1000;

  /** A box is split only if the Hessian depends on at most this many variables. */
  private static final int MOST_SPLIT = 6;

  /** Fractions stay exact while their common denominator has at most this many bits. */
  private static final int EXACT_BITS = 1000;

  /** An entry beyond this power of ten, either way, is too long to be worth an exact test. */
  private static final int DECADES = 3000;

  /** A form that is constant on the region adds its square, times ten to this power. */
  private static final int OUTWEIGHING = 16;

  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final Algebra algebra;
  private final Predicate<ExactMatrix> isSemidefinite;

  private record Entry(int row, int column, Form value) {}

  HessianBounds(Algebra algebra, Predicate<ExactMatrix> isSemidefinite) {
    this.algebra = algebra;
    this.isSemidefinite = isSemidefinite;
  }

  /** Splits a form into the most parts that share no variable. Each of its terms must vary. */
  public static List<Form> components(Form form) {
    Map<Integer, Integer> joined = new HashMap<>();
    Map<Monomial, Integer> members = new LinkedHashMap<>();
    for (Monomial term : form.terms().keySet()) {
      var variables = Form.of(term).variables();
      int root = root(joined, variables.iterator().next());
      variables.forEach(j -> joined.put(root(joined, j), root));
      members.put(term, root);
    }
    Map<Integer, Form.Builder> parts = new LinkedHashMap<>();
    members.forEach(
        (term, j) ->
            parts
                .computeIfAbsent(root(joined, j), k -> new Form.Builder())
                .add(term, form.coefficient(term)));
    return parts.values().stream().map(Form.Builder::build).toList();
  }

  private static int root(Map<Integer, Integer> joined, int variable) {
    int j = variable;
    for (int up = joined.getOrDefault(j, j); up != j; up = joined.getOrDefault(j, j)) {
      joined.put(j, joined.getOrDefault(up, up));
      j = up;
    }
    return j;
  }

  /** A quadratic is a sum of squares if it is convex once a new variable makes it homogeneous. */
  boolean isSumOfSquares(Form quadratic) {
    Form.Builder homogeneous = new Form.Builder();
    Form open = algebra.expanded(quadratic, inner -> true);
    open.forEach(
        (term, c) ->
            homogeneous.add(
                term.times(Monomial.of(Base.variable(-1), new BigFraction(2 - term.degree()))), c));
    return open.terms().keySet().stream()
            .flatMap(term -> term.part(true).powers().keySet().stream())
            .allMatch(base -> base.kind() == Base.Kind.VARIABLE)
        && hold(homogeneous.build(), List.of());
  }

  /** Returns whether dᵀHd ≥ 0 for each direction d that keeps these linear forms constant. */
  boolean hold(Form form, List<Form> constantForms) {
    if (size(form.terms().keySet().stream().map(Form::of).toList()) > MOST_ENTRIES) {
      return false;
    }
    List<Entry> entries = entries(form);
    List<Form> equations = size(constantForms) > MOST_ENTRIES ? List.of() : constantForms;
    Map<Integer, Ends> whole = new TreeMap<>();
    entries.forEach(e -> e.value.variables().forEach(j -> whole.put(j, algebra.region().ends(j))));
    Predicate<Map<Integer, Ends>> holdsOn = box -> hold(entries, box, equations);
    if (whole.isEmpty() || whole.size() > MOST_SPLIT) {
      return holdsOn.test(whole);
    }
    Deque<Map<Integer, Ends>> boxes = new ArrayDeque<>(List.of(whole));
    int most = Math.min(MOST_BOXES, 1 + MOST_ENTRIES / 10 / entries.size());
    for (int k = 0; k < most && !boxes.isEmpty(); k++) {
      Map<Integer, Ends> box = boxes.remove();
      if (!holdsOn.test(box)) {
        Map<Integer, Ends> centre = new TreeMap<>(box);
        centre.replaceAll((j, ends) -> Ends.at(ends.middle()));
        if (!holdsOn.test(centre)) {
          return false;
        }
        boxes.addAll(halves(box));
      }
    }
    return boxes.isEmpty();
  }

  /** Returns a bound on the entries that the Hessians of these forms have. */
  private static double size(List<Form> forms) {
    return forms.stream().mapToDouble(form -> Math.pow(form.variables().size(), 2)).sum();
  }

  /** Returns one triangle, times a common denominator that makes a constant entry whole. */
  private List<Entry> entries(Form form) {
    List<Entry> entries = new ArrayList<>();
    algebra
        .gradient(form)
        .forEach(
            (i, slope) ->
                algebra.gradient(slope).forEach((j, v) -> entries.add(new Entry(i, j, v))));
    entries.removeIf(entry -> entry.row > entry.column);
    BigInteger common = BigInteger.ONE;
    for (Entry entry : entries) {
      BigInteger own = entry.value.coefficient(Monomial.ONE).getDenominator();
      common =
          common.bitLength() > EXACT_BITS ? common : common.multiply(own.divide(own.gcd(common)));
    }
    BigFraction scale = new BigFraction(common);
    entries.replaceAll(entry -> new Entry(entry.row, entry.column, entry.value.times(scale)));
    return entries;
  }

  private static List<Map<Integer, Ends>> halves(Map<Integer, Ends> box) {
    Map.Entry<Integer, Ends> widest =
        Collections.max(box.entrySet(), Comparator.comparing(side -> spread(side.getValue())));
    List<Map<Integer, Ends>> halves = new ArrayList<>();
    for (Ends half : widest.getValue().halves()) {
      Map<Integer, Ends> part = new TreeMap<>(box);
      part.put(widest.getKey(), half);
      halves.add(part);
    }
    return halves;
  }

  /** Returns the width, as a share of the distance from 0 where that is large. */
  private static double spread(Ends ends) {
    double low = ends.low() == null ? Double.NEGATIVE_INFINITY : ends.low().doubleValue();
    double high = ends.high() == null ? Double.POSITIVE_INFINITY : ends.high().doubleValue();
    double nearest = Math.max(0, Math.max(low, -high));
    return Math.min(high - low, 1000) / (1 + nearest);
  }

  private boolean hold(List<Entry> entries, Map<Integer, Ends> box, List<Form> equations) {
    Region region = algebra.region().within(box);
    Map<Integer, Integer> places = new HashMap<>();
    Map<Integer, Integer> halfExponents = new HashMap<>();
    List<Interval> ranges = new ArrayList<>();
    int largest = -DECADES;
    for (Entry entry : entries) {
      Interval range = range(entry.value, region);
      boolean isDiagonal = entry.row == entry.column;
      Interval used = isDiagonal ? Interval.of(range.low(), range.digits()) : range;
      for (BigDecimal end : List.of(used.low(), used.high())) {
        if (Math.abs(DecimalText.exponent(end)) > DECADES) {
          return false;
        }
        largest = Math.max(largest, DecimalText.exponent(end));
      }
      if (isDiagonal) {
        halfExponents.put(entry.row, DecimalText.exponent(used.low()) / 2);
      }
      ranges.add(used);
      List.of(entry.row, entry.column).forEach(j -> places.putIfAbsent(j, places.size()));
    }
    equations.forEach(row -> row.variables().forEach(j -> places.putIfAbsent(j, places.size())));
    ExactBuilder matrix = new ExactBuilder(places.size(), places.size());
    for (int k = 0; k < entries.size(); k++) {
      Entry entry = entries.get(k);
      Interval range = ranges.get(k);
      int i = places.getOrDefault(entry.row, -1);
      int j = places.getOrDefault(entry.column, -1);
      BigDecimal middle = range.low().add(range.high()).multiply(HALF);
      matrix.add(i, j, middle);
      if (i != j) {
        int shift =
            halfExponents.getOrDefault(entry.row, 0) - halfExponents.getOrDefault(entry.column, 0);
        matrix.add(j, i, middle);
        matrix.add(i, i, middle.subtract(range.high()).scaleByPowerOfTen(shift));
        matrix.add(j, j, middle.subtract(range.high()).scaleByPowerOfTen(-shift));
      }
    }
    if (isSemidefinite.test(matrix.build())) {
      return true;
    }
    for (Form equation : equations) {
      addSquare(matrix, equation, places, largest + OUTWEIGHING);
    }
    return !equations.isEmpty() && isSemidefinite.test(matrix.build());
  }

  private static Interval range(Form entry, Region region) {
    return entry
        .asFraction()
        .filter(Monomial::isWhole)
        .map(whole -> Interval.of(new BigDecimal(whole.getNumerator()), 1))
        .orElseGet(() -> region.range(entry));
  }

  /** Adds a large multiple of aaᵀ, which is 0 along each direction that keeps aᵀx constant. */
  private static void addSquare(
      ExactBuilder matrix, Form equation, Map<Integer, Integer> places, int decades) {
    BigInteger common = equation.commonDenominator();
    Map<Integer, BigDecimal> row = new HashMap<>();
    equation.forEach(
        (term, c) ->
            row.put(
                places.getOrDefault(term.base().index(), -1),
                new BigDecimal(c.multiply(common).getNumerator())));
    int size = row.values().stream().mapToInt(DecimalText::exponent).max().orElse(0);
    row.forEach(
        (i, a) ->
            row.forEach(
                (j, b) -> matrix.add(i, j, a.multiply(b).scaleByPowerOfTen(decades - 2 * size))));
  }
}
