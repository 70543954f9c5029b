package majorant.verify.method.review.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import majorant.formula.FormulaParser;
import majorant.formula.Span;
import majorant.formula.Spelling;
import majorant.formula.Syntax;
import majorant.verify.method.review.sheet.Sheet.Given;

/** Reads the lines of a sheet. What their formulas mean is left to {@link WrittenOut}. */
final class SheetReader {
  private static final List<String> KEYWORDS =
      List.of("given", "let", "assume", "claim", "accurate", "step");

  static final String BLANK = "[\\s\\p{Z}\\u200B\\uFEFF]";
  private static final Pattern FIRST_WORD = Pattern.compile(BLANK + "*+(?=.)([\\p{L}\\p{N}_]*)");
  private static final Pattern COMMENT = Pattern.compile("#[^\\n]*");

  /** The text with blanks for its comments, so that every place keeps its line and column. */
  private final String source;

  private final List<Given> inputs = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();

  /** The line on which each input, value and claim was named. */
  private final Map<String, Integer> names = new HashMap<>();

  private final Map<String, Integer> ids = new HashMap<>();
  private final Set<String> values = new HashSet<>(Set.of("inf"));
  private boolean hasSize;

  private SheetReader(String text) {
    source = COMMENT.matcher(text).replaceAll(comment -> " ".repeat(comment.group().length()));
  }

  static Sheet read(String text) {
    SheetReader reader = new SheetReader(text);
    reader.lines().forEach(reader::line);
    return new Sheet(text, reader.inputs, reader.hasSize, reader.statements);
  }

