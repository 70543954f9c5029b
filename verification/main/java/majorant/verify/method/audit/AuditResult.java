package majorant.verify.method.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import majorant.io.internal.json.Json;

/**
 * What an audit found, and what it could not look at.
 *
 * @param steps the steps that were tested for descent, up to a broken invariant
 * @param directions the directions that were compared with the Newton direction
 */
public record AuditResult(
    int iterates,
    int steps,
    int directions,
    Optional<BrokenInvariant> broken,
    List<SkippedComparison> skipped) {
  /** The text lists no more iterates than this for one reason. */
  private static final int LISTED = 5;

  /**
   * A broken invariant.
   *
   * @param iterate its index, from 0
   * @param invariant one of positive, feasible, domain, weights, step, descends and direction
   */
  public record BrokenInvariant(int iterate, int line, String invariant, String why) {
    String text() {
      return "FAILED at iterate %s (line %s), invariant '%s': %s"
          .formatted(iterate, line, invariant, why);
    }
  }

  /** A comparison that was not made, at these iterates. */
  public record SkippedComparison(String invariant, String reason, List<Integer> iterates) {
    String text() {
      String listed =
          iterates.stream().limit(LISTED).map(String::valueOf).collect(Collectors.joining(", "));
      String more = iterates.size() > LISTED ? " and " + (iterates.size() - LISTED) + " more" : "";
      String where = (iterates.size() == 1 ? "iterate " : "iterates ") + listed + more;
      return "skipped '" + invariant + "' at " + where + ": " + reason;
    }
  }

  public String text() {
    List<String> lines =
        new ArrayList<>(List.of(broken.map(BrokenInvariant::text).orElseGet(this::passed)));
    skipped.forEach(skip -> lines.add(skip.text()));
    return String.join(System.lineSeparator(), lines);
  }

  private String passed() {
    return "passed: all %s iterates keep Bx = c and x > 0; steps tested for descent: %s; directions compared with Newton's: %s"
        .formatted(iterates, steps, directions);
  }

  public ObjectNode json() {
    ObjectNode node = Json.object().put("verdict", broken.isPresent() ? "failed" : "passed");
    node.put("iterates", iterates).put("steps", steps).put("directions", directions);
    broken.ifPresent(found -> node.put("iterate", found.iterate).put("line", found.line));
    broken.ifPresent(found -> node.put("invariant", found.invariant).put("why", found.why));
    ArrayNode skips = node.putArray("skipped");
    for (SkippedComparison skip : skipped) {
      ObjectNode entry =
          skips.addObject().put("invariant", skip.invariant).put("reason", skip.reason);
      skip.iterates.forEach(entry.putArray("iterates")::add);
      if (skip.reason.equals(Audit.TOO_LARGE)) {
        node.put("note", skip.reason);
      }
    }
    return node;
  }
}
