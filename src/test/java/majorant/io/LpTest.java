package majorant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import majorant.exact.ExactModel;
import majorant.io.internal.ProblemText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LpTest {
  static final String SAMPLE =
      """
      \\ a sample
      Minimize
       cost: 0.1 x - 2 y + z + [ 2 x^2 + 2 x * y + 4 y^2 ] / 2 + 7
      Subject To
       less: x + 3 y <= 10
       more: 2 x - z >= -0.5
       same: y + z = 4
       band: 1 <= x - y <= 6
      Bounds
       x <= 5
       y free
       -1.5 <= z <= 8
      End
      """;

  private final List<String> warnings = new ArrayList<>();

  private ExactModel read(String text) throws IOException {
    return ExactContent.read(text, warnings::add);
  }

  private static String edited(String from, String to) {
    assertThat(SAMPLE).contains(from.replace("~", "\n"));
    return SAMPLE.replace(from.replace("~", "\n"), to.replace("~", "\n"));
  }

  @Test
  void readsEachSectionExactly() throws IOException {
    ExactModel model = read(SAMPLE);

    assertThat(ExactContent.of(model))
        .isEqualTo(
            """
            MIN 7 + [0.1 -2 1]
            Q [0,0=2 0,1=1 1,0=1 1,1=4]
            A [0,0=1 0,1=3 1,0=2 1,2=-1 2,1=1 2,2=1 3,0=1 3,1=-1]
            rows [..10 -0.5.. 4..4 1..6]
            columns [0..5 .. -1.5..8]
            """);
    assertThat(model.rowNames()).containsExactly("less", "more", "same", "band");
    assertThat(model.columnNames()).containsExactly("x", "y", "z");
    assertThat(model.model.objective().value(new double[] {10, 1, 1})).isEqualTo(119);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Minimize          | MINIMISE
          Minimize~ cost:   | min
          Minimize          | Minimum:
          \\ a sample       | # a title~\\* another *\\
          Subject To        | st
          Subject To        | s.t.
          Subject To        | SUCH  THAT
          Subject To        | Subject To:
          Subject To~       | 'ST. '
          Bounds            | bound
          Bounds            | Bounds:
          ' band:'          | Lazy Constraints~ band:
          ' band:'          | Lazy Constraints 2~ band:
          End               | bin~gen~semi~SOS~end
          End               | Generals~Binaries~Semi-Continuous~End~a signature
          '0.1 x - 2 y + z' | 1e-1x-2y+z
          '0.1 x - 2 y + z' | +.1 x~+ -2. y~+~1 z
          '0.1 x'           | 1.0D-01 x
          '0.1 x'           | 0.3 x - 0.2 * x
          '0.1 x'           | 3 + 0.1 x - 3
          '- 2 y'           | \u2212 2 y
          '2 x^2'           | +2 x * x
          '2 x^2'           | 2 x ^ 2
          '2 x * y'         | x*y+y*x
          '+ 4 y^2 ] / 2'   | ]/2 - [-4y^2]/2
          '<= 10'           | < 10 \\ a comment
          '<= 10'           | =<~+10
          '3 y <= 10'       | 3 y + 2 <= 12
          'x + 3 y <= 10'   | 10 >= x + 3 y
          'x + 3 y <= 10'   | -inf <= x + 3 y + 0 z <= 10
          '>= -0.5'         | => - 0.5
          '= 4'             | == 4
          '= 4~'            | = 4
          ' less:'          | ''
          ' less:'          | 3-a[b] :
          ' less:'          | ' end:'
          ' same:'          | c_e_same_:~
          '1 <= x - y <= 6' | 6 >= x - y >= 1
          'x <= 5'          | 5 >= x
          'x <= 5'          | x <= 9~ x <= 5
          'x <= 5'          | 0 <= x~ x <= 5
          'y free'          | -Infinity <= y <= +INF
          'y free'          | y >= -1e30~ y <= 1e+100
          'y free'          | y = 3~ y FREE
          ' '               | '\t'
          ' '               | '\u00a0'
          ~                 | ~~
          """)
  void anotherSpellingGivesTheSameModel(String from, String to) throws IOException {
    assertThat(ExactContent.of(edited(from, to))).isEqualTo(ExactContent.of(SAMPLE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow[a,-1]",
        "x(1,-2)",
        "x[y[2]]",
        "MN/CR",
        "e1",
        "d1",
        "inflow",
        "end",
        "gen",
        "bin",
        "bounds",
        "max",
        "free",
        "~r_1",
        "a.b;c",
        "gr\u00f6\u00dfe",
        "#1"
      })
  void aVariableMayHaveAnyNameThatAWriterGives(String name) throws IOException {
    ExactModel model = read(SAMPLE.replace("y", name));

    assertThat(model.columnNames()).containsExactly("x", name, "z");
    assertThat(ExactContent.of(model)).isEqualTo(ExactContent.of(SAMPLE));
  }

  @Test
  void aDIsAnExponentOnlyInFortransFullForm() throws IOException {
    assertThat(read("min 2d1 + 3d+2 f\nend").columnNames()).containsExactly("d1", "d", "f");
  }

  @Test
  void aMaximumIsNegated() throws IOException {
    ExactModel model = read("Maximize\n 3 a - [ 2 a^2 ] / 2 + 1\nEnd");

    assertThat(model.model.maximises()).isTrue();
    assertThat(model.model.objective().value(new double[] {1})).isEqualTo(-3);
  }

  @Test
  void anObjectiveAndARowMayBeEmpty() throws IOException {
    assertThat(ExactContent.of("min\n obj:\nst\n r: >= +1\n 0 <= 2\n x = 3\nend"))
        .contains("MIN 0 + [0]", "A [2,0=1]", "rows [1.. ..2 3..3]");
  }

  @Test
  void everyRowGetsANameOfItsOwn() throws IOException {
    ExactModel model = read("min x\nst\n x >= 1\n c1: x >= 2\n c1: x >= 3\n x >= 4\nend");

    assertThat(model.rowNames()).containsExactly("c1_", "c1", "c1_3", "c4");
    assertThat(warnings).singleElement().asString().contains("line 5", "'c1'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x <= 5 | x <= -5                    | columns [0..-5 | column 'x' has a negative upper bound
          x <= 5 | x <= 1e20                  | [0..100000000000000000000 | HiGHS, Gurobi and CPLEX take it as infinite
          End    | w = 2~End                  | ..8 2..2]      | line 13: column 'w' appears in no row
          Bounds | User Cuts~ x >= 9~Bounds   | 4..4 1..6]     | line 10: user cuts are left out
          + 7    | ~\\* constant term = 7 *\\ | MIN 0 +        | GLPK wrote the objective's constant, 7, as a comment
          """)
  void saysWhatItAssumes(String from, String to, String content, String warning)
      throws IOException {
    assertThat(ExactContent.of(read(edited(from, to)))).contains(content);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          End~       | ``                     | line 12: the file is cut short
          `8~End~`   | ``                     | line 12: the file is cut short
          End        | Generals~ x~End        | line 13: the section 'Generals' declares integer
          End        | BINARY x~End           | line 13: the section 'BINARY' declares integer
          End        | semi-continuous~ x~End | line 13: the section 'semi-continuous' declares semi
          End        | SOS~ s: S1:: x:1~End   | line 13: the section 'SOS' declares more than linear
          End        | General Constraints~ g: x = ABS ( y )~End | the section 'General Constraints'
          Minimize   | Minimize multi-objectives | line 2: multi-objectives are not supported
          Minimize   | Optimize               | line 2: 'Optimize' stands where an LP file has Minimize
          Subject To | Subject                | line 5: 'less:' stands where
          3 y        | [ y^2 ]                | line 5: quadratic constraints are not supported
          = 4        | = 1 -> x <= 2          | line 7: indicator constraints are not supported
          `] / 2`    | ]                      | line 3: the objective's brackets must be followed by / 2
          `] / 2`    | ] / 4                  | line 3: the objective's brackets must be followed by / 2
          2 x^2      | 2 x^3                  | line 3: a term in brackets must be like x^2
          4 y^2      | 0.4 y^2                | line 2: Q is not positive semidefinite
          Minimize   | Maximize               | line 2: Q is not negative semidefinite
          x + 3 y    | x 3 y                  | line 5: '3' stands where an LP file has a sign
          x + 3 y    | x * y                  | line 5: '*' stands where
          x + 3 y    | x +                    | line 5: '<=' stands where an LP file has a term
          <= 10      | <= 10 z                | line 5: 'z' stands where an LP file has a new line
          <= 10      | <= z                   | line 5: 'z' stands where an LP file has a number
          <= 10      | <= 10 - z              | line 5: '-' stands where an LP file has a new line
          <= 10      | <= 7/3                 | line 5: '7/3' is not a usable number
          <= 10      | <= -inf                | line 5: this is an infinite bound that no number
          -0.5       | -0,5                   | line 6: '0,5' is not a usable number; write it with
          3 y        | 1e400 y                | line 5: '1E+400' is too large
          3 y        | 1e308 y + 1e308 y      | is too large
          3 y        | 1e-999999999 y         | line 5: '1e-999999999' is not a usable
          3 y        | nan y                  | line 5: 'nan' cannot be a term
          y <= 6     | y >= 6                 | line 8: two comparisons must both be
          x <= 5     | 2 x <= 5               | line 10: '2' stands where an LP file has a bound
          y free     | y                      | stands where an LP file has a sign, or a comparison
          """)
  void badInputIsRefusedWithItsLine(String from, String to, String message) {
    assertThatIOException()
        .isThrownBy(() -> read(edited(from, to)))
        .withMessageContainingAll("model, line", message);
  }

  @Test
  void glpkMayCallAVariableInf() throws IOException {
    String text =
        "\\* Problem: P *\\\nmin + inf\nst\n r: + inf >= 1\nbounds\n -Inf <= inf <= 3\nend";

    assertThat(ExactContent.of(text)).contains("A [0,0=1]", "rows [1..]", "columns [..3]");
  }

  @Test
  void twoVariablesThatGlpkGaveOneNameAreNotAddedUp() {
    assertThatIOException()
        .isThrownBy(() -> read("\\* Problem: P *\\\nMinimize\n obj: + x(1) + 2 x(1)\nEnd"))
        .withMessageContaining("line 3: GLPK has written two variables under the one name 'x(1)'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/* Objective function */\n"})
  void lpSolvesOwnFormatIsRefusedByName(String head) {
    ProblemText text =
        new ProblemText(Path.of("a.lp"), head + "max: 3x + 2y;\nc1: x + y <= 4;\n", null);

    assertThatIOException()
        .isThrownBy(() -> text.exactModel(warnings::add))
        .withMessageContaining("lp_solve's own LP format");
  }
}
