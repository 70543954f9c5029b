package majorant.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import majorant.formula.Shaped.Entries;
import majorant.formula.Shaped.Scaled;
import majorant.formula.VectorAlgebra.Operand;

/**
 * Gives names their meaning, and writes {@link Syntax} out as scalar {@link Node}s. All that one
 * expander returns belongs to one tree. Every slip is a {@link FormulaException}.
 */
public final class Expander {
  private final boolean smooth;
  private final Nodes nodes = new Nodes();
  private final VectorAlgebra algebra = new VectorAlgebra(nodes);
  private final Map<String, Shaped> values = new HashMap<>();

  /** The vectors of inputs, which keep their entries where a number takes their name. */
  private final Map<String, Shaped> inputs = new HashMap<>();

  private Scope top = new Scope(Map.of(), Map.of(), false);
  private int depth;

  /** A function of one number, with the functions that were known before it. */
  private record Definition(String parameter, Syntax body, Map<String, Definition> functions) {}

  /**
   * What a part of a formula sees.
   *
   * @param reduced whether it stands inside a function of a vector
   */
  private record Scope(
      Map<String, Shaped> parameter, Map<String, Definition> functions, boolean reduced) {}

  private Expander(boolean smooth) {
    this.smooth = smooth;
  }

  /** Returns an expander that refuses what is not smooth. */
  public static Expander forObjective() {
    return new Expander(true);
  }

  /** Returns an expander of the whole language. */
  public static Expander forSheet() {
    return new Expander(false);
  }

  /** Declares the next input. */
  public Node input(String name) {
    Node input = nodes.input(named(name));
    alias(name, input);
    return input;
  }

  /** Declares the next {@code size} inputs, as a vector. */
  public List<Node> inputs(String name, int size) {
    Syntax.Name source = named(name);
    nodes.reserve(source, size);
    Entries vector = VectorAlgebra.vector(size, i -> nodes.input(source));
    values.put(source.name(), vector);
    inputs.put(source.name(), vector);
    return vector.nodes();
  }

  /** Gives a node a name. If a vector of inputs has that name, it keeps it before an index. */
  public void alias(String name, Node node) {
    values.put(FormulaScanner.normalised(name), Entries.of(node));
  }

  /** Gives a name to constants. */
  public void bind(String name, Datum datum) {
    Syntax.Name source = named(name);
    Shaped value;
    if (datum instanceof Datum.Scalar scalar) {
      value = Entries.of(nodes.constant(source, scalar.value()));
    } else if (datum instanceof Datum.Vector v) {
      value =
          VectorAlgebra.vector(v.entries().size(), i -> nodes.constant(source, v.entries().get(i)));
    } else {
      value = new Scaled((Datum.Table) datum, null);
    }
    values.put(source.name(), value);
  }

  /** Returns whether a number, a vector or a matrix has this name. */
  public boolean knows(String name) {
    return values.containsKey(FormulaScanner.normalised(name));
  }

  /** Defines a value. */
  public void let(Syntax.Name name, Syntax value) {
    if (knows(name.name())) {
      throw name.span().slip(name.span().quoted() + " is already defined");
    }
    values.put(name.name(), expand(value, top).value());
  }

  /** Defines a function of one number. Of a vector, it is taken of each entry. */
  public void let(Syntax.Name name, Syntax.Name parameter, Syntax body) {
    if (top.functions().containsKey(name.name())) {
      throw name.span().slip(name.span().quoted() + " is already defined");
    }
    Definition function = new Definition(parameter.name(), body, top.functions());
    // The slips of a function that is never used are reported too.
    at(function, 0, nodes.constant(parameter, 1), name);
    Map<String, Definition> functions = new HashMap<>(top.functions());
    functions.put(name.name(), function);
    top = new Scope(Map.of(), functions, false);
  }

  /** Returns the entries of a vector, or a number as one entry. */
  public List<Node> entries(Syntax syntax) {
    return expand(syntax, top).entries().nodes();
  }

  /** Returns a number, or the entry of a vector that has only one. */
  public Node number(Syntax syntax) {
    Operand value = expand(syntax, top);
    if (value.entries().nodes().size() != 1) {
      throw syntax
          .span()
          .slip("a number is needed, but " + value.described() + "; sum(…) adds the entries");
    }
    return value.entries().get(0);
  }

  /** Returns the comparisons that must all hold, link by link and then entry by entry. */
  public List<Comparison> condition(Syntax syntax) {
    Syntax.Condition chain = asCondition(syntax);
    return comparisons(chain, expandAll(chain.sides(), top));
  }

  private static Syntax.Name named(String name) {
    return new Syntax.Name(Span.of(name), FormulaScanner.normalised(name));
  }

