package majorant.verify.model.solve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    List<ConflictMember> crossed =
        Stream.concat(crossed(false, model.columns()), crossed(true, model.rows()))
            .limit(2)
            .toList();
    if (!crossed.isEmpty()) {
      return crossed;
    }
    double[] z = model.matrix().transposeTimes(u);
    double[] terms = model.matrix().abs().transposeTimes(Arrays.stream(u).map(Math::abs).toArray());
    return Stream.concat(
            IntStream.range(0, u.length)
                .filter(i -> u[i] != 0)
                .mapToObj(i -> member(true, i, model.rows().get(i), u[i] < 0)),
            IntStream.range(0, z.length)
                .filter(j -> Math.abs(z[j]) > CANCELLED * terms[j])
                .mapToObj(j -> member(false, j, model.columns().get(j), z[j] > 0)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Stream<ConflictMember> crossed(boolean isRow, List<Range> ranges) {
    return IntStream.range(0, ranges.size())
        .filter(k -> ranges.get(k).lower() > ranges.get(k).upper())
        .boxed()
        .flatMap(
            k -> Stream.of(true, false).map(isLower -> member(isRow, k, ranges.get(k), isLower)))
        .flatMap(Optional::stream);
  }

  private static Optional<ConflictMember> member(
      boolean isRow, int index, Range range, boolean isLower) {
    double bound = isLower ? range.lower() : range.upper();
    return Double.isFinite(bound)
        ? Optional.of(
            new ConflictMember(isRow, index, range.name(), isLower, BigDecimal.valueOf(bound)))
        : Optional.empty();
  }
}
