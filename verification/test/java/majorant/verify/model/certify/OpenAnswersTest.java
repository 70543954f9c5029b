package majorant.verify.model.certify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import majorant.barrier.Settings;
import majorant.exact.ExactModel;
import majorant.io.internal.ProblemText;
import majorant.verify.model.answer.AnswerFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers that leave something open: no verdict may rest on a guess. ~ ends a line, and ' is ". */
class OpenAnswersTest {
  private static final Map<String, String> MODELS =
      Map.of(
          // The optimum is 11, at rye = 4, oats = 1 and corn = 0, with the shadow prices 3 and -1.
          "feed", "min~2 rye + 3 oats + 9 corn~st~rye + oats + corn >= 5~rye <= 4~end",
          "bulk", "min~a + b~st~a >= 1250.5~b >= 2000~end",
          "pulp", "min~2 x2 + 3 x10~st~_C1: x2 + x10 >= 5~_C2: x2 <= 4~end",
          "sorted", "min~2 x2 + 3 x10~st~cap: x2 <= 4~need: x2 + x10 >= 5~end",
          "constant", "min~2 a + 7 Constant~st~r: a >= 3~bounds~Constant = 1~end",
          "pyomo", "min~2 a + 7 ONE_VAR_CONSTANT~st~r: a >= 3~one: ONE_VAR_CONSTANT = 1~end",
          "range", "max~a~st~band: 3 a - Rgband = 1~bounds~Rgband <= 5~end",
          "clash", "min~a~st~a + b >= 2~a + b <= 1~end",
          "clash and ray", "min~a - z~st~a + b >= 2~a + b <= 1~end",
          "ray", "max~a~st~a - b <= 1~end");

  /** Returns what certify prints, or the cause for which it refuses the file. */
  private static String judge(String name, String answer) throws IOException {
    ExactModel model =
        new ProblemText(Path.of("m.lp"), MODELS.get(name).replace('~', '\n'), null)
            .exactModel(w -> {});
    String text = answer.replace('~', '\n').replace('\'', '"');
    try {
      Criteria usual = new Criteria(Settings.defaults(), 1e-6, false);
      return new JudgementOutput(
              Judgement.of(model, AnswerFile.parse("answer", text, model.model), usual))
          .text();
    } catch (IOException e) {
      return "refused: " + e.getMessage();
    }
  }

