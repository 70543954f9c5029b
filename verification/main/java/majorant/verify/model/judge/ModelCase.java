package majorant.verify.model.judge;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import majorant.exact.ExactModel;
import majorant.exact.ExactVectors;
import majorant.internal.Vectors;
import majorant.io.internal.ModelFormat;
import majorant.io.internal.json.Json;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Verdict;
import majorant.problem.Linear;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.ModelAlgebra;
import majorant.verify.engine.judge.WorstError;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.model.certify.Gradient;
import majorant.verify.model.certify.Residuals;
import majorant.verify.model.generate.ModelTrait;
import majorant.verify.model.generate.VerdictMargin;

/** {@code optimize} on a general model, whose truth is an exact witness. */
public final class ModelCase extends Case {
  private static final String EITHER = "infeasibleOrUnbounded";

  private final ProvedModel truth;
  private final double gap;
  private final LimitRules rules;
  private final ModelTolerance tolerance;

  /** Takes a model that has no constant. */
  public ModelCase(ProvedModel truth, double gap, Tier tier, LimitRules rules) {
    super(Request.ofModel(truth.model(), gap, truth.start()), tier);
    this.truth = truth;
    this.gap = gap;
    this.rules = rules;
    this.tolerance = new ModelTolerance(truth, tier, rules);
  }

  public Model model() {
    return truth.model();
  }

  public double gap() {
    return gap;
  }

  /** Returns the start, which is empty unless formulas are on offer. */
  public double[] start() {
    return truth.start().clone();
  }

  public ProvedModel truth() {
    return truth;
  }

  @Override
  public Optional<Case> printedTo(int digits) {
    return Optional.of(
        new ModelCase(truth, gap, tier(), new LimitRules(rules.limits().withDigits(digits))));
  }

  @Override
  public int digits() {
    return ModelData.numbers(model())
        .mapToInt(v -> ExactVectors.shortest(v).stripTrailingZeros().precision())
        .max()
        .orElse(0);
  }

  @Override
  public Optional<String> exposedBug() {
    if (circumstances().mayGiveUp()) {
      return Optional.of(
          "a cap on the pivots that returns an answer anyway, or a buffer of fixed size");
    }
    boolean hard = tier() == Tier.HARD;
    String bug =
        hard ? "an absolute threshold or bad scaling" : "a slip of a presolve or a converter";
    String traits =
        ModelTrait.of(truth).stream().map(trait -> "; " + trait).collect(Collectors.joining());
    return Optional.of(bug + ", on a model that is " + truth.verdict() + traits);
  }

  @Override
  public Optional<String> trueStatus() {
    return Optional.of(truth.verdict().toString());
  }

  @Override
  public boolean isQuick() {
    return true;
  }

  /** A general solver has many ways to give up, and each is a bug of its own. */
  @Override
  public boolean failsAlike(Reply reply, Reply other) {
    return reply.resembles(other);
  }

  public boolean is(Verdict verdict) {
    return truth.verdict() == verdict;
  }

  @Override
  public Set<String> statuses() {
    return statuses(truth.verdict());
  }

  private static Set<String> statuses(Verdict verdict) {
    return switch (verdict) {
      case OPTIMAL -> Set.of("optimal");
      case INFEASIBLE, UNBOUNDED -> Set.of(verdict.toString(), EITHER);
      case STALLED, LIMIT -> Set.of();
    };
  }

  /**
   * Returns whether an answer's status is wrong only by a tolerance, or by the rounding of the
   * data. No drawn model is that close to another verdict, but a user's own may be.
   */
  public boolean isTooCloseToCall(ModelSolution own) {
    String status = own.status();
    if (!Reply.VERDICTS.contains(status) || statuses().contains(status)) {
      return false;
    }
    if (truth.strict().isPresent()) {
      return statuses(truth.strict().get()).contains(status);
    }
    if (is(Verdict.UNBOUNDED)
        && rules.tolerance() == 0
        && !ModelData.summands(model()).isEmpty()
        && Vectors.dot(ModelData.costs(model()), truth.answer().ray()) == 0) {
      // A fall as slow as a logarithm's has no margin, and is asked only of those that state no
      // tolerance.
      return false;
    }
    double honest = ModelTolerance.honest(rules);
    return VerdictMargin.of(truth).width() < honest
        && (!status.equals("optimal") || infeasibility(own.x()).isTolerable())
        && statuses(VerdictMargin.verdictWithin(truth, honest)).contains(status);
  }

