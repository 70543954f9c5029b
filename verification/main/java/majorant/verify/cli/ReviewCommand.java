package majorant.verify.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import majorant.verify.method.review.Review;
import majorant.verify.method.review.ReviewJson;
import majorant.verify.method.review.ReviewOutput;
import majorant.verify.method.review.sheet.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "review",
    description =
        "Judges a sheet of your own formulas: are they true, where do they lose their digits, and"
            + " what is their step worth?",
    footer = {
      "%nA sheet has lines such as these:",
      "  given y[n], r[n] > 0, t >= 0, D > 0",
      "  let b = min(y)",
      "  let M(t) = sum(r * y^2) * h(t*b) / b^2",
      "  assume b < 0, 1 + t*b > 0",
      "  claim bound: sum(r * h(t*y)) <= M(t)",
      "  let root = D / (sum(r * y^2) - D*b)",
      "  accurate root",
      "  step root",
      "%n--tries counts the inputs for each line (default: " + Review.TRIES + ").",
      "%nExit status: 0 if each claim holds and each value is accurate, 1 if not, 2 for a slip in the sheet.",
      "%nExample:",
      "  majorant review examples/printed.sheet --report report"
    })
final class ReviewCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The sheet, a text file.")
  private Path file;

  @Mixin private SearchOptions search;

  @Mixin private ReportOptions output = new ReportOptions(ReviewOutput.CSV, ReviewOutput.LATEX);

  @Override
  public Integer call() throws IOException {
    int tries = search.tries() == 0 ? Review.TRIES : search.tries();
    Sheet sheet = Sheet.read(file);
    if (sheet.goals().isEmpty()) {
      throw new IllegalArgumentException(
          file + ": nothing to review: no line starts with claim, accurate or step");
    }
    output.prepare();
    Review review;
    try (ProgressMeter progress = ProgressMeter.of("review", sheet.goals().size())) {
      review = Review.of(sheet, search.seed(), tries, progress::step);
    }
    ReviewOutput shown = new ReviewOutput(review);
    output.print(() -> ReviewJson.of(review), shown::text);
    if (review.race().isPresent()) {
      output.write(ReviewOutput.CSV, review.race().get()::csv);
      output.write(ReviewOutput.LATEX, review.race().get()::latex);
    }
    output.write(() -> shown.page(String.valueOf(file.getFileName())));
    return output.status(review.findings() > 0);
  }
}
