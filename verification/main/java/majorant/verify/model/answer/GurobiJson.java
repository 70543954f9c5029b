package majorant.verify.model.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import majorant.io.internal.json.JsonShapes;
import majorant.verify.model.answer.ValueList.Coverage;
import majorant.verify.model.answer.ValueList.ListedValue;

/**
 * Gurobi's JSON solution. By default it lists only the variables that are not 0. Once anything has
 * a tag, it lists only what has one, and by that tag.
 */
final class GurobiJson {
  private GurobiJson() {}

  static boolean recognises(JsonNode root) {
    return root.path("SolutionInfo").isObject();
  }

  static Answer read(JsonNode root, AnswerBuilder answer) {
    JsonNode info = root.path("SolutionInfo");
    String status = statusName(info.path("Status").asInt());
    answer.status(AnswerStatus.of(status).ofARayAlone(), status);
    answer.objective(info.path("ObjVal").asText(), Precision.DOUBLES);
    if (root.has("Vars")) {
      List<ListedValue> x = values(root, "Vars", "VarName", "VTag", "X");
      x.stream()
          .filter(v -> v.name().isEmpty())
          .findFirst()
          .ifPresent(
              v -> {
                throw v.error("it has no VarName and no VTag, and the format defines no order");
              });
      boolean tagged = root.findValue("VTag") != null || root.findValue("CTag") != null;
      answer.point(new ValueList(x, tagged ? Coverage.ANY : Coverage.NONZEROS, Precision.DOUBLES));
    }
    if (root.path("Constrs").path(0).has("Pi")) {
      answer.shadowPrices(
          ValueList.ofAll(values(root, "Constrs", "ConstrName", "CTag", "Pi"), Precision.DOUBLES));
    }
    return answer.build("Gurobi's JSON solution", "the file has no Vars");
  }

  private static String statusName(int code) {
    return switch (code) {
      case 2 -> "OPTIMAL";
      case 3 -> "INFEASIBLE";
      case 4 -> "INF_OR_UNBD";
      case 5 -> "UNBOUNDED";
      default -> "status " + code;
    };
  }

  private static List<ListedValue> values(
      JsonNode root, String list, String name, String tag, String value) {
    JsonNode entries = root.path(list);
    return IntStream.range(0, entries.size())
        .mapToObj(
            k ->
                new ListedValue(
                    list + "[" + k + "]",
                    entries
                        .path(k)
                        .path(name)
                        .asText(JsonShapes.scalar(entries.path(k).path(tag)).asText()),
                    entries.path(k).path(value).asText()))
        .toList();
  }
}
