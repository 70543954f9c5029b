package majorant.verify.fault;

import static majorant.verify.engine.finding.CheckVerdict.FAILED;
import static majorant.verify.engine.finding.CheckVerdict.FRAGILE;

import java.util.List;
import majorant.step.Omega;
import majorant.step.Omega2;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.method.builtin.Printed;

/** Faults in root and root2. */
final class RootFaults {
  private static final Printed PRINTED = new Printed();

  private interface RootFormula {
    double at(int n, double eta, double a, double b);
  }

  private RootFaults() {}

  static List<Fault> all() {
    return List.of(
        root(
            "always-t1",
            FAILED,
            (n, e, a, b) ->
                e * a * b > 0 && isInterior(n, e, a, b)
                    ? 1 / e - 1 / a - 1 / b - right(n, e, a, b)
                    : right(n, e, a, b)),
        root(
            "other-root-if-both-are-positive",
            FAILED,
            (n, e, a, b) ->
                a < 0 && e != 0 && isInterior(n, e, a, b)
                    ? 1 / e - 1 / a - 1 / b - right(n, e, a, b)
                    : right(n, e, a, b)),
        root(
            "case-1-sign",
            FAILED,
            (n, e, a, b) ->
                e == 0 && isInterior(n, e, a, b) ? -right(n, e, a, b) : right(n, e, a, b)),
        root(
            "case-2-forgotten",
            FAILED,
            (n, e, a, b) -> a == 0 && isInterior(n, e, a, b) ? Double.NaN : right(n, e, a, b)),
        root(
            "case-3-without-eta",
            FAILED,
            (n, e, a, b) ->
                b == 0 && isInterior(n, e, a, b) ? ((n - 1) * a / n - e) / a : right(n, e, a, b)),
        root(
            "negative-step",
            FAILED,
            (n, e, a, b) ->
                right(n, e, a, b) == 0 && e == 0 && a * b != 0
                    ? -((n - 1) * a + b) / n / (a * b)
                    : right(n, e, a, b)),
        root(
            "zero-for-no-root",
            FAILED,
            (n, e, a, b) -> Double.isInfinite(right(n, e, a, b)) ? 0 : right(n, e, a, b)),
        root(
            "eta-and-beta-zero",
            FAILED,
            (n, e, a, b) ->
                e == 0 && b == 0 && a > 0 ? Double.NEGATIVE_INFINITY : right(n, e, a, b)),
        root(
            "alpha-and-beta-zero",
            FAILED,
            (n, e, a, b) -> a == 0 && b == 0 ? 0 : right(n, e, a, b)),
        root(
            "tied-points",
            FAILED,
            (n, e, a, b) -> a == b && isInterior(n, e, a, b) ? -1 / b : right(n, e, a, b)),
        root("weight-n", FAILED, (n, e, a, b) -> right(n + 1, e * n / (n + 1), a, b)),
        root("wrong-only-at-n-2", FAILED, (n, e, a, b) -> right(Math.max(3, n), e, a, b)),
        root("wrong-only-above-16", FAILED, (n, e, a, b) -> right(Math.min(16, n), e, a, b)),
        root(
            "capped-at-one",
            FAILED,
            (n, e, a, b) ->
                isInterior(n, e, a, b) ? Math.min(1, right(n, e, a, b)) : right(n, e, a, b)),
        root(
            "held-back-from-the-limit",
            FAILED,
            (n, e, a, b) -> b < 0 ? Math.min(-0.9999 / b, right(n, e, a, b)) : right(n, e, a, b)),
        root("as-printed", FRAGILE, PRINTED::root),
        root(
            "small-eta-read-as-zero",
            FRAGILE,
            (n, e, a, b) -> right(n, Math.abs(e) < 1e-12 ? 0 : e, a, b)),
        root("unscaled-products", FRAGILE, RootFaults::unscaled),
        root("single-precision", FRAGILE, (n, e, a, b) -> (float) right(n, e, a, b)),
        root2("n-forgotten", FAILED, (n, e, mean, norm) -> right2(1, e, mean, norm)),
        root2(
            "denominator-sign",
            FAILED,
            (n, e, mean, norm) ->
                mean <= e ? 0 : n * (mean - e) / (norm * norm - n * (mean - e) * norm)),
        root2(
            "no-test-for-descent",
            FAILED,
            (n, e, mean, norm) ->
                mean == e ? 0 : n * (mean - e) / (norm * norm + n * (mean - e) * norm)),
        root2("zero-norm", FAILED, (n, e, mean, norm) -> norm == 0 ? 0 : right2(n, e, mean, norm)),
        root2("squares-overflow", FRAGILE, PRINTED::root2),
        root2(
            "difference-of-reciprocals",
            FRAGILE,
            (n, e, mean, norm) -> mean <= e ? 0 : 1 / norm - 1 / (norm + n * (mean - e))));
  }

  private static double right(int n, double eta, double alpha, double beta) {
    return new Omega(n, eta, alpha, beta).root();
  }

  private static double right2(int n, double eta, double mean, double norm) {
    return new Omega2(n, eta, mean, norm).root();
  }

  private static boolean isInterior(int n, double eta, double alpha, double beta) {
    return right(n, eta, alpha, beta) > 0 && Double.isFinite(right(n, eta, alpha, beta));
  }

  /** The stable form, with nothing done about the range. */
  private static double unscaled(int n, double eta, double alpha, double beta) {
    double descent = (n - 1) * alpha + beta - n * eta;
    double a = n * eta * alpha * beta;
    double b = n * (eta * (alpha + beta) - alpha * beta);
    double root =
        Math.sqrt(
            Math.pow(n * eta * (alpha - beta) + (n - 2) * alpha * beta, 2)
                + 4 * (n - 1) * Math.pow(alpha * beta, 2));
    return descent <= 0
        ? 0
        : b > 0
            ? 2 * descent / (b + root)
            : a > 0 ? (root - b) / (2 * a) : Double.POSITIVE_INFINITY;
  }

  private static Fault root(String name, CheckVerdict verdict, RootFormula f) {
    return new Fault(
        name,
        verdict,
        new Implementation() {
          @Override
          public double root(int n, double eta, double alpha, double beta) {
            return f.at(n, eta, alpha, beta);
          }
        });
  }

  private static Fault root2(String name, CheckVerdict verdict, RootFormula f) {
    return new Fault(
        name,
        verdict,
        new Implementation() {
          @Override
          public double root2(int n, double eta, double mean, double norm) {
            return f.at(n, eta, mean, norm);
          }
        });
  }
}
