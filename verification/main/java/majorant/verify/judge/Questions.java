package majorant.verify.judge;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import majorant.verify.contract.Tier;
import majorant.verify.protocol.Hello;
import net.jqwik.api.Shrinkable;

/**
 * One stream's questions for one seed and tier. A question depends on its index alone, so they are
 * worked out in batches on every core, and the same seed gives the same ones in any run.
 */
public final class Questions {
  private static final int BATCH = 20;

  /** Enough batches for every stream of one seed at the default tries. */
  private static final int REMEMBERED = 800;

  private static final Map<List<Object>, List<Shrinkable<Question>>> BATCHES =
      new LinkedHashMap<>(16, 0.75f, true);

  private final Source source;
  private final Source.Stream<?> stream;
  private final long seed;
  private final Tier tier;

  public Questions(Source source, Hello hello, long seed, Tier tier) {
    this.source = source;
    this.stream = source.stream(hello, tier);
    this.seed = seed;
    this.tier = tier;
  }

  /** Returns the pinned edge cases that belong to this stream and that {@code hello} offers. */
  public static List<Question> pinned(Source source, Hello hello) {
    if (source == Source.DIRECTION_RUN
        || source == Source.STEP_RUN
        || source == Source.TEMPTING_STEP) {
      return List.of();
    }
    return EdgeCases.of(source.operation()).stream()
        .map(EdgeCases.Pinned::question)
        .filter(question -> isOffered(question, source, hello))
        .toList();
  }

  private static boolean isOffered(Question question, Source source, Hello hello) {
    if (!question.request().json().has("problem")) {
      return true;
    }
    List<String> types = question.request().json().findValuesAsText("type");
    return hello.objectives().containsAll(types)
        && (source != Source.LINEAR_STEP || types.equals(List.of("linear")))
        && (hello.vectorBarrier()
            || Arrays.stream(question.request().vector("r")).distinct().count() == 1);
  }

  /** Returns the question of try number {@code index}, with its simpler versions. */
  public Shrinkable<Question> get(int index) {
    int batch = index / BATCH;
    List<Object> key = List.of(source, stream.generator(), seed, tier, batch);
    List<Shrinkable<Question>> questions;
    synchronized (BATCHES) {
      questions = BATCHES.get(key);
    }
    if (questions == null) {
      questions =
          IntStream.range(batch * BATCH, (batch + 1) * BATCH)
              .parallel()
              .mapToObj(i -> draw(stream, i))
              .toList();
      synchronized (BATCHES) {
        BATCHES.put(key, questions);
        if (BATCHES.size() > REMEMBERED) {
          BATCHES.remove(BATCHES.keySet().iterator().next());
        }
      }
    }
    return questions.get(index % BATCH);
  }

  private <T> Shrinkable<Question> draw(Source.Stream<T> from, int index) {
    long mixed = new SplittableRandom(seed).nextLong() + 31L * (source.name() + tier).hashCode();
    Random random =
        new Random(new SplittableRandom(new SplittableRandom(mixed).nextLong() + index).nextLong());
    T input = from.generator().draw(index, random);
    Question question = from.question().apply(input);
    return from.generator()
        .shrinkable(input, other -> other.equals(input) ? question : from.question().apply(other));
  }
}
