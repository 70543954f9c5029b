package majorant.verify.method.paper;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.io.internal.json.Json;
import majorant.verify.engine.report.Page;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.generate.planted.Recipe;

/** Tables 1 to 3 run again, and the same methods on planted problems with many active bounds. */
public record Rerun(List<RerunRow> lines, List<Totals> totals) {
  /** The first round warms the compiler up; each time is the best of all rounds. */
  public static final int ROUNDS = 3;

  static final String SETTINGS =
      "The paper gives no x0, r, delta or epsilon, so its Iter cannot be reproduced. Here r starts"
          + " with the mean 1 and shrinks tenfold once max |y| <= 1/2 (tight: 0.001), and a run ends at a proved"
          + " gap of 1e-8. The mild r is 1 +- 1/(2 sqrt(n-1)), which keeps rho = 1/2; the wide r runs from"
          + " 1 to 10; the fitted r suits x0. Evaluations are the values and slopes of g that the step rule asks for."
          + " Times are the best of "
          + ROUNDS
          + " rounds.";

  static final List<String> HEADER =
      List.of(
          "n", "method", "rule", "r", "printed", "ours", "optimum", "Iter", "steps", "evals", "ms");

  private static final int PLANTED_SIZE = 50;
  private static final int PLANTED_ROWS = 12;
  private static final int PLANTED_OF_A_KIND = 3;

  /** One row of a table, with its optimum and its runs. */
  record RerunRow(Row row, BigDecimal optimum, Contest contest) {}

  /** Runs everything; {@code progress} hears of the end of each round. */
  public static Rerun of(int rounds, Consumer<String> progress) {
    List<Contest> contests = new ArrayList<>();
    List<BigDecimal> optima = Row.ALL.stream().map(Row::optimum).toList();
    for (int i = 0; i < optima.size(); i++) {
      contests.add(Contest.of(Row.ALL.get(i).problem(), optima.get(i).doubleValue()));
    }
    planted().forEach(one -> contests.add(Contest.of(one.problem(), one.value().toDouble())));
    progress.accept("round 1");
    for (int round = 2; round <= rounds; round++) {
      contests.replaceAll(Contest::repeated);
      progress.accept("round " + round);
    }
    int rows = Row.ALL.size();
    IntFunction<RerunRow> row = i -> new RerunRow(Row.ALL.get(i), optima.get(i), contests.get(i));
    Totals printed = new Totals("the paper's " + rows + " examples", contests.subList(0, rows));
    List<Contest> rest = contests.subList(rows, contests.size());
    Totals others = new Totals(rest.size() + " planted problems with n = " + PLANTED_SIZE, rest);
    return new Rerun(IntStream.range(0, rows).mapToObj(row).toList(), List.of(printed, others));
  }

  /** The paper's examples have at most two active bounds, so they hardly try a step rule. */
  static Stream<PlantedOptimum> planted() {
    return Stream.of("linear", "quadratic", "entropy", "logSumExp")
        .flatMap(
            type -> IntStream.range(0, PLANTED_OF_A_KIND).mapToObj(seed -> planted(type, seed)));
  }

  private static PlantedOptimum planted(String type, int seed) {
    return PlantedOptimum.of(Recipe.generic(type, PLANTED_SIZE, PLANTED_ROWS, seed));
  }

  /** Returns whether every method but the printed Method 1 reached each optimum. */
  public boolean reachesEachOptimum() {
    return failures().isEmpty();
  }

  /** Names each run that should have reached its optimum, and did not. */
  List<String> failures() {
    return totals.stream().flatMap(set -> set.failures().stream()).toList();
  }

  List<RerunRow> table(int number) {
    return lines.stream().filter(line -> line.row.table() == number).toList();
  }

  String title(int table) {
    return "Table " + table + ": " + table(table).get(0).row.title();
  }

  List<List<String>> rows(int table) {
    return table(table).stream()
        .flatMap(line -> line.contest.shown().stream().map(run -> cells(line, run)))
        .toList();
  }

