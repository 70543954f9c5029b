package majorant.verify.model.answer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import majorant.io.internal.text.Text;
import majorant.model.Model;
import majorant.verify.model.answer.Answer.StatedValue;
import majorant.verify.model.answer.AnswerText.AnswerLine;
import majorant.verify.model.answer.Doubts.Ground;
import majorant.verify.model.answer.Doubts.Guess;
import majorant.verify.model.answer.Precision.SignificantDigits;
import majorant.verify.model.answer.ValueList.ListedValue;

/** Gathers what a reader finds in a file. What cannot be right is an illegal argument. */
final class AnswerBuilder {
  private final boolean maximises;
  private final ModelNames variables;
  private final ModelNames rows;
  private final WriterAdditions additions;
  private final List<Guess> guesses = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private AnswerStatus status = AnswerStatus.UNSTATED;
  private String statusWords = "";
  private Optional<PrintedVector> x = Optional.empty();
  private Optional<String> notFinite = Optional.empty();
  private Set<Integer> unlisted = Set.of();
  private List<AnswerLine> log = List.of();
  private boolean unclearStatus;
  private boolean unclearRows;
  private Optional<StatedValue> objective = Optional.empty();
  private Optional<PrintedVector> multipliers = Optional.empty();
  private Optional<PrintedVector> farkas = Optional.empty();
  private Optional<PrintedVector> ray = Optional.empty();

  AnswerBuilder(Model model) {
    maximises = model.maximises();
    variables = new ModelNames("variable", model.columns());
    rows = new ModelNames("row", model.rows());
    additions = new WriterAdditions(model, rows);
  }

  ModelNames variables() {
    return variables;
  }

  ModelNames rows() {
    return rows;
  }

  AnswerStatus status() {
    return status;
  }

  /** Takes the status. A reader gives it before anything else. */
  void status(String words) {
    status(AnswerStatus.of(words), words);
  }

  void status(AnswerStatus meaning, String words) {
    status = meaning;
    statusWords = words;
  }

  /** Takes a status that any program may have written, whose manual is not known. */
  void anyonesStatus(String words) {
    boolean isCode = Numeral.isNumber(words);
    status(isCode ? AnswerStatus.UNSTATED : AnswerStatus.of(words), words);
    unclearStatus =
        isCode
            || (status == AnswerStatus.GAVE_UP
                && (unclearStatus || AnswerStatus.mayDenyAnOptimum(words)));
    if (isCode) {
      note(
          "its status "
              + Text.shown(words)
              + " is some solver's code, so only its point is judged");
    }
  }

  /** Takes x. A solver that found no optimum may leave anything in place of its numbers. */
  void point(ValueList given) {
    if (!status.needsAPoint() && (given.values().isEmpty() || !given.isFinite())) {
      given.values().stream()
          .findFirst()
          .ifPresent(
              first -> note("from " + first.place() + " on, there is no point that can be read"));
      return;
    }
    ValueList listing = withoutAdditions(given);
    // In a plain list with no status, a NaN may as well be an empty cell.
    if (status == AnswerStatus.OPTIMAL || !listing.precision().equals(Precision.EXACT)) {
      notFinite =
          listing.values().stream()
              .filter(ListedValue::isNotFinite)
              .findFirst()
              .map(
                  v ->
                      "%s has %s%s"
                          .formatted(
                              v.place(),
                              v.spelling().strip(),
                              v.name().isEmpty() ? "" : " for " + Text.shown(v.name())));
      listing =
          listing.with(
              listing.values().stream().map(v -> v.isNotFinite() ? v.spelled("0") : v).toList());
    }
    Arrangement arranged = new Arrangement(variables, listing, additions.variables());
    notes.addAll(arranged.notes);
    guesses.addAll(arranged.guesses);
    unlisted = arranged.missing;
    Set<Integer> added = new TreeSet<>(unlisted);
    added.retainAll(additions.variables());
    if (!added.isEmpty()) {
      note(
          "what the model's writer added is worked out from the rest: "
              + some(added.stream().map(variables::get).toList()));
    }
    x =
        Optional.of(additions.workOut(arranged.vector, added))
            .filter(unused -> notFinite.isEmpty());
  }

  private ValueList withoutAdditions(ValueList listing) {
    Map<Boolean, List<ListedValue>> isForeign =
        listing.values().stream()
            .collect(
                Collectors.partitioningBy(
                    v ->
                        !variables.hasInAnySpelling(v.name())
                            && additions.isTheNameOfOne(v.name())));
    List<String> foreign =
        isForeign.getOrDefault(true, List.of()).stream().map(ListedValue::name).toList();
    if (!foreign.isEmpty()) {
      note("what was added to the solver's own model is left out: " + some(foreign));
    }
    return listing.with(isForeign.getOrDefault(false, List.of()));
  }

