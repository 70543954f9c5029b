package majorant.verify.method.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import majorant.verify.method.paper.Race;
import majorant.verify.method.review.accuracy.AccuracyReview;
import majorant.verify.method.review.accuracy.AccuracySearch;
import majorant.verify.method.review.claim.ClaimReview;
import majorant.verify.method.review.claim.ClaimSearch;
import majorant.verify.method.review.search.Explorer;
import majorant.verify.method.review.sheet.Goal;
import majorant.verify.method.review.sheet.Sheet;

/**
 * The verdicts on all lines of a sheet.
 *
 * @param claims those of the claims and the step, in the order of the text
 * @param race there if the step holds
 */
public record Review(
    Sheet sheet,
    long seed,
    List<ClaimReview> claims,
    List<AccuracyReview> accuracy,
    Optional<Race> race) {

  public static final int TRIES = Explorer.TRIES;

  /** Each level of a formula's tree takes several frames of each reading. */
  private static final long STACK_BYTES = 64L << 20;

  /**
   * Reviews the lines side by side. Each draws its own inputs, so their order changes nothing.
   *
   * @param progress hears the id of each line that is done, from any thread
   */
  public static Review of(Sheet sheet, long seed, int tries, Consumer<String> progress) {
    ExecutorService threads =
        Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(),
            work -> new Thread(null, work, "review", STACK_BYTES));
    try {
      List<CompletableFuture<ClaimReview>> claims = new ArrayList<>();
      List<CompletableFuture<AccuracyReview>> values = new ArrayList<>();
      CompletableFuture<Optional<Race>> race = CompletableFuture.completedFuture(Optional.empty());
      for (Goal goal : sheet.goals()) {
        Runnable done = () -> progress.accept(goal.id());
        if (goal.kind() == Goal.Kind.ACCURATE) {
          values.add(started(() -> AccuracySearch.review(sheet, goal, seed, tries), done, threads));
        } else {
          claims.add(started(() -> ClaimSearch.review(sheet, goal, seed, tries), done, threads));
        }
        if (goal.kind() == Goal.Kind.STEP) {
          race = claims.get(claims.size() - 1).thenApply(step -> raced(sheet, step));
        }
      }
      return new Review(
          sheet,
          seed,
          claims.stream().map(CompletableFuture::join).toList(),
          values.stream().map(CompletableFuture::join).toList(),
          race.join());
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      threads.shutdownNow();
    }
  }

  private static <T> CompletableFuture<T> started(
      Supplier<T> search, Runnable done, ExecutorService threads) {
    return CompletableFuture.supplyAsync(search, threads).whenComplete((result, e) -> done.run());
  }

  private static Optional<Race> raced(Sheet sheet, ClaimReview step) {
    return step.verdict() == ClaimReview.Status.HOLDS
        ? Optional.of(new Race(new SheetRule(sheet)))
        : Optional.empty();
  }

  /** Returns the count of lines whose verdict is neither {@code holds} nor {@code accurate}. */
  public long findings() {
    return claims.stream().filter(claim -> claim.verdict() != ClaimReview.Status.HOLDS).count()
        + accuracy.stream().filter(one -> one.verdict() != AccuracyReview.Grade.ACCURATE).count();
  }
}
