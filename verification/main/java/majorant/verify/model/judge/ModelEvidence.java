package majorant.verify.model.judge;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import majorant.exact.ExactModel;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Verdict;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.judge.ModelAlgebra;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.proof.exact.NumberInProse;

/** What a maintainer needs to check a finding by hand: the model, the reply, the truth and why. */
final class ModelEvidence {

  /** A longer fraction is shown as a decimal, with dots for the rest. */
  private static final int LONGEST_FRACTION = 20;

  private final ProvedModel truth;
  private final Model model;

  ModelEvidence(ProvedModel truth) {
    this.truth = truth;
    this.model = truth.model();
  }

  Map<String, String> notes(Reply reply) {
    ModelAlgebra algebra = new ModelAlgebra(model);
    Map<String, String> notes = algebra.notes(reply);
    if (truth.start().length > 0 && algebra.isLegible()) {
      String slope =
          ModelAlgebra.number(ShortDecimals.round(ModelData.slope(model, truth.start()), 2));
      notes.put("start", algebra.point(truth.start()) + ", where the steepest slope is " + slope);
    }
    notes.put("truth", verdict());
    if (algebra.isLegible()) {
      notes.put("proof", proof(algebra));
    }
    return notes;
  }

  private String verdict() {
    String value =
        truth.verdict() == Verdict.OPTIMAL
            ? ", with the value " + spelled(truth.value()).get(0)
            : "";
    return truth.verdict()
        + value
        + (truth.repaired() ? ", once the rounding of its data is mended" : "");
  }

  private String proof(ModelAlgebra algebra) {
    if (truth.missesTheDomain()) {
      return "The objective is finite at no point that meets the rows and bounds.";
    }
    if (truth.verdict() == Verdict.INFEASIBLE) {
      return contradiction(algebra);
    }
    String feasible = algebra.point(spelled(truth.point())) + " meets every row and bound";
    if (truth.verdict() == Verdict.OPTIMAL && ModelData.isFormula(model)) {
      return feasible + ", and has that value.\n" + tangent();
    }
    if (truth.verdict() == Verdict.OPTIMAL) {
      return feasible + ", and has that value.\n" + optimality(algebra);
    }
    BigDecimal[] ray = truth.ray().numerators();
    BigDecimal slope = ExactVectors.dot(truth.exact().problem.objective().linear(), ray);
    String rate =
        spelled(new Fractions(new BigDecimal[] {slope.abs()}, truth.ray().denominator())).get(0);
    return feasible
        + ".\nSo does that point plus t times ("
        + String.join(", ", spelled(truth.ray()))
        + "), for every t >= 0,\nand the objective "
        + (model.maximises() ? "rises" : "falls")
        + (ModelData.isFormula(model)
            ? " without end as t grows."
            : " by " + rate + " for each unit of t.");
  }

  private String tangent() {
    double[] x = truth.answer().x();
    String curved = "The objective is " + (model.maximises() ? "concave" : "convex");
    if (!Double.isFinite(ModelData.slope(model, x))) {
      return curved + ", and no point near it is better.";
    }
    double[] slope = model.objective().gradient(x);
    double sign = model.maximises() ? -1 : 1;
    return curved
        + ", and its gradient there is about "
        + ModelAlgebra.tuple(
            Vectors.of(x.length, j -> Math.rint(sign * slope[j] * 1e6) / 1e6 + 0.0))
        + ",\nso no move within the rows, the bounds and the domain improves it.";
  }

  private String contradiction(ModelAlgebra algebra) {
    List<Range> ranges = ModelData.ranges(model);
    for (int k = 0; k < ranges.size(); k++) {
      if (ranges.get(k).lower() > ranges.get(k).upper()) {
        return "No point meets both %s and %s."
            .formatted(algebra.side(k, true), algebra.side(k, false));
      }
    }
    return "Any feasible point would meet the sum of\n"
        + combination(algebra, false)
        + ", and that is false.";
  }

  private String optimality(ModelAlgebra algebra) {
    if (Stream.of(truth.weights(), truth.reducedCosts())
        .allMatch(v -> ExactVectors.maxAbs(v.numerators()).signum() == 0)) {
      return "The objective's gradient is 0 there, so no point is better.";
    }
    boolean linear = ModelData.kind(model) == ObjectiveKind.LINEAR;
    return "No point is better, since each meets the sum of\n"
        + combination(algebra, model.maximises())
        + (linear ? "." : ": the objective's tangent at the optimum.");
  }

  /** Returns the rows and bounds with their weights, a line each, and then what they add up to. */
  private String combination(ModelAlgebra algebra, boolean negated) {
    ExactModel exact = truth.exact();
    Fractions u = truth.weights();
    Fractions z = truth.reducedCosts();
    int m = u.size();
    BigDecimal scale = u.denominator().multiply(z.denominator());
    BigDecimal[] rowWeights = ExactVectors.times(u.numerators(), z.denominator().negate());
    BigDecimal[] columnWeights = ExactVectors.times(z.numerators(), u.denominator());
    BigDecimal[] weights = ExactVectors.join(rowWeights, columnWeights);
    Function<BigDecimal[], List<String>> shown =
        v -> spelled(new Fractions(negated ? ExactVectors.negated(v) : v, scale));
    List<String> factors = shown.apply(weights);
    StringBuilder lines = new StringBuilder();
    BigDecimal right = BigDecimal.ZERO;
    for (int k = 0; k < weights.length; k++) {
      BigDecimal bound =
          (k < m ? exact.rows.get(k) : exact.columns.get(k - m)).lowestFor(weights[k]);
      if (weights[k].signum() != 0 && bound != null) {
        lines.append(
            "  " + factors.get(k) + " times (" + algebra.side(k, weights[k].signum() > 0) + ")\n");
        right = right.add(weights[k].multiply(bound));
      }
    }
    BigDecimal[] left = ExactVectors.plus(exact.matrix.transposeTimes(rowWeights), columnWeights);
    return lines
        + "which is "
        + algebra.linear(shown.apply(left))
        + (negated ? " <= " : " >= ")
        + shown.apply(new BigDecimal[] {right}).get(0);
  }

  /** Returns each number as a short decimal if it is one, or else as a fraction. */
  private static List<String> spelled(Fractions numbers) {
    List<String> fractions = numbers.spelled();
    List<BigDecimal> decimals = numbers.rounded(12);
    List<String> words = new ArrayList<>();
    for (int j = 0; j < fractions.size(); j++) {
      boolean exact =
          decimals.get(j).multiply(numbers.denominator()).compareTo(numbers.numerators()[j]) == 0;
      String decimal = NumberInProse.shown(decimals.get(j), 12);
      if (exact || fractions.get(j).length() <= LONGEST_FRACTION) {
        words.add(exact ? decimal : fractions.get(j));
      } else {
        words.add(decimal.replaceFirst("(e|$)", "...$1"));
      }
    }
    return words;
  }
}
