package majorant.verify.proof.kernel;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactEntropy;
import majorant.exact.ExactFormula;
import majorant.exact.ExactLogSumExp;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactTerm;
import majorant.exact.Fractions;
import majorant.exact.ObjectiveSum;
import majorant.formula.Node;
import majorant.verify.proof.algebra.Asymptote.Approach;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.FormValues;
import majorant.verify.proof.curvature.NormalReading.Condition;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.IntervalReading;
import majorant.verify.proof.term.ConvexEntropy;
import majorant.verify.proof.term.ConvexLogSumExp;
import majorant.verify.proof.term.ConvexTerm;
import majorant.verify.proof.term.FormulaSplit;

/**
 * A problem whose objective is split into a polynomial and {@link ConvexTerm}s.
 *
 * @param polynomial the problem without the terms. After its own rows, it has one for each affine
 *     condition of a formula's domain.
 * @param rowConditions the condition of each such row
 * @param curved the conditions that are not affine
 * @param isTermwiseConvex whether each term is known to be convex by itself
 */
public record SplitObjective(
    ExactProblem polynomial,
    List<ConvexTerm> terms,
    List<Condition> rowConditions,
    List<Condition> curved,
    boolean isTermwiseConvex) {

  /**
   * Splits a problem, or throws {@link NoProofException} if a formula's numbers do not allow it.
   */
  public static SplitObjective of(ExactProblem problem, Deadline deadline) {
    ExactObjective g = problem.objective();
    List<ConvexTerm> terms = new ArrayList<>();
    List<Node> roots = new ArrayList<>();
    ExactTerm.Visitor<Boolean> sorting =
        new ExactTerm.Visitor<>() {
          @Override
          public Boolean entropy(ExactEntropy term) {
            return terms.add(ConvexEntropy.of(term));
          }

          @Override
          public Boolean logSumExp(ExactLogSumExp term) {
            return terms.add(ConvexLogSumExp.of(term));
          }

          @Override
          public Boolean formula(ExactFormula term) {
            return roots.add(term.source().root());
          }
        };
    g.terms().forEach(term -> term.accept(sorting));
    ExactProblem plain =
        problem.withObjective(
            new ExactObjective(g.constant(), g.linear(), g.quadratic(), List.of()));
    try {
      return roots.isEmpty()
          ? new SplitObjective(plain, terms, List.of(), List.of(), true)
          : joined(
              plain,
              terms,
              FormulaSplit.of(
                  plain, roots, q -> Definiteness.isSemidefinite(q, deadline), deadline::check));
    } catch (ArithmeticException e) {
      throw new NoProofException("the formula cannot be read exactly: " + e.getMessage(), false);
    }
  }

  private static SplitObjective joined(
      ExactProblem plain, List<ConvexTerm> terms, FormulaSplit split) {
    ObjectiveSum sum = new ObjectiveSum(plain.n());
    for (ExactObjective part : List.of(plain.objective(), split.polynomial())) {
      part.quadratic()
          .forEach(sum.plusConstant(part.constant()).plusLinear(part.linear())::plusQuadratic);
    }
    Predicate<Condition> isAffine = c -> c.form().terms().keySet().stream().allMatch(Form::isPlain);
    List<Condition> affine = split.conditions().stream().filter(isAffine).toList();
    List<List<RowEntry>> rows =
        new ArrayList<>(IntStream.range(0, plain.m()).mapToObj(plain.matrix()::row).toList());
    List<ExactRange> ranges = new ArrayList<>(plain.rows());
    for (Condition condition : affine) {
      Map.Entry<List<RowEntry>, BigDecimal> row = FormulaSplit.row(condition.form());
      rows.add(row.getKey());
      ranges.add(new ExactRange(row.getValue(), null));
    }
    return new SplitObjective(
        new ExactProblem(sum.build(), ExactMatrix.ofRows(rows, plain.n()), ranges, plain.columns()),
        Stream.concat(terms.stream(), split.terms().stream()).toList(),
        affine,
        split.conditions().stream().filter(isAffine.negate()).toList(),
        split.isTermwiseConvex());
  }

  /**
   * Throws {@link NoProofException} unless the problem's formulas are convex on its feasible set.
   */
  public void requireConvex(ExactProblem problem, Deadline deadline) {
    List<Node> roots = FormulaConvexity.roots(problem.objective());
    if (!roots.isEmpty()
        && !(isTermwiseConvex
            && Definiteness.isSemidefinite(polynomial.objective().quadratic(), deadline))
        && FormulaConvexity.obstacle(problem, roots, deadline).isPresent()) {
      throw new NoProofException("the formula is not proved to be convex", false);
    }
  }

  /** Returns g(x) at any point, or throws {@link ArithmeticException} where a part has no value. */
  public static Interval asWritten(ExactObjective g, Fractions x, int digits, Deadline deadline) {
    ExactTerm.Visitor<Interval> value =
        new ExactTerm.Visitor<>() {
          @Override
          public Interval entropy(ExactEntropy term) {
            return ConvexEntropy.of(term).value(x, digits, deadline::check);
          }

          @Override
          public Interval logSumExp(ExactLogSumExp term) {
            return ConvexLogSumExp.of(term).value(x, digits, deadline::check);
          }

          @Override
          public Interval formula(ExactFormula term) {
            return new IntervalReading(j -> Interval.of(x, j, digits), digits, deadline::check)
                .read(term.source().root());
          }
        };
    return g.terms().stream()
        .map(term -> term.accept(value))
        .reduce(
            Interval.of(g.polynomial(x.numerators(), x.denominator()), digits)
                .over(x.denominator().pow(2)),
            Interval::plus);
  }

  /** Returns g(x), for an x that meets the rows and bounds; nothing if it is outside the domain. */
  public Optional<Interval> value(Fractions x, int digits, Deadline deadline) {
    try {
      FormValues values = new FormValues(x, digits, deadline::check);
      Interval sum = asWritten(polynomial.objective(), x, digits, deadline);
      for (ConvexTerm term : terms) {
        sum = sum.plus(term.value(x, digits, deadline::check));
      }
      return Optional.of(sum)
          .filter(Interval::isBounded)
          .filter(unused -> curved.stream().allMatch(c -> values.of(c.form()).low().signum() >= 0));
    } catch (ArithmeticException undefined) {
      return Optional.empty();
    }
  }

  /**
   * Returns whether x + td, from a feasible x, is feasible for all large t. The feasible set is
   * convex, so d then leads on for ever from any point of it.
   */
  boolean recedes(Fractions x, BigDecimal[] d, int digits, Deadline deadline) {
    if (d.length != polynomial.n()
        || !recedes(polynomial.columns(), d)
        || !recedes(polynomial.rows(), polynomial.matrix().times(d))) {
      return false;
    }
    Approach far = new Approach(x, d, true, digits, deadline::check);
    try {
      return curved.stream()
          .map(Condition::form)
          .allMatch(
              u ->
                  u.variables().stream().allMatch(j -> d[j].signum() == 0)
                      || far.of(u).isPositive());
    } catch (ArithmeticException unknown) {
      return false;
    }
  }

  private static boolean recedes(List<ExactRange> ranges, BigDecimal[] d) {
    return IntStream.range(0, ranges.size())
        .allMatch(k -> ranges.get(k).directions().exceededBy(d[k], BigDecimal.ONE) == null);
  }
}
