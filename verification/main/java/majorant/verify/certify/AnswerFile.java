package majorant.verify.certify;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import majorant.io.internal.JsonFile;
import majorant.io.internal.Text;
import majorant.model.Model;

/**
 * Reads an {@link Answer}: JSON with an {@code x}, one number a line, or {@code name value} lines.
 */
public final class AnswerFile {
  private AnswerFile() {}

  /**
   * Reads an answer to {@code model}.
   *
   * @throws IOException naming the file, the line and the cause
   */
  public static Answer read(Path file, Model model) throws IOException {
    AnswerBuilder answer = new AnswerBuilder(model);
    String text = Text.read(file);
    if (JsonFile.starts(text) && !AnswerLines.startsWithAName(text, answer)) {
      new JsonFile(file.toString(), text).readExactly(root -> readJson(root, answer));
    } else {
      AnswerLines.read(file, text, answer);
    }
    try {
      return answer.build();
    } catch (IllegalArgumentException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  private static AnswerBuilder readJson(JsonNode root, AnswerBuilder answer) {
    List<JsonNode> points = root.isArray() ? List.of(root) : fields(root, "x");
    if (points.size() != 1) {
      throw new IllegalArgumentException(points.isEmpty() ? "x is missing" : "x is given twice");
    }
    JsonNode x = points.get(0);
    if (x.isObject()) {
      x.forEachEntry((name, v) -> at("x." + name, () -> answer.put(name, spelling(v))));
    } else if (x.isArray()) {
      for (int j = 0; j < x.size(); j++) {
        String value = spelling(x.get(j));
        at("x[" + j + "]", () -> answer.add(value));
      }
    } else {
      // Octave writes a bare number for one entry.
      at("x", () -> answer.add(spelling(x)));
    }
    fields(root, "objective").stream()
        .map(JsonNode::asText)
        .filter(AnswerBuilder::isNumber)
        .forEach(answer::objective);
    return answer;
  }

  private static List<JsonNode> fields(JsonNode parent, String name) {
    return parent
        .propertyStream()
        .filter(field -> field.getKey().equalsIgnoreCase(name))
        .map(field -> field.getValue())
        .toList();
  }

  private static String spelling(JsonNode value) {
    return value.isContainerNode() ? value.toString() : value.asText();
  }

  /** {@link JsonFile} finds an error's line from the path at the start of its message. */
  private static void at(String path, Runnable reading) {
    try {
      reading.run();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Text.shown(path) + ": " + e.getMessage(), e);
    }
  }
}