  /** Returns whether x could be read as a point of the model. */
  public boolean isPoint(double[] x) {
    return Double.isFinite(Vectors.sum(x));
  }

  /** Returns whether x is a point at which, or within a tolerance of which, g is finite. */
  public boolean hasValue(double[] x) {
    return isPoint(x) && tolerance.inside(x).isPresent();
  }

  /** Returns whether multipliers can prove the optimum, which at the domain's edge they cannot. */
  public boolean hasMultipliers() {
    return tolerance.isInterior(truth.answer().x());
  }

  private double value(double[] x) {
    return model().objective().value(tolerance.inside(x).orElse(x));
  }

  /** Returns the row or bound that x misses by the most, or else whether it misses the domain. */
  public WorstError infeasibility(double[] x) {
    if (!isPoint(x)) {
      return WorstError.unreadable("x");
    }
    WorstError error = new Residuals(truth.exact()).point(exact(x), exact(tolerance.primal(x)));
    return error.isTolerable() && !hasValue(x)
        ? wrong("x", "the objective has no finite value at x")
        : error;
  }

  private static WorstError wrong(String field, String words) {
    return new WorstError(field, Double.POSITIVE_INFINITY, () -> words);
  }

  /** Returns the model with a linear objective, to be minimised, in place of its own. */
  private ExactModel withCosts(double[] costs) {
    return ExactModel.of(ModelDraft.of(model()).with(Linear.of(costs)));
  }

  /** Returns how far x is from optimal. */
  public WorstError suboptimality(double[] x) {
    double value = value(x);
    Supplier<String> words =
        () -> "x has the value " + own(value) + ", but the optimum is " + own(truth.least());
    return WorstError.of("x", value - truth.least(), gap + tolerance.excess(x), words);
  }

  /** Returns how far a reported value is from that of x. */
  public WorstError misreport(double[] x, double objective) {
    if (Double.isNaN(objective)) {
      return WorstError.unreadable("objective");
    }
    double value = value(x);
    double error = Math.abs((model().maximises() ? -objective : objective) - value);
    Supplier<String> words =
        () ->
            "objective is "
                + ModelAlgebra.number(objective)
                + ", but x has the value "
                + own(value);
    return WorstError.of("objective", error, tolerance.value(x), words);
  }

  private String own(double g) {
    return ModelAlgebra.number(model().maximises() ? -g : g);
  }

  /** Returns how far multipliers are from proving x, or else the exact optimum, optimal. */
  public WorstError multiplierError(double[] x, double[] u) {
    if (!isPoint(u)) {
      return WorstError.unreadable("multipliers");
    }
    WorstError own =
        dualityError(Double.isFinite(ModelData.slope(model(), x)) ? x : truth.answer().x(), u);
    return own.isTolerable() ? own : own.better(dualityError(truth.answer().x(), u));
  }

  /** The point and the multipliers may each use the gap that was asked. */
  private WorstError dualityError(double[] x, double[] u) {
    ExactModel tangent =
        ModelData.isFormula(model()) ? withCosts(model().objective().gradient(x)) : truth.exact();
    return new Residuals(tangent)
        .multipliers(
            Gradient.at(tangent, exact(x)),
            exact(u),
            exact(tolerance.dual(x, u, gap)),
            exact(tolerance.primal(x)),
            exact(2 * gap + tolerance.value(x))[0]);
  }

  /** Returns how far a Farkas vector and a ray, as far as they are given, are from being proofs. */
  public WorstError certificateError(double[] farkas, double[] ray) {
    if (!isPoint(farkas) || !isPoint(ray)) {
      return WorstError.unreadable(isPoint(farkas) ? "ray" : "farkas");
    }
    Residuals residuals = new Residuals(truth.exact());
    WorstError error =
        farkas.length > 0 ? farkasError(residuals, farkas) : WorstError.none("farkas");
    if (ray.length > 0 && ModelData.isFormula(model())) {
      return error.worse(formulaRayError(ray));
    }
    return ray.length > 0
        ? error.worse(
            residuals.ray(exact(ray), exact(tolerance.ray(ray)), exact(tolerance.curvature(ray))))
        : error;
  }

