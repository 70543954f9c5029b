package majorant.verify.model.answer;

import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What {@code glpsol} prints as it works. Only this tells what its presolver has found. */
final class GlpkLog implements SolverFormat {
  private static final Pattern OUTCOME =
      Pattern.compile(
          "((?:LP|PROBLEM) HAS (.* SOLUTION)|OPTIMAL (?:LP )?SOLUTION FOUND"
              + "|[A-Z ]+; SEARCH TERMINATED)");

  private static final Map<String, AnswerStatus> FINDINGS =
      Map.of(
          "NO FEASIBLE SOLUTION", AnswerStatus.INFEASIBLE,
          "NO PRIMAL FEASIBLE SOLUTION", AnswerStatus.INFEASIBLE,
          "UNBOUNDED SOLUTION", AnswerStatus.UNBOUNDED,
          "UNBOUNDED PRIMAL SOLUTION", AnswerStatus.UNBOUNDED,
          "NO DUAL FEASIBLE SOLUTION", AnswerStatus.INFEASIBLE_OR_UNBOUNDED,
          "NO FEASIBLE PRIMAL/DUAL SOLUTION", AnswerStatus.INFEASIBLE_OR_UNBOUNDED);

  @Override
  public boolean recognises(AnswerText text) {
    return text.has(OUTCOME);
  }

  @Override
  public Answer read(AnswerText text, AnswerBuilder answer) {
    readStatus(text, answer);
    return answer.build("GLPK's log", "glpsol writes it with -w FILE");
  }

  /** Takes the status of a solution that GLPK calls undefined, from the log if that is there. */
  static void readStatus(AnswerText text, AnswerBuilder answer) {
    Optional<MatchResult> found = text.find(OUTCOME);
    found.ifPresent(line -> answer.status(meaning(line.group(1), line.group(2)), line.group(1)));
    if (found.isEmpty()) {
      answer.status("UNDEFINED");
      answer.note(
          "glpsol writes UNDEFINED when its presolver finds no optimum; with --nopresol it writes why");
    }
  }

  private static AnswerStatus meaning(String outcome, @Nullable String finding) {
    if (finding != null) {
      return FINDINGS.getOrDefault(finding, AnswerStatus.GAVE_UP);
    }
    return outcome.startsWith("OPTIMAL") ? AnswerStatus.OPTIMAL : AnswerStatus.GAVE_UP;
  }
}
