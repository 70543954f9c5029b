package majorant.verify.engine.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import majorant.io.internal.json.Json;
import majorant.step.Rule;
import majorant.verify.engine.protocol.DeclaredImplementation;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.method.builtin.Reference;

/**
 * The reference, but for seeded random requests at which it hangs, crashes or replies badly. A hang
 * is only said to have happened, so it costs no time.
 */
final class Saboteur implements DeclaredImplementation, Responder {
  static final List<String> BAD_VALUES =
      List.of(
          "null",
          "\"NaN\"",
          "\"Infinity\"",
          "\"-Infinity\"",
          "-1",
          "0",
          "1e308",
          "-1e308",
          "5e-324",
          "\"soon\"",
          "[]",
          "{}",
          "[[1]]",
          "true");

  private static final List<String> STATUSES =
      List.of("optimal", "infeasible", "unbounded", "infeasibleOrUnbounded", "", "stalled");

  private final Reference reference = new Reference(Rule.SHARP);
  private final long seed;
  private final double share;
  private final Set<Reply> bad = new HashSet<>();
  private int calls;

  /** On an even seed the request decides, so a failure recurs; on an odd one its turn does. */
  Saboteur(long seed, double share) {
    this.seed = seed;
    this.share = share;
  }

  @Override
  public Hello hello() {
    return Hello.of(reference);
  }

  boolean hasSpoilt(Reply reply) {
    return bad.contains(reply);
  }

  @Override
  public Reply ask(Request request) {
    int key = seed % 2 == 0 ? request.toString().hashCode() : calls++;
    SplittableRandom random = new SplittableRandom(1_000_003L * key + seed);
    if (random.nextDouble() >= share) {
      return Responder.of(reference).ask(request);
    }
    Reply reply =
        switch (random.nextInt(8)) {
          case 0 -> Reply.broken("no reply within 2.0 s", Reply.TIMEOUT);
          case 1 -> Reply.broken("it ended with status 139", Reply.CRASH);
          case 2 -> Reply.error("no luck after " + random.nextInt(99) + " steps");
          default -> spoilt(Responder.of(reference).ask(request).json(), random);
        };
    bad.add(reply);
    return reply;
  }

  private static Reply spoilt(ObjectNode reply, SplittableRandom random) {
    String field = oneOf(reply.propertyStream().map(Map.Entry::getKey).toList(), random);
    JsonNode value = parsed(oneOf(BAD_VALUES, random));
    int way = random.nextInt(6);
    if (way == 0) {
      reply.remove(field);
    } else if (way == 1) {
      reply.put("status", oneOf(STATUSES, random));
    } else if (way > 2 && reply.get(field) instanceof ArrayNode entries) {
      entries.set(random.nextInt(entries.size()), value);
    } else {
      reply.set(field, value);
    }
    return new Reply(reply);
  }

  private static <T> T oneOf(List<T> all, SplittableRandom random) {
    return all.get(random.nextInt(all.size()));
  }

  static JsonNode parsed(String json) {
    try {
      return Json.parse(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
