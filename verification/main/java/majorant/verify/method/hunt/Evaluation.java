package majorant.verify.method.hunt;

import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;

/** One evaluation: what was asked, what came back, and how wrong that is. */
record Evaluation(SearchPoint point, Request request, Truth truth, Reply reply, Loss loss) {

  boolean failed() {
    return loss.isFinding();
  }
}