  /** The rows and bounds are judged as for costs that fall along the ray, and then the formula. */
  private WorstError formulaRayError(double[] d) {
    ExactModel falling = withCosts(Vectors.of(d.length, j -> -d[j]));
    WorstError error =
        new Residuals(falling).ray(exact(d), exact(tolerance.ray(d)), exact(new double[d.length]));
    return error.isTolerable() && is(Verdict.UNBOUNDED) && !(tolerance.rise(d) < 0)
        ? wrong("ray", "the objective does not keep improving along the ray")
        : error;
  }

  /** A weight within its noise may be 0, and any other may have lost a share in print. */
  private WorstError farkasError(Residuals residuals, double[] u) {
    BigDecimal[] noise = exact(tolerance.farkas(u));
    return residuals.farkas(
        exact(u),
        noise,
        (k, weight) ->
            weight.abs().compareTo(noise[k]) <= 0
                ? residuals.term(k, weight).min(BigDecimal.ZERO).negate()
                : residuals.term(k, weight).abs().multiply(BigDecimal.valueOf(rules.printing())));
  }

  /** An allowance that overflows allows nothing. */
  private static BigDecimal[] exact(double... v) {
    return ExactVectors.of(Vectors.of(v.length, k -> Double.isFinite(v[k]) ? v[k] : 0));
  }

  @Override
  public ObjectNode expected() {
    return Reply.of(truth.answer()).json();
  }

  /** The prover does not settle every formula, so its witness is saved. */
  @Override
  public ObjectNode planted() {
    ObjectNode json = Json.object();
    if (ModelData.isFormula(model())) {
      json.set("point", Json.array(truth.point().doubles()));
      json.set("weights", Json.array(truth.weights().doubles()));
      json.set("ray", Json.array(truth.ray().doubles()));
    }
    return json;
  }

  /** Returns whether the witness of a feasible model passes as an answer would. */
  boolean fitsItsWitness() {
    ModelSolution own = truth.answer();
    return infeasibility(truth.point().doubles()).isTolerable()
        && (is(Verdict.OPTIMAL)
                ? multiplierError(own.x(), own.multipliers())
                : certificateError(own.farkas(), own.ray()))
            .isTolerable();
  }

  /** The ranges are wide enough for any answer that is no larger than twice the witness. */
  @Override
  public ObjectNode tolerance() {
    ObjectNode json = Json.object();
    if (!is(Verdict.OPTIMAL)) {
      return json;
    }
    double[] best = truth.answer().x();
    double[] far = Vectors.of(best.length, j -> -2 * best[j]);
    double value = truth.answer().objective().orElseThrow();
    double radius = gap + tolerance.excess(far);
    json.set("objective", ends(List.of(new AcceptedRange(value, value - radius, value + radius))));
    double[] slack = tolerance.primal(far);
    List<AcceptedRange> ranges = new ArrayList<>();
    for (Range range : ModelData.ranges(model())) {
      double room = slack[ranges.size()];
      ranges.add(new AcceptedRange(0, range.lower() - room, range.upper() + room));
    }
    int m = model().rows().size();
    if (m > 0) {
      json.set("activity", ends(ranges.subList(0, m)));
    }
    return json.set("x", ends(ranges.subList(m, ranges.size())));
  }

  @Override
  public Map<String, String> attachments() {
    ExactModel exact = truth.exact();
    Map<String, String> files = new LinkedHashMap<>();
    if (ModelData.isFormula(model())) {
      return Map.of("model.json", ModelFormat.JSON.write(exact).text());
    }
    files.put("mps", ModelFormat.MPS.write(exact).text());
    files.put("lp", ModelFormat.LP.write(exact).text());
    return files;
  }

  @Override
  public Map<String, String> explain(Reply reply) {
    return new ModelEvidence(truth).notes(reply);
  }
}
