package majorant.verify.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactModel;
import majorant.internal.Build;
import majorant.io.internal.ProblemText;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.model.Solver;
import majorant.verify.method.generate.planted.PlantedOptimum;
import majorant.verify.method.generate.planted.Recipe;
import majorant.verify.method.generate.planted.RecipeGenerator;
import majorant.verify.method.oracle.ObjectiveScales;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.search.OptimumFinder;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimumTest {

  private static final Duration AMPLE = Duration.ofHours(1);
  private static final MathContext TRUTH = new MathContext(330);

  @TempDir Path folder;

  private ExactModel model(String json) throws IOException {
    Path file = Files.writeString(folder.resolve("problem.json"), json.replace('\'', '"'));
    return ProblemText.read(file).exactModel(warning -> {});
  }

  private static Settlement settle(ExactModel model, int digits) {
    return Prover.settle(model, Solver.solve(model.model), digits, AMPLE);
  }

  private Optimum optimum(String objective, String rows, int digits) throws IOException {
    return (Optimum) settle(model("{'objective': " + objective + ", " + rows + "}"), digits);
  }

  private static BigDecimal ln(String x) {
    return BigDecimalMath.log(new BigDecimal(x), TRUTH);
  }

  private static void assertProves(Optimum optimum, BigDecimal truth, int digits) {
    assertThat(truth).isBetween(optimum.lower(), optimum.upper());
    assertThat(optimum.value()).isEqualByComparingTo(truth.round(new MathContext(digits)));
    assertThat(optimum.value().precision()).isEqualTo(digits);
  }

  static Stream<Recipe> recipes() {
    Random random = Build.random();
    RecipeGenerator generator =
        new RecipeGenerator(RecipeGenerator.TYPES, List.of(Recipe.Weights.ONES), 10, true, false);
    return IntStream.range(0, Build.tries(70)).mapToObj(k -> generator.draw(k, random));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void aPlantedOptimumIsProved(Recipe recipe) throws IOException {
    PlantedOptimum planted = PlantedOptimum.of(recipe);
    ExactModel model = model(Json.write(ProblemJson.write(planted.problem())));
    Optimum optimum = (Optimum) settle(model, 40);
    double scale =
        ObjectiveScales.of(planted.problem().objective(), planted.problem().x0()).valueScale();
    assertThat(optimum.value().doubleValue())
        .isCloseTo(planted.value().toDouble(), within(1e-11 * (1 + scale)));
    if (model.problem.objective().isPolynomial()) {
      Interval alone =
          new OptimumFinder(model.problem, 65, new Deadline(AMPLE))
              .alongPath(80)
              .orElseThrow()
              .enclosure();
      assertThat(alone.low()).as("with no start").isBetween(optimum.lower(), optimum.upper());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        // The two costs are one double, and so are the two right-hand sides.
        "{'type':'linear','q':[1.00000000000000000000000000001, 1]} | 'B':[[1,1]],'c':[3] | 3",
        "{'type':'linear','q':[1, 1.00000000000000000000000000001]} | 'B':[[1,1]],'c':[3] | 3",
        "{'type':'linear','q':[1,0,0]} | 'B':[[1,-1,0],[1,0,-1]],'c':[1,1.00000000000000000000000001] | 1.00000000000000000000000001",
        "{'type':'linear','q':[0.1,0.2]} | 'B':[[1,0],[0,1],[1,1],[0,0]],'c':[0.1,0.2,0.3,0] | 0.05",
        "{'type':'linear','q':[1e-12,1e12]} | 'B':[[1e12,1e-12]],'c':[1e-12] | 1e-36",
        "{'type':'linear','q':[1,-1,2]} | 'B':[[1,-1,0]],'c':[7] | 7",
        "{'type':'quadratic','Q':[[2]],'q':[-6],'constant':1} | 'B':[],'c':[] | -8",
        "{'type':'quadratic','Q':[[2,2],[2,2]],'constant':1} | 'B':[[1,-1]],'c':[0] | 1"
      })
  void awkwardProblemsGiveTheirExactValues(String objective, String rows, BigDecimal value)
      throws IOException {
    Optimum optimum = optimum(objective, rows, 50);
    assertThat(List.of(optimum.lower(), optimum.value(), optimum.upper()))
        .allMatch(v -> v.compareTo(value) == 0);
  }

  @Test
  void anEntropyGivesHundredsOfDigits() throws IOException {
    assertProves(
        optimum("{'type':'entropy','a':[1,1]}", "'B':[[1,1]],'c':[6]", 300),
        ln("3").multiply(BigDecimal.valueOf(6)),
        300);
  }

  @Test
  void anEntropyMayHaveVariablesThatAreForcedToZero() throws IOException {
    Optimum optimum =
        optimum("{'type':'entropy','a':[1,1,1,1]}", "'B':[[1,1,1,0],[1,1,0,-1]],'c':[6,6]", 60);
    assertProves(optimum, ln("3").multiply(BigDecimal.valueOf(6)), 60);
  }

  @Test
  void aVariableFarBelowTheDoublesStillCounts() throws IOException {
    String objective =
        "{'type':'sum','terms':[{'type':'entropy','a':[1,1]},{'type':'linear','q':[1,801]}]}";
    MathContext mc = new MathContext(420);
    BigDecimal tiny = BigDecimalMath.exp(BigDecimal.valueOf(-800), mc);
    // −ln(1 + u) is −u to 347 digits, and u itself starts at the 348th.
    assertProves(
        optimum(objective, "'B':[[1,1]],'c':[1]", 400), BigDecimal.ONE.subtract(tiny), 400);
  }

  @Test
  void aLogSumExpMayHaveActiveBoundsAndAnUnboundedOptimalSet() throws IOException {
    String objective = "{'type':'logSumExp','A':[[1,0,5,0],[0,1,5,0]],'b':[0,0]}";
    assertProves(
        optimum(objective, "'B':[[1,1,1,0]],'c':[2]", 120), ln("2").add(BigDecimal.ONE), 120);
  }

  @Test
  void aValueOfZeroIsProvedAbsolutely() throws IOException {
    Optimum optimum = optimum("{'type':'entropy','a':[2,2]}", "'B':[[1,1]],'c':[4]", 30);
    assertThat(optimum.value()).isZero();
    assertThat(optimum.upper().subtract(optimum.lower())).isLessThan(new BigDecimal("1e-60"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'type':'linear','q':[1,1]} | 'B':[[1,0],[0,1],[1,1]],'c':[0.1,0.2,0.30000000000000004] | is infeasible, but only by rounding",
        "{'type':'linear','q':[1,-1.00000000000000000001]} | 'B':[[1,-1]],'c':[0] | is unbounded",
        "{'type':'quadratic','Q':[[1,-1],[-1,0.9999999999999999999]]} | 'B':[],'c':[] | not convex"
      })
  void whatOnlyLooksOptimalInDoublesIsNotProved(String objective, String rows, String reason)
      throws IOException {
    Settlement settlement = settle(model("{'objective': " + objective + ", " + rows + "}"), 20);
    assertThat(settlement.isProved()).isFalse();
    assertThat(settlement.reason()).contains(reason);
  }

  /** The least of x ln(x/a) is −a/e; that of ln(2 cosh(x/a)) on x ≥ a is ln(2 cosh 1). */
  @ParameterizedTest
  @ValueSource(ints = {-60, 100})
  void theUnitOfAVariableDoesNotCount(int decades) throws IOException {
    String entropy = "{'objective': {'type': 'entropy', 'a': [1e%d, 2e%<d]}}".formatted(decades);
    String soft =
        "{'objective': {'type': 'logSumExp', 'A': [[1e%d], [-1e%<d]], 'b': [0, 0]}, 'lower': 1e%d}"
            .formatted(-decades, decades);
    Optimum first = (Optimum) Prover.settle(model(entropy.replace('\'', '"')));
    Optimum second = (Optimum) Prover.settle(model(soft.replace('\'', '"')));
    assertThat(first.value().scaleByPowerOfTen(-decades).doubleValue())
        .isCloseTo(-3 / Math.E, Offset.offset(1e-15));
    assertThat(second.value().doubleValue())
        .isCloseTo(Math.log(2 * Math.cosh(1)), Offset.offset(1e-15));
  }
}
