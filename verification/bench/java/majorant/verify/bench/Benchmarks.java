package majorant.verify.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the benchmarks that the arguments name, or all that can run. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Takes {@code [--data FOLDER] [NAME...]}. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> names = new ArrayList<>(List.of(args));
    Path data = null;
    if (names.size() >= 2 && names.get(0).equals("--data")) {
      data = Path.of(names.get(1));
      names.subList(0, 2).clear();
    }
    if (names.isEmpty()) {
      names.addAll(
          List.of(
              "steps",
              "step-time",
              "peers",
              "growth",
              "formula",
              "check",
              "solver",
              "launcher",
              "cores",
              "examples"));
      names.addAll(data == null ? List.of() : List.of("ojalgo", "highs", "proofs", "cap", "ipopt"));
    }
    for (String name : names) {
      System.out.println("== " + name);
      switch (name) {
        case "steps" -> StepCounts.run();
        case "step-time" -> StepTimes.run();
        case "peers" -> PeerTimes.run();
        case "growth" -> Growth.run();
        case "formula" -> FormulaTimes.besideTheEntropy();
        case "ipopt" -> FormulaTimes.besideIpopt(required(data));
        case "check" -> CommandTimes.check();
        case "launcher" -> CommandTimes.launcher();
        case "solver" -> CommandTimes.solver();
        case "cores" -> TwoCores.run();
        case "examples" -> MajorantWorth.onThePapersExamples();
        case "cap" -> MajorantWorth.onPublicFiles(required(data));
        case "ojalgo" -> FileTimes.besideOjAlgo(required(data));
        case "highs" -> FileTimes.besideHighs(required(data));
        case "proofs" -> ProofTimes.besideQsopt(required(data));
        default -> throw new IllegalArgumentException("no benchmark is called " + name);
      }
    }
  }

  private static Path required(Path data) {
    if (data == null) {
      throw new IllegalArgumentException("this benchmark needs --data FOLDER");
    }
    return data;
  }
}
