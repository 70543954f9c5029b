package majorant.verify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import majorant.io.internal.json.Json;
import majorant.verify.engine.protocol.Processes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Writes each report on a machine without fonts, and opens it in headless Chromium at desktop and
 * phone width. The browser is {@code chromium} on the path, or {@code -Dchromium=FILE}.
 */
@Tag("browser")
class BrowserTest {
  private static final int[] WIDTHS = {1280, 360};
  private static final int MINUTES_FOR_A_PROCESS = 10;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check --builtin printed --tries 10",
        "hunt --builtin printed --tries 300",
        "claims --only theta-le-theta1 --tries 200",
        "review examples/printed.sheet --tries 2000",
        "paper"
      })
  void eachPageFitsAndShowsItsPlots(String command) throws Exception {
    writeReport(command.split(" "));
    for (int width : WIDTHS) {
      JsonNode page = open(width);
      assertThat(page.get("plots").asInt()).isPositive().isEqualTo(page.get("figures").asInt());
      assertThat(page.get("fewestShapes").asInt()).isGreaterThan(3);
      assertThat(page.get("smallestLabel").asDouble()).isGreaterThan(10);
      assertThat(page.get("cutLabels")).isEmpty();
    }
  }

  @Test
  void anImplementationsTextStaysText() throws Exception {
    for (String command : List.of("check", "hunt")) {
      writeReport(command, "--impl", MarkupSolver.command(), "--tries", "20");
      assertThat(open(WIDTHS[1]).get("heading").asText()).contains(MarkupSolver.TEXT);
    }
  }

  private void writeReport(String... args) throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    Files.deleteIfExists(folder.resolve("index.html"));
    List<String> command = new ArrayList<>(Processes.java(Main.class));
    // Java remembers the fonts that it has once found, under the home folder.
    command.add(1, "-Duser.home=" + folder);
    command.addAll(List.of(args));
    command.addAll(List.of("--report", folder.toString()));
    String output = run(command, Map.of("FONTCONFIG_FILE", noFonts.toString()));
    assertThat(folder.resolve("index.html")).as(output).exists();
  }

  /** Returns what measure.html sees, having checked what holds for every page. */
  private JsonNode open(int width) throws Exception {
    Path measure = folder.resolve("measure.html");
    try (InputStream in = BrowserTest.class.getResourceAsStream("measure.html")) {
      Files.write(measure, in.readAllBytes());
    }
    List<String> command = new ArrayList<>(List.of(System.getProperty("chromium", "chromium")));
    String flags =
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
            + " --disable-component-update --disable-sync --allow-file-access-from-files --dump-dom";
    command.addAll(List.of(flags.split(" ")));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      command.add("--no-sandbox");
    }
    command.add("--user-data-dir=" + Files.createTempDirectory(folder, "profile"));
    command.add(measure.toUri() + "#" + width);
    String output = run(command, Map.of());
    Matcher result = Pattern.compile("<pre id=\"result\">([^<]+)</pre>").matcher(output);
    assertThat(result.find()).as(output).isTrue();
    String encoded = new String(Base64.getDecoder().decode(result.group(1)), UTF_8);
    JsonNode page = Json.parse(URLDecoder.decode(encoded, UTF_8));
    assertThat(page.get("sidewaysScroll").asInt()).as("at width %s", width).isZero();
    assertThat(page.get("active").asInt()).as("elements that run or load something").isZero();
    return page;
  }

  private String run(List<String> command, Map<String, String> environment) throws Exception {
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(MINUTES_FOR_A_PROCESS, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new String(Files.readAllBytes(output), UTF_8);
  }
}
