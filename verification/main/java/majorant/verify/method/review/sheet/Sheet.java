package majorant.verify.method.review.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.formula.Comparison;
import majorant.formula.FormulaException;
import majorant.formula.Node;
import majorant.io.internal.text.Text;
import majorant.verify.method.hunt.space.SearchPoint;
import majorant.verify.method.review.reading.ExactReading;
import majorant.verify.method.review.reading.NoValueException;
import majorant.verify.method.review.reading.PreciseReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.proof.exact.NumberInProse;

/** A text file of a user's formulas, with claims about them. Threads may share one. */
public final class Sheet {
  /** Up to here every n is tried, and beyond it a choice. */
  private static final int EVERY_SIZE = 101;

  private static final List<Integer> LARGE_SIZES = List.of(110, 120, 128, 150, 200, 256);

  /** Without vectors, a large n costs nothing. */
  private static final List<Integer> HUGE_SIZES = List.of(500, 1000, 10_001, 1_000_000);

  private static final int LONGEST_VECTOR = 2001;
  private static final int MOST_NAMED_SIZES = 30;
  private static final Pattern BLANKS = Pattern.compile(SheetReader.BLANK + "+");

  /** A line that has n, or that gives a number a name. */
  private static final Pattern ABOUT_SIZE =
      Pattern.compile("\\bn\\b|^\\s*let\\s[^=]*=\\s*[\\de]+\\s*$");

  private static final Pattern WHOLE_NUMBER =
      Pattern.compile("(?<![\\w.])\\d{1,8}(e\\d)?(?![\\w.])");

  /** An input: a number, or a vector of n entries. */
  public record Given(String name, boolean vector) {}

  private final String text;
  private final List<Given> inputs;
  private final boolean hasSize;
  private final List<Statement> statements;
  private final Map<Integer, WrittenOut> bySize = new ConcurrentHashMap<>();

  Sheet(String text, List<Given> inputs, boolean hasSize, List<Statement> statements) {
    this.text = text;
    this.inputs = List.copyOf(inputs);
    this.hasSize = hasSize;
    this.statements = List.copyOf(statements);
  }

  /**
   * Reads a file, however it was saved.
   *
   * @throws IllegalArgumentException for a slip, with the file, the line, the column and the cause
   */
  public static Sheet read(Path file) throws IOException {
    String text = Text.read(file);
    try {
      return of(text);
    } catch (FormulaException slip) {
      throw new IllegalArgumentException(file + ": " + slip.getMessage(), slip);
    }
  }

  /**
   * Reads a text whose lines end in line feeds.
   *
   * @throws FormulaException for a slip
   */
  public static Sheet of(String text) {
    Sheet sheet = SheetReader.read(text);
    sheet.step().ifPresent(step -> StepClaim.requireInputs(step, sheet.inputs));
    sheet.requireNoSlip();
    return sheet;
  }

  /** Looks for a slip at the first two n of each goal, and then for one that no n is free of. */
  private void requireNoSlip() {
    for (Goal goal : goals()) {
      sizes().stream()
          .flatMap(n -> instance(goal, n).stream())
          .limit(2)
          .filter(instance -> goal.kind() == Goal.Kind.STEP)
          .forEach(instance -> requireStepInputs(goal, instance));
    }
    for (Statement statement : statements) {
      Optional<FormulaException> slip = writtenOut(2).slipOf(statement);
      if (slip.isPresent()
          && bySize.values().stream().allMatch(tree -> tree.slipOf(statement).isPresent())
          && writtenOut(EVERY_SIZE).slipOf(statement).isPresent()) {
        throw slip.get();
      }
    }
  }

  private void requireStepInputs(Goal step, Instance instance) {
    for (Node part : instance.values().get(0).parts()) {
      if (part instanceof Node.Input && !List.of("y", "r", "D").contains(part.toString())) {
        throw step.span()
            .slip("a step may use only the inputs y, r, D and n, but this one uses '" + part + "'");
      }
    }
  }

  /** Returns a piece of a sheet with one plain blank for each run of blanks and line ends. */
  public static String oneLine(String piece) {
    return BLANKS.matcher(piece).replaceAll(" ").strip();
  }

  public String text() {
    return text;
  }

  /** Returns the inputs, in the order of the text. */
  public List<Given> inputs() {
    return inputs;
  }

  /** Returns the inputs in the order of a {@link SearchPoint}: the numbers, then the vectors. */
  public List<Given> parts() {
    return inputs.stream().sorted(Comparator.comparing(Given::vector)).toList();
  }

