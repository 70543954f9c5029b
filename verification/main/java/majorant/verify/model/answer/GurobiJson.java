package majorant.verify.model.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import majorant.verify.model.answer.ValueList.ListedValue;

/** Gurobi's JSON solution, which by default lists only the variables that are not 0. */
final class GurobiJson {
  private GurobiJson() {}

  static boolean recognises(JsonNode root) {
    return root.path("SolutionInfo").isObject();
  }

  static Answer read(JsonNode root, AnswerBuilder answer) {
    JsonNode info = root.path("SolutionInfo");
    answer.status(statusName(info.path("Status").asInt()));
    answer.objective(info.path("ObjVal").asText(), Precision.DOUBLES);
    if (root.has("Vars") || answer.status() == AnswerStatus.OPTIMAL) {
      answer.point(ValueList.ofNonzeros(values(root, "Vars", "VarName", "X"), Precision.DOUBLES));
    }
    if (root.path("Constrs").path(0).has("Pi")) {
      answer.shadowPrices(
          ValueList.ofAll(values(root, "Constrs", "ConstrName", "Pi"), Precision.DOUBLES));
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

  private static List<ListedValue> values(JsonNode root, String list, String name, String value) {
    JsonNode entries = root.path(list);
    return IntStream.range(0, entries.size())
        .mapToObj(
            k ->
                new ListedValue(
                    list + "[" + k + "]",
                    entries.path(k).path(name).asText(),
                    entries.path(k).path(value).asText()))
        .toList();
  }
}
