package majorant.verify.engine.finding;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** How a check ended. */
public enum CheckVerdict {
  PASSED,
  /** It fails on ordinary inputs. */
  FAILED,
  /** It fails on hard inputs only. */
  FRAGILE,
  /** It fails, and is listed as a known failure. */
  KNOWN,
  /** The implementation does not offer what it needs. */
  SKIPPED;

  /** Orders verdicts from failed to skipped. */
  public static final Comparator<CheckVerdict> WORST_FIRST =
      Comparator.comparing(List.of(FAILED, FRAGILE, KNOWN, PASSED, SKIPPED)::indexOf);

  /** Returns the word for a table, where a finding stands out in capitals. */
  public String shown() {
    return isFinding() ? name() : toString();
  }

  /** Returns whether the verdict makes the run a finding. */
  public boolean isFinding() {
    return this == FAILED || this == FRAGILE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
