package majorant.verify.engine.report;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import majorant.io.internal.text.Text;

/**
 * The errors of Majorant's own in one command. Work that may fail runs under {@link #guard}, so
 * that an error costs only that piece of work, and is told as ours and not as the user's.
 */
public final class OwnErrors {
  private final Map<String, Throwable> firstByActivity = new LinkedHashMap<>();

  /**
   * Returns the result of some work, or nothing after an error. A failure to read or write is no
   * error of ours, and is thrown on.
   *
   * @param activity words that follow "while", such as "shrinking a failure"
   */
  public <T> Optional<T> guard(String activity, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
      add(activity, e);
      return Optional.empty();
    }
  }

  /** As {@link #guard}, for work that has no result. */
  public void run(String activity, Runnable work) {
    var unused =
        guard(
            activity,
            () -> {
              work.run();
              return true;
            });
  }

  /** Notes an error. Of many in one activity the first is kept. */
  public void add(String activity, Throwable error) {
    firstByActivity.putIfAbsent(activity, error);
  }

  /** Returns a line for each activity in which there was an error. */
  public List<String> messages() {
    return firstByActivity.entrySet().stream()
        .map(first -> message(" while " + first.getKey(), first.getValue()))
        .toList();
  }

  /** Returns the line that tells of an error, with the place in our code for a bug report. */
  public static String message(String when, Throwable error) {
    String place =
        Arrays.stream(error.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("majorant."))
            .limit(3)
            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
            .collect(Collectors.joining(", "));
    return error instanceof OutOfMemoryError
        ? "out of memory" + when + "; give Java more with -Xmx"
        : Text.visible(
            "internal error"
                + when
                + ", which is a bug in Majorant itself: "
                + error
                + " ("
                + place
                + ")");
  }

  /**
   * Ends a test in which there was an error.
   *
   * @throws IllegalStateException with the first one as its cause
   */
  public void requireNone() {
    if (!firstByActivity.isEmpty()) {
      Throwable first = firstByActivity.values().iterator().next();
      throw new IllegalStateException(String.join("\n", messages()), first);
    }
  }
}
