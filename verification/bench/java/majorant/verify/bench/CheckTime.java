package majorant.verify.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import majorant.verify.cli.Main;

/** A whole {@code check} of the reference in a new process, start-up included. */
final class CheckTime {
  private static final int RUNS = 5;

  private CheckTime() {}

  static void run() throws IOException, InterruptedException {
    String first = null;
    for (int k = 0; k < RUNS; k++) {
      long start = System.nanoTime();
      Process process = Measure.java(CheckTime.class);
      List<String> lines =
          new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
      if (process.waitFor() != 0) {
        throw new IOException("check did not pass");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      first = first == null ? lines.get(0) : first;
      Measure.print(
          "%.1f s, %.2f cores busy, %s results",
          seconds,
          Long.parseLong(lines.get(1)) / 1e3 / seconds,
          first.equals(lines.get(0)) ? "the same" : "DIFFERENT");
    }
  }

  /** Prints the results, and then the milliseconds of CPU that all threads used. */
  public static void main(String[] args) {
    Runnable report =
        () ->
            System.out.println(
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis());
    Runtime.getRuntime().addShutdownHook(new Thread(report));
    Main.main(new String[] {"check", "--json"});
  }
}
