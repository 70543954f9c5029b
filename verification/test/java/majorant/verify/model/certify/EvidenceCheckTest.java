package majorant.verify.model.certify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import majorant.exact.Fractions;
import majorant.io.internal.ProblemText;
import majorant.verify.model.answer.PrintedVector;
import majorant.verify.model.certify.EvidenceCheck.Appraisal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Multipliers and certificates on which doubles would go wrong. */
class EvidenceCheckTest {
  @TempDir Path folder;

  private EvidenceCheck check(String json, double tolerance) throws IOException {
    ProblemText text =
        ProblemText.read(Files.writeString(folder.resolve("model"), json.replace('\'', '"')));
    return new EvidenceCheck(text.exactModel(warning -> {}), tolerance);
  }

  private static PrintedVector vector(String numbers) {
    return PrintedVector.exact(
        Fractions.of(
            Arrays.stream(numbers.split(" ")).map(BigDecimal::new).toArray(BigDecimal[]::new)));
  }

  /** The one variable is free, and its row fixes it, so the multiplier is minus the slope. */
  @ParameterizedTest
  @CsvSource({
    // Doubles lose the 1 in b, and take the slope e/(1 + e) for ½.
    "'[1],[0]', '100000000000000001,100000000000000000', 0, -0.7310585786, true",
    "'[1],[0]', '100000000000000001,100000000000000000', 0, -0.5, false",
    // In doubles both exponents overflow, and the slope is NaN.
    "'[2e10],[1e10]', '0,0', 1e300, -2e10, true",
    "'[2e10],[1e10]', '0,0', 1e300, 0, false"
  })
  void theSlopeOfALogSumExpIsNotThatOfDoubles(String a, String b, String x, String u, boolean right)
      throws IOException {
    String model =
        "{'objective':{'type':'logSumExp','A':[%s],'b':[%s]},'A':[[1]],'rowLower':[%s],'rowUpper':[%s],'lower':['-Infinity']}"
            .formatted(a, b, x, x);

    Appraisal found =
        check(model, 1e-6).multipliers(vector(x), vector(u), new BigDecimal("1e-8")).orElseThrow();

    assertThat(found.isRight()).as(found.reason()).isEqualTo(right);
  }

  /** Minimise x ln(x/a) with x = c: the multiplier is −1 − ln(c/a). */
  @ParameterizedTest
  @CsvSource({
    "1e-300, 1e300, -1382.5510557964274, true",
    "1e-300, 1e300, 0, false",
    "1, 1e-250, 574.6462732485114, true",
    "1, 1e-250, 459.5170185988091, false",
    "1, 1, -1e9, false"
  })
  void theSlopeOfAnEntropyIsRightAtAnySize(String a, String x, String u, boolean right)
      throws IOException {
    String model = "{'objective':{'type':'entropy','a':[%s]},'B':[[1]],'c':[%s]}".formatted(a, x);
    BigDecimal gap = new BigDecimal(x).scaleByPowerOfTen(-8);

    Appraisal found = check(model, 1e-12).multipliers(vector(x), vector(u), gap).orElseThrow();

    assertThat(found.isRight()).as(found.reason()).isEqualTo(right);
  }

  @Test
  void theLengthOfACertificateDoesNotMatter() throws IOException {
    EvidenceCheck check =
        check("{'objective':{'type':'linear','q':[-1,0]},'A':[[1,-1]],'rowUpper':[1]}", 1e-6);

    assertThat(check.ray(vector("1e-400 1e-400")).isRight()).isTrue();
    assertThat(check.ray(vector("2e-400 1e-400")).reason())
        .contains("moves along the ray by 1e-400");
  }
}
