package majorant.verify.engine.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import majorant.io.internal.json.Json;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.report.Folder;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.engine.run.SavedCase;

/** The files of {@code check --save}. */
public final class CaseFiles {
  private CaseFiles() {}

  /**
   * Writes each finding into a folder under its check's id, and returns the files. No file is
   * replaced: a name that is taken by other content gets a number.
   */
  public static List<Path> write(CheckSummary run, Path path, OwnErrors errors) throws IOException {
    Folder folder = Folder.create(path, List.of());
    List<Path> written = new ArrayList<>();
    for (Outcome outcome : run.outcomes()) {
      for (Finding finding : outcome.findings()) {
        String activity = "saving a failure of " + outcome.id();
        Map<String, String> texts = new TreeMap<>();
        errors.run(activity, () -> texts.putAll(finding.input().attachments()));
        errors.run(
            activity,
            () ->
                texts.put("json", Json.write(SavedCase.json(outcome, finding, run.seed())) + "\n"));
        String stem = outcome.id();
        for (int k = 2; isTaken(path, stem, texts); k++) {
          stem = outcome.id() + "-" + k;
        }
        for (Map.Entry<String, String> text : texts.entrySet()) {
          String name = stem + "." + text.getKey();
          written.add(
              Files.exists(path.resolve(name))
                  ? path.resolve(name)
                  : folder.write(name, text.getValue()));
        }
      }
    }
    return written;
  }

  private static boolean isTaken(Path folder, String stem, Map<String, String> texts)
      throws IOException {
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Path file = folder.resolve(stem + "." + text.getKey());
      byte[] bytes = text.getValue().getBytes(StandardCharsets.UTF_8);
      boolean same =
          Files.isRegularFile(file)
              && Files.size(file) == bytes.length
              && Arrays.equals(Files.readAllBytes(file), bytes);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !same) {
        return true;
      }
    }
    return false;
  }
}
