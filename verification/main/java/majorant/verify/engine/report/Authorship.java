package majorant.verify.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the files that any release of Majorant wrote from all others, by how they begin. */
final class Authorship {
  /** Every opening lies within this many bytes, a page's long title included. */
  private static final int HEAD = 1 << 20;

  private static final String PAGE = "<!DOCTYPEhtml><htmllang=\"en\"><head><metacharset=\"utf-8\">";

  /** The openings, less their white space, which editors and version control change. */
  private static final List<Pattern> OPENINGS =
      Stream.of(
              PAGE + "<metaname=\"generator\"content=\"Majorant\">",
              // A page of release 1.0 names no generator, and is known by its style sheet.
              PAGE
                  + "<meta[^>]*><title>[^<]*</title><style>body\\{max-width:52rem;margin:0auto;"
                  + "padding:1rem0.75rem4rem;background:#fff;color:#1c2430;",
              "rule,solved,examples,planted,steps,evaluationssheet,",
              "%Majorant'srace\\.",
              "<\\?xml[^>]*><testsuitename=\"majorantcheck:",
              "<svg[^>]*><defsid=\"genericDefs\"/><g><defsid=\"thetadefs1\">",
              "\\{\"\\$schema\":\"[^\"]*\",\"title\":\"Majoranttestvectors\",",
              "\\{\"\\$schema\":\"schema.json\",\"format\":\\d+,\"op\":\"\\w+\",\"seed\":")
          .map(Pattern::compile)
          .toList();

  private Authorship() {}

  /** Returns whether {@code file} is a plain file that Majorant wrote. */
  static boolean isOurs(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(HEAD), UTF_8).replaceAll("[\\s\\uFEFF]", "");
      return OPENINGS.stream().anyMatch(opening -> opening.matcher(head).lookingAt());
    } catch (IOException e) {
      return false;
    }
  }
}
