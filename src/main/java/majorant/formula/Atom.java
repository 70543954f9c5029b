package majorant.formula;

import java.util.Locale;
import majorant.internal.Tangents;

/** The smooth functions of one number, each with what the rules of convexity ask of it. */
public enum Atom {
  EXP(Domain.ALL, Sign.POSITIVE, Monotonicity.INCREASING, Curvature.CONVEX),
  EXPM1(Domain.ALL, Sign.OF_ARGUMENT, Monotonicity.INCREASING, Curvature.CONVEX),
  LOG(Domain.POSITIVE, Sign.OF_ARGUMENT_LESS_ONE, Monotonicity.INCREASING, Curvature.CONCAVE),
  LOG1P(Domain.ABOVE_MINUS_ONE, Sign.OF_ARGUMENT, Monotonicity.INCREASING, Curvature.CONCAVE),
  SQRT(Domain.NONNEGATIVE, Sign.NONNEGATIVE, Monotonicity.INCREASING, Curvature.CONCAVE),
  COSH(Domain.ALL, Sign.POSITIVE, Monotonicity.LEAST_AT_ZERO, Curvature.CONVEX),
  /** h(u) = u − ln(1 + u). */
  H(Domain.ABOVE_MINUS_ONE, Sign.NONNEGATIVE, Monotonicity.LEAST_AT_ZERO, Curvature.CONVEX);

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

  /** The sign of a function's value. */
  public enum Sign {
    POSITIVE,
    NONNEGATIVE,
    OF_ARGUMENT,
    OF_ARGUMENT_LESS_ONE
  }

  /** Where a function rises. */
  public enum Monotonicity {
    INCREASING,
    /** It decreases up to 0, and increases from there. */
    LEAST_AT_ZERO
  }

  /** How a function bends, on all of its domain. */
  public enum Curvature {
    CONVEX,
    CONCAVE
  }

  private final Domain domain;
  private final Sign sign;
  private final Monotonicity monotonicity;
  private final Curvature curvature;

  Atom(Domain domain, Sign sign, Monotonicity monotonicity, Curvature curvature) {
    this.domain = domain;
    this.sign = sign;
    this.monotonicity = monotonicity;
    this.curvature = curvature;
  }

  public Domain domain() {
    return domain;
  }

  public Sign sign() {
    return sign;
  }

  public Monotonicity monotonicity() {
    return monotonicity;
  }

  public Curvature curvature() {
    return curvature;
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
