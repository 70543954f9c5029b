package majorant.verify.model.certify;

import static java.math.BigDecimal.ZERO;
import static majorant.verify.model.certify.EvidenceCheck.magnitudes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import majorant.exact.ExactEntropy;
import majorant.exact.ExactFormula;
import majorant.exact.ExactLogSumExp;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactRange;
import majorant.exact.ExactTerm;
import majorant.exact.ExactVectors;
import majorant.verify.model.answer.PrintedVector;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.exact.Violation;
import majorant.verify.proof.kernel.NoProofException;

/**
 * The points that print as x does: x + d, with −belowⱼ ≤ dⱼ ≤ aboveⱼ. None lies further outside a
 * variable's bounds than x, so a 0 at its bound cannot hide a negative number under a huge cost.
 */
final class RoundingBox {
  private static final MathContext UPWARD = new MathContext(20, RoundingMode.UP);

  private final ExactModel model;
  private final PrintedVector printed;
  private final BigDecimal[] x;
  private final BigDecimal[] below;
  private final BigDecimal[] above;

  RoundingBox(ExactModel model, PrintedVector printed) {
    this.model = model;
    this.printed = printed;
    // Where there is a denominator there is no rounding, and x has no part in what follows.
    this.x = printed.values().numerators();
    this.below = ExactVectors.of(x.length, j -> room(j, printed.radius(j).negate()));
    this.above = ExactVectors.of(x.length, j -> room(j, printed.radius(j)));
  }

  /** Returns how much of a step stays within the bounds of xⱼ, or leads toward them. */
  private BigDecimal room(int j, BigDecimal step) {
    ExactRange range = model.columns.get(j);
    BigDecimal end = step.signum() > 0 ? range.upper() : range.lower();
    if (end == null || step.signum() == 0) {
      return step.abs();
    }
    BigDecimal distance = step.signum() > 0 ? end.subtract(x[j]) : x[j].subtract(end);
    return step.abs().min(distance.max(ZERO));
  }

  /** Returns the most by which a point of the box does better on this row or bound than x. */
  BigDecimal relief(Violation violation) {
    int k = violation.index();
    if (violation.isRow()) {
      return fall(model.matrix.row(k), BigDecimal.valueOf(violation.excess().signum()));
    }
    return violation.excess().signum() > 0 ? below[k] : above[k];
  }

  /** Returns the most by which g can be less than at x: a convex g lies above its tangent. */
  BigDecimal valueFall() {
    return printed.isRounded() ? tangentFall(BigDecimal.ONE) : ZERO;
  }

  /** Returns the most by which g can be more than at x. */
  BigDecimal valueRise() {
    return printed.isRounded() ? tangentFall(BigDecimal.ONE.negate()).add(curvature()) : ZERO;
  }

  /**
   * Returns how much worse than the optimum every feasible point p of the box is, at least.
   *
   * <p>With the optimum's multipliers u and reduced costs z, g(p) − g* ≥ Σ zⱼ(p − x*)ⱼ − Σ uᵢ(Ap −
   * Ax*)ᵢ, and no term is negative where p is feasible. So each is minimised alone, and the many
   * large terms of g, whose rounding can hide a wrong vertex, have no part in it.
   */
  BigDecimal leastLoss(Optimum optimum) {
    if (!printed.isRounded() || !model.problem.objective().isPolynomial()) {
      return ZERO;
    }
    BigDecimal[] best = optimum.x().toArray(BigDecimal[]::new);
    Gradient gradient = Gradient.at(model, best);
    PrintedVector u = PrintedVector.exact(optimum.exactMultipliers());
    Residuals residuals = new Residuals(model);
    BigDecimal[] weights = residuals.weights(gradient.entries(), EvidenceCheck.decimals(u));
    BigDecimal[] noise = new EvidenceCheck(model, 0).noise(gradient.terms(), u, ZERO);
    BigDecimal[] move = residuals.activities(ExactVectors.minus(x, best));
    int m = model.rows.size();
    BigDecimal loss = ZERO;
    for (int k = 0; k < weights.length; k++) {
      BigDecimal slope = Residuals.shrunk(weights[k], noise[k]);
      BigDecimal term =
          slope
              .multiply(move[k])
              .subtract(k < m ? fall(model.matrix.row(k), slope) : fall(k - m, slope));
      loss = loss.add(term.max(ZERO));
    }
    return loss;
  }

  private BigDecimal tangentFall(BigDecimal sign) {
    BigDecimal[] slope = Gradient.at(model, x).entries();
    return ExactVectors.sum(ExactVectors.of(x.length, j -> fall(j, slope[j].multiply(sign))));
  }

  /** Returns the most by which weight·aᵀp can be less than at x. */
  private BigDecimal fall(List<RowEntry> a, BigDecimal weight) {
    return a.stream()
        .map(entry -> fall(entry.column(), entry.value().multiply(weight)))
        .reduce(ZERO, BigDecimal::add);
  }

  private BigDecimal fall(int j, BigDecimal slope) {
    return slope.abs().multiply(slope.signum() > 0 ? below[j] : above[j]);
  }

  /**
   * Bounds what g adds to its tangent: ½|d|ᵀ|Q||d|, dⱼ²/xⱼ for an entropy, and by Hoeffding's lemma
   * ½‖Ad‖∞² for a log-sum-exp. A formula gets twice what its Hessian at x says.
   */
  private BigDecimal curvature() {
    ExactObjective g = model.problem.objective();
    BigDecimal[] d = ExactVectors.of(x.length, j -> below[j].max(above[j]));
    BigDecimal twice = ExactVectors.dot(d, magnitudes(g.quadratic(), d));
    ExactTerm.Visitor<BigDecimal> bend =
        new ExactTerm.Visitor<>() {
          @Override
          public BigDecimal entropy(ExactEntropy term) {
            return Arrays.stream(term.variables())
                .filter(j -> x[j].signum() > 0)
                .mapToObj(j -> d[j].pow(2).divide(x[j], UPWARD))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
          }

          @Override
          public BigDecimal formula(ExactFormula term) {
            ExactObjective alone =
                new ExactObjective(
                    ZERO,
                    ExactVectors.zeros(x.length),
                    ExactMatrix.zero(x.length, x.length),
                    List.of(term));
            try {
              ExactMatrix hessian =
                  new NearDomain(model.problem.withObjective(alone))
                      .hessian(x, ExactVectors.maxAbs(d));
              return ExactVectors.dot(d, magnitudes(hessian, d));
            } catch (ArithmeticException | NoProofException none) {
              return ZERO;
            }
          }

          @Override
          public BigDecimal logSumExp(ExactLogSumExp term) {
            return ExactVectors.maxAbs(magnitudes(term.a(), d))
                .pow(2)
                .multiply(ExactObjective.HALF);
          }
        };
    return g.terms().stream()
        .map(term -> term.accept(bend))
        .reduce(twice.multiply(ExactObjective.HALF), BigDecimal::add);
  }
}
