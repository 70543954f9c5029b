package majorant.verify.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import majorant.step.Rule;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.OutsideProcess;
import majorant.verify.engine.protocol.Shell;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which implementation is under test. */
class SubjectOptions implements AutoCloseable {
  private static final double DEFAULT_TIMEOUT = 10;

  @Option(names = "--impl", paramLabel = "CMD", description = "A command that speaks the protocol.")
  private @Nullable String command;

  @Option(
      names = "--builtin",
      paramLabel = "NAME",
      description = "A built-in implementation: ${COMPLETION-CANDIDATES} (default: reference).")
  private @Nullable Builtin builtin;

  @Option(
      names = "--timeout",
      paramLabel = "S",
      description = "Seconds that an outside command may take for a request (default: 10).")
  private double timeout = DEFAULT_TIMEOUT;

  private @Nullable OutsideProcess started;

  /** Starts the implementation; {@link #close} ends it. */
  Implementation open() throws IOException {
    if (command != null && builtin != null) {
      throw new IllegalArgumentException("give --impl or --builtin, not both");
    }
    Duration allowed = timeout();
    if (command == null) {
      return Objects.requireNonNullElse(builtin, Builtin.REFERENCE).create(Rule.SHARP);
    }
    started = OutsideProcess.start(command, allowed, this::overridden);
    return started;
  }

  /** Returns an adapter's hello as the options change it. */
  Hello overridden(Hello hello) {
    return hello;
  }

  boolean isAdapter() {
    return command != null;
  }

  /** Returns whether an implementation is named, and the default is not left to apply. */
  boolean isGiven() {
    return command != null || builtin != null;
  }

  Duration timeout() {
    if (!(timeout > 0 && timeout <= 1e9)) {
      throw new IllegalArgumentException(
          "--timeout is " + timeout + ", but must be a positive number of seconds");
    }
    return Duration.ofNanos((long) (timeout * 1e9));
  }

  String timeoutWords() {
    return timeout == DEFAULT_TIMEOUT ? "" : " --timeout " + timeout;
  }

  /**
   * Returns these options as shell words, each after a space, for a command that repeats the run.
   */
  String words() {
    if (command == null) {
      return builtin == null ? "" : " --builtin " + builtin;
    }
    return " --impl " + Shell.quote(command) + timeoutWords();
  }

  @Override
  public void close() {
    if (started != null) {
      started.close();
    }
  }
}
