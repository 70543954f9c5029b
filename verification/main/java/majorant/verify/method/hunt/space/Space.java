package majorant.verify.method.hunt.space;

import java.util.List;
import java.util.Optional;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.cause.KnownCause;
import majorant.verify.method.hunt.loss.Truth;

/** The inputs of one operation. A point that is drawn or moved may lie outside the domain. */
public interface Space {

  /** Returns a point whose values are spread evenly over the doubles. */
  SearchPoint plain(DoubleSampler dice);

  /** Returns a point that is ordinary, or on or near a singular case of the formulas. */
  SearchPoint aimed(DoubleSampler dice);

  /** Returns the request at a point with finite values, unless it is outside the domain. */
  Optional<Request> request(SearchPoint point);

  /** Returns the truth about a request, unless no answer to it could be judged. */
  Optional<Truth> truth(Request request);

  /** Returns a name for each part of a point. */
  List<String> parts();

  /** Returns the known hazards, in the order in which they are blamed. */
  default List<KnownCause> hazards() {
    return KnownCause.hazards(operation());
  }

  /** Returns those that threaten a request, in the same order. */
  default List<KnownCause> threats(Request request) {
    return hazards().stream().filter(hazard -> hazard.threatens(request)).toList();
  }

  Operation operation();
}
