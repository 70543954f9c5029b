package majorant.verify.model.profile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;
import majorant.exact.ExactModel;
import majorant.io.internal.ModelFormat;
import majorant.verify.engine.protocol.OutsideProcess;
import majorant.verify.engine.protocol.Pipe;
import majorant.verify.engine.protocol.ProcessFamily;
import majorant.verify.engine.protocol.Transcript;
import org.jspecify.annotations.Nullable;

/** Runs a solver's command on one model after another, with its files in a folder of its own. */
final class SolverRunner implements AutoCloseable {
  private static final long POLL_MILLIS = 50;

  private final String template;
  private final Path folder;
  private final Thread sweeper;
  private final ProcessBuilder command;
  private @Nullable ProcessFamily family;

  /**
   * What one run left.
   *
   * @param solution the text of its solution file; empty if it wrote none
   */
  record SolverOutput(int status, String out, String solution) {}

  /** A named solver runs in that folder too, since it may leave a log where it runs. */
  SolverRunner(SolverProfile profile) throws IOException {
    Path made = Files.createTempDirectory("majorant-").toAbsolutePath();
    this.template = profile.command();
    this.folder = made;
    this.sweeper = new Thread(() -> delete(made));
    Runtime.getRuntime().addShutdownHook(sweeper);
    this.command =
        command(profile, made)
            .directory(profile.isNamed() ? made.toFile() : null)
            .redirectOutput(made.resolve("out").toFile())
            .redirectError(made.resolve("errors").toFile());
  }

  /** A named solver's command is plain words, and a shell would take a third of each run's time. */
  private static ProcessBuilder command(SolverProfile profile, Path folder) {
    if (!profile.isNamed()) {
      return ProcessFamily.shell(filled(profile.command(), folder, ProcessFamily::word));
    }
    Stream<String> words = Stream.of(profile.command().split(" "));
    return new ProcessBuilder(words.map(word -> filled(word, folder, Path::toString)).toList());
  }

  private static String filled(String template, Path folder, Function<Path, String> spelling) {
    return template
        .replace(SolverProfile.MPS, spelling.apply(folder.resolve("model.mps")))
        .replace(SolverProfile.LP, spelling.apply(folder.resolve("model.lp")))
        .replace(SolverProfile.SOLUTION, spelling.apply(folder.resolve("model.sol")));
  }

  /**
   * Writes the model, and runs the command to its end. If that fails, the command is killed.
   *
   * @throws IOException if it cannot be started
   * @throws TimeoutException if it runs too long or prints too much, as one that cycles does
   * @throws UncheckedIOException if the model cannot be written, which is no fault of the solver
   */
  SolverOutput run(ExactModel model, Duration timeout) throws IOException, TimeoutException {
    prepare(model);
    try {
      if (family == null) {
        family = ProcessFamily.start(command);
      } else {
        family.startNext(command);
      }
    } catch (IOException e) {
      throw e.getCause() == null ? e : new IOException("it could not be run; is it installed?", e);
    }
    Process process = family.process();
    try {
      process.getOutputStream().close();
      await(process, timeout);
      return new SolverOutput(process.exitValue(), text("out"), text("model.sol"));
    } catch (IOException | TimeoutException e) {
      kill();
      throw e;
    }
  }

  private void prepare(ExactModel model) {
    try {
      // Some file systems write a file out at once if it was truncated, but not if it is new.
      for (String name : List.of("model.mps", "model.lp", "model.sol", "out", "errors")) {
        Files.deleteIfExists(folder.resolve(name));
      }
      if (template.contains(SolverProfile.MPS)) {
        Files.writeString(folder.resolve("model.mps"), ModelFormat.MPS.write(model).text());
      }
      if (template.contains(SolverProfile.LP)) {
        Files.writeString(folder.resolve("model.lp"), ModelFormat.LP.write(model).text());
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the model into " + folder + ": " + e, e);
    }
  }

  private void await(Process process, Duration timeout) throws IOException, TimeoutException {
    long deadline = System.nanoTime() + timeout.toNanos();
    try {
      boolean ended;
      do {
        ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (Stream.of("out", "errors", "model.sol")
            .anyMatch(name -> folder.resolve(name).toFile().length() > Pipe.MAX_REPLY_BYTES)) {
          throw new TimeoutException(
              "its output is longer than " + (Pipe.MAX_REPLY_BYTES >> 20) + " MB");
        }
        if (!ended && System.nanoTime() - deadline > 0) {
          throw new TimeoutException(OutsideProcess.silence(timeout));
        }
      } while (!ended);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the run was interrupted", e);
    }
  }

  private String text(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.isRegularFile(file)
        ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
        : "";
  }

  /** Returns the last lines that the last run printed, however it ended. */
  Transcript transcript() {
    Transcript transcript = new Transcript();
    for (String name : List.of("out", "errors")) {
      try (InputStream in = Files.newInputStream(folder.resolve(name))) {
        in.skipNBytes(Math.max(0, Files.size(folder.resolve(name)) - Pipe.MAX_LOG_BYTES));
        new String(in.readNBytes(Pipe.MAX_LOG_BYTES), StandardCharsets.UTF_8)
            .lines()
            .forEach(transcript::add);
      } catch (IOException e) {
        transcript.add("(its output could not be read)");
      }
    }
    return transcript;
  }

  private void kill() {
    if (family != null) {
      family.end();
      family = null;
    }
  }

  /** What cannot be deleted is left to the system, whose temporary folder this is. */
  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      folder.toFile().deleteOnExit();
    }
  }

  @Override
  public void close() {
    kill();
    delete(folder);
    try {
      Runtime.getRuntime().removeShutdownHook(sweeper);
    } catch (IllegalStateException exiting) {
      // The sweeper is running already.
    }
  }
}
