package majorant.verify.method.review;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import majorant.formula.Node;
import majorant.internal.Vectors;
import majorant.step.Line;
import majorant.step.NoStepException;
import majorant.step.Secant;
import majorant.step.StepRule;
import majorant.verify.method.review.reading.RoundedReading;
import majorant.verify.method.review.sheet.Goal;
import majorant.verify.method.review.sheet.Instance;
import majorant.verify.method.review.sheet.Sheet;
import majorant.verify.method.review.sheet.Sheet.Given;

/**
 * A sheet's {@code step} as a step rule: its formula in doubles, as the root inside the {@link
 * Secant}. Each step is tested, since the sheet may never have been reviewed. One thread at a time
 * may use it.
 */
public final class SheetRule implements StepRule {
  /** A step may pass the boundary by this share through rounding alone. The secant shortens it. */
  private static final double ROUNDING = 0x1p-40;

  private static final Given Y = new Given("y", true);
  private static final Given D = new Given("D", false);
  private static final Given WEIGHTS = new Given("r", true);
  private static final Given WEIGHT = new Given("r", false);

  private final Sheet sheet;
  private final Goal step;
  private final RoundedReading reading = new RoundedReading();
  private final Map<Integer, Optional<Instance>> bySize = new HashMap<>();

  /** Takes a sheet that has a step. */
  public SheetRule(Sheet sheet) {
    this.sheet = sheet;
    step = sheet.step().orElseThrow();
  }

  @Override
  public double step(Line line) {
    double[] y = line.y();
    Instance instance = bySize.computeIfAbsent(y.length, this::written).orElse(null);
    if (instance == null) {
      throw new NoStepException("the sheet's assumptions exclude n = " + y.length);
    }
    double[] inputs = inputs(instance.n(), y, line.r());
    int descent = sheet.indexOf(D, instance.n());
    Node formula = instance.values().get(0);
    double t =
        Secant.step(
            line,
            rate -> {
              inputs[descent] = rate;
              return inside(reading.at(inputs).value(formula), line);
            });
    boolean endless = t == Double.POSITIVE_INFINITY;
    if (endless
        ? Vectors.dot(line.r(), y) > line.decrement() * (1 + ROUNDING)
        : !(line.value(t) < 0)) {
      throw new NoStepException(
          "the sheet's step t = " + t + " does not lower the barrier function");
    }
    return t;
  }

  /** Entries with y = 0 add nothing to the function, so a line that is too short gets some. */
  private Optional<Instance> written(int length) {
    return IntStream.concat(
            IntStream.of(Math.max(2, length)), sheet.sizes().stream().mapToInt(n -> n))
        .filter(n -> n >= length)
        .mapToObj(n -> sheet.instance(step, n))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /**
   * For unequal weights a formula with one r gets the largest, whose function lies above theirs.
   */
  private double[] inputs(int n, double[] y, double[] r) {
    double[] inputs = sheet.origin(n).values();
    System.arraycopy(y, 0, inputs, sheet.indexOf(Y, n), y.length);
    if (sheet.inputs().contains(WEIGHT)) {
      inputs[sheet.indexOf(WEIGHT, n)] = Vectors.maxAbs(r);
    } else {
      int first = sheet.indexOf(WEIGHTS, n);
      Arrays.fill(inputs, first, first + n, r[0]);
      System.arraycopy(r, 0, inputs, first, r.length);
    }
    return inputs;
  }

  private static double inside(double t, Line line) {
    // Where y = 0 only g bends the line, and the sheet's claim does not cover that.
    if (Vectors.maxAbs(line.y()) == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (!(t > 0)) {
      throw new NoStepException("the sheet's step is " + t + " in doubles");
    }
    if (t > line.longestStep() * (1 + ROUNDING)) {
      throw new NoStepException(
          "the sheet's step t = " + t + " is past the boundary at " + line.longestStep());
    }
    return t;
  }
}
