package majorant.verify.engine.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import majorant.verify.engine.protocol.Request;
import org.jspecify.annotations.Nullable;

/**
 * The requests that one process has been sent, the last one first. Only the first {@link #LONGEST}
 * are kept for good, and after them the latest few, so that a run of any length fits in memory.
 */
public record History(@Nullable Request last, @Nullable History earlier, int length) {
  public static final History EMPTY = new History(null, null, 0);

  private static final int LONGEST = 12_000;
  private static final int LATEST = 500;

  public History then(Request request) {
    History kept = this;
    if (length == LONGEST + 2 * LATEST) {
      List<Request> all = requests();
      kept = EMPTY;
      for (int i = 0; i < length; i++) {
        kept = i < LONGEST || i >= length - LATEST ? kept.then(all.get(i)) : kept;
      }
    }
    return new History(request, kept, kept.length + 1);
  }

  /** Returns the requests in the order in which they were sent. */
  public List<Request> requests() {
    List<Request> requests = new ArrayList<>();
    for (History at = this; at != null && at.last != null; at = at.earlier) {
      requests.add(at.last);
    }
    Collections.reverse(requests);
    return requests;
  }
}
