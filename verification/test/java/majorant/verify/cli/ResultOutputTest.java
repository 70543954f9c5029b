package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import majorant.io.internal.json.Json;
import majorant.verify.engine.report.Page;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An output that cannot be made costs no other, and an error of our own is never "all is well". */
class ResultOutputTest {
  @TempDir Path folder;

  @Command(name = "broken")
  static final class Broken implements Callable<Integer> {
    @Mixin private final ReportOptions output = new ReportOptions("junit.xml");

    @Option(names = "--finding")
    private boolean finding;

    @Override
    public Integer call() throws IOException {
      output.prepare();
      output.print(() -> Json.object().put("verdict", "failed"), () -> List.<String>of().get(0));
      output.write(() -> List.<Page>of().get(0));
      output.write("junit.xml", () -> "<testsuite/>");
      return output.status(finding);
    }
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "false, 2"})
  void theRestIsStillPrintedAndWritten(boolean finding, int status) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    CommandLine line =
        new CommandLine(new Broken()).setOut(new PrintWriter(out)).setErr(new PrintWriter(err));
    assertThat(line.execute("--report=" + folder, "--finding=" + finding)).isEqualTo(status);
    assertThat(out.toString()).contains("\"verdict\":\"failed\"", "internalErrors");
    assertThat(err.toString())
        .contains("internal error while printing", "internal error while drawing the page");
    assertThat(folder.resolve("junit.xml")).exists();
  }
}
