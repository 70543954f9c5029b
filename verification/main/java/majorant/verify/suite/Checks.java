package majorant.verify.suite;

import java.util.Comparator;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.MajorantContract;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.run.Suite;
import majorant.verify.method.cause.Diagnosis;
import majorant.verify.method.judge.Sources;

/** The checks of both wings, with the experiments that find causes. */
public final class Checks {
  /** Every check, in the order of the paper; those of general models come last. */
  public static final Suite ALL =
      new Suite(
          CheckEntry.allOf((MajorantContract) () -> new Implementation() {})
              .sorted(Comparator.comparing(Checks::place).thenComparing(CheckEntry::id))
              .toList(),
          Diagnosis::of);

  private Checks() {}

  private static int place(CheckEntry check) {
    int place = Sources.ALL.indexOf(check.source());
    return place < 0 ? Sources.ALL.size() : place;
  }
}
