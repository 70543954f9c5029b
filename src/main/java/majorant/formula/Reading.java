package majorant.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A visitor that works out each node of one tree once, when it is first asked for. Its methods get
 * the values of their operands from {@link #read}.
 */
public abstract class Reading<T> implements Node.Visitor<T> {
  private final List<@Nullable T> known = new ArrayList<>();

  /** Returns the value of a node. */
  public final T read(Node node) {
    if (node.id() >= known.size()) {
      known.addAll(Collections.nCopies(node.id() + 1 - known.size(), null));
    }
    T value = known.get(node.id());
    if (value == null) {
      value = node.accept(this);
      known.set(node.id(), value);
    }
    return value;
  }
}