  private static void assertJudged(String model, String answer, String verdict, String words)
      throws IOException {
    assertThat(judge(model, answer)).startsWith(verdict).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rye 4~oats 1~corn 0~objective value: 11                    | accepted | objective  11
          rye 4~Value of objective function: 11~oats 1~corn 0        | accepted | objective  11
          rye 4~oats 1~corn 0~Optimal - objective value 11           | accepted | objective  11
          Objective value : 13~rye = 4~oats = 1~corn = 0             | accepted | states the objective 13
          solution status: optimal~name,value~rye,4~oats,1~total cost,11 | accepted | objective  11
          Optimal solution found.~Values:~rye 4~oats 1~corn 0        | accepted | line 2 is taken as a heading
          obj = 11~obj = 15~rye 4~oats 1                             | refused  | line 2: this objective is not
          Status: Infeasible~rye = 4~oats = 1~corn = 0               | rejected | it says infeasible
          rye 4~oats 1~corn 0~model status = kUnbounded              | rejected | it says unbounded
          The problem is infeasible.~4~1~0                           | rejected | it says infeasible
          "# status: INFEASIBLE~4~1~0"                               | rejected | it says infeasible
          **Status:** infeasible~Optimal solution:~4~1~0             | rejected | it says infeasible
          status,infeasible~name,value~rye,4~oats,1~corn,0           | rejected | it says infeasible
          name,value,status~rye,4,Infeasible~oats,1,Infeasible       | rejected | it says infeasible
          status,rye,oats,corn,objective~unbounded,4,1,0,11          | rejected | it says unbounded
          {'rye':4,'oats':1,'corn':0,'status':'infeasible'}          | rejected | it says infeasible
          {'termination_condition':'infeasible','x':[4,1,0]}         | rejected | it says infeasible
          {'status':2,'message':'The problem is infeasible. (8)'}    | rejected | it says infeasible
          =infeas=                                                   | rejected | it says infeasible
          Status: Not Solved~rye 4~oats 1~corn 0                     | accepted | claims nothing
          Solver status: ok~Termination condition: infeasible~4~1~0  | rejected | it says infeasible
          Status: optimal~Exit status: 0~4~1~0                       | accepted | line 2 has a further status
          Status: 1~rye 4~oats 1~corn 0                              | accepted | some solver's code
          Perhaps infeasible~4~1~0                                   | refused  | may mean that there is no optimum
          "# was infeasible on Monday~4~1~0"                         | accepted | line 1 is taken as a comment
          Status: optimal~Status: infeasible~4~1~0                   | refused  | line 2: this status is not
          {'x':[4,1,0],'success':false}                              | accepted | not read: success
          Status: infeasible~Optimal - objective value 11~0 rye 4 0~1 oats 1 0 | refused | line 1: this status is not
          oats 1~objective value: 11~rye 4 (obj:2)                   | refused  | line 1 names a variable
          Welcome~Optimal - objective value 11~0 rye 4 0~1 oats 1 0  | accepted | from line 1 on, is taken as the solver's log
          """)
  void everyLineIsUsedOrNamed(String answer, String verdict, String words) throws IOException {
    assertJudged("feed", answer, verdict, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rye 4~oats 1                                               | accepted | taken as 0 (corn)
          rye 4                                                      | refused  | taken as 0 (oats, corn); read so it would fail
          rye 4~oats 1~objective 20                                  | refused  | its value is 11, and it states 20
          rye 4.5                                                    | rejected | it is not feasible: row c2 is 0.5 above
          rye 4~corn 1                                               | rejected | 6 worse
          rye 4~objective 8                                          | rejected | 3 better
          "# Objective value = 11~rye 4~oats 1"                      | refused  | 'corn' is missing
          objective value: 11~rye 4 (obj:2)                          | refused  | its value is 8, and it states 11
          objective value: 8~rye 4 (obj:2)                           | rejected | it is not feasible
          Optimal - objective value 11~0 rye 4 0                     | refused  | it states 11
          Optimal - objective value 11                               | refused  | it states 11
          solution status: optimal solution found~objective value: 11 | refused | it states 11
          Stopped on time - objective value 1e50                     | undecided | it has no point
          {'SolutionInfo':{'Status':2,'ObjVal':11}}                  | refused  | the file has no Vars
          {'SolutionInfo':{'Status':2},'Vars':[]}                    | refused  | 3 of 3 variables are not named
          {'SolutionInfo':{'Status':2},'Vars':[{'VarName':'rye','X':4}]} | rejected | it is not feasible
          {'SolutionInfo':{'Status':2},'Vars':[{'VTag':['rye'],'X':4}]} | refused | are not named
          <CPLEXSolution><header solutionStatusValue='1'/></CPLEXSolution> | refused | no variables
          <CPLEXSolution><header writeLevel='1'/><variable name='rye' value='4'/></CPLEXSolution> | refused | 'oats' is missing
          <CPLEXSolution><header writeLevel='3'/><variable name='rye' value='4'/></CPLEXSolution> | rejected | it is not feasible
          """)
  void aMissingVariableIsZeroOnlyWhereTheFormatSaysSo(String answer, String verdict, String words)
      throws IOException {
    assertJudged("feed", answer, verdict, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          constant | "# Objective value = 13~a 3"              | accepted | worked out from the rest: 'Constant'
          constant | objective value: 13~a 3 (obj:2)           | accepted | objective  13
          constant | 3                                         | accepted | objective  13
          constant | 1                                         | refused  | have no names
          constant | a 4                                       | rejected | 2 worse
          constant | a 3~Constant 0                            | rejected | Constant is 1 below
          pyomo    | a 3                                       | accepted | objective  13
          range    | "# Objective value = 2~a 2"               | accepted | 'Rgband'
          range    | a 7/3                                     | rejected | row band is 1 above
          range    | a 1                                       | rejected | 1 worse
          feed     | rye 4~oats 1~corn 0~Constant 1~Rgc2 3     | accepted | left out: 'Constant' and 1 more
          feed     | rye 4~oats 1~corn 0~Rgold 3               | refused  | no variable 'Rgold'
          """)
  void whatAWriterAddedIsWorkedOut(String model, String answer, String verdict, String words)
      throws IOException {
    assertJudged(model, answer, verdict, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          pulp   | Optimal - objective value 11~0 C0000000 5 3~1 C0000001 4 -1~0 X0000000 1 0~1 X0000001 4 0 | accepted | duals      right
          pulp   | Optimal - objective value 11~0 C0000000 5 2~1 C0000001 4 -1~0 X0000000 1 0~1 X0000001 4 0 | accepted | duals      wrong
          sorted | Optimal - objective value 11~0 C0000000 5 3~1 C0000001 4 -1~0 X0000000 1 0~1 X0000001 4 0 | accepted | does not tell each one's row
          pulp   | Optimal - objective value 15~0 X0000000 5 0                          | rejected | 4 worse
          pulp   | Optimal - objective value 11~0 X0000000 4 0~1 X0000001 1 0           | refused  | its value is 14, and it states 11
          feed   | "# Objective value = 11~C0 4~C1 1~C2 0"                              | accepted | taken in order
          feed   | "# Objective value = 11~C0 0~C1 1~C2 4"                              | refused  | taken in order; but read so
          feed   | s ipt 2 3 o 11~j 1 0 0~j 2 1 0~j 3 4 0~e o f                         | refused  | have no names
          feed   | s ipt 2 3 o 39~j 1 0 0~j 2 1 0~j 3 4 0~e o f                         | rejected | 28 worse
          feed   | {'x':[0,1,4],'objective':11}                                         | refused  | have no names
          feed   | {'x':[0,2,4],'objective':11}                                         | rejected | 31 worse
          feed   | 0~1~4                                                                | rejected | in another, they would be optimal
          feed   | value,dual~0,0~1,0~4,0                                               | refused  | the rows are taken in order
          feed   | {'SolutionInfo':{'Status':2},'Vars':[{'VTag':['oats'],'X':'1'},{'VTag':'rye','X':'4'}]} | accepted | objective  11
          feed   | {'SolutionInfo':{'Status':2},'Vars':[{'X':4},{'X':1},{'X':0}]}       | refused  | defines no order
          feed   | Model status~Optimal~# Primal solution values~# Columns 3~rye 4~oats 1~corn 0~# Dual solution values~# Rows 2~HiGHS_R0 3~HiGHS_R1 -1 | accepted | duals      right
          """)
  void anOrderIsAssumedOnlyWhereTheFormatDefinesIt(
      String model, String answer, String verdict, String words) throws IOException {
    assertJudged(model, answer, verdict, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          clash and ray | {'SolutionInfo':{'Status':5}}                | accepted | claims only a ray
          clash and ray | <CPLEXSolution><header solutionStatusValue='2'/></CPLEXSolution> | accepted | claims only a ray
          clash and ray | Unbounded - objective value 0                | accepted | claims only a ray
          clash and ray | Optimize a model with 2 rows~Unbounded model | accepted | claims only a ray
          clash and ray | Model status~Unbounded                       | rejected | the problem is infeasible
          clash         | {'SolutionInfo':{'Status':5}}                | rejected | improves along none
          ray           | {'SolutionInfo':{'Status':5}}                | accepted | the problem is unbounded
          feed          | {'SolutionInfo':{'Status':5}}                | rejected | has the optimal value 11
          clash         | {'status':2,'x':[0,0]}                       | refused  | may mean that there is no optimum
          clash         | No primal information available.             | undecided | only in its log
          clash         | SoPlex status : problem is solved [infeasible]~No primal information available. | accepted | it says infeasible
          clash         | a 1                                          | rejected | the problem is infeasible
          """)
  void aStatusMeansWhatItsManualSays(String model, String answer, String verdict, String words)
      throws IOException {
    assertJudged(model, answer, verdict, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'status':'optimal','x':[4,NaN,0]}                          | rejected | x[1] has NaN
          {'status':'optimal','x':{'rye':'-Infinity'}}                | rejected | -Infinity for rye
          Status: Optimal~rye 4~oats nan~corn 0                       | rejected | line 3 has nan for oats
          Optimal - objective value nan~0 rye -nan(ind) 0             | rejected | its point is not finite
          s ipt 2 3 o 0~j 1 inf 0~j 2 1 0~j 3 4 0~e o f               | rejected | its point is not finite
          Model status~Optimal~# Primal solution values~# Columns -1~rye -nan 0 | rejected | its point is not finite
          {'Status':'Optimal','Columns':{'rye':{'Name':'rye','Primal':null},'oats':{'Name':'oats','Primal':1},'corn':{'Name':'corn','Primal':0}}} | rejected | NaN for rye
          {'status':'limit','x':[4,NaN,0]}                            | undecided | no point that can be read
          {'status':'optimal','x':[4,null,0]}                         | refused  | not a finite number
          Optimal - objective value 1~0 wheat nan 0                   | refused  | no variable 'wheat'
          4~nan~0                                                     | refused  | not a finite number
          """)
  void anOptimalPointWithANanIsRejected(String answer, String verdict, String words)
      throws IOException {
    assertJudged("feed", answer, verdict, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          name,value~a,'1,250.5'~b,'2,000'        | accepted | commas are taken to part thousands
          a 1,250.5~b = 2,000.0                   | accepted | commas are taken to part thousands
          '1,250.5'~2000                          | accepted | commas are taken to part thousands
          name,value,dual~a,'1,250.5',0~b,2000,0  | accepted | commas are taken to part thousands
          name;value~a;1.250,5~b;2.000            | accepted | points are taken to part thousands
          name;value~a;1 250,5~b;2 000            | accepted | objective  3250.5
          name;value~a;1250.5~b;2,000             | refused  | line 3: '2,000' has a comma that may part thousands
          a,1,250.5~b,2000                        | refused  | may part thousands
          1,250.5~2000                            | refused  | may part thousands
          name;value~a;1,250.5~b;2.000,0          | refused  | may part thousands
          """)
  void thousandsAreReadWhereTheyHaveOneMeaning(String answer, String verdict, String words)
      throws IOException {
    assertJudged("bulk", answer, verdict, words);
  }
}
