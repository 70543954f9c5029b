package majorant.verify.proof.term;

import static majorant.verify.proof.term.KnownConjugates.clearing;
import static majorant.verify.proof.term.KnownConjugates.decimal;
import static org.apache.commons.math3.fraction.BigFraction.ONE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ObjectiveSum;
import majorant.formula.Node;
import majorant.verify.proof.algebra.Base;
import majorant.verify.proof.algebra.Ends;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.Monomial;
import majorant.verify.proof.curvature.CurvatureRules;
import majorant.verify.proof.curvature.HessianBounds;
import majorant.verify.proof.curvature.NormalReading;
import majorant.verify.proof.curvature.NormalReading.Condition;
import majorant.verify.proof.curvature.Polyhedron;
import majorant.verify.proof.curvature.Polyhedron.Use;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A sum of formulas as a polynomial plus {@link ConvexTerm}s, equal to it wherever a problem is
 * feasible. The terms are as small as will be convex: a summand, the summands in the same linear
 * forms, or those that share variables. Failing that, all that is curved is one last term, of which
 * nothing is known here.
 */
public final class FormulaSplit {
  /** Squares are multiplied out only if that takes at most this many products. */
  private static final double MOST_PRODUCTS = 1e5;

  private final CurvatureRules rules;
  private final KnownConjugates closed;
  private final Predicate<ExactMatrix> isSemidefinite;
  private final Node source;
  private final List<Condition> conditions;
  private final ObjectiveSum polynomial;
  private final List<ConvexTerm> terms = new ArrayList<>();
  private final boolean isTermwiseConvex;

  private FormulaSplit(
      Polyhedron known, int n, List<Node> roots, Predicate<ExactMatrix> isSemidefinite) {
    CurvatureRules first = known.rules(isSemidefinite);
    Form.Builder sum = new Form.Builder();
    boolean isDomainConvex = true;
    this.conditions = new ArrayList<>();
    for (Node root : roots) {
      NormalReading reading = new NormalReading(known::input, first);
      sum.add(reading.read(root), ONE);
      isDomainConvex &= reading.doubt().isEmpty();
      conditions.addAll(reading.conditions());
    }
    this.rules = first.afresh();
    this.closed = new KnownConjugates(rules.algebra(), n);
    this.isSemidefinite = isSemidefinite;
    this.source = roots.get(0);
    this.polynomial = new ObjectiveSum(n);
    Form g = distributed(sum.build());
    Form rest = g.where((term, c) -> term.degree() > 0 && !Form.isPlain(term));
    Optional<Form> quadratic = quadratic(rest);
    this.isTermwiseConvex =
        isDomainConvex
            && addTerms(quadratic.isEmpty() ? rest : rest.where((term, c) -> term.degree() != 2));
    if (!isTermwiseConvex) {
      terms.clear();
      terms.add(function(rest, variables(rest), false).orElseThrow());
    }
    addPolynomial(g.minus(rest).plus(quadratic.filter(q -> isTermwiseConvex).orElse(Form.ZERO)));
  }

  /**
   * Splits the formulas. The rows are used only if the bounds do not suffice.
   *
   * @throws ArithmeticException if a constant in them is undefined, or a number is too long
   */
  public static FormulaSplit of(
      ExactProblem problem,
      List<Node> roots,
      Predicate<ExactMatrix> isSemidefinite,
      Runnable watch) {
    Function<Use, FormulaSplit> using =
        use ->
            new FormulaSplit(
                new Polyhedron(problem, use, watch), problem.n(), roots, isSemidefinite);
    FormulaSplit plain = using.apply(Use.BOUNDS);
    try {
      return Stream.of(Use.ROWS, Use.ALL)
          .filter(use -> !plain.isTermwiseConvex)
          .map(using)
          .filter(FormulaSplit::isTermwiseConvex)
          .findFirst()
          .orElse(plain);
    } catch (ArithmeticException onlyALimit) {
      return plain;
    }
  }

