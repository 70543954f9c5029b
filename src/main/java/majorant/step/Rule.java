package majorant.step;

import java.util.Arrays;
import java.util.Locale;

/** The built-in step rules. */
public enum Rule implements StepRule {
  /** Two logarithms with β = min y. It holds for every r, and is the default. */
  SHARP,
  /** Two logarithms with β from the moments. It holds for every r, and is θ₂ for uniform r. */
  WEIGHTED,
  /** One logarithm. It holds for every r, and is θ₃ for uniform r. */
  ONE_LOG,
  /** The paper's θ₂. For a non-uniform r it may have no step, and then says why. */
  PAPER,
  /** The Armijo–Goldstein line search, from the full Newton step. */
  ARMIJO,
  /** The strong Wolfe line search, from the full Newton step. */
  WOLFE,
  /** The Fibonacci line search, on a bracket of the minimiser. */
  FIBONACCI,
  /** The minimiser of θ₀ itself, to ten digits. */
  EXACT;

  /**
   * Returns the rule that {@link #toString} calls {@code name}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Rule named(String name) {
    for (Rule rule : values()) {
      if (rule.toString().equalsIgnoreCase(name)) {
        return rule;
      }
    }
    throw new IllegalArgumentException(
        "no rule is called '" + name + "'; the rules are " + Arrays.toString(values()));
  }

  @Override
  public double step(Line line) {
    return switch (this) {
      case SHARP -> Secant.step(line, TwoLogarithms.sharp(line.r, line.y)::root);
      case WEIGHTED -> Secant.step(line, TwoLogarithms.weighted(line.r, line.y)::root);
      case ONE_LOG -> Secant.step(line, OneLogarithm.of(line.r, line.y)::root);
      case PAPER -> PaperStep.of(line);
      case ARMIJO -> InexactSearch.goldstein(line);
      case WOLFE -> InexactSearch.wolfe(line);
      case FIBONACCI -> Fibonacci.step(line);
      case EXACT -> ExactSearch.step(line);
    };
  }

  /** Returns the name on the command line and in the protocol, such as {@code one-log}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