  private Operand expand(Syntax syntax, Scope scope) {
    if (depth >= FormulaLimits.DEPTH) {
      throw Nodes.tooDeep(syntax);
    }
    nodes.charge(syntax, scope.parameter().size());
    depth++;
    try {
      return new Operand(syntax.span(), value(syntax, scope));
    } finally {
      depth--;
    }
  }

  private List<Operand> expandAll(List<Syntax> parts, Scope scope) {
    List<Operand> operands = new ArrayList<>(parts.size());
    for (Syntax part : parts) {
      operands.add(expand(part, scope));
    }
    return operands;
  }

  private Shaped value(Syntax syntax, Scope scope) {
    if (syntax instanceof Syntax.Literal literal) {
      return Entries.of(nodes.constant(literal, literal.value()));
    } else if (syntax instanceof Syntax.Name name) {
      return lookUp(name, scope);
    } else if (syntax instanceof Syntax.Terms sum) {
      return algebra.sum(sum, expandAll(operands(sum.links()), scope));
    } else if (syntax instanceof Syntax.Factors product) {
      return algebra.product(product, expandAll(operands(product.links()), scope));
    } else if (syntax instanceof Syntax.Raised power) {
      List<Operand> both = expandAll(List.of(power.base(), power.exponent()), scope);
      return algebra.each(
          power, both, i -> nodes.power(power, entry(both, 0, i), entry(both, 1, i)));
    } else if (syntax instanceof Syntax.Applied call) {
      return applied(call, scope);
    } else if (syntax instanceof Syntax.Indexed indexed) {
      return indexed(indexed, scope);
    } else if (syntax instanceof Syntax.Sliced sliced) {
      return sliced(sliced, scope);
    } else if (syntax instanceof Syntax.Listed list) {
      return listed(expandAll(list.entries(), scope));
    }
    throw syntax
        .span()
        .slip(
            syntax.span().quoted()
                + " is a condition, where a value is needed"
                + (smooth ? "; constraints belong in the rows and bounds" : ""));
  }

  private static List<Syntax> operands(List<Syntax.Link> links) {
    return links.stream().map(Syntax.Link::operand).toList();
  }

  private static Node entry(List<Operand> operands, int k, int i) {
    return operands.get(k).entries().get(i);
  }

  private Shaped lookUp(Syntax.Name name, Scope scope) {
    Shaped value = scope.parameter().getOrDefault(name.name(), values.get(name.name()));
    if (value != null) {
      return value;
    }
    if (name.name().equals("inf")) {
      requireSheet(name, "finite");
      return Entries.of(nodes.infinity(name));
    }
    if (scope.functions().containsKey(name.name())
        || NamedOperation.names().contains(name.name())) {
      throw name.span()
          .slip(name.span().quoted() + " is a function, and needs its argument in ( )");
    }
    List<String> known = new ArrayList<>(values.keySet());
    known.addAll(scope.parameter().keySet());
    if (!smooth) {
      known.add("inf");
    }
    throw unknown("name", name, known);
  }

  private static FormulaException unknown(String what, Syntax.Name name, List<String> known) {
    String nearest =
        Spelling.nearest(name.name(), known)
            .map(other -> "; the nearest known one is " + Span.of(other).quoted())
            .orElse("");
    String advice = name.name().equals("e") ? ", and e^u is written exp(u)" : "";
    return name.span().slip("unknown " + what + " " + name.span().quoted() + nearest + advice);
  }

  private void requireSheet(Syntax.Name name, String lacking) {
    if (smooth) {
      throw name.span()
          .slip(name.span().quoted() + " is not " + lacking + ", so an objective cannot have it");
    }
  }

  private static Entries listed(List<Operand> entries) {
    for (Operand entry : entries) {
      if (!entry.isNumber()) {
        throw entry.span().slip("a vector's entry must be a number, but " + entry.described());
      }
    }
    return VectorAlgebra.vector(entries.size(), k -> entry(entries, k, 0));
  }

  private Operand subscripted(Syntax whole, Scope scope) {
    Shaped vector =
        whole instanceof Syntax.Name name && !scope.parameter().containsKey(name.name())
            ? inputs.get(name.name())
            : null;
    Operand operand = vector == null ? expand(whole, scope) : new Operand(whole.span(), vector);
    if (operand.isNumber()) {
      throw whole.span().slip(operand.described() + ", and has no entries");
    }
    return operand;
  }

