package majorant.verify.model.answer;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What an answer claims of its model. */
public enum AnswerStatus {
  OPTIMAL("optimal"),
  INFEASIBLE("infeasible"),
  UNBOUNDED("unbounded"),
  /** The objective improves along a ray, whether or not any point is feasible. */
  HAS_A_RAY("unbounded"),
  INFEASIBLE_OR_UNBOUNDED("infeasibleOrUnbounded"),
  /** Any other word: a limit, an error, or a point that is only said to be feasible. */
  GAVE_UP("gaveUp"),
  /** The file has no status, and offers its point as an optimal one. */
  UNSTATED("unstated");

  /** What may stand around the words that count, once all but the letters are gone. */
  private static final Pattern FILLING =
      Pattern.compile(
          "^(?:k|grb|the|this|problem|model|lp|linearrelaxation|is|was|proven){1,5}"
              + "|(?:model|problem|lp|solution|found){1,3}$");

  /** The type before the name of a constant, as in HighsModelStatus.kOptimal. */
  private static final Pattern QUALIFIER = Pattern.compile("^[\\w.]+\\.(?=\\p{L})");

  private static final Pattern DENIAL = Pattern.compile("(?i)infeasible|unbounded|no feasible");

  private final String word;

  AnswerStatus(String word) {
    this.word = word;
  }

  /** Returns what a solver means by these words, in any letter case and however they are joined. */
  public static AnswerStatus of(String words) {
    String plain = Normalizer.normalize(words, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String letters = QUALIFIER.matcher(plain).replaceFirst("").replaceAll("[^a-z]", "");
    // These are the words of Gurobi's log.
    if (letters.equals("unboundedmodel")) {
      return HAS_A_RAY;
    }
    return switch (FILLING.matcher(letters).replaceAll("")) {
      case "optimal", "integeroptimal", "solved", "optimizationterminatedsuccessfully" -> OPTIMAL;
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

  /** Returns whether words speak of a model with no optimum, whatever they say of it. */
  static boolean mayDenyAnOptimum(String words) {
    return DENIAL.matcher(words).find();
  }

  /** Returns what a solver means whose manual says that "unbounded" claims only a ray. */
  AnswerStatus ofARayAlone() {
    return this == UNBOUNDED ? HAS_A_RAY : this;
  }

  /** Returns whether it claims that the model has no optimum. */
  public boolean deniesAnOptimum() {
    return this != GAVE_UP && !needsAPoint();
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
