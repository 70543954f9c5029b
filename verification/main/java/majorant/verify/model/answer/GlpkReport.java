package majorant.verify.model.answer;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import majorant.verify.model.answer.AnswerText.AnswerLine;
import majorant.verify.model.answer.ValueList.ListedValue;

/** The report of {@code glpsol -o}, from the simplex or the interior-point method. */
final class GlpkReport implements SolverFormat {
  private static final Precision PRINTED = Precision.digits(6).zeroUpTo(1e-9);
  private static final Pattern HEAD = Pattern.compile("Problem:");
  private static final Pattern LAST = Pattern.compile("End of output");
  private static final Pattern SIZE = Pattern.compile("Non-zeros:\\s+\\d");
  private static final Pattern STATUS = Pattern.compile("Status:\\s+(.+)");
  private static final Pattern OBJECTIVE = Pattern.compile("Objective:.*\\s(\\S+) \\(M..imum");
  private static final Pattern ROWS = Pattern.compile("No\\.\\s+Row name");
  private static final Pattern ROWS_WITH_BASIS = Pattern.compile(ROWS + "\\s+St\\s");
  private static final Pattern ROWS_WITH_MARGINALS = Pattern.compile(ROWS + ".*Marginal");
  private static final Pattern COLUMNS = Pattern.compile("No\\.\\s+Column name");
  private static final Pattern RULE = Pattern.compile("------");
  private static final Pattern END = Pattern.compile("Karush|Integer feasibility|End of output");

  /** Before the activity: the status in the basis, or the mark of an integer. */
  private static final Pattern MARK = Pattern.compile("B|N[LUFS]|\\*");

  /** A row or a variable. One in the basis has no marginal, and a tiny one is "< eps". */
  private record ReportEntry(AnswerLine line, String name, List<String> fields) {
    ListedValue activity() {
      boolean marked = fields.size() > 1 && MARK.matcher(fields.get(0)).matches();
      return line.value(name, fields.get(marked ? 1 : 0));
    }

    ListedValue marginal() {
      String last = fields.get(fields.size() - 1);
      return line.value(name, fields.get(0).equals("B") || last.equals("eps") ? "0" : last);
    }
  }

  @Override
  public boolean recognises(AnswerText text) {
    return text.has(SIZE) && text.has(STATUS);
  }

  @Override
  public AnswerText own(AnswerText text) {
    return text.from(HEAD, SIZE).through(LAST);
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    String status = own(text).field(STATUS).or(() -> text.field(STATUS)).orElseThrow();
    if (status.endsWith("UNDEFINED")) {
      GlpkLog.readStatus(text, answer);
    } else {
      answer.status(meaning(status, text.has(ROWS_WITH_BASIS)), status);
      readNumbers(text, answer);
    }
    return answer.build("GLPK's report (-o)", "the report is undefined");
  }

  /** The interior-point method has one word for a model with no optimum, whatever the cause. */
  private static AnswerStatus meaning(String status, boolean simplex) {
    if (status.equals("INFEASIBLE (FINAL)")) {
      return simplex ? AnswerStatus.INFEASIBLE : AnswerStatus.INFEASIBLE_OR_UNBOUNDED;
    }
    return AnswerStatus.of(status);
  }

  private static void readNumbers(AnswerText text, AnswerBuilder answer) {
    List<ReportEntry> columns = entries(text.after(COLUMNS).until(END));
    answer.point(ValueList.ofAll(columns.stream().map(ReportEntry::activity).toList(), PRINTED));
    text.field(OBJECTIVE).ifPresent(value -> answer.objective(value, Precision.digits(10)));
    if (text.has(ROWS_WITH_MARGINALS)) {
      List<ReportEntry> rows = entries(text.after(ROWS).until(COLUMNS));
      answer.shadowPrices(
          ValueList.ofAll(rows.stream().map(ReportEntry::marginal).toList(), PRINTED));
    }
  }

  /** After a name of over 12 letters, the numbers stand on the next line. */
  private static List<ReportEntry> entries(AnswerText table) {
    List<ReportEntry> entries = new ArrayList<>();
    Iterator<AnswerLine> lines = table.without(RULE).lines().iterator();
    while (lines.hasNext()) {
      AnswerLine line = lines.next();
      List<String> words = line.words(2);
      if (words.size() > 2) {
        entries.add(new ReportEntry(line, words.get(1), words.subList(2, words.size())));
      } else if (lines.hasNext()) {
        entries.add(new ReportEntry(line, words.get(1), lines.next().words(1)));
      } else {
        throw line.unexpected();
      }
    }
    return entries;
  }
}
