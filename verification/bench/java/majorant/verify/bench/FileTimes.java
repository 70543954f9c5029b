package majorant.verify.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import majorant.io.Json;
import majorant.io.ModelFile;
import majorant.model.Model;
import majorant.model.PublicFile;
import majorant.model.Range;

/** Cold solves of the public collections, beside another solver's. */
final class FileTimes {
  /** The CPU seconds that one process may use. A wrong answer counts as that many. */
  private static final int LIMIT = Integer.getInteger("limit", 20);

  /** Every how many files one is taken, for a shorter run. */
  private static final int STRIDE = Integer.getInteger("stride", 1);

  private static final double SHIFT = 0.1;

  private interface Peer {
    ColdRun solve(Path file) throws IOException, InterruptedException;
  }

  private FileTimes() {}

  static void besideOjAlgo(Path data) throws IOException, InterruptedException {
    compare(
        PublicFile.listed(data).stream().filter(PublicFile::isSmall).toList(),
        "ojAlgo",
        file -> ColdRun.of("ojalgo", file, LIMIT));
  }

  static void besideHighs(Path data) throws IOException, InterruptedException {
    compare(
        PublicFile.listed(data).stream()
            .filter(f -> f.path().getParent().endsWith("netlib"))
            .toList(),
        "HiGHS",
        FileTimes::highs);
  }

  private static void compare(List<PublicFile> files, String name, Peer peer)
      throws IOException, InterruptedException {
    Tally own = new Tally("Majorant");
    Tally other = new Tally(name);
    for (int k = 0; k < files.size(); k += STRIDE) {
      PublicFile file = files.get(k);
      Measure.print(
          "%-14s %s; %s",
          file,
          own.add(file, ColdRun.of("majorant", file.path(), LIMIT)),
          other.add(file, peer.solve(file.path())));
    }
    own.print();
    other.print();
  }

  private static final class Tally {
    private final String name;
    private final List<Double> elapsed = new ArrayList<>();
    private final List<Double> cpu = new ArrayList<>();
    private int right;

    Tally(String name) {
      this.name = name;
    }

    String add(PublicFile file, ColdRun run) {
      boolean agrees = file.agrees(run.status(), run.objective());
      right += agrees ? 1 : 0;
      elapsed.add(agrees ? run.elapsed() : LIMIT);
      cpu.add(agrees ? run.cpu() : LIMIT);
      return name
          + (agrees ? " " + Math.round(1000 * run.cpu()) + " ms" : " not right: " + run.status());
    }

    void print() {
      Measure.print(
          "%s: %d of %d right; shifted geometric mean %.3f s CPU, %.3f s elapsed",
          name,
          right,
          cpu.size(),
          Measure.geometricMean(cpu, SHIFT),
          Measure.geometricMean(elapsed, SHIFT));
    }
  }

  private static ColdRun highs(Path file) throws IOException, InterruptedException {
    Model model = ModelFile.read(file);
    double[] origin = new double[model.columns().size()];
    ObjectNode lp = Json.object().put("constant", model.objective().value(origin));
    lp.set("q", Json.array(model.objective().gradient(origin)));
    addBounds(lp.putArray("rows"), model.rows());
    addBounds(lp.putArray("columns"), model.columns());
    ArrayNode entries = lp.putArray("entries");
    model.matrix().forEach((i, j, v) -> entries.add(Json.array(i, j, v)));
    Process python =
        new ProcessBuilder(System.getProperty("python", "python3"), "verification/bench/highs.py")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (OutputStream in = python.getOutputStream()) {
      in.write(Json.write(lp).getBytes(UTF_8));
    }
    String[] fields =
        new String(python.getInputStream().readAllBytes(), UTF_8).strip().split(" ", -1);
    if (python.waitFor() != 0) {
      throw new IOException("HiGHS could not be run; it needs python3 with SciPy");
    }
    return new ColdRun(
        "optimal",
        Double.parseDouble(fields[0]),
        Double.parseDouble(fields[1]),
        Double.parseDouble(fields[2]),
        Double.NaN);
  }

  private static void addBounds(ArrayNode list, List<Range> ranges) {
    ranges.forEach(range -> list.add(Json.array(range.lower(), range.upper())));
  }
}
