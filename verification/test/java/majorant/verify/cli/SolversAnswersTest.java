package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.io.ModelFile;
import majorant.model.Model;
import majorant.model.PublicFile;
import majorant.model.Range;
import majorant.verify.model.answer.Answer;
import majorant.verify.model.answer.AnswerFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code certify} on what the installed solvers write. */
@Tag("adapters")
class SolversAnswersTest {
  /** The most rows plus columns of a Netlib file that is tried; {@code -DanswerSize} raises it. */
  private static final int LARGEST = Integer.getInteger("answerSize", 300);

  /** Its names have blanks, which each solver treats in its own way. */
  private static final String AWKWARD_NAMES = "forplan.mps";

  private static final String HIGHS =
      """
      const fs = require('fs');
      require('./verification/adapters/npm/node_modules/highs')().then(highs => {
        const model = highs.createModel({format: 'mps', data: fs.readFileSync(process.argv[1], 'utf8')});
        model.options.set('output_flag', false);
        model.run();
        fs.writeFileSync(process.argv[2], model.exportSolution(process.argv[3] === 'pretty'));
      });
      """;

  /** A command that answers the file IN in the file OUT, or else on its standard output. */
  enum AnswerWriter {
    GLPK_REPORT("glpsol", "--mps", "IN", "--nopresol", "-o", "OUT"),
    GLPK_SOLUTION("glpsol", "--mps", "IN", "--nopresol", "-w", "OUT"),
    GLPK_LOG_AND_SOLUTION("sh", "-c", "glpsol --mps \"$0\" -w \"$0.w\" && cat \"$0.w\"", "IN"),
    GLPK_INTERIOR_REPORT("glpsol", "--mps", "IN", "--interior", "-o", "OUT"),
    GLPK_INTERIOR_SOLUTION("glpsol", "--mps", "IN", "--interior", "-w", "OUT"),
    CLP("clp", "IN", "-solve", "-solution", "OUT"),
    CLP_OUTPUT("clp", "IN", "-solve", "-printingOptions", "all", "-solution", "stdout"),
    CBC("cbc", "IN", "-solve", "-printingOptions", "rows", "-solution", "OUT"),
    LP_SOLVE("lp_solve", "-mps", "IN", "-S4"),
    QSOPT_EX("esolver", "-O", "OUT", "IN"),
    HIGHS_RAW("node", "-e", HIGHS, "IN", "OUT", "raw"),
    HIGHS_PRETTY("node", "-e", HIGHS, "IN", "OUT", "pretty");

    private final String command;

    AnswerWriter(String... words) {
      this.command = String.join("\0", words);
    }

    /** Returns the answer's file, which does not exist if the solver cannot read the model. */
    Path answer(Path model, Path folder) throws IOException, InterruptedException {
      Path out = folder.resolve("answer.sol");
      Path in = Files.copy(model, folder.resolve("model.mps"));
      List<String> words = List.of(command.split("\0"));
      Process process =
          new ProcessBuilder(words.stream().map(word -> filled(word, in, out)).toList())
              .redirectOutput((words.contains("OUT") ? folder.resolve("log") : out).toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the solver ends").isTrue();
      } finally {
        process.destroyForcibly();
      }
      return out;
    }

    private static String filled(String word, Path in, Path out) {
      return switch (word) {
        case "IN" -> in.toString();
        case "OUT" -> out.toString();
        default -> word;
      };
    }
  }

  @TempDir Path folder;

