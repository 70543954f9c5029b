package majorant.verify.method.cause;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.judge.FailureLab;

/**
 * The cause of a failure, where an experiment bears one out. No cause is better than a wrong one.
 * The experiments run from the most telling to the least.
 */
public final class Diagnosis {
  private static final List<Function<FailureLab, Optional<KnownCause>>> EXPERIMENTS =
      List.of(
          FormulaMatch::find,
          RoundingProbe::find,
          ShiftProbe::find,
          StoppingProbe::find,
          UnitsProbe::find,
          BranchProbe::find,
          CancellationProbe::find,
          StoppingProbe::restarted);

  private Diagnosis() {}

  public static Optional<Cause> of(FailureLab lab) {
    for (Function<FailureLab, Optional<KnownCause>> experiment : EXPERIMENTS) {
      try {
        Optional<KnownCause> found = experiment.apply(lab);
        if (found.isPresent()) {
          return found.map(KnownCause::cause);
        }
      } catch (FailureLab.Inconclusive e) {
        break;
      } catch (IllegalArgumentException | ArithmeticException e) {
        // A reply lacks the numbers, or a probe is no valid input: this experiment shows nothing.
      }
    }
    return Optional.empty();
  }
}
