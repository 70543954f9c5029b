package majorant.verify.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the common commands once on the examples, so that the build can record the classes that they
 * load for the launcher.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes the folder of the examples, and a file that may be written. */
  public static void main(String[] args) throws IOException {
    Path examples = Path.of(args[0]);
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (String name :
        List.of(
            "diet.mps",
            "portfolio.qps",
            "workshop.lp",
            "quadratic.json",
            "sum.json",
            "example1-n100.json")) {
      String model = examples.resolve(name).toString();
      Main.run(nowhere, nowhere, "solve", model);
      Main.run(nowhere, nowhere, "solve", model, "--digits", "20");
      try (PrintWriter answer = new PrintWriter(Files.newBufferedWriter(Path.of(args[1])))) {
        Main.run(answer, nowhere, "solve", model, "--json");
      }
      Main.run(nowhere, nowhere, "certify", model, args[1]);
    }
    OptimisingCompiler.spareIfShort(List.of("check"));
    Main.run(nowhere, nowhere, "check", "--tries", "1");
    Main.main(new String[] {"--version"});
  }
}
