package majorant.verify.model.certify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import majorant.barrier.Settings;
import majorant.exact.ExactModel;
import majorant.internal.Build;
import majorant.io.internal.ProblemText;
import majorant.model.Model;
import majorant.model.Range;
import majorant.model.Solution;
import majorant.model.Verdict;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Quadratic;
import majorant.verify.model.answer.Answer;
import majorant.verify.model.answer.AnswerFile;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.Prover;
import majorant.verify.proof.Unsettled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code certify} concludes, and on what evidence. In a text, ~ ends a line and ' is ". */
class JudgementTest {
  private static final Criteria USUAL = new Criteria(Settings.defaults(), 1e-6, false);
  private static final Criteria PROVE = new Criteria(Settings.defaults(), 1e-6, true);

  /** Minimise −2a − b with 3a + b ≤ 7 and a − b ≤ 1. The optimum is −7 at (0, 7), u = (1, 0). */
  private static final String SOLVABLE = linear("-2,-1", "[3,1],[1,-1]", "'rowUpper':[7,1]");

  /** Minimise −a with 7a + b = 10. The optimum is −10/7 at (10/7, 0). */
  private static final String SEVENTHS = linear("-1,0", "[7,1]", "'rowLower':[10],'rowUpper':[10]");

  private static final String INFEASIBLE = linear("1,1", "[1,1],[-1,-2]", "'rowUpper':[1,-3]");
  private static final String UNBOUNDED = linear("-1,0", "[1,-1],[0,-1]", "'rowUpper':[1,0]");

  @TempDir Path folder;

  private static String linear(String q, String rows, String rest) {
    return "{'objective':{'type':'linear','q':[%s]},'A':[%s],%s}".formatted(q, rows, rest);
  }

  private static String named(String name) {
    return switch (name) {
      case "solvable" -> SOLVABLE;
      case "infeasible" -> INFEASIBLE;
      case "unbounded" -> UNBOUNDED;
      // 0.7 + 0.1 is 0.7999999999999999 in doubles.
      case "nearly feasible" ->
          linear(
              "1,1",
              "[1,0],[0,1],[1,1]",
              "'rowLower':[0.7,0.1,0.7999999999999999],'rowUpper':[0.7,0.1,0.7999999999999999]");
      case "nearly bounded" -> linear("0.3,-0.30000000000000004", "[-1,1]", "'rowUpper':[0]");
      case "empty row" -> linear("1,1", "[-1,-1],[0,0]", "'rowUpper':[-4e12,-1e-4]");
      default -> name;
    };
  }

  private static String spelled(String text) {
    return text.replace('\'', '"').replace('~', '\n');
  }

  /** Returns what lp_solve would print for these two values. */
  private static String sixDigits(String a, String b) {
    return "Value of objective function: ?~Actual values of the variables:~x[0] %s~x[1] %s"
        .formatted(a, b);
  }

  private ExactModel model(String json) throws IOException {
    ProblemText text =
        ProblemText.read(Files.writeString(folder.resolve("model"), spelled(named(json))));
    return text.exactModel(warning -> {});
  }

  private JsonNode judge(String json, String answer, Criteria criteria) throws IOException {
    return judge(model(json), answer, criteria);
  }

  private static JsonNode judge(ExactModel model, String answer, Criteria criteria)
      throws IOException {
    Answer read = AnswerFile.parse("answer", spelled(answer), model.model);
    return new JudgementOutput(Judgement.of(model, read, criteria)).json();
  }

  private JsonNode judge(String json, String answer) throws IOException {
    return judge(json, answer, USUAL);
  }

