package majorant.formula;

/** One link of a condition, for one entry of its vectors. */
public record Comparison(Node left, Relation relation, Node right) {}
