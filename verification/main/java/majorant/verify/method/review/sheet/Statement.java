package majorant.verify.method.review.sheet;

import majorant.formula.Syntax;
import org.jspecify.annotations.Nullable;

/** What a line of a sheet says, or one item of a line with commas. */
public sealed interface Statement permits Statement.Let, Statement.Assume, Statement.Bound, Goal {

  /** A value, or with a parameter a function. */
  record Let(Syntax.Name name, Syntax.@Nullable Name parameter, Syntax body) implements Statement {}

  /** A condition for the lines below. */
  record Assume(Syntax condition) implements Statement {}

  /** A condition of a {@code given}, which holds for all lines, and whose other sides are fixed. */
  record Bound(Syntax.Name input, Syntax.Condition condition) implements Statement {}
}
