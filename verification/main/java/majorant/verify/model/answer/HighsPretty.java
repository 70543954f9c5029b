package majorant.verify.model.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import majorant.verify.model.answer.AnswerText.AnswerLine;
import majorant.verify.model.answer.ValueList.ListedValue;

/** HiGHS's solution file in the pretty style: a table of the variables, and one of the rows. */
final class HighsPretty implements SolverFormat {
  private static final Precision PRINTED = Precision.digits(6);
  private static final Pattern HEADING = Pattern.compile("Index\\s+Status\\s+Lower\\s+Upper");
  private static final Pattern COLUMNS = Pattern.compile("Columns$");
  private static final Pattern ROWS = Pattern.compile("Rows$");
  private static final Pattern STATUS = Pattern.compile("Model status: (.+)");
  private static final Pattern OBJECTIVE = Pattern.compile("Objective value: (\\S+)");

  /** A field is 13 wide. HiGHS leaves it blank where it has no such value. */
  private static final String FIELD = "(?:\\s{1,12}+(?<%s>[-+.\\deE]++|-?inf|-?nan)(?!\\S))?";

  private static final Pattern ENTRY =
      Pattern.compile(
          "\\d++\\s++(?:[A-Z]{2}\\s++)?\\S++\\s++\\S++"
              + FIELD.formatted("primal")
              + FIELD.formatted("dual")
              + "(?:\\s++(?:Continuous|Integer)(?=\\s))?(?:\\s++(?<name>.+))?");

  @Override
  public boolean recognises(AnswerText text) {
    return text.has(HEADING);
  }

  @Override
  public AnswerText own(AnswerText text) {
    return text.from(COLUMNS).through(text.has(OBJECTIVE) ? OBJECTIVE : STATUS);
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    AnswerText rows = text.between(ROWS, STATUS);
    answer.status(text.field(STATUS).orElseThrow());
    text.field(OBJECTIVE).ifPresent(value -> answer.objective(value, HighsRaw.PRINTED));
    listing(text.between(COLUMNS, ROWS), "primal").ifPresent(answer::point);
    listing(rows, "dual").ifPresent(answer::shadowPrices);
    return answer.build("HiGHS's pretty solution", "the table has no primal values");
  }

  private static Optional<ValueList> listing(AnswerText table, String field) {
    List<ListedValue> values = new ArrayList<>();
    for (AnswerLine line : table.without(HEADING).lines()) {
      Matcher entry = ENTRY.matcher(line.text());
      if (!entry.matches()) {
        throw line.unexpected();
      }
      if (entry.group(field) == null) {
        return Optional.empty();
      }
      values.add(
          line.value(Objects.requireNonNullElse(entry.group("name"), ""), entry.group(field)));
    }
    return Optional.of(ValueList.ofAll(values, PRINTED));
  }
}
