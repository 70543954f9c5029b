package majorant.verify.engine.generate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.formula.Node;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.ModelDraft.DraftTerm;

/** Takes a formula apart into a draft's costs, its Q and its summands. Constants are dropped. */
final class TermReader {
  /** How tightly the place of a part binds it. */
  private enum Binding {
    TERM,
    FACTOR,
    DIVISOR,
    POWER
  }

  private static final Set<String> PRODUCTS = Set.of("{0}^2", "{0}*{0}", "{0}*{1}");

  private final ModelDraft draft;
  private final IdentityHashMap<Node, Optional<DraftRow>> affine = new IdentityHashMap<>();

  /** The nodes of the forms in the summand that is being read. */
  private final Map<Node, Integer> forms = new LinkedHashMap<>();

  TermReader(ModelDraft draft) {
    this.draft = draft;
  }

  /** Adds a multiple of a part to the objective. */
  void add(Node node, double weight) {
    Optional<DraftRow> form = affine(node);
    if (form.isPresent()) {
      form.get()
          .terms
          .forEach((c, v) -> c.cost = ModelDraft.plus(c.cost, ModelDraft.product(weight, v)));
    } else if (node instanceof Node.Sum sum) {
      for (int k = 0; k < sum.operands().size(); k++) {
        add(sum.operands().get(k), times(weight, sum.weights().get(k).doubleValue()));
      }
    } else if (node instanceof Node.Product product) {
      addProduct(product, weight);
    } else {
      addSummand(weight, pattern(node, Binding.TERM));
    }
  }

  /** The factors that are numbers go into the weight. */
  private void addProduct(Node.Product product, double outer) {
    double weight = outer;
    List<Integer> rest = new ArrayList<>();
    for (int k = 0; k < product.operands().size(); k++) {
      Optional<Double> number = number(product.operands().get(k));
      if (number.isEmpty()) {
        rest.add(k);
      } else {
        weight = product.divides(k) ? weight / number.get() : times(weight, number.get());
      }
    }
    if (rest.size() == 1 && !product.divides(rest.get(0))) {
      add(product.operands().get(rest.get(0)), weight);
    } else if (!rest.isEmpty()) {
      addSummand(weight, factors(product, rest.stream()));
    }
  }

  private void addSummand(double weight, String pattern) {
    List<DraftRow> own =
        forms.keySet().stream().map(node -> copy(affine(node).orElseThrow())).toList();
    forms.clear();
    if (!PRODUCTS.contains(pattern)
        || own.stream().anyMatch(u -> u.terms.size() > 1 || u.lower != 0)) {
      draft.summands.add(new DraftTerm(weight, pattern, own));
      return;
    }
    var one = own.get(0).terms.entrySet().iterator().next();
    var other = own.get(own.size() - 1).terms.entrySet().iterator().next();
    double entry = times(weight, times(one.getValue(), other.getValue()));
    one.getKey().add(entry, Map.of(other.getKey(), 1.0));
    other.getKey().add(entry, Map.of(one.getKey(), 1.0));
  }

  private String pattern(Node node, Binding place) {
    Optional<Double> number = number(node);
    if (number.isPresent()) {
      return enclosed(TermWriter.number(number.get()), number.get() < 0);
    }
    if (affine(node).isPresent()) {
      return "{" + forms.computeIfAbsent(node, first -> forms.size()) + "}";
    }
    if (node instanceof Node.Sum sum) {
      StringBuilder text = new StringBuilder();
      for (int k = 0; k < sum.operands().size(); k++) {
        TermWriter.append(
            text,
            sum.weights().get(k).doubleValue(),
            pattern(sum.operands().get(k), Binding.FACTOR));
      }
      return enclosed(text.isEmpty() ? "0" : text.toString(), place != Binding.TERM);
    }
    if (node instanceof Node.Product product) {
      String text = factors(product, IntStream.range(0, product.operands().size()).boxed());
      return enclosed(text, place.compareTo(Binding.FACTOR) > 0);
    }
    if (node instanceof Node.Power power) {
      String text =
          pattern(power.base(), Binding.POWER) + "^" + pattern(power.exponent(), Binding.POWER);
      return enclosed(text, place == Binding.POWER);
    }
    Node.Call call = (Node.Call) node;
    return call.atom() + "(" + pattern(call.argument(), Binding.TERM) + ")";
  }

  private String factors(Node.Product product, Stream<Integer> some) {
    String text =
        some.map(
                k ->
                    (product.divides(k) ? "/" : "*")
                        + pattern(product.operands().get(k), Binding.DIVISOR))
            .collect(Collectors.joining());
    return text.startsWith("/") ? "1" + text : text.substring(1);
  }

  private static String enclosed(String text, boolean needed) {
    return needed ? "(" + text + ")" : text;
  }

  private Optional<Double> number(Node node) {
    return affine(node).filter(form -> form.terms.isEmpty()).map(form -> -form.lower);
  }

  private Optional<DraftRow> affine(Node node) {
    Optional<DraftRow> known = affine.get(node);
    if (known == null) {
      known = read(node);
      affine.put(node, known);
    }
    return known;
  }

  private Optional<DraftRow> read(Node node) {
    DraftRow form = new DraftRow();
    form.bound(0, 0);
    List<Node> operands = node.operands();
    if (node instanceof Node.Constant constant) {
      form.bound(-constant.value().doubleValue(), -constant.value().doubleValue());
    } else if (node instanceof Node.Input input) {
      form.terms.put(draft.columns.get(input.index()), 1.0);
    } else if (operands.stream().anyMatch(operand -> affine(operand).isEmpty())) {
      return Optional.empty();
    } else if (node instanceof Node.Sum sum) {
      for (int k = 0; k < operands.size(); k++) {
        addTo(form, sum.weights().get(k).doubleValue(), affine(operands.get(k)).orElseThrow());
      }
    } else if (node instanceof Node.Product product && isMultiple(product)) {
      Node main = operands.stream().filter(Node::varies).findFirst().orElse(operands.get(0));
      List<Node> others = new ArrayList<>(operands);
      others.remove(main);
      double factor =
          others.stream().map(it -> number(it).orElseThrow()).reduce(1.0, TermReader::times);
      addTo(form, factor, affine(main).orElseThrow());
    } else {
      return Optional.empty();
    }
    return Optional.of(form);
  }

  private static boolean isMultiple(Node.Product product) {
    return IntStream.range(0, product.operands().size()).noneMatch(product::divides)
        && product.operands().stream().filter(Node::varies).count() <= 1;
  }

  /** Summands that share a form each get their own, so that a move changes it once. */
  private static DraftRow copy(DraftRow form) {
    DraftRow copy = new DraftRow();
    copy.bound(form.lower, form.upper);
    copy.terms.putAll(form.terms);
    return copy;
  }

  private static void addTo(DraftRow form, double factor, DraftRow other) {
    other.terms.forEach(
        (c, v) -> {
          form.terms.put(c, ModelDraft.plus(form.term(c), ModelDraft.product(factor, v)));
          form.terms.remove(c, 0.0);
        });
    double side = ModelDraft.plus(form.lower, ModelDraft.product(factor, other.lower));
    form.bound(side, side);
  }

  private static double times(double a, double b) {
    return ModelDraft.product(a, b).doubleValue();
  }
}
