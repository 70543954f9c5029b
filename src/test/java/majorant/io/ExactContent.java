package majorant.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import majorant.exact.ExactEntropy;
import majorant.exact.ExactFormula;
import majorant.exact.ExactLogSumExp;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactRange;
import majorant.exact.ExactTerm;
import majorant.io.internal.ProblemText;

/** All of a model but its names, as text that is equal only for exactly equal models. */
final class ExactContent {
  private ExactContent() {}

  static ExactModel read(String text, Consumer<String> warnings) throws IOException {
    return new ProblemText(Path.of("model"), text, null).exactModel(warnings);
  }

  static String of(String text) throws IOException {
    return of(read(text, warning -> {}));
  }

  static String of(ExactModel model) {
    ExactObjective g = model.stated();
    List<String> lines = new ArrayList<>();
    lines.add(
        (model.model.maximises() ? "MAX " : "MIN ")
            + number(g.constant())
            + " + "
            + vector(g.linear()));
    lines.add("Q " + entries(g.quadratic()));
    ExactTerm.Visitor<String> spelled =
        new ExactTerm.Visitor<>() {
          @Override
          public String entropy(ExactEntropy term) {
            return "entropy " + vector(term.a());
          }

          @Override
          public String logSumExp(ExactLogSumExp term) {
            return "exp " + entries(term.a()) + " + " + vector(term.b());
          }

          @Override
          public String formula(ExactFormula term) {
            return "formula " + term.source().textFor(List.of()) + " " + term.source().data();
          }
        };
    g.terms().forEach(term -> lines.add(term.accept(spelled)));
    lines.add("A " + entries(model.matrix));
    lines.add("rows " + bounds(model.rows));
    lines.add("columns " + bounds(model.columns));
    return String.join("\n", lines) + "\n";
  }

  private static String entries(ExactMatrix matrix) {
    List<String> entries = new ArrayList<>();
    matrix.forEach((i, j, v) -> entries.add(i + "," + j + "=" + number(v)));
    return "[" + String.join(" ", entries) + "]";
  }

  private static String bounds(List<ExactRange> list) {
    return list.stream()
        .map(b -> number(b.lower()) + ".." + number(b.upper()))
        .collect(Collectors.joining(" ", "[", "]"));
  }

  private static String vector(BigDecimal[] values) {
    return Arrays.stream(values)
        .map(ExactContent::number)
        .collect(Collectors.joining(" ", "[", "]"));
  }

  private static String number(BigDecimal value) {
    return value == null ? "" : value.stripTrailingZeros().toPlainString();
  }

  /** Returns the minimisation with no constant, which every solver's reader takes alike. */
  public static ExactModel portable(ExactModel model) {
    return ExactModel.rounding(
        model.problem.withObjective(model.problem.objective().withoutConstant()),
        model.rowNames(),
        model.columnNames(),
        false);
  }
}
