package majorant.verify.prove;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.exact.Fractions;
import majorant.model.Solution;
import majorant.model.Verdict;
import majorant.verify.model.solve.SolveResult;
import majorant.verify.proof.Infeasibility;
import majorant.verify.proof.Optimum;
import majorant.verify.proof.Unboundedness;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * An answer with its exact witness. Vectors are in the model's order, and have the signs of {@link
 * Solution}. A vector that the verdict does not call for is empty, and all are if the answer is
 * neither {@linkplain #isProved proved} nor {@linkplain #repairs repaired}.
 */
public final class ExactSolution {
  private final SolveResult result;

  ExactSolution(SolveResult result) {
    this.result = result;
  }

  /** Returns the verdict. It is the solver's in doubles if there is no witness. */
  public Verdict verdict() {
    return result.solution().verdict();
  }

  /** Returns whether the verdict is proved of the model just as its decimals spell it. */
  public boolean isProved() {
    return result.isProved();
  }

  /** Returns the grounds for the verdict in words, or why there is no proof. */
  public String reason() {
    return result.settlement().orElseThrow().reason();
  }

  /** Returns the answer in doubles: the witness rounded, if there is one. */
  public Solution rounded() {
    return result.solution();
  }

  /**
   * Returns the optimal value in the model's own sense, if the objective is linear or quadratic.
   */
  public Optional<BigFraction> objective() {
    return optimum().flatMap(Optimum::exactValue).map(value -> value.get(0));
  }

  /** Returns a number that is at most the optimal value, and agrees with it to 20 digits. */
  public Optional<BigDecimal> lower() {
    return optimum().map(Optimum::lower);
  }

  /** Returns a number that is at least the optimal value, likewise. */
  public Optional<BigDecimal> upper() {
    return optimum().map(Optimum::upper);
  }

  /** Returns a feasible point: one with a value between the bounds, or one where the ray starts. */
  public List<BigFraction> x() {
    return list(
        optimum()
            .map(Optimum::point)
            .or(() -> result.witnessed(Unboundedness.class).map(Unboundedness::point)));
  }

  /** Returns whether some point attains the optimal value, if either is proved. */
  public Optional<Boolean> attained() {
    return optimum().flatMap(Optimum::isAttained);
  }

  /** Returns the direction in which x runs away, if no point attains the optimal value. */
  public List<BigFraction> direction() {
    return list(optimum().flatMap(Optimum::runaway));
  }

  /** Returns the rows' multipliers at the optimum. */
  public List<BigFraction> multipliers() {
    return list(optimum().map(Optimum::exactMultipliers));
  }

  /** Returns the Farkas vector of an infeasible model. It is 0 if two bounds cross. */
  public List<BigFraction> farkas() {
    return list(result.witnessed(Infeasibility.class).map(Infeasibility::farkas));
  }

  /** Returns the direction in which an unbounded objective improves without end. */
  public List<BigFraction> ray() {
    return list(result.witnessed(Unboundedness.class).map(Unboundedness::ray));
  }

  /**
   * Returns the rows and bounds that conflict in an infeasible model, such as {@code row IRON >=
   * 5}.
   */
  public List<String> conflict() {
    return result.conflict().stream().map(Object::toString).toList();
  }

  /**
   * Returns, in words, the least changes that mend a model which is infeasible, unbounded or not
   * convex only by rounding. If there are any, the witness is that of the model with those changes.
   */
  public List<String> repairs() {
    return result.repairs().stream().map(Object::toString).toList();
  }

  private Optional<Optimum> optimum() {
    return result.witnessed(Optimum.class);
  }

  private static List<BigFraction> list(Optional<Fractions> vector) {
    return vector
        .map(v -> IntStream.range(0, v.size()).mapToObj(v::get).toList())
        .orElse(List.of());
  }

  @Override
  public String toString() {
    return verdict() + (isProved() ? ", proved: " : ", not proved: ") + reason();
  }
}
