package majorant.verify.fault;

import static majorant.verify.engine.finding.CheckVerdict.FAILED;
import static majorant.verify.engine.finding.CheckVerdict.FRAGILE;

import java.util.List;
import java.util.function.Function;
import majorant.inequality.Bounds;
import majorant.internal.Vectors;
import majorant.problem.Entropy;
import majorant.problem.Problem;
import majorant.step.Coefficients;
import majorant.step.Theta;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.Thetas;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.method.builtin.Printed;

/** Faults in theta. */
final class ThetaFaults {
  /** A request with its right answer. */
  private record ThetaInput(
      Problem problem, double[] x, double[] r, double[] d, double t, Theta right) {
    double[] y() {
      return Vectors.of(x.length, i -> d[i] / x[i]);
    }

    double rho() {
      return Bounds.of(r).minLower();
    }

    /** Returns the right answer with these errors added. */
    Thetas off(double theta, double theta1, double theta2, double theta3) {
      return Thetas.of(
          right.theta() + theta,
          right.theta1() + theta1,
          right.theta2() + theta2,
          right.theta3() + theta3);
    }

    Thetas allOff(double error) {
      return off(error, error, error, error);
    }

    double change() {
      return problem.objective().value(Vectors.along(x, t, d)) - problem.objective().value(x);
    }
  }

  private ThetaFaults() {}

  static List<Fault> all() {
    return List.of(
        theta("r-as-a-scalar", FAILED, q -> q.off(q.right.theta1() - q.right.theta(), 0, 0, 0)),
        theta(
            "rho-is-min-r",
            FAILED,
            q -> q.allOff(q.change() / Vectors.min(q.r) - q.change() / q.rho())),
        theta(
            "g-not-divided-by-rho", FAILED, q -> q.off(0, 0, q.change() - q.change() / q.rho(), 0)),
        theta(
            "tangent-for-entropy",
            FAILED,
            q ->
                q.allOff(
                    q.problem.objective() instanceof Entropy
                        ? -q.problem.objective().remainder(q.x, q.d).value(q.t) / q.rho()
                        : 0)),
        theta(
            "theta2-weight-n",
            FAILED,
            q -> q.off(0, 0, -Math.log1p(q.t * Coefficients.of(q.y()).alpha()), 0)),
        theta(
            "theta2-nan-outside",
            FAILED,
            q -> q.off(0, 0, Double.isInfinite(q.right.theta2()) ? Double.NaN : 0, 0)),
        theta(
            "theta3-mean-without-n",
            FAILED,
            q -> q.off(0, 0, 0, q.t * Vectors.sum(q.y()) * (1 - 1.0 / q.x.length))),
        theta(
            "theta3-finite-outside",
            FAILED,
            q ->
                Thetas.of(
                    q.right.theta(),
                    q.right.theta1(),
                    q.right.theta2(),
                    Math.min(1e300, q.right.theta3()))),
        theta(
            "barrier-sign",
            FAILED,
            q -> q.off(2 * (q.change() / q.rho() - q.right.theta()), 0, 0, 0)),
        theta(
            "theta1-raised-to-theta",
            FAILED,
            q -> q.off(0, Math.max(0, q.right.theta() - q.right.theta1()), 0, 0)),
        theta(
            "raises-at-the-log-of-zero",
            FAILED,
            q -> {
              if (q.t * Math.sqrt(Vectors.dot(q.y(), q.y())) == 1) {
                throw new ArithmeticException("math domain error");
              }
              return q.allOff(0);
            }),
        theta("as-printed", FRAGILE, q -> new Printed().theta(q.problem, q.x, q.r, q.d, q.t)),
        theta(
            "log-for-log1p",
            FRAGILE,
            q ->
                q.off(
                    0,
                    Vectors.sum(
                        q.x.length, i -> Math.log1p(q.t * q.y()[i]) - Math.log(1 + q.t * q.y()[i])),
                    0,
                    0)));
  }

  private static Fault theta(String name, CheckVerdict verdict, Function<ThetaInput, Thetas> f) {
    return new Fault(
        name,
        verdict,
        new Implementation() {
          @Override
          public Thetas theta(Problem problem, double[] x, double[] r, double[] d, double t) {
            return f.apply(
                new ThetaInput(problem, x, r, d, t, Theta.of(problem.objective(), x, r, d, t)));
          }
        });
  }
}
