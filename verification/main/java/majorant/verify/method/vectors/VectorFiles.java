package majorant.verify.method.vectors;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.io.internal.json.Json;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Cases;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.report.Folder;
import majorant.verify.method.cause.ExposedBug;
import majorant.verify.method.judge.EdgeCases;
import majorant.verify.method.judge.Sources;
import majorant.verify.model.judge.ModelCase;

/** Writes {@code schema.json}, and {@code OP.json} with the vectors of each operation. */
public final class VectorFiles {
  private static final int FORMAT = 1;
  private static final String SCHEMA = "schema.json";

  /** Enough for every shape of input to meet every class of size. */
  private static final int MOST_VECTORS = 140;

  private static final Hello EVERYTHING = Hello.of(new Implementation() {});

  private VectorFiles() {}

  /** Writes the files into a folder, each whole or not at all, and returns how many vectors. */
  public static int write(Path path, long seed) throws IOException {
    List<String> names = new ArrayList<>(List.of(SCHEMA));
    Stream.of(Operation.values()).forEach(operation -> names.add(operation + ".json"));
    Folder folder = Folder.create(path, names);
    Map<String, String> files = new LinkedHashMap<>();
    try (InputStream schema =
        Objects.requireNonNull(VectorFiles.class.getResourceAsStream(SCHEMA))) {
      files.put(SCHEMA, new String(schema.readAllBytes(), StandardCharsets.UTF_8));
    }
    int count = 0;
    for (Operation operation : Operation.values()) {
      List<ObjectNode> vectors = vectors(operation, seed);
      count += vectors.size();
      String head =
          "{\"$schema\": \"schema.json\", \"format\": "
              + FORMAT
              + ", \"op\": \""
              + operation
              + "\", \"seed\": "
              + seed
              + ", \"vectors\": [\n";
      files.put(
          operation + ".json",
          vectors.stream().map(Json::write).collect(Collectors.joining(",\n", head, "\n]}\n")));
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      folder.write(file.getKey(), file.getValue());
    }
    return count;
  }

  private static List<ObjectNode> vectors(Operation operation, long seed) {
    Source<?> source = Sources.of(operation);
    List<ObjectNode> vectors = new ArrayList<>();
    for (Tier tier : Tier.values()) {
      Draws<?, ?> draws = source.draws(EVERYTHING, tier).orElseThrow();
      Cases cases = Cases.drawn(draws, seed, tier, Math.min(draws.tries(), MOST_VECTORS));
      for (int i = 0; i < cases.length(); i++) {
        Case c = cases.get(i).value();
        vectors.add(vector(operation + "-" + tier + "-" + i, c, ExposedBug.of(c)));
      }
    }
    List<Case> aimed = aimed(operation, seed);
    for (int i = 0; i < aimed.size(); i++) {
      vectors.add(vector(operation + "-aimed-" + i, aimed.get(i), ExposedBug.of(aimed.get(i))));
    }
    List<EdgeCases.Pinned> pinned = EdgeCases.of(operation);
    for (int i = 0; i < pinned.size(); i++) {
      Case c = source.restore(pinned.get(i).request(), Json.object(), EVERYTHING, Tier.HARD);
      vectors.add(vector(operation + "-edge-" + i, c, pinned.get(i).bug()));
    }
    return vectors;
  }

  /** Returns the cases that are aimed at one kind of bug, as far as they fit in one request. */
  private static List<Case> aimed(Operation operation, long seed) {
    List<Cases> rows = new ArrayList<>();
    Source<?> source = Sources.of(operation);
    if (operation == Operation.STEP) {
      rows.addAll(Cases.of(Sources.WALLED_STEP, EVERYTHING, seed, Tier.ORDINARY, 0));
    }
    for (Tier tier : Tier.values()) {
      for (Draws<?, ?> draws : source.specialDraws(EVERYTHING, tier)) {
        rows.add(Cases.drawn(draws, seed, tier, Math.min(draws.tries(), MOST_VECTORS)));
      }
    }
    Stream<Case> drawn =
        rows.stream()
            .filter(
                row -> row.length() > 0 && row.get(0).value().circumstances().before().isEmpty())
            .flatMap(row -> IntStream.range(0, row.length()).mapToObj(i -> row.get(i).value()));
    return Stream.concat(source.pinned(EVERYTHING, Tier.ORDINARY).stream(), drawn).toList();
  }

  private static ObjectNode vector(String id, Case c, String bug) {
    ObjectNode vector =
        Json.object()
            .put("id", id)
            .put("tier", c.circumstances().tier().toString())
            .put("bug", bug);
    if (c.circumstances().mayGiveUp()) {
      vector.put("mayGiveUp", true);
    }
    vector.set("request", c.request().json());
    vector.set("expected", c.expected());
    if (c instanceof ModelCase model) {
      model.statuses().stream().sorted().forEach(vector.putArray("statuses")::add);
    }
    return vector.set("tolerance", c.tolerance());
  }
}
