package majorant.verify.method.cause;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import majorant.io.internal.json.Json;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.FailureLab;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.judge.PointCase;
import majorant.verify.method.term.LogSumExpTerm;
import majorant.verify.method.term.Term;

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
    Case c = lab.input();
    double[] x = c instanceof PointCase at ? at.x() : Json.vector(c.planted().path("x"), "x");
    if (LogSumExpTerm.in(p.objective()).allMatch(g -> Math.abs(largest(g, x)) <= EXP_RANGE)) {
      return Optional.empty();
    }
    // Within half the range it must pass too, or the size of g is to blame, and not exp.
    return KnownCause.UNSHIFTED_EXPONENTS.onlyIf(
        DoubleStream.of(0, EXP_RANGE / 2)
            .mapToObj(top -> Term.map(p, LogSumExpTerm.class, g -> shifted(g, x, top)))
            .allMatch(
                probe -> lab.passes(lab.restore(request.with(probe), lab.input().planted()))));
  }

  private static double largest(LogSumExpTerm g, double[] x) {
    return Arrays.stream(g.exponents(x)).max().orElseThrow();
  }

  private static Objective shifted(LogSumExpTerm g, double[] x, double top) {
    double largest = largest(g, x);
    return g.shifted(k -> -Math.rint(largest - Math.copySign(top, largest)));
  }
}
