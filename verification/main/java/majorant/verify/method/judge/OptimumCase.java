package majorant.verify.method.judge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.model.Model;
import majorant.problem.Problem;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Feasibility;
import majorant.verify.engine.judge.ModelAlgebra;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.oracle.ObjectiveScales;

/**
 * {@code solve}, or {@code center}, on a problem with a planted optimum. The answer is held to the
 * gap that was asked, or to Σrᵢ. Rounding the problem's data moved g* by a few roundoffs of the
 * Lagrangian's terms, and that much is allowed on top. So is what the limits in {@code hello} do
 * not promise.
 */
public final class OptimumCase extends Case {
  private final PlantedOptimum planted;
  private final Real optimum;
  private final double gap;

  private final LimitRules limits;

  OptimumCase(Operation operation, PlantedOptimum planted, Tier tier, Limits limits) {
    super(
        operation == Operation.SOLVE
            ? Request.of(operation).with(planted.problem()).with("gap", planted.gap())
            : Request.of(operation).with(planted.problem()).with("r", planted.r()),
        tier);
    this.planted = planted;
    this.limits = new LimitRules(limits);
    this.optimum = planted.value();
    this.gap = operation == Operation.SOLVE ? planted.gap() : Vectors.sum(planted.r());
  }

  static OptimumCase restore(Request request, JsonNode planted, Tier tier, Limits limits) {
    boolean solve = request.operation() == Operation.SOLVE;
    PlantedOptimum optimum =
        new PlantedOptimum(
            request.problem(),
            Json.vector(Json.field(planted, "x"), "x"),
            Json.vector(Json.field(planted, "u"), "u"),
            Json.vector(Json.field(planted, "v"), "v"),
            solve ? new double[0] : request.vector("r"),
            solve ? request.number("gap") : 0);
    Stationarity.require(optimum.problem(), optimum.x(), optimum.u(), optimum.v());
    return new OptimumCase(request.operation(), optimum, tier, limits);
  }

  @Override
  public ObjectNode planted() {
    ObjectNode json = Json.object().set("x", Json.array(planted.x()));
    json.set("u", Json.array(planted.u()));
    return json.set("v", Json.array(planted.v()));
  }

  @Override
  public Optional<Case> printedTo(int digits) {
    return Optional.of(
        new OptimumCase(
            request().operation(), planted, tier(), limits.limits().withDigits(digits)));
  }

  public double[] r() {
    return planted.r().clone();
  }

  /** Returns how well {@code x} keeps Bx = c. */
  public Feasibility feasibility(double[] x) {
    double[] printed = problem().b().abs().times(printingErrors(x));
    return Feasibility.ofPoint(
        problem(),
        x,
        Tolerance.ofIteration(tier()),
        i -> printed[i] + statedMiss(problem().c()[i]));
  }

  private double[] printingErrors(double[] x) {
    return Vectors.of(x.length, j -> limits.printingError(x[j]));
  }

  /** A solver's stated tolerance may be absolute, or relative to the right-hand side. */
  private double statedMiss(double side) {
    return limits.tolerance() * (1 + Math.abs(side));
  }

  /** Returns how far g moves when x is printed. */
  private double printingEffect(double[] x) {
    return limits.printing() == 0 ? 0 : effect(x, printingErrors(x));
  }

  /** A solver may take g before it moves x onto the bounds and rows that it missed. */
  private double toleranceEffect(double[] x) {
    return limits.tolerance() == 0 ? 0 : effect(x, Vectors.of(x.length, j -> statedMiss(x[j])));
  }

  /** Returns how far errors in x move g. The slope is taken that much further out. */
  private double effect(double[] x, double[] errors) {
    double[] beyond = Vectors.of(x.length, j -> Math.abs(x[j]) + errors[j]);
    return ObjectiveScales.of(problem().objective(), beyond).slopeScale(errors, 1);
  }

  /** Returns how far the iteration's τ in x and in the data moves g(x) − g*. */
  public double slack(double[] x) {
    return movement(x, Tolerance.ofIteration(tier()));
  }

  public Problem problem() {
    return planted.problem();
  }

  /** Returns g(x). */
  public Real value(double[] x) {
    return Expansion.of(problem().objective(), Reals.of(x)).value();
  }

  /** Returns g(x) − g*. */
  public double excess(double[] x) {
    return value(x).minus(optimum).toDouble();
  }

