package majorant.verify.proof.search.repair;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import majorant.exact.ExactModel;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Farkas;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.kernel.Witness;
import majorant.verify.proof.search.ProofSearch;
import majorant.verify.proof.search.repair.ElasticProgram.EasedEnd;
import majorant.verify.proof.search.repair.Repair.Datum;

/** Eases the rows and bounds of an infeasible model, within the rounding of its data. */
public final class RangeRepair {
  private RangeRepair() {}

  /** Returns a proof that no allowance suffices, if that is so. It holds of the model too. */
  public static Optional<Farkas> obstacle(Farkas flaw, Deadline deadline) {
    ExactProblem widened = RoundingAllowance.widened(flaw.problem());
    if (flaw.domain().isPresent()
        || Kernel.check(widened, Claim.infeasible(flaw.y())).isPresent()) {
      return Optional.of(flaw);
    }
    return ProofSearch.find(widened.withoutObjective(), 1, deadline) instanceof Farkas other
        ? Kernel.check(flaw.problem(), Claim.infeasible(other.y()))
        : Optional.empty();
  }

  /** Returns the least repair of a model that has no {@link #obstacle}. */
  public static MendedProblem of(ExactModel model, Deadline deadline) {
    ElasticProgram easing =
        new ElasticProgram(model.problem, RoundingAllowance.widened(model.problem));
    Witness least = ProofSearch.optimum(easing.program(), deadline);
    Map<EasedEnd, BigDecimal> moves = easing.moves(least);
    boolean areDecimals =
        moves.values().stream()
            .allMatch(
                v -> ElasticProgram.outward(v, least).multiply(least.scale()).compareTo(v) == 0);
    List<ExactRange> rows = new ArrayList<>(model.rows);
    List<ExactRange> columns = new ArrayList<>(model.columns);
    List<Repair> repairs = new ArrayList<>();
    moves.forEach(
        (end, times) -> {
          BigDecimal move = ElasticProgram.outward(times, least);
          List<ExactRange> ranges = end.isRow() ? rows : columns;
          ranges.set(end.index(), eased(ranges.get(end.index()), move, areDecimals));
          String name =
              (end.isRow() ? model.model.rows() : model.model.columns()).get(end.index()).name();
          repairs.add(new Repair(end.isRow() ? Datum.ROW : Datum.BOUND, name, move));
        });
    return new MendedProblem(model.problem.withRanges(rows, columns), repairs, BigDecimal.ONE);
  }

  /** An equation stays one if no move had to be rounded. Otherwise it becomes a narrow range. */
  private static ExactRange eased(ExactRange range, BigDecimal move, boolean isExact) {
    BigDecimal end = Objects.requireNonNull(range.lowestFor(move.negate())).add(move);
    if (isExact && range.isPoint()) {
      return new ExactRange(end, end);
    }
    return move.signum() < 0
        ? new ExactRange(end, range.upper())
        : new ExactRange(range.lower(), end);
  }
}
