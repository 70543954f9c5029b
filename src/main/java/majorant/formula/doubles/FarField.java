package majorant.formula.doubles;

import java.util.Arrays;
import java.util.stream.IntStream;
import majorant.internal.SparseRows;
import majorant.internal.Vectors;

/**
 * A formula far out along a ray. There x + td has lost the digits of x, so the formula is read from
 * its linear forms instead, each of which is its value at x plus t times its slope.
 */
public final class FarField {
  private final Tape tape;
  private final double[] base;

  /** The affine slots that enter a step that is not affine, and the root if it is affine itself. */
  private final int[] slots;

  private final SparseRows forms;

  /** Takes rays from x, a point of the domain. */
  public FarField(Tape tape, double[] x) {
    this.tape = tape;
    this.base = tape.at(x).v;
    this.slots =
        IntStream.concat(
                IntStream.of(tape.root),
                Arrays.stream(tape.steps)
                    .filter(step -> !tape.isAffine(step.slot))
                    .flatMapToInt(step -> Arrays.stream(step.operands)))
            .filter(tape::isAffine)
            .distinct()
            .toArray();
    this.forms = Jacobian.inX(tape, base, slots);
  }

  /** Returns the gradients of the linear forms. */
  public SparseRows forms() {
    return forms;
  }

  /** Returns the formula at t, for these slopes of the forms. */
  public TapePoint at(double t, double[] slopes) {
    double[] v = base.clone();
    double[] moved = Vectors.along(Vectors.of(slots.length, k -> base[slots[k]]), t, slopes);
    for (int k = 0; k < slots.length; k++) {
      v[slots[k]] = moved[k];
    }
    return TapePoint.ofAffineParts(tape, v);
  }
}
