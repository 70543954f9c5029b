package majorant.verify.model.certify;

import java.util.Optional;
import java.util.function.Function;
import majorant.verify.model.answer.PrintedVector;

/**
 * What is found of an answer's multipliers or its certificate. It stands beside the verdict, and
 * does not change it.
 */
record EvidenceVerdict(boolean isRight, String reason) {

  /**
   * Appraises a vector. Solvers differ in their signs, so a wrong one is also tried with the other.
   *
   * @param check returns what is wrong with a vector
   * @param shown what a right one shows
   */
  static EvidenceVerdict of(
      PrintedVector vector, Function<PrintedVector, Optional<String>> check, String shown) {
    Optional<String> fault = check.apply(vector);
    if (fault.isEmpty()) {
      return new EvidenceVerdict(true, shown + ", within the tolerance");
    }
    boolean flipped = check.apply(vector.negate()).isEmpty();
    return new EvidenceVerdict(
        false, fault.get() + (flipped ? "; the vector would be right with the opposite sign" : ""));
  }

  String verdict() {
    return isRight ? "right" : "wrong";
  }
}
