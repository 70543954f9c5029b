package majorant.verify.model.certify;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactModel;
import majorant.exact.ExactVectors;
import majorant.verify.engine.judge.WorstError;
import majorant.verify.model.answer.PrintedVector;
import majorant.verify.proof.exact.Violation;

/**
 * Holds an answer's multipliers or its certificate to what {@code certify} allows: a share of the
 * terms of each sum, and what their printing can do to it.
 */
final class EvidenceCheck {
  /** The least share: well above what rounding fractions to {@link #decimals} can change. */
  private static final BigDecimal LEAST_SHARE = new BigDecimal("1e-25");

  private final ExactModel model;
  private final Residuals residuals;
  private final BigDecimal share;

  /** What is found. It stands beside the verdict on the answer, and does not change it. */
  record Appraisal(boolean isRight, String reason) {
    String verdict() {
      return isRight ? "right" : "wrong";
    }
  }

  EvidenceCheck(ExactModel model, double tolerance) {
    this.model = model;
    this.residuals = new Residuals(model);
    this.share = BigDecimal.valueOf(tolerance).max(LEAST_SHARE);
  }

  /**
   * Takes the point that they are to prove optimal, and the duality gap to allow. g needs a slope
   * there.
   */
  Optional<Appraisal> multipliers(PrintedVector point, PrintedVector multipliers, BigDecimal gap) {
    Gradient gradient = Gradient.at(model, decimals(point));
    BigDecimal[] radii = doubt(point, LEAST_SHARE);
    BigDecimal[] terms = gradient.terms();
    BigDecimal largest = ExactVectors.maxAbs(terms);
    BigDecimal[] noise =
        ExactVectors.plus(
            noise(terms, multipliers, largest.signum() == 0 ? ONE : largest.min(ONE)),
            ExactVectors.join(ExactVectors.zeros(model.rows.size()), bend(radii)));
    BigDecimal[] slack = ExactVectors.join(magnitudes(model.matrix, radii), radii);
    return Optional.of(
            appraise(
                multipliers,
                u -> residuals.multipliers(gradient, u, noise, slack, gap),
                "the multipliers prove the optimum"))
        .filter(unused -> gradient.exists());
  }

  Appraisal farkas(PrintedVector farkas) {
    BigDecimal[] noise = noise(ExactVectors.zeros(model.columns.size()), farkas, ZERO);
    BiFunction<Integer, BigDecimal, BigDecimal> lost =
        (k, weight) ->
            k < model.rows.size() && weight.signum() != 0
                ? model
                    .rows
                    .get(k)
                    .ends()
                    .map(BigDecimal::abs)
                    .reduce(ZERO, BigDecimal::add)
                    .multiply(farkas.radius(k))
                : ZERO;
    return appraise(
        farkas, u -> residuals.farkas(u, noise, lost), "its Farkas vector shows the conflict");
  }

  Appraisal ray(PrintedVector ray) {
    BigDecimal[] doubt = doubt(ray, share);
    BigDecimal least = ExactVectors.maxAbs(decimals(ray)).multiply(share);
    BigDecimal[] slack =
        ExactVectors.join(
            magnitudes(model.matrix, doubt), ExactVectors.of(doubt.length, j -> least));
    return appraise(
        ray,
        d -> residuals.ray(d, slack, bend(doubt)),
        "the objective improves without end along its ray");
  }

  /** Solvers differ in their signs, so a wrong vector is also tried with the other. */
  private static Appraisal appraise(
      PrintedVector vector, Function<BigDecimal[], WorstError> check, String shown) {
    WorstError error = check.apply(decimals(vector));
    if (error.isTolerable()) {
      return new Appraisal(true, shown + ", within the tolerance");
    }
    boolean flipped = check.apply(decimals(vector.negate())).isTolerable();
    return new Appraisal(
        false,
        error.words().get()
            + (flipped ? "; the vector would be right with the opposite sign" : ""));
  }

  /**
   * Returns how far the weight on each row and variable may be off.
   *
   * @param terms the sizes of the gradient's terms
   * @param unit the size against which a weight is measured where its own terms are smaller
   */
  BigDecimal[] noise(BigDecimal[] terms, PrintedVector u, BigDecimal unit) {
    BigDecimal[] rows = doubt(u, share);
    BigDecimal[] columns = ExactVectors.times(terms, share);
    model.matrix.forEach((i, j, a) -> columns[j] = columns[j].add(a.abs().multiply(rows[i])));
    BigDecimal[] all = ExactVectors.join(rows, columns);
    return ExactVectors.of(all.length, k -> all[k].add(unit.multiply(share)));
  }

  /** Qx is only as precise as x. */
  private BigDecimal[] bend(BigDecimal[] doubt) {
    return magnitudes(model.problem.objective().quadratic(), doubt);
  }

  private static BigDecimal[] doubt(PrintedVector printed, BigDecimal share) {
    BigDecimal[] v = decimals(printed);
    return ExactVectors.of(v.length, j -> v[j].abs().multiply(share).add(printed.radius(j)));
  }

  /** Returns |A||v|. */
  static BigDecimal[] magnitudes(ExactMatrix a, BigDecimal[] v) {
    return ExactVectors.of(a.rows(), i -> Violation.terms(a.row(i), v));
  }

  static BigDecimal[] decimals(PrintedVector printed) {
    return printed.values().rounded(KnownOptimum.DIGITS).toArray(BigDecimal[]::new);
  }
}
