package majorant.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import majorant.barrier.Settings;
import majorant.exact.ExactModel;
import majorant.io.internal.ModelFormat;
import majorant.io.internal.ProblemText;
import majorant.model.PublicFile;
import majorant.model.Solver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The public files keep their optimum on the way through each format. */
@EnabledIfSystemProperty(named = "data", matches = ".+")
class ConvertedCollectionsTest {
  @TempDir Path folder;

  /** VALUES is refused as not convex. */
  static Stream<PublicFile> small() throws IOException {
    return PublicFile.listed(Path.of(System.getProperty("data"))).stream()
        .filter(file -> file.size() <= 1000 && !file.toString().equals("VALUES.QPS"));
  }

  static Stream<PublicFile> smallNetlib() throws IOException {
    return small().filter(file -> file.path().getParent().endsWith("netlib"));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("small")
  void eachFormatKeepsTheModelExactly(PublicFile file) throws IOException {
    ExactModel model = ProblemText.read(file.path()).exactModel(warning -> {});

    for (ModelFormat format : ModelFormat.values()) {
      assertThat(ExactContent.of(format.write(model).text())).isEqualTo(ExactContent.of(model));
    }
  }

  @Tag("adapters")
  @ParameterizedTest
  @MethodSource("smallNetlib")
  void solversFindTheSameOptimumInOurFilesAndWeInGlpks(PublicFile file) throws IOException {
    ExactModel model =
        ExactContent.portable(ProblemText.read(file.path()).exactModel(warning -> {}));
    double optimum = Solver.solve(model.model, Settings.defaults()).objective();
    Path mps = Files.writeString(folder.resolve("m.mps"), ModelFormat.MPS.write(model).text());
    Path lp = Files.writeString(folder.resolve("m.lp"), ModelFormat.LP.write(model).text());
    Path glpks = folder.resolve("glpk.lp");
    OutsideReader.run("glpsol", "--check", "--freemps", mps.toString(), "--wlp", glpks.toString());

    for (OutsideReader solver :
        List.of(OutsideReader.GLPK, OutsideReader.CLP, OutsideReader.HIGHS)) {
      assertThat(solver.outputs(List.of(mps, lp)))
          .hasSize(2)
          .allSatisfy(output -> assertClose(solver.optimum(output).orElse(Double.NaN), optimum));
    }
    if (OutsideReader.run("glpsol", "--check", "--lp", glpks.toString()).contains("multiple use")) {
      assertThatIOException()
          .isThrownBy(() -> ModelFile.read(glpks))
          .withMessageContaining("two variables under the one name");
    } else {
      assertClose(Solver.solve(ModelFile.read(glpks), Settings.defaults()).objective(), optimum);
    }
  }

  private static void assertClose(double value, double optimum) {
    assertThat(value).isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
  }
}