  /** Returns min cost·(x + y) with x − y ≤ 1, x + 3y ≥ 3.5 and y ≤ top, in fixed MPS. */
  private Path model(String name, int cost, String top) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".txt"),
        """
        NAME          SMALL
        ROWS
         N  COST
         L  GAP
         G  NEED
        COLUMNS
            X         COST      %1$12d   GAP                  1
            X         NEED                 1
            Y         COST      %1$12d   GAP                 -1
            Y         NEED                 3
        RHS
            RHS       GAP                  1   NEED               3.5
        %2$sENDATA
        """
            .formatted(
                cost,
                top.isEmpty() ? "" : "BOUNDS\n UP BND       Y         %12s\n".formatted(top)));
  }

  private JsonNode certify(Path model, Path answer) throws IOException {
    Invocation run = Invocation.of("certify", model.toString(), answer.toString(), "--json");
    assertThat(run.status()).as(run.err()).isLessThan(2);
    return run.json();
  }

  @ParameterizedTest
  @EnumSource
  void eachStatusIsAcceptedForItsOwnModelAndRejectedForAnother(AnswerWriter solver)
      throws Exception {
    Path solvable = model("solvable", 1, "9");
    Path infeasible = model("infeasible", 1, "0.5");
    Path unbounded = model("unbounded", -1, "");
    for (Path model : List.of(solvable, infeasible, unbounded)) {
      Path answer = solver.answer(model, Files.createTempDirectory(folder, "run"));

      JsonNode own = certify(model, answer);
      JsonNode other = certify(model.equals(solvable) ? unbounded : solvable, answer);

      assertThat(own.get("verdict").asText()).as("%s", own).isEqualTo("accepted");
      assertThat(own.at("/multipliers/verdict").asText()).as("%s", own).isNotEqualTo("wrong");
      assertThat(other.get("verdict").asText()).as("%s", other).isEqualTo("rejected");
    }
  }

  static Stream<Arguments> netlib() throws IOException {
    return PublicFile.listed(Path.of(System.getProperty("data"))).stream()
        .filter(file -> file.path().getParent().endsWith("netlib"))
        .filter(file -> file.size() <= LARGEST || file.toString().equals(AWKWARD_NAMES))
        .flatMap(
            file -> Stream.of(AnswerWriter.values()).map(solver -> Arguments.of(file, solver)));
  }

  /**
   * A rejection is confirmed apart from {@code certify}'s own arithmetic and proof: in doubles, and
   * against the published optimum.
   */
  @ParameterizedTest
  @MethodSource("netlib")
  @EnabledIfSystemProperty(named = "data", matches = ".+")
  void eachAnswerToANetlibFileIsReadAndNoRejectionIsFalse(PublicFile file, AnswerWriter solver)
      throws Exception {
    Path written = solver.answer(file.path(), folder);
    assumeTrue(Files.exists(written), "the solver cannot read the model");
    Model model = ModelFile.read(file.path());
    Answer answer = AnswerFile.read(written, model);

    JsonNode result = certify(file.path(), written);

    assertThat(result.at("/optimum/proved").asBoolean()).isTrue();
    switch (result.get("verdict").asText()) {
      case "accepted" -> assertThat(error(file, model, answer)).as("%s", result).isLessThan(1e-6);
      case "rejected" ->
          assertThat(
                  answer.status().deniesAnOptimum()
                      || error(file, model, answer) > 1e-8
                      || missesARow(model, answer.x().orElseThrow().doubles()))
              .as("%s", result)
              .isTrue();
      default -> assertThat(result.get("claimed").asText()).as("%s", result).isEqualTo("gaveUp");
    }
  }

  /** Returns the error of the value that the solver states, with either sign of the constant. */
  private static double error(PublicFile file, Model model, Answer answer) {
    double optimum = Double.parseDouble(file.optimum());
    double constant = model.objective().value(new double[model.columns().size()]);
    double error = answer.objective().orElseThrow().value().doubleValue() - optimum;
    double least =
        IntStream.rangeClosed(-2, 2)
            .mapToDouble(k -> Math.abs(error + k * constant))
            .min()
            .orElseThrow();
    return least / Math.max(1, Math.abs(optimum));
  }

  private static boolean missesARow(Model model, double[] x) {
    double[] activity = model.matrix().times(x);
    double[] terms = new double[activity.length];
    model.matrix().forEach((i, j, a) -> terms[i] += Math.abs(a * x[j]));
    return IntStream.range(0, activity.length)
        .anyMatch(i -> miss(model.rows().get(i), activity[i]) > 1e-6 * Math.max(1, terms[i]));
  }

  private static double miss(Range range, double value) {
    return Math.max(range.lower() - value, value - range.upper());
  }
}
