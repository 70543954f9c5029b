package majorant.verify.method.hunt;

import static majorant.verify.contract.Operation.MOMENTS;
import static majorant.verify.contract.Operation.ROOT;
import static majorant.verify.contract.Operation.STEP;
import static majorant.verify.contract.Operation.THETA;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import majorant.internal.Build;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.problem.Problem;
import majorant.problem.Quadratic;
import majorant.step.Line;
import majorant.step.Rule;
import majorant.step.Secant;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.engine.real.Reals;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.method.builtin.Printed;
import majorant.verify.method.builtin.Reference;
import majorant.verify.method.cause.KnownCause;
import majorant.verify.method.hunt.loss.Loss.Kind;
import majorant.verify.method.hunt.space.LineSpace;
import majorant.verify.method.hunt.space.RootSpace;
import majorant.verify.method.hunt.space.SearchPoint;
import majorant.verify.method.oracle.Newton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;

class HuntTest {
  static final List<Operation> OPERATIONS = Hunt.OPERATIONS;

  private static List<HuntFinding> hunt(Implementation subject, Operation operation, int tries) {
    return Hunts.of(subject, operation, tries).findings();
  }

  private static HuntFinding blamedOn(KnownCause hazard, List<HuntFinding> findings) {
    return findings.stream()
        .filter(finding -> finding.hazard().equals(Optional.of(hazard)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + hazard + " among " + findings));
  }

  @ParameterizedTest
  @FieldSource("OPERATIONS")
  void theReferenceHasNoWeakSpot(Operation operation) {
    int usual = Hunt.defaultTries(operation) / 3;
    assertThat(hunt(new Reference(Rule.SHARP), operation, Build.tries(usual))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"WEIGHTED", "ONE_LOG", "PAPER", "ARMIJO"})
  void otherRulesAreNotAccused(Rule rule) {
    assertThat(hunt(new Reference(rule), STEP, 300)).isEmpty();
  }

  @Test
  void findsThePrintedRootsHazards() {
    List<HuntFinding> findings = hunt(new Printed(), ROOT, 6000);
    assertThat(findings).hasSizeLessThanOrEqualTo(8);
    for (KnownCause hazard :
        List.of(
            KnownCause.SMALL_ETA,
            KnownCause.SMALL_ALPHA,
            KnownCause.SMALL_BETA,
            KnownCause.TINY_ARGUMENT,
            KnownCause.HUGE_ARGUMENT)) {
      HuntFinding finding = blamedOn(hazard, findings);
      assertThat(finding.loss().bits()).as("%s", finding).isGreaterThan(40);
      assertThat(finding.example().request().toString()).hasSizeLessThan(90);
    }
    HuntFinding eta = blamedOn(KnownCause.SMALL_ETA, findings);
    assertThat(eta.loss().kind()).isEqualTo(Kind.OUTSIDE);
    assertThat(eta.region()).matches("\\|eta\\|/max\\(\\|alpha\\|,\\|beta\\|\\) < 1e-[1-4] .*");
  }

  @Test
  void findsTheOnePassVariance() {
    HuntFinding finding = blamedOn(KnownCause.CLUSTER, hunt(new OnePass(), MOMENTS, 1000));
    assertThat(finding.loss().symptom()).isEqualTo("sd is NaN");
  }

  @Test
  void findsThePrintedStepsFailureForVectorR() {
    HuntFinding finding = blamedOn(KnownCause.UNEQUAL_WEIGHTS, hunt(new Printed(), STEP, 600));
    assertThat(finding.region()).startsWith("max r/min r > 1");
  }

  /** Takes a step from y, r and D, and its own secant. */
  private static Implementation stepping(
      Optional<String> rule, Function<Line, DoubleUnaryOperator> root) {
    return new Implementation() {
      @Override
      public Optional<String> rule() {
        return rule;
      }

      @Override
      public double step(Problem problem, double[] x, double[] r, double[] d) {
        Line line = Line.of(problem.objective(), x, r, d);
        return Secant.step(line, root.apply(line));
      }
    };
  }

  private static double squares(Line line) {
    return Vectors.dot(Vectors.times(line.r(), line.y()), line.y());
  }

