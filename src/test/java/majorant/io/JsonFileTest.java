package majorant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import majorant.exact.ExactModel;
import majorant.internal.Vectors;
import majorant.io.internal.ProblemText;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.model.Model;
import majorant.problem.Entropy;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFileTest {
  static final String SAMPLE =
      """
      {"objective": {"type": "quadratic",
                     "Q": [[2, 1], [1, 2]],
                     "q": [0, 1.5]},
       "B": [[1, 1]],
       "c": [2],
       "x0": [1, 1]}
      """;

  @TempDir Path folder;

  private Model read(String text) throws IOException {
    return ModelFile.read(Files.writeString(folder.resolve("p.json"), text));
  }

  private String normalised(String text) throws IOException {
    return Json.write(ProblemJson.write(read(text).problem().orElseThrow()));
  }

  @ParameterizedTest
  @CsvSource({"3, false", "400, true"})
  void aWrittenProblemReadsBackTheSame(int n, boolean sparse) throws IOException {
    double[] x0 = Vectors.of(n, i -> 1 / (i + 3.0));
    Matrix b = Matrix.builder(1, n).add(0, 0, 0.1).add(0, n - 1, -7).build();
    Problem problem =
        Problem.of(Sum.of(Entropy.of(x0), Quadratic.of(Matrix.diagonal(x0))), b, b.times(x0), x0);
    Path file = folder.resolve("written.json");
    ModelFile.write(file, problem);
    String text = Files.readString(file);
    assertThat(text.contains("entries")).isEqualTo(sparse);
    assertThat(normalised(text)).isEqualTo(Json.write(ProblemJson.write(problem)));
  }

  @Test
  void aTraceThatIsNotCommittedLeavesTheOldFileAndNoDraft() throws IOException {
    Problem problem =
        Problem.of(Linear.of(1), Matrix.diagonal(1), new double[] {1}, new double[] {1});
    Path file = Files.writeString(folder.resolve("run.jsonl"), "old");
    TraceFile.create(file, problem).close();
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("run.jsonl");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[1, 1]]    | {"rows": 1, "columns": 2, "entries": [[0, 1, 1], [0, 0, 1.0]]}
          [[1, 1]]    | [1, 1]
          [2],        | 2,
          1.5         | 0.15D+01
          1.5]        | +1.5,]
          "quadratic" | "Quadratic"
          "x0"        | /* the start */ "X0"
          "B"         | "comment": "3d", "b"
          "B"         | "Remarks": "\\q", "B"
          """)
  void anotherSpellingGivesTheSameProblem(String from, String to) throws IOException {
    assertThat(SAMPLE).contains(from);
    assertThat(normalised(SAMPLE.replace(from, to))).isEqualTo(normalised(SAMPLE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [2],          | [2]              | line 6: malformed JSON
          [1, 1]}       | [1, 1            | the file is cut short
          [1, 1]}       | [1, 1]} {}       | line 6: malformed JSON: there is more
          [2],          | [2], "c": [3],   | line 5: malformed JSON: Duplicate field 'c'
          [2],          | [2], "C": [3],   | line 5: c is given twice
          "x0"          | "xo"             | line 6: xo is not a field here
          "q"           | "p"              | line 3: objective.p is not a field here
          "c": [2],     | ''               | c is missing
          "quadratic"   | "cubic"          | line 1: objective.type is 'cubic'
          [2],          | [2, 2],          | line 5: c has 2 entries, but needs 1
          [[1, 1]]      | [[1, 1, 1]]      | line 4: B has 3 columns, but needs 2
          [1, 2]]       | [1]]             | line 2: objective.Q[1] has 1 entries
          1.5           | NaN              | line 3: objective.q[1] is NaN
          1.5           | 1e999            | line 3: objective.q[1] is Infinity
          1.5           | "1,5"            | line 3: objective.q[1] is "1,5", but must be a number
          [[1, 1]]      | [[1, "NaN"]]     | line 4: B[0][1] is NaN
          [[2, 1]       | [[2, 0]          | line 2: objective.Q is not symmetric
          [[2, 1]       | [[0.49999, 1]    | line 2: objective.Q is not positive semidefinite
          [1, 1]}       | [2, 0]}          | line 6: x0[1] is 0.0, but must be positive
          [1, 1]}       | [1, 1.001]}      | line 6: x0 is not feasible
          [[1, 1]] | {"rows": 1, "columns": 2, "entries": [[1, 1, 1]]} | line 4: B.entries[0] is [1,1,1], but must be inside
          [[1, 1]] | {"rows": 1, "columns": 2, "entries": [[0, 1, 1], [0, 1, 1]]} | B.entries[1] repeats
          [[1, 1]] | {"rows": 2e9, "columns": 2, "entries": []} | line 4: B.rows is 2.0E9
          """)
  void badInputIsRefusedWithItsFileLineAndField(String from, String to, String message) {
    assertThat(SAMPLE).contains(from);
    assertThatIOException()
        .isThrownBy(() -> read(SAMPLE.replace(from, to)))
        .withMessageContainingAll("p.json, line", message);
  }

  @Test
  void aSparseMatrixMayListAZeroEvenWhereItHasAnEntry() throws IOException {
    String text =
        """
        {"objective": {"type": "linear", "q": [1, 2]},
         "A": {"rows": 1, "columns": 2, "entries": [[0, 0, 0], [0, 1, 5], [0, 1, 0]]}}
        """;

    assertThat(read(text).matrix().toArray()).isDeepEqualTo(new double[][] {{0, 5}});
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    assertThatIOException()
        .isThrownBy(() -> read("{\"objective\": " + "[".repeat(100_000)))
        .withMessageEndingWith("exceeds the maximum allowed (200)");
  }

  @Test
  void anIndefiniteTermIsAllowedIfTheSumIsConvex() throws IOException {
    Model model =
        read(
            """
            {"objective": {"type": "sum", "terms": [{"type": "quadratic", "Q": [[-1]]},
                                                    {"type": "quadratic", "Q": [[3]]}]}}
            """);
    assertThat(model.objective().value(new double[] {2})).isEqualTo(4);
  }

  @Test
  void aNumberTooSmallForExactArithmeticIsReadAsZeroWithAWarning() throws IOException {
    List<String> warnings = new ArrayList<>();

    ExactModel model =
        new ProblemText(Path.of("p.json"), SAMPLE.replace("1.5", "1e-999999999"), null)
            .exactModel(warnings::add);

    assertThat(model.problem.objective().cost(1)).isZero();
    assertThat(warnings).singleElement().asString().contains("1E-999999999", "read as 0");
  }
}
