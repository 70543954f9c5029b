package majorant.verify.fault;

import static majorant.verify.engine.finding.CheckVerdict.FAILED;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import majorant.internal.Vectors;
import majorant.model.Solution;
import majorant.problem.Linear;
import majorant.problem.Problem;
import majorant.step.Line;
import majorant.step.Rule;
import majorant.verify.contract.Operation;
import majorant.verify.faultless.Documented;

/** Faults in the loops of step, center and solve: their caps, and their tests for stopping. */
final class LoopFaults {
  private LoopFaults() {}

  /** A test for stopping at x, before the step along d. */
  private interface Stop {
    boolean at(Problem problem, double[] x, double[] r, double[] d, int steps);
  }

  /** The documented method, as far as one operation goes. */
  private static class Only extends Documented {
    private final Operation operation;

    Only(Operation operation) {
      this.operation = operation;
    }

    @Override
    public Set<Operation> operations() {
      return Set.of(operation);
    }
  }

  static List<Fault> all() {
    return List.of(
        secant(
            "ten-halvings",
            (secant, descent, halvings) -> secant <= 0.75 * descent || halvings == 10),
        secant("secant-up-to-half", (secant, descent, halvings) -> secant <= 0.5 * descent),
        secant(
            "always-halved-once",
            (secant, descent, halvings) -> secant <= 0.75 * descent && halvings > 0),
        curved("curved-step-100-times-too-short", (line, right) -> right / 100),
        curved("theta3-for-theta2", (line, right) -> Rule.ONE_LOG.step(line)),
        center("100-steps", (p, x, r, d, steps) -> steps == 100),
        center("200-steps", (p, x, r, d, steps) -> steps == 200),
        center(
            "stops-on-the-norm-of-d", (p, x, r, d, steps) -> Math.sqrt(Vectors.dot(d, d)) < 1e-7),
        center(
            "stops-on-an-absolute-decrement",
            (p, x, r, d, steps) -> Documented.decrement(p, x, r, d) < 1e-12),
        cappedSolve(100),
        cappedSolve(200),
        new Fault(
            "100-centring-steps",
            FAILED,
            new Only(Operation.SOLVE) {
              /** A centring that is cut short ends the run. */
              private boolean cut;

              @Override
              protected boolean stopsEarly(
                  Problem p, double[] x, double[] r, double[] d, int steps) {
                cut |= steps == 100;
                return cut;
              }

              @Override
              public Solution solve(Problem problem, double gap) {
                cut = false;
                return super.solve(problem, gap);
              }
            }),
        bound("stops-on-max-r", (n, r) -> 1.01 * r),
        bound("stops-on-the-norm-of-r", (n, r) -> Math.sqrt(n) * r));
  }

  private interface SecantTest {
    boolean isSafe(double secant, double descent, int halvings);
  }

  private static Fault secant(String name, SecantTest test) {
    return new Fault(
        name,
        FAILED,
        new Only(Operation.STEP) {
          /** Without the claim, only the descent is there to catch a cap. */
          @Override
          public boolean halvesTheSecant() {
            return !name.equals("ten-halvings");
          }

          @Override
          protected boolean isSafe(double secant, double descent, int halvings) {
            return test.isSafe(secant, descent, halvings);
          }
        });
  }

  private static Fault curved(String name, BiFunction<Line, Double, Double> step) {
    return new Fault(
        name,
        FAILED,
        new Only(Operation.STEP) {
          @Override
          public double step(Problem p, double[] x, double[] r, double[] d) {
            double right = super.step(p, x, r, d);
            return p.objective() instanceof Linear
                ? right
                : step.apply(Line.of(p.objective(), x, r, d), right);
          }
        });
  }

  private static Fault center(String name, Stop stop) {
    return new Fault(
        name,
        FAILED,
        new Only(Operation.CENTER) {
          @Override
          protected boolean stopsEarly(Problem p, double[] x, double[] r, double[] d, int steps) {
            return stop.at(p, x, r, d, steps);
          }
        });
  }

  private static Fault cappedSolve(int most) {
    return new Fault(
        most + "-steps",
        FAILED,
        new Only(Operation.SOLVE) {
          private int total;

          @Override
          protected boolean stopsEarly(Problem p, double[] x, double[] r, double[] d, int steps) {
            return total++ >= most;
          }

          @Override
          public Solution solve(Problem problem, double gap) {
            total = 0;
            return super.solve(problem, gap);
          }
        });
  }

  private static Fault bound(String name, DoubleBinaryOperator ofSizeAndWeight) {
    return new Fault(
        name,
        FAILED,
        new Only(Operation.SOLVE) {
          @Override
          protected double bound(Problem problem, double[] x, double r) {
            return ofSizeAndWeight.applyAsDouble(x.length, r);
          }
        });
  }
}
