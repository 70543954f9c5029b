package majorant.verify.method.claim.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import majorant.barrier.Center;
import majorant.internal.ObjectiveKind;
import majorant.problem.Problem;
import majorant.step.NoStepException;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.real.Real;
import majorant.verify.method.generate.planted.Recipe.Weights;
import majorant.verify.method.generate.planted.RecipeGenerator;
import majorant.verify.method.oracle.Minimiser;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;

/** The base of the classes whose methods state claims, with the inputs that they share. */
public abstract class Claims {
  /** A claim holds only after this many tries. */
  static final int TRIES = 200;

  /** The tries of a search for a rare counterexample. It ends at the first. */
  public static final int SEARCH = 5000;

  /** The comparer of the try that is running. */
  public Comparer comparer = new Comparer(Real.DIGITS);

  /** Returns the generator's kinds of input in turn, so that no seed misses one. */
  public static <T> Arbitrary<T> inTurn(Generator<T> generator) {
    AtomicInteger index = new AtomicInteger();
    return Arbitraries.fromGenerator(
        random ->
            generator.shrinkable(
                generator.draw(index.getAndIncrement(), random), Function.identity()));
  }

  /** Returns the oracle's x(r). The solver only offers a start, which saves time and no more. */
  public Minimiser center(Problem problem, double[] r) {
    double[] start;
    try {
      start = Center.of(problem, r).x();
    } catch (ArithmeticException | NoStepException e) {
      start = problem.x0();
    }
    return Minimiser.of(problem, comparer.reals(r), comparer.reals(start));
  }

  /** Likewise, and notes the problem and r as this try's inputs. */
  public Minimiser givenCenter(Problem problem, double[] r) {
    comparer.given(problem);
    comparer.given("r", r);
    return center(problem, r);
  }

  @Provide
  Arbitrary<BarrierPoint> anyWeights() {
    return inTurn(new BarrierPointGenerator(Weights.SPREAD, RecipeGenerator.TYPES, 12, false));
  }

  @Provide
  Arbitrary<BarrierPoint> positiveRho() {
    return inTurn(new BarrierPointGenerator(Weights.MILD, RecipeGenerator.TYPES, 12, false));
  }

  @Provide
  Arbitrary<BarrierPoint> uniform() {
    return inTurn(new BarrierPointGenerator(Weights.UNIFORM, RecipeGenerator.TYPES, 12, false));
  }

  @Provide
  Arbitrary<BarrierPoint> linear() {
    return inTurn(
        new BarrierPointGenerator(Weights.MILD, List.of(ObjectiveKind.LINEAR), 12, false));
  }

  /** Points at which all yᵢ tend to have one sign. */
  @Provide
  Arbitrary<BarrierPoint> oneSign() {
    return inTurn(new BarrierPointGenerator(Weights.MILD, RecipeGenerator.TYPES, 6, true));
  }

  /** Small problems, for the claims that need whole centres. */
  @Provide
  Arbitrary<BarrierPoint> small() {
    return inTurn(new BarrierPointGenerator(Weights.SPREAD, RecipeGenerator.TYPES, 5, false));
  }
}