  /** Returns whether n is an input. */
  public boolean hasSize() {
    return hasSize;
  }

  public List<Statement> statements() {
    return statements;
  }

  public List<Goal> goals() {
    return statements.stream().filter(Goal.class::isInstance).map(Goal.class::cast).toList();
  }

  public Optional<Goal> step() {
    return goals().stream().filter(goal -> goal.kind() == Goal.Kind.STEP).findFirst();
  }

  /** Returns the point at which every input is 0. */
  public SearchPoint origin(int n) {
    int scalars = (int) inputs.stream().filter(input -> !input.vector).count();
    return new SearchPoint(n, 0, scalars, new double[scalars + n * (inputs.size() - scalars)]);
  }

  /** Returns the place of an input's first number in a point. */
  public int indexOf(Given input, int n) {
    List<Given> parts = parts();
    return parts.subList(0, parts.indexOf(input)).stream().mapToInt(p -> p.vector ? n : 1).sum();
  }

  /** Returns the name of a number of a point, such as {@code t} or {@code y[0]}. */
  public String nameOf(int index, int n) {
    int scalars = origin(n).scalars();
    int entry = index - scalars;
    return entry < 0
        ? parts().get(index).name
        : parts().get(scalars + entry / n).name + "[" + entry % n + "]";
  }

  /** Returns n and each input, in the order of the text, with its value as in JSON. */
  public Map<String, String> spelt(SheetPoint point) {
    Map<String, String> values =
        new LinkedHashMap<>(hasSize ? Map.of("n", "" + point.n()) : Map.of());
    for (Given input : inputs) {
      String entries =
          point.decimals(point.partOf(indexOf(input, point.n()))).stream()
              .map(Sheet::spelt)
              .collect(Collectors.joining(","));
      values.put(input.name, input.vector ? "[" + entries + "]" : entries);
    }
    return values;
  }

  /** Spells a number exactly. */
  public static String spelt(BigDecimal number) {
    return NumberInProse.shown(number, number.precision());
  }

  /** Returns the largest n that is tried. */
  public int largestSize() {
    return inputs.stream().anyMatch(Given::vector) ? LONGEST_VECTOR : Integer.MAX_VALUE / 2;
  }

  /** Returns the n to try, in order. */
  public List<Integer> sizes() {
    if (!hasSize) {
      return List.of(2);
    }
    TreeSet<Integer> sizes = new TreeSet<>(LARGE_SIZES);
    IntStream.rangeClosed(2, EVERY_SIZE).forEach(sizes::add);
    sizes.addAll(largestSize() > LONGEST_VECTOR ? HUGE_SIZES : List.of());
    sizes.addAll(namedSizes());
    return List.copyOf(sizes);
  }

  /** Returns the n that are at or next to a whole number from 5 on that may be meant for n. */
  public List<Integer> namedSizes() {
    return text.replaceAll("#.*|\\[n]", "")
        .lines()
        .filter(ABOUT_SIZE.asPredicate())
        .flatMap(line -> WHOLE_NUMBER.matcher(line).results())
        .map(number -> new BigDecimal(number.group()).longValue())
        .filter(k -> k >= 5 && k < largestSize())
        .distinct()
        .limit(MOST_NAMED_SIZES)
        .flatMap(k -> Stream.of(k - 1, k, k + 1).map(Long::intValue))
        .toList();
  }

  private WrittenOut writtenOut(int n) {
    return bySize.computeIfAbsent(n, size -> new WrittenOut(this, size));
  }

  /**
   * Returns a goal for one n, unless its assumptions exclude that n.
   *
   * @throws FormulaException for a slip at this n
   */
  public Optional<Instance> instance(Goal goal, int n) {
    WrittenOut tree = writtenOut(n);
    Instance instance = tree.instance(goal);
    ExactReading fixed = new ExactReading(SheetPoint.of(origin(n)), PreciseReading.DIGITS.get(0));
    for (Instance.Link link : instance.assumptions()) {
      for (Comparison entry : link.entries()) {
        if (!entry.left().varies() && !entry.right().varies() && fails(fixed, entry)) {
          return Optional.empty();
        }
      }
    }
    Optional<FormulaException> slip = tree.slipFor(goal);
    if (slip.isPresent()) {
      throw slip.get();
    }
    return Optional.of(instance);
  }

  private static boolean fails(ExactReading reading, Comparison comparison) {
    try {
      return !reading.holds(comparison);
    } catch (NoValueException none) {
      return none.obstacle() == NoValueException.Obstacle.UNDEFINED;
    }
  }
}
