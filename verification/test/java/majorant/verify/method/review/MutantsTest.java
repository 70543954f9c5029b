package majorant.verify.method.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import majorant.verify.method.review.claim.ClaimSearch;
import majorant.verify.method.review.sheet.Goal;
import majorant.verify.method.review.sheet.Sheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Changes each constant, sign and index of the true sheets, and drops each assumption. A change
 * that no counterexample answers must be one of {@code survivors.txt}, which says why it is true.
 */
@Tag("slow")
class MutantsTest {
  private static final long SEED = 1;
  private static final BigDecimal BILLIONTH = new BigDecimal("1e-9");

  /** Most mutants fall at once, so each claim has a short search before any has a full one. */
  private static final int[] TRIES = {200, Review.TRIES};

  private static final Pattern SITE =
      Pattern.compile("(?<![\\w.])\\d+(\\.\\d+)?|[-+]|\\b(min|max|n)\\b");
  private static final Pattern BOUND = Pattern.compile(" [<>]=? \\d+");

  /**
   * One change of a line. A number moves both up and down, since one way only weakens a bound, and
   * the mutant is refuted if either is.
   */
  private record Mutant(int line, List<String> texts) {}

  @Test
  void eachMutantIsRefutedOrTrue() {
    List<String> survivors = new ArrayList<>();
    int count = 0;
    for (Path file : Sheets.TRUE) {
      List<String> lines = Sheets.text(file).lines().toList();
      for (Mutant mutant : mutants(lines)) {
        count++;
        if (!isRefuted(lines, mutant)) {
          survivors.add(file.getFileName() + " | " + mutant.texts.get(0));
        }
      }
    }
    System.out.println(count + " mutants, of which " + survivors.size() + " survive");

    assertThat(survivors)
        .containsExactlyElementsOf(
            Sheets.text(Sheets.FOLDER.resolve("survivors.txt"))
                .lines()
                .filter(line -> line.contains(".sheet | "))
                .toList());
  }

  private static List<Mutant> mutants(List<String> lines) {
    List<Mutant> mutants = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      int at = k;
      String line = lines.get(k);
      if (line.matches("(let|claim) .*")) {
        SITE.matcher(line)
            .region(line.indexOf(line.startsWith("let") ? '=' : ':'), line.length())
            .results()
            .forEach(site -> mutants.add(new Mutant(at, changed(line, site))));
      } else if (line.startsWith("given")) {
        BOUND
            .matcher(line)
            .results()
            .forEach(site -> mutants.add(new Mutant(at, List.of(with(line, site, "")))));
      } else if (line.startsWith("assume")) {
        List<String> items = List.of(line.substring("assume ".length()).split(", (?![^(]*\\))"));
        for (String dropped : items) {
          List<String> rest = items.stream().filter(item -> !item.equals(dropped)).toList();
          mutants.add(
              new Mutant(
                  at, List.of(rest.isEmpty() ? "# " + line : "assume " + String.join(", ", rest))));
        }
      }
    }
    return mutants;
  }

  private static List<String> changed(String line, MatchResult site) {
    String old = site.group();
    char before = line.charAt(site.start() - 1);
    List<String> others =
        switch (old) {
          case "+" -> List.of("-");
          case "-" -> List.of("+");
          case "min" -> List.of("max");
          case "max" -> List.of("min");
          case "n" -> List.of("(n + 1)", "(n - 1)");
          default -> {
            BigDecimal c = new BigDecimal(old);
            if (before == '[' || before == '^') {
              yield List.of(
                  before == '['
                      ? c.subtract(BigDecimal.ONE).toString()
                      : c.add(BigDecimal.ONE).toString());
            }
            BigDecimal step = c.max(BigDecimal.ONE).multiply(BILLIONTH);
            yield List.of("(" + c.add(step) + ")", "(" + c.subtract(step) + ")");
          }
        };
    return others.stream().map(other -> with(line, site, other)).toList();
  }

  private static String with(String line, MatchResult site, String other) {
    return line.substring(0, site.start()) + other + line.substring(site.end());
  }

  private static boolean isRefuted(List<String> lines, Mutant mutant) {
    for (int tries : TRIES) {
      for (String text : mutant.texts) {
        List<String> changed = new ArrayList<>(lines);
        changed.set(mutant.line, text);
        Sheet sheet = Sheet.of(String.join("\n", changed));
        for (Goal goal : sheet.goals()) {
          int below = goal.span().line() - 1 - mutant.line;
          if (goal.kind() != Goal.Kind.ACCURATE
              && (text.startsWith("claim") ? below == 0 : below > 0)
              && ClaimSearch.review(sheet, goal, SEED, tries).verdict().hasCounterexample()) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
