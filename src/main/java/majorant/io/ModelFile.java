package majorant.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import majorant.exact.ExactModel;
import majorant.io.internal.ModelFormat;
import majorant.io.internal.ProblemText;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.io.internal.text.AtomicFile;
import majorant.io.internal.text.Sense;
import majorant.model.Model;
import majorant.problem.Problem;

/**
 * A problem file in JSON, MPS, QPS or the CPLEX LP format. It may be gzipped, and in any common
 * encoding.
 */
public final class ModelFile {
  private ModelFile() {}

  /**
   * Reads a problem. The file's content tells its format.
   *
   * @throws IOException naming the file, the line and the cause, if it holds no convex problem
   */
  public static Model read(Path file) throws IOException {
    return read(file, warning -> {});
  }

  /** Reads a problem, and reports each place where readers differ and what was assumed. */
  public static Model read(Path file, Consumer<String> warnings) throws IOException {
    return ProblemText.read(file).exactModel(warnings).model;
  }

  /**
   * Reads a problem that maximises the file's objective, whatever sense the file states. GLPK, for
   * one, writes MPS files without their sense.
   */
  public static Model readMaximising(Path file, Consumer<String> warnings) throws IOException {
    return ProblemText.read(file, Sense.MAX).exactModel(warnings).model;
  }

  /** Reads a problem that minimises the file's objective, whatever sense the file states. */
  public static Model readMinimising(Path file, Consumer<String> warnings) throws IOException {
    return ProblemText.read(file, Sense.MIN).exactModel(warnings).model;
  }

  /**
   * Writes the paper's problem as JSON, whole or not at all. A large one gets sparse matrices.
   *
   * @throws IllegalArgumentException if its objective is not of a built-in kind
   */
  public static void write(Path file, Problem problem) throws IOException {
    AtomicFile.write(file, Json.write(ProblemJson.writeCompactly(problem)) + "\n");
  }

  /**
   * Writes a model, whole or not at all, in the format that the file's ending names: {@code .mps},
   * {@code .qps}, {@code .lp} or {@code .json}, and then perhaps {@code .gz}. Each number is the
   * shortest decimal that reads back to the same double.
   *
   * @throws IllegalArgumentException if the ending names no format that can hold the objective
   */
  public static void write(Path file, Model model) throws IOException {
    write(file, model, warning -> {});
  }

  /** Writes a model, and reports each replaced name and each feature on which readers differ. */
  public static void write(Path file, Model model, Consumer<String> warnings) throws IOException {
    ModelFormat.save(file, ExactModel.of(model)).warnings().forEach(warnings);
  }

  /** Writes the model of one file to another, as {@code write} does, but with the same decimals. */
  public static void convert(Path in, Path out, Consumer<String> warnings) throws IOException {
    ModelFormat.save(out, ProblemText.read(in).exactModel(warnings)).warnings().forEach(warnings);
  }
}
