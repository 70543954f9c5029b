package majorant.verify.model.answer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import majorant.model.Model;
import majorant.verify.model.answer.Answer.StatedValue;
import majorant.verify.model.answer.Precision.SignificantDigits;

/** Gathers what a reader finds in a file. What cannot be right is an illegal argument. */
final class AnswerBuilder {
  private final boolean maximises;
  private final ModelNames variables;
  private final ModelNames rows;
  private final List<String> notes = new ArrayList<>();
  private AnswerStatus status = AnswerStatus.UNSTATED;
  private String statusWords = "";
  private Optional<PrintedVector> x = Optional.empty();
  private Optional<StatedValue> objective = Optional.empty();
  private Optional<PrintedVector> multipliers = Optional.empty();
  private Optional<PrintedVector> farkas = Optional.empty();
  private Optional<PrintedVector> ray = Optional.empty();

  AnswerBuilder(Model model) {
    maximises = model.maximises();
    variables = new ModelNames("variable", model.columns());
    rows = new ModelNames("row", model.rows());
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

  /** Takes x. A solver that found no optimum may leave anything in place of its numbers. */
  void point(ValueList listing) {
    if (status.needsAPoint() || listing.isFinite()) {
      x = Optional.of(variables.arrange(listing, notes::add));
    }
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
      return Optional.of(names.arrange(listing, notes::add));
    } catch (IllegalArgumentException e) {
      note("its " + what + " cannot be read: " + e.getMessage());
      return Optional.empty();
    }
  }

  void note(String assumption) {
    notes.add(assumption);
  }

  /**
   * Returns the answer.
   *
   * @param remedy how to get a point from this solver, for the error if one is needed and missing
   */
  Answer build(String form, String remedy) {
    if (status.needsAPoint() && x.isEmpty()) {
      throw new IllegalArgumentException("x is missing; " + remedy);
    }
    return new Answer(
        form,
        status,
        statusWords,
        x,
        objective,
        multipliers.filter(unused -> !status.deniesAnOptimum()),
        farkas,
        ray,
        List.copyOf(notes));
  }
}