  private Entries indexed(Syntax.Indexed syntax, Scope scope) {
    Operand whole = subscripted(syntax.whole(), scope);
    if (whole.value() instanceof Scaled a) {
      return algebra.row(syntax, a, index(syntax.index(), whole, a.table().rows(), 1, scope));
    }
    List<Node> entries = whole.entries().nodes();
    return Entries.of(entries.get(index(syntax.index(), whole, entries.size(), 1, scope)));
  }

  private Entries sliced(Syntax.Sliced syntax, Scope scope) {
    Operand whole = subscripted(syntax.whole(), scope);
    if (whole.value() instanceof Scaled) {
      throw syntax.span().slip("only a vector can be sliced, but " + whole.described());
    }
    int size = whole.entries().nodes().size();
    int from = syntax.from() == null ? 0 : index(syntax.from(), whole, size, 0, scope);
    int to = syntax.to() == null ? size : index(syntax.to(), whole, size, 0, scope);
    return new Entries(whole.entries().nodes().subList(from, Math.max(from, to)), true);
  }

  /** Returns an index from 0 to size − spare. A negative one counts from the end. */
  private int index(Syntax syntax, Operand whole, int size, int spare, Scope scope) {
    Operand index = expand(syntax, scope);
    BigInteger k = index.isNumber() ? WholeNumber.of(index.entries().get(0)).orElse(null) : null;
    if (k == null) {
      throw syntax.span().slip("the index " + syntax.span().quoted() + " is no fixed whole number");
    }
    if (k.bitLength() >= Integer.SIZE || k.intValue() < -size || k.intValue() > size - spare) {
      throw syntax
          .span()
          .slip(
              "the index "
                  + syntax.span().quoted()
                  + " is out of range: "
                  + whole.described()
                  + ", counted from 0");
    }
    return k.signum() < 0 ? size + k.intValue() : k.intValue();
  }

  private Shaped applied(Syntax.Applied call, Scope scope) {
    Syntax.Name name = call.function();
    Definition defined = scope.functions().get(name.name());
    if (defined != null) {
      return defined(call, defined, scope);
    }
    if (!NamedOperation.names().contains(name.name())) {
      if (knows(name.name()) || scope.parameter().containsKey(name.name())) {
        throw name.span()
            .slip(
                name.span().quoted()
                    + " is no function; write * before '(' for a product, or [ ] for an entry");
      }
      List<String> known = new ArrayList<>(NamedOperation.names());
      known.addAll(scope.functions().keySet());
      throw unknown("function", name, known);
    }
    String constant = name.name().equals("ln") ? "LOG" : name.name().toUpperCase(Locale.ROOT);
    for (Atom atom : Atom.values()) {
      if (atom.name().equals(constant)) {
        Operand u = arguments(call, 1, scope).get(0);
        Function<Node, Entries> f = t -> Entries.of(nodes.call(call, atom, t));
        return algebra.each(
            call, List.of(u), i -> derived(f, call.primes(), u.entries().get(i), call).get(0));
      }
    }
    if (call.primes() > 0) {
      throw name.span().slip(name.span().quoted() + " has no derivative");
    }
    return builtin(call, NamedOperation.valueOf(constant), scope);
  }

  private Entries builtin(Syntax.Applied call, NamedOperation function, Scope scope) {
    if (!function.isSmooth()) {
      requireSheet(call.function(), "smooth");
    }
    Scope inside = new Scope(scope.parameter(), scope.functions(), true);
    return switch (function) {
      case SUM -> Entries.of(nodes.sum(call, vector(call, inside)));
      case MEAN -> Entries.of(algebra.mean(call, vector(call, inside)));
      case SD -> Entries.of(algebra.deviation(call, vector(call, inside)));
      case NORM -> Entries.of(algebra.norm(call, vector(call, inside)));
      case DOT -> {
        List<Operand> both = arguments(call, 2, inside);
        yield both.stream().anyMatch(side -> side.value() instanceof Scaled)
            ? algebra.applied(call, both.get(0), both.get(1))
            : algebra.dot(call, both.get(0), both.get(1));
      }
      case ABS -> {
        List<Operand> u = arguments(call, 1, scope);
        yield algebra.each(call, u, i -> nodes.abs(call, entry(u, 0, i)));
      }
      case MIN, MAX -> {
        boolean greatest = function == NamedOperation.MAX;
        if (call.arguments().size() == 1) {
          yield Entries.of(nodes.extreme(call, greatest, vector(call, inside)));
        }
        List<Operand> all = expandAll(call.arguments(), scope);
        yield algebra.each(
            call,
            all,
            i -> nodes.extreme(call, greatest, all.stream().map(u -> u.entries().get(i)).toList()));
      }
      case IF -> choice(call, scope);
    };
  }

