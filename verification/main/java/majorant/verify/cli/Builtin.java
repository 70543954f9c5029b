package majorant.verify.cli;

import java.util.Locale;
import majorant.step.Rule;
import majorant.verify.contract.Implementation;
import majorant.verify.method.builtin.Printed;
import majorant.verify.method.builtin.Reference;

/** The values of {@code --builtin}. */
enum Builtin {
  REFERENCE,
  PRINTED;

  /** Returns the implementation; only the reference has a choice of rule. */
  Implementation create(Rule rule) {
    return this == REFERENCE ? Reference.withFormulas(rule) : new Printed();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
