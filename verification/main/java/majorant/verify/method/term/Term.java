package majorant.verify.method.term;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.problem.internal.ObjectiveTerms;
import majorant.problem.internal.Summands;

/**
 * One summand of an objective: a polynomial, or a term of another kind. Each change keeps the kind,
 * so that an implementation that took the objective takes the result.
 */
public sealed interface Term permits PolynomialTerm, EntropyTerm, LogSumExpTerm, FormulaTerm {

  /** Returns the term that g is, for a g that is no sum. */
  static Term of(Objective g) {
    return switch (ObjectiveTerms.kind(g)) {
      case LINEAR -> new PolynomialTerm(Optional.empty(), ((Linear) g).q(), 0);
      case QUADRATIC -> PolynomialTerm.of((Quadratic) g);
      case ENTROPY -> new EntropyTerm(((Entropy) g).a());
      case LOG_SUM_EXP -> new LogSumExpTerm(((LogSumExp) g).a(), ((LogSumExp) g).b());
      case FORMULA -> new FormulaTerm((Formula) g);
      case SUM -> throw new IllegalArgumentException("a sum is not one term");
    };
  }

  /** Returns the terms of g, those of sums within sums too. */
  static Stream<Term> all(Objective g) {
    return Summands.of(g).stream().map(Term::of);
  }

  /** Returns g with each term of a class changed, and its sums nested as they were. */
  static <T extends Term> Objective map(Objective g, Class<T> kind, Function<T, Objective> change) {
    if (g instanceof Sum sum) {
      return Sum.of(sum.terms().stream().map(term -> map(term, kind, change)).toList());
    }
    return Optional.of(of(g)).filter(kind::isInstance).map(kind::cast).map(change).orElse(g);
  }

  /** Returns the problem with its objective changed likewise. */
  static <T extends Term> Problem map(Problem p, Class<T> kind, Function<T, Objective> change) {
    return Problem.of(map(p.objective(), kind, change), p.b(), p.c(), p.x0());
  }

  /** Returns it with a linear part added, which moves its gradient and leaves its Hessian. */
  Objective plus(LinearPart part);

  /** Returns σ·g(x/s), for factors that its {@link TermTraits.Unit} allows. */
  Objective inUnits(double s, double sigma);

  /** Returns it as a function of some of its variables, up to a constant. */
  Objective restricted(Restriction restriction);

  /** Returns it with another Hessian, or else another size, and no less steep far out. */
  Objective bent();

  /** Returns how it behaves far out. */
  Asymptote asymptote();

  /**
   * A term far out along a d ≥ 0.
   *
   * @param level rows that must all be 0 on d, or the term outgrows every linear function
   * @param slopes if they are, its slope tends to at least the greatest of these rows on d
   */
  record Asymptote(double[][] level, double[][] slopes) {}
}
