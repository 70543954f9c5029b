package majorant.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import majorant.barrier.Barrier;
import majorant.barrier.Result;
import majorant.barrier.Settings;
import majorant.barrier.Status;
import majorant.internal.Vectors;
import majorant.model.internal.path.PathStrategy;
import majorant.model.internal.prepare.Interior;
import majorant.model.internal.prepare.ModelArrays;
import majorant.model.internal.search.Budget;
import majorant.model.internal.search.CertificateChecker;
import majorant.model.internal.search.CertificateChecker.CheckedPair;
import majorant.model.internal.search.DomainSurvey;
import majorant.model.internal.search.FeasibilitySearch;
import majorant.model.internal.search.InteriorSearch;
import majorant.model.internal.search.OptimumSearch;
import majorant.model.internal.search.RaySearch;
import majorant.model.internal.search.Recession;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.internal.DerivativeCheck;
import majorant.problem.internal.Summands;
import majorant.step.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Solves any {@link Model}. One with a start is given to Algorithm 4.1. Any other, and one on which
 * that algorithm stalls, is presolved, scaled and solved along primal-dual directions with the same
 * step rule. Either way a verdict is reported only after its certificate has been checked on the
 * model as given, in doubles: {@link Verdict} says how near to that model each is true.
 */
public final class Solver {
  private static final double[] NONE = {};

  /** Rounding is blamed for a gap only below this share of g. */
  private static final double NEARLY_CLOSED = 1e-6;

  private static final String ENDLESS = "the objective improves without end along a ray";

  private final Model model;
  private final Settings settings;
  private final Budget budget;
  private final CertificateChecker checker;

  /** What is known of the domain of a formula or a user's own g. */
  private final @Nullable DomainSurvey survey;

  private Solver(Model model, Settings settings, Budget budget) {
    this.model = model;
    this.settings = settings;
    this.budget = budget;
    ModelArrays given = arrays(model);
    this.survey = Summands.isArbitrary(given.g()) ? new DomainSurvey(given, budget) : null;
    this.checker =
        survey == null
            ? new CertificateChecker(given)
            : survey.checker(model.problem().map(Problem::x0));
  }

  private static ModelArrays arrays(Model model) {
    return new ModelArrays(
        DomainSurvey.generalIfIndefinite(model.objective()),
        model.matrix(),
        bounds(model.rows(), true),
        bounds(model.rows(), false),
        Summands.withinDomain(model.objective(), bounds(model.columns(), true)),
        bounds(model.columns(), false));
  }

