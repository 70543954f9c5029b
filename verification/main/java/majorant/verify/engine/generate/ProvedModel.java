package majorant.verify.engine.generate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Optional;
import majorant.exact.ExactModel;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.formula.Node;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Verdict;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.internal.Formulas;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.proof.Infeasibility;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.Prover;
import majorant.verify.proof.Repaired;
import majorant.verify.proof.Settlement;
import majorant.verify.proof.Unboundedness;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.IntervalReading;

/**
 * A model, with the exact witness of its verdict: one that the kernel has checked, or that a
 * formula was built around. What the verdict does not need is empty.
 *
 * @param point an optimal point, or a feasible one if the model is unbounded
 * @param value the optimal value, in the model's own sense; for a formula, to 20 digits
 * @param weights the rows' multipliers, or a Farkas vector
 * @param ray an improving direction
 * @param answer the same in doubles, but without the point of an unbounded model
 * @param strict the verdict of the decimals as they stand, if {@code verdict} holds only once their
 *     rounding is mended
 * @param start where a solver is to start; empty if none is sent
 */
public record ProvedModel(
    ExactModel exact,
    Verdict verdict,
    Fractions point,
    Fractions value,
    Fractions weights,
    Fractions ray,
    ModelSolution answer,
    Optional<Verdict> strict,
    double[] start) {
  private static final Fractions NONE = Fractions.of();

  /** The search for a formula's proof need not end. A small one takes some milliseconds. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  /** Proves a model's verdict. A value that no point attains has no witness to show. */
  public static Optional<ProvedModel> of(Model model) {
    if (ModelData.isFormula(model)) {
      Settlement found = settle(model, PATIENCE);
      return found.witnessed() instanceof Optimum optimum && !optimum.isAttained().orElse(true)
          ? Optional.empty()
          : of(model, found);
    }
    ExactModel exact = ExactModel.of(model);
    return of(exact, Prover.settle(exact));
  }

  /** Settles a model within a time limit. A formula that is a polynomial is settled as one. */
  public static Settlement settle(Model model, Duration limit) {
    if (!ModelData.isFormula(model)) {
      return Prover.settle(ExactModel.of(model), limit);
    }
    Settlement rows = Prover.settle(withoutObjective(model), limit);
    return rows instanceof Infeasibility
        ? rows
        : Prover.settle(ExactModel.of(ModelDraft.of(model).model()), limit);
  }

  private static ExactModel withoutObjective(Model model) {
    return ExactModel.of(
        Model.of(
            Linear.of(new double[model.columns().size()]),
            model.matrix(),
            model.rows(),
            model.columns()));
  }

  /** Returns a formula's model with the witness that it was built around. */
  public static ProvedModel planted(
      Model model, Verdict verdict, Fractions point, Fractions weights, Fractions ray) {
    Fractions value = verdict == Verdict.OPTIMAL ? value(model, point) : NONE;
    ModelSolution answer = ModelSolution.of(verdict.toString()).withRay(ray.doubles());
    if (verdict == Verdict.OPTIMAL) {
      answer =
          answer
              .withX(point.doubles())
              .withObjective(value.doubles()[0])
              .withMultipliers(weights.doubles());
    } else if (ExactVectors.maxAbs(weights.numerators()).signum() > 0) {
      answer = answer.withFarkas(weights.doubles());
    }
    return new ProvedModel(
        ExactModel.of(model),
        verdict,
        point,
        value,
        weights,
        ray,
        answer,
        Optional.empty(),
        new double[0]);
  }

  private static Fractions value(Model model, Fractions x) {
    int digits = 2 * Prover.DIGITS;
    Node root = Formulas.source((Formula) model.objective()).root();
    Interval least =
        new IntervalReading(j -> Interval.of(x, j, digits), digits, () -> {}).read(root);
    BigDecimal value =
        least.holdsZero() ? BigDecimal.ZERO : least.low().round(new MathContext(Prover.DIGITS));
    return Fractions.of(model.maximises() ? value.negate() : value);
  }

  /** Returns a model with its settlement, if that has a witness. */
  public static Optional<ProvedModel> of(Model model, Settlement settlement) {
    return of(ExactModel.of(model), settlement);
  }

  private static Optional<ProvedModel> of(ExactModel model, Settlement settlement) {
    Optional<Verdict> strict =
        settlement instanceof Repaired repair
            ? Optional.of(repair.strict().verdict())
            : Optional.empty();
    Settlement found = settlement.witnessed();
    ModelSolution bare = ModelSolution.of(found.verdict().toString());
    if (found instanceof Optimum optimum) {
      Fractions x = optimum.point();
      Fractions value = optimum.exactValue().orElseGet(() -> Fractions.of(optimum.value()));
      Fractions u = optimum.exactMultipliers();
      ModelSolution answer =
          bare.withX(x.doubles()).withObjective(value.doubles()[0]).withMultipliers(u.doubles());
      return Optional.of(
          new ProvedModel(
              model, Verdict.OPTIMAL, x, value, u, NONE, answer, strict, new double[0]));
    }
    if (found instanceof Infeasibility && ModelData.isFormula(model.model)) {
      // The rows and bounds have a Farkas vector of their own, unless it is the domain that they
      // miss.

      Fractions u =
          Prover.settle(withoutObjective(model.model)) instanceof Infeasibility conflict
              ? conflict.farkas()
              : Fractions.of(ExactVectors.zeros(model.rows.size()));
      return Optional.of(planted(model.model, Verdict.INFEASIBLE, NONE, u, NONE));
    }
    if (found instanceof Infeasibility infeasibility) {
      Fractions u = infeasibility.farkas();
      ModelSolution answer = bare.withFarkas(u.doubles());
      return Optional.of(
          new ProvedModel(
              model, Verdict.INFEASIBLE, NONE, NONE, u, NONE, answer, strict, new double[0]));
    }
    if (found instanceof Unboundedness unboundedness) {
      Fractions ray = unboundedness.ray();
      ModelSolution answer = bare.withRay(ray.doubles());
      return Optional.of(
          new ProvedModel(
              model,
              Verdict.UNBOUNDED,
              unboundedness.point(),
              NONE,
              NONE,
              ray,
              answer,
              strict,
              new double[0]));
    }
    return Optional.empty();
  }

  public Model model() {
    return exact.model;
  }

  /** Returns this with a start. */
  public ProvedModel from(double[] other) {
    return new ProvedModel(exact, verdict, point, value, weights, ray, answer, strict, other);
  }

  public PosedModel posed() {
    return new PosedModel(model(), start);
  }

  /** Returns whether the model is infeasible only because no point of it is in the domain. */
  public boolean missesTheDomain() {
    return verdict == Verdict.INFEASIBLE
        && ModelData.isFormula(model())
        && answer.farkas().length == 0;
  }

  public boolean repaired() {
    return strict.isPresent();
  }

  /** Returns the least g, which is the negated value of a model that maximises. */
  public double least() {
    double own = answer.objective().orElseThrow();
    return model().maximises() ? -own : own;
  }

  /** Returns z = ∇g(x) + Aᵀu at the optimum of a polynomial, or Aᵀu for a Farkas vector. */
  public Fractions reducedCosts() {
    BigDecimal[] prices = exact.matrix.transposeTimes(weights.numerators());
    if (verdict != Verdict.OPTIMAL) {
      return new Fractions(prices, weights.denominator());
    }
    BigDecimal[] slope = exact.problem.objective().slope(point.numerators(), point.denominator());
    BigDecimal[] scaled = ExactVectors.times(slope, weights.denominator());
    BigDecimal[] sum = ExactVectors.plus(scaled, ExactVectors.times(prices, point.denominator()));
    return new Fractions(sum, point.denominator().multiply(weights.denominator()));
  }

  /** Returns the sum of the sizes of g's linear and quadratic terms at x. */
  public double terms(double[] x) {
    double[] size = Vectors.abs(x);
    return Vectors.dot(Vectors.abs(ModelData.costs(model())), size)
        + Vectors.dot(size, ModelData.curvature(model()).abs().times(size));
  }
}
