package majorant.verify.model.answer;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import majorant.verify.model.answer.AnswerText.AnswerLine;
import majorant.verify.model.answer.ValueList.ListedValue;

/**
 * The file of {@code clp -solution} and {@code cbc -solution}: the status, and then an index, a
 * name, a value and a dual value to a line. With {@code -printingOptions all} the rows come first.
 */
final class ClpSolution implements SolverFormat {
  private static final Precision.SignificantDigits PRINTED = Precision.digits(8);

  /** In all but small models, a variable of at most this size is left out. */
  private static final double LEFT_OUT = 1e-8;

  /** Cbc gives the objective eight decimal places, where Clp gives it eight digits. */
  private static final Precision OBJECTIVE = PRINTED.noFinerThan(5e-9);

  private static final Pattern SUMMARY = Pattern.compile("(\\p{Lu}.*) - objective value\\s+(\\S+)");

  /** The log has a line like the summary too, but goes on with this one. */
  private static final Pattern LOG = Pattern.compile("[A-Za-z]+ objective \\S+ - \\d+ iterations");

  private static final Pattern END = Pattern.compile("Total time");

  /** Stars mark a value that lies outside its bounds. */
  private static final Pattern STARS = Pattern.compile("^\\*\\*");

  private record ClpEntry(int index, ListedValue primal, ListedValue dual) {
    static ClpEntry of(AnswerLine line) {
      List<String> words = line.withText(STARS.matcher(line.text()).replaceFirst("")).words(4);
      if (!words.get(0).matches("\\d{1,9}")) {
        throw line.unexpected();
      }
      int last = words.size() - 1;
      String name = String.join(" ", words.subList(1, last - 1));
      return new ClpEntry(
          Integer.parseInt(words.get(0)),
          line.value(name, words.get(last - 1)),
          line.value(name, words.get(last)));
    }
  }

  @Override
  public boolean recognises(AnswerText text) {
    return text.has(SUMMARY);
  }

  @Override
  public AnswerText own(AnswerText text) {
    return text.from(SUMMARY).until(END);
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    MatchResult summary = text.find(SUMMARY).orElseThrow();
    // Clp writes "Unbounded" for the status that its manual calls dual infeasible.
    answer.status(AnswerStatus.of(summary.group(1)).ofARayAlone(), summary.group(1));
    answer.objective(summary.group(2), OBJECTIVE);
    AnswerText table = text.after(SUMMARY).until(END);
    if (!table.has(LOG)) {
      readTable(table.lines().stream().map(ClpEntry::of).toList(), answer);
    }
    return answer.build("Clp's or Cbc's solution", "they write it with -solution FILE");
  }

  private static void readTable(List<ClpEntry> entries, AnswerBuilder answer) {
    int rows = countRows(entries, answer.rows(), answer.variables());
    List<ListedValue> x = entries.stream().skip(rows).map(ClpEntry::primal).toList();
    boolean all = x.size() == answer.variables().size();
    answer.point(ValueList.ofNonzeros(x, all ? PRINTED : PRINTED.zeroUpTo(LEFT_OUT)));
    if (rows > 0 && rows < answer.rows().size()) {
      // A row whose activity is 0 is left out, although its multiplier need not be 0.
      answer.note("some rows are left out; with -printingOptions all its multipliers are judged");
    } else if (rows > 0) {
      answer.shadowPrices(
          ValueList.ofAll(entries.stream().limit(rows).map(ClpEntry::dual).toList(), PRINTED));
    }
  }

  /** The index starts again at the variables, unless the first of them are left out. */
  private static int countRows(List<ClpEntry> entries, ModelNames rows, ModelNames variables) {
    for (int k = 1; k < entries.size(); k++) {
      if (entries.get(k).index <= entries.get(k - 1).index) {
        return k;
      }
    }
    int count = entries.size();
    while (count > 0 && !isOnlyARow(entries.get(count - 1).primal.name(), rows, variables)) {
      count--;
    }
    return count;
  }

  private static boolean isOnlyARow(String name, ModelNames rows, ModelNames variables) {
    return !variables.hasInAnySpelling(name) && rows.hasInAnySpelling(name);
  }
}
