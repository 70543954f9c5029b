package majorant.verify.model.answer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import majorant.io.internal.text.Text;
import majorant.model.Range;
import majorant.verify.model.answer.ValueList.Coverage;
import majorant.verify.model.answer.ValueList.ListedValue;

/** The names of a model's variables, or of its rows, and how a listing is matched with them. */
final class ModelNames {
  private static final int UNKNOWN = -1;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  /** What a solver makes up where it has no name: C1, R0000000, cons7. */
  private static final Pattern NUMBERED = Pattern.compile("\\p{Alpha}{1,4}[._]?(\\d{1,9})");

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

  private final String noun;
  private final List<String> names;
  private final Map<UnaryOperator<String>, Map<String, Integer>> indices = new HashMap<>();

  ModelNames(String noun, List<Range> ranges) {
    this.noun = noun;
    this.names = ranges.stream().map(Range::name).toList();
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

  private int indexOfAnySpelling(String name) {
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

  /**
   * Returns the listed values in the model's order. What cannot be right is an illegal argument.
   */
  PrintedVector arrange(ValueList listing, Consumer<String> notes) {
    List<ListedValue> values = listing.values();
    boolean nameless =
        values.isEmpty() ? listing.coverage() != Coverage.NONZEROS : values.get(0).name().isEmpty();
    for (ListedValue value : values) {
      if (value.name().isEmpty() != nameless) {
        // A name that has lost its value looks like a value without a name.
        ListedValue first = values.get(0);
        throw Numeral.isNumber(first.spelling())
            ? value.error("some lines have a name and some have none")
            : first.notANumber();
      }
    }
    if (!nameless && isRenamed(listing)) {
      notes.accept("the solver has other names for some " + noun + "s; they are taken in order");
      nameless = true;
    }
    return PrintedVector.of(
        nameless ? inOrder(values) : byName(listing, notes), listing.precision());
  }

  /** Returns whether a solver lists them all, but has cut some names short or made them up. */
  private boolean isRenamed(ValueList listing) {
    List<ListedValue> values = listing.values();
    return listing.coverage() != Coverage.ANY
        && values.size() == size()
        && !values.stream().allMatch(value -> hasInAnySpelling(value.name()))
        && IntStream.range(0, size()).allMatch(k -> mayStandFor(values.get(k).name(), k));
  }

  private boolean mayStandFor(String name, int k) {
    Matcher numbered = NUMBERED.matcher(name);
    return indexOfAnySpelling(name) == k
        || names.get(k).startsWith(name)
        || (numbered.matches() && (noun.equals("row") || isPosition(numbered.group(1), k)));
  }

  private static boolean isPosition(String digits, int k) {
    return Integer.parseInt(digits) == k || Integer.parseInt(digits) == k + 1;
  }

  private List<Numeral> inOrder(List<ListedValue> values) {
    List<Numeral> numbers = values.stream().map(ListedValue::number).toList();
    if (numbers.size() != size()) {
      throw new IllegalArgumentException(
          "there are %d values, but the problem has %d %ss".formatted(values.size(), size(), noun));
    }
    return numbers;
  }

  private List<Numeral> byName(ValueList listing, Consumer<String> notes) {
    Numeral[] numbers = new Numeral[size()];
    for (ListedValue value : listing.values()) {
      String name = value.name();
      int k = listing.coverage() == Coverage.ANY ? indexOf(name) : indexOfAnySpelling(name);
      if (k == UNKNOWN) {
        throw value.error("the problem has no " + noun + " " + Text.quoted(name));
      }
      if (numbers[k] != null) {
        throw value.error(Text.quoted(name) + " is given twice");
      }
      numbers[k] = value.number();
    }
    int missing = size() - listing.values().size();
    if (missing > 0 && listing.coverage() == Coverage.ALL) {
      String first = Text.shown(names.get(Arrays.asList(numbers).indexOf(null)));
      throw new IllegalArgumentException(
          "the %s '%s' is missing: the file is cut short, or answers another problem"
              .formatted(noun, first));
    }
    if (missing > 0 && listing.coverage() == Coverage.ANY) {
      notes.accept(missing + " of " + size() + " " + noun + "s are not named, and are taken as 0");
    }
    return Arrays.stream(numbers).map(v -> Objects.requireNonNullElse(v, Numeral.ZERO)).toList();
  }
}
