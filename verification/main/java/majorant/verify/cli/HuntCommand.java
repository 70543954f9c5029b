package majorant.verify.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.engine.protocol.Shell;
import majorant.verify.method.hunt.Hunt;
import majorant.verify.method.hunt.HuntPage;
import majorant.verify.method.hunt.HuntResult;
import majorant.verify.method.hunt.HuntSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "hunt",
    description =
        "Searches for the inputs on which an implementation's formulas lose the most bits.",
    footer = {
      "%n--tries counts the evaluations of each operation (default: from 1500 for step to 20000 for root).",
      "%nExit status: 0 if nothing is found, 1 on a finding, 2 if nothing could be hunted.",
      "%nExample:",
      "  majorant hunt --builtin printed --op root --report report"
    })
final class HuntCommand implements Callable<Integer> {
  @Mixin private SubjectOptions subject;

  @Option(
      names = "--op",
      paramLabel = "OP",
      split = ",",
      description =
          "moments, bounds, logBounds, coefficients, root, root2, theta or step (default: all on offer).")
  private List<String> names = new ArrayList<>();

  @Mixin private SearchOptions search;
  @Mixin private ReportOptions output;

  @Override
  public Integer call() throws IOException {
    List<Operation> asked = names.stream().map(Hunt::operation).distinct().toList();
    output.prepare();
    HuntSummary summary;
    try (SubjectOptions closing = subject) {
      summary = hunt(closing.open(), asked);
    }
    output.print(summary::json, summary::text);
    output.write(() -> HuntPage.of(summary));
    return output.status(summary.hasFindings());
  }

  private HuntSummary hunt(Implementation implementation, List<Operation> asked) {
    List<Operation> operations = Hunt.operations(implementation, asked);
    List<HuntResult> surveys = new ArrayList<>();
    try (ProgressMeter progress =
        ProgressMeter.of("hunt", operations.stream().mapToLong(this::tries).sum())) {
      for (Operation op : operations) {
        Runnable tick = () -> progress.step(op.toString());
        output
            .errors()
            .guard(
                "hunting in " + op,
                () -> Hunt.run(implementation, op, search.seed(), tries(op), output.errors(), tick))
            .ifPresent(surveys::add);
      }
    }
    return new HuntSummary(implementation.name(), search.seed(), surveys, this::rerun);
  }

  private int tries(Operation operation) {
    return search.tries() == 0 ? Hunt.defaultTries(operation) : search.tries();
  }

  private String rerun(Operation operation) {
    return Shell.self() + " hunt" + subject.words() + " --op " + operation + search.words();
  }
}
