package majorant.verify.engine.generate;

import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/**
 * Draws inputs and shrinks them. The draws are stratified: the index of a try picks the kind of
 * input and chance fills in the numbers, so that no seed misses a kind.
 */
public interface Generator<T> {

  /** Returns the input for try number {@code index}. */
  T draw(int index, Random random);

  /** Returns simpler inputs that are as valid as {@code value}, the boldest first. */
  Stream<T> simpler(T value);

  /** Returns how complex {@code value} is; earlier entries weigh more. */
  long[] complexity(T value);

  /** Returns the inputs as a jqwik arbitrary, with the index left to chance. */
  default Arbitrary<T> arbitrary() {
    return Arbitraries.fromGenerator(
        random -> shrinkable(draw(random.nextInt(1 << 20), random), Function.identity()));
  }

  /** Returns {@code value} with its simpler versions, seen through {@code view}. */
  default <V> Shrinkable<V> shrinkable(T value, Function<T, V> view) {
    return new Shrinkable<>() {
      @Override
      public V value() {
        return view.apply(value);
      }

      @Override
      public Stream<Shrinkable<V>> shrink() {
        ShrinkingDistance own = distance();
        return simpler(value)
            .map(other -> shrinkable(other, view))
            .filter(other -> other.distance().compareTo(own) < 0);
      }

      @Override
      public ShrinkingDistance distance() {
        return ShrinkingDistance.of(complexity(value));
      }
    };
  }
}
