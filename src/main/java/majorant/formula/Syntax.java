package majorant.formula;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A formula as it is written, before its names and sizes are known. */
public sealed interface Syntax {

  /** Returns the text of this part, without the parentheses around it. */
  Span span();

  /** A number, with its minus sign if it has one. */
  record Literal(Span span, BigDecimal value) implements Syntax {}

  /** A name, in Unicode's form NFKC, so that names that look alike are alike. */
  record Name(Span span, String name) implements Syntax {}

  /** A vector, as in {@code [1, 2]}. */
  record Listed(Span span, List<Syntax> entries) implements Syntax {}

  /** An entry or a row, as in {@code x[0]}. */
  record Indexed(Span span, Syntax whole, Syntax index) implements Syntax {}

  /** The entries from one up to before another, as in {@code x[1:]}. */
  record Sliced(Span span, Syntax whole, @Nullable Syntax from, @Nullable Syntax to)
      implements Syntax {}

  /** Terms, joined by + and −. A minus sign before a part is the sum of that one term. */
  record Terms(Span span, List<Link> links) implements Syntax {}

  /** Factors, joined by *, / and @. */
  record Factors(Span span, List<Link> links) implements Syntax {}

  /**
   * An operand with the operator before it, which is + or * for a first one that has none.
   *
   * @param end the place in the source after the operand and its parentheses
   */
  record Link(char operator, Syntax operand, int end) {}

  /** A power. */
  record Raised(Span span, Syntax base, Syntax exponent) implements Syntax {}

  /** A function, or with primes its derivative, at its arguments. */
  record Applied(Span span, Name function, int primes, List<Syntax> arguments) implements Syntax {}

  /** A chain of comparisons, with one more side than relations. */
  record Condition(Span span, List<Syntax> sides, List<Relation> relations) implements Syntax {}
}
