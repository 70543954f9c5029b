package majorant.verify.proof.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.exact.ExactFormula;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.formula.Node;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.curvature.CurvatureRules;
import majorant.verify.proof.curvature.NormalReading;
import majorant.verify.proof.curvature.Polyhedron;
import majorant.verify.proof.curvature.Polyhedron.Use;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Decides by {@link CurvatureRules} that a sum of formulas is convex where a problem's rows and
 * bounds meet its domain, and that this set is convex.
 */
public final class FormulaConvexity {
  private final Polyhedron polyhedron;
  private final CurvatureRules rules;
  private final List<Summand> summands = new ArrayList<>();

  private record Summand(Node node, Form form) {}

  private FormulaConvexity(ExactProblem problem, Use use, Deadline deadline) {
    this.polyhedron = new Polyhedron(problem, use, deadline::check);
    this.rules = polyhedron.rules(matrix -> Definiteness.isSemidefinite(matrix, deadline));
  }

  /** Returns the tree of each term that is a formula. */
  public static List<Node> roots(ExactObjective g) {
    return g.terms().stream()
        .filter(ExactFormula.class::isInstance)
        .map(term -> ((ExactFormula) term).source().root())
        .toList();
  }

  /**
   * Returns nothing if that is proved, and otherwise a part of a formula that stands in the way.
   *
   * @throws NoProofException once the time is up
   */
  public static Optional<Node> obstacle(ExactProblem problem, List<Node> roots, Deadline deadline) {
    boolean hasFixed = problem.columns().stream().anyMatch(ExactRange::isPoint);
    Optional<Node> obstacle = Optional.empty();
    for (Use use : Use.values()) {
      if (use == Use.BOUNDS || problem.m() > 0 || (use == Use.ALL && hasFixed)) {
        try {
          obstacle = new FormulaConvexity(problem, use, deadline).obstacle(roots);
          if (obstacle.isEmpty() || use == Use.ALL) {
            return obstacle;
          }
        } catch (ArithmeticException | StackOverflowError tooLongOrUndefined) {
          obstacle = obstacle.or(() -> Optional.of(roots.get(0)));
        }
      }
    }
    return obstacle;
  }

  private Optional<Node> obstacle(List<Node> roots) {
    for (Node root : roots) {
      NormalReading reading = new NormalReading(polyhedron::input, rules);
      split(root, BigFraction.ONE, reading);
      Optional<Node> doubt = reading.doubt();
      if (doubt.isPresent()) {
        return doubt;
      }
    }
    Form.Builder sum = new Form.Builder();
    summands.forEach(summand -> sum.add(summand.form, BigFraction.ONE));
    CurvatureRules onDomain = rules.afresh();
    Form left = onDomain.unproved(sum.build());
    if (left.isZero()) {
      return Optional.empty();
    }
    return summands.stream()
        .filter(summand -> !Collections.disjoint(left.variables(), summand.form.variables()))
        .filter(summand -> !onDomain.isConvex(summand.form))
        .map(Summand::node)
        .findFirst()
        .or(() -> Optional.of(roots.get(0)));
  }

  /** Goes down through sums and their multiples, and leaves out what is affine. */
  private void split(Node node, BigFraction weight, NormalReading reading) {
    List<Node> operands = node.operands();
    if (node instanceof Node.Sum sum) {
      for (int k = 0; k < operands.size(); k++) {
        split(operands.get(k), weight.multiply(Form.fraction(sum.weights().get(k))), reading);
      }
      return;
    }
    int[] varying =
        IntStream.range(0, operands.size()).filter(k -> operands.get(k).varies()).toArray();
    if (node instanceof Node.Product product
        && varying.length == 1
        && operands.get(varying[0]) instanceof Node.Sum
        && !product.divides(varying[0])) {
      Optional<BigFraction> factor = reading.productWithout(product, varying[0]).asFraction();
      if (factor.isPresent()) {
        split(operands.get(varying[0]), weight.multiply(factor.get()), reading);
        return;
      }
    }
    Form curved = reading.read(node).where((term, c) -> term.degree() > 1);
    if (!curved.isZero()) {
      summands.add(new Summand(node, curved.times(weight)));
    }
  }
}
