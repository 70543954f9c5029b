package majorant.verify.proof.search.path;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.NoProofException;

/** Adds up second derivatives in the variables that are not held. */
public final class HessianSum {
  /** More entries than this would fill the memory with their decimals. */
  private static final int MOST_ENTRIES = 1500 * 1500 / 2;

  private final BitSet held;
  private final MathContext mc;
  private final Deadline deadline;

  /** The lower triangle, by rows. */
  private final List<Map<Integer, BigDecimal>> rows;

  private int entries;

  public HessianSum(int n, BitSet held, MathContext mc, Deadline deadline) {
    this.held = held;
    this.mc = mc;
    this.deadline = deadline;
    this.rows = Stream.<Map<Integer, BigDecimal>>generate(HashMap::new).limit(n).toList();
  }

  /** Adds weight·abᵀ, as one part of a symmetric sum. The weight is asked for only if it counts. */
  void add(List<RowEntry> a, List<RowEntry> b, Supplier<BigDecimal> weight) {
    List<RowEntry> left = a.stream().filter(e -> !held.get(e.column())).toList();
    List<RowEntry> right = b.stream().filter(e -> !held.get(e.column())).toList();
    BigDecimal w = left.isEmpty() || right.isEmpty() ? BigDecimal.ZERO : weight.get().round(mc);
    for (RowEntry first : w.signum() == 0 ? List.<RowEntry>of() : left) {
      deadline.check();
      Map<Integer, BigDecimal> row = rows.get(first.column());
      BigDecimal weighted = w.multiply(first.value());
      entries -= row.size();
      for (int k = 0; k < right.size() && right.get(k).column() <= first.column(); k++) {
        row.merge(right.get(k).column(), weighted.multiply(right.get(k).value()), BigDecimal::add);
      }
      entries += row.size();
      if (entries > MOST_ENTRIES) {
        throw new NoProofException("the problem is too large for high precision", true);
      }
    }
  }

  /** Adds Cᵀ(diag(d) − ssᵀ/divisor)C, which is dense in the variables that C uses. */
  void addCovariance(ExactMatrix forms, BigDecimal[] d, BigDecimal[] s, BigDecimal divisor) {
    IntStream.range(0, d.length).forEach(k -> add(forms.row(k), forms.row(k), () -> d[k]));
    List<RowEntry> parts = new ArrayList<>();
    forms.forEach((k, j, v) -> parts.add(new RowEntry(j, v.multiply(s[k], mc))));
    List<RowEntry> mean = ExactMatrix.ofRows(List.of(parts), forms.columns()).row(0);
    add(mean, mean, () -> BigDecimal.ONE.negate().divide(divisor, mc));
  }

  /** Returns the sum, with Q added. */
  public ExactMatrix plus(ExactMatrix q) {
    ExactBuilder sum = new ExactBuilder(rows.size(), rows.size());
    q.forEach(sum::add);
    for (int i = 0; i < rows.size(); i++) {
      for (Map.Entry<Integer, BigDecimal> entry : rows.get(i).entrySet()) {
        BigDecimal value = entry.getValue().round(mc);
        sum.add(i, entry.getKey(), value);
        sum.add(entry.getKey(), i, entry.getKey() == i ? BigDecimal.ZERO : value);
      }
    }
    return sum.build();
  }
}
