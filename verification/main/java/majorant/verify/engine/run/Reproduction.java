package majorant.verify.engine.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.shrink.Chunk;

/**
 * The shortest sequence of requests that shows a failure in a fresh process. It is the failing
 * request alone, unless the implementation keeps state.
 *
 * @param failure the attempt at the end of that sequence
 * @param recurs false if no sequence that was tried shows the failure again
 */
record Reproduction(List<Request> before, Attempt failure, boolean recurs) {
  /** Each trial costs a fresh process. */
  private static final int MOST_RESTARTS = 40;

  /** So many of the latest requests, and of the first ones of the same shape, are tried singly. */
  private static final int SUSPECTS = 2;

  /**
   * Looks for the sequence.
   *
   * @param replay starts afresh, sends some requests, and returns the attempt at the failing one
   */
  static Reproduction of(Attempt failure, Function<List<Request>, Attempt> replay) {
    if (isAlike(replay.apply(List.of()), failure)) {
      return new Reproduction(List.of(), failure, true);
    }
    Request request = failure.exchange().request();
    List<Request> all = failure.exchange().history().requests();
    List<Request> earlier = all.subList(0, Math.max(0, all.size() - 1));
    List<Request> alike =
        earlier.stream().filter(other -> other.operation() == request.operation()).toList();
    for (List<Request> before :
        Stream.concat(suspects(alike, request).map(List::of), Stream.of(alike, earlier))
            .distinct()
            .toList()) {
      Attempt again = replay.apply(before);
      if (isAlike(again, failure)) {
        return new Reproduction(before, again, true).shortened(replay);
      }
    }
    return new Reproduction(List.of(), failure, false);
  }

  /** A chance crash in a replay does not show a wrong answer again, and must not take its place. */
  private static boolean isAlike(Attempt again, Attempt failure) {
    return again.failed() && again.kind().severity() == failure.kind().severity();
  }

  private static Stream<Request> suspects(List<Request> alike, Request request) {
    return Stream.concat(
        alike.stream().skip(Math.max(0, alike.size() - SUSPECTS)),
        alike.stream().filter(other -> shape(other).equals(shape(request))).limit(SUSPECTS));
  }

  private static List<Object> shape(Request request) {
    JsonNode problem = request.json().path("problem");
    return List.of(
        problem.path("B").size(),
        problem.path("x0").size(),
        problem.at("/objective/type"),
        request.json().path("z").size(),
        request.json().path("y").size());
  }

  /** Drops ever smaller chunks of the earlier requests, while the failure stays. */
  private Reproduction shortened(Function<List<Request>, Attempt> replay) {
    Reproduction[] best = {this};
    int[] restarts = {0};
    for (int length : Chunk.lengths(before.size()).skip(1).toArray()) {
      Chunk.sweep(
          () ->
              best[0].before.size() > 1 && restarts[0] < MOST_RESTARTS ? best[0].before.size() : 0,
          length,
          chunk -> {
            restarts[0]++;
            List<Request> fewer = chunk.removedFrom(best[0].before);
            Attempt again = replay.apply(fewer);
            boolean stays = isAlike(again, failure);
            best[0] = stays ? new Reproduction(fewer, again, true) : best[0];
            return stays;
          });
    }
    return best[0];
  }

  /** Returns what the replays have shown about the cause, if anything. */
  Optional<Cause> cause() {
    if (!recurs) {
      return Optional.of(Cause.NOT_REPEATABLE);
    }
    return before.isEmpty() ? Optional.empty() : Optional.of(Cause.STATE);
  }
}
