package majorant.verify.engine.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactVectors;
import majorant.formula.ObjectiveFormula;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.internal.Formulas;

/**
 * A model that is being built or edited: a polynomial, and any terms of a formula. Entries belong
 * to their rows and columns, not to indices, so both lists may be changed freely: an entry in a
 * column that has left the list has left the model.
 */
public final class ModelDraft {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  public final List<DraftRow> rows = new ArrayList<>();
  public final List<DraftColumn> columns = new ArrayList<>();

  public final List<DraftTerm> summands = new ArrayList<>();

  /** Whether the model is stated as the maximum of −g. The costs are always those of g. */
  public boolean maximises;

  /** What a row and a column have in common. It starts with no bounds. */
  public abstract static class DraftLine {
    public double lower = -INFINITY;
    public double upper = INFINITY;

    /** Its row of A or, for a column, its row of Q. */
    public final Map<DraftColumn, Double> terms = new LinkedHashMap<>();

    private String name = "";

    public void bound(double low, double high) {
      lower = low;
      upper = high;
    }

    public double term(DraftColumn column) {
      return terms.getOrDefault(column, 0.0);
    }

    /** Adds a multiple of another line's terms. */
    public void add(double factor, Map<DraftColumn, Double> other) {
      other.forEach((column, v) -> terms.merge(column, factor * v, Double::sum));
      terms.values().removeIf(v -> v == 0);
    }

    /** Returns the sum of its terms at a point, where a variable that is left out is 0. */
    public double at(Map<DraftColumn, Double> point) {
      double sum = 0;
      for (Map.Entry<DraftColumn, Double> term : terms.entrySet()) {
        sum += term.getValue() * point.getOrDefault(term.getKey(), 0.0);
      }
      return sum;
    }

    /** Returns the value within its bounds that is nearest to this one. */
    public double nearest(double value) {
      return Math.max(lower, Math.min(upper, value));
    }

    /** Adding 0 turns −0 into 0. */
    Range range(String otherName) {
      return new Range(name.isEmpty() ? otherName : name, lower + 0.0, upper + 0.0);
    }

    void copy(Range range) {
      name = range.name();
      bound(range.lower(), range.upper());
    }
  }

  /** A row. */
  public static final class DraftRow extends DraftLine {}

  /** A variable. */
  public static final class DraftColumn extends DraftLine {
    public double cost;

    /** NaN if the model has no start. */
    public double start = Double.NaN;
  }

  /** A multiple of a function of affine forms. */
  public static final class DraftTerm {
    public double weight;

    /** The function, as a formula with <code>{k}</code> for form k. */
    public final String pattern;

    /** The form aᵀx − b is kept as the equation aᵀx = b, so that it is edited as a row is. */
    public final List<DraftRow> forms;

    public DraftTerm(double weight, String pattern, List<DraftRow> forms) {
      this.weight = weight;
      this.pattern = pattern;
      this.forms = forms;
    }
  }

  /** Returns a copy of a model with its start. */
  public static ModelDraft of(PosedModel posed) {
    ModelDraft draft = of(posed.model());
    for (int j = 0; j < posed.start().length; j++) {
      draft.columns.get(j).start = posed.start()[j];
    }
    return draft;
  }

  /** Returns a copy of an objective of free variables, without its constant. */
  public static ModelDraft of(Objective g) {
    ModelDraft draft = new ModelDraft();
    for (int j = 0; j < g.dimension(); j++) {
      draft.addColumn();
    }
    List<DraftColumn> x = draft.columns;
    if (g instanceof Formula formula) {
      new TermReader(draft).add(Formulas.source(formula).root(), 1);
    } else {
      double[] costs = ModelData.costs(g);
      IntStream.range(0, costs.length).forEach(j -> x.get(j).cost = costs[j]);
      ModelData.curvature(g).forEach((i, j, v) -> x.get(i).terms.put(x.get(j), v));
    }
    return draft;
  }

  /** Returns a copy of a model, without its constant. */
  public static ModelDraft of(Model model) {
    ModelDraft draft = of(model.objective());
    draft.maximises = model.maximises();
    model.rows().forEach(range -> draft.addRow().copy(range));
    for (int j = 0; j < draft.columns.size(); j++) {
      draft.columns.get(j).copy(model.columns().get(j));
    }
    model.matrix().forEach((i, j, v) -> draft.rows.get(i).terms.put(draft.columns.get(j), v));

    return draft;
  }

  public DraftRow addRow() {
    DraftRow row = new DraftRow();
    rows.add(row);
    return row;
  }

  public DraftColumn addColumn() {
    DraftColumn column = new DraftColumn();
    columns.add(column);
    return column;
  }

