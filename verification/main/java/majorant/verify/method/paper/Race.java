package majorant.verify.method.paper;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import majorant.io.internal.json.Json;
import majorant.problem.Problem;
import majorant.step.Rule;
import majorant.step.StepRule;

/**
 * A step rule of a user's beside the built-in ones, on the problems of {@link Rerun}. It counts and
 * takes no times, so it is the same on every machine.
 */
public final class Race {
  public static final String SETTINGS =
      "Newton steps to a proved gap of 1e-8, with equal weights that start at 1 and shrink tenfold"
          + " once max |y| <= 1/2, on the paper's 10 examples and on 12 planted problems with n = 50."
          + " Evaluations are the values and slopes of g that the rule asks for.";

  public static final List<String> HEADER =
      List.of("rule", "solved", "examples", "planted", "steps", "evaluations");

  private static final List<Rule> RIVALS = List.of(Rule.SHARP, Rule.PAPER, Rule.ARMIJO, Rule.EXACT);

  /**
   * A rule may take so many steps on one problem, and on each set; sharp takes about 30 and 360.
   */
  private static final int STEPS_ON_A_PROBLEM = 3000;

  private static final int STEPS_ON_A_SET = 15_000;

  private record Course(Problem problem, double optimum) {}

  /** One rule's runs. A problem for which no steps were left has none. */
  private record Entrant(String rule, List<Run> examples, List<Run> planted) {
    List<Run> runs() {
      return Stream.concat(examples.stream(), planted.stream()).toList();
    }

    int solved() {
      return (int) runs().stream().filter(Run::solved).count();
    }

    int evaluations() {
      return runs().stream().mapToInt(Run::evaluations).sum();
    }
  }

  private final List<Course> examples =
      Row.ALL.stream().map(row -> new Course(row.problem(), row.optimum().doubleValue())).toList();
  private final List<Course> planted =
      Rerun.planted().map(one -> new Course(one.problem(), one.value().toDouble())).toList();
  private final List<Entrant> entrants = new ArrayList<>();

  /** Runs the race. The user's rule is called "sheet". */
  public Race(StepRule sheet) {
    entrants.add(new Entrant("sheet", runs(sheet, examples), runs(sheet, planted)));
    for (Rule rival : RIVALS) {
      entrants.add(new Entrant(rival.toString(), runs(rival, examples), runs(rival, planted)));
    }
  }

  private static List<Run> runs(StepRule rule, List<Course> courses) {
    List<Run> runs = new ArrayList<>();
    for (Course course : courses) {
      int left = Math.min(STEPS_ON_A_PROBLEM, STEPS_ON_A_SET - steps(runs));
      if (left > 0) {
        runs.add(Run.of(Method.SHARP, rule, left, course.problem, course.optimum));
      }
    }
    return runs;
  }

  private static int steps(List<Run> runs) {
    return runs.stream().mapToInt(Run::steps).sum();
  }

  private int problems() {
    return examples.size() + planted.size();
  }

  /**
   * Returns the cells under {@link #HEADER}. A rule that gave up has a total that means nothing.
   */
  public List<List<String>> rows() {
    return entrants.stream()
        .map(
            one ->
                List.of(
                    one.rule,
                    one.solved() + " of " + problems(),
                    ifSolved(one.examples, examples.size(), steps(one.examples)),
                    ifSolved(one.planted, planted.size(), steps(one.planted)),
                    ifSolved(one.runs(), problems(), steps(one.runs())),
                    ifSolved(one.runs(), problems(), one.evaluations())))
        .toList();
  }

  private static String ifSolved(List<Run> runs, int count, int total) {
    return runs.stream().filter(Run::solved).count() == count ? Integer.toString(total) : "-";
  }

  /** Returns why the user's rule first stopped short, or an empty text. */
  public String stop() {
    return entrants.get(0).runs().stream()
        .filter(run -> !run.solved())
        .map(
            run ->
                "The sheet's rule first stopped short at step " + run.steps() + ": " + run.reason())
        .findFirst()
        .orElse("");
  }

  /** Returns the settings and the table, for a console. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(RerunText.wrapped(SETTINGS));
    lines.addAll(RerunText.columns(HEADER, rows()));
    lines.addAll(RerunText.wrapped(stop()));
    return lines;
  }

  public ArrayNode json() {
    ArrayNode array = Json.array();
    for (Entrant one : entrants) {
      ObjectNode node =
          array.addObject().put("rule", one.rule).put("newtonSteps", steps(one.runs()));
      node.put("onExamples", steps(one.examples)).put("onPlanted", steps(one.planted));
      node.put("evaluations", one.evaluations());
      node.put("solved", one.solved()).put("problems", problems());
    }
    return array;
  }

  /** Returns the table as CSV. No cell is a user's text, and none needs quotes. */
  public String csv() {
    return Stream.concat(Stream.of(HEADER), rows().stream())
        .map(row -> row.stream().map(cell -> cell.equals("-") ? "" : cell).toList())
        .map(row -> String.join(",", row) + "\n")
        .collect(Collectors.joining());
  }

  /** Returns the table for plain LaTeX, with no package. */
  public String latex() {
    return "% Majorant's race. "
        + SETTINGS
        + "\n\\begin{tabular}{lrrrrr}\n\\hline\n"
        + String.join(" & ", HEADER)
        + " \\\\\n\\hline\n"
        + rows().stream()
            .map(row -> String.join(" & ", row) + " \\\\\n")
            .collect(Collectors.joining())
        + "\\hline\n\\end{tabular}\n";
  }
}
