package majorant.problem.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import majorant.formula.ObjectiveFormula;
import majorant.formula.doubles.FormulaStorage;
import majorant.formula.doubles.Tape;
import majorant.problem.Formula;
import majorant.problem.Objective;
import majorant.problem.Sum;

/** What a {@link Formula} holds, for the rest of the project. */
public final class Formulas {
  static {
    // Formula lends its parts as it is loaded.
    Formula.of("0", 0);
  }

  private Formulas() {}

  /**
   * Returns the objective in doubles.
   *
   * @throws IllegalArgumentException with the place, if a constant part has no finite value
   */
  public static Formula of(ObjectiveFormula source) {
    return of(Tape.of(source));
  }

  public static Formula of(Tape tape) {
    return (Formula) FormulaStorage.wrap(tape);
  }

  /** Returns the text, the exact data and the tree. */
  public static ObjectiveFormula source(Formula formula) {
    return tape(formula).source();
  }

  public static Tape tape(Formula formula) {
    return FormulaStorage.open(formula);
  }

  /** Returns g with the tape of each formula among its terms changed. */
  public static Objective mapped(Objective g, UnaryOperator<Tape> change) {
    return Sum.of(
        Summands.of(g).stream()
            .map(term -> term instanceof Formula f ? of(change.apply(tape(f))) : term)
            .toList());
  }

  /** Returns the tapes of the terms of g that are formulas. */
  public static List<Tape> among(Objective g) {
    return Summands.of(g).stream()
        .filter(Formula.class::isInstance)
        .map(term -> tape((Formula) term))
        .toList();
  }
}
