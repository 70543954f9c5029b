package majorant.verify.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import majorant.internal.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands {@code certify} and {@code solve --digits}. */
class CertifyCommandTest {
  /** Maximise 3a + 2b + 1 with 2 ≤ a + b ≤ 4, a ≤ 3 and c = a − b free. The optimum is 12. */
  private static final String MODEL =
      """
      * Written by Majorant, so the sign of the constant needs no warning
      NAME T
      OBJSENSE
          MAX
      ROWS
       N GAIN
       L TOTAL
       E LINK
      COLUMNS
       A GAIN 3 TOTAL 1
       A LINK 1
       B GAIN 2 TOTAL 1
       B LINK -1
       C LINK -1
      RHS
       R TOTAL 4 GAIN -1
      RANGES
       R TOTAL 2
      BOUNDS
       UP R A 3
       FR R C
      ENDATA
      """;

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  /** In an answer, a semicolon stands for a line end, and ! for a semicolon. */
  private Invocation certify(String model, String answer, String... options) throws IOException {
    Stream<String> files =
        Stream.of(
            "certify",
            file("model", model.replace('\'', '"')),
            file("answer", answer.replace('\'', '"').replace(';', '\n').replace('!', ';')));
    return Invocation.of(Stream.concat(files, Stream.of(options)).toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3;1;2",
        "# from my solver;;3.0D0;+1.;  2e0  ;",
        "C 2;A 3;B\t1",
        "=obj= 12;a,3;b = 1;c: 2",
        "{'status':'optimal','other':{'x':[9]},'x':[3,'1',2.0],'gap':NaN}",
        "{'x':{'B':1,'A':3,'C':2}}",
        "[3,1,2]",
        "// saved today;{'X':[0.3D+01, 1, 2,],}",
        "'name','value';'A','3';'B',1;'C',2;,",
        "Variable!Value!;A!3!;B!1!;C!2!;!!",
        "x;3;1;2",
        "3 1 2",
        "3,1,2"
      })
  void eachFormOfTheOptimumIsAccepted(String answer) throws IOException {
    Invocation run = certify(MODEL, answer, "--json").exits(0);
    assertThat(run.json().get("gap").asDouble()).isZero();
    assertThat(run.json().get("objective").asDouble()).isEqualTo(12);
    assertThat(run.json().at("/optimum/proved").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"X1D2", "x[1,2]", "[A]", "#A", "A=", "A;", "7"})
  void anyNameOfAVariableCanBeWritten(String name) throws IOException {
    String model = file("named", MODEL.replace(" A ", "  " + name + " "));
    for (String form :
        List.of("%s 3\nB 1\nC 2", "\"%s\",3\nB,1\nC,2", "{\"x\":{\"%s\":3,\"B\":1,\"C\":2}}")) {
      Invocation.of("certify", model, file("answer", form.formatted(name))).exits(0);
    }
  }

  @Test
  void aHeadingThatIsPassedOverIsNoted() throws IOException {
    assertThat(certify(MODEL, "value;3;1;2").exits(0).out())
        .contains("line 1 is taken as a heading");
  }

  @Test
  void anAnswerSavedOnWindowsReadsTheSame() throws IOException {
    Path answer = Files.writeString(folder.resolve("wide"), "A 3\r\nB 1\r\nC 2\r\n", UTF_16);
    Invocation.of("certify", file("model", MODEL), answer.toString()).exits(0);
  }

  @ParameterizedTest
  @CsvSource({
    "3;1.5;1.5, row TOTAL is 0.5 above its bound 4",
    "1;0.5;0.5, row TOTAL is 0.5 below its bound 2",
    "3.25;0.75;2.5, variable A is 0.25 above its bound 3",
    "A 3;B 1;C 0, row LINK is 2 above its bound 0",
    "2;2;0, its value is 1 worse than the optimum",
    "3;1.000001;1.999999, its value is 2e-6 better than any feasible point's"
  })
  void aFaultIsNamed(String answer, String reason) throws IOException {
    Invocation run = certify(MODEL, answer).exits(1);
    assertThat(run.out().lines().findFirst().orElseThrow()).startsWith("rejected").contains(reason);
  }

