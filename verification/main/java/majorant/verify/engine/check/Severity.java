package majorant.verify.engine.check;

/** How grave a failure is; the gravest first. */
public enum Severity {
  /** The reply says something false. */
  WRONG("wrong"),
  /** The implementation crashed, hung, or ran off the end of a buffer. */
  CRASHED("crashed"),
  /** It said that it has no answer, and claimed nothing. */
  GAVE_UP("gaveUp");

  private final String word;

  Severity(String word) {
    this.word = word;
  }

  /** Returns the word in JSON and in a list of known failures. */
  @Override
  public String toString() {
    return word;
  }
}
