package majorant.verify.proof.search.repair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.exact.ExactObjective;
import majorant.exact.ExactVectors;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Definiteness;
import majorant.verify.proof.kernel.Witness;
import majorant.verify.proof.search.repair.Repair.Datum;

/** Raises the diagonal of a Q that rounding has left not quite convex, by 2^−k of itself. */
public final class DiagonalRepair {
  /** From far below an ulp, to just above the 1e-9 that the readers let a Q lack. */
  private static final int LEAST_GROWTH = 70;

  private static final int MOST_GROWTH = 29;

  /**
   * A sum of squares gains no more than its constant, so this many times that is something else.
   */
  private static final BigDecimal FAR_BEYOND = BigDecimal.valueOf(1000);

  private DiagonalRepair() {}

  /** Returns the least repair, if the allowance suffices. */
  public static Optional<MendedProblem> of(MendedProblem given, Deadline deadline) {
    ExactObjective g = given.problem().objective();
    IntPredicate suffices = k -> Definiteness.isSemidefinite(raised(g.quadratic(), k), deadline);
    if (!suffices.test(MOST_GROWTH)) {
      return Optional.empty();
    }
    int enough = MOST_GROWTH;
    int tooLittle = LEAST_GROWTH + 1;
    while (tooLittle - enough > 1) {
      int k = (enough + tooLittle) / 2;
      if (suffices.test(k)) {
        enough = k;
      } else {
        tooLittle = k;
      }
    }
    ExactObjective convex =
        g.withPolynomial(g.constant(), g.linear(), raised(g.quadratic(), enough));
    return Optional.of(
        given.with(convex, List.of(new Repair(Datum.DIAGONAL, "", share(enough))), BigDecimal.ONE));
  }

  private static BigDecimal share(int k) {
    return BigDecimal.valueOf(Math.scalb(1.0, -k)).round(new MathContext(2));
  }

  private static ExactMatrix raised(ExactMatrix q, int k) {
    BigDecimal factor = BigDecimal.ONE.add(share(k));
    ExactBuilder raised = new ExactBuilder(q.rows(), q.rows());
    q.forEach((i, j, v) -> raised.add(i, j, i == j ? v.multiply(factor) : v));
    return raised.build();
  }

  /**
   * Returns whether the raised diagonal is what stops the costs from drawing this optimum away. It
   * then adds at least half of what they gain, where rounding alone adds next to nothing; and the
   * gain dwarfs the constant.
   */
  public static boolean holdsBack(MendedProblem mended, Witness optimum) {
    Stream<Repair> raised = mended.repairs().stream().filter(r -> r.datum() == Datum.DIAGONAL);
    BigDecimal growth = raised.map(Repair::change).findAny().orElse(BigDecimal.ZERO);
    ExactObjective g = mended.problem().objective();
    BigDecimal[] x = optimum.x();
    BigDecimal squares =
        ExactVectors.sum(
            ExactVectors.of(x.length, j -> g.quadratic().get(j, j).multiply(x[j].pow(2))));
    BigDecimal gain = ExactVectors.dot(g.linear(), x).multiply(optimum.scale()).negate();
    BigDecimal constant = g.constant().abs().multiply(optimum.scale().pow(2));
    return gain.compareTo(constant.multiply(FAR_BEYOND)) > 0
        && squares.multiply(growth).compareTo(gain.multiply(ExactObjective.HALF)) > 0;
  }
}