  private static String firstLine(JsonNode result) {
    return result.get("verdict").asText() + ": " + result.get("reason").asText();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solvable        | infeasible            | rejected | has the optimal value -7
          solvable        | unbounded             | rejected | has the optimal value -7
          solvable        | infeasibleOrUnbounded | rejected | has the optimal value -7
          solvable        | stalled               | undecided | claims nothing
          infeasible      | infeasible            | accepted | no point meets
          infeasible      | infeasibleOrUnbounded | accepted | no point meets
          infeasible      | unbounded             | rejected | the problem is infeasible
          unbounded       | unbounded             | accepted | along a ray
          unbounded       | infeasibleOrUnbounded | accepted | along a ray
          unbounded       | infeasible            | rejected | the problem is unbounded
          nearly feasible | infeasible            | accepted | only by rounding
          nearly feasible | unbounded             | rejected | has the optimal value 0.
          nearly bounded  | unbounded             | accepted | only by rounding
          nearly bounded  | infeasible            | rejected | has the optimal value 0
          """)
  void aStatusIsHeldAgainstTheProvedOne(String model, String status, String verdict, String reason)
      throws IOException {
    JsonNode result = judge(model, "{'status':'" + status + "'}", PROVE);

    assertThat(firstLine(result)).startsWith(verdict).contains(reason);
  }

  @Test
  void anOptimalPointDoesNotSaveAFalseStatus() throws IOException {
    assertThat(firstLine(judge(SOLVABLE, "{'status':'infeasible','x':[0,7]}")))
        .startsWith("rejected");
    JsonNode gaveUp = judge(SOLVABLE, "{'status':'limit','x':[0,7]}");
    assertThat(firstLine(gaveUp)).startsWith("accepted");
    assertThat(gaveUp.at("/notes/0").asText()).contains("only its point is judged");
  }

  @ParameterizedTest
  @CsvSource({
    "nearly feasible, 0.7~0.1, accepted",
    "nearly feasible, 0.6~0.2, rejected",
    "nearly bounded, 0~0, accepted",
    "nearly bounded, 1e12~1e12, accepted",
    "nearly bounded, 1~0, rejected",
    "empty row, 4e12~0, accepted",
    "empty row, 5e12~0, rejected"
  })
  void aPointIsJudgedByTheRepairOfAModelThatRoundingFlaws(String model, String x, String verdict)
      throws IOException {
    JsonNode result = judge(model, x, PROVE);

    assertThat(firstLine(result)).startsWith(verdict);
    assertThat(result.at("/optimum/proved").asBoolean()).isFalse();
    assertThat(result.at("/optimum/basis").asText()).contains("only by rounding");
  }

  /** The line through (t, 3) and (t + 1, 8), for a time stamp t, which doubles cannot find. */
  @Test
  void anExactAnswerToAnIllConditionedModelIsAccepted() throws IOException {
    String model =
        linear(
            "0,0",
            "[1,1700000000000],[1,1700000000001]",
            "'rowLower':[3,8],'rowUpper':[3,8],'lower':['-Infinity','-Infinity']");

    assertThat(firstLine(judge(model, "-8499999999997~5", PROVE))).startsWith("accepted");
    assertThat(firstLine(judge(model, "{'status':'infeasible'}", PROVE))).startsWith("rejected");
  }

  @ParameterizedTest
  @CsvSource({
    "1.42857, 0, accepted: allowing for its rounding to 6 digits",
    "1.42856, 0, is 8e-5 below its bound 10; its value is 1.14e-5 worse",
    "1.42858, 0, is 6e-5 above its bound 10; its value is 8.57e-6 better",
    "1.428570001, 0, its value is 1.43e-6 worse"
  })
  void aSolverIsAllowedItsPrintedDigitsAndNoMore(String a, String b, String line)
      throws IOException {
    assertThat(firstLine(judge(SEVENTHS, sixDigits(a, b)))).contains(line);
  }

  @Test
  void sixDigitsDoNotHideANearlyOptimalVertex() throws IOException {
    String model = linear("1,1.0000005", "[3,3]", "'rowLower':[10]");

    assertThat(firstLine(judge(model, sixDigits("3.33333", "0").replace("?", "3.33333500"))))
        .startsWith("accepted");
    assertThat(firstLine(judge(model, sixDigits("0", "3.33333").replace("?", "3.33333333"))))
        .as("a violation within the tolerance may make up for the loss")
        .startsWith("accepted");
    assertThat(firstLine(judge(model, sixDigits("0", "3.33333").replace("?", "3.33333500"))))
        .startsWith("rejected: every feasible point that prints like it is at least 1.67e-6 worse");
  }

  @Test
  void aZeroAtItsBoundHidesNoNegativeNumber() throws IOException {
    String model = linear("1,1e13", "[1,1]", "'rowLower':[1]");

    assertThat(firstLine(judge(model, sixDigits("2", "0"))))
        .startsWith("rejected: its value is 1 worse");
  }

  @Test
  void theRoundingOfAQuadraticsMinimumIsAllowedFor() throws IOException {
    String model =
        "{'objective':{'type':'quadratic','Q':[[3e6,0],[0,3e6]],'q':[-1e7,-1e7],'constant':33333333.333333333},"
            + "'A':[[1,1]]}";

    assertThat(firstLine(judge(model, sixDigits("3.33333", "3.33333")))).startsWith("accepted");
    assertThat(firstLine(judge(model, sixDigits("3.33333", "3.33336")))).startsWith("rejected");
  }

  /** The value is 1e12·(a − b)² + (a − 1)², and six digits of a and b say next to nothing of it. */
  @Test
  void aStatedLossThatTheDigitsCannotConfirmIsNotAccepted() throws IOException {
    String model =
        "{'objective':{'type':'quadratic','Q':[[2000000000002,-2e12],[-2e12,2e12]],'q':[-2,0],'constant':1},'A':[[1,1]]}";

    assertThat(firstLine(judge(model, sixDigits("1", "1.00001").replace("?", "0"))))
        .startsWith("accepted");
    assertThat(firstLine(judge(model, sixDigits("3", "3.00001").replace("?", "4"))))
        .startsWith("undecided: it states a value 4 worse");
  }

  /** Each model has a feasible point in its box, and half of them a Q. */
  @Test
  void noExactOptimumIsRejectedForItsPrintingAndNoneSurvivesAWrongDigit() throws IOException {
    Random random = Build.random();
    for (int k = 0; k < 60; k++) {
      ExactModel model = ExactModel.of(boxedModel(random, k % 2 == 1));
      Optimum optimum = (Optimum) Prover.settle(model);
      int digits = 3 + k % 13;
      List<BigDecimal> x = new ArrayList<>(optimum.point().rounded(digits));
      List<BigDecimal> u = optimum.exactMultipliers().rounded(digits);
      String form = "{'newtonSteps':1,'digits':%d,'x':%s,'certificate':{'multipliers':%s}}";

      JsonNode right = judge(model, form.formatted(digits, x, u), PROVE);
      x.set(0, x.get(0).add(BigDecimal.ONE));
      JsonNode wrong = judge(model, form.formatted(Math.max(digits, 6), x, u), PROVE);

      assertThat(right.findValuesAsText("verdict"))
          .as("%s", right)
          .containsExactly("accepted", "right");
      assertThat(firstLine(wrong)).startsWith("rejected");
    }
  }

  private static Model boxedModel(Random random, boolean quadratic) {
    int n = 5;
    double[][] a = new double[3][];
    Arrays.setAll(a, i -> random.ints(n, 1, 20).asDoubleStream().toArray());
    double[] q = random.ints(n, -30, 30).asDoubleStream().toArray();
    double[][] diagonal = new double[n][n];
    IntStream.range(0, n).forEach(j -> diagonal[j][j] = random.nextInt(8));
    double[] b = Matrix.of(a).times(random.ints(n, 0, 9).asDoubleStream().toArray());
    return Model.of(
        quadratic ? Quadratic.of(Matrix.of(diagonal), q, 0) : Linear.of(q),
        Matrix.of(a),
        IntStream.range(0, 3).mapToObj(i -> new Range("r" + i, b[i] - 5 * i, b[i])).toList(),
        IntStream.range(0, n).mapToObj(j -> new Range("v" + j, 0, 9)).toList());
  }

  @Test
  void aPlainFileIsTakenAsItStandsWithANote() throws IOException {
    JsonNode rounded = judge(SEVENTHS, "1.42857~0");
    JsonNode wrong = judge(SEVENTHS, "1.42757~0.00701");

    assertThat(firstLine(rounded)).startsWith("rejected");
    assertThat(rounded.at("/notes/0").asText()).contains("rounded to 6 digits, that would explain");
    assertThat(firstLine(wrong)).startsWith("rejected");
    assertThat(wrong.get("notes")).isEmpty();
  }

  @Test
  void withNoToleranceOnlyTheExactPointPasses() throws IOException {
    Criteria exact = new Criteria(Settings.defaults().withGap(1e-60), 0, true);

    JsonNode result = judge(SEVENTHS, "{'x':['10/7',0],'multipliers':['1/7']}", exact);

    assertThat(firstLine(result)).startsWith("accepted");
    assertThat(result.at("/multipliers/verdict").asText()).isEqualTo("right");
    assertThat(firstLine(judge(SEVENTHS, sixDigits("1.42857", "0"), exact))).startsWith("rejected");
    assertThat(
            firstLine(judge(SEVENTHS, "1" + "0".repeat(70) + "1/7" + "0".repeat(70) + "~0", exact)))
        .contains("is 1e-70 above");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,7 | 1,0     | accepted | right | prove the optimum
          0,7 | -1,0    | accepted | wrong | would be right with the opposite sign
          0,7 | 0.9,0   | accepted | wrong | x[1] has the reduced cost -0.1, but no upper bound
          0,7 | 1.5,0.5 | accepted | wrong | chiefly that of row c[1], and leave a duality gap (off by 4,
          0,7 | 2,0     | accepted | wrong | chiefly that of x[1], and leave a duality gap (off by 7,
          0,7 | 0.9,-0.1 | accepted | wrong | has the multiplier -0.1, but no lower bound
          2,1 | 1,0     | rejected | right | prove the optimum
          """)
  void multipliersAreJudgedBesideTheVerdict(
      String x, String u, String verdict, String appraisal, String reason) throws IOException {
    JsonNode result = judge(SOLVABLE, "{'x':[%s],'multipliers':[%s]}".formatted(x, u));

    assertThat(firstLine(result)).startsWith(verdict);
    assertThat(result.at("/multipliers/verdict").asText()).isEqualTo(appraisal);
    assertThat(result.at("/multipliers/reason").asText()).contains(reason);
  }