  public ExactObjective polynomial() {
    return polynomial.build();
  }

  public List<ConvexTerm> terms() {
    return terms;
  }

  /** Returns what the domain asks of a point. */
  public List<Condition> conditions() {
    return conditions;
  }

  /** Returns whether each term is convex by itself. Q may still not be. */
  public boolean isTermwiseConvex() {
    return isTermwiseConvex;
  }

  /**
   * Returns an affine form as a row of decimals, and the least value at which it is not negative.
   */
  public static Map.Entry<List<RowEntry>, BigDecimal> row(Form affine) {
    BigFraction factor = clearing(List.of(affine));
    return Map.entry(
        KnownConjugates.row(affine, factor), KnownConjugates.constant(affine, factor).negate());
  }

  /** Opens each bracket that is only multiplied by a constant, as in (…)/ln 2. */
  private static Form distributed(Form form) {
    Form.Builder sum = new Form.Builder();
    form.forEach(
        (term, c) -> {
          Monomial varying = term.part(true);
          sum.add(
              varying.is(Base.Kind.BRACKET)
                  ? distributed(varying.base().inner().times(term.part(false)))
                  : Form.of(term),
              c);
        });
    return sum.build();
  }

  /**
   * Returns the summands of degree 2 multiplied out, if they belong in Q: if nothing else is left,
   * or if they are convex only together.
   */
  private Optional<Form> quadratic(Form curved) {
    Form part = curved.where((term, c) -> term.degree() == 2);
    boolean isAll = part.equals(curved);
    double products =
        part.terms().keySet().stream()
            .mapToDouble(term -> Math.pow(Form.of(term).variables().size(), 2))
            .sum();
    if (part.where(KnownConjugates::isSquare).equals(part)
        && (!isAll || products > MOST_PRODUCTS)) {
      return Optional.empty();
    }
    return closed
        .multipliedOut(part)
        .filter(
            open ->
                open.terms().entrySet().stream()
                    .allMatch(
                        term ->
                            Form.isPlain(term.getKey()) || decimal(term.getValue()).isPresent()))
        .filter(
            open ->
                isAll
                    || isSemidefinite.test(
                        addQuadratic(open, new ObjectiveSum(closed.n())).build().quadratic()));
  }

  private static ObjectiveSum addQuadratic(Form open, ObjectiveSum sum) {
    open.where((term, c) -> term.degree() == 2)
        .forEach(
            (term, c) -> {
              Set<Integer> pair = Form.of(term).variables();
              sum.plusQuadratic(
                  Collections.min(pair), Collections.max(pair), c.multiply(2).bigDecimalValue());
            });
    return sum;
  }

  /** What is affine but no decimal becomes a term, one for each denominator. */
  private void addPolynomial(Form form) {
    addQuadratic(form, polynomial);
    Map<BigInteger, Form.Builder> parts = new LinkedHashMap<>();
    form.where((term, c) -> term.degree() < 2)
        .forEach(
            (term, c) -> {
              if (!Form.isPlain(term) || decimal(c).isEmpty()) {
                parts
                    .computeIfAbsent(
                        KnownConjugates.nonDecimalPart(c.getDenominator()),
                        key -> new Form.Builder())
                    .add(term, c);
              } else if (term.degree() == 0) {
                polynomial.plusConstant(c.bigDecimalValue());
              } else {
                polynomial.plusLinear(term.base().index(), c.bigDecimalValue());
              }
            });
    parts.values().forEach(part -> terms.add(closed.logSumExp(List.of(part.build()), ONE)));
  }

