package majorant.verify.engine.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import majorant.step.Rule;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Limits;
import majorant.verify.contract.Operation;
import majorant.verify.method.builtin.Printed;
import majorant.verify.method.builtin.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is new in the protocol is asked only of those that ask for it. */
class HelloTest {
  private static Hello read(String fields) throws IOException {
    return Hello.read(Reply.parse("{\"name\": \"x\", \"ops\": [\"optimize\"]" + fields + "}"));
  }

  @Test
  void codeThatClaimsEveryOperationIsNotAskedToOptimize() {
    Implementation old =
        new Printed() {
          @Override
          public Set<Operation> operations() {
            return EnumSet.allOf(Operation.class);
          }
        };

    assertThat(Hello.of(old).operations())
        .contains(Operation.SOLVE)
        .doesNotContain(Operation.OPTIMIZE);
    assertThat(Hello.of(old).write().toString()).doesNotContain("optimize", "limits");
  }

  @Test
  void anOverrideIsAskedUnlessTheOperationsLeaveItOut() {
    Implementation narrowed =
        new Reference(Rule.SHARP) {
          @Override
          public Set<Operation> operations() {
            return Set.of(Operation.STEP);
          }
        };

    assertThat(Hello.of(new Reference(Rule.SHARP)).operations()).contains(Operation.OPTIMIZE);
    assertThat(Hello.of(narrowed).operations()).containsExactly(Operation.STEP);
  }

  @Test
  void limitsAreReadWrittenAndNamed() throws IOException {
    Hello hello =
        read(
            """
            , "limits": {"strictlyConvex": true, "freeVariables": [false], "crossedBounds": false,
                         "digits": 8.0, "tolerance": 1e-5, "magnitude": 1000}""");

    assertThat(hello.limits())
        .hasToString(
            "strictly convex objectives only, no free variables, no crossed bounds, 8 digits, a feasibility tolerance of 1e-5, data up to a magnitude of 1000");
    assertThat(Hello.read(hello.write())).isEqualTo(hello);
    assertThat(read(", \"limits\": []").limits()).isEqualTo(Limits.NONE);
    assertThat(read("").limits()).isEqualTo(Limits.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"digit": 6}            | limits.digit is unknown
      {"digits": 0}           | limits.digits is 0
      {"digits": 6.5}         | limits.digits is 6.5
      {"tolerance": -1}       | limits.tolerance is -1
      {"magnitude": "large"}  | limits.magnitude is "large"
      {"freeVariables": "no"} | limits.freeVariables is "no"
      7                       | limits is 7
      """)
  void aBadLimitIsNamed(String limits, String message) {
    assertThatThrownBy(() -> read(", \"limits\": " + limits)).hasMessageStartingWith(message);
  }
}
