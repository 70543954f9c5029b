package majorant.verify.engine.protocol;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Other processes, as tests start and watch them. */
public final class Processes {
  private Processes() {}

  /** Returns the words that run {@code main} in a new JVM with this one's class path. */
  public static List<String> java(Class<?> main, String... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName()));
    words.addAll(List.of(arguments));
    return words;
  }

  /** Returns {@link #java} as one shell command. */
  public static String javaCommand(Class<?> main, String... arguments) {
    return "'" + String.join("' '", java(main, arguments)) + "'";
  }

  /** On Linux: a process that was killed is gone, or a zombie that nobody has collected yet. */
  public static boolean isRunning(String pid) {
    try {
      for (int look = 0; look < 100; look++) {
        if (Files.readString(Path.of("/proc", pid, "stat")).contains(") Z ")) {
          return false;
        }
        Thread.sleep(50);
      }
      return true;
    } catch (IOException gone) {
      return false;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