  @Test
  void theGapDecidesToTheLastDigit() throws IOException {
    String answer = "2.99999999999999999999;1.00000000000000000001;1.99999999999999999998";
    certify(MODEL, answer, "--gap", "1.01e-20", "--tolerance", "0").exits(0);
    certify(MODEL, answer, "--gap", "0.99e-20").exits(1);
    certify(MODEL, "3;1;2.00000000000000000001", "--tolerance", "0").exits(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "[[1,-1]],'c':[1] | 1e17;1e17",
        "[[1e-12,1e-12]],'c':[1e-12] | 0;0",
        "[[1,1]],'c':[1e-12] | 0;0",
        "[[1,1]],'c':[1e-12] | 2e-12;-1e-12"
      })
  void neitherDistanceNorSmallUnitsHideAViolation(String rows, String answer) throws IOException {
    Invocation run =
        certify("{'objective':{'type':'linear','q':[0,0]},'B':" + rows + "}", answer, "--json")
            .exits(1);
    assertThat(run.json().get("feasible").asBoolean()).isFalse();
  }

  @Test
  void noAnswerIsAcceptedWhereThereIsNoOptimum() throws IOException {
    Invocation run =
        certify("{'objective':{'type':'linear','q':[-1,0]},'B':[[1,-1]],'c':[0]}", "5;5").exits(1);
    assertThat(run.out()).contains("the problem is unbounded");
    run = certify("{'objective':{'type':'linear','q':[1]},'B':[[1]],'c':[-1]}", "0").exits(1);
    assertThat(run.out()).contains("the problem is infeasible");
  }

  @Test
  void withNoTimeAFeasibleAnswerIsUndecided() throws IOException {
    Invocation run = certify(MODEL, "3;1;2", "--time-limit", "0", "--json").exits(1);
    assertThat(run.json().get("verdict").asText()).isEqualTo("undecided");
  }

  @Test
  void rowsThatAgreeOnlyUpToRoundingGiveAnEstimate() throws IOException {
    String model =
        "{'objective':{'type':'linear','q':[1,1]},'B':[[1,0],[0,1],[1,1]],'c':[0.1,0.2,0.30000000000000004]}";
    Invocation run = certify(model, "{'x':[0.1,0.2],'objective':7.25}", "--json").exits(0);
    assertThat(run.json().at("/optimum/proved").asBoolean()).isFalse();
    assertThat(run.json().at("/notes/0").asText()).contains("7.25");
    run =
        Invocation.of("solve", folder.resolve("model").toString(), "--digits", "20", "--json")
            .exits(1);
    assertThat(run.json().get("status").asText()).isEqualTo("stalled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "3;1 | there are 2 values, but the problem has 3 variables",
        "3;NaN;2 | line 2: 'NaN' is not a finite number",
        "3;1e999999999;2 | line 2",
        "A 3;Z 1 | line 2: the problem has no variable 'Z'",
        "A 3;A 1 | line 2: 'A' is given twice",
        "A 3;1 | line 2: some lines have a name",
        "{'status':'optimal'} | x is missing",
        "{;'x':[3,;null,2]} | line 3: x[1]: 'null' is not a finite number",
        "{'x':[3,1 | the file is cut short",
        "{'x':[3,1,2],'X':[3,1,2]} | x is given twice",
        "NaN;3;1;2 | line 1: 'NaN' is not a finite number",
        "A,n/a;B,1;C,2 | line 1: 'n/a' is not a finite number",
        "A,;B,1;C,2 | line 1: 'A' is not a finite number",
        "3,0;1,0;2,0 | line 1: '3,0' seems to have a decimal comma",
        "A!3;B!1,0;C!2 | line 2: 'B;1,0' seems to have a decimal comma",
        "3 1 2 0 | line 1: the problem has no variable '3 1 2'",
        "[;3,;null,2] | line 3: [1]: 'null' is not a finite number",
        "{;'X':[3,;null,2]} | line 3: X[1]: 'null' is not a finite number"
      })
  void anUnreadableAnswerIsRefused(String answer, String message) throws IOException {
    Invocation run = certify(MODEL, answer).exits(2);
    assertThat(run.err()).contains("answer", message).hasLineCount(1);
  }

