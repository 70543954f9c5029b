package majorant.verify.method.hunt;

import majorant.internal.Build;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.engine.report.OwnErrors;

/** Hunts from within tests, where an error of our own is a failure. */
final class Hunts {
  private Hunts() {}

  static HuntResult of(Implementation subject, Operation operation, int tries) {
    OwnErrors errors = new OwnErrors();
    HuntResult result = Hunt.run(subject, operation, Build.SEED, tries, errors, () -> {});
    errors.requireNone();
    return result;
  }
}
