package majorant.verify.method.paper;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import majorant.step.Rule;

/**
 * One way to run Algorithm 4.1.
 *
 * @param column the paper's method whose printed figures it stands beside, from 1 to 3; or 0
 * @param epsilon the max |y| at which r shrinks
 */
record Method(int column, Rule rule, FirstWeights weights, double epsilon) {
  private static final double LOOSE = 0.5;

  /** Close enough to the centre for the "good approximation of m(r)" that §4.1 speaks of. */
  private static final double TIGHT = 0.001;

  /** Method 1 as printed: first in the setting that suits it best, then in two others. */
  static final List<Method> PRINTED =
      List.of(
          new Method(1, Rule.PAPER, FirstWeights.MILD, LOOSE),
          new Method(1, Rule.PAPER, FirstWeights.MILD, TIGHT),
          new Method(1, Rule.PAPER, FirstWeights.WIDE, LOOSE));

  static final Method SCALAR = new Method(2, Rule.PAPER, FirstWeights.SCALAR, LOOSE);

  static final Method SHARP = new Method(0, Rule.SHARP, FirstWeights.SCALAR, LOOSE);

  static final List<Method> SEARCHES =
      Stream.of(Rule.ARMIJO, Rule.WOLFE, Rule.FIBONACCI, Rule.EXACT)
          .map(rule -> new Method(3, rule, FirstWeights.SCALAR, LOOSE))
          .toList();

  /** The rule that suffers least from unequal weights, with each kind of them. */
  static final List<Method> VECTORS =
      Stream.of(FirstWeights.MILD, FirstWeights.WIDE, FirstWeights.FITTED)
          .map(weights -> new Method(0, Rule.SHARP, weights, LOOSE))
          .toList();

  /** Returns this method with the majorant that holds for every r. */
  Method repaired() {
    return new Method(column, Rule.WEIGHTED, weights, epsilon);
  }

  String name() {
    if (column == 1 && rule == Rule.WEIGHTED) {
      return "1 repaired";
    }
    return column == 0 ? "-" : Integer.toString(column);
  }

  /** Returns the weights, and whether the centring is tight. */
  String setting() {
    return weights + (epsilon == TIGHT ? ", tight" : "");
  }

  String label() {
    return rule + " (" + setting() + ")";
  }

  /** Adds the rule and its setting to a JSON object. */
  ObjectNode addTo(ObjectNode node) {
    return node.put("rule", rule.toString())
        .put("weights", weights.toString())
        .put("epsilon", epsilon);
  }
}
