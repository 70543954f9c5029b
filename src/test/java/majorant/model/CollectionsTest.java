package majorant.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import majorant.io.ModelFile;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The public collections, in the folder that {@code -Ddata} names. They are not in the project. */
@EnabledIfSystemProperty(named = "data", matches = ".+")
class CollectionsTest {
  static List<PublicFile> files() throws IOException {
    return PublicFile.listed(Path.of(System.getProperty("data")));
  }

  @ParameterizedTest
  @MethodSource("files")
  void getsTheListedAnswerWithASoundCertificate(PublicFile file) throws IOException {
    if (file.toString().equals("VALUES.QPS")) {
      // Its Q has the eigenvalue -1.3e-5.
      assertThatIOException()
          .isThrownBy(() -> ModelFile.read(file.path()))
          .withMessageContaining("not convex");
      return;
    }
    Model model = ModelFile.read(file.path());

    Solution solution = Solver.solve(model);

    assertThat(file.agrees(solution.verdict().toString(), solution.objective()))
        .as(
            "%s, %s, but the table has %s",
            solution.verdict(), solution.objective(), file.optimum())
        .isTrue();
    Certificates.assertSound(model, solution);
  }
}
