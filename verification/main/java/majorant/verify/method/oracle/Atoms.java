package majorant.verify.method.oracle;

import majorant.formula.Atom;
import majorant.verify.engine.real.Real;

/**
 * The functions of formulas and their derivatives, each to the relative precision of its argument.
 */
public final class Atoms {
  private Atoms() {}

  /**
   * Returns a function's value, which is infinite on an open edge of its domain.
   *
   * @throws ArithmeticException beyond that edge, or out of range
   */
  public static Real value(Atom atom, Real u) {
    if (u.isBelow(Real.of(atom.domain().edge()))) {
      throw new ArithmeticException(atom + " has no value at " + u);
    }
    return switch (atom) {
      case EXP -> u.exp();
      case EXPM1 -> u.expm1();
      case LOG -> u.log();
      case LOG1P -> u.log1p();
      case SQRT -> u.sqrt();
      case COSH -> u.exp().plus(u.negate().exp()).times(0.5);
      case H -> h(u);
    };
  }

  private static Real h(Real u) {
    long lost = u.signum() == 0 ? 0 : Math.max(0, -u.decade());
    return lost > u.digits() + 2
        ? u.squared().times(0.5)
        : u.minus(u.withDigits(u.digits() + (int) lost + 2).log1p()).withDigits(u.digits());
  }

  /** Returns the derivative of an order from 1 on, inside the domain. */
  static Real derivative(Atom atom, int order, Real u) {
    return switch (atom) {
      case EXP, EXPM1 -> u.exp();
      case LOG -> ofPower(order - 1, u, Real.of(-1));
      case LOG1P -> derivative(Atom.LOG, order, u.plus(1));
      case SQRT -> ofPower(order, u, Real.of(0.5));
      case COSH -> order % 2 == 0 ? value(atom, u) : u.expm1().minus(u.negate().expm1()).times(0.5);
      case H -> order == 1 ? u.over(u.plus(1)) : derivative(Atom.LOG1P, order, u).negate();
    };
  }

  /** Returns the derivative of uᵖ of an order from 0 on. */
  static Real ofPower(int order, Real u, Real p) {
    Real factor = Real.ONE;
    for (int k = 0; k < order; k++) {
      factor = factor.times(p.minus(k));
    }
    return factor.signum() == 0 ? factor : factor.times(u.pow(p.minus(order)));
  }
}
