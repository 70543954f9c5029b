package majorant.verify.proof;

import java.util.List;
import majorant.model.Verdict;
import majorant.verify.proof.search.repair.Repair;

/**
 * A model that is infeasible, unbounded or not convex only by the rounding of its data. The status
 * of either reading is right.
 *
 * @param strict what holds of the decimals as they stand; {@link Unsettled} if Q is not convex and
 *     no ray is known
 * @param repairs the least changes that mend it
 * @param repaired what is proved of the model with those changes: an {@link Optimum}, or an {@link
 *     Unboundedness}
 */
public record Repaired(Settlement strict, List<Repair> repairs, Settlement repaired)
    implements Settlement {
  private static final int REPAIRS_SHOWN = 5;

  @Override
  public Verdict verdict() {
    return repaired.verdict();
  }

  @Override
  public Settlement witnessed() {
    return repaired;
  }

  @Override
  public String reason() {
    return "read as exact decimals, the model is %s, but only by rounding; this answer is exact once %s"
        .formatted(flaw(), ProseList.of(repairs, REPAIRS_SHOWN));
  }

  /** Returns why the decimals as they stand have no optimum. */
  public Unsettled strictly() {
    String why =
        "read as exact decimals, the model is %s, though only by rounding: it is mended once %s";
    return new Unsettled(why.formatted(flaw(), ProseList.of(repairs, REPAIRS_SHOWN)), false);
  }

  private String flaw() {
    boolean needsConvexity = repairs.stream().anyMatch(r -> r.datum() == Repair.Datum.DIAGONAL);
    return needsConvexity ? "not convex" : strict.verdict().toString();
  }

  @Override
  public boolean isProved() {
    return false;
  }
}
