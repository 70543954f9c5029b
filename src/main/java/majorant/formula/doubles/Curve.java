package majorant.formula.doubles;

import majorant.formula.Atom;
import majorant.internal.Tangents;

/**
 * A function f of one number, with its derivatives, and its changes in forms that do not cancel.
 */
sealed interface Curve {

  double value(double u);

  /** Returns f′(u), given f = f(u). */
  double slope(double u, double f);

  /** Returns weight·f″(u), in an order that keeps a small weight from being lost to overflow. */
  double bend(double weight, double u, double f);

  /** Returns f(to) − f(u) − f′(u)·du, where {@code to} is u + du with all of its own digits. */
  double beyondTangent(double u, double f, double du, double to);

  /** Returns f′(to) − f′(u). */
  double turn(double u, double f, double du, double to);

  /** Returns the argument at which the domain ends, or −∞. */
  default double edge() {
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns the sign of f where u has this one: 1 for f ≥ 0, −1 for f ≤ 0, and 0 if unknown. */
  int sign(int ofArgument);

  /** Returns the power of ε that f goes as where it is 0 or infinite, and u goes as ε^order. */
  double order(double u, double f, double order);

  static Curve of(Atom atom) {
    return switch (atom) {
      case EXP, EXPM1 -> new Exponential(atom);
      case LOG, LOG1P, H -> new Logarithm(atom, 1);
      case SQRT -> new Power(0.5);
      case COSH -> new Cosh();
    };
  }

  /** exp or expm1. */
  record Exponential(Atom atom) implements Curve {
    @Override
    public double value(double u) {
      return atom.value(u);
    }

    @Override
    public double slope(double u, double f) {
      return atom == Atom.EXP ? f : Math.exp(u);
    }

    @Override
    public double bend(double weight, double u, double f) {
      return weight * slope(u, f);
    }

    @Override
    public double beyondTangent(double u, double f, double du, double to) {
      return du > 2 ? Math.exp(to) - slope(u, f) * (1 + du) : slope(u, f) * Tangents.exp(du);
    }

    @Override
    public double turn(double u, double f, double du, double to) {
      return du > 2 ? Math.exp(to) - slope(u, f) : slope(u, f) * Math.expm1(du);
    }

    @Override
    public int sign(int ofArgument) {
      return atom == Atom.EXP ? 1 : ofArgument;
    }

    @Override
    public double order(double u, double f, double order) {
      // Of a logarithm, exp may be any power.
      return u == 0 ? order : order < 0 ? -Math.signum(u) * Double.POSITIVE_INFINITY : Double.NaN;
    }
  }

  /**
   * log, log1p, or h, which bends the other way.
   *
   * @param scale a positive factor of log's argument, which changes none of its derivatives
   */
  record Logarithm(Atom atom, double scale) implements Curve {
    @Override
    public double value(double u) {
      return atom.value(scale * u);
    }

    @Override
    public double edge() {
      return atom.domain().edge();
    }

    @Override
    public double slope(double u, double f) {
      return (atom == Atom.H ? u : 1) / (u - edge() + 0.0);
    }

    @Override
    public double bend(double weight, double u, double f) {
      return bending() * weight / (u - edge()) / (u - edge());
    }

    @Override
    public double beyondTangent(double u, double f, double du, double to) {
      double y = du / (u - edge());
      return bending() * (y > -0.5 ? Tangents.log(y) : y - Math.log((to - edge()) / (u - edge())));
    }

    @Override
    public double turn(double u, double f, double du, double to) {
      return bending() * du / (u - edge()) / (to - edge());
    }

    private int bending() {
      return atom == Atom.H ? 1 : -1;
    }

    @Override
    public int sign(int ofArgument) {
      return atom == Atom.H ? 1 : atom == Atom.LOG1P ? ofArgument : 0;
    }

    @Override
    public double order(double u, double f, double order) {
      if (f == 0) {
        return atom == Atom.LOG ? 1 : atom == Atom.H ? 2 * order : order;
      }
      return Double.isInfinite(order) ? Double.NaN : atom == Atom.H && u > 0 ? order : 0;
    }
  }

  /** cosh. */
  record Cosh() implements Curve {
    @Override
    public double value(double u) {
      return Math.cosh(u);
    }

    @Override
    public double slope(double u, double f) {
      return Math.sinh(u);
    }

    @Override
    public double bend(double weight, double u, double f) {
      return weight * f;
    }

    @Override
    public double beyondTangent(double u, double f, double du, double to) {
      return Math.abs(du) > 2
          ? Math.cosh(to) - f - Math.sinh(u) * du
          : (Math.exp(u) * Tangents.exp(du) + Math.exp(-u) * Tangents.exp(-du)) / 2;
    }

    @Override
    public double turn(double u, double f, double du, double to) {
      return 2 * Math.cosh(u + du / 2) * Math.sinh(du / 2);
    }

    @Override
    public int sign(int ofArgument) {
      return 1;
    }

    @Override
    public double order(double u, double f, double order) {
      return order < 0 ? Double.NEGATIVE_INFINITY : Double.NaN;
    }
  }

  /** uᵖ, for a p other than 0 and 1. */
  record Power(double p) implements Curve {
    boolean isWhole() {
      return p == Math.rint(p);
    }

    /** Returns whether the domain has two sides, with a pole between them. */
    boolean hasTwoSides() {
      return p < 0 && isWhole();
    }

    @Override
    public double edge() {
      return p > 0 && isWhole() ? Double.NEGATIVE_INFINITY : 0;
    }

    /** Adding 0 turns −0 into 0, so that a pole is approached from above. */
    private static double raised(double u, double p) {
      return p == 2 ? u * u : p == -1 ? 1 / (u + 0.0) : p == 1 ? u : Math.pow(u + 0.0, p);
    }

    @Override
    public double value(double u) {
      return raised(u, p);
    }

    @Override
    public double slope(double u, double f) {
      return p * (p != 2 && isNormal(f) ? f / u : raised(u, p - 1));
    }

    @Override
    public double bend(double weight, double u, double f) {
      return p
          * (p - 1)
          * (p != 2 && isNormal(f) ? weight / u * (f / u) : weight * raised(u, p - 2));
    }

    /** With y = du/u and L = ln(1 + y), (1 + y)ᵖ − 1 − py = (e^pL − 1 − pL) − p(y − L). */
    @Override
    public double beyondTangent(double u, double f, double du, double to) {
      if (p == 2) {
        return du * du;
      }
      if (p < 0 && Math.signum(u) != Math.signum(to)) {
        return Double.NaN;
      }
      double y = du / u;
      return Math.abs(y) < 0.5 && isNormal(f)
          ? f * (Tangents.exp(p * Math.log1p(y)) - p * Tangents.log(y))
          : value(to) - f - slope(u, f) * du;
    }

    @Override
    public double turn(double u, double f, double du, double to) {
      if (p == 2) {
        return 2 * du;
      }
      return Math.abs(du / u) < 0.5 && isNormal(f)
          ? slope(u, f) * Math.expm1((p - 1) * Math.log1p(du / u))
          : slope(to, value(to)) - slope(u, f);
    }

    private static boolean isNormal(double f) {
      return Math.abs(f) >= Double.MIN_NORMAL && Math.abs(f) <= Double.MAX_VALUE;
    }

    @Override
    public int sign(int ofArgument) {
      return Math.abs(p % 2) == 1 ? ofArgument : 1;
    }

    @Override
    public double order(double u, double f, double order) {
      return p * order;
    }
  }

  /** min(u, 0)², which measures by how much a point misses a domain. */
  record Shortfall() implements Curve {
    @Override
    public double value(double u) {
      return Math.min(u, 0) * Math.min(u, 0);
    }

    @Override
    public double slope(double u, double f) {
      return 2 * Math.min(u, 0);
    }

    @Override
    public double bend(double weight, double u, double f) {
      return u < 0 ? 2 * weight : 0;
    }

    @Override
    public double beyondTangent(double u, double f, double du, double to) {
      return u < 0 && to < 0 ? du * du : value(to) - f - slope(u, f) * du;
    }

    @Override
    public double turn(double u, double f, double du, double to) {
      return u < 0 && to < 0 ? 2 * du : slope(to, 0) - slope(u, f);
    }

    @Override
    public int sign(int ofArgument) {
      return 1;
    }

    @Override
    public double order(double u, double f, double order) {
      return 2 * order;
    }
  }
}
