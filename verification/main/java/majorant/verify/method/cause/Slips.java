package majorant.verify.method.cause;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import majorant.problem.Linear;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.FailureLab;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.method.builtin.Printed;
import majorant.verify.method.judge.NamedRule;
import majorant.verify.method.judge.RootCase;
import majorant.verify.method.judge.StepCase;
import majorant.verify.method.oracle.Ray;
import majorant.verify.method.oracle.Roots;
import majorant.verify.method.oracle.Series;

/** The formulas of the known slips, in doubles. */
final class Slips {
  private Slips() {}

  /** Returns the slips that could give the quantity that was rejected. */
  static List<Slip> of(FailureLab lab) {
    return switch (lab.request().operation()) {
      case MOMENTS, BOUNDS, LOG_BOUNDS, COEFFICIENTS -> series(lab);
      case ROOT ->
          List.of(Slip.ofNumber(KnownCause.OTHER_ROOT, "t", c -> otherRoot((RootCase) c, lab)));
      case DIRECTION -> DirectionSlips.ALL;
      case STEP -> steps(lab.hello());
      default -> List.of();
    };
  }

  /** A wrong σ shows in each bound, and a wrong factor beside σ only in some. */
  private static List<Slip> series(FailureLab lab) {
    if (lab.quantity().equals("mean")) {
      return List.of();
    }
    List<String> fields = new ArrayList<>();
    lab.input().expected().fieldNames().forEachRemaining(fields::add);
    fields.removeAll(List.of("mean", "T", "lower"));
    return List.of(
        withSd(KnownCause.SAMPLE_VARIANCE, fields, (sd, n) -> sd * Math.sqrt(n / (n - 1))),
        withSd(KnownCause.VARIANCE_FOR_SD, fields, (sd, n) -> sd * sd));
  }

  /** Returns the printed formulas, with σ replaced by a function of σ and n. */
  private static Slip withSd(KnownCause cause, List<String> fields, DoubleBinaryOperator slip) {
    Printed slipping =
        new Printed() {
          @Override
          public MeanAndSd moments(double[] z) {
            MeanAndSd right = super.moments(z);
            return new MeanAndSd(right.mean(), slip.applyAsDouble(right.sd(), z.length));
          }
        };
    Function<Case, Reply> answer = c -> Responder.of(slipping).ask(c.request());
    return new Slip(
        cause,
        fields,
        c -> Optional.of(fields.stream().mapToDouble(answer.apply(c)::number).toArray()));
  }

  /** The two roots add up to 1/η − 1/α − 1/β. The slip acts where ηαβ has the failure's sign. */
  private static double otherRoot(RootCase c, FailureLab lab) {
    RootCase failure = (RootCase) lab.input();
    boolean acts =
        sign(c) != 0 && sign(c) == sign(failure) && !KnownCause.NO_ROOT.threatens(c.request());
    return acts ? 1 / c.eta() - 1 / c.alpha() - 1 / c.beta() - c.range("t").value() : Double.NaN;
  }

  private static double sign(RootCase c) {
    return Math.signum(c.eta()) * Math.signum(c.alpha()) * Math.signum(c.beta());
  }

  private static List<Slip> steps(Hello hello) {
    List<Slip> slips = new ArrayList<>();
    slips.add(step(KnownCause.ETA_WITHOUT_RHO, Slips::withoutRho));
    slips.add(step(KnownCause.FULL_STEP, c -> c.limit().toDouble() > 1 ? 1 : Double.NaN));
    ToDoubleFunction<StepCase> printed =
        c -> c.isUniform() ? Double.NaN : new Printed().step(c.problem(), c.x(), c.r(), c.d());
    slips.add(step(KnownCause.PAPER_WITH_VECTOR_R, printed));
    NamedRule named = NamedRule.of(hello.rule()).orElse(null);
    if (named != null) {
      slips.add(step(KnownCause.STEP_OF_SHARP, c -> otherRule(c, NamedRule.SHARP, named)));
      slips.add(step(KnownCause.STEP_OF_WEIGHTED, c -> otherRule(c, NamedRule.WEIGHTED, named)));
      slips.add(step(KnownCause.STEP_OF_ONE_LOG, c -> otherRule(c, NamedRule.ONE_LOG, named)));
    }
    return slips;
  }

  private static Slip step(KnownCause cause, ToDoubleFunction<StepCase> formula) {
    return Slip.ofNumber(cause, "t", c -> formula.applyAsDouble((StepCase) c));
  }

  private static double withoutRho(StepCase c) {
    Ray ray = c.point().ray();
    if (!(c.problem().objective() instanceof Linear) || ray.rho().toDouble() == 1) {
      return Double.NaN;
    }
    Series y = Series.of(ray.y());
    int n = c.x().length;
    return Roots.omega(n, ray.objectiveSlope().over(n), y.maxLower(), y.minLower()).toDouble();
  }

  /** Acts where the step of {@code taken} is not one that the named rule accepts. */
  private static double otherRule(StepCase c, NamedRule taken, NamedRule named) {
    return ruleStep(c, taken)
        .map(AcceptedRange::value)
        .filter(t -> ruleStep(c, named).filter(range -> !range.contains(t)).isPresent())
        .orElse(Double.NaN);
  }

  private static Optional<AcceptedRange> ruleStep(StepCase c, NamedRule rule) {
    return c.problem().objective() instanceof Linear ? c.closedForm(rule) : c.halvedSecant(rule);
  }
}
