package majorant.formula;

import java.util.Locale;
import majorant.internal.Tangents;

/** The smooth functions of one number. */
public enum Atom {
  EXP(Domain.ALL),
  EXPM1(Domain.ALL),
  LOG(Domain.POSITIVE),
  LOG1P(Domain.ABOVE_MINUS_ONE),
  SQRT(Domain.NONNEGATIVE),
  COSH(Domain.ALL),
  /** h(u) = u − ln(1 + u). */
  H(Domain.ABOVE_MINUS_ONE);

  /** The arguments at which a function is finite. */
  public enum Domain {
    ALL(Double.NEGATIVE_INFINITY),
    NONNEGATIVE(0),
    POSITIVE(0),
    ABOVE_MINUS_ONE(-1);

    private final double edge;

    Domain(double edge) {
      this.edge = edge;
    }

    /** Returns the lower end, which belongs to {@link #NONNEGATIVE} alone. */
    public double edge() {
      return edge;
    }
  }

  private final Domain domain;

  Atom(Domain domain) {
    this.domain = domain;
  }

  public Domain domain() {
    return domain;
  }

  /** Returns the value in doubles, to a few ulps: the limit at the domain's edge, NaN beyond. */
  public double value(double u) {
    return switch (this) {
      case EXP -> Math.exp(u);
      case EXPM1 -> Math.expm1(u);
      case LOG -> Math.log(u);
      case LOG1P -> Math.log1p(u);
      case SQRT -> Math.sqrt(u);
      case COSH -> Math.cosh(u);
      case H -> u < -1 ? Double.NaN : Tangents.log(u);
    };
  }

  /** Returns the name in formulas. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
