package majorant.verify.method.review;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import majorant.formula.FormulaException;
import majorant.io.internal.json.Json;
import majorant.verify.method.review.sheet.Goal;
import majorant.verify.method.review.sheet.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          given x; clam a: x > 0                 | line 2, column 2 | the nearest to 'clam' is 'claim'
          given x; x > 0                         | line 2, column 2 | a line starts with given
          given x; claim x > 0                   | line 2, column 2 | a name and a colon
          given y[n]; claim sum(y[1:]) > 0       | line 2, column 2 | a name and a colon
          given x; claim a: x                    | line 2, column 11 | compares nothing
          given x; claim a: 2x > 0               | line 2, column 12 | '2*x'
          given eta; claim a: etta > 0           | line 2, column 11 | 'eta'
          given x; claim a: (x > 0; claim b: 1>0 | line 2, column 11 | never closed
          given x; claim a: x > 0; claim a: x < 0 | line 3, column 2 | 'a' is already defined, on line 2
          given x, x                             | line 1, column 10 | already defined
          given x; let x = 1                     | line 2, column 6 | already defined
          given 0 < a < b                        | line 1, column 15 | must be a number
          given a; given b > a                   | line 2, column 12 | must be a number
          given y[3]                             | line 1, column 9 | assume n = 3
          given 2*x > 0                          | line 1, column 7 | go after assume
          given x; let f(a, b) = a               | line 2, column 6 | one parameter
          given x; let unused = z; claim a: x > 0 | line 2, column 15 | unknown name 'z'
          given x; claim a: x < n                | line 2, column 15 | unknown name 'n'
          given y[n]; let c = y[2]; claim a: c > 0 | line 2, column 12 | out of range
          given y[n]; claim a: y < [1, 2]        | line 2, column 15 | the sizes differ
          given y[n], D; step 1                  | line 2, column 2 | needs the inputs y, r and D
          given y[n], r, D, t; step t            | line 2, column 2 | this one uses 't'
          given y[n], r, D; step y               | line 2, column 7 | a number is needed
          given y[n], r, D; step 1; step 2       | line 3, column 2 | 'step' is already defined
          given x; accurate y                    | line 2, column 11 | unknown name 'y'
          """)
  void aSlipHasItsPlaceAndItsCause(String lines, String place, String cause) {
    assertThatThrownBy(() -> Sheet.of(lines.replace(';', '\n')))
        .isInstanceOf(FormulaException.class)
        .hasMessageStartingWith(place + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void aFileReadsAlikeHoweverItWasSavedOrPasted() throws IOException {
    String clean = "given 0 < t <= 1\nlet f(u) = u^2 - 2*u\nclaim a: f'(t) >= -1\n";
    String pasted =
        "\uFEFF# § 2\r\n\r\n\tgiven\u00a00 < t ≤ 1  # τ\r\nlet f(u) = (u² −\r\n 2·u)\r\n"
            + "claim\ta : f′(t) ≥ −1 ";
    String expected = reviewed(clean.getBytes(UTF_8)).replaceAll("\"condition\":\"[^\"]*\"", "");

    assertThat(expected).contains("\"refuted\"");
    for (byte[] bytes : List.of(pasted.getBytes(UTF_8), pasted.getBytes(UTF_16))) {
      assertThat(reviewed(bytes).replaceAll("\"condition\":\"[^\"]*\"", "")).isEqualTo(expected);
    }
  }

  private String reviewed(byte[] bytes) throws IOException {
    Sheet sheet = Sheet.read(Files.write(folder.resolve("sheet"), bytes));
    return Json.write(ReviewJson.of(Review.of(sheet, 1, 100, id -> {})));
  }

  @Test
  void aRefutedStepIsShownWithItsLength() {
    Sheet sheet = Sheet.of("given y[n], r[n] > 0, t, D > 0\nstep 1/4");
    assertThat(Review.of(sheet, 1, 100, id -> {}).claims().get(0).sides().condition())
        .endsWith(", for the step t = 0.25");
  }

  @Test
  void aBoundBindsOneNameAndAnAssumptionTheLinesBelow() {
    Sheet sheet = Sheet.of("given y[n], r[n] > 0\nclaim a: y > 0\nassume n != 2\nclaim b: y > 0");
    Goal first = sheet.goals().get(0);

    assertThat(sheet.instance(first, 2).orElseThrow().assumptions()).hasToString("[r > 0]");
    assertThat(sheet.instance(sheet.goals().get(1), 2)).isEmpty();
    assertThat(sheet.instance(sheet.goals().get(1), 3)).isPresent();
  }
}
