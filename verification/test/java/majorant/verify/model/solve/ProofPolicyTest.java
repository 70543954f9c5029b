package majorant.verify.model.solve;

import static majorant.verify.proof.exact.Literals.model;
import static majorant.verify.proof.exact.Literals.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Solver;
import majorant.problem.Entropy;
import majorant.problem.Matrix;
import majorant.verify.proof.Prover;
import majorant.verify.proof.kernel.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A large model gets a short proof, and without one it says if it looks ill-conditioned. */
class ProofPolicyTest {
  private static final Duration AMPLE = Duration.ofHours(1);
  private static final long STAMP = 1_760_000_000L;
  private static final int POINTS = 260;

  /** Fits a parabola to k² plus 1, −3, 3, −1, which is orthogonal to each, so the least is 20. */
  private static ExactModel fit(long origin) {
    int n = POINTS + 3;
    ExactBuilder a = new ExactBuilder(POINTS, n);
    ExactBuilder q = new ExactBuilder(n, n);
    List<ExactRange> rows = new ArrayList<>();
    for (int k = 0; k < POINTS; k++) {
      for (int j = 0; j < 3; j++) {
        a.add(k, j, BigDecimal.valueOf(origin + k).pow(j));
      }
      a.add(k, 3 + k, BigDecimal.ONE);
      q.add(3 + k, 3 + k, BigDecimal.valueOf(2));
      BigDecimal y =
          BigDecimal.valueOf(k * k + (k < 4 ? new int[] {1000, -3000, 3000, -1000}[k] : 0), 3);
      rows.add(new ExactRange(y, y));
    }
    ExactObjective g =
        new ExactObjective(BigDecimal.ZERO, ExactVectors.zeros(n), q.build(), List.of());
    return model(new ExactProblem(g, a.build(), rows, Collections.nCopies(n, ExactRange.FREE)));
  }

  private static SolveResult solved(ExactModel exact, ProofPolicy policy, Duration limit) {
    return SolveResult.inDoubles(exact.model, Optional.empty(), Solver.solve(exact.model), 0)
        .settled(exact, policy, Prover.DIGITS, limit);
  }

  private static String firstLine(SolveResult result) {
    return new SolveOutput(result, false).text().lines().findFirst().orElseThrow();
  }

  @Test
  void aFitOverTimeStampsIsProvedByDefault() {
    SolveResult result = solved(fit(STAMP), ProofPolicy.BY_DEFAULT, AMPLE);
    assertThat(result.rough().objective()).isGreaterThan(21);
    assertThat(result.isProved()).isTrue();
    assertThat(result.solution().objective()).isEqualTo(20);
    assertThat(firstLine(result)).doesNotContain("ill-conditioned");
  }

  @Test
  void withNoTimeForAProofTheFirstLineWarns() {
    assertThat(firstLine(solved(fit(STAMP), ProofPolicy.BY_DEFAULT, Duration.ZERO)))
        .endsWith("looks ill-conditioned (column x1 is nearly a combination of others)");
    assertThat(firstLine(solved(fit(-130), ProofPolicy.BY_DEFAULT, Duration.ZERO)))
        .doesNotContain("ill-");
    assertThat(firstLine(solved(fit(STAMP), ProofPolicy.NEVER, AMPLE))).doesNotContain("ill-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | 1 1.76; 1 1.760000001 | column x1 is nearly",
        "'' | 1 1e-12; 1 1.000000001e-12 | column x1 is nearly",
        "1 1; 1 1.000000001 | 1 2; 2 1 | the curvature in x1 is nearly",
        "'' | 1 1e10; 0 1 | the entries of row r0 differ",
        "1 1e-10; 1e-10 1 | 1 2; 2 1 | the entries of Q for x0 differ",
        "'' | 0.1 0.3; 0.7 2.1 | ''",
        "1e-20 0; 0 1e20 | 1 2; 1e12 1e12 | ''"
      })
  void theSignsOfIllConditioning(String q, String a, String sign) {
    String warning =
        Conditioning.warning(model(problem("0 0", q, a, "1 1", ".. ..")), new double[2]).orElse("");
    assertThat(warning).contains(sign);
    assertThat(warning.isEmpty()).isEqualTo(sign.isEmpty());
  }

  @Test
  void aProofThatCannotFitIsNotBegun() {
    double[] ones = Vectors.filled(60_000, 1);
    ExactModel large = ExactModel.of(Model.of(Entropy.of(ones), Matrix.of(ones), new double[] {1}));
    ExactModel small =
        ExactModel.of(Model.of(Entropy.of(1), Matrix.of(new double[] {1}), new double[] {1}));
    assertThat(
            Prover.settle(large, Solver.solve(small.model), Prover.DIGITS, Duration.ofSeconds(8))
                .reason())
        .isEqualTo("a proof would take longer than the time limit");
  }

  @Test
  void aLoopIsGivenUpOnceItsPaceIsHopeless() {
    Deadline.Pace pace = new Deadline(Duration.ofSeconds(60)).new Pace();
    assertThatThrownBy(
            () -> {
              while (true) {
                pace.step(1, 1e30);
              }
            })
        .hasMessageContaining("would take longer");
  }
}
