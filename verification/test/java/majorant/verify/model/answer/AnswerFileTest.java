package majorant.verify.model.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import majorant.internal.Build;
import majorant.io.ModelFile;
import majorant.model.Model;
import majorant.model.Range;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each form of an answer. The samples answer {@code mill.mps}, which maximises. Those of SCIP,
 * SoPlex, Gurobi and CPLEX are typed in their layout; the solvers themselves wrote the others.
 */
class AnswerFileTest {
  private static final Path SAMPLES = Path.of("verification/test/resources/answers");
  private static final double[] X = {13.0 / 7, 3, 0, 1.0 / 21};
  private static final double[] MULTIPLIERS = {11.0 / 21, 0, 1.0 / 3};

  private static Model mill() throws IOException {
    return ModelFile.read(SAMPLES.resolve("mill.mps"));
  }

  private static String sample(String name) throws IOException {
    return Files.readString(SAMPLES.resolve(name));
  }

  /** Returns a minimisation with these variables, and the rows p and q. */
  private static Model over(String... variables) {
    int n = variables.length;
    return Model.of(
        Linear.of(new double[n]),
        Matrix.of(new double[2][n]),
        List.of(new Range("p", 0, 1), new Range("q", 0, 1)),
        Stream.of(variables).map(name -> new Range(name, 0, 9)).toList());
  }

  /** In the text, ~ stands for a line end, and ' for a double quote. */
  private static Answer parse(String text, Model model) throws IOException {
    return AnswerFile.parse("answer", text.replace('~', '\n').replace('\'', '"'), model);
  }

  private static Answer parse(String text) throws IOException {
    return parse(text, over("a", "b", "c"));
  }

  private static double[] x(Answer answer) {
    return answer.x().orElseThrow().doubles();
  }

  @ParameterizedTest
  @CsvSource({
    "glpk-report.txt, OPTIMAL, 6 digits, true",
    "glpk-interior-report.txt, OPTIMAL, 6 digits, true",
    "glpk-solution.txt, OPTIMAL, 15 digits, true",
    "glpk-interior-solution.txt, OPTIMAL, 15 digits, true",
    "clp.txt, OPTIMAL, 8 digits, true",
    "cbc-output.txt, OPTIMAL, 8 digits, true",
    "highs-raw.txt, OPTIMAL, 15 digits, true",
    "highs-pretty.txt, OPTIMAL, 6 digits, true",
    "highs-result.json, OPTIMAL, doubles, true",
    "lp_solve.txt, OPTIMAL, 6 digits, true",
    "qsopt_ex.txt, OPTIMAL, nothing, true",
    "scip.txt, OPTIMAL, 15 digits, false",
    "soplex.txt, OPTIMAL, 17 digits, true",
    "gurobi.txt, UNSTATED, doubles, false",
    "gurobi.json, OPTIMAL, doubles, true",
    "cplex.xml, OPTIMAL, 15 digits, true"
  })
  void aSolversFileGivesThePointTheValueAndTheMultipliers(
      String file, AnswerStatus status, String precision, boolean hasMultipliers)
      throws IOException {
    Answer answer = AnswerFile.read(SAMPLES.resolve(file), mill());

    assertThat(answer.status()).isEqualTo(status);
    assertThat(x(answer)).containsExactly(X, within(5e-6));
    assertThat(answer.x().orElseThrow().precision()).hasToString(precision);
    assertThat(answer.objective().orElseThrow().value().doubleValue())
        .isCloseTo(346.0 / 21, within(1e-6));
    assertThat(answer.multipliers().isPresent()).isEqualTo(hasMultipliers);
    answer
        .multipliers()
        .ifPresent(u -> assertThat(u.doubles()).containsExactly(MULTIPLIERS, within(1e-6)));
    assertThat(answer.notes()).hasSize(file.startsWith("cbc-output") ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"qsopt_ex.txt", "soplex-fractions.txt"})
  void fractionsAreKeptExactly(String file) throws IOException {
    PrintedVector x = AnswerFile.read(SAMPLES.resolve(file), mill()).x().orElseThrow();

    assertThat(List.of(x.values().numerators()))
        .map(BigDecimal::intValueExact)
        .containsExactly(39, 63, 0, 1);
    assertThat(x.values().denominator()).isEqualTo("21");
    assertThat(x.radius(0)).isZero();
  }

