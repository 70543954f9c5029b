package majorant.verify.engine.protocol;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** A shell command with every process that it starts. None outlives this program. */
public final class ProcessFamily {
  /** Children inherit this variable, so one that has lost its parent can still be found. */
  private static final String MARK = "MAJORANT_PROCESS_FAMILY";

  private static final Set<ProcessFamily> LIVING = ConcurrentHashMap.newKeySet();
  private static boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(ProcessFamily::endAll));
  }

  private final String id;
  private final Instant started;
  private final Set<ProcessHandle> seen = ConcurrentHashMap.newKeySet();
  private volatile Process process;

  private ProcessFamily(Process process, String id) {
    this.process = process;
    this.id = id;
    this.started = process.info().startInstant().orElse(Instant.MIN);
  }

  /** Returns what runs a command through the system's shell. */
  public static ProcessBuilder shell(String command) {
    return new ProcessBuilder(
        isWindows() ? List.of("cmd.exe", "/c", command) : List.of("/bin/sh", "-c", command));
  }

  /** Returns a path as one word of that shell. */
  public static String word(Path path) {
    String text = path.toString();
    if (isWindows()) {
      return text.contains(" ") ? '"' + text + '"' : text;
    }
    return Shell.quote(text);
  }

  private static boolean isWindows() {
    return System.getProperty("os.name").toLowerCase(Locale.ROOT).startsWith("windows");
  }

  public static synchronized ProcessFamily start(ProcessBuilder command) throws IOException {
    String id = UUID.randomUUID().toString();
    ProcessFamily family = new ProcessFamily(launch(command, id), id);
    LIVING.add(family);
    return family;
  }

  /**
   * Runs a command in the place of the last, which has ended. What that one left behind is killed
   * with the family, since looking for it takes longer than a solver does on a tiny model.
   */
  public void startNext(ProcessBuilder command) throws IOException {
    synchronized (ProcessFamily.class) {
      process = launch(command, id);
    }
  }

  private static Process launch(ProcessBuilder command, String id) throws IOException {
    if (exiting) {
      throw new IOException("the run was interrupted");
    }
    command.environment().put(MARK, id);
    return command.start();
  }

  private static synchronized void endAll() {
    exiting = true;
    LIVING.forEach(ProcessFamily::end);
  }

  public Process process() {
    return process;
  }

  /** Notes the present descendants, which cannot be traced once their parent is gone. */
  void remember() {
    process.descendants().forEach(seen::add);
  }

  /** Kills the command and all that it started. */
  public void end() {
    remember();
    // The handle, unlike the Process, does not wait for a write that is blocked on the pipe.
    process.toHandle().destroyForcibly();
    seen.forEach(ProcessHandle::destroyForcibly);
    // A process may start another while it is being killed, so look again until none is left.
    for (int round = 0; round < 20; round++) {
      List<ProcessHandle> strays = ProcessHandle.allProcesses().filter(this::isMarked).toList();
      if (strays.isEmpty()) {
        break;
      }
      strays.forEach(ProcessHandle::destroyForcibly);
    }
    try {
      process.waitFor(1, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    LIVING.remove(this);
  }

  private boolean isMarked(ProcessHandle handle) {
    // Only a process that began after ours can be one of its descendants.
    if (handle.info().startInstant().filter(start -> start.isBefore(started)).isPresent()) {
      return false;
    }
    try {
      byte[] environment =
          Files.readAllBytes(Path.of("/proc", Long.toString(handle.pid()), "environ"));
      return new String(environment, StandardCharsets.ISO_8859_1).contains(MARK + "=" + id);
    } catch (IOException e) {
      // Not ours to read, gone already, or a system without /proc.
      return false;
    }
  }
}
