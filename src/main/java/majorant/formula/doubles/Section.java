package majorant.formula.doubles;

import java.util.Arrays;
import majorant.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A formula along x + td, less its tangent. Each step carries its own remainder: that of its
 * operands to first order, plus how far it leaves its own tangent. All of these are O(t²), so no
 * value of g is ever subtracted while t is small.
 */
public final class Section {
  /** A sum whose terms are this many times its size is worth a second look. */
  private static final double CANCELLING = 8;

  private final TapePoint at;
  private final Tape tape;
  private final double[] slope;

  /** A rule often asks for the value and the slope at one t. */
  private volatile @Nullable Moved last;

  /** Each slot at t: its remainder, its whole change, and its value. */
  private record Moved(double t, double[] remainder, double[] change, double[] to) {}

  Section(TapePoint at, double[] d) {
    this.at = at;
    this.tape = at.tape;
    this.slope = tape.slopes(at.v, d);
  }

  /** Returns g(x + td) − g(x) − t∇gᵀd, which is ∞ beyond the domain or a pole. */
  public double remainder(double t) {
    double remainder = moved(t).remainder[tape.root];
    if (!Double.isNaN(remainder)) {
      return remainder;
    }
    TapePoint end = new TapePoint(tape, Vectors.along(Arrays.copyOf(at.v, tape.n), t, slope));
    return end.isLimit && !Double.isNaN(end.value())
        ? end.value() - at.value() - t * slope[tape.root]
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the derivative of the remainder, which beyond the domain is infinite as t is signed.
   */
  public double turn(double t) {
    Moved moved = moved(t);
    double[] turn = new double[slope.length];
    for (Step step : tape.steps) {
      if (!tape.isAffine(step.slot)) {
        turn[step.slot] =
            step.linear(moved.to, turn) + step.turn(at.v, moved.change, moved.to, slope);
      }
    }
    return Double.isNaN(turn[tape.root]) || Double.isNaN(moved.remainder[tape.root])
        ? Math.copySign(Double.POSITIVE_INFINITY, t)
        : turn[tape.root];
  }

  /** Returns dᵀ∇²g d. */
  public double curvature() {
    double[] adjoint = at.adjoints();
    double[] sum = {0};
    Step.Form form =
        new Step.Form() {
          @Override
          public void square(double c, int a) {
            sum[0] += Step.times(Step.times(c, slope[a]), slope[a]);
          }

          @Override
          public void cross(double c, int a, int b) {
            sum[0] += 2 * Step.times(Step.times(c, slope[a]), slope[b]);
          }
        };
    for (Step step : tape.steps) {
      step.bend(adjoint[step.slot], at.v, form);
    }
    return sum[0];
  }

  private Moved moved(double t) {
    Moved known = last;
    if (known != null && known.t == t) {
      return known;
    }
    double[] v = at.v;
    Moved moved = new Moved(t, new double[v.length], new double[v.length], new double[v.length]);
    for (int j = 0; j < tape.n; j++) {
      moved.change[j] = t * slope[j];
      moved.to[j] = v[j] + moved.change[j];
    }
    for (Step step : tape.steps) {
      move(step, v, moved);
    }
    last = moved;
    return moved;
  }

  private void move(Step step, double[] v, Moved moved) {
    int s = step.slot;
    double tangent = moved.t * slope[s];
    if (tape.isAffine(s)) {
      moved.change[s] = tangent;
      moved.to[s] = v[s] + tangent;
      return;
    }
    double carried = step.linear(v, moved.remainder);
    double own = step.beyondTangent(v, moved.change, moved.to);
    moved.remainder[s] = carried + own;
    moved.change[s] = tangent + moved.remainder[s];
    moved.to[s] = v[s] + moved.change[s];
    double terms = Math.abs(carried) + Math.abs(own);
    boolean cancels =
        terms > CANCELLING * Math.abs(moved.remainder[s])
            || terms + Math.abs(tangent) > CANCELLING * Math.abs(moved.to[s]);
    if (cancels || Double.isInfinite(terms)) {
      mend(step, tangent, terms, moved);
    }
  }

  /**
   * After a long step the sums may cancel or overflow, as for e⁻ᵗ. Each is then taken from the
   * step's own value at t, if that has the smaller rounding.
   */
  private void mend(Step step, double tangent, double terms, Moved moved) {
    int s = step.slot;
    double from = at.v[s];
    double summed = moved.to[s];
    double value = step.value(moved.to);
    moved.to[s] = value;
    double rounding = Math.abs(value);
    for (int k = 0; k < step.operands.length; k++) {
      rounding += Math.abs(Step.times(step.partial(k, moved.to), moved.to[step.operands[k]]));
    }
    if (Double.isInfinite(terms) || rounding + Math.abs(from) + Math.abs(tangent) < terms) {
      moved.remainder[s] = value - from - tangent;
    }
    if (Double.isInfinite(terms) || rounding + Math.abs(from) < terms + Math.abs(tangent)) {
      moved.change[s] = value - from;
    } else if (rounding >= terms + Math.abs(tangent) + Math.abs(from)) {
      moved.to[s] = summed;
    }
  }
}
