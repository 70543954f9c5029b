package majorant.verify.model.answer;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import majorant.model.Range;

/** The names of a model's variables, or of its rows, in the spellings that an answer may have. */
final class ModelNames {
  static final int UNKNOWN = -1;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  /** Markdown's marks for emphasis and for code. */
  private static final Pattern MARKED = Pattern.compile("^(\\*{1,3}|`)(.+)\\1$");

  /** Anyone may change a name's letter case, or mark it up. */
  private static final List<UnaryOperator<String>> SPELLINGS =
      List.of(
          name -> name,
          name -> name.toLowerCase(Locale.ROOT),
          name -> MARKED.matcher(name).replaceFirst("$2").toLowerCase(Locale.ROOT));

  /** Solvers also drop the blanks of a name, or replace what their format cannot hold. */
  private static final List<UnaryOperator<String>> SOLVERS_SPELLINGS =
      List.of(
          name -> name.replace(" ", ""),
          name -> name.replace(' ', '_'),
          name -> PUNCTUATION.matcher(name).replaceAll("_"));

  final String noun;
  private final List<String> names;
  private final Map<UnaryOperator<String>, Map<String, Integer>> indices = new HashMap<>();

  ModelNames(String noun, List<Range> ranges) {
    this.noun = noun;
    this.names = ranges.stream().map(Range::name).toList();
  }

  boolean areRows() {
    return noun.equals("row");
  }

  int size() {
    return names.size();
  }

  String get(int k) {
    return names.get(k);
  }

  /** Returns whether this is one of the names, in any letter case and with or without marks. */
  boolean has(String name) {
    return indexOf(name) != UNKNOWN;
  }

  boolean hasInAnySpelling(String name) {
    return indexOfAnySpelling(name) != UNKNOWN;
  }

  private int indexOf(String name) {
    return indexOf(name, SPELLINGS);
  }

  int indexOfAnySpelling(String name) {
    int k = indexOf(name);
    return k != UNKNOWN ? k : indexOf(name, SOLVERS_SPELLINGS);
  }

  private int indexOf(String name, List<UnaryOperator<String>> spellings) {
    for (UnaryOperator<String> spelling : spellings) {
      int k =
          indices
              .computeIfAbsent(spelling, this::index)
              .getOrDefault(spelling.apply(name), UNKNOWN);
      if (k != UNKNOWN) {
        return k;
      }
    }
    return UNKNOWN;
  }

  /** A spelling that two names share stands for neither. */
  private Map<String, Integer> index(UnaryOperator<String> spelling) {
    Map<String, Integer> index = new HashMap<>();
    for (int k = 0; k < names.size(); k++) {
      index.merge(spelling.apply(names.get(k)), k, (first, second) -> UNKNOWN);
    }
    return index;
  }
}
