package majorant.formula;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An objective's formula, exactly as it was given, and its tree. Input j of the tree is xⱼ. */
public final class ObjectiveFormula {
  private final String text;
  private final int dimension;
  private final Map<String, Datum> data;
  private final List<String> columns;
  private final Node root;

  /** The formula of which this is the negation, if it was made so. */
  private final @Nullable ObjectiveFormula opposite;

  /**
   * Reads a formula.
   *
   * @param columns the variables' names, or none
   * @throws IllegalArgumentException naming the cause, and the place of a slip
   */
  public ObjectiveFormula(
      String text, int dimension, Map<String, Datum> data, List<String> columns) {
    if (dimension < 0) {
      throw new IllegalArgumentException("dimension is " + dimension + ", but cannot be negative");
    }
    this.text = text;
    this.dimension = dimension;
    this.data = Collections.unmodifiableMap(new LinkedHashMap<>(data));
    this.columns = List.copyOf(columns);
    Syntax syntax = FormulaParser.parse(text);
    Expander expander = Expander.forObjective();
    List<Node> x = expander.inputs("x", dimension);
    for (int j = 0; j < Math.min(dimension, columns.size()); j++) {
      expander.alias(columns.get(j), x.get(j));
    }
    this.data.forEach(
        (name, datum) -> {
          if (expander.knows(name)) {
            throw new IllegalArgumentException(
                "the name " + Span.of(name).quoted() + " of the data is already taken");
          }
          expander.bind(name, datum);
        });
    root = expander.number(syntax);
    opposite = null;
  }

  private ObjectiveFormula(ObjectiveFormula opposite) {
    this.text = "-(" + opposite.text + ")";
    this.dimension = opposite.dimension;
    this.data = opposite.data;
    this.columns = opposite.columns;
    Node f = opposite.root;
    this.root = new Node.Sum(f.id() + 1, f.source(), List.of(f), List.of(Nodes.MINUS_ONE));
    this.opposite = opposite;
  }

  /** Returns −g. The parts keep their places in the text as it was given. */
  public ObjectiveFormula negated() {
    return opposite == null ? new ObjectiveFormula(this) : opposite;
  }

  public String text() {
    return text;
  }

  public int dimension() {
    return dimension;
  }

  public Map<String, Datum> data() {
    return data;
  }

  public List<String> columns() {
    return columns;
  }

  /** Returns the tree, whose nodes are those of a {@link Node.SmoothVisitor}. */
  public Node root() {
    return root;
  }
}
