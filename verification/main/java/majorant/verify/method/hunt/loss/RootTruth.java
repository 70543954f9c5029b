package majorant.verify.method.hunt.loss;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import majorant.io.internal.json.Json;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.real.Real;
import majorant.verify.method.hunt.loss.FieldTruth.Span;
import majorant.verify.method.judge.RootArguments;

/**
 * A minimiser in closed form.
 *
 * @param t the minimiser
 * @param limit T, the end of the domain
 */
public record RootTruth(FieldTruth t, double limit) implements Truth {

  /** Returns the truth about {@code root} or {@code root2}, for inputs within {@code ulps}. */
  public static RootTruth of(Request request, double ulps) {
    RootArguments arguments = RootArguments.of(request);
    RootArguments.Perturbation perturbation = (value, sign) -> moved(value, sign * ulps);
    IntToDoubleFunction end = side -> arguments.root(perturbation, side).toDouble();
    Supplier<Span> nearby = () -> new Span(end.applyAsDouble(-1), end.applyAsDouble(1));
    return new RootTruth(
        new FieldTruth("t", arguments.root().toDouble(), nearby), arguments.limit().toDouble());
  }

  /** Moves a value by some ulps, but neither from 0 nor past it. */
  private static Real moved(double value, double ulps) {
    double shift = ulps * Math.ulp(value);
    double sum = value + shift;
    if (Double.isInfinite(sum)) {
      return Real.of(value).plus(shift);
    }
    return Real.of(Math.signum(sum) == Math.signum(value) ? sum : 0);
  }

  @Override
  public ObjectNode expected() {
    return Json.object().put("t", t.exact());
  }

  /** A root within rounding of T may round onto it, so only a wrong one counts as outside. */
  @Override
  public Loss measure(Reply reply) {
    double got = reply.number("t");
    Loss loss = t.judge(got);
    boolean outside = got <= 0 || (Double.isFinite(got) && got >= limit);
    return loss.isFinding() && outside ? new Loss(Loss.Kind.OUTSIDE, "t", loss.bits()) : loss;
  }
}
