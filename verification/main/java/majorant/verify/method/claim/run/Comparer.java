package majorant.verify.method.claim.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import majorant.io.internal.json.Json;
import majorant.io.internal.json.ProblemJson;
import majorant.problem.Problem;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import org.jspecify.annotations.Nullable;

/** One try of a claim: it hands out the inputs in one precision, and compares two sides. */
public class Comparer {
  /** The digits that conditioning and cancellation may cost on inputs from 1e-3 to 1e3. */
  private static final int LOST_DIGITS = 20;

  /** How two sides should compare. */
  public enum Relation {
    BELOW("<"),
    AT_MOST("<="),
    EQUAL("=");

    private final String sign;

    Relation(String sign) {
      this.sign = sign;
    }
  }

  private final int digits;
  private final ObjectNode inputs = Json.object();
  private final Map<String, Boolean> reached = new LinkedHashMap<>();
  private @Nullable Refutation counterexample;
  private boolean judged;

  public Comparer(int digits) {
    this.digits = digits;
  }

  public Real real(double value) {
    return Real.of(value).withDigits(digits);
  }

  public Real[] reals(double[] values) {
    return Reals.of(values.length, i -> real(values[i]));
  }

  /** Notes an input, and returns it in this try's precision. */
  public Real given(String name, double value) {
    inputs.put(name, value);
    return real(value);
  }

  public Real[] given(String name, double[] values) {
    inputs.set(name, Json.array(values));
    return reals(values);
  }

  public void given(Problem problem) {
    inputs.set("problem", ProblemJson.write(problem));
  }

  public void given(String name, int value) {
    inputs.put(name, value);
  }

  public void given(String name, String value) {
    inputs.put(name, value);
  }

  /** Notes a value that follows from the inputs, for the reader of a counterexample. */
  public Real derived(String name, Real value) {
    inputs.put(name, value.toDouble());
    return value;
  }

  /** Returns the step of a central difference, relative to its variable's scale. */
  public Real differenceStep() {
    return powerOfTen(-digits / 4);
  }

  public void below(String left, Real a, String right, Real b) {
    compare(left, a, Relation.BELOW, right, b, Real.ZERO);
  }

  public void atMost(String left, Real a, String right, Real b) {
    compare(left, a, Relation.AT_MOST, right, b, rounding(a, b));
  }

  /** Asserts a ≤ b, and that some try has a = b. */
  public void attained(String left, Real a, String right, Real b) {
    atMost(left, a, right, b);
    reaches(left + " = " + right, isEqual(a, b));
  }

  public void equal(String left, Real a, String right, Real b) {
    compare(left, a, Relation.EQUAL, right, b, rounding(a, b));
  }

  public void equal(String left, Real[] a, String right, Real[] b) {
    for (int i = 0; i < a.length; i++) {
      equal(left, a[i], right, b[i]);
    }
  }

  /**
   * Asserts that a formula matches a central difference. With the step 10^(−digits/4), truncation
   * and rounding each leave half of the digits; a third is asked.
   */
  public void matches(String formula, Real a, String difference, Real b) {
    compare(formula, a, Relation.EQUAL, difference, b, size(a, b).times(powerOfTen(-digits / 3)));
  }

  public boolean isEqual(Real a, Real b) {
    return a.isFinite() && b.isFinite() && !rounding(a, b).isBelow(a.minus(b).abs());
  }

  /** Notes whether this try is of a kind that some try must be. */
  public void reaches(String kind, boolean is) {
    reached.merge(kind, is, Boolean::logicalOr);
  }

  public void compare(String left, Real a, Relation relation, String right, Real b, Real slack) {
    judged = true;
    boolean atMost = !b.plus(slack).isBelow(a);
    boolean holds =
        switch (relation) {
          case BELOW -> a.isBelow(b);
          case AT_MOST -> atMost;
          case EQUAL -> atMost && !a.plus(slack).isBelow(b);
        };
    if (!holds) {
      counterexample = new Refutation(inputs, left + " " + relation.sign + " " + right, a, b);
      throw new AssertionError(counterexample.toString());
    }
  }

  private Real rounding(Real a, Real b) {
    return size(a, b).times(powerOfTen(LOST_DIGITS - digits));
  }

  private Real size(Real a, Real b) {
    return a.isFinite() && b.isFinite() ? a.abs().plus(b.abs()).plus(1) : Real.ONE;
  }

  public Real powerOfTen(int exponent) {
    return Real.ONE.timesTenTo(exponent).withDigits(digits);
  }

  boolean judged() {
    return judged;
  }

  Map<String, Boolean> reached() {
    return reached;
  }

  @Nullable Refutation counterexample() {
    return counterexample;
  }
}
