package majorant.verify.model.answer;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.model.Model;
import majorant.model.Range;

/**
 * The variables that a writer adds to a model's file, for a constant or for a row with two bounds.
 * The solver may have had the model with them or without, so either side may lack them.
 */
final class WriterAdditions {
  /** Those of Gurobi and OR-Tools, Pyomo and PuLP; and SCIP's for a quadratic objective. */
  private static final Pattern FOR_THE_OBJECTIVE =
      Pattern.compile("Constant|ONE_VAR_CONSTANT|__dummy|qmatrixvar|quadobjvar");

  /** CPLEX and Gurobi name it after its row, and GLPK numbers it. */
  private static final Pattern FOR_A_RANGE = Pattern.compile("(?:MPS_)?Rg(.+)|~r_\\d++");

  private static final int CONSTANT = -1;

  private final Model model;
  private final ModelNames rows;

  /** For each added variable, the equation that gives it, or {@link #CONSTANT}. */
  private final Map<Integer, Integer> sources = new HashMap<>();

  WriterAdditions(Model model, ModelNames rows) {
    this.model = model;
    this.rows = rows;
    int n = model.columns().size();
    int[] entries = new int[n];
    int[] unitRow = new int[n];
    model
        .matrix()
        .forEach(
            (i, j, a) -> {
              entries[j] += Math.abs(a) == 1 ? 1 : 2;
              unitRow[j] = i;
            });
    for (int j = 0; j < n; j++) {
      Range column = model.columns().get(j);
      boolean named = isTheNameOfOne(column.name());
      // CPLEX gives the variable that carries a constant any name.
      if (isFixed(column) && (named || (entries[j] == 0 && column.lower() == 1))) {
        sources.put(j, CONSTANT);
      } else if (named && entries[j] == 1 && isFixed(model.rows().get(unitRow[j]))) {
        sources.put(j, unitRow[j]);
      }
    }
  }

  private static boolean isFixed(Range range) {
    return range.lower() == range.upper();
  }

  boolean isTheNameOfOne(String name) {
    Matcher range = FOR_A_RANGE.matcher(name);
    return FOR_THE_OBJECTIVE.matcher(name).matches()
        || (range.matches()
            && (range.group(1) == null
                || rows.hasInAnySpelling(range.group(1))
                || range.group(1).matches("[Rc]\\d++")));
  }

  Set<Integer> variables() {
    return sources.keySet();
  }

  /** Gives these variables, now 0, the values within their bounds that best meet their rows. */
  PrintedVector workOut(PrintedVector x, Set<Integer> missing) {
    BigDecimal[] values = x.values().numerators().clone();
    BigDecimal scale = x.values().denominator();
    BigDecimal[] activity = ExactVectors.zeros(model.rows().size());
    if (!missing.isEmpty()) {
      model
          .matrix()
          .forEach(
              (i, j, a) ->
                  activity[i] = activity[i].add(ExactVectors.shortest(a).multiply(values[j])));
    }
    for (int j : missing) {
      int i = sources.getOrDefault(j, CONSTANT);
      BigDecimal wanted =
          i == CONSTANT
              ? BigDecimal.ZERO
              : ExactVectors.shortest(model.rows().get(i).lower())
                  .multiply(scale)
                  .subtract(activity[i])
                  .multiply(BigDecimal.valueOf((long) model.matrix().get(i, j)));
      BigDecimal bound = ExactRange.of(model.columns().get(j)).exceededBy(wanted, scale);
      values[j] = bound == null ? wanted : bound.multiply(scale);
    }
    return new PrintedVector(new Fractions(values, scale), x.precision());
  }
}
