package majorant.verify.proof.search;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.SplitObjective;
import majorant.verify.proof.term.ConvexEntropy;
import majorant.verify.proof.term.ConvexFunction;
import majorant.verify.proof.term.ConvexLogSumExp;
import majorant.verify.proof.term.ConvexNorm;
import majorant.verify.proof.term.ConvexTerm;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The linear program for a feasible direction d along which an objective with terms never grows,
 * and as many of its parts as can be fall. Its variables are d, the terms' rates, and a gain from 0
 * to 1 for each part that may fall. Their sum is maximised, so it is a whole number. For entropies
 * and log-sum-exps, it is 0 just if the least value is attained.
 */
final class RecessionProgram implements ConvexTerm.Visitor<RecessionProgram> {
  private static final ExactRange AT_MOST_0 = new ExactRange(null, ZERO);

  private final int n;
  private final List<List<RowEntry>> rows = new ArrayList<>();
  private final List<ExactRange> ranges = new ArrayList<>();
  private final List<ExactRange> columns = new ArrayList<>();
  private final List<RowEntry> total = new ArrayList<>();
  private final BitSet gains = new BitSet();

  private RecessionProgram(SplitObjective split) {
    ExactProblem cone = RayFinder.cone(split.polynomial());
    this.n = cone.n();
    IntStream.range(0, cone.m()).forEach(i -> rows.add(cone.matrix().row(i)));
    ranges.addAll(cone.rows());
    columns.addAll(cone.columns());
    IntStream.range(0, n).forEach(j -> total.add(new RowEntry(j, cone.objective().cost(j))));
    split.terms().forEach(term -> term.accept(this));
    atMostZero(total, ONE, true);
  }

  /** Returns the program, or nothing if no variable can move for ever. */
  static Optional<ExactProblem> of(SplitObjective split) {
    RecessionProgram program = new RecessionProgram(split);
    int size = program.columns.size();
    BigDecimal[] costs = ExactVectors.of(size, j -> program.gains.get(j) ? ONE.negate() : ZERO);
    return program.columns.subList(0, program.n).stream().allMatch(ExactRange::isPoint)
        ? Optional.empty()
        : Optional.of(
            new ExactProblem(
                ExactObjective.linear(costs),
                ExactMatrix.ofRows(program.rows, size),
                program.ranges,
                program.columns));
  }

  private int column(ExactRange range) {
    columns.add(range);
    return columns.size() - 1;
  }

  /** Asks that factor·row + extra ≤ 0, and perhaps counts a gain where it is less. */
  private void atMostZero(
      List<RowEntry> row, BigDecimal factor, boolean counts, RowEntry... extra) {
    List<RowEntry> all = new ArrayList<>(List.of(extra));
    row.forEach(e -> all.add(new RowEntry(e.column(), e.value().multiply(factor))));
    if (counts) {
      gains.set(columns.size());
      all.add(new RowEntry(column(new ExactRange(ZERO, ONE)), ONE));
    }
    rows.add(all);
    ranges.add(AT_MOST_0);
  }

  private int rate() {
    int rate = column(ExactRange.FREE);
    total.add(new RowEntry(rate, ONE));
    return rate;
  }

  private void below(int rate, List<RowEntry> row, BigFraction factor, boolean counts) {
    RowEntry bound = new RowEntry(rate, new BigDecimal(factor.getDenominator().negate()));
    atMostZero(row, new BigDecimal(factor.getNumerator()), counts, bound);
  }

  @Override
  public RecessionProgram entropy(ConvexEntropy term) {
    term.forms().forEach((k, j, one) -> columns.set(j, ExactRange.ZERO));
    return this;
  }

  @Override
  public RecessionProgram logSumExp(ConvexLogSumExp term) {
    int rate = rate();
    IntStream.range(0, term.b().length)
        .forEach(k -> below(rate, term.forms().row(k), term.total(), true));
    return this;
  }

  /** A norm grows no faster than the sum of its entries' sizes. */
  @Override
  public RecessionProgram norm(ConvexNorm term) {
    for (int k = 0; k < term.b().length; k++) {
      int rate = rate();
      BigFraction size =
          Form.fraction(Interval.of(term.weights().get(k), Kernel.GUARD_DIGITS).sqrt().high());
      below(rate, term.forms().row(k), size, true);
      below(rate, term.forms().row(k), size.negate(), true);
    }
    return this;
  }

  /** A form may move only in a way in which the function is known not to rise. */
  @Override
  public RecessionProgram function(ConvexFunction term) {
    int d = term.forms().rows();
    for (int k = 0; k < d; k++) {
      BigDecimal[] unit = ExactVectors.zeros(d);
      boolean falls = false;
      for (BigDecimal way : List.of(ONE, ONE.negate())) {
        unit[k] = way;
        if (!falls && term.rateOfForms(unit).isPresent()) {
          atMostZero(term.forms().row(k), way.negate(), true);
          falls = true;
        }
      }
      if (!falls) {
        rows.add(term.forms().row(k));
        ranges.add(ExactRange.ZERO);
      }
    }
    return this;
  }
}
