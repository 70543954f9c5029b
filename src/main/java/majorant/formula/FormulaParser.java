package majorant.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import majorant.formula.FormulaScanner.Kind;
import majorant.formula.FormulaScanner.Token;
import majorant.formula.Syntax.Link;
import org.jspecify.annotations.Nullable;

/**
 * Reads formulas by recursive descent, with the precedence of Python. Each method reads as far as
 * it can, so a caller may read a line of its own grammar around them. Every slip is a {@link
 * FormulaException}.
 *
 * <pre>
 * chain      = expression {relation expression}
 * expression = product {("+" | "-") product}
 * product    = signed {("*" | "/" | "@") signed}
 * signed     = ("+" | "-") signed | indexed ["^" signed]
 * indexed    = primary {"[" subscript {"," subscript} "]"}
 * primary    = number | name [{"'"} "(" chain {"," chain} ")"] | "(" chain ")" | "[" list "]"
 * </pre>
 */
public final class FormulaParser {
  private final FormulaScanner scanner;
  private Token last;
  private Token next;
  private int nesting;

  /** Starts to read a part of a text. */
  public FormulaParser(Span span) {
    if (span.end() - span.start() > FormulaLimits.LENGTH) {
      throw span.slip(
          String.format(
              Locale.ROOT, "a formula may have at most %,d characters", FormulaLimits.LENGTH));
    }
    scanner = new FormulaScanner(span);
    last = new Token(Kind.END, "", new Span(span.source(), span.start(), span.start()));
    next = scanner.next();
  }

  /** Reads a text that is one formula. */
  public static Syntax parse(String text) {
    FormulaParser parser = new FormulaParser(Span.of(text));
    Syntax formula = parser.chain();
    parser.end();
    return formula;
  }

  /** Reads a {@link Syntax.Condition}, or an expression if no relation follows it. */
  public Syntax chain() {
    Span start = next.span();
    List<Syntax> sides = new ArrayList<>(List.of(expression()));
    List<Relation> relations = new ArrayList<>();
    for (Relation relation = relation(); relation != null; relation = relation()) {
      relations.add(relation);
      sides.add(expression());
    }
    return relations.isEmpty()
        ? sides.get(0)
        : new Syntax.Condition(from(start), List.copyOf(sides), List.copyOf(relations));
  }

  /** Reads an expression, up to a relation, a comma or the end. */
  public Syntax expression() {
    Span start = next.span();
    Syntax first = product();
    if (!next.is("+") && !next.is("-")) {
      return first;
    }
    List<Link> links = new ArrayList<>(List.of(link('+', first)));
    while (next.is("+") || next.is("-")) {
      links.add(link(take().text().charAt(0), product()));
    }
    return new Syntax.Terms(from(start), List.copyOf(links));
  }

  /** Reads a name. */
  public Syntax.Name name() {
    if (next.kind() != Kind.NAME) {
      throw expected("a name");
    }
    return new Syntax.Name(next.span(), take().text());
  }

  /** Reads this symbol if it comes next, and returns whether it did. */
  public boolean accept(String symbol) {
    boolean found = next.is(symbol);
    if (found) {
      take();
    }
    return found;
  }

