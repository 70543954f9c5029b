package majorant.verify.method.hunt.space;

import java.util.List;
import java.util.Optional;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.hunt.loss.Loss;
import majorant.verify.method.hunt.loss.RootTruth;
import majorant.verify.method.hunt.loss.Truth;
import majorant.verify.method.judge.RootArguments;

/** The inputs of {@code root} or {@code root2}. As for any real y, α ≥ β and ‖y‖ ≥ √n·|ȳ|. */
public record RootSpace(Operation operation) implements Space {
  private static final int LARGEST_N = 1_000_000;

  /** Returns an n from 2 to {@link #LARGEST_N}. */
  private static int size(DoubleSampler dice) {
    return switch (dice.pick(18, 12, 40, 27, 3)) {
      case 0 -> 2;
      case 1 -> 3;
      case 2 -> dice.size(2, 100);
      case 3 -> dice.size(100, LARGEST_N);
      default -> LARGEST_N;
    };
  }

  @Override
  public SearchPoint plain(DoubleSampler dice) {
    return point(size(dice), dice.anyDouble(), dice.anyDouble(), dice.anyDouble());
  }

  @Override
  public SearchPoint aimed(DoubleSampler dice) {
    return operation == Operation.ROOT ? ofTwoLogarithms(dice) : ofOneLogarithm(dice);
  }

  private SearchPoint ofTwoLogarithms(DoubleSampler dice) {
    int n = size(dice);
    double first = dice.sign() * dice.scale();
    double second = dice.percent(6) ? dice.near((1 - n) * first) : dice.beside(first);
    double mean = RootArguments.mean(n, Math.max(first, second), Math.min(first, second));
    // At the last of these the quadratic has no linear term, and a stable root changes its form.
    double[] singular = {first, second, mean, 1 / (1 / first + 1 / second)};
    double eta = dice.beside(singular[dice.pick(36, 22, 32, 10)]);
    SearchPoint point = point(n, eta, first, second);
    if (dice.percent(5)) {
      int exponent = Math.getExponent(first);
      point = point.withPeers(0, v -> Math.scalb((double) dice.between(-3, 3), exponent));
    }
    // Half of all inputs have the answer 0, and a few of those are enough.
    return eta > mean && dice.percent(75) ? aimed(dice) : point;
  }

  private SearchPoint ofOneLogarithm(DoubleSampler dice) {
    int n = size(dice);
    double base = dice.scale();
    double mean = dice.beside(base / Math.sqrt(n));
    double norm = Math.sqrt(n) * Math.abs(mean) + (dice.percent(15) ? 0 : base);
    double eta = dice.beside(dice.percent(50) ? mean : base);
    return eta > mean && dice.percent(75) ? aimed(dice) : point(n, eta, mean, norm);
  }

  private SearchPoint point(int n, double eta, double a, double b) {
    boolean first = operation == Operation.ROOT;
    double[] values = {eta, first ? Math.max(a, b) : a, first ? Math.min(a, b) : Math.abs(b)};
    return new SearchPoint(n, 0, 3, values);
  }

  @Override
  public Optional<Request> request(SearchPoint p) {
    boolean first = operation == Operation.ROOT;
    boolean real = first ? p.get(1) >= p.get(2) : p.get(2) >= Math.sqrt(p.n()) * Math.abs(p.get(1));
    double pole = first ? p.get(2) : Math.abs(p.get(2));
    return real && p.n() >= 2 && p.n() <= LARGEST_N
        ? Optional.of(new RootArguments(operation, p.n(), p.get(0), p.get(1), pole).request())
        : Optional.empty();
  }

  @Override
  public Optional<Truth> truth(Request request) {
    return Optional.of(RootTruth.of(request, Loss.ULPS));
  }

  @Override
  public List<String> parts() {
    return RootArguments.names(operation);
  }
}