  /** Returns the gap that was asked, or Σrᵢ. */
  public double gap() {
    return gap;
  }

  /** Returns the most that g(x) − g* may be for an answer to {@code solve}. */
  public double allowedGap(double[] x) {
    double[] c = problem().c();
    double missed = Vectors.sum(c.length, i -> Math.abs(planted.u()[i]) * statedMiss(c[i]));
    return gap * (1 + Tolerance.ORDINARY)
        + movement(x, Tolerance.rounding(x.length))
        + missed
        + printingEffect(x);
  }

  /** Returns how far a relative change τ in x and in the data moves the Lagrangian. */
  private double movement(double[] x, double tau) {
    double[] size = Vectors.of(x.length, j -> Math.abs(x[j]) + planted.x()[j]);
    double[] u = Vectors.abs(planted.u());
    return tau * (scale(x) + scale(planted.x()) + Vectors.dot(u, problem().b().abs().times(size)));
  }

  private double scale(double[] x) {
    return ObjectiveScales.of(problem().objective(), Vectors.abs(x)).valueScale();
  }

  /** Returns the accepted reports of g(x). */
  public AcceptedRange objective(double[] x) {
    Real value = value(x);
    double stated = printingEffect(x) + toleranceEffect(x) + limits.printingError(value.toDouble());
    double radius = Tolerance.of(tier(), x.length) * scale(x) + stated;
    // The terms of a wild x overflow. Other checks judge such an x.
    return AcceptedRange.around(value, Double.isNaN(radius) ? Double.POSITIVE_INFINITY : radius);
  }

  /** Returns how far below 0 each xᵢ may be: the iteration's τ of the variable's own size. */
  public double[] boundSlack() {
    double[] start = problem().x0();
    return Vectors.of(
        start.length,
        j ->
            Tolerance.ofIteration(tier()) * (start[j] + planted.x()[j])
                + statedMiss(0)
                + limits.printingError(0));
  }

  @Override
  public Optional<String> trueStatus() {
    return Optional.of("optimal").filter(status -> request().operation() == Operation.SOLVE);
  }

  @Override
  public Map<String, String> explain(Reply reply) {
    if (request().operation() != Operation.SOLVE) {
      return Map.of();
    }
    ModelAlgebra algebra =
        new ModelAlgebra(Model.of(problem().objective(), problem().b(), problem().c()));
    Map<String, String> notes = algebra.notes(reply);
    String truth = "optimal, with the value " + ModelAlgebra.number(optimum.toDouble());
    if (!algebra.isLegible()) {
      notes.put("truth", truth);
      return notes;
    }
    notes.put("truth", truth + ", at " + algebra.point(planted.x()));
    notes.put(
        "proof",
        "There the gradient, plus the rows times "
            + ModelAlgebra.tuple(planted.u())
            + ", is "
            + ModelAlgebra.tuple(planted.v())
            + ":\n0 for each variable that is above 0, and negative for none.");
    notes.put(
        "start", algebra.point(problem().x0()) + "; the gap asked is " + ModelAlgebra.number(gap));
    return notes;
  }

  @Override
  public ObjectNode expected() {
    ObjectNode json = Json.object();
    if (request().operation() == Operation.CENTER) {
      return json.put("objectiveAtLeast", optimum.toDouble())
          .put("objectiveAtMost", optimum.plus(gap).toDouble());
    }
    json.put("status", "optimal").set("x", Json.array(planted.x()));
    return json.put("objective", optimum.toDouble());
  }

  @Override
  public ObjectNode tolerance() {
    double[] x = planted.x();
    double tau = Tolerance.ofIteration(tier());
    // Wide enough for any feasible x no larger than x* and x₀ together.
    double[] terms = problem().b().abs().times(Vectors.along(x, 1, problem().x0()));
    AcceptedRange value =
        AcceptedRange.between(
            optimum, optimum.minus(movement(x, tau)), optimum.plus(allowedGap(x)));
    ObjectNode json = Json.object().set("objective", ends(List.of(value)));
    json.set(
        "residual",
        ends(
            Arrays.stream(terms)
                .mapToObj(size -> AcceptedRange.around(Real.ZERO, 2 * tau * size))
                .toList()));
    return json.set(
        "x",
        ends(
            Arrays.stream(boundSlack())
                .mapToObj(below -> new AcceptedRange(0, -below, Double.POSITIVE_INFINITY))
                .toList()));
  }
}
