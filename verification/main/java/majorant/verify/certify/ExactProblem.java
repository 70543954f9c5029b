package majorant.verify.certify;

import java.math.BigDecimal;
import java.util.List;

/** The problem min g(x) subject to Ex = b and xⱼ in its range, with exact data. */
record ExactProblem(ExactObjective objective, ExactMatrix e, BigDecimal[] b, List<Range> ranges) {

  int n() {
    return e.columns();
  }

  int m() {
    return e.rows();
  }

  /** Returns scale·q + Qx − Eᵀy. */
  BigDecimal[] reducedCosts(BigDecimal[] x, BigDecimal[] y, BigDecimal scale) {
    return ExactVectors.plus(
        ExactVectors.times(objective.linear(), scale),
        ExactVectors.minus(objective.quadratic().times(x), e.transposeTimes(y)));
  }

  /** Returns the problem of finding any feasible point. */
  ExactProblem withoutObjective() {
    ExactMatrix zero = new ExactMatrix.Builder(n(), n()).build();
    return new ExactProblem(
        new ExactObjective(BigDecimal.ZERO, ExactVectors.zeros(n()), zero, List.of(), List.of()),
        e,
        b,
        ranges);
  }
}
