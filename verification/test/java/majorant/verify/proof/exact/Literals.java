package majorant.verify.proof.exact;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactFormula;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactTerm;
import majorant.exact.ObjectiveSum;
import majorant.formula.ObjectiveFormula;

/** Exact data, written as text. A row ends with a semicolon, and a range is {@code low..high}. */
public final class Literals {
  private Literals() {}

  private static Stream<String> words(String text) {
    return Stream.of(text.strip().split(" +")).filter(word -> !word.isEmpty());
  }

  public static BigDecimal[] vector(String text) {
    return words(text).map(BigDecimal::new).toArray(BigDecimal[]::new);
  }

  public static ExactMatrix matrix(String text) {
    String[] rows = text.split(";", -1);
    ExactBuilder builder = new ExactBuilder(rows.length, vector(rows[0]).length);
    for (int i = 0; i < rows.length; i++) {
      BigDecimal[] row = vector(rows[i]);
      for (int j = 0; j < row.length; j++) {
        builder.add(i, j, row[j]);
      }
    }
    return builder.build();
  }

  /** Reads ranges such as {@code 0.. ..5 1..2 3 ..}: the last two are a point and no limit. */
  public static List<ExactRange> ranges(String text) {
    return words(text)
        .map(word -> word.split("\\.\\.", -1))
        .map(ends -> new ExactRange(end(ends[0]), end(ends[ends.length - 1])))
        .toList();
  }

  private static BigDecimal end(String text) {
    return text.isEmpty() ? null : new BigDecimal(text);
  }

  /** Returns min qᵀx + ½xᵀQx. Q and A may be blank. */
  public static ExactProblem problem(
      String q, String square, String a, String rows, String columns) {
    int n = vector(q).length;
    ExactMatrix quadratic = square.isBlank() ? ExactMatrix.zero(n, n) : matrix(square);
    return new ExactProblem(
        new ExactObjective(BigDecimal.ZERO, vector(q), quadratic, List.of()),
        a.isBlank() ? ExactMatrix.zero(0, n) : matrix(a),
        ranges(rows),
        ranges(columns));
  }

  /** Returns the problem of minimising a formula. A may be blank. */
  public static ExactProblem formula(String formula, String a, String rows, String columns) {
    int n = ranges(columns).size();
    ExactTerm term = new ExactFormula(new ObjectiveFormula(formula, n, Map.of(), List.of()));
    return problem("0 ".repeat(n), "", a, rows, columns)
        .withObjective(new ObjectiveSum(n).plus(term).build());
  }

  /** Returns a problem as a model with rows r0, r1, … and columns x0, x1, …. */
  public static ExactModel model(ExactProblem problem) {
    return ExactModel.rounding(
        problem, names("r", problem.m()), names("x", problem.n()), /* maximises= */ false);
  }

  private static List<String> names(String letter, int count) {
    return IntStream.range(0, count).mapToObj(k -> letter + k).toList();
  }
}
