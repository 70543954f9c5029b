package majorant.exact;

import java.util.Optional;
import majorant.internal.ObjectiveKind;
import majorant.problem.Objective;

/**
 * A term of an objective that is no polynomial. Whatever must tell the kinds apart is a {@link
 * Visitor}, so that the compiler finds it.
 */
public sealed interface ExactTerm permits ExactEntropy, ExactLogSumExp, ExactFormula {

  /** Treats each kind of term. */
  interface Visitor<T> {
    T entropy(ExactEntropy term);

    T logSumExp(ExactLogSumExp term);

    T formula(ExactFormula term);
  }

  <T> T accept(Visitor<T> visitor);

  ObjectiveKind kind();

  /** Returns the term in doubles. */
  Objective rounded();

  /** Returns whether the term has xⱼ ln xⱼ in it, and so no value for xⱼ &lt; 0. */
  default boolean isEntropic(int j) {
    return false;
  }

  /** Returns minus this term, if that is a term too. */
  default Optional<ExactTerm> negated() {
    return Optional.empty();
  }
}
