package majorant.verify.model.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
          new GurobiSolution(),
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
    AnswerBuilder answer = new AnswerBuilder(model);
    try {
      for (SolverFormat format : FORMATS) {
        if (format.recognises(text)) {
          return format.read(text, answer);
        }
      }
      if (JsonOpening.starts(content) && !AnswerLines.startsWithAName(text, answer.variables())) {
        return new JsonFile(source, content).read(root -> readJson(root, answer));
      }
      return readPlain(text, answer, model);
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
  private static Answer readPlain(AnswerText text, AnswerBuilder answer, Model model) {
    Optional<Answer> table =
        AnswerTable.hasFurtherColumns(text, answer.variables())
            ? AnswerTable.read(text, new AnswerBuilder(model))
            : Optional.empty();
    try {
      return table.orElseGet(() -> AnswerLines.read(text, answer));
    } catch (IllegalArgumentException e) {
      return AnswerTable.read(text, new AnswerBuilder(model))
          .orElseThrow(
              () ->
                  AnswerLines.resembles(text, answer.variables())
                      ? e
                      : new IllegalArgumentException(e.getMessage() + "; " + KNOWN_FORMS, e));
    }
  }
}
