package majorant.verify.engine.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import majorant.internal.ObjectiveKind;
import majorant.io.internal.json.Json;
import majorant.model.Model;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Operation;

/** What an implementation says of itself in its reply to {@code hello}. */
public record Hello(
    String name,
    Set<Operation> operations,
    Set<String> objectives,
    boolean vectorBarrier,
    Optional<String> rule,
    boolean halvesTheSecant,
    Limits limits) {

  private static final String HALVING = "halving";
  static final String REQUEST = "{\"op\":\"hello\"}";
  private static final Set<String> OBJECTIVES = new Implementation() {}.objectives();

  /** Checks that the objectives exist. */
  public Hello {
    for (String type : objectives) {
      if (ObjectiveKind.named(type).isEmpty()) {
        String types = Arrays.toString(ObjectiveKind.values());
        throw new IllegalArgumentException(
            "no objective is called '" + type + "'; the types are " + types);
      }
    }
  }

  /** Returns what {@code implementation} offers. */
  public static Hello of(Implementation implementation) {
    return new Hello(
        implementation.name(),
        offered(implementation),
        implementation.objectives(),
        implementation.vectorBarrier(),
        implementation.rule(),
        implementation.halvesTheSecant(),
        implementation.limits());
  }

  /** Code that was written before {@code optimize} existed may claim every operation. */
  private static Set<Operation> offered(Implementation implementation) {
    boolean optimizes = implementation instanceof Responder || overridesOptimize(implementation);
    return implementation.operations().stream()
        .filter(operation -> optimizes || operation != Operation.OPTIMIZE)
        .collect(Collectors.toUnmodifiableSet());
  }

  private static boolean overridesOptimize(Implementation implementation) {
    return Arrays.stream(implementation.getClass().getMethods())
        .filter(
            own ->
                own.getName().equals("optimize") && own.getDeclaringClass() != Implementation.class)
        .map(own -> List.of(own.getParameterTypes()))
        .anyMatch(
            Set.of(
                    List.of(Model.class, double.class),
                    List.of(Model.class, double.class, double[].class))
                ::contains);
  }

  /** Returns this with what the user says in place of what the implementation said. */
  public Hello overridden(Set<String> objectives, Limits limits) {
    return new Hello(name, operations, objectives, vectorBarrier, rule, halvesTheSecant, limits);
  }

  /** Returns whether an objective of this kind may be sent. */
  public boolean offers(ObjectiveKind kind) {
    return objectives.contains(kind.toString());
  }

  static Hello read(Reply reply) {
    ObjectNode json = reply.json();
    String barrier = reply.has("barrier") ? json.path("barrier").asText() : "vector";
    if (!barrier.equals("vector") && !barrier.equals("scalar")) {
      throw new IllegalArgumentException(
          "barrier is '" + barrier + "', but must be vector or scalar");
    }
    return new Hello(
        Json.field(json, "name").asText(),
        words(Json.field(json, "ops")).stream()
            .filter(word -> !word.equals("hello"))
            .map(Operation::named)
            .collect(Collectors.toUnmodifiableSet()),
        reply.has("objectives") ? Set.copyOf(words(json.path("objectives"))) : OBJECTIVES,
        barrier.equals("vector"),
        reply.has("rule") ? Optional.of(json.path("rule").asText()) : Optional.empty(),
        json.path("secant").asText().equals(HALVING),
        reply.has("limits") ? LimitsJson.read(json.path("limits"), Limits.NONE) : Limits.NONE);
  }

  /** A bare word is a list of one, as MATLAB writes it. */
  static List<String> words(JsonNode node) {
    List<String> words = new ArrayList<>();
    (node.isArray() ? node : List.of(node)).forEach(word -> words.add(word.asText()));
    return words;
  }

  Reply write() {
    ObjectNode json = Json.object().put("name", name);
    operations.stream().sorted().map(Operation::toString).forEach(json.putArray("ops")::add);
    objectives.stream().sorted().forEach(json.putArray("objectives")::add);
    json.put("barrier", vectorBarrier ? "vector" : "scalar");
    rule.ifPresent(word -> json.put("rule", word));
    if (!limits.equals(Limits.NONE)) {
      json.set("limits", LimitsJson.write(limits));
    }
    return new Reply(halvesTheSecant ? json.put("secant", HALVING) : json);
  }
}
