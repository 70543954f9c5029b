package majorant.verify.method.review.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import majorant.formula.Comparison;
import majorant.formula.Node;
import majorant.formula.Relation;
import majorant.verify.method.review.reading.ExactReading;
import majorant.verify.method.review.reading.NoValueException;
import majorant.verify.method.review.reading.NoValueException.Obstacle;
import majorant.verify.method.review.reading.PreciseReading;
import majorant.verify.method.review.reading.PreciseReading.Ball;
import majorant.verify.method.review.reading.RoundedReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.search.Effort.Account;
import majorant.verify.method.review.sheet.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Decides comparisons by the cheapest reading that can: doubles, then more and more digits, then
 * fractions. It counts all work, and gives up where the {@link Effort} allows no more.
 */
public final class Examiner {
  /** About how much more a reading costs than one with a third of its digits. */
  private static final int DEARER = 4;

  /** What a reading says of a comparison. */
  public enum Decision {
    HOLDS,
    /** It holds, and the sides are exactly equal. */
    ATTAINED,
    FAILS,
    UNDEFINED,
    /** The sides agree to all the digits that the input calls for. */
    TIED,
    UNKNOWN;

    public boolean holds() {
      return this == HOLDS || this == ATTAINED;
    }
  }

  private final RoundedReading rounded = new RoundedReading();
  private long otherOperations;
  private final Effort effort = new Effort(() -> rounded.operations() + otherOperations);

  /** The point of the last call, and its readings so far, by rising precision. */
  private @Nullable SheetPoint current;

  private final List<PreciseReading> readings = new ArrayList<>();
  private @Nullable ExactReading exact;

  public Effort effort() {
    return effort;
  }

  /** Counts work that is no reading's. */
  public void charge(long operations) {
    otherOperations += operations;
  }

  /** Returns the reading in doubles, which is good until another point is examined. */
  public RoundedReading rounded(SheetPoint point) {
    if (point != current) {
      current = point;
      rounded.at(point);
      readings.clear();
      exact = null;
    }
    return rounded;
  }

  /** Asks a question of the reading with {@code PreciseReading.DIGITS.get(level)} digits. */
  public <T> T precisely(SheetPoint point, int level, Function<PreciseReading, T> question) {
    rounded(point);
    while (readings.size() <= level) {
      readings.add(new PreciseReading(point, PreciseReading.DIGITS.get(readings.size())));
    }
    PreciseReading reading = readings.get(level);
    long before = reading.operations();
    try {
      return question.apply(reading);
    } finally {
      charge(30 + reading.operations() - before);
    }
  }

  /** Returns whether a reading at this level may be made, after those beneath it. */
  public boolean affords(int level) {
    return level == 0
        ? effort.open(Account.DIGITS)
        : effort.open(
            level == 1 ? Account.DIGITS : Account.MORE_DIGITS,
            DEARER * (long) level * readings.get(level - 1).operations());
  }

  /** Returns whether all of a sheet's assumptions are shown to hold. */
  public boolean meets(Instance instance, SheetPoint point) {
    return meets(instance.assumptions(), point);
  }

  public boolean meets(List<Instance.Link> assumptions, SheetPoint point) {
    RoundedReading doubles = rounded(point);
    List<Comparison> open = new ArrayList<>();
    for (Instance.Link link : assumptions) {
      for (Comparison entry : link.entries()) {
        int truth = doubles.truth(entry);
        if (truth < 0 || Double.isNaN(doubles.margin(entry))) {
          return false;
        }
        if (truth == 0) {
          open.add(entry);
        }
      }
    }
    // Next to approximate roots there are true ones, if each equation has its own.
    int roots = point.approximations();
    for (Comparison entry : open) {
      Decision decision = decide(entry, point, true);
      boolean tied = decision == Decision.TIED && entry.relation() == Relation.EQUAL;
      if (!decision.holds() && !(tied && isApproximate(entry, point) && roots-- > 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Decides a comparison.
   *
   * @param tiesMatter whether to ask fractions if the sides agree
   */
  public Decision decide(Comparison comparison, SheetPoint point, boolean tiesMatter) {
    int truth = rounded(point).truth(comparison);
    if (truth != 0) {
      return truth < 0 ? Decision.FAILS : held(rounded.margin(comparison) == 0);
    }
    Decision decision = inDigits(comparison, point);
    boolean open = decision == Decision.UNKNOWN || (decision == Decision.TIED && tiesMatter);
    if (!open
        || readings.isEmpty()
        || isApproximate(comparison, point)
        || !effort.open(Account.EXACT)) {
      return decision;
    }
    ExactReading reading = exact == null ? new ExactReading(point, digits(0)) : exact;
    exact = reading;
    long before = reading.operations();
    try {
      return reading.holds(comparison)
          ? held(reading.difference(comparison.left(), comparison.right()).isZero())
          : Decision.FAILS;
    } catch (NoValueException none) {
      return none.obstacle() == Obstacle.UNDEFINED ? Decision.UNDEFINED : decision;
    } finally {
      charge(reading.operations() - before);
    }
  }

  private static boolean isApproximate(Comparison comparison, SheetPoint point) {
    return !point.isExact()
        && InputDomain.beneath(List.of(comparison.left(), comparison.right())).stream()
            .anyMatch(
                node -> node instanceof Node.Input input && point.isApproximate(input.index()));
  }

  private static Decision held(boolean equal) {
    return equal ? Decision.ATTAINED : Decision.HOLDS;
  }

  private Decision inDigits(Comparison comparison, SheetPoint point) {
    for (int level = 0; level < PreciseReading.DIGITS.size(); level++) {
      if (level >= readings.size() && !affords(level)) {
        break;
      }
      Decision open = Decision.TIED;
      try {
        Ball gap =
            precisely(point, level, r -> r.difference(comparison.left(), comparison.right()));
        if (gap.hasSign()) {
          int sign = gap.value().signum();
          return comparison.relation().holds(sign) ? held(sign == 0) : Decision.FAILS;
        }
      } catch (NoValueException none) {
        if (none.obstacle() != Obstacle.TOO_FEW_DIGITS) {
          return none.obstacle() == Obstacle.UNDEFINED ? Decision.UNDEFINED : Decision.UNKNOWN;
        }
        open = Decision.UNKNOWN;
      }
      if (readings.get(level).neededDigits() <= digits(level)) {
        return open;
      }
    }
    return Decision.UNKNOWN;
  }

  static int digits(int level) {
    return PreciseReading.DIGITS.get(level);
  }
}
