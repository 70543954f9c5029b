package majorant.internal;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lends a matrix's own arrays to the solver. A public accessor would release them to every user, so
 * Matrix hands one to this class as it is loaded, which is before any matrix exists.
 */
public final class MatrixStorage {
  private static volatile @Nullable Function<Object, SparseRows> accessor;

  private MatrixStorage() {}

  public static void lendThrough(Function<Object, SparseRows> given) {
    accessor = given;
  }

  /**
   * Returns the entries that are not 0, with no copy unless the matrix stores a 0.
   *
   * @param matrix a Matrix, which this package lies beneath and so cannot name
   */
  public static SparseRows of(Object matrix) {
    return Objects.requireNonNull(accessor).apply(matrix).withoutZeros();
  }
}
