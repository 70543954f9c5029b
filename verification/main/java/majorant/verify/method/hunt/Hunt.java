package majorant.verify.method.hunt;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.method.cause.KnownCause;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.hunt.space.LineSpace;
import majorant.verify.method.hunt.space.RootSpace;
import majorant.verify.method.hunt.space.SeriesSpace;
import majorant.verify.method.hunt.space.Space;

/** Searches one operation of an implementation, and sorts the failures by their causes. */
public final class Hunt {
  /** The operations that can be hunted. */
  static final List<Operation> OPERATIONS =
      EnumSet.range(Operation.MOMENTS, Operation.STEP).stream()
          .filter(operation -> operation != Operation.DIRECTION)
          .toList();

  private static final int MOST_SHRUNK = 12;

  /**
   * If this share of ordinary inputs fails, the formula is wrong, and its singular cases are beside
   * the point.
   */
  private static final double WRONG_FORMULA = 0.1;

  private final Evaluator evaluator;
  private final Observations observations;

  private final OwnErrors errors;

  private Hunt(Evaluator evaluator, OwnErrors errors) {
    this.errors = errors;
    this.evaluator = evaluator;
    this.observations = new Observations(evaluator.space());
  }

  /** Returns the operation that {@code --op} names. */
  public static Operation operation(String name) {
    for (Operation operation : OPERATIONS) {
      if (operation.toString().equalsIgnoreCase(name)) {
        return operation;
      }
    }
    throw new IllegalArgumentException("--op is '" + name + "', but must be one of " + OPERATIONS);
  }

  /** Returns the operations to hunt: those asked, which must be on offer, or else all that are. */
  public static List<Operation> operations(Implementation subject, List<Operation> asked) {
    List<Operation> offered = offered(subject);
    if (offered.isEmpty() || !offered.containsAll(asked)) {
      throw new IllegalArgumentException(
          "nothing was hunted: of "
              + (asked.isEmpty() ? OPERATIONS : asked)
              + ", the implementation offers "
              + offered.stream().filter(asked::contains).toList());
    }
    return asked.isEmpty() ? offered : asked;
  }

  private static List<Operation> offered(Implementation subject) {
    boolean problems = !LineSpace.types(subject).isEmpty();
    return OPERATIONS.stream()
        .filter(subject.operations()::contains)
        .filter(op -> problems || (op != Operation.THETA && op != Operation.STEP))
        .toList();
  }

  /** Returns the default number of evaluations, which is lower where each costs more. */
  public static int defaultTries(Operation operation) {
    return switch (operation) {
      case ROOT -> 20_000;
      case ROOT2 -> 10_000;
      case THETA, STEP -> 1_500;
      case LOG_BOUNDS -> 3_000;
      default -> 5_000;
    };
  }

  /**
   * Hunts in one of {@link #operations}. The same seed and tries give the same survey.
   *
   * @param tick runs after each of the {@code tries} evaluations
   */
  public static HuntResult run(
      Implementation subject,
      Operation operation,
      long seed,
      int tries,
      OwnErrors errors,
      Runnable tick) {
    Space space = space(operation, subject);
    Hunt hunt = new Hunt(new Evaluator(space, Responder.of(subject)), errors);
    DoubleSampler dice = new DoubleSampler(31 * seed + operation.ordinal());
    ErrorSearch search = new ErrorSearch(hunt.evaluator, dice, hunt.observations, tries, tick);
    Optional<Integer> made = errors.guard("searching " + operation, search::run);
    List<HuntFinding> findings = hunt.findings();
    List<LossProfile> profiles = space.hazards().stream().map(hunt.observations::profile).toList();
    double worst = hunt.observations.worst();
    boolean cutShort = made.orElse(tries) < tries;
    return new HuntResult(operation, search.spent(), cutShort, worst, findings, profiles);
  }

  static Space space(Operation operation, Implementation subject) {
    return switch (operation) {
      case ROOT, ROOT2 -> new RootSpace(operation);
      case THETA, STEP -> LineSpace.of(operation, subject);
      default -> new SeriesSpace(operation);
    };
  }

  private List<HuntFinding> findings() {
    List<HuntFinding> findings = new ArrayList<>();
    List<Evaluation> explained = new ArrayList<>();
    boolean wrong = observations.ordinaryFailureRate() > WRONG_FORMULA;
    int shrunk = 0;
    for (Evaluation witness : observations.witnesses()) {
      if (explained.stream().anyMatch(known -> explains(known, witness))) {
        continue;
      }
      Evaluation failure =
          errors
              .guard("shrinking a failure", () -> SearchPointShrinker.shrink(evaluator, witness))
              .orElse(witness);
      List<KnownCause> hazards = hazards(failure);
      Optional<KnownCause> blamed = hazards.stream().findFirst();
      if (findings.stream().noneMatch(finding -> finding.hazard().equals(blamed))) {
        String region =
            errors
                .guard("measuring a region", () -> region(failure, hazards, wrong))
                .orElse("not measured");
        Optional<Cause> cause =
            blamed.map(
                hazard ->
                    errors
                        .guard("diagnosing a failure", () -> cause(hazard))
                        .orElse(hazard.cause()));
        findings.add(HuntFinding.of(failure, region, blamed, cause));
      }
      // A rare failure on ordinary inputs does not explain those at the singular cases.
      if (!hazards.isEmpty()) {
        explained.add(failure);
      }
      if (++shrunk == MOST_SHRUNK || (wrong && hazards.isEmpty())) {
        break;
      }
    }
    return findings;
  }

  private Cause cause(KnownCause hazard) {
    return evaluator.space() instanceof LineSpace lines
        ? StepCause.of(hazard, evaluator, lines)
        : hazard.cause();
  }

  /** A loss of digits does not explain a NaN or an infinity, unless no other hazard is near. */
  private boolean explains(Evaluation known, Evaluation other) {
    List<KnownCause> threats = hazards(other);
    List<KnownCause> blamed = hazards(known);
    return threats.containsAll(blamed)
        && (known.loss().isNotFinite() || !other.loss().isNotFinite() || threats.equals(blamed));
  }

  private List<KnownCause> hazards(Evaluation trial) {
    return evaluator.space().threats(trial.request());
  }

  private String region(Evaluation failure, List<KnownCause> hazards, boolean wrong) {
    if (hazards.isEmpty()) {
      return wrong
          ? Math.round(100 * observations.ordinaryFailureRate()) + "% of the ordinary inputs tried"
          : FailureRegion.around(evaluator, failure);
    }
    return hazards.stream()
        .map(hazard -> observations.profile(hazard).region(hazard.gauge(failure.request())))
        .collect(Collectors.joining(", with "));
  }
}
