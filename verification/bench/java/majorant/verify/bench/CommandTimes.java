package majorant.verify.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Whole commands of the packaged jar, each in a new process. The rivals take turns. */
final class CommandTimes {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String JAR = "target/majorant.jar";
  static final String LAUNCHER = "target/majorant";

  private CommandTimes() {}

  /** A small {@code solve}, through the launcher and from the plain jar. */
  static void launcher() throws IOException, InterruptedException {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    commands.put("the jar", List.of(JAVA, "-jar", JAR, "solve", "examples/diet.mps"));
    commands.put("the launcher", List.of(LAUNCHER, "solve", "examples/diet.mps"));
    compare(commands, 15, false);
  }

  /** {@code check} of the reference; beside an earlier release, if -Drelease=JAR names one. */
  static void check() throws IOException, InterruptedException {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    String release = System.getProperty("release");
    if (release != null) {
      commands.put("the release", List.of(JAVA, "-jar", release, "check", "--json"));
    }
    commands.put("the jar", List.of(JAVA, "-jar", JAR, "check", "--json"));
    commands.put(
        "the jar with -Xmx256m", List.of(JAVA, "-Xmx256m", "-jar", JAR, "check", "--json"));
    commands.put("the launcher", List.of(LAUNCHER, "check", "--json"));
    compare(commands, Integer.getInteger("rounds", 3), true);
  }

  /** {@code check --solver glpsol}, beside a shell that only runs GLPK as often on a tiny model. */
  static void solver() throws IOException, InterruptedException {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    String loop =
        "for i in $(seq 6900); do glpsol --mps examples/diet.mps -w target/diet.sol; done";
    commands.put("6,900 runs of glpsol", List.of("sh", "-c", loop + " >/dev/null"));
    commands.put("the launcher", List.of(LAUNCHER, "check", "--solver", "glpsol"));
    compare(commands, Integer.getInteger("rounds", 3), false);
  }

  /** Prints each command's median seconds, and its ratio to the first one's. */
  private static void compare(Map<String, List<String>> commands, int rounds, boolean repeatable)
      throws IOException, InterruptedException {
    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    Map<String, String> outputs = new HashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (Map.Entry<String, List<String>> command : commands.entrySet()) {
        long start = System.nanoTime();
        String output = output(command.getValue());
        seconds
            .computeIfAbsent(command.getKey(), name -> new ArrayList<>())
            .add((System.nanoTime() - start) / 1e9);
        if (repeatable
            && !outputs.computeIfAbsent(command.getKey(), name -> output).equals(output)) {
          throw new IOException(command.getKey() + " gave other results the second time");
        }
      }
    }
    double first = median(seconds.values().iterator().next());
    seconds.forEach(
        (name, times) ->
            Measure.print(
                "%-22s %6.2f s, %.2f times the first", name, median(times), median(times) / first));
  }

  private static String output(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    // Status 1 is a finding, which takes its time like any other result.
    if (process.waitFor() > 1) {
      throw new IOException(command + " ended with status " + process.exitValue());
    }
    return output;
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