  @Test
  void aDamagedAnswerIsJudgedOrRefused() throws IOException {
    Random random = Build.random();
    String letters = "{}[]':,; -+.e9xA#=";
    int refused = 0;
    for (int k = 0; k < 120; k++) {
      StringBuilder answer =
          new StringBuilder(k % 2 == 0 ? "{'x':[3,1,2],'objective':12}" : "A 3;B 1;C 2");
      int at = random.nextInt(answer.length());
      answer.replace(
          at, at + random.nextInt(3), letters.substring(k % letters.length()).substring(0, 1));
      Invocation run = certify(MODEL, answer.toString());
      if (run.status() == 2) {
        refused++;
        assertThat(run.err()).startsWith("majorant: " + folder).hasLineCount(1);
      } else {
        assertThat(run.out()).as(run.err()).startsWith(run.status() == 0 ? "accepted" : "rejected");
      }
    }
    assertThat(refused).isBetween(1, 119);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example1-n4.json",
        "example2-table3-n10.json",
        "log-sum-exp.json",
        "sum.json",
        "diet.mps",
        "portfolio.qps"
      })
  void theSolversOwnAnswersAreAccepted(String name) throws IOException {
    String model = "examples/" + name;
    Invocation run = Invocation.of("solve", model, "--json").exits(0);
    double rough = run.json().get("objective").asDouble();
    Invocation.of("certify", model, file("rough", run.out())).exits(0);
    run = Invocation.of("solve", model, "--digits", "60", "--json").exits(0);
    assertThat(Double.parseDouble(run.json().get("objective").textValue()))
        .isCloseTo(rough, within(1e-7 * (1 + Math.abs(rough))));
    Invocation.of(
            "certify", model, file("fine", run.out()), "--gap", "1e-55", "--tolerance", "1e-55")
        .exits(0);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, optimal", "1, -1, infeasible", "-3, 1, unbounded"})
  void whatSolvePrintsIsAnAnswerForEachStatus(int cost, int c, String status) throws IOException {
    String model =
        "{'objective':{'type':'linear','q':[%d,1,1]},'B':[[0,3,7]],'c':[%d]}".formatted(cost, c);
    String path = file("model", model.replace('\'', '"'));
    for (String options :
        List.of("--json", "--json --no-prove", "--json --witness", "--json --digits 4")) {
      String answer =
          file("answer", Invocation.of(("solve " + path + " " + options).split(" ")).out());

      JsonNode result = Invocation.of("certify", path, answer, "--prove", "--json").exits(0).json();

      assertThat(result.get("claimed").asText()).isEqualTo(status);
      assertThat(result.findValuesAsText("verdict"))
          .as(options)
          .containsExactly("accepted", "right");
    }
  }

  @Test
  void digitsComeAsStringsInTheFilesOwnSense() throws IOException {
    Invocation run =
        Invocation.of("solve", file("model", MODEL), "--digits", "5", "--json").exits(0);
    assertThat(run.json().get("objective").textValue()).isEqualTo("12.000");
    assertThat(run.json().get("x")).map(JsonNode::textValue).containsExactly("3", "1", "2");
    run = Invocation.of("solve", "examples/example1-n4.json", "--digits", "1000").exits(0);
    assertThat(run.out()).contains("0." + "285714".repeat(166) + "2857");
    run = Invocation.of("solve", "examples/example1-n50.json", "--digits", "30", "--json").exits(0);
    assertThat(new BigDecimal(run.json().get("objective").textValue()))
        .isEqualTo("5.37235449735479938207083097944");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1001"})
  void digitsOutOfRangeAreRefused(String digits) {
    Invocation run = Invocation.of("solve", "examples/diet.mps", "--digits", digits).exits(2);
    assertThat(run.err()).contains("from 1 to 1000");
  }

  @Test
  void anOptimumOfZeroIsPrintedAsZero(@TempDir Path own) throws IOException {
    Path model =
        Files.writeString(
            own.resolve("m.json"),
            "{\"objective\": {\"type\": \"logSumExp\", \"A\": [[0], [-1]], \"b\": [0, 0]}, \"B\": [], \"c\": []}");
    Path answer = Files.writeString(own.resolve("x.txt"), "50\n");

    assertThat(Invocation.of("certify", model.toString(), answer.toString()).exits(0).out())
        .containsPattern("optimum +0 \\(proved");
  }
}