  private static void requireArguments(Syntax.Applied call, int count) {
    if (call.arguments().size() != count) {
      throw call.span()
          .slip(
              call.function().span().quoted()
                  + " takes "
                  + (count == 1 ? "1 argument" : count + " arguments")
                  + ", but has "
                  + call.arguments().size());
    }
  }

  private List<Operand> arguments(Syntax.Applied call, int count, Scope scope) {
    requireArguments(call, count);
    return expandAll(call.arguments(), scope);
  }

  private List<Node> vector(Syntax.Applied call, Scope scope) {
    Operand v = arguments(call, 1, scope).get(0);
    boolean empty = v.entries().nodes().isEmpty() && !call.function().name().equals("sum");
    // A number is its own sum, as in NumPy, unless it may be meant as n entries or as all of x.
    boolean unclear = !smooth || !(values.get("x") instanceof Entries x && x.vector());
    if ((v.isNumber() && unclear) || empty) {
      throw v.span()
          .slip(
              call.function().span().quoted() + " needs a vector's entries, but " + v.described());
    }
    return v.entries().nodes();
  }

  /**
   * A condition on vectors chooses entry by entry, as NumPy's {@code where} does. Only between two
   * numbers, and outside any function of a vector, must it hold for every entry at once.
   */
  private Entries choice(Syntax.Applied call, Scope scope) {
    requireArguments(call, 3);
    Syntax.Condition chain = asCondition(call.arguments().get(0));
    List<Operand> sides = expandAll(chain.sides(), scope);
    List<Operand> all = expandAll(call.arguments().subList(1, 3), scope);
    if (!scope.reduced() && all.stream().allMatch(Operand::isNumber)) {
      return Entries.of(
          nodes.choice(call, comparisons(chain, sides), entry(all, 0, 0), entry(all, 1, 0)));
    }
    all.addAll(sides);
    return algebra.each(
        call,
        all,
        i -> {
          List<Comparison> links = new ArrayList<>();
          for (int k = 0; k < chain.relations().size(); k++) {
            links.add(link(chain, sides, k, i));
          }
          return nodes.choice(call, links, entry(all, 0, i), entry(all, 1, i));
        });
  }

  private static Syntax.Condition asCondition(Syntax syntax) {
    if (syntax instanceof Syntax.Condition chain) {
      return chain;
    }
    throw syntax
        .span()
        .slip("a condition is needed, but " + syntax.span().quoted() + " compares nothing");
  }

  private List<Comparison> comparisons(Syntax.Condition chain, List<Operand> sides) {
    List<Comparison> links = new ArrayList<>();
    for (int k = 0; k < chain.relations().size(); k++) {
      Operand vector = VectorAlgebra.firstVector(sides.subList(k, k + 2));
      int size = vector == null ? 1 : vector.entries().nodes().size();
      nodes.charge(chain, size);
      for (int i = 0; i < size; i++) {
        links.add(link(chain, sides, k, i));
      }
    }
    return links;
  }

  private static Comparison link(Syntax.Condition chain, List<Operand> sides, int k, int i) {
    return new Comparison(entry(sides, k, i), chain.relations().get(k), entry(sides, k + 1, i));
  }

  private Entries defined(Syntax.Applied call, Definition function, Scope scope) {
    Operand u = arguments(call, 1, scope).get(0);
    if (u.isNumber()) {
      return at(function, call.primes(), u.entries().get(0), call);
    }
    return algebra.each(
        call,
        List.of(u),
        i -> {
          Entries value = at(function, call.primes(), u.entries().get(i), call);
          if (value.vector()) {
            throw u.span()
                .slip(call.function().span().quoted() + " gives a vector, and " + u.described());
          }
          return value.get(0);
        });
  }

  private Entries at(Definition function, int primes, Node argument, Syntax call) {
    return derived(
        t -> {
          Map<String, Shaped> parameter = Map.of(function.parameter(), Entries.of(t));
          return expand(function.body(), new Scope(parameter, function.functions(), false))
              .entries();
        },
        primes,
        argument,
        call);
  }

  /** Returns f, or one of its derivatives, at an argument. */
  private Entries derived(Function<Node, Entries> f, int primes, Node argument, Syntax call) {
    if (primes == 0) {
      return f.apply(argument);
    }
    if (primes > 2) {
      throw call.span().slip("only the first and second derivatives can be written");
    }
    Node parameter = nodes.parameter(call, argument);
    Entries value = f.apply(parameter);
    Derivative derivative = new Derivative(nodes, call, parameter);
    for (int k = 0; k < primes; k++) {
      value = new Entries(value.nodes().stream().map(derivative::of).toList(), value.vector());
    }
    return value;
  }
}
