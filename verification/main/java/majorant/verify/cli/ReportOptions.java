package majorant.verify.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import majorant.verify.engine.report.Folder;
import majorant.verify.engine.report.OwnErrors;
import majorant.verify.engine.report.Page;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's result goes: standard output as text or JSON, and perhaps a folder. */
final class ReportOptions {
  private static final String REPORT = "--report";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = REPORT,
      paramLabel = "DIR",
      description =
          "Writes DIR/index.html, a page that works offline. Replaces only its own files.")
  private @Nullable Path report;

  @Option(names = "--json", description = "Prints one JSON document.")
  private boolean json;

  private final List<String> names;
  private final OwnErrors errors = new OwnErrors();
  private final List<String> unwritten = new ArrayList<>();
  private @Nullable Folder folder;

  ReportOptions() {
    this(new String[0]);
  }

  /** Takes the names of the files that the command writes beside its page. */
  ReportOptions(String... besidePage) {
    this.names = Stream.concat(Stream.of(besidePage), Stream.of(Folder.PAGE)).toList();
  }

  /** Removes the last run's report and makes the folder, so that a bad path costs no work. */
  void prepare() throws IOException {
    if (report != null) {
      folder = Folder.renew(report, names);
    }
  }

  /**
   * Removes the last run's report after {@code command} could not start. The parser may have
   * stopped short of {@code --report}, so the folder is read from the arguments themselves.
   */
  static void withdraw(CommandLine command, String... args) {
    for (Object mixin : command.getMixins().values()) {
      if (mixin instanceof ReportOptions options && options.folder == null) {
        try {
          for (String path : folders(args)) {
            Folder.withdraw(Path.of(path), options.names);
          }
        } catch (IOException | InvalidPathException e) {
          command.getErr().println("majorant: " + e.getMessage());
        }
      }
    }
  }

  private static List<String> folders(String... args) {
    List<String> folders = new ArrayList<>();
    for (int k = 0; k < args.length; k++) {
      if (args[k].startsWith(REPORT + "=")) {
        folders.add(args[k].substring(REPORT.length() + 1));
      } else if (args[k].equals(REPORT) && k + 1 < args.length) {
        folders.add(args[k + 1]);
      }
    }
    return folders;
  }

  /** Returns what gathers our own errors, which {@link #status} tells of. */
  OwnErrors errors() {
    return errors;
  }

  void print(Supplier<JsonNode> document, Supplier<String> text) {
    ResultOutput.print(spec.commandLine(), json, document, text, errors);
  }

  /** Writes a file beside the page, if a report was asked for. */
  void write(String name, Supplier<String> text) {
    Folder into = folder;
    if (into != null) {
      store("writing " + name, () -> into.write(name, text.get()));
    }
  }

  /** Writes the page, if a report was asked for. */
  void write(Supplier<Page> page) {
    Folder into = folder;
    if (into != null) {
      store(
          "drawing the page",
          () -> spec.commandLine().getErr().println("wrote " + into.write(page.get())));
    }
  }

  /** Writes one or more files. */
  @FunctionalInterface
  interface Writing {
    void run() throws IOException;
  }

  /** Writes files such that a failure, ours or the disk's, costs no other output. */
  void store(String activity, Writing writing) {
    errors.run(
        activity,
        () -> {
          try {
            writing.run();
          } catch (IOException e) {
            unwritten.add(String.valueOf(e.getMessage()));
          }
        });
  }

  /** Tells what went wrong on the way, and returns the exit status. */
  int status(boolean finding) {
    int status = ResultOutput.status(spec.commandLine(), finding, errors);
    unwritten.forEach(why -> spec.commandLine().getErr().println("majorant: " + why));
    return unwritten.isEmpty() ? status : Main.CANNOT_RUN;
  }
}
