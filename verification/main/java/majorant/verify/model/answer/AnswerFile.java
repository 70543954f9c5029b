package majorant.verify.model.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import majorant.io.internal.json.JsonFile;
import majorant.io.internal.json.JsonOpening;
import majorant.io.internal.text.Text;
import majorant.model.Model;

/** Reads an {@link Answer} in any known form, which its content tells. */
public final class AnswerFile {
  static final String KNOWN_FORMS =
      "the known forms of an answer are JSON with an x, one number a line, 'name value' lines,"
          + " a table from pandas or R, and the files of GLPK (-o, -w), Clp, Cbc, HiGHS (raw,"
          + " pretty), lp_solve, QSopt_ex, SCIP, SoPlex, Gurobi and CPLEX";

  private static final SolverFormat GUROBI = new GurobiSolution();

  /** The first that recognises a text reads it. */
  private static final List<SolverFormat> FORMATS =
      List.of(
          new GlpkSolution(),
          new GlpkReport(),
          new GlpkLog(),
          new ClpSolution(),
          new HighsPretty(),
          new HighsRaw(),
          new LpSolveOutput(),
          new QsoptSolution(),
          new ScipSolution(),
          new SoplexOutput(),
          GUROBI,
          new CplexSolution());

  /** What a terminal or a bug report adds: colours, and the fence around a block of code. */
  private static final Pattern DECORATION = Pattern.compile("\\e\\[[0-9;]*+m|(?m:^```\\w*+$)");

  private AnswerFile() {}

  /**
   * Reads an answer to {@code model}.
   *
   * @throws IOException naming the file, the line and the cause
   */
  public static Answer read(Path file, Model model) throws IOException {
    return parse(file.toString(), Text.read(file), model);
  }

  /**
   * Reads an answer to {@code model} from a solver's file, its standard output, or the output
   * followed by the file.
   *
   * @throws IOException naming {@code source}, the line and the cause
   */
  public static Answer parse(String source, String pasted, Model model) throws IOException {
    String content = DECORATION.matcher(pasted).replaceAll("").replace(" \u2013 ", " - ");
    AnswerText text = AnswerText.of(content);
    if (text.lines().isEmpty()) {
      throw new IOException(source + ": the file is empty");
    }
    AnswerBuilder answer = new AnswerBuilder(model);
    try {
      // A script may print a solver's words for the objective or the status beside its values.
      boolean plain =
          AnswerLines.isNothingElse(text, answer.variables()) && !GUROBI.recognises(text);
      for (SolverFormat format : FORMATS) {
        if (!plain && format.recognises(text)) {
          answer.log(text.without(format.own(text)).lines());
          return format.read(text, answer);
        }
      }
      if (JsonOpening.starts(content) && !AnswerLines.startsWithAName(text, answer.variables())) {
        return new JsonFile(source, content).read(root -> readJson(root, answer));
      }
      return readPlain(text, answer.variables(), model);
    } catch (IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage());
      throw new IOException(source + (cause.startsWith("line ") ? ", " : ": ") + cause, e);
    }
  }

  private static Answer readJson(JsonNode root, AnswerBuilder answer) {
    if (GurobiJson.recognises(root)) {
      return GurobiJson.read(root, answer);
    }
    return HighsJson.recognises(root)
        ? HighsJson.read(root, answer)
        : AnswerJson.read(root, answer);
  }

  /** Short of further columns, only what cannot be read line by line is taken for a table. */
  private static Answer readPlain(AnswerText whole, ModelNames variables, Model model) {
    AnswerText text = AnswerLines.withoutRemarks(whole, variables);
    AnswerText remarks = whole.without(text);
    Supplier<AnswerBuilder> fresh =
        () -> AnswerLines.withRemarks(remarks, new AnswerBuilder(model));
    AnswerBuilder answer = fresh.get();
    Optional<Answer> table =
        AnswerTable.hasFurtherColumns(text, variables)
            ? AnswerTable.read(text, fresh.get())
            : Optional.empty();
    try {
      return table.orElseGet(() -> AnswerLines.read(text, answer));
    } catch (IllegalArgumentException e) {
      return AnswerTable.read(text, fresh.get())
          .orElseThrow(
              () ->
                  AnswerLines.resembles(text, answer.variables())
                      ? e
                      : new IllegalArgumentException(e.getMessage() + "; " + KNOWN_FORMS, e));
    }
  }
}
