package majorant.verify.engine.generate;

import java.math.BigDecimal;
import java.util.Optional;
import majorant.exact.ExactModel;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Verdict;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.proof.Infeasibility;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.Prover;
import majorant.verify.proof.Repaired;
import majorant.verify.proof.Settlement;
import majorant.verify.proof.Unboundedness;

/**
 * A linear or quadratic model, with the exact witness of its verdict that the kernel has checked.
 * What the verdict does not need is empty.
 *
 * @param point an optimal point, or a feasible one if the model is unbounded
 * @param value the optimal value, in the model's own sense
 * @param weights the rows' multipliers, or a Farkas vector
 * @param ray an improving direction
 * @param answer the same in doubles, but without the point of an unbounded model
 * @param strict the verdict of the decimals as they stand, if {@code verdict} holds only once their
 *     rounding is mended
 */
public record ProvedModel(
    ExactModel exact,
    Verdict verdict,
    Fractions point,
    Fractions value,
    Fractions weights,
    Fractions ray,
    ModelSolution answer,
    Optional<Verdict> strict) {
  private static final Fractions NONE = Fractions.of();

  /** Proves a model's verdict, however long that takes. */
  public static Optional<ProvedModel> of(Model model) {
    ExactModel exact = ExactModel.of(model);
    return of(exact, Prover.settle(exact));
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
      Fractions value = optimum.exactValue().orElseThrow();
      Fractions u = optimum.exactMultipliers();
      ModelSolution answer =
          bare.withX(x.doubles()).withObjective(value.doubles()[0]).withMultipliers(u.doubles());
      return Optional.of(
          new ProvedModel(model, Verdict.OPTIMAL, x, value, u, NONE, answer, strict));
    }
    if (found instanceof Infeasibility infeasibility) {
      Fractions u = infeasibility.farkas();
      ModelSolution answer = bare.withFarkas(u.doubles());
      return Optional.of(
          new ProvedModel(model, Verdict.INFEASIBLE, NONE, NONE, u, NONE, answer, strict));
    }
    if (found instanceof Unboundedness unboundedness) {
      Fractions ray = unboundedness.ray();
      ModelSolution answer = bare.withRay(ray.doubles());
      return Optional.of(
          new ProvedModel(
              model, Verdict.UNBOUNDED, unboundedness.point(), NONE, NONE, ray, answer, strict));
    }
    return Optional.empty();
  }

  public Model model() {
    return exact.model;
  }

  public boolean repaired() {
    return strict.isPresent();
  }

  /** Returns the least g, which is the negated value of a model that maximises. */
  public double least() {
    double own = answer.objective().orElseThrow();
    return model().maximises() ? -own : own;
  }

  /** Returns z = ∇g(x) + Aᵀu at the optimum, or Aᵀu for a Farkas vector. */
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

  /** Returns the sum of the sizes of g's terms at x. */
  public double terms(double[] x) {
    double[] size = Vectors.abs(x);
    return Vectors.dot(Vectors.abs(ModelData.costs(model())), size)
        + Vectors.dot(size, ModelData.curvature(model()).abs().times(size));
  }
}
