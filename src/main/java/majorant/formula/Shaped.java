package majorant.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a part of a formula comes to: a number, a vector or a matrix. */
sealed interface Shaped {

  /** Returns the shape in words. */
  String shape();

  /** A number, or a vector. */
  record Entries(List<Node> nodes, boolean vector) implements Shaped {
    static Entries of(Node number) {
      return new Entries(List.of(number), false);
    }

    /** A number stands for a vector of itself, and so does a vector of one entry. */
    Node get(int i) {
      return nodes.get(nodes.size() == 1 ? 0 : i);
    }

    @Override
    public String shape() {
      return vector
          ? "a vector of " + nodes.size() + (nodes.size() == 1 ? " entry" : " entries")
          : "a number";
    }
  }

  /** A matrix of the data, times a number if there is one, as in {@code -A @ x}. */
  record Scaled(Datum.Table table, @Nullable Node factor) implements Shaped {
    @Override
    public String shape() {
      return "a " + table.rows() + " by " + table.columns() + " matrix";
    }
  }
}
