package majorant.verify.method.judge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.problem.Problem;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Feasibility;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.real.Real;
import majorant.verify.method.generate.planted.PlantedCenter;
import majorant.verify.method.oracle.Newton;

/**
 * {@code center}, with x(r) planted. Each xᵢ may err by the iteration's τ of itself, and by τ times
 * its sensitivity to the terms of (4). On the ordinary tier it may also err by what a method that
 * compares values of φ_r cannot see: a relative change e in xᵢ moves φ_r by only rᵢe²/2.
 */
public final class CenterCase extends Case {
  private final PlantedCenter planted;

  CenterCase(PlantedCenter planted, Tier tier) {
    super(Request.of(Operation.CENTER).with(planted.problem()).with("r", planted.r()), tier);
    this.planted = planted;
    Problem problem = planted.problem();
    double[] x = planted.x();
    double[] r = planted.r();
    int n = x.length;
    Newton newton = Newton.roughlyAt(problem, x, r);
    double[] sensitivity = newton.sensitivity();
    double size =
        newton.scales().valueScale()
            + Vectors.sum(n, i -> r[i] * (1 + Math.abs(Math.log(r[i])) + Math.abs(Math.log(x[i]))));
    double unseen =
        tier == Tier.ORDINARY ? Math.sqrt(2 * Tolerance.rounding(1) * size / Vectors.min(r)) : 0;
    double own = Tolerance.ofIteration(tier) + unseen;
    double[] radius = Vectors.of(n, i -> own * x[i] + Tolerance.of(tier, n) * sensitivity[i]);
    IntFunction<AcceptedRange> range = i -> AcceptedRange.around(Real.of(x[i]), radius[i]);
    accept("x", IntStream.range(0, n).mapToObj(range).toList());
  }

  static CenterCase restore(Request request, JsonNode planted, Tier tier) {
    double[] x = Json.vector(Json.field(planted, "x"), "x");
    double[] u = Json.vector(Json.field(planted, "u"), "u");
    double[] r = request.vector("r");
    Stationarity.require(request.problem(), x, u, x.length == r.length ? Vectors.over(r, x) : r);
    return new CenterCase(new PlantedCenter(request.problem(), r, x, u), tier);
  }

  @Override
  public ObjectNode planted() {
    ObjectNode json = Json.object().set("x", Json.array(planted.x()));
    return json.set("u", Json.array(planted.multipliers()));
  }

  public Problem problem() {
    return planted.problem();
  }

  public double[] r() {
    return planted.r().clone();
  }

  /** Returns how well {@code x} keeps Bx = c. */
  public Feasibility feasibility(double[] x) {
    return Feasibility.ofPoint(problem(), x, Tolerance.ofIteration(tier()));
  }
}