  /** As in Python, a line goes on while a bracket is open; but never into a line with a keyword. */
  private List<Span> lines() {
    List<Span> lines = new ArrayList<>();
    long open = 0;
    int start = 0;
    for (String text : source.split("\n", -1)) {
      Span line = new Span(source, start, start + text.stripTrailing().length());
      start += text.length() + 1;
      Matcher word = FIRST_WORD.matcher(text);
      if (!word.lookingAt()) {
        continue;
      }
      if (open > 0 && !KEYWORDS.contains(word.group(1))) {
        lines.add(lines.remove(lines.size() - 1).to(line));
      } else {
        lines.add(line);
        open = 0;
      }
      open += text.chars().map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0).sum();
    }
    return lines;
  }

  private void line(Span line) {
    Matcher first = FIRST_WORD.matcher(source).region(line.start(), line.end());
    if (!first.lookingAt()) {
      return;
    }
    Span word = new Span(source, first.start(1), first.end());
    Span rest = new Span(source, word.end(), line.end());
    switch (word.text()) {
      case "given" -> items(rest).forEach(this::given);
      case "let" -> let(new FormulaParser(rest));
      case "assume" -> items(rest).forEach(item -> statements.add(new Statement.Assume(item)));
      case "claim" -> claim(word, rest);
      case "accurate" -> items(rest).forEach(this::accurate);
      case "step" -> step(word, rest);
      default -> throw word.slip(noKeyword(word.text(), word.to(line)));
    }
  }

  private static String noKeyword(String word, Span line) {
    String rule = "a line starts with given, let, assume, claim, accurate or step, or with #";
    return word.isEmpty()
        ? rule + ", but this one is " + line.quoted()
        : rule
            + "; the nearest to "
            + Span.of(word).quoted()
            + " is '"
            + Spelling.nearest(word, KEYWORDS).orElseThrow()
            + "'";
  }

  private static List<Syntax> items(Span span) {
    FormulaParser parser = new FormulaParser(span);
    List<Syntax> items = new ArrayList<>();
    do {
      items.add(parser.chain());
    } while (parser.accept(","));
    parser.end();
    return items;
  }

  private void given(Syntax item) {
    List<Syntax> sides =
        new ArrayList<>(item instanceof Syntax.Condition chain ? chain.sides() : List.of(item));
    List<Syntax> named = sides.stream().filter(this::mayDeclare).toList();
    List<Syntax> unseen = named.stream().filter(side -> !isKnown(side)).toList();
    if (named.isEmpty()) {
      throw item.span()
          .slip(
              "expected an input such as t, y[n] or 0 < t <= 1, but found "
                  + item.span().quoted()
                  + "; other conditions go after assume");
    }
    if (unseen.size() > 1) {
      throw notANumber(unseen.get(1).span());
    }
    Syntax side = (unseen.isEmpty() ? named : unseen).get(0);
    Syntax.Name name =
        (Syntax.Name) (side instanceof Syntax.Indexed vector ? vector.whole() : side);
    declare(name, side);
    if (item instanceof Syntax.Condition chain) {
      sides.set(sides.indexOf(side), name);
      statements.add(
          new Statement.Bound(name, new Syntax.Condition(chain.span(), sides, chain.relations())));
    }
  }

  static RuntimeException notANumber(Span bound) {
    return bound.slip(
        "a bound in given must be a number, but "
            + bound.quoted()
            + " is not; other conditions go after assume");
  }

  private boolean mayDeclare(Syntax side) {
    return side instanceof Syntax.Indexed vector
        ? vector.whole() instanceof Syntax.Name
        : side instanceof Syntax.Name name && !values.contains(name.name());
  }

  private boolean isKnown(Syntax side) {
    return side instanceof Syntax.Name name && (isSize(name) || names.containsKey(name.name()));
  }

  private static boolean isSize(Syntax syntax) {
    return syntax instanceof Syntax.Name name && name.name().equals("n");
  }

  private void declare(Syntax.Name name, Syntax side) {
    if (side instanceof Syntax.Indexed vector && (!isSize(vector.index()) || isSize(name))) {
      throw vector
          .index()
          .span()
          .slip("a vector has n entries, as in y[n]; to fix their count, add assume n = 3");
    }
    if (!hasSize && (side instanceof Syntax.Indexed || isSize(name))) {
      hasSize = true;
      define(names, "n", side.span());
    }
    if (!isSize(name)) {
      define(name);
      inputs.add(new Given(name.name(), side instanceof Syntax.Indexed));
    }
  }

  private void define(Syntax.Name name) {
    if (name.name().equals("inf")) {
      throw name.span().slip("'inf' is a number, and cannot be defined");
    }
    define(names, name.name(), name.span());
  }

  private static void define(Map<String, Integer> lines, String name, Span place) {
    Integer earlier = lines.put(name, place.line());
    if (earlier != null) {
      throw place.slip(Span.of(name).quoted() + " is already defined, on line " + earlier);
    }
  }

  private void let(FormulaParser parser) {
    Syntax.Name name = parser.name();
    Syntax.Name parameter = null;
    if (parser.accept("(")) {
      parameter = parser.name();
      if (parser.accept(",")) {
        throw name.span().slip("a function has one parameter; it may use the inputs too");
      }
      parser.expect(")");
    } else {
      define(name);
      values.add(name.name());
    }
    parser.expect("=");
    statements.add(new Statement.Let(name, parameter, parser.chain()));
    parser.end();
  }

  private void claim(Span word, Span rest) {
    int colon = rest.text().indexOf(':');
    String id = colon < 0 ? "" : Sheet.oneLine(rest.text().substring(0, colon));
    // In y[1:], the colon is the slice's.
    if (id.isEmpty() || id.lastIndexOf('[') > id.lastIndexOf(']')) {
      throw word.slip("a claim needs a name and a colon, as in claim bound: x <= 1");
    }
    define(ids, id, word);
    List<Syntax> conditions = items(new Span(source, rest.start() + colon + 1, rest.end()));
    statements.add(new Goal(Goal.Kind.CLAIM, id, word.to(rest), conditions));
  }

  private void accurate(Syntax value) {
    String id = Sheet.oneLine(value.span().text());
    statements.add(new Goal(Goal.Kind.ACCURATE, id, value.span(), List.of(value)));
  }

  private void step(Span word, Span rest) {
    FormulaParser parser = new FormulaParser(rest);
    Syntax value = parser.chain();
    parser.end();
    define(ids, "step", word);
    statements.add(new Goal(Goal.Kind.STEP, "step", word.to(rest), List.of(value)));
  }
}
