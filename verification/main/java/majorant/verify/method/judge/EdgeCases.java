package majorant.verify.method.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import majorant.io.internal.json.Json;
import majorant.io.internal.text.Text;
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
    return Text.ofResource(EdgeCases.class, RESOURCE).lines().map(EdgeCases::pinned).toList();
  }

  private static Pinned pinned(String line) {
    try {
      JsonNode json = Json.parse(line);
      return new Pinned(Request.of(json.path("request")), json.path("bug").asText());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the pinned inputs of a source's operation as its cases; none on the ordinary tier. */
  static <C extends Case> List<C> cases(Source<C> source, Hello hello, Tier tier) {
    List<Pinned> all = tier == Tier.ORDINARY ? List.of() : of(source.operation());
    return all.stream()
        .map(it -> source.restore(it.request(), Json.object(), hello, tier))
        .toList();
  }
}
