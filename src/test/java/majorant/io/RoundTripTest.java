package majorant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.internal.Build;
import majorant.io.internal.ModelFormat;
import majorant.io.internal.write.WrittenModel;
import majorant.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written reads back as exactly the same model. */
class RoundTripTest {
  private final Random random = Build.random();

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aRoundTripKeepsTheModelExactly(ModelFormat format) throws IOException {
    for (int k = 0; k < Build.tries(300); k++) {
      ExactModel model = anyModel();

      WrittenModel written = format.write(model);
      ExactModel back = ExactContent.read(written.text(), warning -> {});

      assertThat(ExactContent.of(back)).as(written.text()).isEqualTo(ExactContent.of(model));
      assertThat(back.rowNames()).isEqualTo(written.rows()).doesNotHaveDuplicates();
      assertThat(back.columnNames()).isEqualTo(written.columns()).doesNotHaveDuplicates();
      boolean renamed =
          !back.rowNames().equals(model.rowNames())
              || !back.columnNames().equals(model.columnNames());
      assertThat(written.warnings().toString().contains("are replaced")).isEqualTo(renamed);
    }
  }

  /** Takes the names and the pattern of an awkward model, and gives it decimals of any size. */
  private ExactModel anyModel() {
    ExactModel frame = ExactModel.of(AwkwardModel.quadratic(random).model());
    int n = frame.columnNames().size();
    BigDecimal scale = random.nextBoolean() ? BigDecimal.ZERO : anyDecimal().abs();
    ExactProblem problem =
        new ExactProblem(
            new ExactObjective(
                anyDecimal(),
                ExactVectors.of(n, j -> anyDecimal()),
                frame.problem.objective().quadratic().times(scale),
                List.of()),
            frame.matrix.times(anyDecimal()),
            anyBounds(frame.rowNames().size()),
            anyBounds(n));
    boolean maximises = random.nextBoolean();
    return ExactModel.rounding(
        maximises ? problem.withObjective(problem.objective().negated()) : problem,
        frame.rowNames(),
        frame.columnNames(),
        maximises);
  }

  private List<ExactRange> anyBounds(int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> random.nextInt(4) == 0 ? null : anyDecimal())
        .map(
            lower ->
                switch (random.nextInt(4)) {
                  case 0 -> new ExactRange(lower, null);
                  case 1 -> new ExactRange(lower, lower);
                  default -> new ExactRange(lower, anyDecimal());
                })
        .toList();
  }

  private BigDecimal anyDecimal() {
    BigDecimal size =
        switch (random.nextInt(4)) {
          case 0 -> BigDecimal.valueOf(random.nextInt(2));
          case 1 -> BigDecimal.valueOf(random.nextInt(1000), 2);
          case 2 -> new BigDecimal(new BigInteger(100, random), random.nextInt(60));
          default -> BigDecimal.valueOf(random.nextInt(100), random.nextInt(-300, 300));
        };
    return random.nextBoolean() ? size : size.negate();
  }

  @Test
  void jsonKeepsEveryKindOfObjectiveAndTheStart() throws IOException {
    for (String text : List.of(GeneralJsonTest.ENTROPY, JsonFileTest.SAMPLE)) {
      ExactModel model = ExactContent.read(text, warning -> {});

      ExactModel back = ExactContent.read(ModelFormat.JSON.write(model).text(), warning -> {});

      assertThat(ExactContent.of(back)).isEqualTo(ExactContent.of(model));
      assertThat(back.model.problem().isPresent()).isEqualTo(text.contains("x0"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.mps", "m.QPS", "m.lp", "m.json", "m.lp.gz"})
  void javaWritesTheFormatOfTheEnding(String name) throws IOException {
    Model model = ModelFile.read(Files.writeString(folder.resolve("in"), LpTest.SAMPLE));

    ModelFile.write(folder.resolve(name), model);

    assertThat(ExactContent.of(ExactModel.of(ModelFile.read(folder.resolve(name)))))
        .isEqualTo(ExactContent.of(LpTest.SAMPLE));
    assertThat(Files.readAllBytes(folder.resolve(name))[0] == 0x1F).isEqualTo(name.endsWith(".gz"));
  }

  @Test
  void javaConvertsWithTheSameDecimalsAndReadsInEitherSense() throws IOException {
    String third = "0." + "3".repeat(40);
    Path in = Files.writeString(folder.resolve("in"), "max " + third + " x\nend");
    Path out = folder.resolve("out.json");

    ModelFile.convert(in, out, warning -> {});

    assertThat(out).content().contains(third);
    assertThat(ModelFile.readMaximising(out, warning -> {}).maximises()).isTrue();
    assertThat(ModelFile.readMinimising(out, warning -> {}).objective().value(new double[] {3}))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MPS | max x~end                    | OBJSENSE, which GLPK refuses
          MPS | min x + 1~end                | GLPK and lp_solve give it the opposite sign
          MPS | min [ x^2 ] / 2~end          | do not read QUADOBJ
          MPS | min x~bounds~x <= 1e25~end   | take it as infinite
          MPS | min x~bounds~2 <= x <= 1~end | its lower bound above its upper bound
          MPS | min RHS~end                  | column names that MPS cannot hold are replaced: 'RHS' by '_RHS'
          LP  | min x + 1~end                | a constant, which GLPK and QSopt_ex refuse
          LP  | min [ x^2 ] / 2~end          | Clp drops Q
          LP  | min x[1] + x(1)~end          | 'x[1]' by 'x(1)_2'
          """)
  void aFeatureThatSolversDisputeGivesOneWarning(ModelFormat format, String lp, String warning)
      throws IOException {
    ExactModel model = ExactContent.read(lp.replace('~', '\n'), unused -> {});

    assertThat(format.write(model).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @EnumSource
  void aPortableModelNeedsNoWarningEitherWay(ModelFormat format) throws IOException {
    List<String> warnings = new ArrayList<>();
    ExactModel model =
        ExactContent.portable(ExactContent.read(GeneralJsonTest.SAMPLE, warnings::add));

    WrittenModel written = format.write(model);

    assertThat(ExactContent.of(ExactContent.read(written.text(), warnings::add)))
        .startsWith("MIN 0 + [-4 -0.1]");
    assertThat(written.warnings()).isEmpty();
    assertThat(warnings).isEmpty();
  }

  @Test
  void anEditedRowIsNotFoldedBack() throws IOException {
    String text = ModelFormat.LP.write(ExactContent.read(LpTest.SAMPLE, unused -> {})).text();

    assertThat(ExactContent.of(text.replace("band_up: + 1 x", "band_up: + 2 x")))
        .contains("4,0=2", "1.. ..6]");
  }

  @ParameterizedTest
  @EnumSource(names = {"MPS", "LP"})
  void anEntropyIsRefusedByName(ModelFormat format) throws IOException {
    ExactModel model = ExactContent.read(GeneralJsonTest.ENTROPY, unused -> {});

    assertThatIllegalArgumentException()
        .isThrownBy(() -> format.write(model))
        .withMessageContaining("a term of type entropy");
  }
}
