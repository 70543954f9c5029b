package majorant.verify.method.judge;

import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.real.Real;

/** {@code root} or {@code root2}. Each argument may be off by τ of itself, and so may the root. */
public final class RootCase extends Case {
  private final RootArguments arguments;

  RootCase(RootArguments arguments, Tier tier) {
    super(arguments.request(), tier);
    this.arguments = arguments;
    double tau = Tolerance.of(tier, arguments.n());
    RootArguments.Perturbation perturbation =
        (value, sign) -> Real.of(value).times(Real.ONE.plus(Math.signum(value) * sign * tau));
    Real least = arguments.root(perturbation, -1);
    accept(
        "t", AcceptedRange.widened(arguments.root(), least, arguments.root(perturbation, 1), tau));
  }

  public int n() {
    return arguments.n();
  }

  public double eta() {
    return arguments.eta();
  }

  public double alpha() {
    return request().number("alpha");
  }

  public double beta() {
    return request().number("beta");
  }

  public double mean() {
    return request().number("mean");
  }

  public double norm() {
    return request().number("norm");
  }

  /** Returns where the domain ends: T, or 1/‖y‖. */
  public Real limit() {
    return arguments.limit();
  }
}
