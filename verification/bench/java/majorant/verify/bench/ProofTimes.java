package majorant.verify.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import majorant.model.PublicFile;

/**
 * {@code solve --digits 20} on Netlib beside QSopt_ex's {@code esolver}, as whole commands by the
 * clock. {@code -Dmajorant=COMMAND} times another command in place of the launcher.
 */
final class ProofTimes {
  /** The seconds that one process may use. A run of ours without a proof counts as that many. */
  private static final int LIMIT = Integer.getInteger("limit", 60);

  private static final int MOST_ROWS_PLUS_COLUMNS = 8000;

  /** Added to both times, so that files which take next to nothing do not decide the mean. */
  private static final double SHIFT = 1;

  private ProofTimes() {}

  static void besideQsopt(Path data) throws IOException, InterruptedException {
    List<Double> ratios = new ArrayList<>();
    List<String> late = new ArrayList<>();
    double slowest = 0;
    for (PublicFile file : PublicFile.listed(data)) {
      if (file.path().getParent().endsWith("netlib")) {
        String path = file.path().toString();
        double ours =
            seconds(majorant("solve", path, "--digits", "20"), "20 digits are proved")
                .orElse(LIMIT);
        OptionalDouble theirs = seconds(List.of("esolver", path), "Solved Exactly");
        Measure.print(
            "%-14s Majorant %6.2f s; QSopt_ex %6.2f s", file, ours, theirs.orElse(Double.NaN));
        // A file that QSopt_ex cannot read is left out of the mean.
        theirs.ifPresent(time -> ratios.add((ours + SHIFT) / (time + SHIFT)));
        slowest = Math.max(slowest, ours);
        if (ours >= LIMIT && file.size() <= MOST_ROWS_PLUS_COLUMNS) {
          late.add(file.toString());
        }
      }
    }
    Measure.print(
        "%d files: (ours + 1 s)/(theirs + 1 s) has the geometric mean %.2f; our slowest took %.1f s",
        ratios.size(), Measure.geometricMean(ratios, 0), slowest);
    Measure.print(
        "not proved in %d s, of up to %d rows plus columns: %s",
        LIMIT, MOST_ROWS_PLUS_COLUMNS, late);
  }

  private static List<String> majorant(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(System.getProperty("majorant", CommandTimes.LAUNCHER).split(" +", -1)));
    command.addAll(List.of(arguments));
    return command;
  }

  /**
   * Returns the time of a command, at most the limit; nothing if it ends without {@code success}.
   */
  private static OptionalDouble seconds(List<String> command, String success)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile("majorant-proof", ".txt");
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      boolean ended = process.waitFor(LIMIT, TimeUnit.SECONDS);
      double seconds = (System.nanoTime() - start) / 1e9;
      process.destroyForcibly().waitFor();
      if (!ended) {
        return OptionalDouble.of(LIMIT);
      }
      boolean succeeded = new String(Files.readAllBytes(output), UTF_8).contains(success);
      return succeeded ? OptionalDouble.of(seconds) : OptionalDouble.empty();
    } finally {
      Files.delete(output);
    }
  }
}
