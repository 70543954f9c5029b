package majorant.verify.method.review.claim;

import java.util.List;
import majorant.formula.Comparison;
import majorant.verify.method.review.reading.ExactReading;
import majorant.verify.method.review.reading.NoValueException;
import majorant.verify.method.review.reading.NoValueException.Obstacle;
import majorant.verify.method.review.reading.PreciseReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.sheet.Instance;
import majorant.verify.method.review.sheet.Instance.Link;
import org.jspecify.annotations.Nullable;

/**
 * An input that meets every assumption, and at which a claim is false or undefined. Only {@link
 * #at} makes one, by an {@link ExactReading} alone, so no error of the search can refute a claim.
 */
final class ProvedFailure {
  final SheetPoint point;
  final Link link;
  final int entry;

  /** What has no value; empty if the claim is false. */
  final String fault;

  private ProvedFailure(SheetPoint point, Link link, int entry, String fault) {
    this.point = point;
    this.link = link;
    this.entry = entry;
    this.fault = fault;
  }

  boolean isUndefined() {
    return !fault.isEmpty();
  }

  /**
   * Returns the failure at a point, if one is proved.
   *
   * @param inTurn whether a link counts only where those before it hold. If not, a claim is false
   *     only where all its sides have values.
   */
  static @Nullable ProvedFailure at(Instance instance, SheetPoint point, boolean inTurn) {
    for (int digits : point.isExact() ? PreciseReading.DIGITS : List.<Integer>of()) {
      ExactReading reading = new ExactReading(point, digits);
      try {
        boolean met =
            instance.assumptions().stream()
                .allMatch(link -> link.entries().stream().allMatch(reading::holds));
        return met ? at(instance.claims(), point, inTurn, reading) : null;
      } catch (NoValueException none) {
        if (none.obstacle() == Obstacle.UNDEFINED) {
          return null;
        }
      }
    }
    return null;
  }

  private static @Nullable ProvedFailure at(
      List<Link> claims, SheetPoint point, boolean inTurn, ExactReading reading) {
    ProvedFailure found = null;
    NoValueException doubt = null;
    for (Link link : claims) {
      for (int k = 0; k < link.entries().size(); k++) {
        Comparison comparison = link.entries().get(k);
        try {
          reading.difference(comparison.left(), comparison.right());
        } catch (NoValueException none) {
          if (none.obstacle() != Obstacle.UNDEFINED) {
            throw none;
          }
          return new ProvedFailure(point, link, k, String.valueOf(none.getMessage()));
        }
        try {
          found =
              found != null || reading.holds(comparison)
                  ? found
                  : new ProvedFailure(point, link, k, "");
        } catch (NoValueException tie) {
          doubt = tie;
        }
      }
      if (inTurn && (found != null || doubt != null)) {
        break;
      }
    }
    if (found == null && doubt != null) {
      throw doubt;
    }
    return found;
  }
}
