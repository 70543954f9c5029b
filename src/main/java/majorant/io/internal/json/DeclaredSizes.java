package majorant.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Refuses the sizes that sparse matrices and entropies declare, if they are out of all proportion
 * to the document, before any memory is spent on them. Each row and column that matters has a value
 * somewhere in it.
 */
final class DeclaredSizes {
  /** How far one size may exceed the count of values: a model of this size takes a second. */
  private static final long SPARE_IN_ONE = 100_000;

  /** How far all sizes together may, for a sum of many sparse terms: some 100 MB. */
  private static final long SPARE_IN_ALL = 20_000_000;

  /** A size's true cost, in bytes for each row or column, is about that of a value's node. */
  private static final long SIZES_PER_VALUE = 10;

  private final long values;
  private double declared;

  private DeclaredSizes(long values) {
    this.values = values;
  }

  static void check(JsonNode document) {
    new DeclaredSizes(count(document)).visit(document, "");
  }

  /** An entropy over some variables is stored over all n of them. */
  static void checkEntropies(int count, int n) {
    if (count > 1 && (long) count * n > SPARE_IN_ALL) {
      throw new IllegalArgumentException(
          "objective has %s entropies among %s variables, which is beyond the limit; join those over different variables"
              .formatted(count, n));
    }
  }

  private static long count(JsonNode node) {
    long count = node.isContainerNode() ? 0 : 1;
    for (JsonNode child : node) {
      count += count(child);
    }
    return count;
  }

  private void visit(JsonNode node, String path) {
    for (int k = 0; node.isArray() && k < node.size(); k++) {
      if (JsonShapes.scalar(node.get(k)).isObject()) {
        visit(node.get(k), path + "[" + k + "]");
      }
    }
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      String key = field.getKey().strip();
      String inner = path.isEmpty() ? key : path + "." + key;
      // In a formula's data any name may stand for a number.
      if (path.toLowerCase(Locale.ROOT).endsWith(".data")) {
        visit(field.getValue(), inner);
      } else if (!path.isEmpty()
          && Stream.of("rows", "columns", "dimension").anyMatch(key::equalsIgnoreCase)) {
        declare(inner, JsonShapes.scalar(field.getValue()));
      } else if (key.equalsIgnoreCase("variables")) {
        JsonShapes.list(field.getValue())
            .valueStream()
            .max(Comparator.comparingDouble(JsonNode::doubleValue))
            .ifPresent(largest -> declare(inner, largest));
      } else if (!JsonFields.isNote(key)) {
        visit(field.getValue(), inner);
      }
    }
  }

  private void declare(String path, JsonNode size) {
    declared += Math.max(0, size.doubleValue());
    // A formula needs no value for a variable.
    boolean ofFormula = path.toLowerCase(Locale.ROOT).endsWith(".dimension");
    if (size.doubleValue() > values + (ofFormula ? 10 : 1) * SPARE_IN_ONE
        || declared > values * SIZES_PER_VALUE + SPARE_IN_ALL) {
      throw new IllegalArgumentException(
          "%s is %s, which is beyond the limit for a document of only %s values: nearly all of the declared rows and columns would be empty"
              .formatted(path, size.isBigDecimal() ? size.doubleValue() : size, values));
    }
  }
}
