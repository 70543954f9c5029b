package majorant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import majorant.exact.ExactModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whether a sign with no blank beside it is an operator, or part of a name. ~ ends a line. */
class LpNamesTest {
  private static final String BY_GUROBI =
      "\\ Model shop~\\ LP format - for model browsing. Use MPS format to capture full model detail.~";

  private static final String MODEL =
      "Minimize~ 4 NAME + 3 b + [ 2 NAME ^2 ] / 2~Subject To~ r: b - 2 NAME >= 1~ NAME + b <= 9~Bounds~ NAME <= 7~End";

  private final List<String> warnings = new ArrayList<>();

  private ExactModel read(String text) throws IOException {
    return ExactContent.read(text.replace('~', '\n'), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "e-bikes",
        "b-1",
        "a+b",
        "s-",
        "A->B",
        "a*b",
        "x^y",
        "2nd",
        "1e-gas",
        "k:1",
        "k=1",
        "x[a-b]-y",
        "inf-1"
      })
  void gurobiPartsItsWordsByBlanks(String name) throws IOException {
    String plain = ExactContent.of(read(MODEL.replace("NAME", "a")));

    ExactModel model = read(BY_GUROBI + MODEL.replace("NAME", name));

    assertThat(ExactContent.of(model)).isEqualTo(plain);
    assertThat(model.columnNames()).containsExactly(name, "b");
    assertThat(warnings).singleElement().asString().contains("line 4", name, "since Gurobi wrote");
  }

  @Test
  void gurobisOrdinaryNamesNeedNoWarning() throws IOException {
    ExactModel model = read(BY_GUROBI + MODEL.replace("NAME", "x[a,-1]").replace(" r:", " r-1:a:"));

    assertThat(model.rowNames()).containsExactly("r-1:a", "c2");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 week-1 + 5 week-2 | week-1 + week-2 >= 3~ week-1 <= 2  | week-1 week-2 | as one name
          e-bikes + 2 vans    | 3 e-bikes + vans >= 3              | e-bikes vans  | as one name
          +2 a-b +1 c         | +1 a-b -1 c >= 3                   | a-b c         | as one name
          s+ + s-             | x + s+ - s- = 3                    | s+ s- x       | as one name
          A->B + B->C         | A->B - B->C = 0                    | A->B B->C     | as one name
          u + v               | u + v >= 1~Bounds~ w-1 <= 4        | u v w-1       | as one name
          x+y                 | x-y >= 1                           | x y           |
          2x+3y               | x+y>=1                             | x y           |
          2 x-3 y             | x + y <= 1                         | x y           |
          2 x + 3 y           | x-y >= 1~ x-y <= 4                 | x y           |
          x + y               | x+y+s = 4                          | x y s         |
          x+1e-3y             | x + y >= 1                         | x y           |
          x + y + z           | 2 x + y-z >= 1                     | x y z         | as a sum
          x + y               | x-s = 4                            | x y s         | as a sum
          """)
  void withNoWriterTheSpacingTells(String objective, String rows, String names, String warning)
      throws IOException {
    ExactModel model = read("Minimize~ " + objective + "~Subject To~ " + rows + "~End");

    assertThat(model.columnNames()).containsExactly(names.split(" "));
    assertThat(warnings.stream().filter(w -> w.contains("is read as")))
        .hasSize(warning == null ? 0 : 1)
        .allMatch(w -> w.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a + b + 3 a-b        | a + a-b >= 1       | line 2: 'a-b' may be one name or a sum
          3 t-bars + 2 bars    | t-bars + bars >= 1 | line 2: 't-bars' may be one name or a sum
          x + y                | x + y + s-1 = 4    | line 4: 's-1' may be one name or a sum
          3 t-bars             | 2 t-bars >= 1      | line 2: 't-bars' may be one name or a sum
          x + y                | x+ >= 1            | a term, after a sign
          x*y + z              | z >= 1             | stands where
          """)
  void whatTheSpacingLeavesOpenIsRefused(String objective, String rows, String message) {
    assertThatIOException()
        .isThrownBy(() -> read("Minimize~ " + objective + "~Subject To~ " + rows + "~End"))
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "Minimize~ x~End~Bounds~ x >= 1, line 4: what follows End is not read",
    "NAME~ROWS~ N c~COLUMNS~ x c 1~ENDATA~BOUNDS~ LO B x 1, line 7: what follows ENDATA is not read"
  })
  void whatFollowsTheEndIsNamed(String text, String warning) throws IOException {
    read(text);

    assertThat(warnings).singleElement().asString().endsWith(warning);
  }
}
