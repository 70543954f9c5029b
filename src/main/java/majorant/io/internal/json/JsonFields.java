package majorant.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.Text;

/**
 * The fields of one JSON object. A misspelt field is refused: ignoring it would change a problem.
 */
final class JsonFields {
  /** Fields that any object may have, and that mean nothing. */
  private static final Pattern NOTE =
      Pattern.compile(
          "(?isu)_.*|name|title|comment|description|source|\\$schema|notes?|remarks?|author|id|version");

  private final Map<String, JsonNode> values = new HashMap<>();
  private final Set<String> nulls = new HashSet<>();

  /** A field may differ from its name in case, unless it spells another of the names. */
  JsonFields(JsonNode object, String... names) {
    List<String> known = List.of(names);
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      String key = field.getKey();
      String name =
          known.contains(key)
              ? key
              : known.stream().filter(key.strip()::equalsIgnoreCase).findFirst().orElse(null);
      if (name == null && !isNote(key)) {
        throw new IllegalArgumentException(
            Text.shown(key) + " is not a field here; the fields are " + String.join(", ", known));
      }
      if (name != null && JsonShapes.isAbsent(field.getValue())) {
        nulls.add(name);
      } else if (name != null && values.put(name, field.getValue()) != null) {
        throw new IllegalArgumentException(name + " is given twice");
      }
    }
  }

  static boolean isNote(String key) {
    return NOTE.matcher(key).matches();
  }

  /** Runs {@code reader}, and puts {@code path} before the field that its error names. */
  static <T> T inside(String path, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(path + "." + e.getMessage(), e);
    }
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  /** Returns whether the field is there, but with no value. */
  boolean isNull(String name) {
    return nulls.contains(name);
  }

  JsonNode get(String name) {
    JsonNode node = values.get(name);
    if (node == null) {
      throw new IllegalArgumentException(name + " is missing");
    }
    return node;
  }

  JsonNode scalar(String name) {
    return JsonShapes.scalar(get(name));
  }

  ArrayNode list(String name) {
    return JsonShapes.list(get(name));
  }

  BigDecimal[] decimals(String name) {
    if (get(name).isObject()) {
      throw Json.wrongKind(get(name), name, "an array of numbers");
    }
    ArrayNode list = list(name);
    return ExactVectors.of(list.size(), k -> Json.decimal(list.get(k), () -> name + "[" + k + "]"));
  }

  double[] vector(String name) {
    return ExactVectors.rounded(decimals(name));
  }
}
