package majorant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import majorant.io.internal.ProblemText;
import majorant.io.internal.text.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where writers disagree, the one that the file names is followed, and a warning says so. */
class MpsDialectTest {
  private static final String BODY =
      """
      NAME
      ROWS
       N  GAIN
       L  CAP
      COLUMNS
          U         GAIN                 2   CAP                  1
          V         GAIN                -3
          V         CAP                  4
      RHS
          B         CAP                  9
      BOUNDS
       UP BND       U                    6
      ENDATA
      """;

  private static final String WITH_CONSTANT = BODY.replace("BOUNDS", "    B  GAIN  5\nBOUNDS");

  private final List<String> warnings = new ArrayList<>();

  private String content(String text, Sense sense) throws IOException {
    return ExactContent.of(
        new ProblemText(Path.of("model"), text.replace("~", "\n"), sense)
            .exactModel(warnings::add));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          * by anyone                              |     | MIN -5 + [2 -3] | GLPK and lp_solve give it the opposite sign
          * by anyone                              | MAX | MAX -5 + [2 -3] | opposite sign
          OBJSENSE MAX                             | MIN | MIN -5 + [2 -3] | opposite sign
          *SENSE:Maximize                          |     | MAX -5 + [2 -3] | line 1: the objective is maximised, as PuLP's
          *SENSE:Maximize                          | MIN | MIN -5 + [2 -3] | opposite sign
          *\tSENSE:\u00a0MAX                       |     | MAX -5 + [2 -3] | as PuLP's
          *SENSE:Minimize                          |     | MIN -5 + [2 -3] | opposite sign
          *SENSE:Maximize~OBJSENSE MIN             |     | MIN -5 + [2 -3] | opposite sign
          * Format:     Fixed MPS                  |     | MIN 5 + [2 -3]  | unless you give --maximise
          * Format:     Free MPS                   | MAX | MAX 5 + [2 -3]  | its constant, as GLPK writes it
          *<meta creator='lp_solve v5.5'>          |     | MIN 5 + [2 -3]  | as lp_solve writes it
          *<meta origsense='MAX'>                  |     | MAX -5 + [-2 3] | with its costs negated
          *<meta origsense='MAX'>                  | MAX | MAX -5 + [-2 3] | with its costs negated
          *<meta origsense='MAX'>~OBJSENSE~ MAX    |     | MAX -5 + [2 -3] | as lp_solve writes it
          """)
  void theSenseAndTheConstantFollowTheWriter(
      String head, Sense override, String objective, String warning) throws IOException {
    assertThat(content(head + "\n" + WITH_CONSTANT, override)).startsWith(objective);
    assertThat(warnings).anySatisfy(given -> assertThat(given).contains(warning));
  }

  @Test
  void aCommentAmongTheDataNamesNoWriter() throws IOException {
    assertThat(content(BODY.replace("RHS", "*SENSE:Maximize\nRHS"), null)).startsWith("MIN");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"* by anyone, [..-6", "* Format: Free MPS, [0..-6", "*SENSE:Minimize, [0..-6"})
  void aNegativeUpperBoundFollowsTheWriter(String head, String bounds) throws IOException {
    assertThat(content(head + "\n" + BODY.replace(" 6", "-6"), Sense.MIN)).contains(bounds);
    assertThat(warnings).singleElement().asString().contains("line 13: a negative upper bound");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '    V         CAP' | '              CAP'
          '-3'                | -3 $a loss of 3
          '   1~'             | '   1 $CAP~'
          ' L  CAP'           | ' L  CAP $CAP is the capacity'
          ' 6'                | 6 $at most
          CAP                 | $AP
          ' U  '              | ' $U '
          ' L  CAP'           | LAZYCONS~ L  CAP
          ' L  CAP'           | LAZYCONS~ L2 CAP
          ' L  CAP'           | DELAYEDROWS~ L  CAP
          """)
  void anotherWritersSpellingGivesTheSameModel(String from, String to) throws IOException {
    String body = BODY.replace("\n", "~");
    assertThat(body).contains(from);

    assertThat(content(body.replace(from, to), null)).isEqualTo(content(BODY, null));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ENDATA    | ` FR BND W~ UP BND X 2~ENDATA`  | columns [0..6 0.. .. 0..2] | line 13: column 'W' and 1 more appear in no row
          ENDATA    | QUADOBJ~ W W 2~ENDATA           | Q [2,2=2]                  | line 14: column 'W' appears in no row
          ` 6`      | ` 1e20`                         | [0..100000000000000000000  | column 'U' has a bound of 1e20
          ` 9`      | `-1e25`                         | [..-10000000000000000000   | row 'CAP' has a bound of 1e20
          ` L  CAP` | USERCUTS~ L  CAP                | rows []                    | line 5: user cuts are left out
          ENDATA    | ` UP TWO V 1~ UP  V 2~ENDATA`   | columns [0..6 0..]         | only the first BOUNDS set
          """)
  void saysWhatItAssumes(String from, String to, String content, String warning)
      throws IOException {
    assertThat(content(BODY.replace(from, to), null)).contains(content);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @Test
  void aMissingNameInFreeFormatIsNoBlankOne() {
    assertThatIOException()
        .isThrownBy(() -> content(BODY.replace("    V         CAP   ", " CAP"), null))
        .withMessageContaining("line 8: a line of COLUMNS needs a column");
  }
}
