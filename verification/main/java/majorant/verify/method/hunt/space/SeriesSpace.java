package majorant.verify.method.hunt.space;

import java.util.List;
import java.util.Optional;
import majorant.inequality.Bounds;
import majorant.internal.Vectors;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.hunt.loss.SeriesTruth;
import majorant.verify.method.hunt.loss.Truth;

/** The inputs of {@code moments}, {@code bounds}, {@code logBounds} and {@code coefficients}. */
public record SeriesSpace(Operation operation) implements Space {
  /** Long series are rare and no longer than this, since a slow implementation must read them. */
  private static final int LONGEST = 2000;

  private int shortest() {
    return operation == Operation.MOMENTS ? 1 : 2;
  }

  @Override
  public SearchPoint plain(DoubleSampler dice) {
    return point(Vectors.of(dice.between(shortest(), 6), i -> dice.anyDouble()));
  }

  @Override
  public SearchPoint aimed(DoubleSampler dice) {
    int n =
        switch (dice.pick(640, 260, 96, 4)) {
          case 0 -> dice.between(shortest(), 4);
          case 1 -> dice.between(3, 10);
          case 2 -> dice.size(10, 70);
          default -> dice.size(70, LONGEST);
        };
    double base = dice.sign() * dice.scale();
    double spread = dice.magnitude(-53, -1);
    double other = dice.beside(base);
    double[] z =
        switch (dice.pick(18, n > 70 ? 0 : 19, 20, 5, 8, 6, 12, 12)) {
          case 0 -> Vectors.of(n, i -> base * dice.ordinary());
          case 1 -> Vectors.of(n, i -> dice.beside(base));
          case 2 -> Vectors.of(n, i -> base * (1 - spread * dice.fraction()));
          case 3 -> Vectors.of(n, i -> base);
          case 4 -> Vectors.of(n, i -> base * dice.fraction());
          case 5 ->
              Vectors.of(n, i -> Math.scalb((double) dice.between(-3, 3), Math.getExponent(base)));
          case 6 ->
              Vectors.of(n, i -> base * (dice.percent(75) ? 1 : -1) * (1 - dice.fraction() / 4));
          default -> Vectors.of(n, i -> dice.percent(50) ? base : other);
        };
    int odd = dice.between(0, n - 1);
    // One entry apart from the rest attains a bound; one that balances them makes z̄ vanish.
    switch (dice.pick(54, 23, 8, 5, 10)) {
      case 1 -> z[odd] = other;
      case 2 -> z[odd] = dice.sign() * base / dice.small();
      case 3 -> z[odd] = dice.near(z[odd] - Vectors.sum(z));
      case 4 -> z = withABoundNearZero(dice, z);
      default -> {}
    }
    return point(z);
  }

  /** Shifts a series so that one of its bounds, which for y are β and α, is near 0. */
  static double[] withABoundNearZero(DoubleSampler dice, double[] z) {
    if (z.length < 2 || !Double.isFinite(Vectors.maxAbs(z))) {
      return z;
    }
    Bounds b = Bounds.of(z);
    double[] bounds = {b.minLower(), b.minUpper(), b.maxLower(), b.maxUpper()};
    double shift = dice.near(bounds[dice.pick(5, 1, 3, 1)]);
    return Vectors.of(z.length, i -> z[i] - shift);
  }

  private SearchPoint point(double[] z) {
    SearchPoint point = new SearchPoint(z.length, 0, 0, z);
    return operation == Operation.LOG_BOUNDS ? point.withPart(0, Math::abs) : point;
  }

  @Override
  public Optional<Request> request(SearchPoint point) {
    boolean signs = operation != Operation.LOG_BOUNDS || Vectors.min(point.values()) > 0;
    return point.n() >= shortest() && point.n() <= LONGEST && signs
        ? Optional.of(Request.ofSeries(operation, point.values()))
        : Optional.empty();
  }

  @Override
  public Optional<Truth> truth(Request request) {
    return Optional.of(SeriesTruth.of(operation, request.series()));
  }

  @Override
  public List<String> parts() {
    return List.of("max|" + Request.seriesName(operation) + "|");
  }
}
