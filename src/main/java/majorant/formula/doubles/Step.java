package majorant.formula.doubles;

import majorant.internal.AccurateSum;
import majorant.internal.Tangents;

/**
 * One operation of a {@link Tape}. The values of all steps lie in one array v, at their slots. The
 * first slots are the variables'.
 */
abstract sealed class Step {
  /**
   * Up to this many operands, a Hessian is given entry by entry, and its diagonal cannot cancel.
   */
  private static final int FEW = 8;

  final int slot;
  final int[] operands;

  Step(int slot, int... operands) {
    this.slot = slot;
    this.operands = operands;
  }

  /** Receives a quadratic form in the changes of slots. */
  interface Form {
    /** Adds c·a². */
    void square(double c, int a);

    /** Adds 2c·a·b. */
    void cross(double c, int a, int b);
  }

  abstract double value(double[] v);

  /** Returns the derivative by operand k. */
  abstract double partial(int k, double[] v);

  /** Returns the change of the step, to first order, for these changes of its operands. */
  double linear(double[] v, double[] change) {
    double sum = 0;
    for (int k = 0; k < operands.length; k++) {
      sum += change[operands[k]] == 0 ? 0 : times(partial(k, v), change[operands[k]]);
    }
    return sum;
  }

  /** Adds the second derivatives by the operands, times a weight. */
  abstract void bend(double weight, double[] v, Form form);

  /**
   * Returns how far the step leaves its tangent when the operands go from v by {@code change}.
   *
   * @param to v plus the change, with all of its own digits
   */
  abstract double beyondTangent(double[] v, double[] change, double[] to);

  /** Returns the sum of the change in each {@link #partial} times that operand's slope. */
  abstract double turn(double[] v, double[] change, double[] to, double[] slope);

  /** Returns the sign, as {@link Curve#sign} does, from those of the operands. */
  abstract int sign(byte[] sign);

  /** Returns the order of a value that is 0, infinite or NaN, as {@link EdgeLimits} counts it. */
  double order(double[] v, double[] order) {
    double least = Double.POSITIVE_INFINITY;
    for (int operand : operands) {
      least = Math.min(least, order[operand]);
    }
    return least;
  }

  /** Returns factor·change, where a 0 beats an infinity, and no change beats anything. */
  static double times(double factor, double change) {
    double product = factor * change;
    return !Double.isNaN(product) || (change != 0 && !(factor == 0 && Double.isInfinite(change)))
        ? product
        : 0;
  }

  /** constant + Σ weightₖ·operandₖ. An operand of weight 0 is there for its domain. */
  static final class Affine extends Step {
    final double constant;
    final double[] weights;

    Affine(int slot, double constant, double[] weights, int... operands) {
      super(slot, operands);
      this.constant = constant;
      this.weights = weights;
    }

    @Override
    double value(double[] v) {
      if (operands.length == 1) {
        return constant + times(weights[0], v[operands[0]]);
      }
      AccurateSum sum = new AccurateSum(constant);
      for (int k = 0; k < operands.length; k++) {
        double term = v[operands[k]];
        sum.add(weights[k], weights[k] == 0 && Double.isInfinite(term) ? 0 : term);
      }
      return sum.value();
    }

    @Override
    double partial(int k, double[] v) {
      return weights[k];
    }

    @Override
    void bend(double weight, double[] v, Form form) {}

    @Override
    double beyondTangent(double[] v, double[] change, double[] to) {
      return 0;
    }

    @Override
    double turn(double[] v, double[] change, double[] to, double[] slope) {
      return 0;
    }

    @Override
    int sign(byte[] sign) {
      boolean rising = constant >= 0;
      boolean falling = constant <= 0;
      for (int k = 0; k < operands.length; k++) {
        rising &= weights[k] * sign[operands[k]] > 0;
        falling &= weights[k] * sign[operands[k]] < 0;
      }
      return rising ? 1 : falling ? -1 : 0;
    }

    @Override
    double order(double[] v, double[] order) {
      double least = constant == 0 ? super.order(v, order) : Math.min(0, super.order(v, order));
      if (Double.isNaN(v[slot]) && least < 0) {
        return Double.NaN;
      }
      // Terms that cancel are taken to vanish to the first order.
      return v[slot] == 0 && least <= 0 ? 1 : least;
    }
  }

