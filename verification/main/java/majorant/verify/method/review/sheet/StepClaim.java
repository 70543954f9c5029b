package majorant.verify.method.review.sheet;

import java.util.List;
import majorant.formula.Expander;
import majorant.formula.FormulaParser;
import majorant.formula.Node;
import majorant.formula.Relation;
import majorant.formula.Span;
import majorant.formula.Syntax;
import majorant.verify.method.review.sheet.Instance.Link;
import majorant.verify.method.review.sheet.Sheet.Given;

/** What a {@code step} line claims of its t, in the language of sheets. */
final class StepClaim {
  /**
   * One condition, that a function of t stands in a relation to 0.
   *
   * @param shown how the output writes that function
   */
  private record Condition(String name, String shown, String body, Relation relation) {
    Link link(Expander expander) {
      Syntax condition = FormulaParser.parse(name + "(__t) " + relation + " 0");
      return new Link(shown, relation, "0", expander.condition(condition));
    }
  }

  private static final Condition DIRECTION =
      new Condition("__y", "max(abs(y))", "max(abs(y))", Relation.GREATER);

  /** For y ≥ 0 the function is (Σry − D)t − Σr ln(1 + ty), which gives its limit. */
  private static final List<Condition> CONDITIONS =
      List.of(
          new Condition("__positive", "t", "t", Relation.GREATER),
          new Condition(
              "__inside",
              "1 + t*min(y)",
              "if(t < inf, 1 + t*min(y), if(min(y) < 0, -inf, 1))",
              Relation.GREATER),
          new Condition(
              "__falls",
              "-D*t + sum(r*h(t*y))",
              "if(t < inf, -D*t + sum(r*h(t*y)), if(sum(r*y) <= D, -inf, inf))",
              Relation.LESS));

  private StepClaim() {}

  /** Refuses a step on a sheet that lacks its inputs. */
  static void requireInputs(Goal step, List<Given> inputs) {
    boolean weights = inputs.stream().anyMatch(input -> input.name().equals("r"));
    if (!weights || !inputs.containsAll(List.of(new Given("y", true), new Given("D", false)))) {
      throw step.span().slip("a step needs the inputs y, r and D: given y[n], r[n] > 0, D > 0");
    }
  }

  /** Defines the conditions before the sheet can give h or sum another meaning. */
  static void prepare(Expander expander) {
    define(expander, DIRECTION);
    CONDITIONS.forEach(condition -> define(expander, condition));
  }

  private static void define(Expander expander, Condition condition) {
    expander.let(name(condition.name), name("t"), FormulaParser.parse(condition.body));
  }

  private static Syntax.Name name(String name) {
    return new Syntax.Name(Span.of(name), name);
  }

  /** Returns the assumption y ≠ 0. */
  static Link direction(Expander expander) {
    expander.alias("__t", expander.number(FormulaParser.parse("0")));
    return DIRECTION.link(expander);
  }

  static List<Link> of(Expander expander, Node step) {
    expander.alias("__t", step);
    return CONDITIONS.stream().map(condition -> condition.link(expander)).toList();
  }
}
