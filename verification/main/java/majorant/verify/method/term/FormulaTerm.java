package majorant.verify.method.term;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import majorant.problem.Formula;
import majorant.problem.Objective;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;

/** A formula that is convex and smooth for x ≥ 0. Each change keeps it up to a constant. */
record FormulaTerm(Formula g) implements Term {
  private Objective changed(Consumer<ModelDraft> change) {
    ModelDraft draft = ModelDraft.of(g);
    change.accept(draft);
    return draft.formula();
  }

  @Override
  public Objective plus(LinearPart part) {
    return changed(
        draft -> {
          double[] costs = part.addedTo(draft.columns.stream().mapToDouble(x -> x.cost).toArray());
          IntStream.range(0, costs.length).forEach(j -> draft.columns.get(j).cost = costs[j]);
        });
  }

  @Override
  public Objective inUnits(double s, double sigma) {
    return changed(
        draft -> {
          draft.forms().forEach(form -> form.terms.replaceAll((x, a) -> a / s));
          draft.summands.forEach(term -> term.weight *= sigma);
          draft.columns.forEach(x -> x.cost *= sigma / s);
          draft.columns.forEach(x -> x.terms.replaceAll((y, q) -> q * sigma / s / s));
        });
  }

  /** The forms keep their constants, which keep x = 0 inside the domain. */
  @Override
  public Objective restricted(Restriction to) {
    return changed(
        draft -> {
          Map<DraftColumn, Double> gone = new HashMap<>();
          IntStream.range(0, g.dimension())
              .forEach(j -> gone.put(draft.columns.get(j), to.fixed()[j]));
          Arrays.stream(to.kept()).forEach(j -> gone.remove(draft.columns.get(j)));
          draft.fix(gone);
          draft.columns.forEach(x -> x.cost = to.rounding().applyAsDouble(x.cost));
        });
  }

  /** Doubles what it adds to its tangent at 0, which is never negative. */
  @Override
  public Objective bent() {
    double[] slope = g.gradient(new double[g.dimension()]);
    return changed(
        draft -> {
          draft.summands.forEach(term -> term.weight *= 2);
          draft.columns.forEach(x -> x.terms.replaceAll((y, q) -> 2 * q));
          IntStream.range(0, slope.length)
              .forEach(j -> draft.columns.get(j).cost += draft.columns.get(j).cost - slope[j]);
        });
  }

  /** It is no less steep than its tangent at 0, and that is all that is claimed. */
  @Override
  public Asymptote asymptote() {
    return new Asymptote(new double[0][], new double[][] {g.gradient(new double[g.dimension()])});
  }
}
