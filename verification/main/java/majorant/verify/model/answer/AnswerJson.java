package majorant.verify.model.answer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import majorant.io.internal.json.JsonShapes;
import majorant.io.internal.text.Text;
import majorant.verify.model.answer.ValueList.Coverage;
import majorant.verify.model.answer.ValueList.ListedValue;

/** An answer with the fields of {@code solve --json}, of which {@code x} alone will do. */
final class AnswerJson {
  /** The keys that are read, each with what others call it. */
  private static final List<String> STATUS =
      List.of("status", "model_status", "termination_status", "termination_condition");

  private static final List<String> OBJECTIVE =
      List.of("objective", "objective_value", "obj", "objval", "fun");

  private final JsonNode root;
  private final AnswerBuilder answer;
  private final Precision precision;
  private final Set<String> read = new HashSet<>();

  private AnswerJson(JsonNode root, AnswerBuilder answer) {
    this.root = root;
    this.answer = answer;
    this.precision = precision(root);
  }

  static Answer read(JsonNode root, AnswerBuilder answer) {
    if (root.isArray()) {
      answer.point(ValueList.plain(values("", root)));
    } else {
      new AnswerJson(root, answer).readFields();
    }
    return answer.build(isFromSolve(root) ? "Majorant's JSON" : "JSON", AnswerFile.KNOWN_FORMS);
  }

  /** pandas writes a series as an object of names, of which one may well be x. */
  private boolean isAVariable(String key) {
    return answer.variables().has(key) && root.path(key).isNumber();
  }

  private static boolean isFromSolve(JsonNode root) {
    return root.has("newtonSteps") && root.has("certificate");
  }

  private static Precision precision(JsonNode root) {
    if (!isFromSolve(root)) {
      return Precision.EXACT;
    }
    int digits = root.path("digits").asInt();
    return digits > 0 ? Precision.digits(digits) : Precision.DOUBLES;
  }

  private void readFields() {
    readStatus();
    answer.objective(spelling(field(OBJECTIVE)), precision);
    List<ListedValue> rest =
        values("", root).stream().filter(v -> !read.contains(v.name())).toList();
    if (!rest.isEmpty()
        && rest.stream()
            .allMatch(v -> answer.variables().has(v.name()) && root.path(v.name()).isValueNode())) {
      answer.point(ValueList.plain(rest));
      return;
    }
    vector("x").ifPresent(answer::point);
    vector("multipliers").ifPresent(answer::multipliers);
    vector("farkas").ifPresent(answer::farkas);
    vector("ray").ifPresent(answer::ray);
    List<String> unread =
        rest.stream().map(ListedValue::name).filter(key -> !read.contains(key)).toList();
    if (!unread.isEmpty() && !isFromSolve(root)) {
      answer.note("these fields are not read: " + Text.shown(String.join(", ", unread)));
    }
  }

  /** SciPy gives a code, and says in its message what that means. */
  private void readStatus() {
    JsonNode status = JsonShapes.scalar(field(STATUS));
    String message = root.path("message").asText().split("\\.", 2)[0];
    if (!status.isTextual() && AnswerStatus.of(message) != AnswerStatus.GAVE_UP) {
      read.add("message");
      answer.status(message);
    } else if (status.isNumber() || (status.isTextual() && !status.asText().isBlank())) {
      answer.anyonesStatus(status.asText());
    } else if (status.isBoolean() || !status.isEmpty()) {
      answer.note("its status is not read, since it is no word");
    }
  }

  /** A witness takes the place of the vector that is its rounding, and of no other. */
  private Optional<ValueList> vector(String name) {
    Optional<ValueList> exact = listing(root.path("witness"), "witness.", name, Precision.EXACT);
    Optional<ValueList> rounded =
        listing(root, "", name, precision)
            .or(() -> listing(root.path("certificate"), "certificate.", name, precision));
    return exact.filter(e -> rounded.isEmpty() || roundsTo(e, rounded.get())).or(() -> rounded);
  }

  private boolean roundsTo(ValueList exact, ValueList rounded) {
    if (!exact.isFinite() || !rounded.isFinite()) {
      return false;
    }
    List<BigDecimal> a = decimals(exact);
    List<BigDecimal> b = decimals(rounded);
    return a.size() == b.size()
        && IntStream.range(0, a.size())
            .allMatch(k -> a.get(k).subtract(b.get(k)).abs().compareTo(radius(b.get(k))) <= 0);
  }

  private BigDecimal radius(BigDecimal rounded) {
    return precision.radius(rounded).max(Precision.DOUBLES.radius(rounded));
  }

  private static List<BigDecimal> decimals(ValueList listing) {
    return listing.values().stream().map(value -> value.number().decimal()).toList();
  }

  /** Beside a status that needs no point, a vector may be null or empty. */
  private Optional<ValueList> listing(
      JsonNode parent, String path, String name, Precision printed) {
    key(root, name).ifPresent(read::add);
    read.add(path.replace(".", ""));
    return key(parent, name)
        .filter(key -> !parent.path(key).isNull())
        .map(key -> new ValueList(values(path + key, parent.path(key)), Coverage.ANY, printed))
        .filter(found -> !found.values().isEmpty() || isNeeded(name));
  }

  private boolean isNeeded(String name) {
    return name.equals("x") && answer.status().needsAPoint();
  }

  /**
   * Reads a list of any shape, or an object of names. {@link majorant.io.internal.json.JsonFile}
   * finds a line from the path.
   */
  private static List<ListedValue> values(String path, JsonNode vector) {
    if (vector.isObject()) {
      return vector
          .propertyStream()
          .map(p -> value(path.isEmpty() ? p.getKey() : path + "." + p.getKey(), p))
          .toList();
    }
    JsonNode list = JsonShapes.list(vector);
    return IntStream.range(0, list.size())
        .mapToObj(k -> new ListedValue(path + "[" + k + "]", "", spelling(list.get(k))))
        .toList();
  }

  private static ListedValue value(String path, Map.Entry<String, JsonNode> named) {
    return new ListedValue(Text.shown(path), named.getKey(), spelling(named.getValue()));
  }

  /** Returns the first of these fields that is there, and is no variable. */
  private JsonNode field(List<String> names) {
    Optional<String> key =
        names.stream()
            .flatMap(name -> key(root, name).stream())
            .filter(k -> !isAVariable(k) || root.path("x").isContainerNode())
            .findFirst();
    key.ifPresent(read::add);
    return key.map(root::path).orElse(MissingNode.getInstance());
  }

  /** Returns the key that spells {@code name}, in any letter case. */
  private static Optional<String> key(JsonNode parent, String name) {
    List<String> keys =
        parent.propertyStream().map(Map.Entry::getKey).filter(name::equalsIgnoreCase).toList();
    if (keys.size() > 1) {
      throw new IllegalArgumentException(name + " is given twice");
    }
    return keys.stream().findFirst();
  }

  private static String spelling(JsonNode value) {
    JsonNode single = JsonShapes.scalar(value);
    return single.isContainerNode() ? single.toString() : single.asText();
  }
}
