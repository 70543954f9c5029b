package majorant.verify.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import majorant.io.internal.json.Json;
import majorant.problem.Linear;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.verify.Runs;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.Attempt;
import majorant.verify.engine.check.CheckEntry;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.fault.Fault;
import majorant.verify.method.cause.KnownCause;
import majorant.verify.suite.Checks;
import org.junit.jupiter.api.Test;

/** The experiments on a failure that no generator is sure to draw. */
class ProbesTest {

  /**
   * Milder units lift the floor's share of the larger weight, and so cure it as they cure an
   * overflow.
   */
  @Test
  void aFloorOnATinyWeightIsNotBlamedOnOverflow() {
    Fault floored = Fault.named("direction/r-floored-at-1e-8");
    Subject subject = new Subject(floored.implementation(), floored.fresh());
    CheckEntry check = Checks.ALL.check("direction.value");
    double[] x = {1, 1};
    Problem problem = Problem.of(Linear.of(0, 3), Matrix.of(x), new double[] {2}, x);
    Request request = Request.at(Operation.DIRECTION, problem, x, new double[] {1e-80, 1});
    Case input = check.source().restore(request, Json.object(), subject.hello, Tier.HARD);
    Attempt failure = check.judge(input, subject.hello, () -> subject.probe(request));
    OwnErrors errors = new OwnErrors();
    FindingMaker maker =
        new FindingMaker(check, subject, 1, Runs.CASES, Checks.ALL.diagnosis(), errors);

    assertThat(failure.failed()).isTrue();
    assertThat(maker.into(failure).example().cause())
        .isNotEqualTo(Optional.of(KnownCause.OUT_OF_RANGE.cause()));
    errors.requireNone();
  }
}
