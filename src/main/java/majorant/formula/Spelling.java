package majorant.formula;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the known name that an unknown one was most likely meant to be. */
public final class Spelling {
  /** Names are compared on this many characters at most. */
  private static final int LONGEST = 40;

  private Spelling() {}

  /** Returns the name that the fewest edits reach, where a change of case counts least. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String lower = name.toLowerCase(Locale.ROOT);
    return known.stream()
        .min(
            Comparator.comparingInt((String other) -> edits(lower, other.toLowerCase(Locale.ROOT)))
                .thenComparingInt(other -> edits(name, other))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** Counts insertions, deletions, changes, and swaps of neighbours. */
  private static int edits(String a, String b) {
    int m = Math.min(a.length(), LONGEST);
    int n = Math.min(b.length(), LONGEST);
    int[][] cost = new int[m + 1][n + 1];
    for (int i = 0; i <= m; i++) {
      for (int j = 0; j <= n; j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[m][n];
  }
}
