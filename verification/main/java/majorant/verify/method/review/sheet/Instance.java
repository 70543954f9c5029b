package majorant.verify.method.review.sheet;

import java.util.List;
import majorant.formula.Comparison;
import majorant.formula.Node;
import majorant.formula.Relation;

/**
 * A {@link Goal}, written out for one n.
 *
 * @param claims what must hold. Each link of a step has a value only where those before it hold.
 * @param values the step, or the entries of the value that must be accurate
 */
public record Instance(int n, List<Link> assumptions, List<Link> claims, List<Node> values) {

  /** Returns the assumptions that a small change of an input can keep. */
  public List<Link> inequalities() {
    return assumptions.stream().filter(link -> link.relation != Relation.EQUAL).toList();
  }

  /**
   * Two neighbours in a chain of comparisons, with their texts, and a comparison for each entry.
   */
  public record Link(String left, Relation relation, String right, List<Comparison> entries) {
    @Override
    public String toString() {
      return left + " " + relation + " " + right;
    }
  }
}
