package majorant.verify.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import majorant.internal.Build;
import majorant.verify.Runs;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.MeanAndSd;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.check.Severity;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.Finding;
import majorant.verify.engine.finding.KnownFailures;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.protocol.Client;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.engine.run.Plan;
import majorant.verify.method.builtin.Printed;
import majorant.verify.suite.Checks;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The tests of the tests: every planted fault is caught, with the right verdict. */
public class PlantedFaultsTest {

  static List<Fault> faults() {
    return Fault.all();
  }

  @ParameterizedTest
  @MethodSource("faults")
  void isCaught(Fault fault) {
    assertCaught(fault, Build.SEED);
  }

  /** The other tests stop at a check's first failure. Here it goes on, and every cause counts. */
  @ParameterizedTest
  @MethodSource("faults")
  @Tag("slow")
  void eachFindingHasTheRightCauseOrNone(Fault fault) {
    Tier tier = fault.verdict() == CheckVerdict.FRAGILE ? Tier.HARD : Tier.ORDINARY;
    Plan plan = new Plan(Set.of(tier), Build.SEED, 0, KnownFailures.NONE);
    List<Outcome> outcomes =
        Runs.of(
            fault.fresh(),
            check ->
                check.operation() == fault.operation() && OptimizeFaults.mayFail(fault, check.id()),
            plan);
    assertThat(outcomes).anyMatch(outcome -> outcome.verdict() == fault.verdict());
    outcomes.forEach(outcome -> RightCauses.assertRightOrNone(fault, outcome));
  }

  /** A wrong formula fails the ordinary tier. A weak one passes it, and fails the hard one. */
  public static void assertCaught(Fault fault, long seed) {
    if (fault.verdict() == CheckVerdict.FRAGILE) {
      assertThat(Runs.findings(Runs.of(fault.implementation(), seed, 0, Tier.ORDINARY)))
          .as("%s on seed %s", fault, seed)
          .isEmpty();
    }
    Tier tier = fault.verdict() == CheckVerdict.FRAGILE ? Tier.HARD : Tier.ORDINARY;
    Optional<Outcome> caught =
        checks()
            .filter(id -> OptimizeFaults.mayFail(fault, id))
            .filter(id -> id.startsWith(fault.operation() + "."))
            .map(id -> Runs.one(fault.fresh(), id, seed, tier))
            .filter(outcome -> outcome.verdict() == fault.verdict())
            .findFirst();
    assertThat(caught).as("%s is caught on seed %s", fault, seed).isPresent();
    RightCauses.assertRightOrNone(fault, caught.get());
  }

  /** Faults, each with a check that catches it by a wrong answer. */
  public static final List<String> BEHIND_A_GIVE_UP =
      List.of(
          "bounds/buffer-of-128 bounds.min",
          "direction/r-floored-at-1e-8 direction.value",
          "step/full-step-if-feasible step.descends",
          "solve/constant-left-out solve.objective",
          "optimize/ray-before-feasibility optimize.infeasible",
          "optimize/more-equations-than-variables optimize.optimal",
          "optimize/empty-column-rests-at-zero optimize.gap");

  @ParameterizedTest
  @FieldSource("BEHIND_A_GIVE_UP")
  void isCaughtBehindAGiveUp(String faultAndCheck) {
    assertCaughtBehindAGiveUp(faultAndCheck, Build.SEED);
  }

  public static void assertCaughtBehindAGiveUp(String faultAndCheck, long seed) {
    List<String> words = List.of(faultAndCheck.split(" "));
    Fault fault = Fault.named(words.get(0));
    Tier tier = fault.verdict() == CheckVerdict.FRAGILE ? Tier.HARD : Tier.ORDINARY;
    assertCaughtBehindAGiveUp(fault.toString(), fault.implementation(), words.get(1), tier, seed);
  }

  /** The implementation gives up on its first request, and on every second one by chance. */
  static void assertCaughtBehindAGiveUp(
      String fault, Implementation implementation, String id, Tier tier, long seed) {
    Responder faulty = Responder.of(implementation);
    Set<Request> first = new HashSet<>();
    Responder givesUp =
        request -> {
          if (first.isEmpty()) {
            first.add(request);
          }
          return first.contains(request) || new SplittableRandom(request.hashCode()).nextBoolean()
              ? Reply.error("numerical trouble")
              : faulty.ask(request);
        };
    Implementation both = new Client(Hello.of(implementation), null, givesUp);
    Plan plan = new Plan(Set.of(tier), seed, 0, KnownFailures.NONE, Set.of(Severity.WRONG));
    assertThat(Runs.of(() -> both, check -> check.id().equals(id), plan).get(0).findings())
        .as("%s on seed %s", fault, seed)
        .extracting(Finding::severity)
        .startsWith(Severity.WRONG);
  }

  @Test
  void everyOperationHasAWrongFormulaAndAWeakOne() {
    for (Operation operation : Operation.values()) {
      assertThat(
              faults().stream().filter(fault -> fault.operation() == operation).map(Fault::verdict))
          .as(operation.toString())
          .contains(CheckVerdict.FAILED, CheckVerdict.FRAGILE);
    }
  }

  /** No check is one that cannot fail: each has a fault that it catches itself. */
  @ParameterizedTest
  @MethodSource("checks")
  void checkCanFail(String id) {
    boolean fails =
        faults().stream()
            .filter(fault -> OptimizeFaults.mayFail(fault, id))
            .filter(
                fault ->
                    id.startsWith(fault.operation() + ".")
                        && fault.verdict() == CheckVerdict.FAILED)
            .anyMatch(
                fault ->
                    Runs.one(fault.fresh(), id, Build.SEED, Tier.ORDINARY)
                        .counterexample()
                        .filter(found -> !found.reply().has("error"))
                        .isPresent());
    assertThat(fails).isTrue();
  }

  static Stream<String> checks() {
    return Checks.ALL.checks().stream().map(CheckEntry::id);
  }

  @ParameterizedTest
  @CsvSource({
    "moments.mean, overflow",
    "root.value, divides by eta",
    "theta.theta1, log1p",
    "center.value, theta-le-theta1"
  })
  void thePrintedFormulasFailureNamesItsCause(String id, String cause) {
    assertThat(
            Runs.one(new Printed(), id)
                .counterexample()
                .orElseThrow()
                .cause()
                .map(Cause::toString)
                .orElse("none"))
        .contains(cause);
  }

  @Test
  void aSlipInOneFieldIsNotBlamedForAnother() {
    Implementation twoSlips =
        new Implementation() {
          @Override
          public MeanAndSd moments(double[] z) {
            MeanAndSd right = new Printed().moments(z);
            return new MeanAndSd(right.mean() + right.sd(), right.sd() * right.sd());
          }
        };
    assertThat(
            Runs.one(twoSlips, "moments.sd")
                .counterexample()
                .orElseThrow()
                .cause()
                .map(Cause::words))
        .contains("this is the variance, not its square root");
    assertThat(Runs.one(twoSlips, "moments.mean").counterexample().orElseThrow().cause()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "moments/sample-divisor, moments.sd, z, 2",
    "moments/unrolled-tail-above-16, moments.mean, z, 17",
    "direction/r-as-a-scalar, direction.value, x, 2",
    "direction/mean-r-above-16, direction.value, x, 17"
  })
  void counterexampleShrinksToTheSmallestSize(String fault, String id, String field, int size) {
    assertThat(
            Runs.one(Fault.named(fault).implementation(), id)
                .counterexample()
                .orElseThrow()
                .request()
                .vector(field))
        .hasSize(size);
  }
}
