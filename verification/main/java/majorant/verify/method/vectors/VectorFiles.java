package majorant.verify.method.vectors;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.io.internal.json.Json;
import majorant.io.internal.text.Text;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.CaseCache;
import majorant.verify.engine.judge.Cases;
import majorant.verify.engine.judge.Draws;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.report.Folder;
import majorant.verify.method.cause.ExposedBug;
import majorant.verify.method.judge.EdgeCases;
import majorant.verify.method.judge.Sources;

/** Writes {@code schema.json}, and {@code OP.json} with the vectors of each operation. */
public final class VectorFiles {
  private static final int FORMAT = 1;
  private static final String SCHEMA = "schema.json";

  /** Enough for every shape of input to meet every class of size. */
  private static final int MOST_VECTORS = 140;

  private static final Hello EVERYTHING = Hello.of(new Implementation() {});

  private VectorFiles() {}

  /**
   * Writes the files into a folder, each whole or not at all, and returns how many vectors.
   *
   * @param sources gives the main stream of each operation
   */
  public static int write(Path path, long seed, Function<Operation, Source<?>> sources)
      throws IOException {
    List<String> names = new ArrayList<>(List.of(SCHEMA));
    Stream.of(Operation.values()).forEach(operation -> names.add(operation + ".json"));
    Folder folder = Folder.create(path, names);
    Map<String, String> files = new LinkedHashMap<>();
    files.put(SCHEMA, Text.ofResource(VectorFiles.class, SCHEMA));
    int count = 0;
    for (Operation operation : Operation.values()) {
      List<ObjectNode> vectors = vectors(sources.apply(operation), seed);
      count += vectors.size();
      String head =
          "{\"$schema\": \"schema.json\", \"format\": %s, \"op\": \"%s\", \"seed\": %s, \"vectors\": [\n"
              .formatted(FORMAT, operation, seed);
      files.put(
          operation + ".json",
          vectors.stream().map(Json::write).collect(Collectors.joining(",\n", head, "\n]}\n")));
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      folder.write(file.getKey(), file.getValue());
    }
    return count;
  }

  private static List<ObjectNode> vectors(Source<?> source, long seed) {
    Operation operation = source.operation();
    CaseCache cache = new CaseCache();
    List<ObjectNode> vectors = new ArrayList<>();
    for (Tier tier : Tier.values()) {
      Draws<?, ?> draws = source.draws(EVERYTHING, tier).orElseThrow();
      List<Case> cases = cache.first(MOST_VECTORS, draws, seed, tier).toList();
      for (int i = 0; i < cases.size(); i++) {
        Case c = cases.get(i);
        vectors.add(vector(operation + "-" + tier + "-" + i, c, ExposedBug.of(c)));
      }
    }
    List<Case> aimed = aimed(source, seed, cache);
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
  private static List<Case> aimed(Source<?> source, long seed, CaseCache cache) {
    List<Case> aimed = new ArrayList<>(source.pinned(EVERYTHING, Tier.ORDINARY));
    if (source.operation() == Operation.STEP) {
      for (Cases row : cache.rows(Sources.WALLED_STEP, EVERYTHING, seed, Tier.ORDINARY, 0)) {
        IntStream.range(0, row.length()).forEach(i -> aimed.add(row.get(i).value()));
      }
    }
    for (Tier tier : Tier.values()) {
      for (Draws<?, ?> draws : source.specialDraws(EVERYTHING, tier)) {
        cache
            .first(MOST_VECTORS, draws, seed, tier)
            .takeWhile(c -> c.circumstances().before().isEmpty())
            .forEach(aimed::add);
      }
    }
    return aimed;
  }

  private static ObjectNode vector(String id, Case c, String bug) {
    ObjectNode vector = Json.object().put("id", id);
    vector.put("tier", c.circumstances().tier().toString()).put("bug", bug);
    if (c.circumstances().mayGiveUp()) {
      vector.put("mayGiveUp", true);
    }
    vector.set("request", c.request().json());
    vector.set("expected", c.expected());
    if (!c.statuses().isEmpty()) {
      c.statuses().stream().sorted().forEach(vector.putArray("statuses")::add);
    }
    return vector.set("tolerance", c.tolerance());
  }
}
