package majorant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import majorant.barrier.Settings;
import majorant.exact.ExactModel;
import majorant.internal.Build;
import majorant.io.internal.ModelFormat;
import majorant.model.Model;
import majorant.model.Solver;
import majorant.problem.Quadratic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What we write means the same to the real solvers, and what they write means the same to us. */
@Tag("adapters")
class OutsideReadersTest {
  private final Random random = Build.random();

  @TempDir Path folder;

  /** lp_solve has an LP format of its own. */
  static Stream<Arguments> readers() {
    return Stream.of(OutsideReader.values())
        .flatMap(
            solver ->
                Stream.of(ModelFormat.MPS, ModelFormat.LP)
                    .filter(format -> solver != OutsideReader.LP_SOLVE || format == ModelFormat.MPS)
                    .map(format -> Arguments.of(solver, format)));
  }

  @ParameterizedTest
  @MethodSource("readers")
  void aSolverFindsThePlantedOptimum(OutsideReader solver, ModelFormat format) throws IOException {
    assertOptima(solver, format, drawn(AwkwardModel::linear));
  }

  @ParameterizedTest
  @CsvSource({"HIGHS, MPS", "HIGHS, LP"})
  void aSolverFindsTheOptimumOfAQuadratic(OutsideReader solver, ModelFormat format)
      throws IOException {
    assertOptima(solver, format, drawn(AwkwardModel::quadratic));
  }

  @ParameterizedTest
  @MethodSource("readers")
  void noSolverFindsAnOptimumWithinCrossedBounds(OutsideReader solver, ModelFormat format)
      throws IOException {
    List<Model> models =
        drawn(AwkwardModel::linear).stream()
            .limit(40)
            .map(m -> m.crossed(!m.model().rows().isEmpty() && random.nextBoolean(), random))
            .toList();
    List<Path> files = written(models, format);
    List<String> outputs = solver.outputs(files);

    for (int k = 0; k < files.size(); k++) {
      assertThat(solver.optimum(outputs.get(k)))
          .as("%s%s", Files.readString(files.get(k)), outputs.get(k))
          .isEmpty();
    }
  }

  /**
   * Clp's own QP solver may not end, so Clp only writes out what it has read. Its writer loses the
   * bounds of a column with no cost and no entry, so each column here has a cost.
   */
  @Test
  void clpReadsTheSameQuadratic() throws IOException {
    assertRewritten(
        drawn(AwkwardModel::quadratic).stream().filter(OutsideReadersTest::hasEveryCost).toList(),
        ModelFormat.MPS,
        "clp {in} -presolve off -outputFormat 3 -export {out}");
  }

  @ParameterizedTest
  @CsvSource({
    "LP, glpsol --check --lp {in} --wlp {out}",
    "MPS, glpsol --check --freemps {in} --wlp {out}",
    "MPS, glpsol --check --freemps {in} --wfreemps {out}",
    "MPS, glpsol --check --freemps {in} --wmps {out}",
    "MPS, lp_solve -S1 -fmps {in} -wfmps {out}",
  })
  void weReadWhatASolverWrites(ModelFormat format, String command) throws IOException {
    assertRewritten(drawn(AwkwardModel::linear), format, command);
  }

  @ParameterizedTest
  @CsvSource({"lp", "mps"})
  void weReadWhatHighsWrites(String ending) throws IOException {
    List<AwkwardModel> models = drawn(AwkwardModel::quadratic);
    List<Path> files = written(models.stream().map(AwkwardModel::model).toList(), ModelFormat.LP);
    OutsideReader.HIGHS.outputs(files);

    for (int k = 0; k < files.size(); k++) {
      assertOptimum(Path.of(files.get(k) + ".highs." + ending), models.get(k).optimum());
    }
  }

  @ParameterizedTest
  @CsvSource({"max, -wfmps, 23", "max, -wmps, 23", "min, -wfmps, 9", "min, -wmps, 9"})
  void weReadTheSenseAndTheConstantThatLpSolveWrites(String sense, String flag, double optimum)
      throws IOException {
    Path in = Files.writeString(folder.resolve("in"), sense + ": 2x + 7; c: x + y <= 8; x >= 1;");
    Path out = folder.resolve("out");
    OutsideReader.run("lp_solve", "-S1", in.toString(), flag, out.toString());

    assertOptimum(out, optimum);
  }

  private static boolean hasEveryCost(AwkwardModel drawn) {
    return Arrays.stream(((Quadratic) drawn.model().objective()).q()).allMatch(cost -> cost != 0);
  }

  private void assertRewritten(List<AwkwardModel> models, ModelFormat format, String command)
      throws IOException {
    List<Path> files = written(models.stream().map(AwkwardModel::model).toList(), format);
    for (int k = 0; k < files.size(); k++) {
      String in = files.get(k).toString();
      OutsideReader.run(
          Stream.of(command.split(" "))
              .map(word -> word.replace("{in}", in).replace("{out}", in + ".out"))
              .toArray(String[]::new));
      assertOptimum(Path.of(in + ".out"), models.get(k).optimum());
    }
  }

  private static void assertOptimum(Path file, double optimum) throws IOException {
    assertThat(Solver.solve(ModelFile.read(file), Settings.defaults()).objective())
        .as("%s", Files.readString(file))
        .isCloseTo(optimum, within(1e-5 * (1 + Math.abs(optimum))));
  }

  private List<AwkwardModel> drawn(Function<Random, AwkwardModel> kind) {
    return Stream.generate(() -> kind.apply(random)).limit(Build.tries(150)).toList();
  }

  private void assertOptima(OutsideReader solver, ModelFormat format, List<AwkwardModel> models)
      throws IOException {
    List<Path> files = written(models.stream().map(AwkwardModel::model).toList(), format);
    List<String> outputs = solver.outputs(files);

    for (int k = 0; k < files.size(); k++) {
      double optimum = models.get(k).optimum();
      assertThat(solver.optimum(outputs.get(k)).orElse(Double.NaN))
          .as("%s%s", Files.readString(files.get(k)), outputs.get(k))
          .isCloseTo(optimum, within(1e-5 * (1 + Math.abs(optimum))));
    }
  }

  private List<Path> written(List<Model> models, ModelFormat format) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Model model : models) {
      Path file = folder.resolve(files.size() + "." + format.name().toLowerCase(Locale.ROOT));
      files.add(Files.writeString(file, format.write(ExactModel.of(model)).text()));
    }
    return files;
  }
}
