package majorant.verify.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import majorant.verify.engine.report.OwnErrors;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code majorant.jar}. */
@Command(
    name = "majorant",
    description = "Verifies and runs the log-barrier method with majorant step sizes.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    footer = {"%nExample:", "  majorant check --builtin printed"})
public final class Main {
  /** Exit status: all is well. */
  static final int OK = 0;

  /** Exit status: there is a finding. */
  static final int FINDING = 1;

  /** Exit status: the command could not run. */
  static final int CANNOT_RUN = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          CheckCommand.class,
          ReduceCommand.class,
          AuditCommand.class,
          ClaimsCommand.class,
          PaperCommand.class,
          VectorsCommand.class,
          HuntCommand.class,
          ReviewCommand.class,
          ServeCommand.class,
          SolveCommand.class,
          CertifyCommand.class,
          ConvertCommand.class,
          AutoComplete.GenerateCompletion.class);

  private Main() {}

  /**
   * Building a command's options takes long, so only the one that is named is built, or else all.
   */
  static CommandLine commandLine(String... args) {
    String first = args.length == 0 ? "" : args[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> command != AutoComplete.GenerateCompletion.class)
            .filter(command -> command.getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    // No option has such a type, and picocli would load each of them at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    OptimisingCompiler.spareIfShort(List.of(args));
    System.exit(run(console(FileDescriptor.out), console(FileDescriptor.err), args));
  }

  /** Goes past System.out, which would hide a failed write from the writer. */
  private static PrintWriter console(FileDescriptor stream) {
    return new PrintWriter(
        new EscapingWriter(new FileOutputStream(stream), Charset.defaultCharset()), true);
  }

  /** A command reports bad input by throwing IllegalArgumentException or an I/O exception. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line =
        commandLine(args)
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(
                (e, arguments) -> {
                  ReportOptions.withdraw(e.getCommandLine(), arguments);
                  String command = e.getCommandLine().getCommandSpec().qualifiedName();
                  return refuse(err, e.getMessage() + " (see '" + command + " --help')");
                })
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  ReportOptions.withdraw(command, args);
                  return refuse(err, describe(e));
                });
    try {
      int status = line.execute(args);
      return out.checkError()
          ? refuse(err, "cannot write to standard output, so the result is cut short")
          : status;
    } catch (VirtualMachineError | LinkageError | AssertionError e) {
      return refuse(err, OwnErrors.message("", e));
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static String describe(Exception e) {
    boolean expected =
        e instanceof IllegalArgumentException
            || e instanceof IOException
            || e instanceof UncheckedIOException;
    return expected ? String.valueOf(e.getMessage()) : OwnErrors.message("", e);
  }

  private static int refuse(PrintWriter err, String message) {
    err.println("majorant: " + message);
    return CANNOT_RUN;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"majorant " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
