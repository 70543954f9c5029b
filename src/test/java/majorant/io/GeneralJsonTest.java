package majorant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import majorant.exact.ExactModel;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.MatrixForm;
import majorant.io.internal.json.ModelJson;
import majorant.io.internal.json.ModelJsonWriter;
import majorant.io.internal.json.ProblemJson;
import majorant.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralJsonTest {
  static final String SAMPLE =
      """
      {"sense": "max",
       "objective": {"type": "linear", "q": [4, 0.1], "constant": 2},
       "A": [[1, 7]], "rowLower": ["-Infinity"], "rowUpper": [30],
       "lower": [0, -1], "upper": ["Infinity", 5],
       "rows": ["load"], "columns": ["u", "v"]}
      """;

  static final String ENTROPY =
      """
      {"objective": {"type": "sum", "terms": [
         {"type": "entropy", "a": [0.5, 2], "variables": [2, 0]},
         {"type": "logSumExp", "A": [[1, 0, -1]], "b": [0.1]}]},
       "A": [[1, 1, 1]], "rowUpper": [3], "lower": [0, -2, 0]}
      """;

  private final List<String> warnings = new ArrayList<>();

  /** Also holds the doubles to the decimals. */
  private ExactModel read(String text) throws IOException {
    ExactModel model = ExactContent.read(text, warnings::add);
    assertThat(ExactContent.of(ExactModel.of(model.model))).isEqualTo(ExactContent.of(model));
    return model;
  }

  @Test
  void readsEachField() throws IOException {
    ExactModel model = read(SAMPLE);

    assertThat(ExactContent.of(model))
        .isEqualTo("MAX 2 + [4 0.1]\nQ []\nA [0,0=1 0,1=7]\nrows [..30]\ncolumns [0.. -1..5]\n");
    assertThat(model.rowNames()).containsExactly("load");
    assertThat(model.columnNames()).containsExactly("u", "v");
    assertThat(model.model.objective().value(new double[] {1, 10})).isEqualTo(-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "max"                    | ["Maximize"]
          "linear"                 | ["linear"]
          [4, 0.1]                 | [[4], [0.1]]
          [4, 0.1]                 | [[4, 0.1]]
          "constant": 2            | "constant": [[2]]
          [[1, 7]]                 | [1, 7]
          [[1, 7]]                 | [[[1], [7]]]
          [[1, 7]]                 | {"rows": [1], "columns": [2], "entries": [[[0], [0], [1]], [0, 1, 7]]}
          "rowLower": ["-Infinity"], | ''
          ["-Infinity"]            | null
          ["-Infinity"]            | {}
          ["-Infinity"]            | -Infinity
          [30]                     | 30
          ["Infinity", 5]          | [null, 5]
          ["Infinity", 5]          | [["Inf"], [5]]
          ["Infinity", 5]          | [1e999, 5]
          ["load"]                 | "load"
          """)
  void anotherShapeGivesTheSameModel(String from, String to) throws IOException {
    assertThat(SAMPLE).contains(from);
    assertThat(ExactContent.of(read(SAMPLE.replace(from, to)))).isEqualTo(ExactContent.of(SAMPLE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"type": "linear", "q": 3}, "B": [2, 5], "c": [4, 10]                   | A [0,0=2 1,0=5]
          {"type": "linear", "q": [3, 1]}, "B": [2, 5], "c": [[4]]                | rows [4..4]
          {"type": "linear", "q": [3, 1]}, "B": [2, 5], "c": 4, "upper": 6        | columns [0..6 0..6]
          {"type": "linear", "q": [3, 1]}, "A": [], "rowLower": []                | rows []
          {"type": "linear", "q": [3, 1]}, "A": [[]]                              | rows []
          {"type": "linear", "q": [3, 1]}, "A": [[1, 1]]                          | rows [..]
          {"type": "sum", "terms": {"type": "linear", "q": [3, 1]}}               | MIN 0 + [3 1]
          [{"type": "quadratic", "Q": 2, "q": -1}]                                | Q [0,0=2]
          {"type": "quadratic", "Q": {"rows": 2, "columns": 2, "entries": [1, 1, 4]}} | Q [1,1=4]
          {"type": "logSumExp", "A": [1, -1], "b": [0, 2]}                        | exp [0,0=1 1,0=-1]
          {"type": "logSumExp", "A": [1, -1], "b": 2}                             | exp [0,0=1 0,1=-1]
          {"type": "entropy", "a": 2, "variables": 1}                             | entropy [0 2]
          {"type": "entropy", "a": 2, "variables": 1}, "A": [1, 1, 1]             | entropy [0 2 0]
          {"type": "entropy", "a": 2, "variables": 0}, "B": [1, 2], "c": [1, 2]   | entropy [2]
          {"type": "entropy", "a": 2, "variables": 0}, "upper": [1, 1]            | entropy [2 0]
          """)
  void aShapeWithOneMeaningHasThatMeaning(String fields, String content) throws IOException {
    assertThat(ExactContent.of(read("{\"objective\": " + fields + "}"))).contains(content);
  }

  @Test
  void anEntropyMayCoverSomeVariables() throws IOException {
    assertThat(ExactContent.of(read(ENTROPY))).contains("entropy [2 0 0.5]", "[0.. -2.. 0..]");
    assertThat(warnings).isEmpty();
  }

  @Test
  void anEntropyKeepsItsVariablesAtZeroOrMore() throws IOException {
    assertThat(ExactContent.of(read(ENTROPY.replace("[0, -2, 0]", "[null, -2, -3]"))))
        .isEqualTo(ExactContent.of(ENTROPY));
    assertThat(warnings)
        .containsExactly(
            "model: a null in lower is taken as no bound",
            "model: a negative lower bound on a variable of an entropy is taken as 0");
  }

  @Test
  void aStartIsKeptOnlyInThePapersForm() throws IOException {
    String text =
        """
        {"objective": {"type": "linear", "q": [1, 2]}, "A": [[1, 1]],
         "rowLower": 2, "rowUpper": 2, "x0": [1, 1]}""";

    assertThat(read(text).model.problem()).isPresent();
    assertThat(read(text.replace("Upper\": 2", "Upper\": 3")).model.problem()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("x0 is ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "max"           | "best"           | line 1: sense is "best", but must be
          [4, 0.1]        | [[4, 1], [0, 1]] | line 2: objective.q[0] is [4,1], but must be a number
          "constant": 2   | "constant": [2, 3] | line 2: objective.constant is [2,3]
          [[1, 7]]        | [[1], [7]]       | has 1 entries, but needs 2
          [30]            | [30, 1]          | line 3: rowUpper has 2 entries, but needs 1
          [0, -1]         | [0]              | line 4: lower has 1 entries, but needs 2
          [0, -1]         | null             | line 4: lower is null, which may mean 0 or no bound
          [0, -1]         | [0, "Infinity"]  | line 4: lower[1] is "Infinity", but must be a finite
          [0, -1]         | [0, NaN]         | line 4: lower[1] is "NaN"
          ["u", "v"]      | ["u", "u"]       | line 5: columns[1] is "u", but must be a name of its own
          ["u", "v"]      | ["u", {}]        | line 5: columns[1] is {}, but must be a name
          "rowUpper"      | "b"              | B belongs to the rows Bx = c
          "linear", "q"   | "quadratic", "Q": [[1, 0], [0, 0]], "q" | Q is not negative semidefinite
          "linear", "q": [4, 0.1], "constant": 2 | "entropy", "a": [1, 1] | maximising is not a convex
          "linear", "q": [4, 0.1], "constant": 2 | "entropy", "a": [1], "variables": [2] | objective.variables[0] is 2
          "linear", "q": [4, 0.1], "constant": 2 | "entropy", "a": [1, 1], "variables": [1, 1] | objective.variables[1] is 1
          "linear", "q": [4, 0.1], "constant": 2 | "entropy", "a": [1], "variables": [0, 1] | variables has 2 entries, but needs 1
          "linear", "q": [4, 0.1], "constant": 2 | "entropy", "a": [1], "variables": [9000000] | beyond the limit for a document of only
          [[1, 7]] | {"rows": 9000000, "columns": 2, "entries": []} | line 3: A.rows is 9000000, which is beyond the limit
          """)
  void badInputIsRefusedWithItsLineAndField(String from, String to, String message) {
    assertThat(SAMPLE).contains(from);
    assertThatIOException()
        .isThrownBy(() -> read(SAMPLE.replace(from, to)))
        .withMessageContainingAll("model, line", message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type': 'quadratic', 'Q': {'rows': 9e4, 'columns': 9e4, 'entries': []}},",
        "{'type': 'entropy', 'a': 1, 'variables': 0},"
      })
  void manyDeclaredSizesAddUp(String term) {
    String terms = term.repeat(500) + "{'type': 'entropy', 'a': 1, 'variables': 9e4}";
    String text = "{'objective': {'type': 'sum', 'terms': [" + terms + "]}}";

    assertThatIOException()
        .isThrownBy(() -> read(text.replace('\'', '"')))
        .withMessageContaining("beyond the limit");
  }

  @Test
  void aRequestHasEveryFieldButNamesAndTheConstant() throws IOException {
    Model model = read(SAMPLE).model;

    assertThat(Json.write(ModelJsonWriter.request(model, MatrixForm.DENSE)))
        .isEqualTo(
            "{\"sense\":\"max\",\"objective\":{\"type\":\"linear\",\"q\":[4.0,0.1]},"
                + "\"A\":[[1.0,7.0]],\"rowLower\":[\"-Infinity\"],\"rowUpper\":[30.0],"
                + "\"lower\":[0.0,-1.0],\"upper\":[\"Infinity\",5.0]}");
    assertThat(ModelJson.read(ModelJsonWriter.request(model, MatrixForm.SPARSE)).matrix().toArray())
        .isDeepEqualTo(model.matrix().toArray());
  }

  @Test
  void theProblemOfATraceHasNoGeneralFields() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ProblemJson.readModel(Json.parse(SAMPLE)))
        .withMessageStartingWith("sense is not a field here");
  }
}
