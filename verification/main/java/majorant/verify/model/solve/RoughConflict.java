package majorant.verify.model.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Range;
import majorant.verify.proof.ConflictMember;

/** The rows and bounds that a Farkas vector in doubles presses on. Nothing of it is proved. */
final class RoughConflict {
  /**
   * A sum below this share of its terms has lost three quarters of its digits, and stands for 0.
   */
  private static final double CANCELLED = 1e-12;

  private RoughConflict() {}

  static List<ConflictMember> of(Model model, double[] u) {
    List<ConflictMember> members = new ArrayList<>();
    for (boolean isRow : new boolean[] {false, true}) {
      List<Range> ranges = isRow ? model.rows() : model.columns();
      for (int k = 0; k < ranges.size(); k++) {
        if (ranges.get(k).lower() > ranges.get(k).upper()) {
          add(members, isRow, k, ranges.get(k), true);
          add(members, isRow, k, ranges.get(k), false);
          return members;
        }
      }
    }
    double[] z = model.matrix().transposeTimes(u);
    double[] terms = model.matrix().abs().transposeTimes(Vectors.abs(u));
    IntStream.range(0, u.length)
        .filter(i -> u[i] != 0)
        .forEach(i -> add(members, true, i, model.rows().get(i), u[i] < 0));
    IntStream.range(0, z.length)
        .filter(j -> Math.abs(z[j]) > CANCELLED * terms[j])
        .forEach(j -> add(members, false, j, model.columns().get(j), z[j] > 0));
    return members;
  }

  private static void add(
      List<ConflictMember> to, boolean isRow, int k, Range range, boolean isLower) {
    double bound = isLower ? range.lower() : range.upper();
    if (Double.isFinite(bound)) {
      to.add(new ConflictMember(isRow, k, range.name(), isLower, BigDecimal.valueOf(bound)));
    }
  }
}