  /** Reads this symbol. */
  public void expect(String symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  /** Checks that nothing is left. */
  public void end() {
    if (next.is(")") || next.is("]")) {
      throw next.span().slip(next.span().quoted() + " closes nothing");
    }
    if (next.kind() != Kind.END) {
      throw expected("an operator or the end");
    }
  }

  private @Nullable Relation relation() {
    for (Relation relation : Relation.values()) {
      if (accept(relation.toString())) {
        return relation;
      }
    }
    return null;
  }

  private Syntax product() {
    Span start = next.span();
    Syntax first = signed();
    if (!multiplies()) {
      return first;
    }
    List<Link> links = new ArrayList<>(List.of(link('*', first)));
    while (multiplies()) {
      links.add(link(take().text().charAt(0), signed()));
    }
    return new Syntax.Factors(from(start), List.copyOf(links));
  }

  private boolean multiplies() {
    if (next.kind() == Kind.NUMBER || next.kind() == Kind.NAME || next.is("(")) {
      throw next.span().slip(missingOperator());
    }
    return next.is("*") || next.is("/") || next.is("@");
  }

  private String missingOperator() {
    String between = " between " + last.span().quoted() + " and " + next.span().quoted();
    if (last.kind() == Kind.NAME && NamedOperation.names().contains(last.text())) {
      return "an operator or '(' is missing" + between;
    }
    return next.kind() == Kind.NUMBER
        ? "an operator is missing" + between
        : "an operator is missing"
            + between
            + "; for a product write "
            + Span.of(last.text() + "*" + next.text()).quoted();
  }

  private Syntax signed() {
    int outer = nesting;
    Span start = next.span();
    deepen();
    Syntax result;
    if (accept("+")) {
      result = signed();
    } else if (accept("-")) {
      Syntax operand = signed();
      result =
          operand instanceof Syntax.Literal number
              ? new Syntax.Literal(from(start), number.value().negate())
              : new Syntax.Terms(from(start), List.of(link('-', operand)));
    } else {
      result = raised(start, indexed());
    }
    nesting = outer;
    return result;
  }

  private Syntax raised(Span start, Syntax base) {
    Syntax exponent;
    if (next.kind() == Kind.SUPERSCRIPT) {
      exponent = new Syntax.Literal(next.span(), take().number());
    } else if (accept("^")) {
      exponent = signed();
    } else {
      return base;
    }
    return new Syntax.Raised(from(start), base, exponent);
  }

  private Syntax indexed() {
    Span start = next.span();
    Syntax result = primary();
    while (next.is("[")) {
      Token open = take();
      boolean more = true;
      while (more) {
        Syntax first = next.is(":") ? null : expression();
        boolean slice = accept(":");
        Syntax second = !slice || next.is("]") ? null : expression();
        more = !slice && accept(",");
        if (!more) {
          close(open, "]");
        }
        result =
            slice || first == null
                ? new Syntax.Sliced(from(start), result, first, second)
                : new Syntax.Indexed(from(start), result, first);
        if (more || next.is("[")) {
          deepen();
        }
      }
    }
    return result;
  }

  private Syntax primary() {
    Token first = next;
    if (first.kind() == Kind.NUMBER) {
      return new Syntax.Literal(first.span(), take().number());
    }
    if (accept("(")) {
      Syntax inner = chain();
      close(first, ")");
      return inner;
    }
    if (accept("[")) {
      List<Syntax> entries = list(first, "]");
      return new Syntax.Listed(from(first.span()), entries);
    }
    if (first.kind() != Kind.NAME) {
      throw expected("a number, a name or '('");
    }
    Syntax.Name name = name();
    int primes = 0;
    while (next.is("'") || next.is("''")) {
      primes += take().text().length();
    }
    if (next.is("(")) {
      List<Syntax> arguments = list(take(), ")");
      return new Syntax.Applied(from(first.span()), name, primes, arguments);
    }
    if (primes > 0) {
      throw last.span().slip("a prime marks a derivative, which needs its argument, as in M'(t)");
    }
    return name;
  }

  private List<Syntax> list(Token open, String closing) {
    List<Syntax> entries = new ArrayList<>();
    do {
      entries.add(chain());
    } while (accept(","));
    close(open, closing);
    return List.copyOf(entries);
  }

  private void close(Token open, String closing) {
    if (next.kind() == Kind.END) {
      throw open.span().slip(open.span().quoted() + " is never closed");
    }
    expect(closing);
  }

  private void deepen() {
    if (nesting++ > FormulaLimits.NESTING) {
      throw next.span().slip("a formula may be nested at most " + FormulaLimits.NESTING + " deep");
    }
  }

  private Link link(char operator, Syntax operand) {
    return new Link(operator, operand, last.span().end());
  }

  private Span from(Span start) {
    return start.to(last.span());
  }

  private Token take() {
    last = next;
    next = scanner.next();
    return last;
  }

  private FormulaException expected(String wanted) {
    String found = next.kind() == Kind.END ? "the formula ends" : "found " + next.span().quoted();
    return next.span().slip("expected " + wanted + ", but " + found);
  }
}
