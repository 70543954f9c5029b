package majorant.io.internal.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import majorant.io.internal.text.Text;

/** The distinct names that a file gives to a model's rows, or to its columns. */
public final class NameTable {
  private final List<String> written = new ArrayList<>();
  private final List<String> changes = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  /**
   * Keeps each name that the format can hold, unless it repeats one.
   *
   * @param repair turns a name into one that the format holds, even with a suffix such as _2
   */
  public NameTable(List<String> names, UnaryOperator<String> repair) {
    List<String> repaired = names.stream().map(repair).toList();
    for (int k = 0; k < names.size(); k++) {
      if (repaired.get(k).equals(names.get(k))) {
        taken.add(names.get(k));
      }
    }
    Set<String> unclaimed = new HashSet<>(taken);
    for (int k = 0; k < names.size(); k++) {
      String name = names.get(k);
      written.add(unclaimed.remove(name) ? name : fresh(repaired.get(k)));
      if (!written.get(k).equals(name)) {
        changes.add(Text.quoted(name) + " by " + Text.quoted(written.get(k)));
      }
    }
  }

  public List<String> names() {
    return written;
  }

  /** Returns {@code stem}, with a suffix if it is taken, and takes that name. */
  public String fresh(String stem) {
    String name = stem;
    while (!taken.add(name)) {
      name = stem + "_" + (lastSuffix.merge(stem, 1, Integer::sum) + 1);
    }
    return name;
  }

  /** Tells of the replaced names of this {@code kind}, row or column, if there are any. */
  public Optional<String> warning(String kind, String format) {
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    int shown = Math.min(changes.size(), 3);
    String more = changes.size() > shown ? ", and " + (changes.size() - shown) + " more" : "";
    String list = String.join(", ", changes.subList(0, shown)) + more;
    return Optional.of(kind + " names that " + format + " cannot hold are replaced: " + list);
  }
}
