package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import majorant.io.ModelFile;
import majorant.model.Range;
import majorant.verify.engine.protocol.Processes;
import majorant.verify.fault.Fault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code reduce}, and the options that name a solver. */
class ReduceCommandTest {
  private static final String MODEL =
      """
      Maximize
       profit: 3.5 desks + 2.25 stools + shelves + 40
      Subject To
       timber: 4 desks + stools + 2 shelves <= 90
       hours: 2 desks + 1.5 stools + shelves <= 70
      Bounds
       stools <= 12
      End
      """;

  private static final String FAULTY =
      Processes.javaCommand(Fault.class, "optimize/upper-bounds-ignored");

  @TempDir Path folder;
  private String file;
  private Path out;

  @BeforeEach
  void write() throws IOException {
    file = Files.writeString(folder.resolve("shop.lp"), MODEL).toString();
    out = folder.resolve("small.mps");
  }

  private Invocation reduceWithTheFault(String option) {
    return Invocation.of("reduce", file, "--impl", FAULTY, "--timeout=100", "--out=" + out, option)
        .exits(1);
  }

  @Test
  void theSmallestModelIsWrittenWithItsNames() throws IOException {
    Invocation run = reduceWithTheFault("--json");

    assertThat(run.json().path("check").asText()).isEqualTo("optimize.feasible");
    assertThat(run.json().path("minimal").asBoolean()).isTrue();
    assertThat(run.json().at("/from/columns").asInt()).isEqualTo(3);
    assertThat(ModelFile.read(out).columns()).extracting(Range::name).containsExactly("stools");
    assertThat(run.err()).contains("2 rows, 3 columns and 6 entries");
  }

  @Test
  void theTimeLimitLosesNothing() throws IOException {
    Invocation run = reduceWithTheFault("--time-limit=0");

    assertThat(run.out())
        .contains("stools is ", "but must be at most 12", "the time limit was reached");
    assertThat(ModelFile.read(out).columns()).hasSize(3);
  }

  @Test
  void aSolverThatIsRightLeavesOutAlone() throws IOException {
    Files.writeString(out, "mine");

    assertThat(
            Invocation.of("reduce", file, "--builtin", "reference", "--out", out.toString())
                .exits(0)
                .out())
        .contains("reference is right", "the model is optimal");
    assertThat(out).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("shop.lp", "small.mps");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      FILE --out OUT                                      | give the solver that errs
      FILE --builtin reference --out FILE                 | would overwrite
      FILE --builtin reference --out small.txt            | must end in
      FILE --builtin reference --out no/such/folder.lp    | folder is missing
      FILE --builtin reference --out OUT --time-limit -1  | --time-limit is -1
      FILE --builtin printed --out OUT                    | does not offer the operation optimize
      examples/sum.json --builtin reference --out OUT     | only linear and quadratic
      FILE --solver cplex --out OUT                       | must be one of glpsol, clp
      FILE --solver clp --impl cat --out OUT              | only one of
      FILE --solver clp --objectives entropy --out OUT    | must be linear, quadratic
      FILE --solver clp --limits {digits --out OUT        | must be JSON
      FILE --builtin printed --limits {} --out OUT               | describe a --solver
      """)
  void badInputIsRefusedAndWritesNothing(String arguments, String cause) {
    Map<String, String> paths = Map.of("FILE", file, "OUT", out.toString());
    String[] words =
        Stream.of(("reduce " + arguments).split(" ", -1))
            .map(word -> paths.getOrDefault(word, word))
            .toArray(String[]::new);

    assertThat(Invocation.of(words).exits(2).err()).contains(cause);
    assertThat(out).doesNotExist();
    assertThat(Path.of(file)).hasContent(MODEL);
  }
}
