package majorant.verify.method.judge;

import java.util.List;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.real.Real;
import majorant.verify.method.oracle.Roots;

/**
 * The arguments of a root: (n, η, α, β) for {@code root}, or (n, η, ȳ, ‖y‖) for {@code root2}.
 *
 * @param centre α or ȳ
 * @param pole β or ‖y‖, which decides where the domain ends
 */
public record RootArguments(Operation operation, int n, double eta, double centre, double pole) {
  /** How an argument may be off. */
  @FunctionalInterface
  public interface Perturbation {
    /**
     * Returns {@code value} at the upper end of its perturbation for the sign 1, and the lower for
     * −1.
     */
    Real moved(double value, int sign);
  }

  public static RootArguments of(Request request) {
    int n = request.n();
    double[] v = names(request.operation()).stream().mapToDouble(request::number).toArray();
    return new RootArguments(request.operation(), n, v[0], v[1], v[2]);
  }

  /** Returns the protocol's names of the {@link #values}. */
  public static List<String> names(Operation operation) {
    return operation == Operation.ROOT
        ? List.of("eta", "alpha", "beta")
        : List.of("eta", "mean", "norm");
  }

  public Request request() {
    List<String> names = names(operation);
    Request request = Request.of(operation).with("n", n).with("eta", eta);
    return request.with(names.get(1), centre).with(names.get(2), pole);
  }

  /** Returns η, then α or ȳ, then β or ‖y‖. */
  public double[] values() {
    return new double[] {eta, centre, pole};
  }

  /** Returns the exact minimiser. */
  public Real root() {
    return root((value, sign) -> Real.of(value), 1);
  }

  /**
   * Returns the greatest (side 1) or the least (side −1) minimiser for arguments within their
   * perturbation. The minimiser falls as η or ‖y‖ grows and rises with α, β and ȳ, so a corner of
   * the box has it.
   */
  public Real root(Perturbation perturbation, int side) {
    Real movedEta = perturbation.moved(eta, -side);
    Real movedCentre = perturbation.moved(centre, side);
    return operation == Operation.ROOT
        ? Roots.omega(n, movedEta, movedCentre, perturbation.moved(pole, side))
        : Roots.omega2(n, movedEta, movedCentre, perturbation.moved(pole, -side));
  }

  /** Returns where the domain ends: T, or 1/‖y‖. */
  public Real limit() {
    return Roots.limit(Real.of(operation == Operation.ROOT ? pole : -pole));
  }

  /** Returns ȳ = ((n−1)α + β)/n, without overflow. */
  public static double mean(int n, double alpha, double beta) {
    return (alpha - alpha / n) + beta / n;
  }
}
