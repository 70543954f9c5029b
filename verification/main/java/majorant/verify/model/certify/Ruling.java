package majorant.verify.model.certify;

import java.util.Locale;

/**
 * What {@code certify} concludes.
 *
 * @param reason the evidence, in words
 * @param inDoubles whether it rests on our solver in doubles, and not on exact arithmetic
 */
record Ruling(Decision decision, String reason, boolean inDoubles) {

  enum Decision {
    /** The answer is shown to be right. */
    ACCEPTED,
    /** There is evidence against it. */
    REJECTED,
    /** Neither. */
    UNDECIDED,
    /** The file does not tell enough, so there is no verdict. */
    REFUSED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Ruling accepted(String reason) {
    return new Ruling(Decision.ACCEPTED, reason, false);
  }

  static Ruling rejected(String reason) {
    return new Ruling(Decision.REJECTED, reason, false);
  }

  static Ruling undecided(String reason) {
    return new Ruling(Decision.UNDECIDED, reason, false);
  }

  static Ruling refused(String cause) {
    return new Ruling(Decision.REFUSED, cause, false);
  }

  Ruling inDoublesIf(boolean condition) {
    return new Ruling(decision, reason, condition);
  }
}
