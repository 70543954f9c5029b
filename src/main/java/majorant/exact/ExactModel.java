package majorant.exact;

import java.util.List;
import majorant.model.Model;
import majorant.model.Range;

/** A model in exact decimals, beside the same in doubles, which has its names and its sense. */
public final class ExactModel {
  public final Model model;
  public final ExactMatrix matrix;
  public final List<ExactRange> rows;
  public final List<ExactRange> columns;

  /** The problem to minimise, so its objective is negated if the model maximises. */
  public final ExactProblem problem;

  /** Joins a model and the problem that it is rounded from. */
  public ExactModel(Model model, ExactProblem problem) {
    this.model = model;
    this.matrix = problem.matrix();
    this.rows = problem.rows();
    this.columns = problem.columns();
    this.problem = problem;
  }

  /**
   * Reads each double as the shortest decimal that rounds to it, so that 0.1 is a tenth. A variable
   * of an entropy gets a lower bound of at least 0.
   *
   * @throws IllegalArgumentException if the objective is not of a built-in kind
   */
  public static ExactModel of(Model model) {
    ExactObjective g = new ObjectiveSum(model.columns().size()).plus(model.objective()).build();
    List<ExactRange> rows = model.rows().stream().map(ExactRange::of).toList();
    List<ExactRange> columns = model.columns().stream().map(ExactRange::of).toList();
    ExactMatrix matrix = ExactMatrix.of(model.matrix());
    return new ExactModel(model, new ExactProblem(g, matrix, rows, g.withinDomain(columns)));
  }

  /** Rounds a problem whose objective is as a file states it. Convexity is not checked. */
  public static ExactModel rounding(
      ExactProblem stated, List<String> rowNames, List<String> columnNames, boolean maximises) {
    ExactProblem least = maximises ? stated.withObjective(stated.objective().negated()) : stated;
    Model model = least.rounded(rowNames::get, columnNames::get);
    return new ExactModel(maximises ? model.asMaximisation() : model, least);
  }

  public List<String> rowNames() {
    return model.rows().stream().map(Range::name).toList();
  }

  public List<String> columnNames() {
    return model.columns().stream().map(Range::name).toList();
  }

  /** Returns the objective as a file states it: not negated for a maximum. */
  public ExactObjective stated() {
    if (!model.maximises()) {
      return problem.objective();
    }
    try {
      return problem.objective().negated();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "no file can state the maximum of a negated entropy or log-sum-exp; minimise it instead",
          e);
    }
  }
}