  /** A function of one operand. */
  static final class Unary extends Step {
    final Curve curve;
    final int u;

    Unary(int slot, Curve curve, int u) {
      super(slot, u);
      this.curve = curve;
      this.u = u;
    }

    @Override
    double value(double[] v) {
      return curve.value(v[u]);
    }

    @Override
    double partial(int k, double[] v) {
      return curve.slope(v[u], v[slot]);
    }

    @Override
    double linear(double[] v, double[] change) {
      return change[u] == 0 ? 0 : times(partial(0, v), change[u]);
    }

    @Override
    void bend(double weight, double[] v, Form form) {
      form.square(weight == 0 ? 0 : curve.bend(weight, v[u], v[slot]), u);
    }

    @Override
    double beyondTangent(double[] v, double[] change, double[] to) {
      return change[u] == 0 ? 0 : curve.beyondTangent(v[u], v[slot], change[u], to[u]);
    }

    @Override
    double turn(double[] v, double[] change, double[] to, double[] slope) {
      return change[u] == 0 ? 0 : times(curve.turn(v[u], v[slot], change[u], to[u]), slope[u]);
    }

    @Override
    int sign(byte[] sign) {
      return curve.sign(sign[u]);
    }

    @Override
    double order(double[] v, double[] order) {
      if (Double.isNaN(v[slot])) {
        // Of a ratio that stays away from 0 and ∞, a function stays bounded.
        return Double.isNaN(v[u]) && order[u] == 0 ? 0 : Double.NaN;
      }
      return curve.order(v[u], v[slot], order[u]);
    }
  }

  /** The product of two operands. */
  static final class Times extends Step {
    final int a;
    final int b;

    Times(int slot, int a, int b) {
      super(slot, a, b);
      this.a = a;
      this.b = b;
    }

    @Override
    double value(double[] v) {
      return v[a] * v[b];
    }

    @Override
    double partial(int k, double[] v) {
      return v[k == 0 ? b : a];
    }

    @Override
    double linear(double[] v, double[] change) {
      return times(v[b], change[a]) + times(v[a], change[b]);
    }

    @Override
    void bend(double weight, double[] v, Form form) {
      form.cross(weight, a, b);
    }

    @Override
    double beyondTangent(double[] v, double[] change, double[] to) {
      return change[a] * change[b];
    }

    @Override
    double turn(double[] v, double[] change, double[] to, double[] slope) {
      return change[a] * slope[b] + change[b] * slope[a];
    }

    @Override
    int sign(byte[] sign) {
      return sign[a] * sign[b];
    }

    @Override
    double order(double[] v, double[] order) {
      return order[a] + order[b];
    }
  }

  /** ln Σ exp(operandₖ), which overflows only where its value does. Its partials pₖ add up to 1. */
  static final class SoftMaximum extends Step {
    SoftMaximum(int slot, int[] operands) {
      super(slot, operands);
    }

    @Override
    double value(double[] v) {
      int top = 0;
      for (int k = 1; k < operands.length; k++) {
        top = v[operands[k]] > v[operands[top]] || Double.isNaN(v[operands[k]]) ? k : top;
      }
      double most = v[operands[top]];
      double rest = 0;
      for (int k = 0; k < operands.length; k++) {
        rest += k == top ? 0 : Math.exp(v[operands[k]] - most);
      }
      return Double.isFinite(most) ? most + Math.log1p(rest) : most;
    }

    @Override
    double partial(int k, double[] v) {
      return Math.exp(v[operands[k]] - v[slot]);
    }

    @Override
    void bend(double weight, double[] v, Form form) {
      if (operands.length > FEW) {
        for (int k = 0; k < operands.length; k++) {
          form.square(weight * partial(k, v), operands[k]);
        }
        form.square(-weight, slot);
        return;
      }
      // diag(p) − ppᵀ is the sum of pⱼpₖ(eⱼ − eₖ)(eⱼ − eₖ)ᵀ over the pairs.
      for (int k = 0; k < operands.length; k++) {
        for (int j = 0; j < k; j++) {
          double c = weight * partial(j, v) * partial(k, v);
          form.square(c, operands[j]);
          form.square(c, operands[k]);
          form.cross(-c, operands[j], operands[k]);
        }
      }
    }

