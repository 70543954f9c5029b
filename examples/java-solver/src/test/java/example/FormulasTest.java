package example;

import java.util.List;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.MajorantContract;

/** Runs Majorant's properties on {@link Formulas}. Operations that it lacks are skipped. */
class FormulasTest implements MajorantContract {

  @Override
  public Implementation implementation() {
    return new Implementation() {
      @Override
      public MeanAndSd moments(double[] z) {
        return new MeanAndSd(Formulas.mean(z), Formulas.deviation(z));
      }

      @Override
      public double root2(int n, double eta, double mean, double norm) {
        return Formulas.step(n, eta, mean, norm);
      }
    };
  }

  /** The formulas are right, but overflow near 1e308. Remove a line to see its counterexample. */
  @Override
  public List<String> knownFailures() {
    return List.of(
        "moments.mean fragile",
        "moments.sd fragile",
        "root2.value fragile",
        "root2.in-domain fragile");
  }
}
