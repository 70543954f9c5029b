package majorant.verify.model.generate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Verdict;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftLine;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.Prover;
import majorant.verify.proof.Settlement;

/**
 * How far a model's verdict is from resting on a tolerance. It is read off the witness, so the true
 * margin may be wider.
 *
 * @param width the largest tolerance that leaves the model infeasible, or its ray improving; ∞ if
 *     it has an optimum, which no tolerance takes away. It is 0 if rounding alone changes the
 *     verdict.
 * @param reach the largest entry of the point and the multipliers. A certificate that errs by less
 *     than its inverse cannot deny that point, or those multipliers.
 */
public record VerdictMargin(double width, double reach) {
  /** Up to this many rows plus columns, a model is proved a second time, as doubles. */
  private static final int REREAD = 80;

  /** Two readings of a model agree if their optima differ by this share of the terms, or less. */
  private static final double AGREEMENT = 1e-10;

  /** Below this, an entry of Aᵀu is the rounding of an exact 0: a share of its terms. */
  private static final double CANCELLED = 1e-12;

  /** This far along a ray, the slope of a formula stands for its costs. */
  private static final double FAR = 1e9;

  /** If an eased model is not settled in this time, the solver has the benefit of the doubt. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  public static VerdictMargin of(ProvedModel truth) {
    double reach =
        Math.max(
            Vectors.maxAbs(truth.point().doubles()), Vectors.maxAbs(truth.answer().multipliers()));
    return new VerdictMargin(truth.repaired() ? 0 : width(truth), reach);
  }

  /** Returns whether this is at least as safe as {@code other}, in both respects. */
  public boolean covers(VerdictMargin other) {
    return width >= other.width && reach <= other.reach;
  }

  /** Returns the margin that both this and {@code other} cover. */
  public VerdictMargin eased(VerdictMargin other) {
    return new VerdictMargin(Math.min(width, other.width), Math.max(reach, other.reach));
  }

  /**
   * Returns the verdict that a solver with this tolerance may reach on a model whose margin is
   * narrower. A ray may then pass for level, and an infeasible model is settled again with each
   * bound eased.
   */
  public static Verdict verdictWithin(ProvedModel truth, double tolerance) {
    if (truth.verdict() != Verdict.INFEASIBLE) {
      return Verdict.OPTIMAL;
    }
    ModelDraft draft = ModelDraft.of(truth.model());
    for (DraftLine line : draft.lines()) {
      double norm =
          line instanceof DraftRow ? line.terms.values().stream().mapToDouble(Math::abs).sum() : 0;
      DoubleUnaryOperator give =
          end -> ShortDecimals.round(tolerance * (1 + norm + Math.abs(end)), 1);
      line.bound(
          line.lower - give.applyAsDouble(line.lower), line.upper + give.applyAsDouble(line.upper));
    }
    Verdict eased = Prover.settle(ExactModel.of(draft.model()), PATIENCE).verdict();
    return eased == Verdict.INFEASIBLE || eased == Verdict.UNBOUNDED ? eased : Verdict.OPTIMAL;
  }

  private static double width(ProvedModel truth) {
    return switch (truth.verdict()) {
      case INFEASIBLE -> infeasibility(truth.model(), truth.weights().doubles());
      case UNBOUNDED -> descent(truth, truth.answer().ray());
      case OPTIMAL, STALLED, LIMIT -> Double.POSITIVE_INFINITY;
    };
  }

  /** A tolerance τ moves a bound b by τ(1 + |b|), and a row's by τ‖a‖₁ more. */
  private static double infeasibility(Model model, double[] u) {
    int m = u.length;
    List<Range> ranges = ModelData.ranges(model);
    double[] norms = new double[ranges.size()];
    model.matrix().forEach((i, j, v) -> norms[i] += Math.abs(v));
    double[] z = model.matrix().transposeTimes(u);
    double[] terms = model.matrix().abs().transposeTimes(Vectors.abs(u));
    double crossing = 0;
    double contradiction = 0;
    double give = Double.MIN_NORMAL;
    for (int k = 0; k < ranges.size(); k++) {
      Range range = ranges.get(k);
      if (range.lower() > range.upper()) {
        double sizes = 2 + 2 * norms[k] + Math.abs(range.lower()) + Math.abs(range.upper());
        crossing = Math.max(crossing, (range.lower() - range.upper()) / sizes);
      }
      double weight = k < m ? -u[k] : z[k - m];
      if (Math.abs(weight) > (k < m ? 0 : CANCELLED * terms[k - m])) {
        double bound = ModelData.pressed(range, weight);
        contradiction += weight * bound;
        give += Math.abs(weight) * (1 + norms[k] + Math.abs(bound));
      }
    }
    return Math.max(crossing, contradiction / give);
  }

