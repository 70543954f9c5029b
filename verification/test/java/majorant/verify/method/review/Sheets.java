package majorant.verify.method.review;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import majorant.verify.method.review.accuracy.AccuracySearch;
import majorant.verify.method.review.claim.ClaimSearch;
import majorant.verify.method.review.sheet.Goal;
import majorant.verify.method.review.sheet.Sheet;

/** The sheets of the tests. What is true or false on them is model-labelled. */
final class Sheets {
  static final Path FOLDER = Path.of("verification/test/resources/majorant/verify/method/review");

  /** Each claim of these holds, and each value is accurate. */
  static final List<Path> TRUE =
      Stream.concat(
              Stream.of(
                      "one-logarithm",
                      "moments",
                      "self-concordant",
                      "kernels",
                      "primal-dual",
                      "two-logarithms",
                      "minorants",
                      "rational",
                      "entropy")
                  .map(name -> FOLDER.resolve(name + ".sheet")),
              Stream.of("examples/sharp.sheet", "examples/kernel.sheet").map(Path::of))
          .toList();

  private Sheets() {}

  /** One line of a sheet, with the verdict that it must get. */
  record Labelled(Sheet sheet, Goal goal, String verdict) {
    String found(long seed, int tries) {
      return goal.kind() == Goal.Kind.ACCURATE
          ? AccuracySearch.review(sheet, goal, seed, tries).verdict().toString()
          : ClaimSearch.review(sheet, goal, seed, tries).verdict().toString();
    }

    boolean isSound() {
      return verdict.equals("holds") || verdict.equals("accurate");
    }

    @Override
    public String toString() {
      return goal.id();
    }
  }

  static String text(Path file) {
    try {
      return Files.readString(file).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the lines whose ids start with their verdicts. */
  static Stream<Labelled> subtle() {
    return Stream.of(text(FOLDER.resolve("subtle.txt")).split("\n\n"))
        .map(Sheet::of)
        .flatMap(
            sheet ->
                sheet.goals().stream()
                    .map(goal -> new Labelled(sheet, goal, goal.id().split("[-_]", -1)[0])));
  }

  static Stream<Labelled> ofTrueSheets() {
    return TRUE.stream()
        .map(file -> Sheet.of(text(file)))
        .flatMap(
            sheet ->
                sheet.goals().stream()
                    .map(
                        goal ->
                            new Labelled(
                                sheet,
                                goal,
                                goal.kind() == Goal.Kind.ACCURATE ? "accurate" : "holds")));
  }
}
