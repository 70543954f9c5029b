package majorant.verify.method.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import majorant.io.internal.json.Json;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Source;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Request;

/** The inputs on which a formula is known to be weak. The hard tier asks each of them. */
public final class EdgeCases {
  private static final String RESOURCE = "/majorant/verify/contract/edge-cases.jsonl";

  private static final List<Pinned> ALL = read();

  /** One input, and the kind of bug that it exposes. */
  public record Pinned(Request request, String bug) {}

  private EdgeCases() {}

  /** Returns the pinned inputs of one operation. */
  public static List<Pinned> of(Operation operation) {
    return ALL.stream().filter(pinned -> pinned.request().operation() == operation).toList();
  }

  private static List<Pinned> read() {
    try (InputStream in = Objects.requireNonNull(EdgeCases.class.getResourceAsStream(RESOURCE))) {
      List<Pinned> pinned = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        JsonNode json = Json.parse(line);
        pinned.add(new Pinned(Request.of(json.path("request")), json.path("bug").asText()));
      }
      return List.copyOf(pinned);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the pinned inputs of a source's operation as its cases; none on the ordinary tier. */
  static <C extends Case> List<C> cases(Source<C> source, Hello hello, Tier tier) {
    return tier == Tier.ORDINARY
        ? List.of()
        : of(source.operation()).stream()
            .map(pinned -> source.restore(pinned.request(), Json.object(), hello, tier))
            .toList();
  }
}
