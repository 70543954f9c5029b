package majorant.verify.engine.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Map;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.JsonShapes;
import majorant.io.internal.text.Text;
import majorant.verify.contract.Limits;

/** {@link Limits} as {@code hello} and {@code --limits} spell them. */
public final class LimitsJson {
  private LimitsJson() {}

  /**
   * Returns {@code base} with each limit that {@code json} states.
   *
   * @throws IllegalArgumentException naming the field at fault
   */
  public static Limits read(JsonNode json, Limits base) {
    // R, PHP and Lua write an empty object as an empty array.
    if (!json.isObject() && !(json.isArray() && json.isEmpty())) {
      throw new IllegalArgumentException("limits is " + json + ", but must be an object");
    }
    Limits limits = base;
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      JsonNode value = JsonShapes.scalar(field.getValue());
      try {
        limits = value.isNull() ? limits : with(limits, field.getKey(), value);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("limits." + e.getMessage(), e);
      }
    }
    return limits;
  }

  /** As {@link #read(JsonNode, Limits)}, for the text of {@code --limits}. */
  public static Limits read(String json, Limits base) {
    try {
      return read(Json.parse(json), base);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "the limits are '" + json + "', but must be JSON such as {\"digits\": 6}", e);
    }
  }

  private static Limits with(Limits limits, String name, JsonNode value) {
    return switch (name) {
      case "strictlyConvex" -> limits.withStrictlyConvex(flag(value, name));
      case "freeVariables" -> limits.withFreeVariables(flag(value, name));
      case "crossedBounds" -> limits.withCrossedBounds(flag(value, name));
      case "dependentRows" -> limits.withDependentRows(flag(value, name));
      case "emptyRows" -> limits.withEmptyRows(flag(value, name));
      case "verdicts" -> limits.withVerdicts(new LinkedHashSet<>(Hello.words(value)));
      case "digits" -> limits.withDigits(count(value, name));
      case "tolerance" -> limits.withTolerance(Json.number(value, name));
      case "magnitude" -> limits.withMagnitude(Json.number(value, name));
      default ->
          throw new IllegalArgumentException(
              Text.shown(name)
                  + " is unknown; the limits are strictlyConvex, freeVariables, crossedBounds, dependentRows, emptyRows, verdicts, digits, tolerance and magnitude");
    };
  }

  private static boolean flag(JsonNode value, String name) {
    if (!value.isBoolean()) {
      throw new IllegalArgumentException(name + " is " + value + ", but must be true or false");
    }
    return value.booleanValue();
  }

  private static int count(JsonNode value, String name) {
    double number = Json.number(value, name);
    if (number != (int) number) {
      throw new IllegalArgumentException(name + " is " + value + ", but must be a whole number");
    }
    return (int) number;
  }

  /** Returns the limits that differ from {@link Limits#NONE}. */
  public static ObjectNode write(Limits limits) {
    ObjectNode json = Json.object();
    if (limits.strictlyConvex()) {
      json.put("strictlyConvex", true);
    }
    if (!limits.freeVariables()) {
      json.put("freeVariables", false);
    }
    if (!limits.crossedBounds()) {
      json.put("crossedBounds", false);
    }
    if (!limits.dependentRows()) {
      json.put("dependentRows", false);
    }
    if (!limits.emptyRows()) {
      json.put("emptyRows", false);
    }
    if (!limits.verdicts().equals(Limits.NONE.verdicts())) {
      limits.verdicts().forEach(json.putArray("verdicts")::add);
    }
    limits.digits().ifPresent(count -> json.put("digits", count));
    limits.tolerance().ifPresent(miss -> json.put("tolerance", miss));
    limits.magnitude().ifPresent(largest -> json.put("magnitude", largest));
    return json;
  }
}
