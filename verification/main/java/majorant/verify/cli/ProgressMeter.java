package majorant.verify.cli;

import java.io.Console;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, drawn only on a terminal. */
final class ProgressMeter implements AutoCloseable {
  /** Off a terminal, a long step prints a line no more often than this. */
  private static final Duration QUIET = Duration.ofSeconds(10);

  private final @Nullable ProgressBar bar;
  private long lastLine = System.nanoTime();

  private ProgressMeter(@Nullable ProgressBar bar) {
    this.bar = bar;
  }

  static ProgressMeter of(String task, long steps) {
    if (!isTerminal()) {
      return new ProgressMeter(null);
    }
    ProgressBarBuilder bar = new ProgressBarBuilder().setTaskName(task).setInitialMax(steps);
    bar.setStyle(ProgressBarStyle.ASCII).setUpdateIntervalMillis(200);
    return new ProgressMeter(bar.hideEta().clearDisplayOnFinish().build());
  }

  /** Some JDKs from 22 on have a console without a terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Records that the step {@code done} is finished. */
  void step(String done) {
    if (bar != null) {
      bar.step().setExtraMessage(done);
    }
  }

  /** Records that some of a step is done, and all of it if nothing is left. */
  void advance(String step, long left) {
    String state = step + ", " + left + " tries left";
    if (left == 0) {
      step(step);
    } else if (bar != null) {
      bar.setExtraMessage(state);
    } else if (System.nanoTime() - lastLine > QUIET.toNanos()) {
      lastLine = System.nanoTime();
      System.err.println(state);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
