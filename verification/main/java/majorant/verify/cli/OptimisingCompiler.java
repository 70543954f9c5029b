package majorant.verify.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * HotSpot's second compiler. A {@code check} or {@code review} with its default tries runs much
 * code for a short time, so that compiler takes a whole core from start to end, and never repays
 * it.
 */
final class OptimisingCompiler {
  private OptimisingCompiler() {}

  /** Turns it off for such a command line. A jar cannot carry Java's own option for that. */
  static void spareIfShort(List<String> args) {
    boolean brief = args.indexOf("check") == 0 || args.indexOf("review") == 0;
    if (brief && args.stream().noneMatch(arg -> arg.startsWith("--tries"))) {
      try {
        turnOff();
      } catch (IOException | JMException | JMRuntimeException | LinkageError e) {
        // On another virtual machine, or with no temporary folder, the run is only slower.
      }
    }
  }

  private static void turnOff() throws IOException, JMException {
    Path directive = Files.createTempFile("majorant-", ".json");
    try {
      Files.writeString(directive, "[{match: \"*.*\", c2: {Exclude: true}}]");
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "compilerDirectivesAdd",
              new Object[] {new String[] {"\"" + directive + "\""}},
              new String[] {String[].class.getName()});
    } finally {
      Files.delete(directive);
    }
  }
}
