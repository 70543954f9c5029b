package majorant.verify.method.hunt;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import majorant.internal.Vectors;
import majorant.verify.method.hunt.loss.RootTruth;
import majorant.verify.method.hunt.space.SearchPoint;

/**
 * Maps a failure that no hazard explains, by scaling each part in turn until the answer is right.
 */
final class FailureRegion {
  private static final int HALVINGS = 6;

  private FailureRegion() {}

  static String around(Evaluator evaluator, Evaluation failure) {
    SearchPoint point = failure.point();
    List<String> limits = new ArrayList<>();
    Optional<Evaluation> smaller =
        point.n() > 1 ? evaluator.evaluate(point.resized(point.n() - 1)) : Optional.empty();
    if (passes(evaluator, point.resized(point.n() + 1))) {
      limits.add((smaller.filter(Evaluation::failed).isPresent() ? "n <= " : "n = ") + point.n());
    } else if (smaller.filter(FailureRegion::passes).isPresent()) {
      limits.add("n >= " + point.n());
    }
    for (int part = 0; part < point.parts(); part++) {
      String name = evaluator.space().parts().get(part);
      double value = part < point.scalars() ? point.get(part) : Vectors.maxAbs(point.part(part));
      int up = value < 0 ? -1 : 1;
      OptionalDouble low = edge(evaluator, point, part, -up);
      OptionalDouble high = edge(evaluator, point, part, up);
      if (low.isPresent() || high.isPresent()) {
        limits.add(
            (low.isPresent() ? text(value, low.getAsDouble()) + " < " : "")
                + name
                + (high.isPresent() ? " < " + text(value, high.getAsDouble()) : ""));
      }
    }
    return limits.isEmpty()
        ? "all around this request"
        : String.join(", ", limits) + " (each with the rest as in this request)";
  }

  /** Returns the octaves by which a part must be scaled, up or down, for a right answer. */
  private static OptionalDouble edge(
      Evaluator evaluator, SearchPoint point, int part, int direction) {
    double failing = 0;
    for (double passing = direction / 256.0; Math.abs(passing) <= 256; passing *= 4) {
      if (passes(evaluator, scaled(point, part, passing))) {
        for (int i = 0; i < HALVINGS; i++) {
          double middle = (failing + passing) / 2;
          if (passes(evaluator, scaled(point, part, middle))) {
            passing = middle;
          } else {
            failing = middle;
          }
        }
        return OptionalDouble.of(passing);
      }
      failing = passing;
    }
    return OptionalDouble.empty();
  }

  private static SearchPoint scaled(SearchPoint point, int part, double octaves) {
    return point.withPart(part, v -> v * StrictMath.pow(2, octaves));
  }

  private static boolean passes(Evaluator evaluator, SearchPoint point) {
    return evaluator.evaluate(point).filter(FailureRegion::passes).isPresent();
  }

  /** Where there is no root, a right answer says nothing of the formula for one. */
  private static boolean passes(Evaluation trial) {
    boolean hasNoRoot =
        trial.truth() instanceof RootTruth root
            && !(root.t().exact() > 0 && Double.isFinite(root.t().exact()));
    return !trial.failed() && !hasNoRoot;
  }

  /** Writes an edge with enough digits to tell it from the value. */
  private static String text(double value, double octaves) {
    int digits = Math.abs(octaves) < 0.1 ? 6 : 3;
    return NumberOutput.toString(
        SearchPointShrinker.rounded(value * StrictMath.pow(2, octaves), digits), true);
  }
}
