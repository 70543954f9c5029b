package majorant.verify.method.generate.planted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;
import majorant.verify.engine.generate.ConvexShape;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.generate.SparsePattern;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.generate.planted.Regime.Aspect;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.oracle.ObjectiveScales;
import majorant.verify.method.term.LinearPart;
import majorant.verify.method.term.Term;
import majorant.verify.method.term.TermTraits;
import majorant.verify.method.term.TermTraits.Unit;

/**
 * The terms of a planted objective. Adding a linear part to the first gives ∇g a chosen value at a
 * chosen point.
 */
final class PlantedTerms {
  /** The kind of Q. */
  private enum HessianShape {
    DIAGONAL,
    SINGULAR,
    DEFINITE
  }

  /** An entry's repeats are its odds. */
  private static final List<HessianShape> SHAPES =
      List.of(
          HessianShape.DIAGONAL,
          HessianShape.SINGULAR,
          HessianShape.SINGULAR,
          HessianShape.DEFINITE,
          HessianShape.DEFINITE);

  private final Recipe recipe;
  private final RecipeNumbers numbers;

  /** The simplest first. */
  private final List<ObjectiveKind> types = new ArrayList<>();

  private final List<Objective> terms = new ArrayList<>();

  private final HessianShape shape;
  private final int rotation;
  private final boolean nested;

  PlantedTerms(Recipe recipe, RecipeNumbers numbers) {
    this.recipe = recipe;
    this.numbers = numbers;
    List<ObjectiveKind> simple =
        recipe.offered().stream().filter(type -> type != ObjectiveKind.SUM).toList();
    int count = recipe.type() == ObjectiveKind.SUM ? (int) numbers.oneOf(2, 2, 3, 3, 4, 1) : 0;
    for (int k = 0; k < count; k++) {
      types.add(simple.get(numbers.random.nextInt(simple.size())));
    }
    if (count == 0) {
      types.add(recipe.type());
    }
    Collections.sort(types);
    HessianShape drawn = SHAPES.get(numbers.random.nextInt(SHAPES.size()));
    // Only with a definite Q is no bound active, so that each entry of a pattern moves the optimum.
    this.shape =
        recipe.regime().hessian().isPresent() && recipe.place() == Recipe.Place.CENTER
            ? HessianShape.DEFINITE
            : drawn;
    this.rotation = numbers.random.nextInt(types.size());
    this.nested = count > 2 && numbers.chance(0.3);
  }

  /** Returns whether some term has this unit. */
  boolean has(Unit unit) {
    return types.stream().anyMatch(type -> TermTraits.of(type).unit() == unit);
  }

  boolean isPolynomial() {
    return !has(Unit.OF_THE_VARIABLES) && !has(Unit.NONE);
  }

  /** Returns whether the domain of some term ends at x = 0. */
  boolean endsAtZero() {
    return types.stream().anyMatch(type -> TermTraits.of(type).endsAtZero());
  }

  /** Of the kinds that can be, only a quadratic may also not be. */
  boolean isStrictlyConvex() {
    return types.stream()
        .anyMatch(
            type ->
                TermTraits.of(type).definite()
                    && (type != ObjectiveKind.QUADRATIC || shape == HessianShape.DEFINITE));
  }

  /**
   * Returns whether ∇g must stay small: with no polynomial to take it, it ends up in an exponent.
   */
  boolean needsASmallGradient() {
    return !has(Unit.ANY);
  }

  /** Draws the terms around x, for variables in these units and an objective in that unit. */
  DrawnTerms draw(double[] x, double[] units, double unit) {
    double strength = recipe.place() == Recipe.Place.CURVED ? 8 : 1;
    for (ObjectiveKind type : types) {
      terms.add(
          switch (type) {
            case LINEAR -> Linear.of(linear(units, unit));
            case QUADRATIC ->
                Quadratic.of(
                    curvature(units, unit * strength), linear(units, unit), constant() * unit);
            case ENTROPY ->
                Entropy.of(
                    Arrays.stream(x)
                        .map(v -> ShortDecimals.round(v * numbers.positive(), 2))
                        .toArray());
            case LOG_SUM_EXP -> logSumExp(x, units, strength);
            case FORMULA -> formula(x, units, strength);
            case SUM -> throw new IllegalStateException("a sum has been split into its terms");
          });
    }
    return new DrawnTerms(x);
  }

  private double[] linear(double[] units, double unit) {
    return Arrays.stream(units).map(own -> numbers.signed() * unit / own).toArray();
  }

  private double constant() {
    if (recipe.hardship() == Recipe.Hardship.OFFSET) {
      return Math.pow(10, recipe.eased(6));
    }
    return numbers.chance(0.5) ? numbers.signed() : 0;
  }

