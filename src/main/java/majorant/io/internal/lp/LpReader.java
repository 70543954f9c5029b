package majorant.io.internal.lp;

import static majorant.io.internal.text.LargeBounds.NONE;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import majorant.exact.ExactModel;
import majorant.io.internal.lp.LpModel.LpBounds;
import majorant.io.internal.lp.LpScanner.Bookmark;
import majorant.io.internal.lp.LpScanner.LpComparison;
import majorant.io.internal.lp.LpScanner.Naming;
import majorant.io.internal.text.FileMessages;
import majorant.io.internal.text.LargeBounds;
import majorant.io.internal.text.Sense;
import majorant.io.internal.text.Text;
import majorant.io.internal.text.WriterNotes;
import majorant.io.internal.text.WrongCurvature;
import org.jspecify.annotations.Nullable;

/** The grammar of the CPLEX LP format. {@link LpModel} gives the statements their meaning. */
public final class LpReader {
  private static final Pattern SENSE = keyword("(?:max|min)(?:imi[sz]e|imum)?");
  private static final Pattern INFINITY = keyword("inf(?:inity)?|\u221e");
  private static final Pattern FREE = keyword("free");
  private static final Pattern MANY_OBJECTIVES = keyword("multi-objectives?");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)inf(inity)?|nan");
  private static final Pattern ARROW = Pattern.compile("<?->");

  /** QSopt's first section. */
  private static final Pattern PROBLEM_NAME = Pattern.compile("(?i)prob(?:lem)?\\s++\\S++");

  private static final Pattern LP_SOLVE_STATEMENT =
      Pattern.compile("(?im)^\\h*+m(ax|in)\\w*+\\h*+:[^;:]*+;");
  private static final Pattern GUROBI_HEAD =
      Pattern.compile("(?i)\\\\\\h*+LP\\h++format\\h++\\S\\h++for\\h++model\\h++browsing");
  private static final String GLPK_HEAD = "\\* Problem: ";
  private static final Pattern GLPK_CONSTANT =
      Pattern.compile("\\\\\\* constant term = (\\S++) \\*");

  /** A number and the comparison after it, which come before a variable or a row's terms. */
  private record LeadingLimit(BigDecimal limit, LpComparison comparison) {}

  /** What one way of reading names gives: a model, or else an error. */
  private record LpReading(
      LpReader reader, @Nullable ExactModel model, @Nullable IOException error) {}

  private final WriterNotes notes = new WriterNotes();
  private final FileMessages messages;
  private final LpScanner scanner;
  private final LpModel model;
  private final boolean byGlpk;
  private final String text;
  private final Naming naming;
  private final LpSpacing spacing = new LpSpacing();

  private LpReader(String file, String text, Naming naming) {
    this.text = text;
    this.naming = naming;
    messages = new FileMessages(file);
    scanner = new LpScanner(text, notes, naming);
    model = new LpModel(messages);
    byGlpk = text.startsWith(GLPK_HEAD);
  }

  private static Pattern keyword(String words) {
    return Pattern.compile("(?i)(?:" + words + ")(?![^\\s\\h\\\\:<>=+\\-\\[])");
  }

  /** Returns whether a file's first line is a comment or a keyword of this format. */
  public static boolean opens(String firstLine) {
    return firstLine.startsWith("\\") || SENSE.matcher(firstLine).lookingAt();
  }

  /** Returns whether a text is in lp_solve's own format, whose files also end in .lp. */
  public static boolean isLpSolve(String text) {
    return LP_SOLVE_STATEMENT.matcher(text).find();
  }

  /** Reads a model. A {@code sense} overrides the file's. */
  public static ExactModel read(
      String file, String text, @Nullable Sense sense, Consumer<String> warnings)
      throws IOException {
    Naming naming = GUROBI_HEAD.matcher(text).find() ? Naming.BY_BLANKS : Naming.PLAIN;
    LpReading reading = new LpReader(file, text, naming).attempt(sense);
    if (naming == Naming.BY_BLANKS) {
      reading.reader.warnOf(
          reading.reader.spacing,
          "is read as one name, since Gurobi wrote this file and parts its words by blanks");
    } else if (reading.reader.scanner.metATightSign()) {
      reading = bySpacing(reading, new LpReader(file, text, Naming.WITH_SIGNS).attempt(sense));
    }
    if (reading.model == null) {
      throw Objects.requireNonNull(reading.error);
    }
    reading.reader.messages.warnings().forEach(warnings);
    return reading.model;
  }

  /** Chooses between the readings of a sign with no blank before it: an operator, or a letter. */
  private static LpReading bySpacing(LpReading asSums, LpReading asNames) throws IOException {
    if (asNames.model == null) {
      return asSums;
    }
    LpSpacing spacing = asNames.reader.spacing;
    return switch (spacing.sign(asSums.model != null)) {
      case OPERATOR -> asSums;
      case LIKELY_OPERATOR -> {
        asSums.reader.warnOf(
            spacing, "is read as a sum of terms; Gurobi would take it for one name");
        yield asSums;
      }
      case LIKELY_LETTER -> {
        asNames.reader.warnOf(
            spacing,
            "is read as one name, by the file's spacing; if it is a sum, put blanks around its signs");
        yield asNames;
      }
      case UNCLEAR -> {
        Map.Entry<String, Integer> word = spacing.first().orElseThrow();
        throw asSums.reader.messages.error(
            word.getValue(),
            Text.quoted(word.getKey())
                + " may be one name or a sum of terms; put blanks around its signs, or rename it");
      }
    };
  }

  private void warnOf(LpSpacing words, String reading) {
    words
        .first()
        .ifPresent(
            word -> messages.warn(word.getValue(), Text.quoted(word.getKey()) + " " + reading));
  }

  private LpReading attempt(@Nullable Sense sense) {
    try {
      ExactModel read = read(sense);
      GLPK_CONSTANT.matcher(text).results().findFirst().ifPresent(c -> leftOut(c.group(1)));
      return new LpReading(this, read, null);
    } catch (IOException e) {
      return new LpReading(this, null, e);
    } catch (IllegalArgumentException e) {
      String cause =
          isLpSolve(text)
              ? "this is lp_solve's own LP format, not CPLEX's; convert it with lp_solve -S1 FILE"
                  + " -wfmps FILE.mps"
              : String.valueOf(e.getMessage());
      return new LpReading(this, null, messages.error(scanner.lastLine(), cause));
    }
  }

  private void leftOut(String constant) {
    messages.warn(
        0,
        "GLPK wrote the objective's constant, "
            + Text.shown(constant)
            + ", as a comment: it is left out, as GLPK itself leaves it out");
  }

  private ExactModel read(@Nullable Sense override) throws IOException {
    scanner.take(PROBLEM_NAME);
    int objectiveLine = scanner.line();
    Sense stated =
        scanner
            .take(SENSE)
            .flatMap(Sense::named)
            .orElseThrow(() -> scanner.expected("Minimize or Maximize"));
    LpExpression objective = objective();
    LpSection last;
    do {
      last = section();
    } while (last != LpSection.END);
    if (!scanner.isAtEnd()) {
      messages.warn(scanner.line(), "what follows End is not read");
    }
    ExactModel read = notes.undo(model.build(objective, override == null ? stated : override));
    WrongCurvature wrong = WrongCurvature.in(read.model).orElse(null);
    if (wrong != null) {
      throw messages.error(objectiveLine, wrong.message());
    }
    LargeBounds.warning(read.model).ifPresent(warning -> messages.warn(0, warning));
    return read;
  }

  private LpExpression objective() {
    scanner.take(':');
    if (scanner.sees(MANY_OBJECTIVES)) {
      throw new IllegalArgumentException("multi-objectives are not supported: only one is");
    }
    if (scanner.nextSection().isEmpty()) {
      scanner.label();
    }
    LpExpression objective = terms();
    if (!objective.isHalved()) {
      throw new IllegalArgumentException("the objective's brackets must be followed by / 2");
    }
    return objective;
  }

  /** GLPK never repeats a variable, but it does give x] and x) one name. */
  private LpExpression terms() {
    int line = scanner.line();
    List<String> names = new ArrayList<>();
    LpExpression terms =
        LpExpression.read(
            scanner,
            name -> {
              names.add(name);
              return column(name);
            });
    noteSpacing(names, line);
    if (byGlpk && terms.repeated().isPresent()) {
      throw new IllegalArgumentException(
          "GLPK has written two variables under the one name "
              + Text.quoted(model.name(terms.repeated().getAsInt()))
              + ", and refuses this file itself; have it write MPS instead");
    }
    return terms;
  }

  private void noteSpacing(List<String> names, int line) {
    if (naming != Naming.PLAIN) {
      spacing.statement(names, line);
    }
  }

  /** Only GLPK writes a variable called inf; from any other writer it is a number gone wrong. */
  private int column(String name) {
    if (!byGlpk && NOT_FINITE.matcher(name).matches()) {
      throw new IllegalArgumentException(Text.quoted(name) + " cannot be a term");
    }
    return model.column(name);
  }

  /** Reads a header and the statements under it. */
  private LpSection section() {
    LpSection section =
        scanner
            .nextSection()
            .orElseThrow(() -> scanner.expected("a sign, or a keyword such as Subject To or End"));
    String header = scanner.take(section.header()).orElseThrow();
    while (section != LpSection.END && scanner.nextSection().isEmpty()) {
      if (scanner.isAtEnd()) {
        throw new IllegalArgumentException("the file is cut short: it ends without End");
      }
      switch (section) {
        case ROWS, USER_CUTS -> row(section);
        case BOUNDS -> bound();
        case INTEGERS -> throw refusal(header, "integer variables");
        case SEMI_CONTINUOUS -> throw refusal(header, "semi-continuous variables");
        case NONLINEAR -> throw refusal(header, "more than linear constraints");
        case END -> throw new AssertionError();
      }
    }
    return section;
  }

  private static IllegalArgumentException refusal(String header, String content) {
    return new IllegalArgumentException(
        "the section "
            + Text.quoted(header)
            + " declares "
            + content
            + ", but only continuous variables and linear constraints are supported");
  }

  /** Reads {@code [label:] [number ≤] terms [≤ number]}. */
  private void row(LpSection section) {
    int line = scanner.line();
    String label = scanner.label().orElse("");
    Optional<LeadingLimit> leading = leadingLimit();
    LpExpression terms = terms();
    if (!terms.products().isEmpty()) {
      throw new IllegalArgumentException("quadratic constraints are not supported");
    }
    LpBounds bounds = new LpBounds();
    limits(leading, terms.constant(), bounds);
    if (section == LpSection.ROWS) {
      model.row(label, terms, bounds, line);
    } else {
      messages.userCut(line);
    }
  }

  /** Reads {@code name free}, or {@code [number ≤] name [≤ number]}. */
  private void bound() {
    int line = scanner.line();
    Optional<LeadingLimit> leading = leadingLimit();
    String name = scanner.name().orElseThrow(() -> scanner.expected("a bound, such as x <= 4"));
    noteSpacing(List.of(name), line);
    LpBounds bounds = model.boundsOf(name, line);
    if (leading.isEmpty() && scanner.take(FREE).isPresent()) {
      bounds.restrict(LpComparison.AT_LEAST, NONE.negate());
      bounds.restrict(LpComparison.AT_MOST, NONE);
    } else {
      limits(leading, BigDecimal.ZERO, bounds);
    }
  }

  /** Takes a number and a comparison, unless they start a row without variables: 0 ≥ 1. */
  private Optional<LeadingLimit> leadingLimit() {
    Bookmark start = scanner.bookmark();
    Optional<LeadingLimit> leading =
        limit().flatMap(limit -> scanner.comparison().map(c -> new LeadingLimit(limit, c)));
    Bookmark after = scanner.bookmark();
    boolean found = leading.isPresent() && !(limit().isPresent() && scanner.startsLine());
    scanner.returnTo(found ? after : start);
    return found ? leading : Optional.empty();
  }

  /** Reads the end of a statement, and sets the bounds, with {@code constant} moved across. */
  private void limits(Optional<LeadingLimit> leading, BigDecimal constant, LpBounds bounds) {
    leading.ifPresent(l -> bounds.restrict(l.comparison().mirrored(), less(l.limit(), constant)));
    Optional<LpComparison> comparison = scanner.comparison();
    if (comparison.isEmpty()) {
      if (leading.isEmpty() || !endsStatement()) {
        throw scanner.expected("a sign, or a comparison such as <=");
      }
      return;
    }
    if (leading.isPresent()
        && (leading.get().comparison() != comparison.get()
            || comparison.get() == LpComparison.EQUAL)) {
      throw new IllegalArgumentException("two comparisons must both be <=, or both be >=");
    }
    BigDecimal limit = limit().orElseThrow(() -> scanner.expected("a number, after a comparison"));
    bounds.restrict(comparison.get(), less(limit, constant));
    if (scanner.sees(ARROW)) {
      throw new IllegalArgumentException("indicator constraints are not supported");
    }
    if (!endsStatement()) {
      throw scanner.expected("a new line: the right side must be one number");
    }
  }

  private boolean endsStatement() {
    return scanner.startsLine() || scanner.seesLabel() || scanner.nextSection().isPresent();
  }

  private static BigDecimal less(BigDecimal limit, BigDecimal constant) {
    return LargeBounds.isNone(limit)
        ? limit
        : LargeBounds.unlessOverflowing(limit.subtract(constant));
  }

  /** Takes a number or an infinity, with its sign. GLPK gives every infinity a sign. */
  private Optional<BigDecimal> limit() {
    int sign = scanner.sign();
    Optional<String> infinity = byGlpk && sign == 0 ? Optional.empty() : scanner.take(INFINITY);
    return infinity
        .map(word -> NONE)
        .or(() -> scanner.number().map(number -> LargeBounds.read(number, notes)))
        .map(size -> sign < 0 ? size.negate() : size);
  }
}
