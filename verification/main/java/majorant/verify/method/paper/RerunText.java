package majorant.verify.method.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A {@link Rerun} for a console. */
public final class RerunText {
  private RerunText() {}

  public static String of(Rerun rerun) {
    List<String> lines = new ArrayList<>(wrapped(Rerun.SETTINGS));
    for (int table = 1; table <= 3; table++) {
      lines.addAll(List.of("", rerun.title(table)));
      lines.addAll(columns(Rerun.HEADER, rerun.rows(table)));
      rerun.stops(table).forEach(stop -> lines.addAll(wrapped(stop)));
    }
    for (Totals totals : rerun.totals()) {
      lines.addAll(List.of("", "Totals on " + totals.name()));
      lines.addAll(columns(Totals.HEADER, totals.rows()));
    }
    for (Rerun.OpenQuestion question : rerun.questions()) {
      lines.addAll(List.of("", question.text()));
      for (Rerun.Answer answer : question.answers()) {
        lines.add("On " + answer.problems() + ":");
        lines.addAll(columns(Totals.MATCH_HEADER, answer.rows()));
      }
    }
    rerun.failures().forEach(failure -> lines.addAll(wrapped("FAILED: " + failure)));
    return String.join(System.lineSeparator(), lines);
  }

  static List<String> wrapped(String text) {
    return text.replaceAll("(.{1,98})(?: |$)", "$1\n").lines().toList();
  }

  static List<String> columns(List<String> header, List<List<String>> body) {
    List<List<String>> rows = Stream.concat(Stream.of(header), body.stream()).toList();
    int[] widths =
        IntStream.range(0, header.size())
            .map(k -> rows.stream().mapToInt(row -> row.get(k).length()).max().orElseThrow())
            .toArray();
    String format =
        IntStream.of(widths).mapToObj(w -> "%" + w + "s").collect(Collectors.joining("  "));
    return rows.stream().map(row -> format.formatted(row.toArray())).toList();
  }
}
