package majorant.verify.method.cause;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.problem.LogSumExp;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.internal.Summands;
import majorant.verify.engine.judge.FailureLab;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.generate.planted.ObjectiveEdits;
import majorant.verify.method.judge.PointCase;

/** Blames a log-sum-exp with no shift, if taking its largest exponent from b cures the failure. */
final class ShiftProbe {
  /** Beyond this, exp of a double is ∞ or loses its digits. */
  private static final double EXP_RANGE = 700;

  private ShiftProbe() {}

  static Optional<KnownCause> find(FailureLab lab) {
    Request request = lab.request();
    if (!request.json().has("problem") || lab.keepsSixDigits()) {
      return Optional.empty();
    }
    Problem p = request.problem();
    double[] x =
        lab.input() instanceof PointCase at
            ? at.x()
            : Json.vector(lab.input().planted().path("x"), "x");
    boolean beyond =
        Summands.of(p.objective()).stream()
            .anyMatch(g -> g instanceof LogSumExp terms && Math.abs(largest(terms, x)) > EXP_RANGE);
    if (!beyond) {
      return Optional.empty();
    }
    // Within half the range it must pass too, or the size of g is to blame, and not exp.
    boolean cured =
        DoubleStream.of(0, EXP_RANGE / 2)
            .mapToObj(
                top ->
                    ObjectiveEdits.map(
                        p.objective(),
                        g -> g instanceof LogSumExp terms ? shifted(terms, x, top) : g))
            .map(g -> request.with(Problem.of(g, p.b(), p.c(), p.x0())))
            .allMatch(probe -> lab.passes(lab.restore(probe, lab.input().planted())));
    return cured ? Optional.of(KnownCause.UNSHIFTED_EXPONENTS) : Optional.empty();
  }

  private static double largest(LogSumExp g, double[] x) {
    return Arrays.stream(Vectors.along(g.b(), 1, g.a().times(x))).max().orElseThrow();
  }

  private static Objective shifted(LogSumExp g, double[] x, double top) {
    double largest = largest(g, x);
    double shift = Math.rint(largest - Math.copySign(top, largest));
    return LogSumExp.of(g.a(), Vectors.of(g.b().length, k -> g.b()[k] - shift));
  }
}