  /** Returns GᵀG plus a diagonal. Its entries are dyadic, so it is semidefinite exactly. */
  private Matrix curvature(double[] units, double unit) {
    int n = units.length;
    double half = recipe.digits() == Recipe.Digits.WHOLE ? 1 : 0.5;
    double[][] q = new double[n][n];
    for (double[] row : factors(n, half)) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n && row[i] != 0; j++) {
          q[i][j] += row[i] * row[j];
        }
      }
    }
    for (int i = 0; i < n; i++) {
      q[i][i] +=
          switch (shape) {
            case DIAGONAL -> numbers.oneOf(i == 0 ? 1 : 0, 1, 2);
            case SINGULAR -> 0;
            case DEFINITE -> half;
          };
      for (int j = 0; j < n; j++) {
        q[i][j] *= unit / units[i] / units[j];
      }
    }
    return Matrix.of(q);
  }

  /** Returns the rows of G: one for each pair of the recipe's pattern, or else random ones. */
  private List<double[]> factors(int n, double half) {
    Function<IntPredicate, double[]> row =
        has -> Vectors.of(n, j -> has.test(j) ? half * numbers.oneOf(-2, -1, 1, 2) : 0);
    Optional<SparsePattern> pattern = recipe.regime().hessian();
    if (pattern.isPresent()) {
      return pattern.get().pairs(n, numbers.random).stream()
          .map(pair -> row.apply(j -> j == pair[0] || j == pair[1]))
          .toList();
    }
    int rank =
        switch (shape) {
          case DIAGONAL -> 0;
          case SINGULAR -> numbers.random.nextInt(1, n);
          case DEFINITE -> n;
        };
    return Stream.generate(() -> row.apply(j -> numbers.chance(4.0 / n)))
        .limit(recipe.is(Aspect.SPARSE) ? rank / 8 : rank)
        .toList();
  }

  /** Plants the exponents at x: level, or one well ahead so that the curvature lies further on. */
  private LogSumExp logSumExp(double[] x, double[] units, double strength) {
    int n = x.length;
    int rows =
        (int)
            (strength > 1
                ? numbers.oneOf(3, 4, 6)
                : numbers.oneOf(2, 2, 3, 3, 4, 6, Math.min(n, 8), 1));
    double size = strength * (n > 8 ? 0.25 : 1);
    double lead = strength > 1 ? numbers.oneOf(0, 6, 9, 9, 12) : 0;
    double offset =
        recipe.hardship() == Recipe.Hardship.OFFSET
            ? recipe.eased((int) numbers.oneOf(-1000, 1000))
            : 0;
    if (recipe.is(Aspect.EXPONENTS)) {
      // Either all exponents are large, or one lies far above or below the others.
      double large =
          Math.copySign(
              Math.pow(10, Math.abs(recipe.regime().decades())), recipe.regime().decades());
      boolean together = numbers.chance(0.5);
      offset = together ? large : 0;
      lead = together ? lead : large;
    }
    double[][] a = new double[rows][];
    double[] b = new double[rows];
    for (int k = 0; k < rows; k++) {
      a[k] =
          Arrays.stream(units)
              .map(own -> numbers.chance(0.85) ? numbers.signed() * size / own : 0)
              .toArray();
      double exponent = offset + (k == 0 ? lead : 0) + numbers.signed() / 2;
      b[k] =
          Constraints.dot(new double[] {exponent, Constraints.dot(a[k], x)}, new double[] {1, -1});
    }
    return LogSumExp.of(Matrix.of(a), b);
  }

  /**
   * Returns convex functions of forms of up to three variables. Where one has a domain, its forms
   * are positive for x ≥ 0; any other form is near its anchor at x.
   */
  private Formula formula(double[] x, double[] units, double strength) {
    ModelDraft draft = ModelDraft.of(Linear.of(new double[x.length]));
    for (int count = numbers.random.nextInt(1, Math.min(x.length, 8) + 2); count > 0; count--) {
      List<ConvexShape> family =
          ConvexShape.FAMILIES.get(numbers.random.nextInt(ConvexShape.FAMILIES.size()));
      ConvexShape function = family.get(numbers.random.nextInt(family.size()));
      List<DraftRow> forms = new ArrayList<>();
      for (double anchor : function.at()) {
        DraftRow form = new DraftRow();
        double[] a = new double[x.length];
        for (int entries = numbers.random.nextInt(1, 4); entries > 0; entries--) {
          int j = numbers.random.nextInt(x.length);
          a[j] = (function.isEntire() ? numbers.signed() / 4 : numbers.positive()) / units[j];
          form.terms.put(draft.columns.get(j), a[j]);
        }
        double side =
            function.isEntire()
                ? ShortDecimals.round(Vectors.dot(a, x) - anchor - numbers.signed() / 4, 3)
                : -numbers.positive();
        form.bound(side, side);
        forms.add(form);
      }
      draft.summands.add(function.term(numbers.positive() * strength, forms));
    }
    return draft.formula();
  }

  /** The terms, once they are drawn around x. */
  final class DrawnTerms {
    private final double[] x;
    private final Expansion expansion;
    private final ObjectiveScales scales;

    private DrawnTerms(double[] x) {
      this.x = x;
      this.expansion = Expansion.of(Sum.of(terms), Reals.of(x));
      this.scales = ObjectiveScales.of(Sum.of(terms), x);
    }

    /** Returns ∇²g(x)w. */
    double[] hessianTimes(double[] w) {
      return Reals.toDoubles(expansion.hessianTimes(Reals.of(w)));
    }

    /**
     * Returns the objective with ∇g(x) = {@code gradient}, whose terms have the size {@code scale}.
     */
    Objective withGradient(Real[] gradient, double[] scale) {
      Real[] change = Reals.minus(gradient, expansion.gradient());
      double[] size = Vectors.of(x.length, j -> scale[j] + scales.gradientScale(j) / 4);
      List<Objective> all = new ArrayList<>(terms);
      // A formula's gradient may be too large for another term's exponents, so it cancels its own.
      int first = has(Unit.ANY) ? 0 : Math.max(0, types.indexOf(ObjectiveKind.FORMULA));
      all.set(first, Term.of(terms.get(first)).plus(new LinearPart(change, x, size)));
      if (recipe.type() != ObjectiveKind.SUM) {
        return all.get(0);
      }
      Collections.rotate(all, rotation);
      return nested ? Sum.of(all.get(0), Sum.of(all.subList(1, all.size()))) : Sum.of(all);
    }
  }
}
