package majorant.exact;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import majorant.internal.ObjectiveKind;
import majorant.problem.Entropy;
import majorant.problem.Objective;

/** The term Σ xⱼ ln(xⱼ/aⱼ), with aⱼ = 0 for a variable outside it. */
public record ExactEntropy(BigDecimal[] a) implements ExactTerm {

  public ExactEntropy {
    a = a.clone();
  }

  @Override
  public BigDecimal[] a() {
    return a.clone();
  }

  /** Returns the variables that are in it. */
  public int[] variables() {
    return IntStream.range(0, a.length).filter(this::isEntropic).toArray();
  }

  /** Returns aⱼ for each of the {@link #variables}. */
  public BigDecimal[] priors() {
    return Arrays.stream(variables()).mapToObj(j -> a[j]).toArray(BigDecimal[]::new);
  }

  @Override
  public <T> T accept(Visitor<T> visitor) {
    return visitor.entropy(this);
  }

  @Override
  public ObjectiveKind kind() {
    return ObjectiveKind.ENTROPY;
  }

  @Override
  public Objective rounded() {
    return Entropy.over(a.length, variables(), ExactVectors.rounded(priors()));
  }

  @Override
  public boolean isEntropic(int j) {
    return a[j].signum() != 0;
  }
}