  /** Returns the rows, and then the columns. */
  public List<DraftLine> lines() {
    List<DraftLine> lines = new ArrayList<>(rows);
    lines.addAll(columns);
    return lines;
  }

  /** Returns the affine forms of the summands. */
  public List<DraftRow> forms() {
    return summands.stream().flatMap(term -> term.forms.stream()).toList();
  }

  /** Returns the rows, and then the forms: all that a change of variables moves. */
  public List<DraftRow> rowsAndForms() {
    return Stream.concat(rows.stream(), forms().stream()).toList();
  }

  /** Removes these variables, and their entries. */
  private void remove(Collection<DraftColumn> some) {
    Set<DraftColumn> gone = new HashSet<>(some);
    columns.removeAll(gone);
    Stream.concat(columns.stream(), rowsAndForms().stream())
        .forEach(line -> line.terms.keySet().removeIf(gone::contains));
  }

  /** Replaces these variables by their values, in decimal arithmetic. */
  public void fix(Map<DraftColumn, Double> values) {
    for (DraftRow row : rowsAndForms()) {
      BigDecimal shift = exactly(row.terms, values).negate();
      row.bound(plus(row.lower, shift), plus(row.upper, shift));
    }
    columns.forEach(column -> column.cost = plus(column.cost, exactly(column.terms, values)));
    remove(values.keySet());
  }

  /** Returns a sum of products of the decimals that the doubles stand for. */
  public static <K> BigDecimal exactly(Map<K, Double> terms, Map<K, Double> values) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Map.Entry<K, Double> term : terms.entrySet()) {
      double value = values.getOrDefault(term.getKey(), 0.0);
      sum = value == 0 ? sum : sum.add(product(term.getValue(), value));
    }
    return sum;
  }

  public static BigDecimal product(double a, double b) {
    return ExactVectors.shortest(a).multiply(ExactVectors.shortest(b));
  }

  public static double plus(double value, BigDecimal shift) {
    return Double.isInfinite(value) || shift.signum() == 0
        ? value
        : ExactVectors.shortest(value).add(shift).doubleValue();
  }

  /** Forgets the names, so that the rows are called r0, r1, … and the variables x0, x1, …. */
  public ModelDraft numbered() {
    lines().forEach(line -> line.name = "");
    return this;
  }

  /** Returns the model, with the simplest type of objective that holds it. It needs a variable. */
  public Model model() {
    return with(summands.stream().anyMatch(TermWriter::varies) ? formula() : polynomial());
  }

  /** Returns the model with its start, which is moved into the bounds. */
  public PosedModel posed() {
    DoubleStream start = columns.stream().mapToDouble(column -> column.nearest(column.start) + 0.0);
    return new PosedModel(model(), start.filter(v -> !Double.isNaN(v)).toArray());
  }

  /** Returns the model with this objective to minimise. */
  public Model with(Objective g) {
    Model model = Model.of(g, matrix(rows, places()), ranges(rows, "r"), ranges(columns, "x"));
    return maximises ? model.asMaximisation() : model;
  }

  /** Returns the objective without the summands. It is linear if Q is 0. */
  public Objective polynomial() {
    double[] costs = Vectors.of(columns.size(), j -> columns.get(j).cost + 0.0);
    Matrix q = matrix(columns, places());
    return q.entries() == 0 ? Linear.of(costs) : Quadratic.of(q, costs, 0);
  }

  /** Returns the whole objective as a formula, whose text is in the model's own sense. */
  public Formula formula() {
    List<String> names = ranges(columns, "x").stream().map(Range::name).toList();
    String text = new TermWriter(places()).objective(this);
    ObjectiveFormula stated = new ObjectiveFormula(text, columns.size(), Map.of(), names);
    return Formulas.of(maximises ? stated.negated() : stated);
  }

  private Map<DraftColumn, Integer> places() {
    Map<DraftColumn, Integer> places = new HashMap<>();
    columns.forEach(column -> places.put(column, places.size()));
    return places;
  }

  private static Matrix matrix(List<? extends DraftLine> lines, Map<DraftColumn, Integer> places) {
    Matrix.Builder matrix = Matrix.builder(lines.size(), places.size());
    for (int i = 0; i < lines.size(); i++) {
      for (Map.Entry<DraftColumn, Double> term : lines.get(i).terms.entrySet()) {
        Integer j = places.get(term.getKey());
        if (j != null && term.getValue() != 0) {
          matrix.add(i, j, term.getValue());
        }
      }
    }
    return matrix.build();
  }

  private static List<Range> ranges(List<? extends DraftLine> lines, String letter) {
    List<Range> ranges = new ArrayList<>();
    lines.forEach(line -> ranges.add(line.range(letter + ranges.size())));
    return ranges;
  }
}
