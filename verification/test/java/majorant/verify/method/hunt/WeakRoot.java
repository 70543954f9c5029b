package majorant.verify.method.hunt;

import majorant.step.Omega;
import majorant.verify.contract.Implementation;

/** The reference's root, with a relative error that depends on the input. */
record WeakRoot(RelativeError error) implements Implementation {

  interface RelativeError {
    double at(int n, double eta, double alpha, double beta);
  }

  interface Region {
    boolean contains(int n, double eta, double alpha, double beta);
  }

  /** Returns a root that is off by a millionth in a region, and gives no hint of it outside. */
  static WeakRoot in(Region region) {
    return new WeakRoot((n, eta, alpha, beta) -> region.contains(n, eta, alpha, beta) ? 1e-6 : 0);
  }

  @Override
  public double root(int n, double eta, double alpha, double beta) {
    return new Omega(n, eta, alpha, beta).root() * (1 - error.at(n, eta, alpha, beta));
  }
}
