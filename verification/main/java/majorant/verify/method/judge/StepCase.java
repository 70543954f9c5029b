package majorant.verify.method.judge;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import majorant.exact.ExactVectors;
import majorant.io.internal.json.Json;
import majorant.step.Line;
import majorant.step.NoStepException;
import majorant.step.Rule;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.generate.planted.PlantedPoint;
import majorant.verify.method.oracle.Radau;
import majorant.verify.method.oracle.Ray;
import majorant.verify.proof.exact.NumberInProse;

/**
 * {@code step}. Any t inside the domain with θ₀(t) &lt; 0 is right, and both are decided exactly.
 * The one allowance is for a minimiser so close to the boundary that rounding it may cross over.
 */
public final class StepCase extends PointCase {
  private final Ray ray;

  StepCase(PlantedPoint point, Tier tier) {
    super(request(Operation.STEP, point).with("d", point.d()), point, tier);
    this.ray = point.ray();
  }

  /**
   * Returns t, or just inside the boundary if t and the best step are both within rounding of it.
   */
  private Real forgiven(double t) {
    Real step = Real.of(t);
    Real limit = ray.limit();
    double tau = Tolerance.rounding(point.x().length);
    Real inside = limit.times(1 - tau);
    boolean atBoundary =
        limit.isFinite()
            && inside.isBelow(step)
            && step.isBelow(limit.times(1 + tau))
            && limit.times(1 - 2 * tau).isBelow(sharp().root(ray.curvature()));
    return atBoundary ? inside : step;
  }

  private Radau sharp() {
    return Radau.sharp(Reals.of(point.r()), ray.y());
  }

  /** Returns the accepted steps of a rule for a linear g, unless the rule has none here. */
  public Optional<AcceptedRange> closedForm(NamedRule rule) {
    return RuleStep.of(this, rule).map(RuleStep::closedForm);
  }

  /** Returns the accepted steps of a rule with the halved secant, unless a halving is in doubt. */
  public Optional<AcceptedRange> halvedSecant(NamedRule rule) {
    return RuleStep.of(this, rule).flatMap(RuleStep::halvedSecant);
  }

  /** Returns one step that is right. */
  @Override
  public ObjectNode expected() {
    return Json.object().put("t", someStep());
  }

  private double someStep() {
    double t = sharp().root(ray.curvature()).min(Real.ONE).times(0.999).toDouble();
    while (!descends(t)) {
      t /= 2;
    }
    return t;
  }

  private boolean descends(double t) {
    return change(t).signum() < 0;
  }

  /** Returns θ₀(t), the change in the barrier function; ∞ outside its domain. */
  public Real change(double t) {
    return ray.theta0(forgiven(t));
  }

  /** Returns whether t is past the boundary only by rounding, as the best step may be too. */
  public boolean roundsOntoTheBoundary(double t) {
    return ray.isInside(forgiven(t));
  }

  /** Returns the decrease at t as a share of an exact line search's. No verdict rests on it. */
  public double progress(double t) {
    Line line = Line.of(problem().objective(), x(), r(), d());
    try {
      return Math.min(
          1, line.value(Math.min(t, line.longestStep())) / line.value(Rule.EXACT.step(line)));
    } catch (NoStepException e) {
      return Double.NaN;
    }
  }

  /** Returns the step at which x + td reaches the boundary. */
  public Real limit() {
    return ray.limit();
  }

  @Override
  public Map<String, String> explain(Reply reply) {
    String longest = NumberInProse.shown(ExactVectors.shortest(longestStep()), 4);
    return Map.of(
        Counterexample.EXPECTED,
        "no single step: each t above 0 and below about " + longest + " descends");
  }

  @Override
  public ObjectNode tolerance() {
    double longest = longestStep();
    return Json.object()
        .set("t", ends(List.of(new AcceptedRange(longest, Double.MIN_VALUE, longest))));
  }

  /** θ₀ is convex, so the steps that descend are an interval. Bisection finds its last double. */
  private double longestStep() {
    double inside = someStep();
    double outside = 2 * inside;
    for (; descends(outside); outside *= 2) {
      inside = outside;
    }
    while (Math.nextUp(inside) < outside) {
      double middle = inside + (outside - inside) / 2;
      if (descends(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /** Returns the case at the next iterate, if it is still a fair one. */
  public Optional<StepCase> at(double[] next) {
    return point.movedTo(next, tier() == Tier.HARD).map(moved -> new StepCase(moved, tier()));
  }
}