  private static String some(List<String> names) {
    return Text.quoted(names.get(0))
        + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "");
  }

  /** Takes an assumption about every variable, for which nothing speaks. */
  void guess(String assumption) {
    note(assumption);
    guesses.add(
        new Guess(
            assumption,
            IntStream.range(0, variables.size()).boxed().collect(Collectors.toSet()),
            Ground.NONE));
  }

  Optional<StatedValue> objective() {
    return objective;
  }

  /** Takes the stated value, if it is a number. Without a precision, its last digit may be off. */
  void objective(String spelling, Precision precision) {
    objective =
        Numeral.parse(spelling)
            .map(Numeral::decimal)
            .map(value -> new StatedValue(value, radius(value, precision)));
  }

  private static BigDecimal radius(BigDecimal value, Precision precision) {
    if (precision instanceof SignificantDigits digits) {
      return digits.atLeast(value.precision()).radius(value);
    }
    return precision.equals(Precision.EXACT) ? value.ulp() : precision.radius(value);
  }

  /** Takes multipliers that have the signs of {@code solve --json}. */
  void multipliers(ValueList listing) {
    multipliers = extra("multipliers", rows, listing);
  }

  /** Takes multipliers that tell how the objective changes with each right-hand side. */
  void shadowPrices(ValueList listing) {
    multipliers(listing);
    multipliers = multipliers.map(prices -> maximises ? prices : prices.negate());
  }

  /** Takes a Farkas vector that has the signs of {@code solve --json}. */
  void farkas(ValueList listing) {
    farkas = extra("Farkas vector", rows, listing);
  }

  /** Takes a Farkas vector that has the signs of a minimisation's shadow prices. */
  void dualRay(ValueList listing) {
    farkas(listing);
    farkas = farkas.map(PrintedVector::negate);
  }

  void ray(ValueList listing) {
    ray = extra("ray", variables, listing);
  }

  /** The verdict does not rest on these vectors, so one that cannot be read costs only a note. */
  private Optional<PrintedVector> extra(String what, ModelNames names, ValueList listing) {
    try {
      Arrangement arranged = new Arrangement(names, listing, Set.of());
      notes.addAll(arranged.notes);
      unclearRows |=
          names.areRows() && arranged.guesses.stream().anyMatch(g -> g.ground() == Ground.NONE);
      return Optional.of(arranged.vector);
    } catch (IllegalArgumentException e) {
      note("its " + what + " cannot be read: " + e.getMessage());
      return Optional.empty();
    }
  }

  void note(String assumption) {
    notes.add(assumption);
  }

  /** Takes the lines that stand around a solver's own answer. */
  void log(List<AnswerLine> lines) {
    log = lines;
  }

  /** A log is passed over, but for a verdict that ends it, and values that the answer lacks. */
  private void readTheLog() {
    note(
        "%d %s outside the answer, from %s on, %s taken as the solver's log"
            .formatted(
                log.size(),
                log.size() == 1 ? "line" : "lines",
                log.get(0).place(),
                log.size() == 1 ? "is" : "are"));
    for (AnswerLine line : log) {
      int j = AnswerLines.variableOn(line, variables).orElse(ModelNames.UNKNOWN);
      if (unlisted.contains(j)) {
        guesses.add(
            new Guess(
                line.place() + " names a variable, but is taken as the solver's log",
                unlisted,
                Ground.NONE));
        break;
      }
    }
    if (status.needsAPoint()) {
      log.stream()
          .flatMap(line -> Remark.of(line, variables).stream())
          .filter(remark -> !remark.status().isEmpty() && remark.objective().isEmpty())
          .reduce((earlier, later) -> later)
          .filter(Remark::deniesAnOptimum)
          .ifPresent(remark -> remark.tell(this));
    }
  }

  /**
   * Returns the answer.
   *
   * @param remedy how to get a point from this solver, for the error if one is needed and missing
   */
  Answer build(String form, String remedy) {
    if (!log.isEmpty()) {
      readTheLog();
    }
    if (status.needsAPoint() && x.isEmpty() && notFinite.isEmpty()) {
      throw new IllegalArgumentException("x is missing; " + remedy);
    }
    return new Answer(
        form,
        status,
        statusWords,
        x,
        notFinite,
        objective,
        multipliers.filter(unused -> !status.deniesAnOptimum()),
        farkas,
        ray,
        new Doubts(List.copyOf(guesses), unclearStatus, unclearRows),
        List.copyOf(notes));
  }
}
