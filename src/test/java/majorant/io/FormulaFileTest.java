package majorant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import majorant.barrier.Settings;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Solver;
import majorant.problem.Formula;
import majorant.problem.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas in JSON. Single quotes stand for double ones. */
class FormulaFileTest {
  private static final String KELLY =
      """
      {'sense': 'max', 'columns': ['cash', 'bet'], 'B': [[1, 1]], 'c': [1],
       'objective': {'type': 'formula', 'formula': 'p @ log(R @ x) + a*(cash + bet)',
        'data': {'p': [0.6, 0.4], 'a': 0.12345678901234567890123, 'comment': 'even odds',
                 'R': {'rows': 2, 'columns': 2, 'entries': [[0, 0, 1], [0, 1, 2], [1, 0, 1]]}}}}
      """;

  private static final double GROWTH = 0.6 * Math.log(1.2) + 0.4 * Math.log(0.8) + 0.123456789012;

  @TempDir private Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("in.json"), text.replace('\'', '"'));
  }

  private static void assertValue(Model model, double value) {
    assertThat(Solver.solve(model).objective()).isCloseTo(value, within(1e-8));
  }

  @Test
  void isMaximisedWithItsDataAndNames() throws IOException {
    assertValue(ModelFile.read(file(KELLY)), GROWTH);
  }

  private static double[] optimum(String example) throws IOException {
    return Solver.solve(ModelFile.read(Path.of("examples", example + ".json"))).x();
  }

  @Test
  void theExamplesHaveTheAnswersOfTheBooks() throws IOException {
    // Where the odds are better than fair, Kelly bets each horse's chance.
    assertThat(optimum("kelly")).containsExactly(new double[] {0, 0.6, 0.3, 0.1}, within(1e-6));
    assertThat(optimum("fermat-point"))
        .containsExactly(new double[] {2, 2 / Math.sqrt(3)}, within(1e-6));
    double[] moles = optimum("gibbs");
    assertThat(moles[1] * moles[1] / moles[0] / (moles[0] + moles[1]))
        .isCloseTo(Math.exp((97.9 - 2 * 51.3) / 2.479), within(1e-6));
    double[] cars = optimum("traffic");
    assertThat(10 * (1 + 0.15 * Math.pow(cars[0] / 1000, 4)))
        .isCloseTo(15 * (1 + 0.15 * Math.pow(cars[1] / 2000, 4)), within(1e-5))
        .isCloseTo(20 * (1 + 0.15 * Math.pow(cars[2] / 1500, 4)), within(1e-5));
  }

  @Test
  void isWrittenBackAsItWasGiven() throws IOException {
    Path out = folder.resolve("out.json");
    ModelFile.convert(file(KELLY), out, warning -> {});
    assertThat(Files.readString(out))
        .contains("\"p @ log(R @ x) + a*(cash + bet)\"", "0.12345678901234567890123", "\"max\"");
    assertValue(ModelFile.read(out), GROWTH);
  }

  @Test
  void losesItsNamesWhereTheDocumentHasNone() throws IOException {
    Model started =
        Solver.withStart(ModelFile.read(file(KELLY)), Settings.defaults()).orElseThrow();
    Path out = folder.resolve("out.json");
    ModelFile.write(out, started.problem().orElseThrow());
    assertThat(Files.readString(out)).contains("-(p @ log(R @ x) + a*(x[0] + x[1]))");
    assertValue(ModelFile.read(out), -GROWTH);
  }

  @Test
  void noOtherFormatHoldsIt() throws IOException {
    for (String name : List.of("out.mps", "out.lp")) {
      Path in = file(KELLY);
      assertThatThrownBy(() -> ModelFile.convert(in, folder.resolve(name), warning -> {}))
          .hasMessageContaining("a term of type formula; write it as JSON");
      assertThat(folder.resolve(name)).doesNotExist();
    }
  }

  @Test
  void aColumnMayNotHideItsData() {
    Formula g = Formula.of("a*x^4", 1, Map.of("a", 2));
    Model model =
        Model.of(g, Matrix.builder(0, 1).build(), List.of(), List.of(new Range("a", 0, 1)));
    assertThatThrownBy(() -> ModelFile.write(folder.resolve("out.json"), model))
        .hasMessageContaining("would hide");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'type': 'formula', 'formula': 'sum(cosh(x - 1))', 'dimension': 3} | | 3
          {'type': 'formula', 'formula': ['sum(a*cosh(x - 1))'], 'data': {'a': [2]}} | , 'upper': [5, 5] | 4
          {'type': 'formula', 'formula': 'x*log(x/y) + y - x[0] + x'} | , 'columns': ['x', 'y'], 'upper': [9, 1] | 0
          {'type': 'formula', 'formula': 'rows/1e9 + sum(x)', 'dimension': 1, 'data': {'rows': 1e9}} | | 1
          {'type': 'sum', 'terms': [{'type': 'formula', 'formula': '-sum(log(x))'}, {'type': 'linear', 'q': [1, 1]}]} | | 2
          """)
  void takesItsSizeFromWhereverItIsTold(String objective, String rest, double value)
      throws IOException {
    assertValue(
        ModelFile.read(file("{'objective': " + objective + (rest == null ? "" : rest) + "}")),
        value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'formula': 'sum(x)' | | objective.dimension is missing
          'formula': '1 + 2x', 'dimension': 1 | | line 2: objective.formula: line 1, column 6: an operator is missing
          'formula': 'x + log(0)', 'dimension': 1 | | objective.formula: line 1, column 5:
          'formula': 'cahs' | , 'columns': ['cash'] | the nearest known one is 'cash'
          'formula': 'sum(x^2)' | , 'columns': ['x', 'y'] | 'x^2' is a number
          'formula': 3, 'dimension': 1 | | objective.formula is 3, but must be a string
          'formula': 'x', 'dimension': 1e9 | | objective.dimension is 1.0E9, which is beyond the limit
          'formula': 'x[0]', 'dimension': 2 | , 'upper': [1, 1, 1] | upper has 3
          'formula': 'x', 'dimension': 1, 'data': {'p': [1, null]} | | objective.data.p[1] is null
          'formula': 'x', 'dimension': 1, 'data': {'x': 1} | | already taken
          """)
  void namesTheFieldAtFault(String fields, String rest, String cause) throws IOException {
    Path in =
        file(
            "{'objective': {'type': 'formula',\n"
                + fields
                + "}"
                + (rest == null ? "" : rest)
                + "}");
    assertThatThrownBy(() -> ModelFile.read(in))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
  }
}
