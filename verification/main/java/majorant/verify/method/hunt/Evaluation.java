package majorant.verify.method.hunt;

import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.hunt.loss.Loss;
import majorant.verify.method.hunt.loss.Truth;
import majorant.verify.method.hunt.space.SearchPoint;

/** One evaluation: what was asked, what came back, and how wrong that is. */
record Evaluation(SearchPoint point, Request request, Truth truth, Reply reply, Loss loss) {

  boolean failed() {
    return loss.isFinding();
  }
}
