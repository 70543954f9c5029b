package majorant.verify.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import majorant.barrier.Settings;
import majorant.exact.ExactModel;
import majorant.verify.model.solve.ProofPolicy;
import majorant.verify.proof.ConvexityVerdict;
import majorant.verify.proof.ConvexityVerdict.NotConvexException;
import majorant.verify.proof.kernel.Deadline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The problem file of {@code solve} and {@code certify}, and how near its optimum to get. */
final class ProblemOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The problem, in JSON, MPS, QPS or the CPLEX LP format; it may be gzipped.")
  private Path file;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description =
          "The absolute distance from the optimal value to allow (default: 1e-8 max(1, |g|)).")
  private @Nullable Double gap;

  @Mixin private SenseOptions sense;

  Path file() {
    return file;
  }

  /** Returns the default settings with this gap, and a time limit in seconds. */
  Settings settings(double seconds) {
    Settings settings = Settings.defaults().withTimeLimit(timeLimit(seconds));
    return gap == null ? settings : settings.withGap(gap);
  }

  /** Returns the value of {@code --time-limit}. */
  static Duration timeLimit(double seconds) {
    if (!(seconds >= 0)) {
      throw new IllegalArgumentException("--time-limit is " + seconds + ", but must be 0 or more");
    }
    return Duration.ofNanos((long) (seconds * 1e9));
  }

  /** Reads the problem, and prints any warnings. */
  ExactModel model() throws IOException {
    return sense.read(file).exactModel(this::warn);
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("majorant: warning: " + warning);
  }

  /** Refuses a formula that is not convex, and warns of one that is only assumed to be. */
  Optional<ConvexityVerdict> convexity(ExactModel model, ProofPolicy policy, Deadline limit)
      throws IOException {
    try {
      Optional<ConvexityVerdict> verdict = policy.convexity(model, limit);
      verdict.flatMap(ConvexityVerdict::warning).ifPresent(this::warn);
      return verdict;
    } catch (NotConvexException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }
}
