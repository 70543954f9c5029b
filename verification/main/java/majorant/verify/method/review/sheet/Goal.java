package majorant.verify.method.review.sheet;

import java.util.List;
import majorant.formula.Span;
import majorant.formula.Syntax;

/**
 * A line of a sheet that gets a verdict.
 *
 * @param parts the conditions of a claim, or the one value of the other kinds
 */
public record Goal(Kind kind, String id, Span span, List<Syntax> parts) implements Statement {

  /** The word that the line starts with. */
  public enum Kind {
    CLAIM,
    STEP,
    ACCURATE
  }
}
