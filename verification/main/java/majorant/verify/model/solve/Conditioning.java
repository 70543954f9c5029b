package majorant.verify.model.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import majorant.exact.ExactModel;
import majorant.internal.MatrixStorage;
import majorant.internal.SparseRows;
import majorant.internal.Vectors;
import majorant.io.internal.text.Text;
import majorant.model.Model;
import majorant.model.Range;
import majorant.problem.internal.Hessian;

/** Looks for the signs of a model that doubles get wrong, such as a fit over time stamps. */
public final class Conditioning {
  /** The solver may miss a row by 1e-9 of its size, which then hides its smallest entry. */
  private static final double WIDE = 1e9;

  /** Normal equations square a sine, which from here on leaves doubles only four digits. */
  private static final double NEARLY = 1e-6;

  /** A sine below this is that of an exact dependence, which does no harm. */
  private static final double EXACTLY = 1e-13;

  /** Only this many vectors of one pattern are compared. */
  private static final int MOST_ALIKE = 50;

  private Conditioning() {}

  /** Returns such a sign in words, if there is one. The curvature is taken at x. */
  public static Optional<String> warning(ExactModel exact, double[] x) {
    Model model = exact.model;
    SparseRows a = MatrixStorage.of(model.matrix());
    SparseRows q = MatrixStorage.of(exact.problem.objective().quadratic().rounded());
    String near = " is nearly a combination of others";
    return said("column %s" + near, nearlyDependent(a.transposed()), model.columns())
        .or(() -> said("row %s" + near, nearlyDependent(a), model.rows()))
        .or(
            () ->
                said(
                    "the curvature in %s" + near,
                    nearlyDependent(curvature(model, x)),
                    model.columns()))
        .or(() -> said("the entries of row %s differ by a factor over 1e9", wide(a), model.rows()))
        .or(
            () ->
                said(
                    "the entries of Q for %s differ by a factor over 1e9",
                    wide(q), model.columns()))
        .map(sign -> "the model looks ill-conditioned (" + sign + ")");
  }

  private static SparseRows curvature(Model model, double[] x) {
    return MatrixStorage.of(Hessian.of(model.objective(), x).explicit());
  }

  private static Optional<String> said(String words, OptionalInt place, List<Range> names) {
    return place.stream()
        .mapToObj(k -> words.replace("%s", Text.shown(names.get(k).name())))
        .findAny();
  }

  private static double[] values(SparseRows rows, int i) {
    return Arrays.copyOfRange(rows.value(), rows.start()[i], rows.start()[i + 1]);
  }

  private static OptionalInt wide(SparseRows all) {
    SparseRows rows = all.withoutZeros().abs();
    return IntStream.range(0, rows.size())
        .filter(i -> Vectors.maxAbs(values(rows, i)) > WIDE * Vectors.min(values(rows, i)))
        .findFirst();
  }

  /** Compares the rows that have the same pattern, as the powers of one variable do. */
  private static OptionalInt nearlyDependent(SparseRows rows) {
    Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      List<Integer> pattern =
          Arrays.stream(rows.index(), rows.start()[i], rows.start()[i + 1]).boxed().toList();
      alike.computeIfAbsent(pattern, key -> new ArrayList<>()).add(i);
    }
    return alike.values().stream()
        .filter(group -> group.size() > 1)
        .flatMapToInt(
            group ->
                nearlyDependent(rows, group.subList(0, Math.min(group.size(), MOST_ALIKE)))
                    .stream())
        .findFirst();
  }

  /** Gram and Schmidt's method leaves of each unit vector the sine of its angle to those before. */
  private static OptionalInt nearlyDependent(SparseRows rows, List<Integer> group) {
    List<double[]> vectors = group.stream().map(i -> unit(values(rows, i))).toList();
    double[] largest = vectors.stream().map(Vectors::abs).reduce(Vectors::max).orElseThrow();
    List<double[]> basis = new ArrayList<>();
    for (int k = 0; k < group.size() && basis.size() < largest.length; k++) {
      double[] rest = unit(Vectors.over(vectors.get(k), largest));
      for (int pass = 0; pass < 2; pass++) {
        basis.forEach(e -> Vectors.addTo(rest, -Vectors.dot(e, rest), e));
      }
      double sine = Math.sqrt(Vectors.dot(rest, rest));
      if (sine > NEARLY) {
        basis.add(unit(rest));
      } else if (sine > EXACTLY) {
        return OptionalInt.of(group.get(k));
      }
    }
    return OptionalInt.empty();
  }

  private static double[] unit(double[] v) {
    double[] scaled = Vectors.over(v, Vectors.filled(v.length, Vectors.maxAbs(v)));
    return Vectors.over(scaled, Vectors.filled(v.length, Math.sqrt(Vectors.dot(scaled, scaled))));
  }
}
