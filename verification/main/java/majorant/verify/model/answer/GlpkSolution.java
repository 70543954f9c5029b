package majorant.verify.model.answer;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import majorant.verify.model.answer.AnswerText.AnswerLine;
import majorant.verify.model.answer.ValueList.ListedValue;

/**
 * The file of {@code glpsol -w}. After a line {@code s}, with the method and the status, come a
 * line {@code i} for each row and {@code j} for each variable. They have numbers, and no names.
 */
final class GlpkSolution implements SolverFormat {
  private static final Precision PRINTED = Precision.digits(15);
  private static final Pattern SUMMARY =
      Pattern.compile("s\\s+(bas|ipt|mip)\\s+\\d+\\s+\\d+\\s+([a-z])\\s+(?:([a-z])\\s+)?(\\S+)");
  private static final Pattern HEAD = Pattern.compile("c Problem:");
  private static final Pattern STATUS = Pattern.compile("c Status:\\s+(.+)");
  private static final Pattern COMMENT = Pattern.compile("c(\\s|$)");
  private static final Pattern END = Pattern.compile("e(\\s|$)");

  @Override
  public boolean recognises(AnswerText text) {
    return text.has(SUMMARY);
  }

  @Override
  public AnswerText own(AnswerText text) {
    return text.from(HEAD, SUMMARY).through(END);
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    MatchResult summary = text.find(SUMMARY).orElseThrow();
    String method = summary.group(1);
    String codes = summary.group(2) + (summary.group(3) == null ? "" : summary.group(3));
    if (codes.equals("u") || codes.equals("uu")) {
      GlpkLog.readStatus(text, answer);
    } else {
      answer.status(meaning(method, codes), text.field(STATUS).orElse(codes));
      AnswerText body = text.between(SUMMARY, END).without(COMMENT);
      int primal = method.equals("bas") ? 3 : 2;
      requireWords(body, method.equals("mip") ? primal + 1 : primal + 2);
      answer.point(ValueList.ofAll(field(body, "j", primal), PRINTED));
      answer.objective(summary.group(4), PRINTED);
      if (!method.equals("mip")) {
        answer.shadowPrices(ValueList.ofAll(field(body, "i", primal + 1), PRINTED));
      }
    }
    return answer.build("GLPK's solution (-w)", "the solution is undefined");
  }

  /** A basis has a code for the primal and one for the dual: feasible, infeasible, or none is. */
  private static AnswerStatus meaning(String method, String codes) {
    return switch (codes) {
      case "ff", "o" -> AnswerStatus.OPTIMAL;
      case "nf", "ni", "nn", "nu" -> AnswerStatus.INFEASIBLE;
      case "fn" -> AnswerStatus.UNBOUNDED;
      case "in", "un" -> AnswerStatus.INFEASIBLE_OR_UNBOUNDED;
      case "n" ->
          method.equals("mip") ? AnswerStatus.INFEASIBLE : AnswerStatus.INFEASIBLE_OR_UNBOUNDED;
      default -> AnswerStatus.GAVE_UP;
    };
  }

  private static void requireWords(AnswerText body, int count) {
    for (AnswerLine line : body.lines()) {
      if (line.words(count).size() > count || !line.words(1).get(0).matches("[ij]")) {
        throw line.unexpected();
      }
    }
  }

  private static List<ListedValue> field(AnswerText body, String kind, int index) {
    List<AnswerLine> lines =
        body.lines().stream().filter(line -> line.words(1).get(0).equals(kind)).toList();
    for (int k = 0; k < lines.size(); k++) {
      if (!lines.get(k).words(2).get(1).equals(Integer.toString(k + 1))) {
        throw lines.get(k).error("the line '" + kind + " " + (k + 1) + "' is expected here");
      }
    }
    return lines.stream().map(line -> line.value("", line.words(index + 1).get(index))).toList();
  }
}
