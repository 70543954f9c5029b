package majorant.verify.method.hunt.loss;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.problem.Linear;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.hunt.loss.FieldTruth.Span;
import majorant.verify.method.hunt.loss.Loss.Kind;
import majorant.verify.method.judge.MajorantRoot;
import majorant.verify.method.judge.NamedRule;
import majorant.verify.method.judge.RequestedLine;
import majorant.verify.method.oracle.Radau;
import majorant.verify.method.oracle.Ray;

/**
 * A step must keep x + td &gt; 0 and make θ₀(t) &lt; 0. Under a named rule, for linear g, it must
 * also be that rule's closed form.
 */
public record StepTruth(RequestedLine line, Ray ray, Optional<RootTruth> closedForm)
    implements Truth {
  private static final Loss NONE = new Loss(Kind.INACCURATE, "t", 0);

  /** Returns nothing if d is not the Newton direction, or if its descent drowns in rounding. */
  public static Optional<Truth> of(Request request, Optional<NamedRule> rule) {
    RequestedLine line = RequestedLine.of(request);
    Ray ray = line.ray();
    Real descent = ray.curvature();
    double noise = Loss.EPSILON * line.slopeScale(0);
    boolean newton = Math.abs(descent.plus(ray.slope()).toDouble()) < noise / 16;
    if (!newton || !(4 * noise < descent.toDouble())) {
      return Optional.empty();
    }
    boolean uniform = Vectors.min(line.r()) == Vectors.maxAbs(line.r());
    Optional<NamedRule> closed =
        rule.filter(named -> line.g() instanceof Linear && (uniform || named != NamedRule.PAPER));
    return Optional.of(new StepTruth(line, ray, closed.map(named -> root(line, ray, named))));
  }

  /** Moves the descent and β. Except for sharp, β moves with r by a share of the largest yᵢ. */
  private static RootTruth root(RequestedLine line, Ray ray, NamedRule rule) {
    Radau majorant = rule.majorant(Reals.of(line.r()), ray.y());
    double size = Math.abs(majorant.beta().toDouble());
    double perturbation =
        Loss.EPSILON * (rule == NamedRule.SHARP ? size : size + Vectors.maxAbs(line.y()));
    Real error = Real.of(Loss.EPSILON * line.slopeScale(0));
    MajorantRoot root = new MajorantRoot(majorant, ray.curvature(), error, 0, perturbation);
    Supplier<Span> nearby =
        () -> {
          List<Real> span = root.span();
          return new Span(span.get(0).toDouble(), span.get(1).toDouble());
        };
    return new RootTruth(
        new FieldTruth("t", root.exact().toDouble(), nearby), ray.limit().toDouble());
  }

  @Override
  public ObjectNode expected() {
    if (closedForm.isPresent()) {
      return closedForm.get().expected();
    }
    double limit = ray.limit().toDouble();
    return Json.object().put("tAbove", 0).put("tBelow", limit).put("theta0Below", 0);
  }

  @Override
  public Loss measure(Reply reply) {
    Loss loss = closedForm.map(root -> root.measure(reply)).orElse(NONE);
    return loss.isFinding() ? loss : descent(reply.number("t")).orElse(loss);
  }

  /** Returns the loss of a step that leaves the domain or climbs. */
  private Optional<Loss> descent(double t) {
    if (!Double.isFinite(t)) {
      return Optional.of(
          Loss.total(Double.isNaN(t) ? Kind.NOT_A_NUMBER : Kind.WRONG_INFINITY, "t"));
    }
    Real shorter = Real.of(t).times(1 - Loss.EPSILON);
    Real change = t > 0 ? ray.theta0(shorter) : Real.INFINITY;
    // A step may round onto the boundary only if θ₀ falls all the way there.
    if (!change.isFinite()
        || (!ray.isInside(Real.of(t))
            && !change.isBelow(ray.theta0(shorter.times(1 - Loss.EPSILON))))) {
      return Optional.of(Loss.total(Kind.OUTSIDE, "t"));
    }
    return change.signum() > 0 && change.toDouble() > t * Loss.EPSILON * line.slopeScale(t)
        ? Optional.of(Loss.total(Kind.UPHILL, "t"))
        : Optional.empty();
  }
}
