package majorant.verify.model.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import majorant.verify.model.answer.ValueList.ListedValue;

/** The result of {@code solve} in the JavaScript package {@code highs}, as JSON. */
final class HighsJson {
  private HighsJson() {}

  static boolean recognises(JsonNode root) {
    return root.path("Status").isTextual() && root.path("Columns").isObject();
  }

  static Answer read(JsonNode root, AnswerBuilder answer) {
    answer.status(root.path("Status").asText());
    answer.objective(root.path("ObjectiveValue").asText(), Precision.DOUBLES);
    listing(root, "Columns", "Primal").ifPresent(answer::point);
    listing(root, "Rows", "Dual").ifPresent(answer::shadowPrices);
    return answer.build("HiGHS's result in JSON", "its Columns have no Primal");
  }

  /** JavaScript writes a NaN or an infinity as null. */
  private static Optional<ValueList> listing(JsonNode root, String list, String field) {
    List<ListedValue> values =
        root.path(list)
            .valueStream()
            .filter(entry -> entry.has(field))
            .map(e -> new ListedValue(list, e.path("Name").asText(), e.path(field).asText("NaN")))
            .toList();
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(ValueList.ofAll(values, Precision.DOUBLES));
  }
}