  /** D/(S − Db), written so that it cancels for a small b: a root that no known rule has. */
  @Test
  void aNewRootGetsNoCureThatMinimisesAnotherFunction() {
    Implementation own =
        stepping(
            Optional.empty(),
            line ->
                descent -> {
                  double b = Vectors.min(line.y());
                  double rest = 1 - descent * b / squares(line);
                  return rest > 0 ? (1 / rest - 1) / b : Double.POSITIVE_INFINITY;
                });

    List<HuntFinding> findings = hunt(own, STEP, 600);

    assertThat(findings).anyMatch(finding -> finding.cause().words().contains("no known rule"));
    assertThat(findings)
        .noneMatch(finding -> finding.cause().toString().matches(".*(eta|alpha|root).*"));
  }

  @Test
  void aKnownRuleGetsItsOwnRoot() {
    Implementation oneLog =
        stepping(
            Optional.of("one-log"),
            line ->
                descent -> {
                  double w = Vectors.min(line.r());
                  double nu = Math.sqrt(squares(line) / w);
                  double t = descent / (nu * (w * nu + descent));
                  return nu > 100 ? (float) t : t;
                });

    assertThat(hunt(oneLog, STEP, 600))
        .extracting(finding -> finding.cause().cure())
        .anyMatch(cure -> cure.contains("D/(nu*(w*nu + D))"))
        .noneMatch(cure -> cure.contains("alpha"));
    assertThat(blamedOn(KnownCause.SINGULAR_ROOT, hunt(new Printed(), STEP, 600)).cause())
        .isEqualTo(KnownCause.SINGULAR_ROOT.cause());
  }

  @ParameterizedTest
  @CsvSource({
    "SHARP, p + q",
    "WEIGHTED, p + q",
    "ONE_LOG, w*nu",
    "PAPER, n*eta",
    "ARMIJO, no known rule",
    "EXACT, no known rule"
  })
  void theRuleInUseIsToldFromItsSteps(Rule rule, String words) {
    for (String objective : List.of("linear", "quadratic")) {
      Reference unnamed =
          new Reference(rule) {
            @Override
            public Optional<String> rule() {
              return Optional.empty();
            }

            @Override
            public Set<String> objectives() {
              return Set.of(objective);
            }
          };
      LineSpace space = LineSpace.of(STEP, unnamed);

      assertThat(
              StepCause.of(
                      KnownCause.SINGULAR_ROOT, new Evaluator(space, Responder.of(unnamed)), space)
                  .toString())
          .contains(words);
    }
  }

  @Test
  void ordinaryNumbersComeFirstAndEachCauseCountsOnce() {
    List<HuntResult> results =
        Stream.of(MOMENTS, Operation.BOUNDS, ROOT)
            .map(op -> Hunts.of(new Printed(), op, 1500))
            .toList();
    HuntSummary summary = new HuntSummary("printed", Build.SEED, results, op -> "");
    List<KnownCause> order =
        summary.causes().stream().flatMap(group -> group.get(0).hazard().stream()).toList();

    assertThat(order)
        .containsSubsequence(KnownCause.SMALL_ENTRY, KnownCause.HUGE_SERIES)
        .containsSubsequence(KnownCause.SMALL_ETA, KnownCause.HUGE_ARGUMENT);
    assertThat(summary.conclusion())
        .startsWith(
            summary.rows().stream().mapToInt(row -> Integer.parseInt(row.get(3))).sum()
                + " findings");
    assertThat(summary.rows().get(1).get(4)).contains("no. ");
  }

