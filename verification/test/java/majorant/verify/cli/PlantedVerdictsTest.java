package majorant.verify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.Fractions;
import majorant.internal.Build;
import majorant.io.internal.ModelFormat;
import majorant.model.Verdict;
import majorant.verify.proof.exact.KnownModel;
import majorant.verify.proof.exact.Literals;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * {@code solve} and {@code certify} against truth that is known exactly, on models that doubles get
 * wrong. {@code -Dtries=10000} asks for a long run, and {@code -Dseed} for other models.
 */
class PlantedVerdictsTest {
  /** Each kind of fit and of matrix comes up with each verdict within this many. */
  private static final int EVERY_KIND = 70;

  @TempDir Path folder;

  static Stream<Named<KnownModel>> models() {
    return IntStream.range(0, Build.tries(EVERY_KIND))
        .mapToObj(
            k -> KnownModel.draw(k, new Random(Build.SEED * 1_000_003 + k * 0x9E3779B97F4A7C15L)))
        .map(model -> Named.of(model.toString(), model));
  }

  @ParameterizedTest
  @MethodSource("models")
  void bothCommandsReachThePlantedVerdict(KnownModel known) throws IOException {
    String text = ModelFormat.JSON.write(Literals.model(known.problem())).text();
    String file = Files.writeString(folder.resolve("model.json"), text).toString();

    JsonNode solved = Invocation.of("solve", file, "--witness", "--json").json();

    assertThat(solved.path("status").asText()).as(text).isEqualTo(known.verdict().toString());
    assertThat(solved.get("proved").asBoolean()).as(text).isTrue();
    if (known.verdict() == Verdict.OPTIMAL) {
      assertThat(solved.at("/witness/objective").asText())
          .isEqualTo(Fractions.of(known.value()).spelled().get(0));
      assertThat(solved.get("objective").asDouble()).isEqualTo(known.value().doubleValue());
      assertThat(certify(file, known.x())).as(text).isEqualTo("accepted");
      worsePoint(known).ifPresent(x -> assertThat(certify(file, x)).as(text).isEqualTo("rejected"));
    } else {
      assertThat(certify(file, known.x())).as(text).isEqualTo("rejected");
    }
  }

  /** Returns the optimum with one variable moved, if its value is then clearly another. */
  private static Optional<BigDecimal[]> worsePoint(KnownModel known) {
    BigDecimal[] x = known.x().clone();
    x[x.length - 1] = x[x.length - 1].add(BigDecimal.ONE);
    BigDecimal change =
        known.problem().objective().polynomial(x, BigDecimal.ONE).subtract(known.value());
    BigDecimal clear = known.value().abs().max(BigDecimal.ONE).scaleByPowerOfTen(-6);
    return change.abs().compareTo(clear) > 0 ? Optional.of(x) : Optional.empty();
  }

  private String certify(String file, BigDecimal[] x) {
    try {
      Path answer =
          Files.write(folder.resolve("answer"), Stream.of(x).map(BigDecimal::toString).toList());
      Invocation run =
          Invocation.of(
              "certify",
              file,
              answer.toString(),
              "--tolerance",
              "0",
              "--time-limit",
              "3600",
              "--json");
      return run.json().path("verdict").asText(run.err());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
