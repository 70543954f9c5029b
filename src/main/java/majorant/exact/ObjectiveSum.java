package majorant.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix.ExactBuilder;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.problem.internal.Formulas;
import majorant.problem.internal.ObjectiveTerms;

/** Adds up the parts of an objective in exact decimals. Each method returns this sum. */
public final class ObjectiveSum {
  private final BigDecimal[] linear;
  private final ExactBuilder quadratic;
  private final List<ExactTerm> terms = new ArrayList<>();
  private BigDecimal constant = BigDecimal.ZERO;

  /** Starts from 0, as a function of n variables. */
  public ObjectiveSum(int n) {
    this.linear = ExactVectors.zeros(n);
    this.quadratic = new ExactBuilder(n, n);
  }

  public ObjectiveSum plusConstant(BigDecimal value) {
    constant = constant.add(value);
    return this;
  }

  public ObjectiveSum plusLinear(int j, BigDecimal cost) {
    linear[j] = linear[j].signum() == 0 ? cost : linear[j].add(cost);
    return this;
  }

  public ObjectiveSum plusLinear(BigDecimal[] q) {
    IntStream.range(0, q.length).forEach(j -> plusLinear(j, q[j]));
    return this;
  }

  /** Adds to one entry of Q. Only the symmetric part of Q counts. */
  public ObjectiveSum plusQuadratic(int i, int j, BigDecimal value) {
    quadratic.add(i, j, value);
    return this;
  }

  public ObjectiveSum plus(ExactTerm term) {
    terms.add(term);
    return this;
  }

  /**
   * Adds an objective with the shortest decimals that round to its doubles.
   *
   * @throws IllegalArgumentException if it is not of a built-in kind
   */
  ObjectiveSum plus(Objective g) {
    return switch (ObjectiveTerms.kind(g)) {
      case LINEAR -> plusLinear(ExactVectors.of(((Linear) g).q()));
      case QUADRATIC -> {
        Quadratic given = (Quadratic) g;
        given.matrix().forEach((i, j, v) -> plusQuadratic(i, j, ExactVectors.shortest(v)));
        yield plusLinear(ExactVectors.of(given.q()))
            .plusConstant(ExactVectors.shortest(given.constant()));
      }
      case ENTROPY -> plus(new ExactEntropy(ExactVectors.of(((Entropy) g).a())));
      case LOG_SUM_EXP -> {
        LogSumExp given = (LogSumExp) g;
        yield plus(new ExactLogSumExp(ExactMatrix.of(given.a()), ExactVectors.of(given.b())));
      }
      case FORMULA -> plus(new ExactFormula(Formulas.source((Formula) g)));
      case SUM -> {
        ((Sum) g).terms().forEach(this::plus);
        yield this;
      }
    };
  }

  public ExactObjective build() {
    return new ExactObjective(constant, linear, quadratic.build().symmetricPart(), terms);
  }
}