  @Test
  void aMinimisationsShadowPricesChangeTheirSign() throws IOException {
    Answer answer = parse("Optimal - objective value 1~0 p 1 -2~** 1 q 7 0.5~1 b 4 0");

    assertThat(x(answer)).containsExactly(0, 4, 0);
    assertThat(answer.multipliers().orElseThrow().doubles()).containsExactly(2, -0.5);
  }

  @Test
  void clpsRowsAreToldFromVariablesOfTheSameName() throws IOException {
    Model model = over("q", "p", "c");

    assertThat(x(parse("Optimal - objective value 1~0 p 1 0~1 q 7 0~0 q 4 0", model)))
        .containsExactly(4, 0, 0);
    assertThat(x(parse("Optimal - objective value 1~0 q 1 0~1 p 7 0", model)))
        .containsExactly(1, 7, 0);
    assertThat(x(parse("Optimal - objective value 1~0 p 1 0~1 q 7 0~2 c 4 0")))
        .containsExactly(0, 0, 4);
  }

  @Test
  void aRowThatClpLeavesOutIsNotTakenToHaveNoMultiplier() throws IOException {
    Answer answer = parse("Optimal - objective value 1~0 p 1 -2~2 c 4 0");

    assertThat(x(answer)).containsExactly(0, 0, 4);
    assertThat(answer.multipliers()).isEmpty();
    assertThat(answer.notes()).singleElement().asString().contains("-printingOptions all");
  }

