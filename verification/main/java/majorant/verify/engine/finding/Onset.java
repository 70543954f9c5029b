package majorant.verify.engine.finding;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.protocol.Reply;

/**
 * How far the data of a fragile check had to go from the ordinary.
 *
 * @param exponent the power of ten, toward 0, of the entry that is furthest from 1
 * @param size in words, if the input is larger than ordinary ones; else empty
 * @param gap the accuracy that was asked, if any
 * @param digits the most significant digits of a general model's numbers; else 0
 * @param keepsSixDigits whether the reply is within the ordinary tier's tolerance
 */
public record Onset(
    int exponent, String size, boolean keepsSixDigits, OptionalDouble gap, int digits) {
  /** A wrong answer comes before a loss of the last digits, and milder data before wilder. */
  public static final Comparator<Onset> MILDEST_FIRST =
      Comparator.comparing(Onset::keepsSixDigits).thenComparing(Onset::decades);

  /** These are counts, accuracies and derived numbers, and not a user's data. */
  private static final Set<String> NOT_DATA = Set.of("n", "gap", "d", "t");

  /** With more digits than these, two entries of ordinary size can all but cancel. */
  private static final int SHORT = 3;

  /** The ordinary tier's entries reach 1e3, so a smaller size explains no hard failure. */
  private static final int ORDINARY_DECADES = 3;

  /** Its inputs have at most this many entries or variables. */
  private static final int ORDINARY_SIZE = 64;

  public static Onset of(Case input, boolean keepsSixDigits) {
    int exponent =
        data(input.request().json())
            .filter(value -> value != 0 && Double.isFinite(value))
            .mapToObj(value -> (int) Math.log10(Math.abs(value)))
            .max(
                Comparator.comparing((Integer power) -> Math.abs(power))
                    .thenComparing(power -> power))
            .orElse(0);
    return new Onset(
        exponent,
        size(input),
        keepsSixDigits,
        new Reply(input.request().json()).optionalNumber("gap"),
        input.digits());
  }

  private static String size(Case input) {
    JsonNode request = input.request().json();
    int length = request.path("n").asInt() + request.path("z").size() + request.path("y").size();
    if (length > 0) {
      return length > ORDINARY_SIZE ? "n reaches " + length : "";
    }
    int n = request.at("/problem/x0").size() + request.at("/model/lower").size();
    int m = request.at("/problem/c").size() + request.at("/model/rowLower").size();
    return Math.max(n, m) > ORDINARY_SIZE || input.circumstances().mayGiveUp()
        ? "a problem has " + n + " variables and " + m + (m == 1 ? " row" : " rows")
        : "";
  }

  private static DoubleStream data(JsonNode node) {
    if (node.isObject()) {
      return node.propertyStream()
          .filter(field -> !NOT_DATA.contains(field.getKey()))
          .flatMapToDouble(field -> data(field.getValue()));
    }
    return node.isNumber()
        ? DoubleStream.of(node.doubleValue())
        : node.valueStream().flatMapToDouble(Onset::data);
  }

  public int decades() {
    return Math.abs(exponent);
  }

  /** Returns words such as "breaks once entries reach 1e3". */
  @Override
  public String toString() {
    return onset()
        + (gap.isPresent() && size.isEmpty() ? ", at a gap of " + gap.getAsDouble() : "");
  }

  private String onset() {
    String what = keepsSixDigits ? "loses digits, though within the ordinary tolerance," : "breaks";
    if (!size.isEmpty()) {
      return what + " once " + size + (decades() > ORDINARY_DECADES ? ", and " + extent() : "");
    }
    if (decades() < ORDINARY_DECADES && digits > SHORT) {
      return what + " once an entry has " + digits + " digits";
    }
    if (exponent == 0) {
      return what + " with every entry between 0.1 and 10";
    }
    return what + " once " + extent();
  }

  private String extent() {
    return "entries " + (exponent > 0 ? "reach" : "fall to") + " 1e" + exponent;
  }
}
