package majorant.verify.model.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import majorant.io.internal.text.Text;
import majorant.verify.model.answer.Doubts.Ground;
import majorant.verify.model.answer.Doubts.Guess;
import majorant.verify.model.answer.ValueList.Coverage;
import majorant.verify.model.answer.ValueList.ListedValue;

/**
 * Listed values, put in the order of the model's variables or rows, and what was assumed to do so.
 * What cannot be right is an illegal argument.
 */
final class Arrangement {
  /** What a solver makes up where it has no name: C1, R0000000, cons7, r.4, HiGHS_R0. */
  private static final Pattern NUMBERED =
      Pattern.compile("(?:HiGHS_)?\\p{Alpha}{1,4}[._]?(\\d{1,9})");

  /** What PuLP calls the variables, and the rows, in the file that it gives a solver. */
  private static final Pattern PULP_VARIABLE = Pattern.compile("X\\d{7}");

  private static final Pattern PULP_ROW = Pattern.compile("C\\d{7}");

  final List<String> notes = new ArrayList<>();
  final List<Guess> guesses = new ArrayList<>();

  /** Those that are not listed, and so are 0 in the {@link #vector}. */
  final Set<Integer> missing = new TreeSet<>();

  final PrintedVector vector;

  private final ModelNames names;
  private final List<ListedValue> values;
  private final Coverage coverage;
  private final Set<Integer> optional;

  /** Takes those that any format may leave out, since they can be worked out. */
  Arrangement(ModelNames names, ValueList listing, Set<Integer> optional) {
    this.names = names;
    this.values = listing.values();
    this.coverage = listing.coverage();
    this.optional = optional;
    List<Integer> places = isNameless() ? inOrder() : byName();
    Numeral[] numbers = new Numeral[names.size()];
    for (int k = 0; k < values.size(); k++) {
      if (numbers[places.get(k)] != null) {
        throw values.get(k).error(Text.quoted(values.get(k).name()) + " is given twice");
      }
      numbers[places.get(k)] = values.get(k).number();
    }
    all().stream().filter(k -> numbers[k] == null).forEach(missing::add);
    accountForTheMissing();
    this.vector =
        PrintedVector.of(
            Arrays.stream(numbers).map(v -> Objects.requireNonNullElse(v, Numeral.ZERO)).toList(),
            listing.precision());
  }

  private List<Integer> all() {
    return IntStream.range(0, names.size()).boxed().toList();
  }

  private boolean isNameless() {
    boolean nameless =
        values.isEmpty() ? coverage != Coverage.NONZEROS : values.get(0).name().isEmpty();
    for (ListedValue value : values) {
      if (value.name().isEmpty() != nameless) {
        // A name that has lost its value looks like a value without a name.
        ListedValue first = values.get(0);
        throw Numeral.isNumber(first.spelling())
            ? value.error("some lines have a name and some have none")
            : first.notANumber();
      }
    }
    return nameless;
  }

  private List<Integer> inOrder() {
    values.forEach(ListedValue::number);
    List<Integer> places =
        all().stream().filter(k -> values.size() == names.size() || !optional.contains(k)).toList();
    if (places.size() != values.size()) {
      throw new IllegalArgumentException(
          "there are %d values, but the problem has %d %ss"
              .formatted(values.size(), names.size(), names.noun));
    }
    Ground ground = coverage == Coverage.ANY ? Ground.PLAIN_ORDER : Ground.SOLVERS_FORMAT;
    // Where some are left out, only the count says which.
    guessAll(
        "its values have no names, and are taken in the model's order",
        places.size() == names.size() ? ground : Ground.NONE);
    return places;
  }

