package majorant.verify.method.audit;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import majorant.internal.Require;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.io.internal.text.Text;
import majorant.model.Model;
import majorant.verify.engine.protocol.Reply;

/** A recorded run: the problem, and an entry for each iterate. */
public record Trace(Model model, List<TraceEntry> entries) {
  /** The names of the Newton direction, less blanks and dashes. Damping changes t, and not d. */
  private static final Pattern NEWTON =
      Pattern.compile(
          "(?i)((plain|pure|full|exact|damped)?newton('s)?(raphson)?(step|direction)?)?");

  /**
   * One iterate, and the step that leaves it where that is known.
   *
   * @param line its line in the file, from 1
   * @param otherDirection the name of d, in quotes, if it is said not to be the Newton direction
   */
  public record TraceEntry(
      int line,
      double[] x,
      double[] r,
      Optional<double[]> d,
      OptionalDouble t,
      Optional<String> otherDirection) {}

  /**
   * Reads JSON Lines. Blank lines and lines that start with {@code #} are passed over.
   *
   * @throws IOException naming the file and the line
   */
  public static Trace read(Path file) throws IOException {
    List<String> lines = Text.read(file).lines().toList();
    Model model = null;
    List<TraceEntry> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace('\u00a0', ' ').strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      try {
        Reply fields = Reply.parse(line);
        if (model == null) {
          model = problem(fields.json());
        } else {
          entries.add(entry(i + 1, fields, model.objective().dimension()));
        }
      } catch (JsonProcessingException e) {
        throw new IOException(
            file + ", line " + (i + 1) + ": not one whole JSON object: " + Text.shown(line), e);
      } catch (IllegalArgumentException e) {
        throw new IOException(file + ", line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    if (model == null || entries.isEmpty()) {
      throw new IOException(
          file + ": a trace needs a line with the problem, and at least one iterate");
    }
    return new Trace(model, entries);
  }

  /** The run's own first iterate is judged, so {@code x0} is not needed. */
  private static Model problem(ObjectNode first) {
    JsonNode problem = Json.field(first, "problem");
    if (problem instanceof ObjectNode object) {
      object.remove("x0");
    }
    return ProblemJson.readModel(problem);
  }

  private static TraceEntry entry(int line, Reply fields, int n) {
    double[] given = fields.vector("r");
    double[] r = given.length == 1 ? Vectors.filled(n, given[0]) : sized(fields, "r", n);
    double[] x = sized(fields, "x", n);
    Optional<double[]> d = fields.has("d") ? Optional.of(sized(fields, "d", n)) : Optional.empty();
    return new TraceEntry(
        line, x, r, d, fields.optionalNumber("t"), otherDirection(fields.json().path("direction")));
  }

  private static Optional<String> otherDirection(JsonNode name) {
    if (name.isMissingNode() || name.isNull()) {
      return Optional.empty();
    }
    String text = name.isTextual() ? name.asText() : name.toString();
    return NEWTON.matcher(text.replaceAll("[\\s_-]", "")).matches()
        ? Optional.empty()
        : Optional.of("'" + text.replaceAll("\\p{Cntrl}", "?") + "'");
  }

  private static double[] sized(Reply fields, String name, int n) {
    double[] values = fields.vector(name);
    Require.size(name, values.length, "entries", n, "the problem");
    return values;
  }
}
