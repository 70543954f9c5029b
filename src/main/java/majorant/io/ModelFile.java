package majorant.io;

import java.io.IOException;
import java.nio.file.Path;
import majorant.model.Model;

/** A problem file. */
public final class ModelFile {
  private ModelFile() {}

  /**
   * Reads a problem in JSON.
   *
   * @throws IOException naming the file, the line and the cause, if it holds no convex problem
   */
  public static Model read(Path file) throws IOException {
    return new JsonFile(file.toString(), Text.read(file)).read(ProblemJson::readModel);
  }
}
