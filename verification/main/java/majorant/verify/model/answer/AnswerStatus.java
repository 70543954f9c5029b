package majorant.verify.model.answer;

import java.text.Normalizer;
import java.util.Locale;

/** What an answer claims of its model. */
public enum AnswerStatus {
  OPTIMAL("optimal"),
  INFEASIBLE("infeasible"),
  UNBOUNDED("unbounded"),
  INFEASIBLE_OR_UNBOUNDED("infeasibleOrUnbounded"),
  /** Any other word: a limit, an error, or a point that is only said to be feasible. */
  GAVE_UP("gaveUp"),
  /** The file has no status, and offers its point as an optimal one. */
  UNSTATED("unstated");

  private final String word;

  AnswerStatus(String word) {
    this.word = word;
  }

  /** Returns what a solver means by these words, in any letter case and however they are joined. */
  public static AnswerStatus of(String words) {
    String plain = Normalizer.normalize(words, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return switch (plain.replaceAll("[^a-z]", "")) {
      case "optimal", "optimalsolutionfound", "integeroptimal", "solved" -> OPTIMAL;
      case "infeasible", "primalinfeasible", "integerinfeasible" -> INFEASIBLE;
      case "unbounded", "primalunbounded" -> UNBOUNDED;
      case "infeasibleorunbounded",
          "unboundedorinfeasible",
          "primalinfeasibleorunbounded",
          "inforunbd",
          "dualinfeasible" ->
          INFEASIBLE_OR_UNBOUNDED;
      default -> GAVE_UP;
    };
  }

  /** Returns whether it claims that the model has no optimum. */
  public boolean deniesAnOptimum() {
    return this == INFEASIBLE || this == UNBOUNDED || this == INFEASIBLE_OR_UNBOUNDED;
  }

  boolean needsAPoint() {
    return this == OPTIMAL || this == UNSTATED;
  }

  /** Returns the word that {@code --json} prints. */
  @Override
  public String toString() {
    return word;
  }
}
