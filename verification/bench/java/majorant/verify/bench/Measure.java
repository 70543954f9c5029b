package majorant.verify.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Clocks and means. */
final class Measure {
  private Measure() {}

  /** Returns the CPU seconds of this thread, which other programs disturb less than the clock. */
  static double cpu() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  /** Returns each task's median CPU seconds. The tasks take turns, and half the rounds warm up. */
  static double[] medians(List<Runnable> tasks, int rounds) {
    double[][] seconds = new double[tasks.size()][rounds];
    for (int round = -rounds; round < rounds; round++) {
      for (int k = 0; k < tasks.size(); k++) {
        double start = cpu();
        tasks.get(k).run();
        seconds[k][Math.max(round, 0)] = cpu() - start;
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2])
        .toArray();
  }

  static double geometricMean(List<Double> values, double shift) {
    return Math.exp(values.stream().mapToDouble(v -> Math.log(v + shift)).average().orElseThrow())
        - shift;
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
