package majorant.verify.method.hunt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import majorant.exact.ExactVectors;
import majorant.internal.Vectors;
import majorant.io.internal.text.DecimalText;
import majorant.verify.engine.shrink.Chunk;
import majorant.verify.engine.shrink.SimplerNumbers;
import majorant.verify.method.cause.KnownCause;
import majorant.verify.method.hunt.loss.Loss;
import majorant.verify.method.hunt.space.SearchPoint;

/**
 * Makes a failure easy to read and to blame: fewer hazards first, then fewer numbers, then short
 * decimals near 1. Except to shed a hazard, it never trades a failure for a milder one.
 */
final class SearchPointShrinker {
  private static final int BUDGET = 400;

  private final Evaluator evaluator;
  private Evaluation current;
  private List<KnownCause> hazards;
  private double leastBits;
  private int left = BUDGET;
  private int missesLeft;

  private SearchPointShrinker(Evaluator evaluator, Evaluation failure) {
    this.evaluator = evaluator;
    this.current = failure;
    this.hazards = evaluator.space().threats(failure.request());
    this.leastBits = leastBits(failure);
  }

  static Evaluation shrink(Evaluator evaluator, Evaluation failure) {
    SearchPointShrinker shrinker = new SearchPointShrinker(evaluator, failure);
    while (shrinker.left > 0 && shrinker.round()) {}
    return shrinker.current;
  }

  private static double leastBits(Evaluation trial) {
    return Math.min(Loss.NEARLY_ALL, trial.loss().bits() - 2);
  }

  /** Returns whether anything got simpler. */
  private boolean round() {
    SearchPoint before = current.point();
    shorten();
    offer(new SearchPoint(point().n(), 0, point().scalars(), point().values()));
    for (int part = 0; part < point().parts(); part++) {
      offer(point().withPart(part, Math::signum));
    }
    for (int i = 0; i < point().values().length && left > 0; i++) {
      double unit = Math.abs(point().get(i));
      offer(point().withPeers(i, v -> v / unit));
      double root = Math.sqrt(Math.abs(point().get(i)));
      offer(point().withPeers(i, v -> v / root));
    }
    for (int i = 0; i < point().values().length && left > 0; i++) {
      for (double simpler : simpler(point().get(i), point().peers(i))) {
        if (offer(point().with(i, simpler))) {
          break;
        }
      }
    }
    return !current.point().equals(before);
  }

  private SearchPoint point() {
    return current.point();
  }

  private void shorten() {
    for (int n = 1; n <= 3 && n < point().n(); n++) {
      offer(point().resized(n));
    }
    boolean hasVectors = point().parts() > point().scalars();
    for (int length : Chunk.lengths(point().n()).skip(1).toArray()) {
      // Without vectors one place is as good as another; a long one is cut only at a few.
      missesLeft = hasVectors ? 6 : 1;
      Chunk.sweep(
          () -> missesLeft > 0 && length < point().n() ? point().n() : 0, length, this::deletes);
    }
  }

  private boolean deletes(Chunk chunk) {
    boolean deleted = offer(point().without(chunk.from(), chunk.to() - chunk.from()));
    missesLeft -= deleted ? 0 : 1;
    return deleted;
  }

  /** Returns replacements for a value: simpler numbers, and then the size of its largest peer. */
  private static double[] simpler(double value, double[] peers) {
    double largest = Math.copySign(rounded(Vectors.maxAbs(peers), 1), value);
    return DoubleStream.concat(SimplerNumbers.of(value), DoubleStream.of(largest, largest / 2))
        .distinct()
        .toArray();
  }

  /** Takes a point if it is simpler and still fails. */
  private boolean offer(SearchPoint point) {
    Optional<List<KnownCause>> threats =
        evaluator.request(point).map(request -> evaluator.space().threats(request));
    if (left <= 0 || threats.isEmpty() || !hazards.containsAll(threats.get())) {
      return false;
    }
    boolean sheds = threats.get().size() < hazards.size();
    if (!sheds && !(cost(point) < cost(point()))) {
      return false;
    }
    left--;
    Optional<Evaluation> trial =
        evaluator.evaluate(point).filter(t -> t.failed() && (sheds ? isAlike(t) : isAsBad(t)));
    if (trial.isPresent()) {
      current = trial.get();
      hazards = threats.get();
      leastBits = sheds ? leastBits(current) : leastBits;
    }
    return trial.isPresent();
  }

  /** An overflow must not be shed by sliding into some other, finite, failure. */
  private boolean isAlike(Evaluation trial) {
    return trial.loss().isNotFinite() || !current.loss().isNotFinite();
  }

  private boolean isAsBad(Evaluation trial) {
    return trial.loss().kind().compareTo(current.loss().kind()) <= 0
        && trial.loss().bits() >= leastBits;
  }

  /** Returns about how many characters a reader must take in. */
  private static double cost(SearchPoint point) {
    return 100.0 * point.n()
        + 100 * point.variant()
        + Arrays.stream(point.values()).map(SearchPointShrinker::cost).sum();
  }

  private static double cost(double value) {
    if (value == 0) {
      return 0;
    }
    BigDecimal decimal = decimal(value);
    double leading = decimal.abs().movePointLeft(DecimalText.exponent(decimal)).doubleValue();
    return decimal.precision() + Math.sqrt(Math.abs(DecimalText.exponent(decimal))) + leading / 20;
  }

  /** Returns the shortest decimal, which {@code Double.toString} does not on every JDK. */
  private static BigDecimal decimal(double value) {
    return ExactVectors.shortest(value).stripTrailingZeros();
  }

  /** Returns {@code value} to so many significant digits. */
  static double rounded(double value, int digits) {
    return decimal(value).round(new MathContext(digits)).doubleValue();
  }
}
