package majorant.verify.engine.generate;

import java.util.Comparator;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.DecimalText;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftLine;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.ModelDraft.DraftTerm;

/** Writes a draft's objective as the text of a formula, for variables in these places. */
record TermWriter(Map<DraftColumn, Integer> places) {
  private static final Pattern FORM = Pattern.compile("\\(\\{(\\d+)}\\)|\\{(\\d+)}");
  private static final Pattern ATOM = Pattern.compile("x\\[\\d+]|[\\d.]+");

  static boolean varies(DraftTerm term) {
    return term.weight != 0
        && term.forms.stream().flatMap(u -> u.terms.values().stream()).anyMatch(v -> v != 0);
  }

  String objective(ModelDraft draft) {
    double sign = draft.maximises ? -1 : 1;
    StringBuilder sum = new StringBuilder();
    draft.summands.stream()
        .filter(TermWriter::varies)
        .forEach(term -> append(sum, sign * term.weight, function(term)));
    for (DraftColumn x : draft.columns) {
      append(sum, sign * x.term(x) / 2, name(x) + "^2");
      inOrder(x)
          .filter(y -> place(y) > place(x))
          .forEach(y -> append(sum, sign * x.term(y), name(x) + "*" + name(y)));
    }
    draft.columns.forEach(x -> append(sum, sign * x.cost, name(x)));
    return sum.isEmpty() ? "0" : sum.toString();
  }

  private String function(DraftTerm term) {
    return FORM.matcher(term.pattern)
        .replaceAll(
            at -> {
              boolean enclosed = at.group(1) != null;
              String text = form(term.forms.get(Integer.parseInt(at.group(enclosed ? 1 : 2))));
              return enclosed || !ATOM.matcher(text).matches() ? "(" + text + ")" : text;
            });
  }

  private String form(DraftRow form) {
    StringBuilder sum = new StringBuilder();
    inOrder(form).forEach(x -> append(sum, form.term(x), name(x)));
    append(sum, -form.lower, "1");
    return sum.isEmpty() ? "0" : sum.toString();
  }

  private Stream<DraftColumn> inOrder(DraftLine line) {
    return line.terms.keySet().stream()
        .filter(places::containsKey)
        .sorted(Comparator.comparingInt(this::place));
  }

  private int place(DraftColumn x) {
    return places.getOrDefault(x, -1);
  }

  private String name(DraftColumn x) {
    return "x[" + place(x) + "]";
  }

  /** Adds a multiple of a product to a sum. A leading factor of 1 gives way to the weight. */
  static void append(StringBuilder sum, double weight, String product) {
    if (weight == 0) {
      return;
    }
    sum.append(sum.isEmpty() ? (weight < 0 ? "-" : "") : (weight < 0 ? " - " : " + "));
    String size = number(Math.abs(weight));
    if (product.equals("1") || product.startsWith("1/")) {
      sum.append(size).append(product, 1, product.length());
    } else {
      sum.append(size.equals("1") ? "" : size + "*").append(product);
    }
  }

  static String number(double value) {
    return DecimalText.format(ExactVectors.shortest(value));
  }
}
