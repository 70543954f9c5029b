package majorant.formula.doubles;

import java.util.Arrays;
import java.util.List;
import majorant.formula.ObjectiveFormula;
import org.jspecify.annotations.Nullable;

/** A formula as steps in doubles, each after its operands. Several threads may share one. */
public final class Tape {
  /** The degree of all that is no polynomial of degree 2 or less. */
  private static final int GENERAL = 3;

  private final ObjectiveFormula source;
  final int n;
  final Step[] steps;
  final int root;
  private final int[] slotsOfSteps;

  /** The degree of each slot. */
  private final byte[] degree;

  /** The one variable that each slot depends on, or −1. */
  final int[] sole;

  /** A solver asks several things at one point. */
  private volatile @Nullable TapePoint last;

  /** Keeps those of the steps that the root needs. */
  Tape(ObjectiveFormula source, List<Step> all, int root) {
    this.source = source;
    this.n = source.dimension();
    boolean[] used = used(all, n, root);
    this.root = root;
    this.steps = all.stream().filter(step -> used[step.slot]).toArray(Step[]::new);
    this.slotsOfSteps = Arrays.stream(steps).mapToInt(step -> step.slot).toArray();
    this.degree = new byte[root + 1];
    Arrays.fill(degree, 0, n, (byte) 1);
    this.sole = new int[root + 1];
    Arrays.setAll(sole, s -> s < n ? s : -1);
    for (Step step : steps) {
      degree[step.slot] = (byte) Math.min(GENERAL, degreeOf(step));
      for (int k = 0; k < step.operands.length; k++) {
        int variable = sole[step.operands[k]];
        sole[step.slot] = k == 0 || variable == sole[step.slot] ? variable : -1;
      }
    }
  }

  /**
   * Compiles a formula.
   *
   * @throws IllegalArgumentException with the place, if a constant part has no finite value
   */
  public static Tape of(ObjectiveFormula formula) {
    return TapeCompiler.compile(formula);
  }

  /** Marks the slots that the root needs. */
  static boolean[] used(List<Step> steps, int n, int root) {
    boolean[] used = new boolean[steps.isEmpty() ? n : steps.get(steps.size() - 1).slot + 1];
    if (root >= 0) {
      used[root] = true;
    }
    for (int k = steps.size() - 1; k >= 0; k--) {
      if (used[steps.get(k).slot]) {
        for (int operand : steps.get(k).operands) {
          used[operand] = true;
        }
      }
    }
    return used;
  }

  private int degreeOf(Step step) {
    int most = 0;
    for (int operand : step.operands) {
      most = Math.max(most, degree[operand]);
    }
    if (step instanceof Step.Times product) {
      return degree[product.a] + degree[product.b];
    }
    if (step instanceof Step.Unary f && f.curve.equals(new Curve.Power(2))) {
      return 2 * most;
    }
    return step instanceof Step.Affine ? most : GENERAL;
  }

  public ObjectiveFormula source() {
    return source;
  }

  public int dimension() {
    return n;
  }

  /** Returns whether the formula is written as a polynomial of at most this degree, 1 or 2. */
  public boolean isPolynomial(int most) {
    return degree[root] <= most;
  }

  boolean isAffine(int slot) {
    return degree[slot] <= 1;
  }

  /** Returns the step of a slot, or nothing for a variable. */
  @Nullable Step stepOf(int slot) {
    int k = Arrays.binarySearch(slotsOfSteps, slot);
    return k < 0 ? null : steps[k];
  }

  int slots() {
    return root + 1;
  }

  /** Returns the tape with √(‖u‖² + ε²) for each norm ‖u‖. */
  public Tape smoothed(double epsilon) {
    List<Step> others =
        Arrays.stream(steps)
            .map(
                step ->
                    step instanceof Step.Length r
                        ? new Step.Length(r.slot, Math.hypot(r.constant, epsilon), r.operands)
                        : step)
            .toList();
    return new Tape(source, others, root);
  }

  /** Returns the same tape, with no degree known unless it is affine. */
  public Tape ofUnknownDegree() {
    Tape copy = new Tape(source, List.of(steps), root);
    copy.degree[root] = isAffine(root) ? degree[root] : GENERAL;
    return copy;
  }

  /** Works the formula out at x. */
  public TapePoint at(double[] x) {
    TapePoint known = last;
    if (known == null || !Arrays.equals(known.v, 0, n, x, 0, x.length)) {
      known = new TapePoint(this, x);
      last = known;
    }
    return known;
  }

  /** Returns the derivative of each slot along d, where the slots have the values v. */
  double[] slopes(double[] v, double[] d) {
    double[] slope = Arrays.copyOf(d, slots());
    for (Step step : steps) {
      slope[step.slot] = step.linear(v, slope);
    }
    return slope;
  }
}
