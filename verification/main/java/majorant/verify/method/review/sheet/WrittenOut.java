package majorant.verify.method.review.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import majorant.formula.Datum;
import majorant.formula.Expander;
import majorant.formula.FormulaException;
import majorant.formula.Node;
import majorant.formula.Syntax;
import majorant.verify.method.review.sheet.Instance.Link;
import majorant.verify.method.review.sheet.Sheet.Given;

/**
 * A sheet for one n, as one tree. A line such as {@code let a = y[2]} has a slip at some n only, so
 * a slip is kept until a goal that admits this n is asked for.
 */
final class WrittenOut {
  private final int n;
  private final Expander expander = Expander.forSheet();
  private final List<Link> bounds = new ArrayList<>();
  private final List<Link> assumed = new ArrayList<>();
  private final IdentityHashMap<Statement, Instance> instances = new IdentityHashMap<>();
  private final IdentityHashMap<Statement, FormulaException> slips = new IdentityHashMap<>();
  private final List<Statement> statements;

  WrittenOut(Sheet sheet, int n) {
    this.n = n;
    statements = sheet.statements();
    for (Given input : sheet.parts()) {
      if (input.vector()) {
        expander.inputs(input.name(), n);
      } else {
        expander.input(input.name());
      }
    }
    if (sheet.hasSize()) {
      expander.bind("n", new Datum.Scalar(BigDecimal.valueOf(n)));
    }
    if (sheet.step().isPresent()) {
      StepClaim.prepare(expander);
    }
    for (Statement statement : statements) {
      try {
        add(statement);
      } catch (FormulaException slip) {
        slips.put(statement, slip);
      }
    }
  }

  private void add(Statement statement) {
    if (statement instanceof Statement.Let let) {
      if (let.parameter() == null) {
        expander.let(let.name(), let.body());
      } else {
        expander.let(let.name(), let.parameter(), let.body());
      }
    } else if (statement instanceof Statement.Assume assume) {
      assumed.addAll(links(assume.condition()));
    } else if (statement instanceof Statement.Bound bound) {
      for (Syntax side : bound.condition().sides()) {
        if (!side.equals(bound.input()) && expander.number(side).varies()) {
          throw SheetReader.notANumber(side.span());
        }
      }
      bounds.addAll(links(bound.condition()));
    } else {
      instances.put(statement, new Instance(n, List.copyOf(assumed), List.of(), List.of()));
      instances.put(statement, written((Goal) statement));
    }
  }

  private Instance written(Goal goal) {
    List<Link> assumptions = new ArrayList<>(assumed);
    Syntax first = goal.parts().get(0);
    return switch (goal.kind()) {
      case CLAIM ->
          new Instance(
              n,
              assumptions,
              goal.parts().stream().flatMap(part -> links(part).stream()).toList(),
              List.of());
      case ACCURATE -> new Instance(n, assumptions, List.of(), expander.entries(first));
      case STEP -> {
        Node step = expander.number(first);
        assumptions.add(StepClaim.direction(expander));
        yield new Instance(n, assumptions, StepClaim.of(expander, step), List.of(step));
      }
    };
  }

  private List<Link> links(Syntax condition) {
    if (!(condition instanceof Syntax.Condition chain)) {
      throw condition
          .span()
          .slip("a condition is needed, but " + condition.span().quoted() + " compares nothing");
    }
    List<Link> links = new ArrayList<>();
    for (int k = 0; k < chain.relations().size(); k++) {
      List<Syntax> sides = chain.sides().subList(k, k + 2);
      Syntax pair = new Syntax.Condition(chain.span(), sides, chain.relations().subList(k, k + 1));
      links.add(
          new Link(
              Sheet.oneLine(sides.get(0).span().text()),
              chain.relations().get(k),
              Sheet.oneLine(sides.get(1).span().text()),
              expander.condition(pair)));
    }
    return links;
  }

  /** Returns a goal, with the bounds first among its assumptions. After a slip it lacks parts. */
  Instance instance(Goal goal) {
    Instance own = Objects.requireNonNull(instances.get(goal));
    List<Link> all = new ArrayList<>(bounds);
    all.addAll(own.assumptions());
    return new Instance(n, all, own.claims(), own.values());
  }

  /** Returns the first slip, if a goal or one of its assumptions has one. */
  Optional<FormulaException> slipFor(Goal goal) {
    int place = statements.indexOf(goal);
    boolean spoilt = slips.containsKey(goal);
    for (int k = 0; k < statements.size(); k++) {
      Statement other = statements.get(k);
      boolean binds =
          other instanceof Statement.Bound || (k < place && other instanceof Statement.Assume);
      spoilt |= binds && slips.containsKey(other);
    }
    if (!spoilt) {
      return Optional.empty();
    }
    return statements.stream()
        .filter(other -> other.equals(goal) || !(other instanceof Goal))
        .flatMap(other -> slipOf(other).stream())
        .findFirst();
  }

  Optional<FormulaException> slipOf(Statement statement) {
    return Optional.ofNullable(slips.get(statement));
  }
}