  private static List<String> cells(RerunRow line, Run run) {
    int column = run.method().column() - 1;
    return List.of(
        Integer.toString(line.row.n()),
        run.method().name(),
        run.method().rule().toString(),
        run.method().setting(),
        column < 0 ? "-" : marked(line.row.minima().get(column), line.optimum),
        run.solved() ? String.format(Locale.ROOT, "%.9f", run.result().objective()) : run.status(),
        String.format(Locale.ROOT, "%.9f", line.optimum),
        column < 0 ? "-" : line.row.iterations().get(column).toString(),
        Integer.toString(run.steps()),
        Integer.toString(run.evaluations()),
        milliseconds(run.seconds()));
  }

  /** Marks a printed minimum that misses the optimum by more than a unit of its last digit. */
  private static String marked(String printed, BigDecimal optimum) {
    BigDecimal value = new BigDecimal(printed);
    return printed + (value.subtract(optimum).abs().compareTo(value.ulp()) > 0 ? Page.WRONG : "");
  }

  static String milliseconds(double seconds) {
    return String.format(Locale.ROOT, "%.2f", 1000 * seconds);
  }

  /** Says where and why a run of this table stopped short. */
  List<String> stops(int table) {
    List<String> stops = new ArrayList<>();
    for (RerunRow line : table(table)) {
      for (Run run : line.contest.runs()) {
        if (!run.solved()) {
          String where = "n = " + line.row.n() + ", " + run.method().label();
          stops.add(where + ", at step " + (run.steps() + 1) + ": " + run.reason());
        }
      }
    }
    return stops;
  }

  /** The answer to a question of the paper on one set of problems, under Totals.MATCH_HEADER. */
  record Answer(String problems, List<List<String>> rows) {
    String sentence() {
      return rows.stream()
          .map(row -> "%1$s against %2$s %6$s (Newton steps %3$s)".formatted(row.toArray()))
          .collect(Collectors.joining("; ", "On " + problems + ": ", "."));
    }
  }

  record OpenQuestion(String text, List<Answer> answers) {}

  List<OpenQuestion> questions() {
    return List.of(
        question("Does the majorant beat the best line search?", Totals::majorantAgainstSearch),
        question("Does a vector r beat a scalar one?", Totals::vectorAgainstScalar));
  }

  private OpenQuestion question(String text, Function<Totals, List<Totals.Match>> matches) {
    return new OpenQuestion(
        text,
        totals.stream()
            .map(
                set -> new Answer(set.name(), matches.apply(set).stream().map(set::cells).toList()))
            .toList());
  }

  public ObjectNode json() {
    ObjectNode node = Json.object().put("settings", SETTINGS);
    ArrayNode tables = node.putArray("tables");
    for (int table = 1; table <= 3; table++) {
      ArrayNode rows =
          tables.addObject().put("table", table).put("title", title(table)).putArray("rows");
      table(table).forEach(line -> rows.add(json(line)));
    }
    failures().forEach(node.putArray("failures")::add);
    ArrayNode sets = node.putArray("totals");
    totals.forEach(set -> sets.add(set.json()));
    ArrayNode questions = node.putArray("questions");
    for (OpenQuestion question : questions()) {
      question.answers.stream()
          .map(Answer::sentence)
          .forEach(questions.addObject().put("question", question.text).putArray("answers")::add);
    }
    return node;
  }

  private static ObjectNode json(RerunRow line) {
    ObjectNode node =
        Json.object().put("n", line.row.n()).put("optimum", line.optimum.doubleValue());
    ArrayNode methods = node.put("optimumDigits", line.optimum.toString()).putArray("methods");
    for (Method method : Contest.IN_TABLES) {
      Run run = line.contest.run(method);
      BigDecimal error = new BigDecimal(run.result().objective()).subtract(line.optimum);
      ObjectNode entry = run.json().put("error", error.doubleValue());
      if (method.column() > 0) {
        entry.put("printed", Double.parseDouble(line.row.minima().get(method.column() - 1)));
        entry.put("printedIterations", line.row.iterations().get(method.column() - 1));
      }
      methods.add(entry);
    }
    return node;
  }
}