  /** At x = (½, ½), the slope of x ln x is 1 − ln 2. */
  @ParameterizedTest
  @CsvSource({"-0.3068528194, right", "-0.3, wrong", "-0.32, wrong"})
  void anEntropysMultipliersAreJudged(String u, String appraisal) throws IOException {
    String model = "{'objective':{'type':'entropy','a':[1,1]},'B':[[1,1]],'c':[1]}";

    JsonNode result = judge(model, "{'x':[0.5,0.5],'multipliers':[" + u + "]}");

    assertThat(result.at("/multipliers/verdict").asText()).isEqualTo(appraisal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          infeasible | farkas | 2,1   | right | shows the conflict
          infeasible | farkas | -2,-1 | wrong | would be right with the opposite sign
          infeasible | farkas | 1,1   | wrong | x[1] has the reduced cost -1, but no upper bound
          infeasible | farkas | 4,1   | wrong | which is no contradiction
          infeasible | farkas | 0,0   | wrong | which is no contradiction
          unbounded  | ray    | 1,1   | right | improves without end
          unbounded  | ray    | 1,0.5 | wrong | moves along the ray by 0.5, but must be at most 0
          unbounded  | ray    | -1,1  | wrong | its slope is 1
          unbounded  | ray    | 0,1   | wrong | does not improve
          """)
  void aCertificateIsJudgedBesideTheVerdict(
      String status, String kind, String vector, String appraisal, String reason)
      throws IOException {
    JsonNode result = judge(status, "{'status':'%s','%s':[%s]}".formatted(status, kind, vector));

    assertThat(firstLine(result)).startsWith("accepted");
    assertThat(result.at("/certificate/verdict").asText()).isEqualTo(appraisal);
    assertThat(result.at("/certificate/reason").asText()).contains(reason);
  }

  /** The proof has run out of time, and the doubles say what the second and third columns do. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          OPTIMAL    | 0 | 7             | 0~7                               | accepted  | true  | within the gap
          OPTIMAL    | 0 | 7             | 2~1                               | rejected  | false | whose value is 2 better
          OPTIMAL    | 0 | 7.00000000001 | 2~1                               | rejected  | true  | whose value is 2 better
          OPTIMAL    | 0 | 8             | 2~1                               | undecided | false | not known well enough
          OPTIMAL    | 0 | 7             | 0~8                               | rejected  | false | it is not feasible
          OPTIMAL    | 2 | 1             | 0~7                               | undecided | false | unproved optimum, which it refutes
          INFEASIBLE | 9 | 9             | 0~7                               | undecided | false | refutes our unproved verdict
          UNBOUNDED  | 0 | 0             | 0~7                               | undecided | false | not known well enough
          STALLED    | 0 | 6             | 2~1                               | rejected  | false | whose value is 1 better
          STALLED    | 0 | 7.00000000001 | 2~1                               | undecided | false | not known well enough
          INFEASIBLE | 9 | 9             | {'status':'infeasible'}           | accepted  | true  | our solver finds it infeasible
          INFEASIBLE | 9 | 9             | {'status':'infeasible','x':[0,1]} | rejected  | false | its own x is feasible
          OPTIMAL    | 0 | 7             | {'status':'infeasible'}           | rejected  | false | found a feasible point
          OPTIMAL    | 0 | 7             | {'status':'unbounded'}            | undecided | false | could not be checked
          """)
  void withoutAProofOnlyEvidenceRejectsAndTheFirstLineSaysWhatRestsOnDoubles(
      Verdict found,
      double a,
      double b,
      String answer,
      String verdict,
      boolean inDoubles,
      String reason)
      throws IOException {
    ExactModel model = model(SOLVABLE);
    Answer read = AnswerFile.parse("answer", spelled(answer), model.model);
    double[] none = {};
    Solution doubles =
        new Solution(found, "", new double[] {a, b}, -2 * a - b, none, none, 1e-10, 0, 0, 1);
    KnownOptimum known = KnownOptimum.estimated(new Unsettled("time is up", true), doubles);

    String usual =
        firstLine(new JudgementOutput(new Judgement(model, read, USUAL, d -> known)).json());
    String proving =
        firstLine(new JudgementOutput(new Judgement(model, read, PROVE, d -> known)).json());

    assertThat(usual).startsWith(verdict).contains(reason);
    assertThat(usual.contains("rests on doubles (no exact proof: time is up)"))
        .isEqualTo(inDoubles);
    assertThat(proving).startsWith(inDoubles ? "undecided" : verdict);
  }

  /** The least value of ln(1 + exp(−a)) is 0, and is not attained. */
  @ParameterizedTest
  @CsvSource({
    "50~1, accepted",
    "5~1, rejected",
    "50~1.1, rejected",
    "{'status':'unbounded'}, rejected"
  })
  void aPointWithinTheGapOfAnUnattainedValueIsRight(String answer, String verdict)
      throws IOException {
    String model =
        "{'objective':{'type':'logSumExp','A':[[0,0],[-1,0]],'b':[0,0]},'B':[[0,1]],'c':[1]}";

    JsonNode result = judge(model, answer);

    assertThat(result.get("inDoubles").asBoolean()).isFalse();
    assertThat(result.at("/optimum/attained").asBoolean(true)).isFalse();
    assertThat(firstLine(result)).startsWith(verdict);
  }

  /** Each is on x₁ + x₂ = 1, with x free. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          -sum(log(x)) | {'x':[0.5,0.5],'multipliers':[2]} | accepted | right
          -sum(log(x)) | {'x':[0.5,0.5],'multipliers':[2.1]} | accepted | wrong
          -sum(log(x)) | {'x':[0.501,0.499]} | rejected | ""
          -sum(log(x)) | {'x':[0,1]} | rejected | ""
          -sum(log(x)) | {'x':[-1,2]} | rejected | ""
          -sum(log(x)) | {'status':'infeasible'} | rejected | ""
          -sum(log(x - 1)) | {'status':'infeasible'} | accepted | ""
          -log(x[0]) | {'status':'unbounded'} | accepted | ""
          x[0]*log(x[0]) + 99*x[0] | {'x':[0,1]} | accepted | ""
          x[0]^1.5 + x[0] | {'x':[-1e-12,1],'multipliers':[0]} | accepted | ""
          x[0]^1.5 + x[0] | {'x':[-0.01,1.01]} | rejected | ""
          sqrt(x[0]^2) + x[1]/2 | {'x':[0,1],'multipliers':[-0.5]} | accepted | ""
          """)
  void aFormulaIsJudgedUpToTheEdgeOfItsDomain(
      String g, String answer, String verdict, String multipliers) throws IOException {
    String model =
        "{'objective':{'type':'formula','formula':'%s'},'B':[[1,1]],'c':[1],'lower':['-inf','-inf']}";

    JsonNode result = judge(model.formatted(g), answer);

    assertThat(result.get("inDoubles").asBoolean()).isFalse();
    assertThat(firstLine(result)).startsWith(verdict);
    assertThat(result.at("/multipliers/verdict").asText()).isEqualTo(multipliers);
  }
}
