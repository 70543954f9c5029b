package majorant.verify.contract;

import java.util.List;
import majorant.verify.method.builtin.Printed;

/** In a user's own test class, what is not offered is skipped, and a known failure is no error. */
class PartialImplementationTest implements MajorantContract {
  @Override
  public Implementation implementation() {
    return new Implementation() {
      @Override
      public double root(int n, double eta, double alpha, double beta) {
        return new Printed().root(n, eta, alpha, beta);
      }
    };
  }

  @Override
  public List<String> knownFailures() {
    return List.of("root.value fragile", "root.in-domain fragile");
  }
}