  private List<Integer> byName() {
    List<Integer> places = values.stream().map(v -> names.indexOfAnySpelling(v.name())).toList();
    int unknown = places.indexOf(ModelNames.UNKNOWN);
    if (unknown < 0) {
      return places;
    }
    if (isFromPulp()) {
      return asPulpNumbers();
    }
    if (coverage != Coverage.ANY
        && values.size() == names.size()
        && all().stream().allMatch(k -> isCutShort(k) || isNumbered(k))) {
      String assumption =
          "the solver has other names for some %ss; they are taken in order".formatted(names.noun);
      notes.add(assumption);
      // A number is a place in the solver's own model, which need not have the order of this file.
      boolean vouchedFor = names.areRows() || all().stream().allMatch(this::isCutShort);
      guessAll(assumption, vouchedFor ? Ground.SOLVERS_FORMAT : Ground.NONE);
      return all();
    }
    ListedValue value = values.get(unknown);
    throw value.error("the problem has no " + names.noun + " " + Text.quoted(value.name()));
  }

  private boolean isCutShort(int k) {
    String name = values.get(k).name();
    return names.indexOfAnySpelling(name) == k || names.get(k).startsWith(name);
  }

  /** GLPK numbers a row by its line in the file. */
  private boolean isNumbered(int k) {
    Matcher numbered = NUMBERED.matcher(values.get(k).name());
    return numbered.matches()
        && (names.areRows() || List.of(k, k + 1).contains(Integer.parseInt(numbered.group(1))));
  }

  private boolean isFromPulp() {
    Pattern made = names.areRows() ? PULP_ROW : PULP_VARIABLE;
    return values.stream()
        .allMatch(v -> made.matcher(v.name()).matches() && number(v) < names.size());
  }

  private static int number(ListedValue fromPulp) {
    return Integer.parseInt(fromPulp.name().substring(1));
  }

  /**
   * PuLP numbers the variables by their sorted names. It numbers the rows as they were added, but
   * sorts them in an LP file, where only the names _C1, _C2, … keep that order.
   */
  private List<Integer> asPulpNumbers() {
    Comparator<Integer> order = Comparator.comparing(names::get);
    if (names.areRows()) {
      boolean unnamed = all().stream().allMatch(k -> names.get(k).matches("_C\\d++"));
      Comparator<Integer> byLength = Comparator.comparingInt(k -> names.get(k).length());
      order = unnamed ? byLength.thenComparing(order) : Comparator.naturalOrder();
      guessAll(
          "PuLP has numbered the rows",
          unnamed || names.size() == 1 ? Ground.SOLVERS_FORMAT : Ground.NONE);
    } else {
      String assumption = "the variables are taken as PuLP numbers them, by their sorted names";
      notes.add(assumption);
      guessAll(assumption, Ground.SOLVERS_FORMAT);
    }
    List<Integer> sorted = all().stream().sorted(order).toList();
    return values.stream().map(v -> sorted.get(number(v))).toList();
  }

  private void guessAll(String assumption, Ground ground) {
    guesses.add(new Guess(assumption, new HashSet<>(all()), ground));
  }

  private void accountForTheMissing() {
    List<Integer> zeros = missing.stream().filter(k -> !optional.contains(k)).toList();
    if (zeros.isEmpty()) {
      return;
    }
    if (coverage == Coverage.ALL) {
      throw new IllegalArgumentException(
          "the %s %s is missing: the file is cut short, or answers another problem"
              .formatted(names.noun, Text.quoted(names.get(zeros.get(0)))));
    }
    String assumption =
        "%d of %d %ss are not named, and are taken as 0 (%s%s)"
            .formatted(
                zeros.size(),
                names.size(),
                names.noun,
                zeros.stream()
                    .limit(3)
                    .map(k -> Text.shown(names.get(k)))
                    .collect(Collectors.joining(", ")),
                zeros.size() > 3 ? ", ..." : "");
    if (coverage == Coverage.ANY) {
      notes.add(assumption);
    }
    // A file with no values at all may be one that was never meant to have any.
    boolean byFormat = coverage == Coverage.NONZEROS && (names.areRows() || !values.isEmpty());
    guesses.add(
        new Guess(
            assumption, new HashSet<>(zeros), byFormat ? Ground.SOLVERS_FORMAT : Ground.NONE));
  }
}
