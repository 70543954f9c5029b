package majorant.verify.method.oracle;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.problem.internal.Formulas;
import majorant.problem.internal.ObjectiveTerms;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;

/**
 * The value, gradient and Hessian of an objective at one point, from its data alone. The fixed
 * kinds are written out, since reading them as formulas takes several times as long.
 */
public final class Expansion {
  private final Real value;
  private final Supplier<Real[]> gradient;
  private final UnaryOperator<Real[]> hessian;

  private Expansion(Real value, Supplier<Real[]> gradient, UnaryOperator<Real[]> hessian) {
    this.value = value;
    this.gradient = gradient;
    this.hessian = hessian;
  }

  /**
   * Expands g at x, in x's precision. Entropy's terms count as 0 where xᵢ ≤ 0 or aᵢ = 0.
   *
   * @throws OutsideDomainException if a formula has no value there
   */
  public static Expansion of(Objective objective, Real[] x) {
    return switch (ObjectiveTerms.kind(objective)) {
      case LINEAR -> linear((Linear) objective, x);
      case QUADRATIC -> quadratic((Quadratic) objective, x);
      case ENTROPY -> entropy(((Entropy) objective).a(), x);
      case LOG_SUM_EXP -> logSumExp((LogSumExp) objective, x);
      case FORMULA -> formula(new FormulaSteps(Formulas.source((Formula) objective).root(), x));
      case SUM -> sum(((Sum) objective).terms().stream().map(term -> of(term, x)).toList());
    };
  }

  private static Expansion linear(Linear g, Real[] x) {
    Real[] q = Reals.of(g.q());
    return new Expansion(Reals.dot(q, x), q::clone, d -> Reals.of(x.length, i -> Real.ZERO));
  }

  private static Expansion quadratic(Quadratic g, Real[] x) {
    Real[] q = Reals.of(g.q());
    Real[] qx = Reals.times(g.matrix(), x);
    return new Expansion(
        Reals.dot(x, qx).times(0.5).plus(Reals.dot(q, x)).plus(g.constant()),
        () -> Reals.plus(qx, q),
        d -> Reals.times(g.matrix(), d));
  }

  private static Expansion entropy(double[] a, Real[] x) {
    int n = x.length;
    Real[] logs = Reals.of(n, i -> a[i] > 0 ? x[i].over(a[i]).log() : Real.ZERO);
    return new Expansion(
        Reals.sum(n, i -> x[i].signum() > 0 ? x[i].times(logs[i]) : Real.ZERO),
        () -> Reals.of(n, i -> a[i] > 0 ? logs[i].plus(1) : Real.ZERO),
        d -> Reals.of(n, i -> a[i] > 0 ? d[i].over(x[i]) : Real.ZERO));
  }

  private static Expansion formula(FormulaSteps g) {
    return new Expansion(g.result.value, g::gradient, g::hessianTimes);
  }

  private static Expansion sum(List<Expansion> terms) {
    return new Expansion(
        Reals.sum(terms.size(), k -> terms.get(k).value),
        () -> terms.stream().map(Expansion::gradient).reduce(Reals::plus).orElseThrow(),
        d -> terms.stream().map(term -> term.hessianTimes(d)).reduce(Reals::plus).orElseThrow());
  }

  private static Expansion logSumExp(LogSumExp g, Real[] x) {
    Real[] z = Reals.plus(Reals.times(g.a(), x), Reals.of(g.b()));
    Real top = Reals.max(z);
    // A term this far down is below any precision in use, and its exponential is costly.
    Real negligible = Real.of(-10.0 * top.digits() - 2000);
    Real[] terms =
        Reals.of(
            z.length, k -> z[k].minus(top).isBelow(negligible) ? Real.ZERO : z[k].minus(top).exp());
    Real total = Reals.sum(terms);
    Real[] p = Reals.of(z.length, k -> terms[k].over(total));
    return new Expansion(
        top.plus(total.log()),
        () -> Reals.transposeTimes(g.a(), p),
        d -> {
          Real[] w = Reals.times(g.a(), d);
          Real mean = Reals.dot(p, w);
          return Reals.transposeTimes(g.a(), Reals.of(p.length, k -> p[k].times(w[k].minus(mean))));
        });
  }

  /** Returns g(x). */
  public Real value() {
    return value;
  }

  /** Returns ∇g(x). */
  public Real[] gradient() {
    return gradient.get();
  }

  /** Returns ∇²g(x)d. */
  public Real[] hessianTimes(Real[] d) {
    return hessian.apply(d);
  }

  /** Returns ∇g(x) + Bᵀu. */
  public static Real[] reducedCosts(Problem problem, Real[] x, Real[] u) {
    return Reals.plus(of(problem.objective(), x).gradient(), Reals.transposeTimes(problem.b(), u));
  }
}
