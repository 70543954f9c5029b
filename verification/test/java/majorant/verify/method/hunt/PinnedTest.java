package majorant.verify.method.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import majorant.step.Rule;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.method.builtin.Printed;
import majorant.verify.method.builtin.Reference;
import majorant.verify.method.hunt.loss.Loss;
import majorant.verify.method.hunt.loss.Truth;
import majorant.verify.method.judge.EdgeCases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each pinned edge case defeats a plain formula, and not the reference. */
class PinnedTest {
  static Stream<Arguments> pinned() {
    return Hunt.OPERATIONS.stream()
        .flatMap(operation -> EdgeCases.of(operation).stream())
        .map(one -> Arguments.of(one.bug(), one.request()));
  }

  private static Loss loss(Implementation subject, Request request) {
    Truth truth = Hunt.space(request.operation(), subject).truth(request).orElseThrow();
    return truth.judge(Responder.of(subject).ask(request));
  }

  @ParameterizedTest
  @MethodSource("pinned")
  void theReferenceIsImmune(String bug, Request request) {
    assertThat(loss(new Reference(Rule.SHARP), request).bits()).as(bug).isLessThan(2);
  }

  @ParameterizedTest
  @MethodSource("pinned")
  void aPlainFormulaIsNot(String bug, Request request) {
    Implementation plain = bug.contains("one-pass") ? new OnePass() : new Printed();
    assertThat(loss(plain, request).isFinding()).as("%s: %s", bug, request).isTrue();
  }
}
