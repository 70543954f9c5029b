package majorant.verify.model.answer;

import java.util.List;
import java.util.regex.Pattern;
import majorant.verify.model.answer.AnswerText.AnswerLine;
import majorant.verify.model.answer.ValueList.ListedValue;

/** HiGHS's solution file in its default style, and in the sparse one. */
final class HighsRaw implements SolverFormat {
  /** HiGHS prints the digits down to 1e-13, and up to 15 or 16 of them. */
  static final Precision PRINTED = Precision.digits(15).noFinerThan(1e-13);

  private static final Pattern STATUS = Pattern.compile("Model status$");
  private static final Pattern PRIMAL = Pattern.compile("# Primal solution values");
  private static final Pattern DUAL = Pattern.compile("# Dual solution values");
  private static final Pattern BASIS = Pattern.compile("# Basis");
  private static final Pattern HEADING = Pattern.compile("# (?:Columns|Rows|Primal|Dual|Basis)");
  private static final Pattern COUNT = Pattern.compile("# (?:Columns|Rows) -?(\\d{1,9})");
  private static final Pattern VALIDITY = Pattern.compile("HiGHS|None$");
  private static final Pattern OBJECTIVE = Pattern.compile("Objective\\s+(\\S+)");
  private static final Pattern COLUMNS = Pattern.compile("# Columns (-?\\d{1,9})");
  private static final Pattern ROWS = Pattern.compile("# Rows (\\d{1,9})");

  @Override
  public boolean recognises(AnswerText text) {
    return !text.after(STATUS).lines().isEmpty();
  }

  /** It ends with its last section, whose heading gives its length. */
  @Override
  public AnswerText own(AnswerText text) {
    AnswerText rest = text.from(STATUS);
    int end =
        rest.through(HEADING).lines().size()
            + rest.from(HEADING).field(COUNT).map(Integer::parseInt).orElse(0);
    while (end < rest.lines().size() && rest.lines().get(end).startsWith(VALIDITY)) {
      end++;
    }
    return new AnswerText(rest.lines().subList(0, Math.min(end, rest.lines().size())));
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    answer.status(text.after(STATUS).lines().get(0).text());
    AnswerText primal = text.after(PRIMAL).until(DUAL).until(BASIS);
    primal.until(COLUMNS).field(OBJECTIVE).ifPresent(value -> answer.objective(value, PRINTED));
    if (primal.has(COLUMNS)) {
      answer.point(listing(primal, COLUMNS));
    }
    AnswerText dual = text.after(DUAL).until(BASIS);
    if (dual.has(ROWS)) {
      answer.shadowPrices(listing(dual, ROWS));
    }
    return answer.build("HiGHS's raw solution", "the file has no primal values");
  }

  /** A count that is not positive announces the nonzeros alone, each followed by its index. */
  private static ValueList listing(AnswerText section, Pattern heading) {
    int count = Integer.parseInt(section.field(heading).orElseThrow());
    List<AnswerLine> lines = section.after(heading).lines();
    if (lines.size() < Math.abs(count)) {
      throw new IllegalArgumentException("the file is cut short");
    }
    List<AnswerLine> stray = section.after(heading).until(ROWS).lines();
    if (section.after(heading).has(ROWS) && stray.size() > Math.abs(count)) {
      throw stray.get(Math.abs(count)).unexpected();
    }
    List<ListedValue> values =
        lines.stream().limit(Math.abs(count)).map(l -> l.nameAndValue(count > 0 ? 1 : 2)).toList();
    return count > 0 ? ValueList.ofAll(values, PRINTED) : ValueList.ofNonzeros(values, PRINTED);
  }
}
