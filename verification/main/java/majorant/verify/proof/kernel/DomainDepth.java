package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import majorant.exact.ExactFormula;
import majorant.exact.ExactProblem;
import majorant.exact.ExactTerm;
import majorant.exact.ExactVectors;
import majorant.exact.ObjectiveSum;
import majorant.formula.Node;
import majorant.formula.ObjectiveFormula;

/**
 * The problem of maximising the argument of a logarithm or a root, on another problem's rows and
 * bounds. If even its optimum is outside that function's domain, the other problem is infeasible.
 */
public final class DomainDepth {
  private final ExactProblem source;
  private final Node.Call call;
  private final ExactProblem problem;

  private DomainDepth(ExactProblem source, ObjectiveFormula formula, Node.Call call) {
    ExactTerm lack = new ExactFormula(formula.part(call.argument()).negated());
    this.source = source;
    this.call = call;
    this.problem = source.withObjective(new ObjectiveSum(source.n()).plus(lack).build());
  }

  /** Returns one for each function in a problem's formulas that passes the test. */
  public static Stream<DomainDepth> of(ExactProblem source, Predicate<Node> test) {
    return source.objective().terms().stream()
        .filter(ExactFormula.class::isInstance)
        .map(term -> ((ExactFormula) term).source())
        .flatMap(
            formula ->
                formula.root().parts().stream()
                    .filter(node -> node instanceof Node.Call && test.test(node))
                    .map(node -> new DomainDepth(source, formula, (Node.Call) node)));
  }

  public ExactProblem problem() {
    return problem;
  }

  @SuppressWarnings("ReferenceEquality") // No other problem counts, however like it.
  Optional<Farkas> conflict(ExactProblem claimed, Optimality deepest) {
    double edge = call.atom().domain().edge();
    return claimed == source
            && deepest.problem() == problem
            && Double.isFinite(edge)
            && deepest.enclosure().low().negate().compareTo(BigDecimal.valueOf(edge)) < 0
        ? Optional.of(
            Farkas.inDomain(
                source, ExactVectors.zeros(source.m()), source, call.source().span().quoted()))
        : Optional.empty();
  }
}
