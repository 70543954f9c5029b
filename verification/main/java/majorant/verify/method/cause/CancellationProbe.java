package majorant.verify.method.cause;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.FailureLab;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.method.builtin.Printed;
import majorant.verify.method.judge.RootArguments;
import majorant.verify.method.judge.RootCase;
import majorant.verify.method.judge.SeriesCase;
import majorant.verify.method.judge.ThetaCase;

/**
 * Blames a hazard of rounding, if the input lies in its zone, the weak formula errs there about as
 * much as the reply does, and an input moved out of the zone is answered rightly.
 */
final class CancellationProbe {
  /** Two ways to write one weak formula err alike to within this factor. */
  private static final double ALIKE = 1e3;

  private static final List<KnownCause> SINGULAR_CASES =
      List.of(KnownCause.SMALL_ETA, KnownCause.SMALL_ALPHA, KnownCause.SMALL_BETA);

  private CancellationProbe() {}

  static Optional<KnownCause> find(FailureLab lab) {
    Request request = lab.request();
    if (lab.input() instanceof SeriesCase c) {
      return KnownCause.CLUSTER.onlyIf(KnownCause.CLUSTER.threatens(request) && isOnePass(lab, c));
    }
    if (lab.input() instanceof ThetaCase c) {
      return KnownCause.SHORT_STEP.onlyIf(
          KnownCause.SHORT_STEP.threatens(request) && isTooShort(lab, c));
    }
    return request.operation() == Operation.ROOT && lab.input().tier() == Tier.HARD
        ? SINGULAR_CASES.stream()
            .filter(hazard -> hazard.threatens(request) && Double.isFinite(hazard.gauge(request)))
            .min(Comparator.comparing(hazard -> hazard.gauge(request)))
            .filter(hazard -> errsAsPrinted(lab))
        : Optional.empty();
  }

  /** A one-pass variance errs by the rounding of Σz²/n, and not at all once the mean is small. */
  private static boolean isOnePass(FailureLab lab, SeriesCase c) {
    double[] z = c.z();
    double base =
        c.max() > c.min() ? c.max() - c.min() : Math.scalb(1.0, Math.getExponent(c.max()));
    Request moved =
        Request.ofSeries(c.request().operation(), Vectors.of(z.length, i -> z[i] - c.min() + base));
    String field = lab.quantity();
    double got = lab.reply().has(field) ? lab.reply().number(field) : Double.NaN;
    double size = Vectors.maxAbs(z);
    double most = z.length * Math.sqrt(Tolerance.rounding(1)) * size;
    boolean plausible =
        Double.isNaN(got)
            || field.matches("T|lower|upper")
            || Math.abs(got - c.range(field).value()) <= most;
    boolean applies = !field.equals("mean") && size > 1e-100 && size < 1e100;
    return applies && plausible && lab.passes(lab.restore(moved, Json.object()));
  }

  /**
   * The error is that of ln(1 + u) and of a difference of g, as written; a longer step hides it.
   */
  private static boolean isTooShort(FailureLab lab, ThetaCase c) {
    double[] y = Vectors.over(c.d(), c.x());
    Request longer = c.request().with("t", 0.5 / Math.sqrt(Vectors.dot(y, y)));
    return lab.keepsSixDigits() && lab.passes(lab.restore(longer, Json.object()));
  }

  /** The printed root errs by a roundoff of 1/η, 1/α or 1/β, whichever is largest. */
  private static boolean errsAsPrinted(FailureLab lab) {
    RootCase c = (RootCase) lab.input();
    double least =
        Arrays.stream(RootArguments.of(c.request()).values()).map(Math::abs).min().orElseThrow();
    double error = Math.abs(lab.reply().number("t") - c.range("t").value());
    double roundoff = Math.ulp(1 / least);
    boolean whole = roundoff > c.range("t").value() && error >= c.range("t").value() / 2;
    return error <= ALIKE * roundoff
        && (whole || error >= roundoff / ALIKE)
        && !lab.accepts(c, Responder.of(new Printed()).ask(c.request())).orElse(true)
        && lab.samples().stream().noneMatch(lab::fails);
  }
}
