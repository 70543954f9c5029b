package majorant.verify.engine.check;

import java.util.function.DoubleSupplier;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Source;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;

/** What a property sees of the run that it is part of. */
public final class UnderTest {
  private UnderTest() {}

  /**
   * Returns the implementation under test. Each call is recorded for the report, and a reply is
   * shared between the checks that ask the same. An error, a crash or a hang fails the try.
   */
  public static Implementation implementation() {
    return Attempt.current().implementation();
  }

  /** Returns the cases of a source: the ordinary tier's, and then the hard tier's. */
  public static <C extends Case> Arbitrary<C> cases(Source<C> source) {
    return new Drawn<>(source);
  }

  /** Notes the share of the best possible decrease that a step has made. */
  public static void recordProgress(DoubleSupplier share) {
    Attempt.current().recordProgress(share);
  }

  record Drawn<C extends Case>(Source<C> source) implements Arbitrary<C> {
    /** The run is looked up at each draw, since jqwik may keep a generator for the next one. */
    @Override
    @SuppressWarnings("unchecked") // The running check draws from this very source.
    public RandomGenerator<C> generator(int size) {
      return random -> (Shrinkable<C>) CheckHook.running().next();
    }

    @Override
    public EdgeCases<C> edgeCases(int most) {
      return EdgeCases.none();
    }

    @Override
    public boolean isGeneratorMemoizable() {
      return false;
    }
  }
}
