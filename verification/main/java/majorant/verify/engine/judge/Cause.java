package majorant.verify.engine.judge;

/**
 * Why an answer is wrong, as far as a test has borne it out.
 *
 * @param words the slip or the hazard
 * @param cure what to write instead; empty if the words say that already
 */
public record Cause(String words, String cure) {
  @Override
  public String toString() {
    return cure.isEmpty() ? words : words + "; " + cure;
  }
}
