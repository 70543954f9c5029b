package majorant.verify.model.answer;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import majorant.verify.model.answer.ValueList.ListedValue;

/** What {@code lp_solve} prints, from {@code -S2} up. The multipliers come with {@code -S4}. */
final class LpSolveOutput implements SolverFormat {
  /** lp_solve cleans a value of at most this size to 0. */
  private static final double CLEANED = 1e-11;

  private static final Precision VALUES = Precision.digits(6).zeroUpTo(CLEANED);
  private static final Precision DUAL_VALUES = Precision.digits(7).zeroUpTo(CLEANED);

  /** The objective has eight decimal places, or six digits if it is tiny. */
  private static final Precision OBJECTIVE_VALUE = Precision.digits(6).noFinerThan(5e-9);

  /** lp_solve's infinity. */
  private static final double INFINITE = 1e30;

  private static final Pattern NO_OPTIMUM =
      Pattern.compile("This problem is (infeasible|unbounded)");
  private static final Pattern STOPPED =
      Pattern.compile(
          "(Suboptimal solution|Timeout|Accuracy error|User aborted|Out of memory|lp_solve failed)$");
  private static final Pattern OBJECTIVE =
      Pattern.compile("Value of objective function:\\s*(\\S+)");
  private static final Pattern TABLE_ROW =
      Pattern.compile(".*\\s[-+]?(?:[\\d.][-+.\\de]*+|nan|inf)$");
  private static final Pattern VARIABLES = Pattern.compile("Actual values of the variables");
  private static final Pattern DUALS = Pattern.compile("Dual value\\s+From\\s+Till");
  private static final Pattern NEXT_SECTION =
      Pattern.compile(
          "Actual values of|Objective function limits|Dual values? |Tableau at|CPU Time for"
              + "|Nodes processed|Simplex pivots");

  @Override
  public boolean recognises(AnswerText text) {
    return text.has(OBJECTIVE) || text.has(NO_OPTIMUM) || text.has(STOPPED);
  }

  @Override
  public AnswerText own(AnswerText text) {
    return text.from(NO_OPTIMUM, OBJECTIVE, STOPPED).through(TABLE_ROW);
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    Optional<String> objective = text.field(OBJECTIVE);
    if (text.has(NO_OPTIMUM)) {
      answer.status(text.field(NO_OPTIMUM).orElseThrow());
    } else if (objective.filter(LpSolveOutput::isInfinite).isPresent()
        || variables(text).stream()
            .map(ListedValue::spelling)
            .anyMatch(LpSolveOutput::isInfinite)) {
      answer.status("unbounded");
      answer.note("1e30 is lp_solve's infinity, so it is read as the claim 'unbounded'");
    } else {
      answer.status(text.field(STOPPED).orElse("optimal"));
      objective.ifPresent(value -> answer.objective(value, OBJECTIVE_VALUE));
      readNumbers(text, answer);
    }
    return answer.build("lp_solve's output", "lp_solve prints it with -S3");
  }

  private static List<ListedValue> variables(AnswerText text) {
    return text.after(VARIABLES).until(NEXT_SECTION).namesAndValues();
  }

  private static boolean isInfinite(String value) {
    return Numeral.parse(value)
        .filter(number -> Math.abs(number.decimal().doubleValue()) >= INFINITE)
        .isPresent();
  }

  private static void readNumbers(AnswerText text, AnswerBuilder answer) {
    if (!text.has(VARIABLES)) {
      return;
    }
    List<ListedValue> x = variables(text);
    // With -ia the zeros are left out, which only a later section tells from a file cut short.
    boolean whole = text.after(VARIABLES).has(NEXT_SECTION);
    answer.point(whole ? ValueList.ofNonzeros(x, VALUES) : ValueList.ofAll(x, VALUES));
    List<ListedValue> duals =
        text.after(DUALS).until(NEXT_SECTION).lines().stream().map(l -> l.nameAndValue(3)).toList();
    int rows = duals.size() - answer.variables().size();
    if (rows > 0) {
      // The rows are followed by the variables.
      answer.shadowPrices(ValueList.ofAll(duals.subList(0, rows), DUAL_VALUES));
    }
  }
}
