package majorant.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.model.Model;
import majorant.model.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpsTest {
  static final String SAMPLE =
      """
      NAME          SAMPLE
      * caf\u00e9
      ROWS
       N  COST
       L  LESS
       G  MORE
       E  UP
       E  DOWN
       N  SPARE
      COLUMNS
          X         COST               0.1   LESS                 1
          X         MORE                 2   SPARE                9
          Y         UP                   3   DOWN                 4
          Z         COST                -2
      RHS
          RHS       COST                 7   LESS                10
          RHS       MORE               0.1   UP                  30
          RHS       DOWN                40
      RANGES
          RNG       LESS                -1   MORE               0.2
          RNG       UP                   3   DOWN                -4
      BOUNDS
       UP BND       X                    5
       MI BND       Y
       FX BND       Z                  1.5
      QUADOBJ
          X         X                    2
          X         Y                    1
          Y         Y                    4
      ENDATA
      """;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  private Model read(byte[] bytes) throws IOException {
    return ModelFile.read(Files.write(folder.resolve("p.mps"), bytes), warnings::add);
  }

  private Model read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private static String edited(String from, String to) {
    assertThat(SAMPLE).contains(from.replace("~", "\n"));
    return SAMPLE.replace(from.replace("~", "\n"), to.replace("~", "\n"));
  }

  /** All of a model but its names. */
  private static String numbers(Model model) {
    double[] origin = new double[model.columns().size()];
    return Arrays.deepToString(
        new Object[] {
          model.matrix().toArray(),
          model.objective().value(origin),
          model.objective().gradient(origin),
          model.objective().hessian(origin).toArray(),
          model.rows().stream().map(r -> r.lower() + ".." + r.upper()).toList(),
          model.columns().stream().map(r -> r.lower() + ".." + r.upper()).toList()
        });
  }

  @Test
  void readsEachSection() throws IOException {
    Model model = read(SAMPLE);

    assertThat(model.rows())
        .containsExactly(
            new Range("LESS", 9, 10),
            new Range("MORE", 0.1, 0.3),
            new Range("UP", 30, 33),
            new Range("DOWN", 36, 40));
    assertThat(model.columns())
        .containsExactly(
            new Range("X", 0, 5), new Range("Y", -INFINITY, INFINITY), new Range("Z", 1.5, 1.5));
    assertThat(model.matrix().times(new double[] {1, 10, 100})).containsExactly(1, 2, 30, 40);
    assertThat(model.objective().value(new double[] {10, 1, 1})).isEqualTo(-7 + 1 - 2 + 112);
    assertThat(warnings).singleElement().asString().contains("line 16", "minus its constant");
  }

  @Test
  void keepsTheDecimalsExact() throws IOException {
    ExactModel model = ExactContent.read(SAMPLE, warning -> {});
    ExactObjective g = model.problem.objective();

    assertThat(model.rows.get(1).upper()).isEqualByComparingTo("0.3");
    assertThat(g.linear()[0]).isEqualByComparingTo("0.1");
    assertThat(g.constant()).isEqualByComparingTo("-7");
    assertThat(model.columns.get(1).lower()).isNull();
    assertThat(g.quadratic().entries()).hasSize(4);
    assertThat(g.quadratic().get(1, 0)).isEqualByComparingTo("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          QUADOBJ             | QMATRIX~ Y X 1
          QUADOBJ             | QSECTION COST
          QUADOBJ             | QSECTION~ Y X 1
          QUADOBJ             | ENDATA~NAME again~QSECTION COST
          '    RHS       '    | '              '
          '    RHS       '    | 'RHS '
          ' BND       '       | '           '
          MI BND       Y      | FR BND Y 0
          MI BND       Y      | LO BND Y -1e30
          MI BND       Y      | LO BND Y -Inf~ UP BND Y 1E+31
          MI BND       Y      | UP BND Y 3~ PL BND Y~ MI BND Y
          '  1.5'             | 15D-1 $ a comment
          ROWS                | OBJSENSE~    MIN~ROWS
          ROWS~ N  COST       | OBJNAME COST~ROWS~ N  FIRST~ N  COST
          'X     '            | 'X 1   '
          NAME          SAMPLE | ''
          ENDATA              | ENDATA~a signature
          ~                   | ~~
          ' '                 | '\t'
          """)
  void anotherSpellingGivesTheSameModel(String from, String to) throws IOException {
    assertThat(numbers(read(edited(from, to)))).isEqualTo(numbers(read(SAMPLE)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252", "IBM437"})
  void anyEncodingGivesTheSameModel(String name) throws IOException {
    Charset charset = Charset.forName(name);
    String text = SAMPLE.replace("\n", "\r\n").toLowerCase(Locale.ROOT);
    String marked = name.startsWith("UTF") ? "\uFEFF" + text : text;

    assertThat(numbers(read(text.getBytes(charset)))).isEqualTo(numbers(read(SAMPLE)));
    assertThat(numbers(read(gzipped(marked.getBytes(charset))))).isEqualTo(numbers(read(SAMPLE)));
  }

  private static byte[] gzipped(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"OBJSENSE MAX", "OBJSENSE\n    MAXIMIZE", "objsense\nmax"})
  void aMaximumIsNegated(String sense) throws IOException {
    Model model = read(sense + "\n" + SAMPLE.substring(0, SAMPLE.indexOf("QUADOBJ")) + "ENDATA");

    assertThat(model.maximises()).isTrue();
    assertThat(model.objective().value(new double[] {10, 0, 1})).isEqualTo(8);
  }

  @Test
  void saysWhatItAssumesWhereReadersDiffer() throws IOException {
    Model model = read(edited("X                    5", "X -5~ UP OTHER Z 9"));

    assertThat(model.columns().get(0)).isEqualTo(new Range("X", -INFINITY, -5));
    assertThat(model.columns().get(2).upper()).isEqualTo(1.5);
    assertThat(warnings).hasSize(3);
    assertThat(warnings.toString())
        .contains("line 23: a negative upper bound", "line 24: only the first BOUNDS set");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ENDATA~           | ``                       | line 29: the file is cut short
          `   4~ENDATA~`    | ``                       | ; the file is cut short
          Z         COST    | Z         CAST           | line 14: unknown row 'CAST'
          MI BND       Y    | UP BND 5                 | line 24: a line of BOUNDS needs a column
          Y         Y       | Y         W              | Q is not positive semidefinite
          COLUMNS           | COLUMNS~ M 'MARKER' 'INTORG' | line 11: this marker declares integer
          MI BND            | BV BND                   | line 24: the bound BV declares an integer
          MI BND       Y    | XX BND Y 1               | line 24: the bound type is 'XX'
          X                    5 | X                   | line 23: a line of BOUNDS needs a value
          G  MORE           | G  LESS                  | line 6: row 'LESS' is declared twice
          G  MORE           | Q  MORE                  | line 6: the row type is 'Q'
          SPARE                9 | LESS 9              | line 12: column 'X' has a second entry
          DOWN                40 | UP 40               | line 18: row 'UP' has a second right-hand
          1.5               | 1,5                      | line 25: '1,5' is not a usable number
          1.5               | NaN                      | line 25: 'NaN' is not a usable number
          1.5               | 1e-999999999             | line 25: '1e-999999999' is not a usable
          1.5               | 1e30                     | line 25: column 'Z' has an infinite bound
          `   -2`           | 1e400                    | line 14: '1e400' is too large
          RANGES            | RANGS                    | line 19: no section is called 'RANGS'
          QUADOBJ           | SOS                      | line 26: the section SOS is not supported
          QUADOBJ           | QSECTION LESS            | line 26: 'LESS' is not the objective row
          QUADOBJ           | QMATRIX                  | line 28: Q is not symmetric
          QUADOBJ           | QUADOBJ~ Y X 1           | line 29: the entry of Q for 'X' and 'Y' mirrors line 27
          Y                    4 | Y 0.4               | line 27: Q is not positive semidefinite
          ROWS              | OBJSENSE MAX~ROWS        | Q is not negative semidefinite
          ROWS              | OBJSENSE BEST~ROWS       | line 3: OBJSENSE is 'BEST'
          """)
  void badInputIsRefusedWithItsLine(String from, String to, String message) {
    assertThatIOException()
        .isThrownBy(() -> read(edited(from, to)))
        .withMessageContainingAll("p.mps, line", message);
  }

  @Test
  void aGzipFileCutShortIsRefused() throws IOException {
    byte[] packed = gzipped(SAMPLE.getBytes(UTF_8));

    assertThatIOException()
        .isThrownBy(() -> read(Arrays.copyOf(packed, packed.length / 2)))
        .withMessageContaining("damaged or cut short");
  }
}
