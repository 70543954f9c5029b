package majorant.verify.method.review.search;

import java.util.ArrayList;
import java.util.List;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.review.sheet.Sheet;

/** Draws n, among those that are not yet known to be excluded. */
final class SizeDraws {
  /** The least n that are left count as small, so many of them. */
  private static final int SMALL = 7;

  /** What fails from some n on fails at the largest, so this many get more than their share. */
  private static final int FAVOURED = 9;

  private final DoubleSampler dice;
  private final List<Integer> small = new ArrayList<>();
  private final List<Integer> large = new ArrayList<>();
  private final List<Integer> named;

  SizeDraws(Sheet sheet, DoubleSampler dice) {
    this.dice = dice;
    sheet.sizes().forEach(n -> (small.size() < SMALL ? small : large).add(n));
    named = new ArrayList<>(sheet.namedSizes());
    named.retainAll(large);
  }

  boolean isLarge(int n) {
    return !small.isEmpty() && n > small.get(small.size() - 1);
  }

  boolean isEmpty() {
    return small.isEmpty();
  }

  /** Returns a large n or a small one, as is asked if any such is left. */
  int draw(boolean wantsLarge) {
    if (large.isEmpty() || !wantsLarge) {
      return dice.percent(80) ? small.get(dice.size(1, small.size()) - 1) : among(small, 0);
    }
    return switch (dice.pick(45, 25, named.isEmpty() ? 0 : 30)) {
      case 0 -> among(large, 0);
      case 1 -> among(large, Math.max(0, large.size() - FAVOURED));
      default -> among(named, 0);
    };
  }

  private int among(List<Integer> sizes, int from) {
    return sizes.get(dice.between(from, sizes.size() - 1));
  }

  void exclude(int n) {
    List.of(small, large, named).forEach(sizes -> sizes.removeIf(other -> other == n));
    if (small.size() < SMALL && !large.isEmpty()) {
      small.add(large.remove(0));
    }
  }
}
