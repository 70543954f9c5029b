package majorant.formula.doubles;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import majorant.internal.Require;
import org.jspecify.annotations.Nullable;

/** A formula at one point. Its derivatives come from one sweep back along the tape. */
public final class TapePoint {
  final Tape tape;

  /** The value of each slot. */
  final double[] v;

  /** Whether a limit stands in for a value that the arithmetic does not give. */
  final boolean isLimit;

  private volatile double @Nullable [] adjoints;
  private volatile @Nullable SplitHessian hessian;

  TapePoint(Tape tape, double[] x) {
    Require.size("x", x.length, "entries", tape.n, "the objective");
    this.tape = tape;
    this.v = Arrays.copyOf(x, tape.slots());
    for (Step step : tape.steps) {
      v[step.slot] = step.value(v);
    }
    isLimit = Double.isNaN(value());
    if (isLimit) {
      EdgeLimits.close(tape.steps, tape.n, v);
    }
  }

  private TapePoint(double[] v, Tape tape) {
    this.tape = tape;
    this.v = v;
    this.isLimit = false;
  }

  /** Works out the steps that are not affine, from the values that v has for those that are. */
  static TapePoint ofAffineParts(Tape tape, double[] v) {
    for (Step step : tape.steps) {
      v[step.slot] = tape.isAffine(step.slot) ? v[step.slot] : step.value(v);
    }
    return new TapePoint(v, tape);
  }

  /** Returns g(x), or its limit at the domain's edge, and NaN outside. */
  public double value() {
    return v[tape.root];
  }

  /** Returns ∇g(x), which is all NaN outside the domain. */
  public double[] gradient() {
    return Arrays.copyOf(adjoints(), tape.n);
  }

  public SplitHessian hessian() {
    SplitHessian known = hessian;
    if (known == null) {
      known = HessianAssembly.of(this);
      hessian = known;
    }
    return known;
  }

  /** Returns g along x + td. */
  public Section along(double[] d) {
    Require.size("d", d.length, "entries", tape.n, "the objective");
    return new Section(this, d);
  }

  /** Returns the sum of what each step's result weighs in g(x). Times 2⁻⁵³ it is g's rounding. */
  public double terms() {
    double[] adjoint = adjoints();
    double sum = 0;
    for (Step step : tape.steps) {
      // A step at the edge of its domain has an infinite weight, but is not rounded.
      double term = Math.abs(adjoint[step.slot] * v[step.slot]);
      sum += Double.isFinite(term) ? term : 0;
    }
    return sum;
  }

  /** Returns the sum of f(r)·∂g/∂r over the norms r, or NaN if g falls as one of them rises. */
  public double ofNorms(DoubleUnaryOperator f) {
    double sum = 0;
    for (Step step : tape.steps) {
      if (step instanceof Step.Length) {
        double weight = adjoints()[step.slot];
        sum += weight < 0 ? Double.NaN : weight * f.applyAsDouble(v[step.slot]);
      }
    }
    return sum;
  }

  /** Returns the derivative of g by each slot. */
  double[] adjoints() {
    double[] adjoint = adjoints;
    if (adjoint == null) {
      adjoint = new double[v.length];
      adjoint[tape.root] = 1;
      for (int s = tape.steps.length - 1; s >= 0; s--) {
        Step step = tape.steps[s];
        double weight = adjoint[step.slot];
        for (int k = 0; k < step.operands.length && weight != 0; k++) {
          adjoint[step.operands[k]] += Step.times(step.partial(k, v), weight);
        }
      }
      if (Double.isNaN(value())) {
        Arrays.fill(adjoint, Double.NaN);
      }
      adjoints = adjoint;
    }
    return adjoint;
  }
}
