package majorant.verify.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import majorant.io.ModelFile;
import majorant.problem.Problem;

/** Examples 1 and 2 as sparse JSON, at n = 10⁴ and n = 10⁵, each in a new process. */
final class Growth {
  private Growth() {}

  static void run() throws IOException, InterruptedException {
    compare("Example 1", Instances.example1(10_000), Instances.example1(100_000));
    compare("Example 2", Instances.example2(10_000), Instances.example2(100_000));
  }

  static void compare(String name, Problem small, Problem large)
      throws IOException, InterruptedException {
    ColdRun first = solve(small);
    ColdRun second = solve(large);
    Measure.print(
        "%s: %s and %s; %.2f s to %.2f s (%.1f times); peak memory %.0f MB to %.0f MB (%.1f times)",
        name,
        first.status(),
        second.status(),
        first.seconds(),
        second.seconds(),
        second.seconds() / first.seconds(),
        first.megabytes(),
        second.megabytes(),
        second.megabytes() / first.megabytes());
  }

  private static ColdRun solve(Problem problem) throws IOException, InterruptedException {
    Path file = Files.createTempFile("example", ".json");
    try {
      ModelFile.write(file, problem);
      return ColdRun.of(ColdRun.By.MAJORANT, file, 60);
    } finally {
      Files.delete(file);
    }
  }
}
