package majorant.verify.engine.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The inputs of another generator, each with a number that shrinking may lower toward 0.
 *
 * @param tags the numbers, which the tries take in turn
 * @param shrinks whether the number shrinks, or stays as drawn
 */
public record Tagged<T>(Generator<T> inputs, List<Integer> tags, boolean shrinks)
    implements Generator<Tagged.TaggedInput<T>> {
  /** An input and its number. */
  public record TaggedInput<T>(T input, int tag) {}

  @Override
  public TaggedInput<T> draw(int index, Random random) {
    return new TaggedInput<>(inputs.draw(index, random), tags.get(index % tags.size()));
  }

  @Override
  public Stream<TaggedInput<T>> simpler(TaggedInput<T> value) {
    int tag = value.tag();
    IntStream lower =
        shrinks ? IntStream.of(0, tag / 2, tag - Integer.signum(tag)) : IntStream.of();
    return Stream.concat(
        lower.mapToObj(less -> new TaggedInput<>(value.input(), less)),
        inputs.simpler(value.input()).map(input -> new TaggedInput<>(input, tag)));
  }

  @Override
  public long[] complexity(TaggedInput<T> value) {
    LongStream own = LongStream.of(Math.abs(value.tag()));
    return LongStream.concat(own, Arrays.stream(inputs.complexity(value.input()))).toArray();
  }
}
