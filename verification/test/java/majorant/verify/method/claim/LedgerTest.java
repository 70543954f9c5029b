package majorant.verify.method.claim;

import static majorant.verify.method.claim.run.Tests.Form.CONDITIONED;
import static majorant.verify.method.claim.run.Tests.Form.PINNED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import majorant.formula.Relation;
import majorant.internal.Build;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.method.claim.run.Claim;
import majorant.verify.method.claim.run.ClaimResult;
import majorant.verify.method.claim.run.ClaimSettings;
import majorant.verify.method.claim.run.ClaimVerdict;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.Comparer;
import majorant.verify.method.claim.run.Refutation;
import majorant.verify.method.claim.run.Tests;
import majorant.verify.method.claim.run.Tests.Form;
import majorant.verify.method.oracle.Series;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests the tests: a verdict follows the evidence, and every comparison can fail. */
class LedgerTest {

  private static Form form(Method method) {
    return method.getAnnotation(Tests.class).as();
  }

  @Test
  void eachClaimHasThePropertiesThatItsVerdictNeeds() {
    for (Claim claim : Claim.ALL) {
      List<Form> forms = Ledger.properties(claim).stream().map(LedgerTest::form).toList();
      boolean searched = Ledger.properties(claim).stream().anyMatch(m -> m.getParameterCount() > 0);
      assertThat(forms).as(claim.id()).contains(Form.PRINTED);
      assertThat(forms.contains(CONDITIONED))
          .as(claim.id())
          .isEqualTo(claim.recorded() == ClaimVerdict.CONDITIONAL);
      assertThat(forms.contains(PINNED))
          .as(claim.id())
          .isEqualTo(searched && claim.recorded() != ClaimVerdict.HOLDS);
    }
  }

  @Test
  void theBuildAndTheCommandRunTheSameProperties() {
    assertThat(
            Arrays.stream(ClaimsTest.class.getDeclaredClasses())
                .<Class<?>>map(Class::getSuperclass))
        .containsExactlyInAnyOrderElementsOf(Ledger.SUITES);
    assertThat(Claim.ALL.stream().flatMap(claim -> Ledger.properties(claim).stream()))
        .containsExactlyInAnyOrderElementsOf(
            Ledger.SUITES.stream()
                .flatMap(suite -> Arrays.stream(suite.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Tests.class))
                .toList());
  }

  static Stream<Method> trueProperties() {
    return Claim.ALL.stream()
        .flatMap(
            claim ->
                Ledger.properties(claim).stream()
                    .filter(
                        m ->
                            form(m) != PINNED
                                && (form(m) != Form.PRINTED
                                    || claim.recorded() == ClaimVerdict.HOLDS)));
  }

  private static ClaimResult run(Method property, int tries, IntFunction<Comparer> comparers) {
    Claim claim = Claim.named(property.getAnnotation(Tests.class).value());
    return Ledger.find(
        claim, List.of(property), new ClaimSettings(Build.SEED, tries, comparers, new OwnErrors()));
  }

  /** Ends a run at once, where shrinking would only cost time. */
  private static final class Caught extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * Each comparison is judged a second time as a misprint would have it: an equation with a side
   * that is off in the twelfth digit, and an inequality the wrong way round. Each must be noticed.
   */
  @ParameterizedTest
  @MethodSource("trueProperties")
  void eachComparisonNoticesAMisprint(Method property) {
    Set<String> made = new LinkedHashSet<>();
    Set<String> noticed = new LinkedHashSet<>();
    int[] tries = {0};
    IntFunction<Comparer> misprinting =
        digits -> {
          if (++tries[0] > 4 && !made.isEmpty() && noticed.containsAll(made)) {
            throw new Caught();
          }
          return new Comparer(digits) {
            @Override
            public void compare(
                String left, Real a, Relation relation, String right, Real b, Real slack) {
              super.compare(left, a, relation, right, b, slack);
              made.add(left + " " + relation + " " + right);
              try {
                Real off = relation == Relation.EQUAL ? a.plus(a.abs().plus(1).times(1e-12)) : a;
                new Comparer(digits).compare(right, b, relation, left, off, slack);
              } catch (AssertionError e) {
                noticed.add(left + " " + relation + " " + right);
              }
            }
          };
        };
    try {
      run(property, 200, misprinting);
    } catch (Caught e) {
      // Every misprint was noticed.
    }
    assertThat(noticed).isNotEmpty().containsExactlyInAnyOrderElementsOf(made);
  }

  /** Statements with planted faults. Surefire leaves nested classes alone. */
  static class Faulty extends Claims {
    @Provide
    Arbitrary<double[]> series() {
      return new SeriesClaims().series();
    }

    /** Proposition 2.1, a millionth too tight: only its equality case shows the fault. */
    @Tests("prop-2.1")
    void outerBoundTooTight(@ForAll("series") double[] values) {
      Real[] z = comparer.given("z", values);
      Series series = Series.of(z);
      Real reach = series.sd().times(Real.of(z.length - 1.000001).sqrt());
      comparer.atMost("max z", Reals.max(z), "the bound", series.mean().plus(reach));
    }

    @Tests("thm-2.1")
    void trueAsPrinted(@ForAll("series") double[] z) {
      comparer.atMost(
          "min z", Reals.min(comparer.given("z", z)), "max z", Reals.max(comparer.reals(z)));
    }

