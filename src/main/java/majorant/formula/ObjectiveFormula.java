package majorant.formula;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import majorant.formula.FormulaScanner.Kind;
import majorant.formula.FormulaScanner.Token;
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
                "data has the name "
                    + Span.of(name).quoted()
                    + ", which is already taken by the variables");
          }
          expander.bind(name, datum);
        });
    root = expander.number(syntax);
    opposite = null;
  }

  private ObjectiveFormula(
      ObjectiveFormula like, String text, Node root, @Nullable ObjectiveFormula opposite) {
    this.text = text;
    this.dimension = like.dimension;
    this.data = like.data;
    this.columns = like.columns;
    this.root = root;
    this.opposite = opposite;
  }

  /** Returns a node of the tree as a formula of the same variables. Its text only names it. */
  public ObjectiveFormula part(Node node) {
    return new ObjectiveFormula(this, node.toString(), node, null);
  }

  /** Returns −g. The parts keep their places in the text as it was given. */
  public ObjectiveFormula negated() {
    Node minus =
        new Node.Sum(root.id() + 1, root.source(), List.of(root), List.of(Nodes.MINUS_ONE));
    return opposite == null ? new ObjectiveFormula(this, "-(" + text + ")", minus, this) : opposite;
  }

  /**
   * Returns a text that means the same where the variables have these names, or none.
   *
   * @throws IllegalArgumentException if one of the names would hide x or some of the data
   */
  public String textFor(List<String> names) {
    if (names.equals(columns)) {
      return text;
    }
    for (String name : names) {
      if (name.equals("x") || data.containsKey(name)) {
        throw new IllegalArgumentException(
            "the column "
                + Span.of(name).quoted()
                + " would hide a name of the objective's formula");
      }
    }
    return inX();
  }

  /** Returns the text with x[j] for each column's name. */
  private String inX() {
    Map<String, String> entries = new HashMap<>();
    for (int j = 0; j < columns.size(); j++) {
      entries.put(FormulaScanner.normalised(columns.get(j)), "x[" + j + "]");
    }
    StringBuilder written = new StringBuilder();
    int copied = 0;
    FormulaScanner scanner = new FormulaScanner(Span.of(text));
    for (Token token = scanner.next(), next; token.kind() != Kind.END; token = next) {
      next = scanner.next();
      String other = token.text().equals("x") && next.is("[") ? null : entries.get(token.text());
      if (token.kind() == Kind.NAME && other != null && !next.is("(")) {
        written.append(text, copied, token.span().start()).append(other);
        copied = token.span().end();
      }
    }
    return written.append(text, copied, text.length()).toString();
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
