package majorant.model;

import java.time.Duration;
import java.util.function.Consumer;
import majorant.barrier.Settings;

/** The time and the Newton steps that all the stages of one solve share. */
final class Budget {
  final Settings settings;
  private final Consumer<Progress> listener;
  private final long start = System.nanoTime();
  private int steps;

  Budget(Settings settings, Consumer<Progress> listener) {
    this.settings = settings;
    this.listener = listener;
  }

  void count(String stage, double gap) {
    listener.accept(new Progress(stage, ++steps, gap));
  }

  int steps() {
    return steps;
  }

  Duration timeLeft() {
    return settings.timeLimit().minusNanos(System.nanoTime() - start);
  }

  boolean isSpent() {
    return steps >= settings.stepLimit() || timeLeft().compareTo(Duration.ZERO) <= 0;
  }

  String reason() {
    return steps >= settings.stepLimit()
        ? "the limit of " + steps + " Newton steps is reached"
        : "the time limit is reached";
  }
}