  /** Returns whether all of a form was found to be convex. */
  private boolean addTerms(Form form) {
    Form.Builder others = new Form.Builder();
    form.forEach(
        (term, c) -> closed.of(term, c).ifPresentOrElse(terms::add, () -> others.add(term, c)));
    for (Form component : HessianBounds.components(others.build())) {
      Map<Set<Form>, Form.Builder> groups = new LinkedHashMap<>();
      component.forEach(
          (term, c) ->
              groups.computeIfAbsent(lines(Form.of(term)), key -> new Form.Builder()).add(term, c));
      List<ConvexTerm> apart =
          groups.values().stream()
              .map(Form.Builder::build)
              .map(group -> needsHelp(group) ? Optional.<ConvexTerm>empty() : convex(group))
              .takeWhile(Optional::isPresent)
              .map(Optional::get)
              .toList();
      Optional<List<ConvexTerm>> found =
          apart.size() == groups.size() ? Optional.of(apart) : convex(component).map(List::of);
      if (found.isEmpty()) {
        return false;
      }
      terms.addAll(found.get());
    }
    return true;
  }

  /** No exact slope lies below x ln 2 for a free x, unless something curved goes with it. */
  private boolean needsHelp(Form group) {
    return group.isAffine()
        && lines(group).stream().map(rules.algebra().region()::ends).anyMatch(Ends.FREE::equals);
  }

  /** Tries the linear forms as arguments, if they are fewer than the variables, and then those. */
  private Optional<ConvexTerm> convex(Form form) {
    Set<Form> lines = lines(form);
    Set<Form> variables = variables(form);
    return (lines.size() < variables.size()
            ? Stream.of(lines, variables)
            : Stream.of(variables, lines))
        .distinct()
        .map(arguments -> function(form, arguments, true))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst();
  }

  private static Set<Form> variables(Form form) {
    return form.variables().stream()
        .map(Form::variable)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Returns the direction of each linear part of a form, at any depth. */
  private static Set<Form> lines(Form form) {
    Set<Form> lines = new LinkedHashSet<>();
    Form linear = form.linearPart();
    if (!linear.isZero()) {
      lines.add(linear.direction());
    }
    form.where((term, c) -> term.degree() > 0 && !Form.isPlain(term))
        .forEach(
            (term, c) -> {
              term.powers()
                  .keySet()
                  .forEach(
                      base ->
                          lines.addAll(
                              lines(
                                  base.kind() == Base.Kind.VARIABLE ? base.form() : base.inner())));
              lines.addAll(lines(term.exponent()));
            });
    return lines;
  }

  /** Returns a form as a function of these lines, each scaled to decimals. */
  private Optional<ConvexTerm> function(Form form, Set<Form> lines, boolean mustBeConvex) {
    List<Form> arguments = lines.stream().map(line -> line.times(clearing(List.of(line)))).toList();
    Map<Form, Form> inArguments = new HashMap<>();
    for (Form line : lines) {
      int k = inArguments.size();
      inArguments.put(line, Form.variable(k).times(arguments.get(k).lead().reciprocal()));
    }
    CurvatureRules own = rules.over(k -> rules.algebra().region().ends(arguments.get(k)));
    NormalReading reading = new NormalReading(Form::variable, own);
    Form f = reading.reread(form, linear -> substituted(linear, inArguments), source);
    if (mustBeConvex && !(reading.doubt().isEmpty() && own.afresh().isConvex(f))) {
      return Optional.empty();
    }
    return Optional.of(
        new ConvexFunction(
            ExactMatrix.ofRows(
                arguments.stream().map(u -> KnownConjugates.row(u, ONE)).toList(), closed.n()),
            f,
            own.algebra(),
            reading.conditions().stream().map(Condition::form).collect(Collectors.toSet())));
  }

  /** A linear form is a multiple of one of the lines, or else each of its variables is one. */
  private static Form substituted(Form linear, Map<Form, Form> lines) {
    Form whole = linear.isZero() ? null : lines.get(linear.direction());
    if (whole != null) {
      return whole.times(linear.lead());
    }
    Form.Builder sum = new Form.Builder();
    linear.forEach((term, c) -> sum.add(Objects.requireNonNull(lines.get(Form.of(term))), c));
    return sum.build();
  }
}
