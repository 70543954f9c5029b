package majorant.io.internal.json;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.DecimalText;

/**
 * Numbers and vectors in JSON. A number is written in the shortest form that reads back to the same
 * double; infinities and NaN are written as strings. A reader's error starts with the field's name.
 */
public final class Json {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private Json() {}

  /** Parses one document. */
  public static JsonNode parse(String text) throws IOException {
    return MAPPER.readTree(text);
  }

  /** Returns {@code node} on one line, in ASCII. */
  public static String write(JsonNode node) {
    try {
      return MAPPER.writeValueAsString(node);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns an empty object. */
  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** Returns {@code values} as an array. */
  public static ArrayNode array(double... values) {
    ArrayNode array = MAPPER.createArrayNode();
    for (double value : values) {
      array.add(value);
    }
    return array;
  }

  /** Returns the field {@code name} of {@code parent}, which must have it. */
  public static JsonNode field(JsonNode parent, String name) {
    JsonNode node = parent.get(name);
    if (node == null) {
      throw new IllegalArgumentException(name + " is missing");
    }
    return node;
  }

  /** Reads a number, or a string that spells an infinity or NaN. */
  public static double number(JsonNode node, String name) {
    if (node.isNumber()) {
      return node.doubleValue();
    }
    return switch (node.asText().toLowerCase(Locale.ROOT)) {
      case "infinity", "+infinity", "inf", "+inf" -> Double.POSITIVE_INFINITY;
      case "-infinity", "-inf" -> Double.NEGATIVE_INFINITY;
      case "nan", "-nan" -> Double.NaN;
      default -> throw wrongKind(node, name, "a number");
    };
  }

  /** Reads a number that a double can hold, as the decimal that it spells. */
  static BigDecimal decimal(JsonNode node, Supplier<String> name) {
    if (node.isDouble() && Double.isFinite(node.doubleValue())) {
      return ExactVectors.shortest(node.doubleValue());
    }
    if (!node.isNumber() || node.isDouble() || DecimalText.overflows(node.decimalValue())) {
      throw new IllegalArgumentException(
          name.get() + " is " + number(node, name.get()) + ", but must be a finite number");
    }
    return DecimalText.isModerate(node.decimalValue()) ? node.decimalValue() : BigDecimal.ZERO;
  }

  /** Warns of each number that {@link #decimal} reads as 0, since its exponent is out of range. */
  public static void warnOfVanishing(JsonNode node, Consumer<String> warnings) {
    if (node.isBigDecimal() && !DecimalText.isModerate(node.decimalValue())) {
      warnings.accept("the exponent of " + node + " is out of range, so it is read as 0");
    }
    node.forEach(entry -> warnOfVanishing(entry, warnings));
  }

  /** Reads an array of numbers. A bare number is an array of one, as MATLAB writes it. */
  public static double[] vector(JsonNode node, String name) {
    if (node.isObject() || node.isNull()) {
      throw wrongKind(node, name, "an array of numbers");
    }
    if (!node.isArray()) {
      return new double[] {number(node, name)};
    }
    double[] values = new double[node.size()];
    for (int i = 0; i < values.length; i++) {
      JsonNode entry = node.get(i);
      values[i] = entry.isNumber() ? entry.doubleValue() : number(entry, name + "[" + i + "]");
    }
    return values;
  }

  /** Returns every number in a document, at any depth. */
  public static DoubleStream numbers(JsonNode node) {
    return node.isNumber()
        ? DoubleStream.of(node.doubleValue())
        : node.valueStream().flatMapToDouble(Json::numbers);
  }

  static IllegalArgumentException wrongKind(JsonNode node, String name, String wanted) {
    String text = write(node);
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return new IllegalArgumentException(name + " is " + shown + ", but must be " + wanted);
  }
}