  @Test
  void theRadiusIsHalfAUnitOfTheLastDigitThatTheFormatKeeps() throws IOException {
    PrintedVector x =
        parse("Value of objective function: 0~Actual values of the variables:~a 250~b 0~c -0.0125")
            .x()
            .orElseThrow();

    assertThat(x.radius(0)).isEqualByComparingTo("0.0005");
    assertThat(x.radius(1)).isEqualByComparingTo("1e-11");
    assertThat(x.radius(2)).isEqualByComparingTo("5e-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          s bas 2 3 n i 1~j 1 l 0 0~j 2 l 0 0~j 3 l 0 0~e o f | INFEASIBLE
          s bas 2 3 f n 1~j 1 l 0 0~j 2 l 0 0~j 3 l 0 0~e o f | UNBOUNDED
          s bas 2 3 i n 1~j 1 l 0 0~j 2 l 0 0~j 3 l 0 0~e o f | INFEASIBLE_OR_UNBOUNDED
          s bas 2 3 f i 1~j 1 l 0 0~j 2 l 0 0~j 3 l 0 0~e o f | GAVE_UP
          s ipt 2 3 n 1~j 1 0 0~j 2 0 0~j 3 0 0~e o f | INFEASIBLE_OR_UNBOUNDED
          s bas 2 3 u u 0~e o f | GAVE_UP
          LP HAS NO PRIMAL FEASIBLE SOLUTION~s bas 2 3 u u 0~e o f | INFEASIBLE
          PROBLEM HAS NO DUAL FEASIBLE SOLUTION~Non-zeros: 4~Status: UNDEFINED | INFEASIBLE_OR_UNBOUNDED
          LP HAS UNBOUNDED PRIMAL SOLUTION | UNBOUNDED
          TIME LIMIT EXCEEDED; SEARCH TERMINATED | GAVE_UP
          Infeasible - objective value 2~** 0 a -1 0 | INFEASIBLE
          Unbounded - objective value -1e+13~0 a nan 0 | HAS_A_RAY
          Stopped on iterations or time - objective value 1e+100 | GAVE_UP
          Dual infeasible - objective value 0~DualInfeasible objective 0 - 0 iterations | INFEASIBLE_OR_UNBOUNDED
          Model status~Primal infeasible or unbounded~# Primal solution values~None | INFEASIBLE_OR_UNBOUNDED
          Model status~Time limit reached | GAVE_UP
          Columns~Index Status Lower Upper Primal Dual Name~0   0   inf                 a~Rows~Model status: Infeasible | INFEASIBLE
          This problem is infeasible | INFEASIBLE
          This problem is unbounded | UNBOUNDED
          Value of objective function: -1e+30~Actual values of the variables:~a 1e+30~b 0~c 0 | UNBOUNDED
          Value of objective function: -5e+29~Actual values of the variables:~a 0~b -1e+30~c 0 | UNBOUNDED
          Accuracy error | GAVE_UP
          status = INFEASIBLE | INFEASIBLE
          status = UNDEFINED | GAVE_UP
          solution status: infeasible or unbounded~no solution available | INFEASIBLE_OR_UNBOUNDED
          SCIP Status        : solving was interrupted [time limit reached] | GAVE_UP
          SoPlex status       : problem is solved [unbounded] | UNBOUNDED
          {'SolutionInfo':{'Status':4}} | INFEASIBLE_OR_UNBOUNDED
          <CPLEXSolution><header solutionStatusValue='3'/></CPLEXSolution> | INFEASIBLE
          {'status':'infeasible'} | INFEASIBLE
          {'status':['Unbounded'],'x':[]} | UNBOUNDED
          {'status':'infeasibleOrUnbounded','x':[NaN,NaN,NaN]} | INFEASIBLE_OR_UNBOUNDED
          {'status':'stalled','x':null} | GAVE_UP
          {'status':0,'x':[1,2,3]} | UNSTATED
          """)
  void eachSolversWordsForAStatusAreKnown(String text, AnswerStatus status) throws IOException {
    assertThat(parse(text).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3/2~0~-1/4",
        "a = 3/2~c = -2/8",
        "{'x':['3/2',0,'-1/4']}",
        "{'x':[[1.5],[0],[-0.25]]}",
        "{'x':[[1.5,0,-0.25]]}",
        "{'c':-0.25,'a':1.5,'b':0}",
        ",0~a,1.5~b,0.0~c,-0.25",
        ",0~0,1.5~1,0.0~2,-0.25",
        ",x~2,-0.25~1,0.0~0,1.5",
        ",x~0,1.5~2,-0.25",
        ",x~3.0,-0.25~1.0,1.5",
        "x,index~-0.25,2~1.5,0~0,1",
        "```csv~name,value~a,1.5~c,-0.25~```",
        "\033[32mOptimal \u2013 objective value 1\033[0m~0 a 1.5 0~2 c -0.25 0",
        "0~1.5~0.0~-0.25",
        "0,1.5~1,0.0~2,-0.25",
        ",name,lower,value,reduced_cost~0,c,-1,-0.25,0~1,b,0,0.0,2~2,a,0,1.5,0",
        "Unnamed: 0,variable,amount,dual~0,a,1.5,0~1,c,-0.25,0",
        "value,name~1.5,a~0,b~-0.25,c",
        "c,a,b~-0.25,1.5,0",
        ",a,b,c~0,1.5,0.0,-0.25",
        "0,1,2~1.5,0.0,-0.25",
        "a    1.50~b    0.00~c   -0.25~Name: x, dtype: float64",
        "  name  value~0    a   1.50~1    b   0.00~2    c  -0.25",
        "'','x'~'1',1.5~'2',0~'3',-0.25",
        "'';'x'~'1';1,5~'2';0~'3';-0,25",
        "'x'~'1' 1.5~'2' 0~'3' -0.25",
        "'name','x'~'1','a',1.5~'2','b',0~'3','c',-0.25",
        "'','V1','V2','V3'~'1',1.5,0,-0.25",
        "\tx~1\t1.5~2\t0~3\t-0.25",
        "Plan for May,,~,,~name,value,~a,1.5,~c,-0.25,",
        "| name | value |~|---|---|~| a | 1.5 |~| c | -0.25 |",
        "| name | value |~|---|---|~| **a** | 1.5 |~| `c` | -0.25 |",
        "**a** 1.5~*C*: -0.25~* b 7",
        "Model status~Optimal~# Primal solution values~Feasible~# Columns -2~a 1.5 0~c -0.25 2",
        "Value of objective function: 0~Actual values of the variables:~C1 1.5~C2 0~C3 -0.25",
        "objective value: 0~a 1.5 (obj:0)~c -0.25 (obj:0)~qmatrixvar 7 (obj:1)"
      })
  void eachLayoutGivesTheSamePoint(String text) throws IOException {
    assertThat(x(parse(text))).containsExactly(1.5, 0, -0.25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "**z** 2~b 1~c 3",
        "* a 2~b 1~c 3",
        "**a:** 2~b 1~c 3",
        ",2.5~b,1~c,3",
        "#z,2,0~name,value,dual~b,1,0~c,3,0"
      })
  void aLineThatMayHoldAMissingValueIsNotPassedOverInSilence(String text) throws IOException {
    Answer answer = parse(text);

    assertThat(x(answer)).containsExactly(0, 1, 3);
    assertThat(answer.notes())
        .anyMatch(
            note ->
                note.startsWith("line 1 has a number") && note.contains(text.split("~", -1)[0]));
  }

  @Test
  void commentsAreNotNotedWhereTheyCanHoldNoMissingValue() throws IOException {
    assertThat(parse("# run 2~a 2~b 1~c 3").notes()).isEmpty();
    assertThat(parse("# from x86~=obj= 4~b 1~c 3").notes())
        .containsExactly("1 of 3 variables are not named, and are taken as 0 (a)");
  }

  @Test
  void aTablesRowMayStartLikeAComment() throws IOException {
    assertThat(x(parse("name,value,dual~#a,1,0~# note~%b,2,0~c,3,0", over("#a", "%b", "c"))))
        .containsExactly(1, 2, 3);
  }

  @Test
  void namesThatAreNumbersAreNotTakenForAnIndex() throws IOException {
    assertThat(x(parse(",name,value~0,2,1.5~1,0,2.5~2,1,3.5", over("0", "1", "2"))))
        .containsExactly(2.5, 3.5, 1.5);
    assertThat(x(parse(",0~1,1.5~2,2.5~3,3.5", over("3", "2", "1"))))
        .containsExactly(3.5, 2.5, 1.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lot 1~x[2]", "lot1~x(2)", "lot_1~x_2_", "lot~x[2]"})
  void aSolverMayRespellOrCutAName(String names) throws IOException {
    String text = "Value of objective function: 0~Actual values of the variables:~%s 1~%s 2";

    assertThat(x(parse(text.formatted((Object[]) names.split("~")), over("lot 1", "x[2]"))))
        .containsExactly(1, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"k-  1 1~k+  1 2", "k-1 1~k+1 2", "k-__1 1~k+__1 2"})
  void namesThatDifferOnlyInPunctuationStayApart(String lines) throws IOException {
    assertThat(x(parse("objective value: 0~" + lines, over("k+  1", "k-  1"))))
        .containsExactly(2, 1);
  }

  @Test
  void aWitnessCountsOnlyIfItIsWhatXRounds() throws IOException {
    String text = "{'x':[%s,0,0],'witness':{'x':['1/3','0','0']}}";

    assertThat(parse(text.formatted(1.0 / 3)).x().orElseThrow().values().denominator())
        .isEqualTo("3");
    assertThat(x(parse(text.formatted(0.4)))).containsExactly(0.4, 0, 0);
  }

  @Test
  void certificatesComeWithTheSignsOfSolve() throws IOException {
    Answer json = parse("{'status':'infeasible','certificate':{'farkas':[1,-2]}}");
    Answer soplex = parse("Dual ray (name, value):~p -1~q 2~All other entries are zero.");
    Answer ray = parse("Primal ray (name, value):~b 1~All other entries are zero.");

    assertThat(json.farkas().orElseThrow().doubles()).containsExactly(1, -2);
    assertThat(soplex.farkas().orElseThrow().doubles()).containsExactly(1, -2);
    assertThat(ray.ray().orElseThrow().doubles()).containsExactly(0, 1, 0);
  }

  @Test
  void multipliersThatCannotBeReadCostOnlyANote() throws IOException {
    Answer answer = parse("{'x':[1,2,3],'multipliers':[1]}");

    assertThat(answer.multipliers()).isEmpty();
    assertThat(answer.notes()).singleElement().asString().contains("the problem has 2 rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          MOSEK summary~Problem status : PRIMAL_AND_DUAL_FEASIBLE | GLPK (-o, -w), Clp, Cbc, HiGHS
          {'solution':[1,2,3]} | x is missing; the known forms
          Value of objective function: 3 | lp_solve prints it with -S3
          OPTIMAL LP SOLUTION FOUND | glpsol writes it with -w FILE
          Optimal - objective value 1~Optimal objective 1 - 0 iterations | -solution FILE
          Optimal - objective value 1~0 a 1 0~1 b 2 | line 3: '1 b 2' is cut short
          Optimal - objective value 1~0 z 1 0 | line 2: the problem has no variable 'z'
          Optimal - objective value 1~0 a n/a 0 | line 2: 'n/a' is not a finite number
          Value of objective function: 3~Actual values of the variables:~a 1~b 2 | 'c' is missing
          s bas 2 3 f f 1~j 1 l 0 0~j 2 l 0 0~j 3 l 0.12 | the file is cut short
          s bas 2 2 f f 1~j 1 l 0 0~j 2 l 0 0~e o f | there are 2 values, but the problem has 3
          s ipt 2 3 o 1~j 1 0 0~j 3 0 0~j 2 0 0~e o f | line 3: the line 'j 2' is expected
          s ipt 2 3 o 1~j 1 0 0~j 2 0 07 lines were written~j 3 0 0~e o f | line 3: 'j 2 0 07 lines
          status = OPTIMAL~VARS:~a = 1/3 | the file is cut short
          <CPLEXSolution><variables> | the XML is damaged
          1/0~2~3 | line 1: '1/0' is not a finite number
          name,first,second~a,1,2~b,3,4 | each of the columns 2, 3 could hold the values
          ,x~1,1.5~2,2.5 | the index may count from 0 or from 1
          name,upper,dual~a,9,1~b,9,3 | no column of numbers is headed like the values
          name,value,weight~a,nan,1~b,nan,3 | line 2: 'nan' is not a finite number
          ~ | the file is empty
          ,x~0,1.5~3,2.5 | the index goes beyond
          ,x~0,1.5~0,2.5 | line 3: 'a' is given twice
          name;value~a;1,250~b;0 | line 2: '1,250' has a comma that may part thousands
          1,5~2,5~3,5 | line 1: '1,5' seems to have a decimal comma
          0~1~2~3 | there are 4 values
          ,value~a,1.5~b,~c,2 | line 3: '' is not a finite number
          """)
  void whatCannotBeReadIsRefusedWithItsCause(String text, String message) {
    assertThatIOException().isThrownBy(() -> parse(text)).withMessageContaining(message);
  }

  static Stream<String> samples() throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES)) {
      List<String> names = files.map(file -> file.getFileName().toString()).sorted().toList();
      return names.stream().filter(name -> !name.endsWith(".mps"));
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aDamagedFileIsReadOrRefusedInOneLine(String file) throws IOException {
    Model model = mill();
    String whole = sample(file);
    Random random = Build.random();
    int refused = 0;
    for (int k = 0; k < 100; k++) {
      int at = random.nextInt(whole.length());
      int lost = k % 4 == 0 ? whole.length() : random.nextInt(30);
      String damaged =
          new StringBuilder(whole)
              .replace(at, at + lost, "" + " \n-0e/*#\"".charAt(k % 9))
              .toString();
      try {
        Answer answer = AnswerFile.parse("answer", damaged, model);
        answer.x().ifPresent(x -> assertThat(x.doubles()).hasSize(X.length));
      } catch (IOException e) {
        refused++;
        assertThat(e.getMessage()).startsWith("answer").hasLineCount(1);
      }
    }
    assertThat(refused).isPositive();
  }
}