    private double mean(double[] v, double[] of) {
      double mean = 0;
      for (int k = 0; k < operands.length; k++) {
        mean += partial(k, v) * of[operands[k]];
      }
      return mean;
    }

    @Override
    double beyondTangent(double[] v, double[] change, double[] to) {
      double mean = mean(v, change);
      double sum = 0;
      for (int k = 0; k < operands.length; k++) {
        sum += partial(k, v) * Tangents.exp(change[operands[k]] - mean);
      }
      return Double.isFinite(sum) ? Math.log1p(sum) : value(to) - v[slot] - mean;
    }

    @Override
    double turn(double[] v, double[] change, double[] to, double[] slope) {
      double sum = 0;
      for (int k = 0; k < operands.length; k++) {
        double lead = change[operands[k]] - change[slot];
        double p = partial(k, v);
        sum +=
            (lead > 1 ? partial(k, to) - p : p * Math.expm1(lead))
                * (slope[operands[k]] - slope[slot]);
      }
      return sum;
    }

    @Override
    int sign(byte[] sign) {
      return 0;
    }

    @Override
    double order(double[] v, double[] order) {
      return Double.NaN;
    }
  }

  /**
   * The length r of the vector of the operands and a constant. Its partials e are that vector over
   * r, or 0 at 0.
   */
  static final class Length extends Step {
    final double constant;

    Length(int slot, double constant, int[] operands) {
      super(slot, operands);
      this.constant = constant;
    }

    @Override
    double value(double[] v) {
      double largest = constant;
      for (int operand : operands) {
        largest = Math.max(largest, Math.abs(v[operand]));
      }
      if (largest == 0 || !Double.isFinite(largest)) {
        return largest;
      }
      double unit = Math.scalb(1.0, Math.getExponent(largest));
      double sum = (constant / unit) * (constant / unit);
      for (int operand : operands) {
        sum += (v[operand] / unit) * (v[operand] / unit);
      }
      return unit * Math.sqrt(sum);
    }

    @Override
    double partial(int k, double[] v) {
      return v[slot] == 0 ? 0 : v[operands[k]] / v[slot];
    }

    @Override
    void bend(double weight, double[] v, Form form) {
      double c = weight == 0 ? 0 : weight / v[slot];
      if (operands.length > FEW || v[slot] == 0) {
        for (int operand : operands) {
          form.square(c, operand);
        }
        form.square(-c, slot);
        return;
      }
      // I − eeᵀ is the sum of the squares of eₖ·(change j) − eⱼ·(change k) over the pairs.
      for (int k = 0; k < operands.length; k++) {
        form.square(c * share(v) * share(v), operands[k]);
        for (int j = 0; j < k; j++) {
          form.square(c * partial(k, v) * partial(k, v), operands[j]);
          form.square(c * partial(j, v) * partial(j, v), operands[k]);
          form.cross(-c * partial(j, v) * partial(k, v), operands[j], operands[k]);
        }
      }
    }

    /** Returns the constant's entry of e. */
    private double share(double[] v) {
      return constant == 0 ? 0 : constant / v[slot];
    }

    /** Returns the product of the parts of a and b that are orthogonal to e. */
    private double across(double[] v, double[] a, double[] b) {
      double alongA = along(v, a);
      double alongB = along(v, b);
      double sum = (share(v) * alongA) * (share(v) * alongB);
      for (int k = 0; k < operands.length; k++) {
        double e = partial(k, v);
        sum += (a[operands[k]] - e * alongA) * (b[operands[k]] - e * alongB);
      }
      return sum;
    }

    private double along(double[] v, double[] a) {
      double sum = 0;
      for (int k = 0; k < operands.length; k++) {
        sum += partial(k, v) * a[operands[k]];
      }
      return sum;
    }

    @Override
    double beyondTangent(double[] v, double[] change, double[] to) {
      double tangent = along(v, to) + share(v) * constant;
      double length = value(to);
      return tangent > length / 2
          ? across(v, change, change) / (length + tangent)
          : length - tangent;
    }

    @Override
    double turn(double[] v, double[] change, double[] to, double[] slope) {
      double along = along(v, slope);
      return to[slot] == 0
          ? -along
          : (across(v, change, slope) - beyondTangent(v, change, to) * along) / to[slot];
    }

    @Override
    int sign(byte[] sign) {
      return 1;
    }
  }
}
