package majorant.exact;

import java.math.BigDecimal;
import majorant.internal.ObjectiveKind;
import majorant.problem.LogSumExp;
import majorant.problem.Objective;

/** The term ln Σₖ exp((Ax + b)ₖ). */
public record ExactLogSumExp(ExactMatrix a, BigDecimal[] b) implements ExactTerm {
  public ExactLogSumExp {
    b = b.clone();
  }

  @Override
  public BigDecimal[] b() {
    return b.clone();
  }

  @Override
  public <T> T accept(Visitor<T> visitor) {
    return visitor.logSumExp(this);
  }

  @Override
  public ObjectiveKind kind() {
    return ObjectiveKind.LOG_SUM_EXP;
  }

  @Override
  public Objective rounded() {
    return LogSumExp.of(a.rounded(), ExactVectors.rounded(b));
  }
}
