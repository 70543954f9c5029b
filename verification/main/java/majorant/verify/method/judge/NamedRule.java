package majorant.verify.method.judge;

import java.util.Arrays;
import java.util.Optional;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.oracle.Radau;
import majorant.verify.method.oracle.Ray;

/** The step rules whose step the suite can work out, when {@code hello} names one. */
public enum NamedRule {
  SHARP("sharp"),
  WEIGHTED("weighted"),
  ONE_LOG("one-log"),
  PAPER("paper");

  private final String word;

  NamedRule(String word) {
    this.word = word;
  }

  /** Returns the rule of this name, if it is one of these. */
  public static Optional<NamedRule> of(Optional<String> name) {
    return Arrays.stream(values()).filter(rule -> name.equals(Optional.of(rule.word))).findFirst();
  }

  public Radau majorant(Real[] r, Real[] y) {
    return switch (this) {
      case SHARP -> Radau.sharp(r, y);
      case WEIGHTED -> Radau.weighted(r, y);
      case ONE_LOG -> Radau.oneLog(r, y);
      case PAPER -> Radau.paper(r, y);
    };
  }

  /** Returns the descent D that the rule's majorant works against: λ², but for the paper's ρ. */
  public Real descent(Ray ray, Real[] r) {
    if (this != PAPER) {
      return ray.curvature();
    }
    Real rho = ray.rho();
    Real[] y = ray.y();
    return ray.curvature().plus(Reals.sum(r.length, i -> rho.minus(r[i]).times(y[i])));
  }

  @Override
  public String toString() {
    return word;
  }
}
