package majorant.io.internal.lp;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells from its spacing whether a file means t-shirts as one name, as Gurobi does, or as t less
 * shirts, as CPLEX does. It is given the file's words as they stand between blanks. A word with a
 * sign in it is called tight, and the names between its signs are its parts.
 */
final class LpSpacing {
  /** How the tight words are to be read. */
  enum Sign {
    /** As sums: the file is merely written without some blanks. */
    OPERATOR,
    /** As sums, though they could be names. */
    LIKELY_OPERATOR,
    /** As names, though they could be sums. */
    LIKELY_LETTER,
    UNCLEAR
  }

  private static final Pattern SIGNS = Pattern.compile("[-+]++>?");
  private static final Pattern COEFFICIENT =
      Pattern.compile("^[\\d.]++(?:[eE]\\d*+$|[eE]\\d++)?\\*?");

  /** The line on which each tight word first stands. */
  private final Map<String, Integer> tight = new LinkedHashMap<>();

  private final Set<String> others = new HashSet<>();

  /** Whether any statement has blanks around a sign, and whether one with a tight word has. */
  private boolean spaced;

  private boolean mixed;
  private boolean recurring;

  /** Takes the variables of one statement. */
  void statement(List<String> words, int line) {
    spaced |= words.size() > 1;
    for (String word : words) {
      if (LpScanner.isPlainName(word)) {
        others.add(word);
      } else {
        mixed |= words.size() > 1;
        recurring |= tight.putIfAbsent(word, line) != null;
      }
    }
  }

  /** Returns the first tight word and its line, if there is one. */
  Optional<Map.Entry<String, Integer>> first() {
    return tight.entrySet().stream().findFirst();
  }

  /** Takes whether the file can be read at all with its signs as operators. */
  Sign sign(boolean readsAsSums) {
    List<String> parts =
        tight.keySet().stream()
            .flatMap(SIGNS::splitAsStream)
            .map(part -> COEFFICIENT.matcher(part).replaceFirst(""))
            .filter(part -> !part.isEmpty())
            .toList();
    boolean allKnown = others.containsAll(parts);
    boolean noneKnown = parts.stream().noneMatch(others::contains);
    if (!readsAsSums) {
      return noneKnown ? Sign.LIKELY_LETTER : Sign.OPERATOR;
    }
    if (mixed && recurring) {
      return noneKnown ? Sign.LIKELY_LETTER : Sign.UNCLEAR;
    }
    if (mixed) {
      return allKnown ? Sign.LIKELY_OPERATOR : Sign.UNCLEAR;
    }
    // Each tight word is a whole side of its row, and few people put a plus into a name.
    if (allKnown || tight.keySet().stream().anyMatch(word -> word.contains("+"))) {
      return Sign.OPERATOR;
    }
    return noneKnown && (spaced || (tight.size() == 1 && recurring))
        ? Sign.UNCLEAR
        : Sign.LIKELY_OPERATOR;
  }
}
