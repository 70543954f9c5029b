package majorant.verify.contract;

import majorant.step.Rule;
import majorant.verify.builtin.Reference;

/** The whole suite on the reference solver, written as a user would write it. */
class ReferenceTest implements MajorantContract {
  @Override
  public Implementation implementation() {
    return new Reference(Rule.SHARP);
  }
}
