package majorant.verify.model.certify;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactModel;
import majorant.exact.ExactObjective;
import majorant.exact.Fractions;
import majorant.verify.proof.exact.Violation;
import majorant.verify.proof.search.repair.Repair;

/**
 * What the repairs of a model that is flawed only by rounding mean for a point. It may answer the
 * model as it stands or as it is repaired.
 */
record RepairAllowance(ExactModel model, List<Repair> repairs) {

  /** Returns how far the repairs move this row or bound. */
  BigDecimal relief(Violation violation) {
    Repair.Datum datum = violation.isRow() ? Repair.Datum.ROW : Repair.Datum.BOUND;
    return repairs.stream()
        .filter(repair -> repair.datum() == datum && repair.name().equals(violation.name()))
        .map(repair -> repair.change().abs())
        .reduce(ZERO, BigDecimal::max);
  }

  /** Returns what the repairs add to g(x). */
  BigDecimal valueChange(Fractions point) {
    if (repairs.isEmpty()) {
      return ZERO;
    }
    List<BigDecimal> x = point.rounded(KnownOptimum.DIGITS);
    return repairs.stream().map(repair -> valueChange(repair, x)).reduce(ZERO, BigDecimal::add);
  }

  private BigDecimal valueChange(Repair repair, List<BigDecimal> x) {
    return IntStream.range(0, x.size())
        .mapToObj(j -> termChanged(repair, j, x.get(j)))
        .reduce(ZERO, BigDecimal::add)
        .multiply(repair.change());
  }

  private BigDecimal termChanged(Repair repair, int j, BigDecimal xj) {
    ExactMatrix q = model.problem.objective().quadratic();
    return switch (repair.datum()) {
      case ROW, BOUND -> ZERO;
      case COST -> repair.name().equals(model.model.columns().get(j).name()) ? inG(xj) : ZERO;
      case DIAGONAL -> q.get(j, j).multiply(xj.pow(2)).multiply(ExactObjective.HALF);
    };
  }

  private BigDecimal inG(BigDecimal term) {
    return model.model.maximises() ? term.negate() : term;
  }
}
