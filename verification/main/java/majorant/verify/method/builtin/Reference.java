package majorant.verify.method.builtin;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import majorant.barrier.Barrier;
import majorant.barrier.Center;
import majorant.barrier.Result;
import majorant.barrier.Settings;
import majorant.barrier.Status;
import majorant.inequality.Bounds;
import majorant.inequality.LogBounds;
import majorant.inequality.Moments;
import majorant.internal.ObjectiveKind;
import majorant.model.Model;
import majorant.model.Solution;
import majorant.model.Solver;
import majorant.newton.NewtonSystem;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.step.Coefficients;
import majorant.step.Line;
import majorant.step.Omega;
import majorant.step.Omega2;
import majorant.step.Rule;
import majorant.step.Theta;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.MeanAndSd;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.contract.Implementation.Thetas;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ProvedModel;

/** The reference solver, with one of its step rules. */
public class Reference implements Implementation {
  private static final Duration PROOF_LIMIT = Duration.ofSeconds(30);

  private final Rule rule;

  /** Returns the reference as {@code check} and {@code serve} have it, with formulas on offer. */
  public static Reference withFormulas(Rule rule) {
    return new Reference(rule) {
      @Override
      public Set<String> objectives() {
        return Stream.of(ObjectiveKind.values())
            .map(ObjectiveKind::toString)
            .collect(Collectors.toSet());
      }
    };
  }

  public Reference(Rule rule) {
    this.rule = rule;
  }

  @Override
  public String name() {
    return "reference";
  }

  /** The paper's rule is sound only for uniform r, so with it no other r is offered. */
  @Override
  public boolean vectorBarrier() {
    return rule != Rule.PAPER;
  }

  @Override
  public Optional<String> rule() {
    return Optional.of(rule.toString());
  }

  @Override
  public boolean halvesTheSecant() {
    return Set.of(Rule.SHARP, Rule.WEIGHTED, Rule.ONE_LOG, Rule.PAPER).contains(rule);
  }

  @Override
  public MeanAndSd moments(double[] z) {
    Moments moments = Moments.of(z);
    return new MeanAndSd(moments.mean(), moments.sd());
  }

  @Override
  public Bounds bounds(double[] z) {
    return Bounds.of(z);
  }

  @Override
  public LogBounds logBounds(double[] z) {
    return LogBounds.of(z);
  }

  @Override
  public Coefficients coefficients(double[] y) {
    return Coefficients.of(y);
  }

  @Override
  public double root(int n, double eta, double alpha, double beta) {
    return new Omega(n, eta, alpha, beta).root();
  }

  @Override
  public double root2(int n, double eta, double mean, double norm) {
    return new Omega2(n, eta, mean, norm).root();
  }

  @Override
  public Thetas theta(Problem problem, double[] x, double[] r, double[] d, double t) {
    Theta at = Theta.of(problem.objective(), x, r, d, t);
    return Thetas.of(at.theta(), at.theta1(), at.theta2(), at.theta3());
  }

  @Override
  public double[] direction(Problem problem, double[] x, double[] r) {
    return NewtonSystem.of(problem).direction(x, r).d();
  }

  @Override
  public double step(Problem problem, double[] x, double[] r, double[] d) {
    return rule.step(Line.of(problem.objective(), x, r, d));
  }

  @Override
  public double[] center(Problem problem, double[] r) {
    return Center.of(problem, r, rule).x();
  }

  @Override
  public Solution solve(Problem problem, double gap) {
    Result result = Barrier.solve(problem, Settings.defaults().withRule(rule).withGap(gap));
    return result.status() == Status.OPTIMAL
        ? Solution.optimal(result.x(), result.objective())
        : Solution.failed("stalled: " + result.reason());
  }

  /**
   * As the command {@code solve}, it answers with the proof where there is one. Doubles alone
   * cannot tell the verdict once two columns differ only in their eighth digit. A formula is proved
   * only if the doubles find neither an optimum nor a ray.
   */
  @Override
  public ModelSolution optimize(Model model, double gap) {
    if (model.objective().degree() == Objective.Degree.GENERAL) {
      ModelSolution rough = inDoubles(model, gap);
      // A formula's Farkas vector from the doubles may lean on the domain.
      if (!ModelData.isFormula(model) || rough.x().length + rough.ray().length > 0) {
        return rough;
      }
    }
    return ProvedModel.of(model, ProvedModel.settle(model, PROOF_LIMIT))
        .map(ProvedModel::answer)
        .orElseGet(() -> inDoubles(model, gap));
  }

  /** Returns the answer of {@link Solver} alone. */
  public static ModelSolution inDoubles(Model model, double gap) {
    var rough = Solver.solve(model, Settings.defaults().withGap(gap));
    ModelSolution bare = ModelSolution.of(rough.verdict().toString());
    return switch (rough.verdict()) {
      case OPTIMAL ->
          bare.withX(rough.x())
              .withObjective(rough.objective())
              .withMultipliers(rough.multipliers());
      case INFEASIBLE -> bare.withFarkas(rough.certificate());
      case UNBOUNDED -> bare.withRay(rough.certificate());
      case STALLED, LIMIT -> bare;
    };
  }
}