  /** A tolerance τ moves a cost q by τ(1 + |q|), and a row's multiplier by τ. */
  private static double descent(ProvedModel truth, double[] ray) {
    Model model = truth.model();
    double[] q =
        ModelData.summands(model).isEmpty()
            ? ModelData.costs(model)
            : model.objective().gradient(Vectors.along(truth.point().doubles(), FAR, ray));
    double give =
        Vectors.sum(ray.length, j -> Math.abs(ray[j]) * (1 + Math.abs(q[j])))
            + Vectors.sum(Vectors.abs(model.matrix().times(ray)));
    return -Vectors.dot(q, ray) / give;
  }

  /**
   * Returns whether the verdict and the value also hold of the doubles that a solver is sent, which
   * are not quite the decimals: 0.1 + 0.2 = 0.3 holds only of those. A large model, or a formula,
   * is not read again.
   */
  public static boolean holdsInDoubles(ProvedModel truth) {
    Model model = truth.model();
    if (ModelData.ranges(model).size() > REREAD
        || ModelData.isFormula(model)
        || ModelData.numbers(model).allMatch(VerdictMargin::isExact)) {
      return true;
    }
    ExactProblem decimal = ExactModel.of(model).problem;
    BigDecimal unit = wholeUnit(decimal.objective().quadratic().entries());
    Settlement other = Prover.settle(new ExactModel(model, binary(decimal, unit)));
    if (!other.isProved() || other.verdict() != truth.verdict()) {
      return false;
    }
    return !(other instanceof Optimum optimum)
        || Math.abs(
                optimum.value().divide(unit).doubleValue()
                    - truth.answer().objective().orElseThrow())
            <= AGREEMENT * (1 + truth.terms(truth.answer().x()));
  }

  private static boolean isExact(double value) {
    return value == (int) value
        || new BigDecimal(value).compareTo(ExactVectors.shortest(value)) == 0;
  }

  /**
   * Returns the problem of the doubles, with the objective times a unit. Each row is made whole by
   * a power of two, since its decimals would be three times as long to pivot on.
   */
  private static ExactProblem binary(ExactProblem problem, BigDecimal unit) {
    List<List<RowEntry>> rows = new ArrayList<>();
    List<ExactRange> sides = new ArrayList<>();
    for (int i = 0; i < problem.m(); i++) {
      List<RowEntry> row = problem.matrix().row(i);
      BigDecimal own = wholeUnit(row);
      rows.add(row.stream().map(e -> new RowEntry(e.column(), binary(e.value(), own))).toList());
      sides.add(problem.rows().get(i).map(end -> binary(end, own)));
    }
    ExactObjective g = problem.objective();
    return new ExactProblem(
        g.withPolynomial(
            g.constant().multiply(unit),
            ExactVectors.of(problem.n(), j -> binary(g.cost(j), unit)),
            g.quadratic().map(v -> binary(v, unit))),
        ExactMatrix.ofRows(rows, problem.n()),
        sides,
        problem.columns().stream()
            .map(range -> range.map(end -> binary(end, BigDecimal.ONE)))
            .toList());
  }

  /** Returns the least power of two, from 1 on, that makes the doubles of these entries whole. */
  private static BigDecimal wholeUnit(List<RowEntry> entries) {
    // A double has as many decimal places as binary ones.
    int places =
        entries.stream()
            .mapToInt(e -> binary(e.value(), BigDecimal.ONE).scale())
            .reduce(0, Math::max);
    return new BigDecimal(BigInteger.ONE.shiftLeft(places));
  }

  private static BigDecimal binary(BigDecimal value, BigDecimal unit) {
    double scaled = value.doubleValue() * unit.doubleValue();
    return Double.isFinite(scaled)
        ? new BigDecimal(scaled)
        : new BigDecimal(value.doubleValue()).multiply(unit);
  }
}
