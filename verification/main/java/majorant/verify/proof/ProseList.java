package majorant.verify.proof;

import java.util.ArrayList;
import java.util.List;

/** A list as a sentence has it: "a, b and c", or "a, b and 7 more". */
public final class ProseList {
  private ProseList() {}

  public static String of(List<?> items, int most) {
    List<String> words = new ArrayList<>(items.stream().limit(most).map(Object::toString).toList());
    if (items.size() > most) {
      words.add((items.size() - most) + " more");
    }
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }
}
