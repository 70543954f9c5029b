package majorant.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The functions that are no {@link Atom}: those of a vector, and those that are not smooth. */
enum NamedOperation {
  SUM,
  MEAN,
  SD,
  NORM,
  DOT,
  ABS,
  MIN,
  MAX,
  IF;

  private static final List<String> NAMES =
      Stream.of(Atom.values(), new String[] {"ln"}, values())
          .flatMap(Arrays::stream)
          .map(Object::toString)
          .toList();

  /** Returns the names of all the functions of the language, the atoms among them. */
  static List<String> names() {
    return NAMES;
  }

  boolean isSmooth() {
    return compareTo(ABS) < 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
