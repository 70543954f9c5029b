package majorant.verify.method.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import majorant.verify.proof.Optimum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RerunTest {
  private static final Rerun RERUN = Rerun.of(1, round -> {});

  @Test
  void everyMethodButThePrintedFirstReachesEachOptimum() {
    assertThat(RERUN.reachesEachOptimum()).isTrue();
    JsonNode tables = RERUN.json().get("tables");
    assertThat(tables.findValues("n"))
        .map(JsonNode::asInt)
        .containsExactly(4, 50, 100, 500, 10, 50, 500, 10, 50, 500);
    assertThat(tables.get(1).get("rows").get(2).get("optimum").asDouble())
        .isCloseTo(1500 * Math.log(3), within(1e-10));
    assertThat(tables.get(2).get("rows").get(0).get("optimum").asDouble())
        .isCloseTo(25 * Math.log(1.25), within(1e-12));
  }

  @Test
  void aRepairIsShownJustWhereThePrintedMethodHasNoStep() {
    for (Rerun.RerunRow line : RERUN.table(1)) {
      List<Run> shown = line.contest().shown();
      for (Method method : Method.PRINTED) {
        Run printed = line.contest().run(method);
        assertThat(shown.contains(line.contest().run(method.repaired())))
            .isEqualTo(!printed.solved());
      }
    }
    assertThat(RERUN.stops(1))
        .anyMatch(stop -> stop.contains("rho-positive"))
        .anyMatch(stop -> stop.contains("theta1-descends"));
  }

  @Test
  void theAnswersFollowTheCounts() {
    Totals planted = RERUN.totals().get(1);
    Method exact = Method.SEARCHES.get(3);
    assertThat(planted.evaluations(exact)).isGreaterThan(5 * planted.evaluations(Method.SHARP));
    assertThat(planted.steps(Method.SCALAR)).isGreaterThan(2 * planted.steps(exact));
    List<String> paper = planted.cells(planted.majorantAgainstSearch().get(0));
    assertThat(paper.get(2)).startsWith(planted.steps(Method.SCALAR) + " : ");
    assertThat(paper).endsWith("loses");
    assertThat(planted.cells(planted.vectorAgainstScalar().get(2))).endsWith("fails 12 of 12");
  }

  @Test
  void aRunThatClaimsAnotherValueHasSolvedNothing() {
    Contest right = RERUN.table(1).get(0).contest();
    Contest wrong = Contest.of(right.problem(), right.optimum() + 1e-6);
    Totals totals = new Totals("one example", List.of(wrong));

    assertThat(wrong.run(Method.SHARP).status()).isEqualTo("wrong");
    assertThat(totals.solved(Method.SHARP)).isZero();
    assertThat(totals.failures()).anyMatch(text -> text.startsWith("paper (mild) on number 1"));
    assertThat(totals.cells(totals.majorantAgainstSearch().get(1))).endsWith("-", "fails 1 of 1");
  }

  @Test
  void theTextIsAsciiAndThePageHasItsPlots() {
    assertThat(RerunText.of(RERUN))
        .matches("\\p{ASCII}*")
        .contains("10.924 (wrong)", "10.927910053", "no step")
        .doesNotContain("10.927 (wrong)", "0.285 (wrong)");
    assertThat(RerunPage.of(RERUN).html().split("<figure>", -1)).hasSize(5);
  }

  @ParameterizedTest
  @CsvSource({
    "4, 0.285714285714285714285714285714",
    "50, 5.37235449735479938207083097944",
    "100, 10.9279100529100529100529098062",
    "500, 55.3723544973544973544973544974"
  })
  void example1HasItsKnownOptima(int n, BigDecimal optimum) {
    assertThat(Optimum.ofQuadratic(Examples.quadratic(n, n), 30).value()).isEqualTo(optimum);
  }

  @Test
  void thePrintedCornerMovesTheOptimumByLessThanTheTablesShow() {
    BigDecimal printed = Optimum.ofQuadratic(Examples.quadratic(50, 48), 30).value();
    assertThat(printed.subtract(Row.of(1).get(1).optimum()).doubleValue()).isBetween(1e-13, 1e-12);
  }
}