    @Tests(value = "thm-2.1", as = CONDITIONED)
    void falseUnderItsCondition(@ForAll("series") double[] z) {
      comparer.atMost(
          "max z", Reals.max(comparer.given("z", z)), "min z", Reals.min(comparer.reals(z)));
    }

    @Tests("prop-2.1")
    void neverAttained(@ForAll("series") double[] z) {
      comparer.attained("z", comparer.real(z[0]), "z + 1", comparer.real(z[0]).plus(1));
    }

    @Tests("prop-2.1")
    void neverJudged(@ForAll("series") double[] z) {}

    @Tests(value = "thm-2.1", as = CONDITIONED)
    void neverMeetsItsCondition(@ForAll("series") double[] z) {}

    @Tests("prop-2.1")
    void broken(@ForAll("series") double[] z) {
      comparer.atMost("1/0", Real.ONE.over(Real.ZERO), "z", comparer.real(z[0]));
    }

    @Tests("prop-2.1")
    void failsOnlyByRounding(@ForAll("series") double[] z) {
      Real tiny = comparer.powerOfTen(-140);
      comparer.below("1", Real.ONE, "1 + 1e-140", tiny.plus(1));
    }
  }

  private static Method faulty(String name) {
    return Arrays.stream(Faulty.class.getDeclaredMethods())
        .filter(m -> m.getName().equals(name))
        .findAny()
        .orElseThrow();
  }

  @Test
  void aFalseStatementIsRefutedAndShrunkWhateverIsRecorded() {
    ClaimResult finding = run(faulty("outerBoundTooTight"), 0, Comparer::new);
    assertThat(finding.verdict()).isEqualTo(ClaimVerdict.REFUTED);
    assertThat(finding.counterexample().orElseThrow().inputs().get("z")).hasSize(2);
    Ledger ledger = new Ledger(Build.SEED, List.of(finding));
    assertThat(ledger.agrees()).isFalse();
    assertThat(ledger.text()).contains("UNEXPECTED: the recorded verdict is holds");
  }

  @Test
  void aTrueStatementHoldsWhateverIsRecorded() {
    ClaimResult finding = run(faulty("trueAsPrinted"), 0, Comparer::new);
    assertThat(finding.verdict()).isEqualTo(ClaimVerdict.HOLDS);
    assertThat(finding.complaints()).anyMatch(text -> text.contains("no counterexample was found"));
  }

  @Test
  void aConditionThatDoesNotHelpLeavesAClaimRefuted() {
    Claim claim = Claim.named("thm-2.1");
    Method printed =
        Ledger.properties(claim).stream()
            .filter(m -> form(m) == Form.PRINTED)
            .findAny()
            .orElseThrow();
    assertThat(
            Ledger.find(
                    claim,
                    List.of(printed, faulty("falseUnderItsCondition")),
                    new ClaimSettings(Build.SEED, 0, Comparer::new, new OwnErrors()))
                .verdict())
        .isEqualTo(ClaimVerdict.REFUTED);
  }

  @ParameterizedTest
  @CsvSource({
    "neverAttained, no input reached [z = z + 1]",
    "neverJudged, only 0 inputs were judged"
  })
  void weakEvidenceGivesNoVerdictWhateverTheTries(String name, String complaint) {
    for (int tries : new int[] {0, 3, 400}) {
      ClaimResult finding = run(faulty(name), tries, Comparer::new);

      assertThat(finding.verdict()).isEqualTo(ClaimVerdict.UNDECIDED);
      assertThat(finding.complaints()).containsExactly(complaint);
    }
  }

  @Test
  void aConditionThatWasNeverTriedLeavesAClaimUndecided() {
    Claim claim = Claim.named("thm-2.1");
    List<Method> properties = new ArrayList<>(List.of(faulty("neverMeetsItsCondition")));
    Ledger.properties(claim).stream().filter(m -> form(m) == PINNED).forEach(properties::add);

    assertThat(
            Ledger.find(
                    claim,
                    properties,
                    new ClaimSettings(Build.SEED, 5, Comparer::new, new OwnErrors()))
                .verdict())
        .isEqualTo(ClaimVerdict.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource({"broken, ArithmeticException", "failsOnlyByRounding, failed by a rounding"})
  void aPropertyThatBreaksGivesNoVerdict(String name, String cause) {
    assertThatThrownBy(() -> run(faulty(name), 0, Comparer::new))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(cause);
  }

  /** The figures of docs/claims.md. */
  @ParameterizedTest
  @CsvSource({
    "cor-2.1, 2.0794415, 0.6931472",
    "thm-2.1, 0, -2",
    "theta-le-theta1, -0.4767519, -0.8822170",
    "theta1-descends, 0.0833333, 0",
    "theta1-case-a, 0.25, 0",
    "theta-descends, 0.2075674, 0",
    "unit-step, 0.5229029, 0",
    "eta-linear, -9.7123179, 0.1876821",
    "example1-convex, 0, -0.4279484"
  })
  void theSmallCounterexamplesHaveTheirFigures(String id, double left, double right) {
    Claim claim = Claim.named(id);
    List<Method> fixed =
        Ledger.properties(claim).stream().filter(m -> m.getParameterCount() == 0).toList();
    Refutation found =
        Ledger.find(claim, fixed, new ClaimSettings(Build.SEED, 0, Comparer::new, new OwnErrors()))
            .counterexample()
            .orElseThrow();
    assertThat(found.left().toDouble()).isCloseTo(left, within(1e-6));
    assertThat(found.right().toDouble()).isCloseTo(right, within(1e-6));
  }
}