  private static double[] bounds(List<Range> ranges, boolean lower) {
    double[] bounds = new double[ranges.size()];
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = lower ? ranges.get(i).lower() : ranges.get(i).upper();
    }
    return bounds;
  }

  /** Solves {@code model} with the default settings. */
  public static Solution solve(Model model) {
    return solve(model, Settings.defaults());
  }

  /** Solves {@code model}. The settings' r₀, δ, ε and listener apply to Algorithm 4.1 alone. */
  public static Solution solve(Model model, Settings settings) {
    return solve(model, settings, progress -> {});
  }

  /**
   * Solves {@code model}. {@code listener} hears of each Newton step, and twice a second of any
   * longer work, such as the set-up or one large factorisation.
   */
  public static Solution solve(Model model, Settings settings, Consumer<Progress> listener) {
    Budget budget =
        new Budget(
            settings, (stage, steps, gap) -> listener.accept(new Progress(stage, steps, gap)));
    return budget.spendOn(() -> new Solver(model, settings, budget).run());
  }

  /**
   * Returns the model with a strictly feasible start, so that {@link #solve} gives it to Algorithm
   * 4.1. Returns nothing if it is not of the form Bx = c and x ≥ 0, or if no start is found.
   */
  public static Optional<Model> withStart(Model model, Settings settings) {
    if (model.problem().isPresent()) {
      return Optional.of(model);
    }
    Budget budget = new Budget(settings, (stage, steps, gap) -> {});
    return budget
        .spendOn(() -> new Solver(model, settings, budget).strictlyFeasible())
        .map(model::withProblem);
  }

  private Solution run() {
    Optional<Problem> problem = model.problem();
    return problem.isPresent() && hasStart() ? fromStart(problem.get()) : withoutStart();
  }

  /** Returns whether a point is known at which g has a value. */
  private boolean hasStart() {
    return survey == null || checker.model.interior() != null;
  }

  /** Returns the paper's problem, if the model has that form and a start in the domain is found. */
  private Optional<Problem> strictlyFeasible() {
    if (survey == null) {
      return InteriorSearch.problem(checker.model, checker.scaling, budget);
    }
    return hasStart() ? survey.problem(checker) : Optional.empty();
  }

  /** Compares the derivatives of a user's own g with differences, at the start and at x. */
  private Optional<String> wrongDerivative(double[] x, boolean thorough) {
    ModelArrays arrays = checker.model;
    return Optional.ofNullable(arrays.interior())
        .flatMap(
            start ->
                DerivativeCheck.fault(
                    arrays.g(), arrays.lower(), arrays.upper(), thorough, start.point(), x));
  }

  /** A certificate that rests on a wrong gradient shows nothing. */
  private Solution optimal(CheckedPair pair, String history) {
    return wrongDerivative(pair.x(), /* thorough= */ false)
        .map(fault -> misled(fault, pair))
        .orElseGet(() -> answer(Verdict.OPTIMAL, "the gap is closed" + history, pair, NONE));
  }

  private Solution misled(String fault, CheckedPair pair) {
    return answer(Verdict.STALLED, fault, pair.with(pair.value(), Double.POSITIVE_INFINITY), NONE);
  }

  private Result runBarrier(Problem problem) {
    return Barrier.solve(
        problem,
        settings
            .withTimeLimit(budget.timeLeft())
            .withStepLimit(Math.max(0, settings.stepLimit() - budget.steps()))
            .withListener(
                step -> {
                  settings.listener().accept(step);
                  budget.count("Algorithm 4.1", Vectors.sum(step.r()));
                }));
  }

  private Solution fromStart(Problem problem) {
    Result result = runBarrier(problem);
    CheckedPair pair = checker.pair(result.x(), ofAllRows(result.multipliers()));
    if (pair.provesOptimal(settings)) {
      return optimal(pair, "");
    }
    // The paper's rule is there to be seen failing, so nothing takes over from it.
    if (result.status() == Status.NO_STEP && settings.rule() == Rule.PAPER) {
      return answer(Verdict.STALLED, result.reason(), pair, NONE);
    }
    if (result.status() == Status.TIME_LIMIT || budget.isSpent()) {
      return answer(Verdict.LIMIT, result.reason(), pair, NONE);
    }
    String why =
        result.status() == Status.OPTIMAL ? "its certificate is too rough" : result.reason();
    return search(pair, ", after Algorithm 4.1 had stopped (" + why + ")");
  }

  /** The rows that stand for a domain come after the model's own. */
  private double[] ofAllRows(double[] u) {
    return Arrays.copyOf(u, checker.model.m());
  }

  private Solution withoutStart() {
    ModelArrays arrays = checker.model;
    Interior interior = arrays.interior();
    double[] x = interior == null ? arrays.inside(new double[arrays.n()], 1) : interior.point();
    CheckedPair first = checker.pair(x, new double[arrays.m()]);
    for (List<Range> ranges : List.of(model.columns(), model.rows())) {
      for (Range range : ranges) {
        if (range.lower() > range.upper()) {
          String reason = "the lower bound of " + range.name() + " is above its upper bound";
          return answer(Verdict.INFEASIBLE, reason, first, new double[arrays.m()]);
        }
      }
    }
    for (int j = 0; j < arrays.n(); j++) {
      if (arrays.lower()[j] > arrays.upper()[j]) {
        String reason =
            survey == null
                ? model.columns().get(j).name() + " must be negative, but is in an entropy"
                : "the bounds of " + model.columns().get(j).name() + " miss the objective's domain";
        return answer(Verdict.INFEASIBLE, reason, first, new double[arrays.m()]);
      }
    }
    return search(first, "");
  }

  /** A run that finds no optimum is followed by the searches for a proof that there is none. */
  private Solution search(CheckedPair first, String history) {
    OptimumSearch optimum = new OptimumSearch(checker, budget, first);
    boolean mayHaveRay = true;
    Optional<CheckedPair> feasible = Optional.empty();
    // From a feasible point φ_r falls at every step, which tames a g that bends sharply.
    boolean mayNeedStart =
        model.problem().isEmpty() && model.objective().degree() == Objective.Degree.GENERAL;
    for (PathStrategy strategy : PathStrategy.IN_TURN) {
      if (hasStart() && optimum.ray().isEmpty()) {
        optimum.run(strategy);
      }
      boolean solved =
          hasStart() && optimum.ray().isEmpty() && optimum.best().provesOptimal(settings);
      Optional<String> fault =
          solved ? Optional.empty() : wrongDerivative(optimum.best().x(), /* thorough= */ true);
      if (fault.isPresent()) {
        return misled(fault.get(), optimum.best());
      }
      if (mayNeedStart && !optimum.ranAway() && !budget.isSpent() && !solved) {
        mayNeedStart = false;
        strictlyFeasible()
            .map(this::runBarrier)
            .ifPresent(result -> optimum.inspect(result.x(), ofAllRows(result.multipliers())));
        solved = hasStart() && optimum.best().provesOptimal(settings);
      }
      if (solved) {
        return optimal(optimum.best(), history);
      }
      if (feasible.isEmpty() && !budget.isSpent()) {
        FeasibilitySearch search = new FeasibilitySearch(checker, budget);
        search.run(strategy);
        if (search.farkas().isPresent()) {
          String reason =
              "a combination of the rows contradicts the bounds" + andDomain() + history;
          return answer(
              Verdict.INFEASIBLE, reason, search.nearest().orElse(first), search.farkas().get());
        }
        feasible = search.nearest().filter(CheckedPair::isFeasible);
        if (survey != null && feasible.isPresent()) {
          Optional<double[]> inside = survey.feasibleInside(checker, feasible.get().x());
          if (survey.proof().isPresent()) {
            String reason = "no feasible point lies in the objective's domain" + history;
            return answer(Verdict.INFEASIBLE, reason, feasible.get(), survey.proof().get());
          }
          feasible = inside.map(x -> checker.pair(x, ofAllRows(NONE)));
        }
      }
      if (feasible.isPresent() && optimum.ray().isPresent()) {
        return answer(Verdict.UNBOUNDED, ENDLESS + history, feasible.get(), optimum.ray().get());
      }
      Optional<Recession> recession = Recession.of(model.objective());
      if (feasible.isPresent() && mayHaveRay && recession.isPresent() && !budget.isSpent()) {
        RaySearch search = RaySearch.of(checker, recession.get(), budget);
        mayHaveRay = !search.run(strategy);
        if (search.ray().isPresent()) {
          return answer(Verdict.UNBOUNDED, ENDLESS + history, feasible.get(), search.ray().get());
        }
      }
      if (budget.isSpent()) {
        return answer(Verdict.LIMIT, budget.reason() + history, optimum.best(), NONE);
      }
    }
    return answer(Verdict.STALLED, obstacle(optimum) + history, optimum.best(), NONE);
  }

  private String andDomain() {
    return survey != null && survey.restricts() ? " and the objective's domain" : "";
  }

  private String obstacle(OptimumSearch optimum) {
    CheckedPair best = optimum.best();
    if (!hasStart()) {
      return "no point was found within the bounds at which the objective and its derivatives are finite";
    }
    if (optimum.ranAway()) {
      return "x runs away while the objective improves, so it may be unbounded or have no best point";
    }
    // Of an arbitrary g, a wide gap may as well show a kink, a dent or an edge.
    boolean narrow =
        survey == null || best.gap() <= NEARLY_CLOSED * Math.max(1, Math.abs(best.value()));
    return best.provesGap() && best.isFeasible() && narrow
        ? "rounding keeps the gap from closing any further"
        : optimum.obstacle() + ", and nothing is proved";
  }

  private Solution answer(Verdict verdict, String reason, CheckedPair pair, double[] certificate) {
    boolean bounded = verdict != Verdict.INFEASIBLE && verdict != Verdict.UNBOUNDED;
    int m = model.rows().size();
    double value = hasStart() ? pair.value() : Double.NaN;
    return new Solution(
        verdict,
        reason,
        pair.x(),
        model.maximises() ? 0 - value : value,
        Arrays.copyOf(pair.u(), m),
        verdict == Verdict.INFEASIBLE ? Arrays.copyOf(certificate, m) : certificate,
        bounded && hasStart() && pair.provesGap() ? pair.gap() : Double.POSITIVE_INFINITY,
        pair.residual(),
        pair.dualError(),
        budget.steps());
  }
}
