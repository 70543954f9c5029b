package majorant.verify.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import majorant.io.Json;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.hunt.Hunt;
import majorant.verify.hunt.HuntSummary;
import majorant.verify.hunt.Survey;
import majorant.verify.report.Folder;
import majorant.verify.report.HuntPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "hunt",
    description =
        "Searches for the inputs on which an implementation's formulas lose the most bits.",
    footer = {
      "%nExit status: 0 if nothing is found, 1 on a finding, 2 if nothing could be hunted.",
      "%nExample:",
      "  majorant hunt --builtin printed --op root --report report"
    })
final class HuntCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SubjectOptions subject;

  @Option(
      names = "--op",
      paramLabel = "OP",
      split = ",",
      description =
          "moments, bounds, logBounds, coefficients, root, root2, theta or step (default: all on offer).")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the inputs (default: ${DEFAULT-VALUE}).")
  private long seed = 2023;

  @Option(
      names = "--tries",
      paramLabel = "N",
      description =
          "Evaluations of each operation (default: from 1500 for step to 20000 for root).")
  private @Nullable Integer tries;

  @Option(names = "--report", paramLabel = "DIR", description = "Writes DIR/index.html.")
  private @Nullable Path report;

  @Option(names = "--json", description = "Prints one JSON document.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (tries != null && tries < 1) {
      throw new IllegalArgumentException("--tries is " + tries + ", but must be at least 1");
    }
    List<Operation> asked = names.stream().map(HuntCommand::operation).distinct().toList();
    Folder folder = report == null ? null : Folder.create(report);
    HuntSummary summary;
    try (SubjectOptions closing = subject) {
      summary = hunt(closing.open(), asked);
    }
    spec.commandLine().getOut().println(json ? Json.write(summary.json()) : summary.text());
    if (folder != null) {
      spec.commandLine().getErr().println("Wrote " + folder.write(HuntPage.of(summary)));
    }
    return summary.causes().isEmpty() ? Main.OK : Main.FINDING;
  }

  private static Operation operation(String name) {
    return Hunt.OPERATIONS.stream()
        .filter(operation -> operation.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "--op is '" + name + "', but must be one of " + Hunt.OPERATIONS));
  }

  private HuntSummary hunt(Implementation implementation, List<Operation> asked) {
    List<Operation> offered = Hunt.operations(implementation);
    if (offered.isEmpty() || !offered.containsAll(asked)) {
      throw new IllegalArgumentException(
          "nothing was hunted: of "
              + (asked.isEmpty() ? Hunt.OPERATIONS : asked)
              + ", the implementation offers "
              + offered.stream().filter(asked::contains).toList());
    }
    List<Operation> operations = asked.isEmpty() ? offered : asked;
    List<Survey> surveys = new ArrayList<>();
    try (Progress progress =
        Progress.of("hunt", operations.stream().mapToLong(this::tries).sum())) {
      for (Operation op : operations) {
        surveys.add(
            Hunt.run(implementation, op, seed, tries(op), () -> progress.step(op.toString())));
      }
    }
    return new HuntSummary(implementation.name(), seed, surveys, this::rerun);
  }

  private int tries(Operation operation) {
    return tries == null ? Hunt.defaultTries(operation) : tries;
  }

  private String rerun(Operation operation) {
    return Shell.self()
        + " hunt"
        + subject.words()
        + " --op "
        + operation
        + " --seed "
        + seed
        + (tries == null ? "" : " --tries " + tries);
  }
}
