package majorant.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import majorant.io.internal.ProblemText;
import majorant.io.internal.text.DecimalModel;
import majorant.io.internal.text.ModelDecimals;
import majorant.io.internal.text.ModelDecimals.DecimalBounds;
import majorant.io.internal.text.ModelDecimals.MatrixEntry;

/** All of a model but its names, as text that is equal only for exactly equal models. */
final class ExactContent {
  private ExactContent() {}

  static DecimalModel read(String text, Consumer<String> warnings) throws IOException {
    return new ProblemText(Path.of("model"), text, null).decimalModel(warnings);
  }

  static String of(String text) throws IOException {
    return of(read(text, warning -> {}));
  }

  static String of(DecimalModel model) {
    ModelDecimals decimals = model.stated();
    List<String> lines = new ArrayList<>();
    lines.add(
        model.sense() + " " + number(decimals.constant()) + " + " + vector(decimals.linear()));
    lines.add("Q " + entries(ModelDecimals.symmetricPart(decimals.quadratic())));
    decimals.entropies().forEach(a -> lines.add("entropy " + vector(a)));
    decimals.logSumExps().forEach(e -> lines.add("exp " + entries(e.a()) + " + " + vector(e.b())));
    lines.add("A " + entries(decimals.matrix()));
    lines.add("rows " + bounds(decimals.rows()));
    lines.add("columns " + bounds(decimals.columns()));
    return String.join("\n", lines) + "\n";
  }

  private static String entries(List<MatrixEntry> entries) {
    return entries.stream()
        .sorted(MatrixEntry.ORDER)
        .map(e -> e.row() + "," + e.column() + "=" + number(e.value()))
        .collect(Collectors.joining(" ", "[", "]"));
  }

  private static String bounds(List<DecimalBounds> list) {
    return list.stream()
        .map(b -> number(b.lower()) + ".." + number(b.upper()))
        .collect(Collectors.joining(" ", "[", "]"));
  }

  private static String vector(List<BigDecimal> values) {
    return values.stream().map(ExactContent::number).collect(Collectors.joining(" ", "[", "]"));
  }

  private static String number(BigDecimal value) {
    return value == null ? "" : value.stripTrailingZeros().toPlainString();
  }
}
