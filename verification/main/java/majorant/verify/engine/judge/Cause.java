package majorant.verify.engine.judge;

/**
 * Why an answer is wrong, as far as a test has borne it out.
 *
 * @param words the slip or the hazard
 * @param cure what to write instead; empty if the words say that already
 */
public record Cause(String words, String cure) {
  public static final Cause STATE =
      new Cause(
          "the implementation keeps state: alone in a fresh process it answers this request rightly, but not after the earlier ones that are shown",
          "key each cache on the whole request, and change no cached array");

  public static final Cause NOT_REPEATABLE =
      new Cause(
          "the failure did not recur in a fresh process, alone or after the same requests: it rests on chance, on time, or on state that was kept for long",
          "look for an unseeded random number, a race or an uninitialised array");

  @Override
  public String toString() {
    return cure.isEmpty() ? words : words + "; " + cure;
  }
}
