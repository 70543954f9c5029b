package majorant.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import majorant.exact.ExactRange;
import majorant.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * The fields that give a model's rows, or its columns, their bounds and names.
 *
 * @param defaultLower the lower bound if its field is left out; a null node is no bound
 * @param stem what the names start with if their field is left out
 * @param source what tells how many there are
 */
record BoundsJson(
    String lower, String upper, String names, JsonNode defaultLower, String stem, String source) {
  private static final JsonNode NONE = NullNode.getInstance();

  static final BoundsJson ROWS =
      new BoundsJson("rowLower", "rowUpper", "rows", NONE, "c", "the rows of A");
  static final BoundsJson EQUATIONS = new BoundsJson("c", "c", "rows", NONE, "c", "the rows of B");
  static final BoundsJson COLUMNS =
      new BoundsJson("lower", "upper", "columns", IntNode.valueOf(0), "x", "the objective");

  List<ExactRange> read(JsonFields fields, int count, Consumer<String> warnings) {
    for (String field : List.of(lower, upper)) {
      if (fields.has(field) && fields.list(field).valueStream().anyMatch(JsonNode::isNull)) {
        warnings.accept("a null in " + field + " is taken as no bound");
      }
    }
    if (fields.isNull(lower) && !defaultLower.isNull()) {
      throw new IllegalArgumentException(
          lower + " is null, which may mean 0 or no bound; write 0 or \"-Infinity\"");
    }
    List<JsonNode> lowers = side(fields, lower, defaultLower, count);
    List<JsonNode> uppers = side(fields, upper, NONE, count);
    List<ExactRange> ranges = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      BigDecimal low = bound(lowers.get(k), lower, k, Double.NEGATIVE_INFINITY);
      ranges.add(new ExactRange(low, bound(uppers.get(k), upper, k, Double.POSITIVE_INFINITY)));
    }
    return ranges;
  }

  /** A bare value holds for all. */
  private List<JsonNode> side(JsonFields fields, String field, JsonNode otherwise, int count) {
    JsonNode node = fields.has(field) ? fields.get(field) : otherwise;
    return node.isArray() ? list(fields, field, count) : Collections.nCopies(count, node);
  }

  private List<JsonNode> list(JsonFields fields, String field, int count) {
    List<JsonNode> list = fields.list(field).valueStream().toList();
    Require.size(field, list.size(), "entries", count, source);
    return list;
  }

  /** Octave and JavaScript write an infinity as null. */
  private static @Nullable BigDecimal bound(JsonNode node, String field, int k, double none) {
    if (node.isNull()) {
      return null;
    }
    double value = node.isNumber() ? node.doubleValue() : Json.number(node, field + "[" + k + "]");
    if (!Double.isFinite(value) && value != none) {
      throw Json.wrongKind(node, field + "[" + k + "]", "a finite number, or \"" + none + "\"");
    }
    return value == none ? null : Json.decimal(node, () -> field + "[" + k + "]");
  }

  List<String> names(JsonFields fields, int count) {
    if (!fields.has(names)) {
      return IntStream.range(0, count).mapToObj(k -> stem + "[" + k + "]").toList();
    }
    List<JsonNode> list = list(fields, names, count);
    Set<String> seen = new HashSet<>();
    for (JsonNode name : list) {
      String field = names + "[" + seen.size() + "]";
      if (!name.isTextual() && !name.isIntegralNumber()) {
        throw Json.wrongKind(name, field, "a name");
      }
      if (!seen.add(name.asText())) {
        throw Json.wrongKind(name, field, "a name of its own, and not a repeated one");
      }
    }
    return list.stream().map(JsonNode::asText).toList();
  }
}
