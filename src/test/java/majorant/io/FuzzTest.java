package majorant.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import majorant.barrier.Settings;
import majorant.exact.ExactModel;
import majorant.internal.Build;
import majorant.io.internal.ModelFormat;
import majorant.io.internal.ProblemText;
import majorant.model.Solver;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A damaged file gives a model that can be solved and converted, or one line that names the file.
 */
class FuzzTest {
  private static final String[] PIECES = {
    "",
    " ",
    "\n",
    "0",
    "-1",
    "1e308",
    "-1e308",
    "1e-320",
    "1e30",
    "1e999999999",
    "NaN",
    "null",
    "[",
    "]",
    "[]",
    "{}",
    "\"",
    ",",
    "*",
    "$",
    "\u00e9",
    "\0",
    "RHS",
    "ENDATA",
    "ROWS",
    "N",
    "FR",
    "X",
    "End",
    "Bounds",
    "st",
    "free",
    "inf",
    "<=",
    "=",
    "-",
    "^",
    ":",
    "\\",
    "/",
    "1e-9999"
  };

  @TempDir Path folder;

  static List<String> samples() throws IOException {
    List<String> samples =
        new ArrayList<>(
            List.of(
                MpsTest.SAMPLE,
                JsonFileTest.SAMPLE,
                LpTest.SAMPLE,
                GeneralJsonTest.SAMPLE,
                GeneralJsonTest.ENTROPY));
    ExactModel withNotes =
        ExactContent.read(
            LpTest.SAMPLE.replace("= 4", ">= -inf").replace("1 <=", "9 <="), unused -> {});
    samples.add(ModelFormat.LP.write(withNotes).text());
    samples.add(ModelFormat.MPS.write(withNotes).text());
    for (String name : List.of("diet.mps", "sum.json", "log-sum-exp.json")) {
      samples.add(Files.readString(Path.of("examples", name)));
    }
    samples.add(
        """
        {"objective": {"type": "linear", "q": [1, 2]}, "c": [2],
         "B": {"rows": 1, "columns": 2, "entries": [[0, 0, 1], [0, 1, 1]]}}""");
    return samples;
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("samples")
  void aDamagedFileIsReadOrClearlyRefused(String sample) throws IOException {
    Random random = Build.random();
    int tries = Build.tries(200);
    Path file = folder.resolve("damaged");
    for (int k = 0; k < tries; k++) {
      String text = damaged(sample, random);
      Files.write(file, text.getBytes(UTF_8));
      try {
        ExactModel model = ProblemText.read(file).exactModel(unused -> {});
        assertThat(Solver.solve(model.model, Settings.defaults().withStepLimit(100)).x())
            .hasSameSizeAs(model.columns);
        assertSurvivesJson(model, text);
      } catch (IOException e) {
        assertThat(e.getMessage()).as(text).startsWith(file.toString()).hasLineCount(1);
      } catch (RuntimeException e) {
        throw new AssertionError("this text was not handled:\n" + text, e);
      }
    }
  }

  private static void assertSurvivesJson(ExactModel model, String text) {
    try {
      assertThat(ExactContent.of(ModelFormat.JSON.write(model).text()))
          .as(text)
          .isEqualTo(ExactContent.of(model));
    } catch (NumberFormatException e) {
      // The exact sum of a side and a range can have more digits than any file may hold.
      assertThat(e).as(text).hasMessageContaining("longer than the limit");
    } catch (IOException e) {
      throw new AssertionError("this text was read, but not its conversion:\n" + text, e);
    }
  }

  private static String damaged(String sample, Random random) {
    List<String> tokens =
        new ArrayList<>(List.of(sample.split("(?<=[\\s,\\[{])|(?=[\\s,\\]}])", -1)));
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int at = random.nextInt(tokens.size());
      for (int k = 0; k < 20 && tokens.get(at).equals(" "); k++) {
        at = random.nextInt(tokens.size());
      }
      switch (random.nextInt(10)) {
        case 0 -> tokens.subList(at + 1, tokens.size()).clear();
        case 1 -> Collections.swap(tokens, at, random.nextInt(tokens.size()));
        case 2 -> tokens.add(at, tokens.get(random.nextInt(tokens.size())));
        default -> tokens.set(at, PIECES[random.nextInt(PIECES.length)]);
      }
    }
    return String.join("", tokens);
  }
}
