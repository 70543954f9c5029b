package majorant.verify.cli;

import majorant.verify.engine.run.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that draws its inputs. */
final class SearchOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the inputs (default: ${DEFAULT-VALUE}).")
  private long seed = Plan.DEFAULT_SEED;

  @Option(names = "--tries", paramLabel = "N", description = "How many inputs to try; see below.")
  private @Nullable Integer tries;

  long seed() {
    return seed;
  }

  /** Returns the tries that were asked, or 0 for the command's own default. */
  int tries() {
    if (tries != null && tries < 1) {
      throw new IllegalArgumentException("--tries is " + tries + ", but must be at least 1");
    }
    return tries == null ? 0 : tries;
  }

  /**
   * Returns these options as shell words, each after a space, for a command that repeats the run.
   */
  String words() {
    return " --seed " + seed + (tries == null ? "" : " --tries " + tries);
  }
}
