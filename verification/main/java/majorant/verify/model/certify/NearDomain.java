package majorant.verify.model.certify;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.verify.model.answer.PrintedVector;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.SplitObjective;
import majorant.verify.proof.kernel.Witness;
import majorant.verify.proof.search.path.HessianSum;
import majorant.verify.proof.search.path.Site;
import majorant.verify.proof.search.path.SmoothTerm;
import majorant.verify.proof.search.path.SmoothTerm.Derivatives;
import org.jspecify.annotations.Nullable;

/**
 * An objective at an answer's point. Rounding may have left that just outside the domain, or on an
 * edge where g has no slope, and then a point beside it stands in.
 */
final class NearDomain {
  private static final MathContext ROUNDED = new MathContext(Gradient.DIGITS);
  private static final int PASSES = 3;

  private final ExactProblem problem;
  private @Nullable SplitObjective split;

  NearDomain(ExactProblem problem) {
    this.problem = problem;
  }

  private SplitObjective split() {
    if (split == null) {
      split = SplitObjective.of(problem, Deadline.never());
    }
    return split;
  }

  /**
   * Returns g(x). A variable of an entropy is taken as 0 where it is below that. If a formula has
   * no value, x is put within its bounds, and may then move by its printing and by the tolerance.
   */
  Optional<Interval> value(PrintedVector printed, double tolerance, int digits) {
    Fractions given = printed.values();
    BigDecimal[] v = given.numerators();
    ExactObjective g = problem.objective();
    Fractions x =
        new Fractions(
            ExactVectors.of(v.length, j -> g.isEntropic(j) ? v[j].max(ZERO) : v[j]),
            given.denominator());
    try {
      return Optional.of(SplitObjective.asWritten(g, x, digits, Deadline.never()))
          .filter(Interval::isBounded);
    } catch (ArithmeticException undefined) {
      BigDecimal[] decimals = EvidenceCheck.decimals(printed);
      BigDecimal radius = ExactVectors.maxAbs(ExactVectors.of(v.length, printed::radius));
      BigDecimal[] within =
          ExactVectors.of(v.length, j -> problem.columns().get(j).nearest(decimals[j]));
      BigDecimal reach =
          ExactVectors.maxAbs(within).add(ONE).multiply(BigDecimal.valueOf(tolerance)).add(radius);
      return Stream.concat(
              Stream.of(x).filter(split().polynomial()::admits),
              Stream.of(ZERO, radius)
                  .map(margin -> inside(within, margin))
                  .filter(
                      moved ->
                          ExactVectors.maxAbs(ExactVectors.minus(moved, within)).compareTo(reach)
                              <= 0)
                  .map(Fractions::of))
          .flatMap(point -> split().value(point, digits, Deadline.never()).stream())
          .findFirst();
    }
  }

  /** Moves a point so far inside its bounds, and inside the affine conditions of the domain. */
  private BigDecimal[] inside(BigDecimal[] point, BigDecimal margin) {
    ExactProblem closed = split().polynomial();
    BigDecimal[] x = point.clone();
    for (int pass = 0; pass < PASSES; pass++) {
      Arrays.setAll(x, j -> closed.columns().get(j).narrowed(margin).nearest(x[j]));
      for (int i = problem.m(); i < closed.m(); i++) {
        List<RowEntry> row = closed.matrix().row(i);
        BigDecimal value =
            row.stream().map(e -> e.value().multiply(x[e.column()])).reduce(ZERO, BigDecimal::add);
        BigDecimal miss = closed.rows().get(i).narrowed(margin).nearest(value).subtract(value);
        BigDecimal square = row.stream().map(e -> e.value().pow(2)).reduce(ZERO, BigDecimal::add);
        BigDecimal step = miss.divide(square, new MathContext(Gradient.DIGITS, RoundingMode.UP));
        row.forEach(e -> x[e.column()] = x[e.column()].add(step.multiply(e.value())));
      }
    }
    return x;
  }

  /** Returns each term's derivatives so far inside, with a norm's kink rounded off by as much. */
  private List<Derivatives> derivatives(BigDecimal[] x, BigDecimal margin) {
    Site site = new Site(inside(x, margin), margin, ROUNDED, Deadline.never());
    BigDecimal[] still = ExactVectors.zeros(x.length);
    return split().terms().stream()
        .map(term -> SmoothTerm.of(term, problem.columns(), still).at(site))
        .toList();
  }

  /** Returns the gradient, or throws {@link ArithmeticException} if there is none so near. */
  BigDecimal[] gradient(BigDecimal[] x, BigDecimal margin) {
    List<BigDecimal[]> slopes = derivatives(x, margin).stream().map(Derivatives::slopes).toList();
    return new Witness(x, new BigDecimal[0], slopes, ONE)
        .reducedCosts(
            split().polynomial().objective(), split().terms(), ExactMatrix.zero(0, x.length));
  }

  /** Returns the Hessian likewise. */
  ExactMatrix hessian(BigDecimal[] x, BigDecimal margin) {
    HessianSum sum = new HessianSum(x.length, new BitSet(), ROUNDED, Deadline.never());
    derivatives(x, margin).forEach(term -> term.hessian().accept(sum));
    return sum.plus(split().polynomial().objective().quadratic());
  }
}
