package majorant.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A line of {@code optima.tsv}: a file of Netlib or Maros-Meszaros, its rows, its columns, and its
 * optimal value or the word {@code infeasible}.
 */
public record PublicFile(Path path, int size, String optimum) {
  /**
   * The collection prints 3.4824690e+11, which is 6.5e-6 too high: {@link CollectionsTest} checks a
   * feasible point that has the value here.
   */
  private static final String HUESTIS = "3.4824464e+11";

  /** Returns the files that {@code folder/optima.tsv} lists. */
  public static List<PublicFile> listed(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("optima.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(
            f ->
                new PublicFile(
                    folder.resolve(f[0]),
                    Integer.parseInt(f[1]) + Integer.parseInt(f[2]),
                    f[0].endsWith("HUESTIS.QPS") ? HUESTIS : f[3]))
        .toList();
  }

  /** Returns whether rows and columns are 3,000 at most. */
  public boolean isSmall() {
    return size <= 3000;
  }

  /** Returns whether an answer is the listed one, to 1e-6. */
  public boolean agrees(String status, double objective) {
    if (optimum.equals("infeasible")) {
      return status.equals(optimum);
    }
    double value = Double.parseDouble(optimum);
    return status.equals("optimal")
        && Math.abs(objective - value) <= 1e-6 * Math.max(1, Math.abs(value));
  }

  @Override
  public String toString() {
    return path.getFileName().toString();
  }
}
