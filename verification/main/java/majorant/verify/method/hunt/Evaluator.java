package majorant.verify.method.hunt;

import java.util.Arrays;
import java.util.Optional;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.method.hunt.loss.Truth;
import majorant.verify.method.hunt.space.SearchPoint;
import majorant.verify.method.hunt.space.Space;

/** Puts the points of one space to an implementation, and keeps count of what that costs. */
final class Evaluator {
  /** A crash costs a restart of the process. */
  private static final int MOST_CRASHES = 40;

  private final Space space;
  private final Responder subject;
  private int crashes;
  private boolean hung;

  Evaluator(Space space, Responder subject) {
    this.space = space;
    this.subject = subject;
  }

  Space space() {
    return space;
  }

  /** Returns the request at a point, unless the point is outside the domain. */
  Optional<Request> request(SearchPoint point) {
    return Arrays.stream(point.values()).allMatch(Double::isFinite)
        ? space.request(point)
        : Optional.empty();
  }

  /** Returns nothing for a point that cannot be judged, and after a hang or too many crashes. */
  Optional<Evaluation> evaluate(SearchPoint point) {
    if (hung || crashes >= MOST_CRASHES) {
      return Optional.empty();
    }
    return request(point).flatMap(q -> space.truth(q).map(truth -> ask(point, q, truth)));
  }

  private Evaluation ask(SearchPoint point, Request request, Truth truth) {
    Reply reply = subject.ask(request);
    hung |= reply.timedOut();
    crashes += reply.costARestart() ? 1 : 0;
    return new Evaluation(point, request, truth, reply, truth.judge(reply));
  }

  /** Returns whether to stop searching. Most of the restarts are kept for shrinking. */
  boolean isTooCostly() {
    return hung || crashes >= MOST_CRASHES / 4;
  }
}
