package majorant.verify.method.judge;

import static majorant.verify.method.judge.ProblemSource.SpecialKind.DOMAIN_ENDS;
import static majorant.verify.method.judge.ProblemSource.SpecialKind.LARGE;
import static majorant.verify.method.judge.ProblemSource.SpecialKind.LENGTHY;
import static majorant.verify.method.judge.ProblemSource.SpecialKind.PINNED;
import static majorant.verify.method.judge.ProblemSource.SpecialKind.REALISTIC;
import static majorant.verify.method.judge.ProblemSource.SpecialKind.RELATED;
import static majorant.verify.method.judge.ProblemSource.SpecialKind.SMALL_UNITS;
import static majorant.verify.method.judge.ProblemSource.SpecialKind.SPARSE_HESSIAN;

import java.util.List;
import majorant.internal.ObjectiveKind;
import majorant.verify.contract.Operation;
import majorant.verify.engine.judge.Source;
import majorant.verify.method.generate.planted.HiddenExponent;
import majorant.verify.method.generate.planted.Recipe.Place;
import majorant.verify.method.generate.planted.Recipe.Weights;

/** Every stream of cases for the method's operations. */
public final class Sources {
  public static final Source<SeriesCase> MOMENTS = NumberSource.ofSeries(Operation.MOMENTS);
  public static final Source<SeriesCase> BOUNDS = NumberSource.ofSeries(Operation.BOUNDS);
  public static final Source<SeriesCase> LOG_BOUNDS = NumberSource.ofSeries(Operation.LOG_BOUNDS);
  public static final Source<SeriesCase> COEFFICIENTS =
      NumberSource.ofSeries(Operation.COEFFICIENTS);
  public static final Source<RootCase> ROOT = NumberSource.ofRoot(Operation.ROOT);
  public static final Source<RootCase> ROOT2 = NumberSource.ofRoot(Operation.ROOT2);

  /** θ needs ρ &gt; 0, which these kinds of r have. */
  public static final Source<ThetaCase> THETA =
      ProblemSource.of("THETA", CaseMaker.THETA)
          .with(Weights.ONES, Weights.UNIFORM, Weights.MILD)
          .and(PINNED, DOMAIN_ENDS, RELATED, SPARSE_HESSIAN, LARGE, REALISTIC);

  public static final Source<ThetaCase> THETA_COUNTEREXAMPLE = new CounterexampleSource();

  public static final Source<DirectionCase> DIRECTION =
      ProblemSource.of("DIRECTION", CaseMaker.DIRECTION)
          .and(RELATED, SPARSE_HESSIAN, LARGE, REALISTIC);

  /** Small problems, to be followed for several iterates. */
  public static final Source<DirectionCase> DIRECTION_RUN =
      ProblemSource.of("DIRECTION_RUN", CaseMaker.DIRECTION).small();

  public static final Source<StepCase> STEP =
      ProblemSource.of("STEP", CaseMaker.STEP)
          .and(PINNED, RELATED, SPARSE_HESSIAN, LARGE, REALISTIC);

  public static final Source<StepCase> LINEAR_STEP =
      ProblemSource.of("LINEAR_STEP", CaseMaker.STEP)
          .only(ObjectiveKind.LINEAR::equals)
          .and(PINNED, RELATED, SPARSE_HESSIAN, LARGE, REALISTIC);

  /** Small problems whose g bends, where the secant decides the step. */
  public static final Source<StepCase> CURVED_STEP =
      ProblemSource.of("CURVED_STEP", CaseMaker.WALLED_STEP)
          .only(kind -> kind != ObjectiveKind.LINEAR)
          .at(Place.GENERIC, Place.CURVED, Place.UNIT_STEP, Place.FAR, Place.CURVED)
          .small();

  /** Points from which a long step stays feasible, but goes uphill. */
  public static final Source<StepCase> TEMPTING_STEP =
      ProblemSource.of("TEMPTING_STEP", CaseMaker.STEP).at(Place.UNIT_STEP, Place.CURVED);

  /** Small log-sum-exps that turn steeply upward where a majorant's step would end. */
  public static final Source<StepCase> WALLED_STEP =
      ProblemSource.of("WALLED_STEP", CaseMaker.WALLED_STEP)
          .only(HiddenExponent::fits)
          .at(Place.GENERIC, Place.UNIT_STEP)
          .small()
          .and(LENGTHY);

  /** Small problems, to be followed for several iterates. */
  public static final Source<StepCase> STEP_RUN =
      ProblemSource.of("STEP_RUN", CaseMaker.STEP).small();

  public static final Source<CenterCase> CENTER =
      ProblemSource.of("CENTER", CaseMaker.CENTER)
          .and(RELATED, SPARSE_HESSIAN, SMALL_UNITS, LENGTHY, LARGE, REALISTIC);

  /** A spread r needs a start near x(r), and x(r) is unknown where the optimum is planted. */
  public static final Source<OptimumCase> CENTER_GAP =
      ProblemSource.of("CENTER_GAP", CaseMaker.CENTER_GAP)
          .with(Weights.ONES, Weights.UNIFORM, Weights.MILD, Weights.MIXED);

  public static final Source<OptimumCase> SOLVE =
      ProblemSource.of("SOLVE", CaseMaker.SOLVE)
          .with(Weights.ONES)
          .and(RELATED, SPARSE_HESSIAN, LENGTHY, LARGE, REALISTIC);

  /** In the order in which they are checked. An operation's main stream is its first. */
  public static final List<Source<?>> ALL =
      List.of(
          MOMENTS,
          BOUNDS,
          LOG_BOUNDS,
          COEFFICIENTS,
          ROOT,
          ROOT2,
          THETA,
          THETA_COUNTEREXAMPLE,
          DIRECTION,
          DIRECTION_RUN,
          STEP,
          LINEAR_STEP,
          CURVED_STEP,
          TEMPTING_STEP,
          WALLED_STEP,
          STEP_RUN,
          CENTER,
          CENTER_GAP,
          SOLVE);

  private Sources() {}
}
