package majorant.verify.engine.protocol;

import java.io.File;
import java.nio.file.Path;

/** Commands as a user would type them into a POSIX shell. */
public final class Shell {
  private Shell() {}

  /** Returns {@code text} as one word that the shell leaves as it is. */
  public static String quote(String text) {
    return text.matches("[A-Za-z0-9_./:=@%+,-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Returns the words that start this program as it was started now. */
  public static String self() {
    String path = System.getProperty("java.class.path");
    boolean oneJar = path.endsWith(".jar") && !path.contains(File.pathSeparator);
    return "java -jar " + quote(oneJar ? path : Path.of("target", "majorant.jar").toString());
  }
}
