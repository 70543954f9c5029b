package majorant.verify.model.answer;

import java.util.List;
import java.util.regex.Pattern;
import majorant.io.internal.text.Text;

/** The values that a file lists for the variables or for the rows, in the file's own order. */
record ValueList(List<ListedValue> values, Coverage coverage, Precision precision) {
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[-+]?(?:nan(?:\\(\\w*\\))?|inf(?:inity)?|1\\.#(?:IND|INF|[QS]NAN)0*)");

  /** What it means that a name is not listed. */
  enum Coverage {
    /** The solver lists every one, in the model's order, so the file is damaged. */
    ALL,
    /** The solver leaves out zeros. */
    NONZEROS,
    /** The format does not say. It is taken as 0, which is a guess. */
    ANY
  }

  /**
   * One value, still as text.
   *
   * @param place where it stands: a line, or a path in a JSON document
   * @param name empty if only its position tells what it belongs to
   */
  record ListedValue(String place, String name, String spelling) {
    Numeral number() {
      return Numeral.parse(spelling).orElseThrow(this::notANumber);
    }

    ListedValue spelled(String other) {
      return new ListedValue(place, name, other);
    }

    /** Returns whether it is a NaN or an infinity, as some C library or language prints them. */
    boolean isNotFinite() {
      return NOT_FINITE.matcher(spelling.strip()).matches();
    }

    IllegalArgumentException notANumber() {
      return error(Text.quoted(spelling) + " is not a finite number in range");
    }

    IllegalArgumentException error(String cause) {
      return new IllegalArgumentException(place + ": " + cause);
    }
  }

  static ValueList ofAll(List<ListedValue> values, Precision precision) {
    return new ValueList(values, Coverage.ALL, precision);
  }

  static ValueList ofNonzeros(List<ListedValue> values, Precision precision) {
    return new ValueList(values, Coverage.NONZEROS, precision);
  }

  static ValueList plain(List<ListedValue> values) {
    return new ValueList(values, Coverage.ANY, Precision.EXACT);
  }

  ValueList with(List<ListedValue> others) {
    return new ValueList(others, coverage, precision);
  }

  boolean isFinite() {
    return values.stream().allMatch(value -> Numeral.isNumber(value.spelling));
  }
}
