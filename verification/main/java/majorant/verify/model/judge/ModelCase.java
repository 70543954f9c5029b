package majorant.verify.model.judge;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import majorant.internal.Vectors;
import majorant.io.internal.ModelFormat;
import majorant.io.internal.json.Json;
import majorant.io.internal.text.DecimalModel;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Verdict;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.contract.Tier;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.WorstError;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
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
    super(Request.ofModel(truth.model(), gap), tier);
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

  public ProvedModel truth() {
    return truth;
  }

  /** Returns this case for a solver that prints only so many digits. */
  public ModelCase printedTo(int digits) {
    return new ModelCase(truth, gap, tier(), new LimitRules(rules.limits().withDigits(digits)));
  }

  public boolean is(Verdict verdict) {
    return truth.verdict() == verdict;
  }

  /** Returns the statuses that are right. */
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
    double honest = ModelTolerance.honest(rules);
    return VerdictMargin.of(truth).width() < honest
        && (!status.equals("optimal") || infeasibility(own.x()).isTolerable())
        && statuses(VerdictMargin.verdictWithin(truth, honest)).contains(status);
  }

  /** Returns whether x could be read as a point of the model. */
  public boolean isPoint(double[] x) {
    return PointErrors.isFinite(x);
  }

  /** Returns the row or bound that x misses by the most. */
  public WorstError infeasibility(double[] x) {
    return new PointErrors(truth, tolerance).infeasibility(x);
  }

  /** Returns how far x is from optimal. */
  public WorstError suboptimality(double[] x) {
    return new PointErrors(truth, tolerance).suboptimality(x, gap);
  }

  /** Returns how far a reported value is from that of x. */
  public WorstError misreport(double[] x, double objective) {
    return new PointErrors(truth, tolerance).misreport(x, objective);
  }

  /** Returns how far multipliers are from proving x, or else the exact optimum, optimal. */
  public WorstError multiplierError(double[] x, double[] u) {
    DualErrors errors = new DualErrors(model(), tolerance);
    WorstError own = errors.multipliers(x, u, gap);
    return own.isTolerable() ? own : own.better(errors.multipliers(truth.answer().x(), u, gap));
  }

  /** Returns how far a Farkas vector and a ray, as far as they are given, are from being proofs. */
  public WorstError certificateError(double[] farkas, double[] ray) {
    WorstError error = WorstError.none("farkas");
    if (farkas.length > 0) {
      error = new DualErrors(model(), tolerance).farkas(farkas, rules.printing());
    }
    return ray.length > 0 ? error.worse(new PointErrors(truth, tolerance).ray(ray)) : error;
  }

  @Override
  public ObjectNode expected() {
    return Reply.of(truth.answer()).json();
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
    DecimalModel exact = DecimalModel.of(model());
    Map<String, String> files = new LinkedHashMap<>();
    files.put("mps", ModelFormat.MPS.write(exact).text());
    files.put("lp", ModelFormat.LP.write(exact).text());
    return files;
  }

  @Override
  public Map<String, String> explain(Reply reply) {
    return new ModelEvidence(truth).notes(reply);
  }
}
