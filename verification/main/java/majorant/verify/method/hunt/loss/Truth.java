package majorant.verify.method.hunt.loss;

import com.fasterxml.jackson.databind.node.ObjectNode;
import majorant.verify.engine.protocol.Reply;

/** What the oracle knows of the answer to one request. */
public interface Truth {

  /** Returns the expected reply. */
  ObjectNode expected();

  /**
   * Judges a reply that reports no error.
   *
   * @throws IllegalArgumentException if it lacks a field, or one is not a number
   */
  Loss measure(Reply reply);

  /** Judges any reply. */
  default Loss judge(Reply reply) {
    try {
      return reply.has("error") ? Loss.total(Loss.Kind.NO_ANSWER, "the answer") : measure(reply);
    } catch (IllegalArgumentException e) {
      return Loss.total(Loss.Kind.NO_ANSWER, "a number of the answer");
    }
  }
}
