package majorant.verify.engine.check;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The six invariants of the method. */
public enum Invariant {
  BOUNDS("the bounds of Proposition 2.1 and Theorem 2.1"),
  MAJORANTS("theta <= theta1 (uniform r; else the weighted bound), theta1 <= theta2"),
  IDENTITY("theta'(0) + theta''(0) = 0"),
  ROOT("the root lies in ]0,T["),
  FEASIBILITY("Bx = c"),
  GAP("g(x(r)) - g* <= sum(r)");

  private final String statement;

  Invariant(String statement) {
    this.statement = statement;
  }

  /** Returns a line for each invariant: its worst verdict, and the inputs that were judged. */
  public static String table(List<Outcome> outcomes) {
    return Arrays.stream(values())
        .map(invariant -> invariant.line(outcomes))
        .collect(Collectors.joining("\n"));
  }

  private String line(List<Outcome> outcomes) {
    List<Outcome> own =
        outcomes.stream().filter(outcome -> outcome.check().invariants().contains(this)).toList();
    CheckVerdict worst =
        own.stream()
            .map(Outcome::verdict)
            .min(CheckVerdict.WORST_FIRST)
            .orElse(CheckVerdict.SKIPPED);
    return String.format(
        Locale.ROOT,
        "invariant %d  %-8s %5d inputs  %s",
        ordinal() + 1,
        worst.shown(),
        own.stream().mapToLong(outcome -> outcome.measures().judged()).sum(),
        statement);
  }
}
