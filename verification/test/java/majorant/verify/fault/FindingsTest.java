package majorant.verify.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import majorant.internal.Build;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.problem.Linear;
import majorant.problem.Problem;
import majorant.step.Rule;
import majorant.verify.Runs;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Tier;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.engine.generate.LimitRules;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.judge.Counterexample;
import majorant.verify.engine.protocol.Client;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.engine.run.Plan;
import majorant.verify.faultless.Documented;
import majorant.verify.faultless.LateClipping;
import majorant.verify.method.builtin.Printed;
import majorant.verify.method.builtin.Reference;
import majorant.verify.method.cause.KnownCause;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a finding says beside its verdict: the cause, the state, how mild it is, the progress. */
class FindingsTest {
  private static Outcome run(String fault, String id, Tier tier) {
    return Runs.one(Fault.named(fault).fresh(), id, Plan.DEFAULT_SEED, tier);
  }

  @ParameterizedTest
  @CsvSource({
    "moments/sample-divisor, moments.sd, SAMPLE_VARIANCE",
    "moments/one-pass-nan, moments.sd, CLUSTER",
    "moments/squares-overflow, moments.sd, OUT_OF_RANGE",
    "logBounds/nan-where-a1-is-undefined, logBounds.lower, NO_LOWER_LOG_BOUND",
    "coefficients/absolute-threshold, coefficients.limit, ABSOLUTE_TOLERANCE",
    "root/always-t1, root.in-domain, OTHER_ROOT",
    "root/zero-for-no-root, root.value, NO_ROOT",
    "root/as-printed, root.in-domain, SMALL_ETA",
    "root/small-eta-read-as-zero, root.value, ABSOLUTE_TOLERANCE",
    "direction/diagonal-of-q, direction.value, DIAGONAL_HESSIAN",
    "direction/one-triangle-of-q, direction.value, ONE_TRIANGLE",
    "direction/unshifted-log-sum-exp, direction.value, UNSHIFTED_EXPONENTS",
    "direction/single-precision, direction.value, SINGLE_PRECISION",
    "direction/twelve-digits, direction.value, FEW_DIGITS",
    "step/eta-without-rho, step.descends, ETA_WITHOUT_RHO",
    "step/full-step-if-feasible, step.descends, FULL_STEP",
    "step/theta3-for-theta2, step.secant, STEP_OF_ONE_LOG",
    "center/six-decimals, center.value, FEW_DIGITS",
    "center/stops-on-the-norm-of-d, center.value, ABSOLUTE_TOLERANCE",
    "solve/100-steps, solve.gap, UNCONVERGED",
    "solve/stops-on-max-r, solve.gap, STOP_ON_A_NORM_OF_R",
    "solve/stops-on-the-norm-of-r, solve.gap, STOP_ON_A_NORM_OF_R",
    "solve/relative-gap, solve.gap, RELATIVE_GAP",
    "solve/gap-floored, solve.gap, ACCURACY_FLOOR",
    "solve/constant-left-out, solve.objective, DROPPED_CONSTANT"
  })
  void aCommonSlipIsNamed(String fault, String id, KnownCause cause) {
    Tier tier = Fault.named(fault).verdict() == CheckVerdict.FRAGILE ? Tier.HARD : Tier.ORDINARY;

    assertThat(RightCauses.named(run(fault, id, tier))).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "direction/hessian-cached-by-problem, direction.value",
    "solve/cached-without-gap, solve.gap"
  })
  void aStaleCacheShrinksToTwoRequestsThatShowItAgain(String name, String id) {
    Outcome outcome = run(name, id, Tier.ORDINARY);
    Counterexample found = outcome.counterexample().orElseThrow();

    assertThat(outcome.counterexample().orElseThrow().cause()).contains(Cause.STATE);
    assertThat(found.before()).hasSize(1);
    Responder fresh = Responder.of(Fault.named(name).implementation());
    fresh.ask(found.before().get(0));
    assertThat(fresh.ask(found.request())).isEqualTo(found.reply());
    assertThat(Responder.of(Fault.named(name).implementation()).ask(found.request()))
        .isNotEqualTo(found.reply());
  }

  @Test
  void stateThatBuildsUpShrinksToAsManyRequestsAsItNeeds() {
    Supplier<Implementation> failsFromTheFourthCall =
        () ->
            new Printed() {
              private int calls;

              @Override
              public double root2(int n, double eta, double mean, double norm) {
                return ++calls > 3 ? -1 : super.root2(n, eta, mean, norm);
              }
            };

    assertThat(
            Runs.one(failsFromTheFourthCall, "root2.value", 1, Tier.ORDINARY)
                .counterexample()
                .orElseThrow()
                .before())
        .hasSize(3);
  }

  /** Prints four digits of each x and d, after a change. An entropy's answers are never short. */
  private static Implementation printingFourDigits(UnaryOperator<double[]> change) {
    UnaryOperator<double[]> printed =
        right -> Arrays.stream(change.apply(right)).map(v -> ShortDecimals.round(v, 4)).toArray();
    return new Reference(Rule.SHARP) {
      @Override
      public Set<String> objectives() {
        return Set.of("entropy");
      }

      @Override
      public double[] direction(Problem p, double[] x, double[] r) {
        return printed.apply(super.direction(p, x, r));
      }

      @Override
      public double[] center(Problem p, double[] r) {
        return printed.apply(super.center(p, r));
      }

      @Override
      public Solution solve(Problem p, double gap) {
        return Solution.optimal(printed.apply(super.solve(p, gap / 100).x()));
      }
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"direction.value", "direction.feasible", "center.feasible", "solve.feasible"})
  void fewDigitsAreBlamedOnlyIfTheyAreAllThatIsWrong(String id) {
    Function<UnaryOperator<double[]>, Outcome> after =
        change -> Runs.one(printingFourDigits(change), id, Plan.DEFAULT_SEED, Tier.ORDINARY);
    Outcome tooLarge = after.apply(v -> Vectors.of(v.length, j -> v[j] + 0.37));
    Outcome tooShort = after.apply(v -> Arrays.copyOf(v, v.length - 1));

    Outcome shortened = after.apply(v -> v);
    assertThat(RightCauses.named(shortened))
        .as(shortened.details())
        .contains(KnownCause.FEW_DIGITS);
    assertThat(tooLarge.counterexample().orElseThrow().cause()).isEmpty();
    assertThat(tooShort.counterexample().orElseThrow().cause()).isEmpty();
  }

  @Test
  void aFailureThatNeverRecursSaysSo() {
    int[] calls = {0};
    Implementation once =
        new Printed() {
          @Override
          public double root2(int n, double eta, double mean, double norm) {
            return calls[0]++ == 5 ? -1 : super.root2(n, eta, mean, norm);
          }
        };

    assertThat(Runs.one(once, "root2.value").counterexample().orElseThrow().cause())
        .contains(Cause.NOT_REPEATABLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          center/unshifted-log-sum-exp | center.value | it breaks once entries reach 1e3
          root/small-eta-read-as-zero | root.value | it breaks once entries fall to 1e-12
          direction/buffer-of-64 | direction.value | it breaks once a problem has 65 variables
          bounds/buffer-of-128 | bounds.min | it breaks once n reaches 129
          direction/pivoted-lu | direction.value | it loses digits, though within the ordinary
          """)
  void aFragileFindingSaysHowMildItIs(String fault, String id, String words) {
    assertThat(run(fault, id, Tier.HARD).counterexample().orElseThrow().notes().get("when"))
        .startsWith(words);
  }

  @Test
  void anHonestGiveUpOnALongProblemIsNotedAndFailsNothing() {
    Implementation capped =
        new Documented() {
          @Override
          protected boolean stopsEarly(Problem p, double[] x, double[] r, double[] d, int steps) {
            if (steps == 100) {
              throw new ArithmeticException("no centre in 100 steps");
            }
            return false;
          }
        };

    for (String id : List.of("center.value", "solve.status")) {
      Outcome outcome = Runs.one(capped, id, Plan.DEFAULT_SEED, Tier.ORDINARY);
      assertThat(outcome.verdict()).isEqualTo(CheckVerdict.PASSED);
      assertThat(outcome.note()).contains("gave up");
    }
  }

  @Test
  void aShortStepIsLegalButWarnedOf() {
    Outcome timid = run("step/curved-step-100-times-too-short", "step.descends", Tier.ORDINARY);
    Outcome sharp = Runs.one(new Documented(), "step.descends", Plan.DEFAULT_SEED, Tier.ORDINARY);

    assertThat(timid.verdict()).isEqualTo(CheckVerdict.PASSED);
    assertThat(timid.measures().progress().orElseThrow()).isLessThan(0.05);
    assertThat(timid.note()).startsWith("warning");
    assertThat(sharp.measures().progress().orElseThrow()).isGreaterThan(0.8);
    assertThat(sharp.note()).isEmpty();
  }

  @Test
  void aSkippedCheckSaysWhatToOffer() {
    assertThat(run("step/full-step", "step.secant", Tier.ORDINARY).note())
        .contains("\"secant\": \"halving\"");
    assertThat(run("step/full-step", "root.value", Tier.ORDINARY).note())
        .contains("add root to the operations");
  }

  /** Each value is wrong by the same amount, so the order of the implementation's own holds. */
  @Test
  void theOrderIsJudgedOnTheImplementationsOwnNumbers() {
    assertThat(run("theta/rho-is-min-r", "theta.theta1", Tier.ORDINARY).verdict())
        .isEqualTo(CheckVerdict.FAILED);
    assertThat(run("theta/rho-is-min-r", "theta.ordered", Tier.ORDINARY).verdict())
        .isEqualTo(CheckVerdict.PASSED);
    assertThat(
            run("theta/theta1-raised-to-theta", "theta.unequal-weights", Tier.ORDINARY).verdict())
        .isEqualTo(CheckVerdict.FAILED);
  }

  @Test
  void theFormulaOfTheDocsGivesInfinityWhereTheExpandedOneIsAllRounding() {
    assertThat(new Documented().root(4, 0, 7.1, 0)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  /** Prints six digits. */
  private static Implementation limited(Limits stated, List<Problem> seen) {
    return new Implementation() {
      @Override
      public Limits limits() {
        return stated;
      }

      @Override
      public Solution solve(Problem problem, double gap) {
        seen.add(problem);
        Solution own = new Reference(Rule.SHARP).solve(problem, gap);
        return Solution.optimal(
            Arrays.stream(own.x()).map(v -> ShortDecimals.round(v, 6)).toArray(),
            ShortDecimals.round(own.objective().orElseThrow(), 6));
      }
    };
  }

  @Test
  void solveIsNeitherSentNorAskedAnythingBeyondItsLimits() {
    Limits limits = Limits.NONE.withDigits(6).withStrictlyConvex(true).withMagnitude(500);
    List<Problem> seen = new ArrayList<>();

    assertThat(Runs.of(limited(limits, seen), 1, 0, Tier.values()))
        .hasSize(4)
        .allMatch(outcome -> outcome.verdict() == CheckVerdict.PASSED);
    assertThat(seen).hasSizeGreaterThan(100).allMatch(new LimitRules(limits)::admits);
    assertThat(Runs.one(limited(Limits.NONE, seen), "solve.feasible", 1, Tier.ORDINARY).verdict())
        .isEqualTo(CheckVerdict.FAILED);
  }

  @Test
  void aFindingOfSolveShrinksPastItsRecipe() {
    Implementation ignoresLargeCosts =
        new Implementation() {
          @Override
          public Solution solve(Problem p, double gap) {
            boolean slips =
                p.objective() instanceof Linear g && p.n() >= 3 && Vectors.maxAbs(g.q()) > 100;
            return slips ? Solution.optimal(p.x0()) : new Reference(Rule.SHARP).solve(p, gap);
          }
        };

    Problem found =
        Runs.one(ignoresLargeCosts, "solve.gap", 1, Tier.ORDINARY)
            .counterexample()
            .orElseThrow()
            .request()
            .problem();

    assertThat(found.n()).isEqualTo(3);
    assertThat(found.m()).isEqualTo(1);
  }

  @Test
  void aFindingOfSolveIsShortAndInAlgebra() {
    Implementation failsIfLarge =
        new Implementation() {
          @Override
          public Solution solve(Problem p, double gap) {
            boolean slips =
                Arrays.stream(p.x0()).distinct().count() > 2 && p.b().get(0, 0) * p.x0()[0] > 30;
            return slips ? Solution.optimal(p.x0()) : new Reference(Rule.SHARP).solve(p, gap);
          }
        };
    Counterexample found =
        Runs.one(failsIfLarge, "solve.gap", Build.SEED, Tier.ORDINARY)
            .counterexample()
            .orElseThrow();
    assertThat(found.request().problem().n()).as(found.toString()).isEqualTo(3);
    assertThat(Json.numbers(found.request().json()))
        .as(found.toString())
        .allMatch(v -> ShortDecimals.round(v, 3) == v);
    assertThat(found.toString())
        .containsSubsequence("minimise", "subject to", "x[0] >= 0", "it says:", "truth:", "proof:");
  }

  @Test
  void noSingleStepIsExpectedWhereAnyThatDescendsIsRight() {
    assertThat(run("step/full-step-if-feasible", "step.descends", Tier.ORDINARY).details())
        .contains("expected: no single step");
    assertThat(run("step/theta3-for-theta2", "step.secant", Tier.ORDINARY).details())
        .contains("expected: {\"t\":");
  }

  @Test
  void aStatedToleranceCoversWhatItDoesToTheValueAndNoMore() {
    Function<Limits, Implementation> stating =
        limits ->
            new Client(
                Hello.of(new LateClipping()).overridden(Set.of("linear"), limits),
                null,
                Responder.of(new LateClipping()));
    assertThat(
            Runs.one(
                    stating.apply(Limits.NONE.withTolerance(1e-4)),
                    "solve.objective",
                    1,
                    Tier.ORDINARY)
                .verdict())
        .isEqualTo(CheckVerdict.PASSED);
    assertThat(
            Runs.one(
                    stating.apply(Limits.NONE.withTolerance(1e-8)),
                    "solve.objective",
                    1,
                    Tier.ORDINARY)
                .verdict())
        .isEqualTo(CheckVerdict.FAILED);
  }
}
