package majorant.exact;

import java.util.Optional;
import majorant.formula.ObjectiveFormula;
import majorant.internal.ObjectiveKind;
import majorant.problem.Objective;
import majorant.problem.internal.Formulas;

/** A term that is written as a formula. */
public record ExactFormula(ObjectiveFormula source) implements ExactTerm {
  @Override
  public <T> T accept(Visitor<T> visitor) {
    return visitor.formula(this);
  }

  @Override
  public ObjectiveKind kind() {
    return ObjectiveKind.FORMULA;
  }

  @Override
  public Objective rounded() {
    return Formulas.of(source);
  }

  @Override
  public Optional<ExactTerm> negated() {
    return Optional.of(new ExactFormula(source.negated()));
  }
}
