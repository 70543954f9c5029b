package majorant.verify.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import majorant.model.Progress;

/** Prints a line every two seconds of a solve. Its length is not known, so there is no bar. */
final class SolveProgress implements Consumer<Progress> {
  private static final long INTERVAL_NANOS = 2_000_000_000L;

  private final PrintWriter err;
  private final long start = System.nanoTime();
  private long last = start;

  SolveProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void accept(Progress progress) {
    long now = System.nanoTime();
    if (now - last >= INTERVAL_NANOS) {
      last = now;
      String state = "step " + progress.newtonSteps() + "  " + progress.stage();
      if (Double.isFinite(progress.gap())) {
        state += String.format(Locale.ROOT, ", gap about %.1e", progress.gap());
      }
      err.printf(Locale.ROOT, "%4.0f s  %s%n", (now - start) / 1e9, state);
    }
  }
}
