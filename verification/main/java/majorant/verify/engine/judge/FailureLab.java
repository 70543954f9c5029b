package majorant.verify.engine.judge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;

/** One failure of one check, and the means to experiment on the implementation that made it. */
public interface FailureLab {
  /** Ends the experiments: the implementation has crashed or hung in one. */
  final class Inconclusive extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  Hello hello();

  /** Returns the case that failed. */
  Case input();

  /** Returns the reply that was rejected. */
  Reply reply();

  /**
   * Returns the quantity that was rejected, such as "sd" or "d[2]"; empty for an error or a
   * malformed reply.
   */
  String quantity();

  /** Returns whether the reply is wrong only by the hard tier's tolerance. */
  boolean keepsSixDigits();

  /** Returns small ordinary cases of the same check. */
  List<Case> samples();

  /** Returns the case of another request, with the failure's own tolerances. */
  Case restore(Request request, JsonNode planted);

  /**
   * Asks the implementation.
   *
   * @throws Inconclusive after it has crashed or hung in an experiment
   */
  Reply ask(Request request);

  /** Returns whether the check accepts a reply to a case; nothing if it does not judge it. */
  Optional<Boolean> accepts(Case c, Reply reply);

  /** Returns whether the implementation passes the check on a case. */
  default boolean passes(Case c) {
    return accepts(c, ask(c.request())).orElse(false);
  }

  /** Returns whether the implementation fails the check on a case. */
  default boolean fails(Case c) {
    return !accepts(c, ask(c.request())).orElse(true);
  }

  default Request request() {
    return input().request();
  }
}
