package majorant.verify.contract;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;

/**
 * What a solver does not promise, for {@code solve} and {@code optimize}. Nothing beyond a limit is
 * sent or demanded. Start from {@link #NONE}.
 *
 * @param strictlyConvex whether it needs an objective whose Hessian is definite
 * @param freeVariables whether it takes a variable that has neither bound
 * @param crossedBounds whether it takes a lower bound above its upper one, on a variable or a row
 * @param digits the significant digits, or the decimals, to which it rounds its answers
 * @param tolerance by how much it lets a point miss a row or a bound
 * @param magnitude the largest size of a finite number that it takes
 * @param verdicts those that it can give, of {@code optimal}, {@code infeasible}, {@code unbounded}
 *     and {@code infeasibleOrUnbounded}. On a model of another verdict it may give up, but must say
 *     nothing false
 * @param dependentRows whether it takes a matrix in which a row is a combination of others, or is
 *     empty
 * @param emptyRows whether it takes a row that has no entry
 */
public record Limits(
    boolean strictlyConvex,
    boolean freeVariables,
    boolean crossedBounds,
    OptionalInt digits,
    OptionalDouble tolerance,
    OptionalDouble magnitude,
    Set<String> verdicts,
    boolean dependentRows,
    boolean emptyRows) {

  private static final List<String> VERDICTS =
      List.of("optimal", "infeasible", "unbounded", "infeasibleOrUnbounded");

  /** The limits of a solver that promises everything. */
  public static final Limits NONE =
      new Limits(
          false, true, true, OptionalInt.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  /** Checks the ranges, and puts the verdicts in order. */
  public Limits {
    if (verdicts.isEmpty() || !VERDICTS.containsAll(verdicts)) {
      throw new IllegalArgumentException(
          "verdicts is " + verdicts + ", but must be some of " + VERDICTS);
    }
    Set<String> ordered = new LinkedHashSet<>(VERDICTS);
    ordered.retainAll(verdicts);
    verdicts = Collections.unmodifiableSet(ordered);
    if (digits.orElse(1) < 1) {
      throw new IllegalArgumentException(
          "digits is " + digits.getAsInt() + ", but must be 1 or more");
    }
    if (!(tolerance.orElse(0) >= 0 && tolerance.orElse(0) < 1)) {
      throw new IllegalArgumentException(
          "tolerance is " + tolerance.getAsDouble() + ", but must be at least 0 and below 1");
    }
    if (!(magnitude.orElse(1) >= 1)) {
      throw new IllegalArgumentException(
          "magnitude is " + magnitude.getAsDouble() + ", but must be 1 or more");
    }
  }

  /** Makes the limits of a solver that gives every verdict, and takes every kind of row. */
  public Limits(
      boolean strictlyConvex,
      boolean freeVariables,
      boolean crossedBounds,
      OptionalInt digits,
      OptionalDouble tolerance,
      OptionalDouble magnitude) {
    this(
        strictlyConvex,
        freeVariables,
        crossedBounds,
        digits,
        tolerance,
        magnitude,
        Set.copyOf(VERDICTS),
        true,
        true);
  }

  /** Returns these limits, for a solver that does or does not need a definite Hessian. */
  public Limits withStrictlyConvex(boolean needed) {
    return new Limits(
        needed,
        freeVariables,
        crossedBounds,
        digits,
        tolerance,
        magnitude,
        verdicts,
        dependentRows,
        emptyRows);
  }

  /** Returns these limits, for a solver that does or does not take free variables. */
  public Limits withFreeVariables(boolean taken) {
    return new Limits(
        strictlyConvex,
        taken,
        crossedBounds,
        digits,
        tolerance,
        magnitude,
        verdicts,
        dependentRows,
        emptyRows);
  }

  /** Returns these limits, for a solver that does or does not take crossed bounds. */
  public Limits withCrossedBounds(boolean taken) {
    return new Limits(
        strictlyConvex,
        freeVariables,
        taken,
        digits,
        tolerance,
        magnitude,
        verdicts,
        dependentRows,
        emptyRows);
  }

  /** Returns these limits, for a solver that rounds to this many digits. */
  public Limits withDigits(int count) {
    return new Limits(
        strictlyConvex,
        freeVariables,
        crossedBounds,
        OptionalInt.of(count),
        tolerance,
        magnitude,
        verdicts,
        dependentRows,
        emptyRows);
  }

  /** Returns these limits, for a solver with this feasibility tolerance. */
  public Limits withTolerance(double miss) {
    return new Limits(
        strictlyConvex,
        freeVariables,
        crossedBounds,
        digits,
        OptionalDouble.of(miss),
        magnitude,
        verdicts,
        dependentRows,
        emptyRows);
  }

  /** Returns these limits, for a solver that takes no larger number than this. */
  public Limits withMagnitude(double largest) {
    return new Limits(
        strictlyConvex,
        freeVariables,
        crossedBounds,
        digits,
        tolerance,
        OptionalDouble.of(largest),
        verdicts,
        dependentRows,
        emptyRows);
  }

  /** Returns these limits, for a solver that can give only these verdicts. */
  public Limits withVerdicts(Set<String> given) {
    return new Limits(
        strictlyConvex,
        freeVariables,
        crossedBounds,
        digits,
        tolerance,
        magnitude,
        given,
        dependentRows,
        emptyRows);
  }

  /** Returns these limits, for a solver that does or does not take dependent rows. */
  public Limits withDependentRows(boolean taken) {
    return new Limits(
        strictlyConvex,
        freeVariables,
        crossedBounds,
        digits,
        tolerance,
        magnitude,
        verdicts,
        taken,
        emptyRows);
  }

  /** Returns these limits, for a solver that does or does not take empty rows. */
  public Limits withEmptyRows(boolean taken) {
    return new Limits(
        strictlyConvex,
        freeVariables,
        crossedBounds,
        digits,
        tolerance,
        magnitude,
        verdicts,
        dependentRows,
        taken);
  }

  /** Returns the limits in words, or {@code none}. */
  @Override
  public String toString() {
    StringJoiner words = new StringJoiner(", ").setEmptyValue("none");
    if (strictlyConvex) {
      words.add("strictly convex objectives only");
    }
    if (!freeVariables) {
      words.add("no free variables");
    }
    if (!crossedBounds) {
      words.add("no crossed bounds");
    }
    if (!dependentRows) {
      words.add("no dependent rows");
    }
    if (!emptyRows) {
      words.add("no empty rows");
    }
    if (verdicts.size() < VERDICTS.size()) {
      words.add("no verdict but " + String.join(" or ", verdicts));
    }
    digits.ifPresent(count -> words.add(count + " digits"));
    tolerance.ifPresent(miss -> words.add("a feasibility tolerance of " + spelled(miss)));
    magnitude.ifPresent(largest -> words.add("data up to a magnitude of " + spelled(largest)));
    return words.toString();
  }

  private static String spelled(double value) {
    return Double.toString(value).replaceFirst("\\.0(E|$)", "$1").toLowerCase(Locale.ROOT);
  }
}