  @Test
  void mapsAFaultThatNoHazardExplains() {
    Implementation fault = WeakRoot.in((n, eta, a, b) -> n > 16 && eta < -1e5 && eta > -1e6);
    List<HuntFinding> findings = hunt(fault, ROOT, 6000);
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).hazard()).isEmpty();
    assertThat(findings.get(0).region()).matches("n >= 17, -1\\d{6}.0 < eta < -\\d{5,6}.0.*");
  }

  @ParameterizedTest
  @CsvSource({"2, 5, n <= 5", "5, 5, n = 5", "5, 99, n >= 5", "2, 99, all around"})
  void aRegionBoundsNOnlyWhereTheNextSizePasses(int least, int most, String region) {
    Implementation fault = WeakRoot.in((n, eta, a, b) -> least <= n && n <= most);
    Evaluator evaluator = new Evaluator(new RootSpace(Operation.ROOT), Responder.of(fault));
    Evaluation failure =
        evaluator.evaluate(new SearchPoint(5, 0, 3, new double[] {0.1, 1, -1})).orElseThrow();

    assertThat(FailureRegion.around(evaluator, failure)).startsWith(region);
  }

  @Test
  void aWrongFormulaIsOneFinding() {
    List<HuntFinding> findings = hunt(WeakRoot.in((n, eta, a, b) -> true), ROOT, 1000);
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).region()).endsWith("% of the ordinary inputs tried");
    assertThat(findings.get(0).example().request().toString()).hasSizeLessThan(60);
  }

  @Test
  void aStepOntoTheBoundaryIsOutside() {
    Implementation greedy =
        new Implementation() {
          @Override
          public double step(Problem problem, double[] x, double[] r, double[] d) {
            double least = Vectors.min(Vectors.of(x.length, i -> d[i] / x[i]));
            double t = new Reference(Rule.SHARP).step(problem, x, r, d);
            return least < -100 ? -1 / least : t;
          }
        };
    assertThat(hunt(greedy, STEP, 300).get(0).loss().kind()).isEqualTo(Kind.OUTSIDE);
  }

  @Test
  void theSameSeedGivesTheSameFindings() {
    assertThat(hunt(new Printed(), ROOT, 500))
        .isNotEmpty()
        .isEqualTo(hunt(new Printed(), ROOT, 500));
  }

  @Test
  void aHangIsWaitedForOnce() {
    Reply timeout = new Reply(Json.object().put("error", "no reply").put("process", "timed out"));
    Recorder hanging = new Recorder(request -> timeout);
    HuntResult survey = Hunts.of(hanging, THETA, 100);
    assertThat(hanging.asked).hasSize(1);
    assertThat(survey.stoppedEarly()).isTrue();
    assertThat(survey.findings())
        .extracting(finding -> finding.example().reply())
        .containsExactly(timeout);
  }

  @Test
  void aReplyWithoutItsNumberIsAFinding() {
    Recorder empty = new Recorder(request -> new Reply(Json.object()));
    assertThat(hunt(empty, THETA, 20).get(0).loss().kind()).isEqualTo(Kind.NO_ANSWER);
  }

  @Test
  void sendsOnlyWhatIsOfferedAndTrueNewtonDirections() {
    Recorder recorder = new Recorder(Responder.of(new Reference(Rule.SHARP)));
    assertThat(hunt(recorder, STEP, 200)).isEmpty();
    assertThat(recorder.asked).hasSize(200);
    for (Request request : recorder.asked) {
      double[] r = request.vector("r");
      assertThat(request.problem().objective()).isInstanceOf(Quadratic.class);
      assertThat(r).containsOnly(r[0]);
      Newton newton = Newton.at(request.problem(), request.vector("x"), r);
      double[] exact = Reals.toDoubles(newton.direction());
      double[] sensitivity = newton.sensitivity();
      for (int i = 0; i < r.length; i++) {
        assertThat(Math.abs(request.vector("d")[i] - exact[i]))
            .isLessThanOrEqualTo(0x1p-49 * sensitivity[i]);
      }
    }
  }

  /** Offers quadratics and a scalar r, and keeps what it is asked. */
  private static final class Recorder implements Implementation, Responder {
    private final List<Request> asked = new ArrayList<>();
    private final Responder answers;

    Recorder(Responder answers) {
      this.answers = answers;
    }

    @Override
    public Reply ask(Request request) {
      asked.add(request);
      return answers.ask(request);
    }

    @Override
    public Set<String> objectives() {
      return Set.of("quadratic");
    }

    @Override
    public boolean vectorBarrier() {
      return false;
    }
  }

  @Test
  void anErrorOfOurOwnKeepsWhatWasFoundBeforeIt() {
    OwnErrors errors = new OwnErrors();
    AtomicInteger ticks = new AtomicInteger();
    Runnable breaksLate = () -> Objects.checkIndex(ticks.incrementAndGet(), 300);
    HuntResult result =
        Hunt.run(new Printed(), Operation.ROOT, Build.SEED, 1000, errors, breaksLate);
    assertThat(result.findings()).isNotEmpty();
    assertThat(errors.messages())
        .singleElement()
        .asString()
        .startsWith("internal error while searching root");
  }
}
