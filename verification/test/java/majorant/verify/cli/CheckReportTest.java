package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class CheckReportTest {
  @TempDir Path folder;

  private int check(String... args) {
    Stream<String> common = Stream.of("check", "--tries", "20", "--report", folder.toString());
    return Invocation.of(Stream.concat(common, Stream.of(args)).toArray(String[]::new)).status();
  }

  /** Parses the XML, and checks that its totals are those of its elements. */
  private Element suite() throws Exception {
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("junit.xml").toFile())
            .getDocumentElement();
    assertThat(suite.getAttribute("tests")).isEqualTo(count(suite, "testcase"));
    assertThat(suite.getAttribute("failures")).isEqualTo(count(suite, "failure"));
    assertThat(suite.getAttribute("skipped")).isEqualTo(count(suite, "skipped"));
    return suite;
  }

  private static String count(Element suite, String tag) {
    return Integer.toString(suite.getElementsByTagName(tag).getLength());
  }

  @Test
  void verdictsComeFirstThenCounterexamplesThenErrors() throws Exception {
    assertThat(check("--builtin", "printed", "--only", "root")).isOne();

    assertThat(Files.readString(folder.resolve("index.html")))
        .containsSubsequence(
            "<td class=\"fragile\">", "Counterexamples", "Got", "Expected", "Rerun", "<svg");
    Element failure = (Element) suite().getElementsByTagName("failure").item(0);
    assertThat(failure.getAttribute("type")).isEqualTo("fragile");
    assertThat(failure.getTextContent()).contains("request:", "expected:", "--only root.");
  }

  @Test
  void aCleanRunHasNoFailure() throws Exception {
    assertThat(check("--only", "root2")).isZero();

    assertThat(suite().getAttribute("failures")).isEqualTo("0");
    assertThat(Files.readString(folder.resolve("index.html"))).doesNotContain("Counterexamples");
  }

  @Test
  void anImplementationsTextStaysText() throws Exception {
    assertThat(check("--impl", MarkupSolver.command())).isOne();

    assertThat(suite().getAttribute("name")).contains(MarkupSolver.TEXT);
    assertThat(suite().getTextContent()).contains(MarkupSolver.TEXT);
    assertThat(Files.readString(folder.resolve("index.html")))
        .contains("&lt;script&gt;")
        .doesNotContain("<script", "<img");
  }
}
