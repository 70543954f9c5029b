package majorant.verify.method.hunt;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import majorant.internal.Vectors;
import majorant.verify.method.hunt.loss.RootTruth;
import majorant.verify.method.hunt.space.SearchPoint;

/** Maps a failure by scaling each part in turn, until the answer is right. */
public final class FailureRegion {
  private static final int HALVINGS = 6;

  private final Function<SearchPoint, Optional<Boolean>> fails;

  private FailureRegion(Function<SearchPoint, Optional<Boolean>> fails) {
    this.fails = fails;
  }

  static String around(Evaluator evaluator, Evaluation failure) {
    return around(
        failure.point(),
        evaluator.space().parts(),
        "request",
        point -> evaluator.evaluate(point).filter(FailureRegion::tells).map(Evaluation::failed));
  }

  /** Where there is no root, a right answer says nothing of the formula for one. */
  private static boolean tells(Evaluation trial) {
    return trial.failed()
        || !(trial.truth() instanceof RootTruth root)
        || (root.t().exact() > 0 && Double.isFinite(root.t().exact()));
  }

  /**
   * Returns the limits of a failure in words.
   *
   * @param names those of the point's parts
   * @param noun what a point is called
   * @param fails whether the answer at a point is wrong; empty where none can be judged
   */
  public static String around(
      SearchPoint point,
      List<String> names,
      String noun,
      Function<SearchPoint, Optional<Boolean>> fails) {
    FailureRegion region = new FailureRegion(fails);
    List<String> limits = new ArrayList<>();
    Optional<Boolean> smaller =
        point.n() > 1 ? fails.apply(point.resized(point.n() - 1)) : Optional.empty();
    if (region.passes(point.resized(point.n() + 1))) {
      limits.add((smaller.orElse(false) ? "n <= " : "n = ") + point.n());
    } else if (!smaller.orElse(true)) {
      limits.add("n >= " + point.n());
    }
    for (int part = 0; part < point.parts(); part++) {
      double value = part < point.scalars() ? point.get(part) : Vectors.maxAbs(point.part(part));
      int up = value < 0 ? -1 : 1;
      OptionalDouble low = region.edge(point, part, -up);
      OptionalDouble high = region.edge(point, part, up);
      if (low.isPresent() || high.isPresent()) {
        limits.add(
            (low.isPresent() ? text(value, low.getAsDouble()) + " < " : "")
                + names.get(part)
                + (high.isPresent() ? " < " + text(value, high.getAsDouble()) : ""));
      }
    }
    return limits.isEmpty()
        ? "all around this " + noun
        : String.join(", ", limits) + " (each with the rest as in this " + noun + ")";
  }

  /** Returns the octaves by which a part must be scaled, up or down, for a right answer. */
  private OptionalDouble edge(SearchPoint point, int part, int direction) {
    double failing = 0;
    double unjudged = Double.NaN;
    double passing = direction / 256.0;
    for (int back = 0; back < HALVINGS && Math.abs(passing) <= 256; ) {
      Optional<Boolean> wrong = fails.apply(scaled(point, part, passing));
      if (!wrong.orElse(true)) {
        for (int i = 0; i < HALVINGS; i++) {
          double middle = (failing + passing) / 2;
          if (passes(scaled(point, part, middle))) {
            passing = middle;
          } else {
            failing = middle;
          }
        }
        return OptionalDouble.of(passing);
      }
      // A stride may leap over all that is right, to where nothing can be judged.
      unjudged = wrong.isEmpty() ? passing : unjudged;
      failing = wrong.isEmpty() ? failing : passing;
      back += Double.isNaN(unjudged) ? 0 : 1;
      passing = Double.isNaN(unjudged) ? 4 * passing : (failing + unjudged) / 2;
    }
    return OptionalDouble.empty();
  }

  private static SearchPoint scaled(SearchPoint point, int part, double octaves) {
    return point.withPart(part, v -> v * StrictMath.pow(2, octaves));
  }

  private boolean passes(SearchPoint point) {
    return !fails.apply(point).orElse(true);
  }

  /** Writes an edge with enough digits to tell it from the value. */
  private static String text(double value, double octaves) {
    int digits = Math.abs(octaves) < 0.1 ? 6 : 3;
    return NumberOutput.toString(
        SearchPointShrinker.rounded(value * StrictMath.pow(2, octaves), digits), true);
  }
}
