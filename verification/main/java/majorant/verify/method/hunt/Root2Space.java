package majorant.verify.method.hunt;

import java.util.List;
import java.util.Optional;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.judge.RootArguments;

/** The inputs of {@code root2}. As for any real y, ‖y‖ ≥ √n·|ȳ|. */
final class Root2Space implements Space {

  @Override
  public SearchPoint plain(DoubleSampler dice) {
    return point(
        RootSpace.size(dice), dice.anyDouble(), dice.anyDouble(), Math.abs(dice.anyDouble()));
  }

  @Override
  public SearchPoint aimed(DoubleSampler dice) {
    int n = RootSpace.size(dice);
    double base = dice.scale();
    double mean = dice.beside(base / Math.sqrt(n));
    double norm = Math.sqrt(n) * Math.abs(mean) + (dice.percent(15) ? 0 : base);
    double eta = dice.beside(dice.percent(50) ? mean : base);
    // Half of all inputs have the answer 0, and a few of those are enough.
    return eta > mean && dice.percent(75) ? aimed(dice) : point(n, eta, mean, norm);
  }

  private static SearchPoint point(int n, double eta, double mean, double norm) {
    return new SearchPoint(n, 0, 3, new double[] {eta, mean, norm});
  }

  @Override
  public Optional<Request> request(SearchPoint p) {
    if (p.n() < 2
        || p.n() > RootSpace.LARGEST_N
        || p.get(2) < Math.sqrt(p.n()) * Math.abs(p.get(1))) {
      return Optional.empty();
    }
    return Optional.of(
        new RootArguments(Operation.ROOT2, p.n(), p.get(0), p.get(1), Math.abs(p.get(2)))
            .request());
  }

  @Override
  public Optional<Truth> truth(Request request) {
    return Optional.of(RootTruth.of(request, Loss.ULPS));
  }

  @Override
  public List<String> parts() {
    return List.of("eta", "mean", "norm");
  }

  @Override
  public Operation operation() {
    return Operation.ROOT2;
  }
}
