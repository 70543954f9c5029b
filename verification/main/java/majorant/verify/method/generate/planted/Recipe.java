package majorant.verify.method.generate.planted;

import java.util.List;
import majorant.internal.ObjectiveKind;
import majorant.verify.method.generate.planted.SpecialRecipes.Outline;

/**
 * All that decides one planted problem. In each enum the first constant is the simplest.
 *
 * @param type the objective's kind
 * @param offered the types that a sum may have as terms
 * @param hard whether the problem may break the ordinary tier's promises
 * @param seed decides the numbers
 * @param relief by how many eighths the exponents of the hardship are drawn toward 0
 */
public record Recipe(
    ObjectiveKind type,
    List<ObjectiveKind> offered,
    int n,
    int m,
    Digits digits,
    Weights weights,
    Place place,
    Hardship hardship,
    boolean hard,
    long seed,
    Regime regime,
    int relief) {
  /** A hardship can be eased in this many steps. */
  static final int FULL_RELIEF = 8;

  /** What the numbers look like. */
  public enum Digits {
    WHOLE,
    DECIMAL,
    /** Decimals, with rows, variables and objective each in units of their own. */
    UNITS
  }

  /** The barrier weights r. */
  public enum Weights {
    ONES,
    UNIFORM,
    /** Not uniform, but with ρ &gt; 0. */
    MILD,
    /** Within a factor of about ten. */
    MIXED,
    /** Spread over six decades, or twelve on the hard tier. */
    SPREAD;

    public boolean isUniform() {
      return this == ONES || this == UNIFORM;
    }
  }

  /** Where the planted point lies. After the semicolon: what that means for an optimum. */
  public enum Place {
    /** Anywhere; a vertex. */
    GENERIC,
    /** A full Newton step ends close to the boundary; about half of the bounds are active. */
    UNIT_STEP,
    /** Close to the centre; no bound is active. */
    CENTER,
    /** Close to the boundary; a vertex, from a start close to the boundary. */
    BOUNDARY,
    /** Far from the centre, with small r; a vertex with multipliers of many sizes. */
    FAR,
    /** g's curvature outweighs the barrier's; likewise, with about half of the bounds active. */
    CURVED,
    /** All yᵢ have one sign, or are equal; strict complementarity is lost. */
    RAY
  }

  /** What makes a problem of the hard tier hard. */
  public enum Hardship {
    NONE,
    /** Rows, variables and objective are scaled by up to 1e±9. */
    SCALED,
    /** r is about 1e-9, and so are the variables at their bounds. */
    DEEP,
    /** Fewer than m variables are away from their bounds. */
    DEGENERATE,
    /** g and ∇g are large, but nearly constant on the feasible set. */
    OFFSET,
    /** The rows of B are nearly dependent. */
    DEPENDENT,
    /** A polynomial objective is scaled by 1e±100. */
    EXTREME
  }

  /** Returns the recipe of an ordinary problem with a vertex for its optimum, as benchmarks use. */
  public static Recipe generic(String type, int n, int m, long seed) {
    Outline outline = new Outline(ObjectiveKind.named(type).orElseThrow(), n, m, Regime.PLAIN);
    return outline.recipe(RecipeGenerator.TYPES, Weights.ONES, Place.GENERIC, seed);
  }

  Recipe with(ObjectiveKind type, int n, int m, long seed) {
    return new Recipe(
        type, offered, n, m, digits, weights, place, hardship, hard, seed, regime, relief);
  }

  Recipe with(Digits digits, Weights weights, Place place, Hardship hardship) {
    return new Recipe(
        type, offered, n, m, digits, weights, place, hardship, hard, seed, regime, relief);
  }

  Recipe with(Regime regime, int relief) {
    return new Recipe(
        type, offered, n, m, digits, weights, place, hardship, hard, seed, regime, relief);
  }

  public boolean is(Regime.Aspect aspect) {
    return regime.aspect() == aspect;
  }

  /** Returns whether r is about 1e-9, with the variables at their bounds as small. */
  boolean isDeep() {
    return hardship == Hardship.DEEP || hardship == Hardship.DEGENERATE;
  }

  /** Returns an exponent of the hardship, less the relief. */
  int eased(int exponent) {
    return exponent * (FULL_RELIEF - relief) / FULL_RELIEF;
  }

  /** Returns the same kind of problem with other numbers. */
  public Recipe redrawn() {
    return with(type, n, m, seed * 6364136223846793005L + 1442695040888963407L);
  }
}
