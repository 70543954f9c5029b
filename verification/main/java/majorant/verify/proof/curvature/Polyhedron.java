package majorant.verify.proof.curvature;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import majorant.exact.ExactMatrix;
import majorant.exact.ExactMatrix.RowEntry;
import majorant.exact.ExactProblem;
import majorant.verify.proof.algebra.Algebra;
import majorant.verify.proof.algebra.Ends;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.Monomial;
import majorant.verify.proof.algebra.Region;
import majorant.verify.proof.exact.Interval;
import org.apache.commons.math3.fraction.BigFraction;

/** What the rules are told of a problem's rows and bounds. */
public final class Polyhedron {
  private static final int DIGITS = 40;
  private static final int PASSES = 2;

  /** How much is used. More can prove more, but costs more. */
  public enum Use {
    BOUNDS,
    /** Also each row, with the bounds that it implies; a fixed variable is a constant. */
    ALL,
    /** The rows alone, for a formula that has only a limit where a variable is fixed. */
    ROWS
  }

  private final ExactProblem problem;
  private final Use use;
  private final Runnable watch;
  private final List<Ends> ends;

  public Polyhedron(ExactProblem problem, Use use, Runnable watch) {
    this.problem = problem;
    this.use = use;
    this.watch = watch;
    this.ends = new ArrayList<>(problem.columns().stream().map(Ends::of).toList());
    for (int pass = 0; use != Use.BOUNDS && pass < PASSES; pass++) {
      IntStream.range(0, problem.m()).forEach(this::tighten);
    }
  }

  /** Each term of a row lies within the row's range, less the terms before it and after it. */
  private void tighten(int i) {
    watch.run();
    List<RowEntry> row = problem.matrix().row(i);
    List<Interval> terms =
        row.stream().map(e -> ends.get(e.column()).interval(DIGITS).times(e.value())).toList();
    Interval[] room = new Interval[row.size() + 1];
    room[0] = Ends.of(problem.rows().get(i)).interval(DIGITS);
    for (int k = 0; k < row.size(); k++) {
      room[k + 1] = room[k].minus(terms.get(k));
    }
    Interval after = Interval.of(BigDecimal.ZERO, DIGITS);
    for (int k = row.size() - 1; k >= 0; k--) {
      int j = row.get(k).column();
      ends.set(j, ends.get(j).meet(Ends.of(room[k].minus(after).over(row.get(k).value()))));
      after = after.plus(terms.get(k));
    }
  }

  /** Returns xⱼ, or its value. */
  public Form input(int j) {
    BigFraction low = ends.get(j).low();
    return use == Use.ALL && low != null && ends.get(j).isPoint() ? Form.of(low) : Form.variable(j);
  }

  /** Returns the rules on a new region, which holds the polyhedron. */
  public CurvatureRules rules(Predicate<ExactMatrix> isSemidefinite) {
    Region region = new Region(ends::get, watch);
    List<Form> constant = new ArrayList<>();
    for (int i = 0; use != Use.BOUNDS && i < problem.m(); i++) {
      watch.run();
      Form.Builder sum = new Form.Builder();
      problem.matrix().row(i).forEach(e -> sum.add(input(e.column()), Form.fraction(e.value())));
      Form row = sum.build();
      Ends range = Ends.of(problem.rows().get(i));
      if (row.varies()) {
        region.assume(
            row.linearPart(), range.plus(Ends.at(row.coefficient(Monomial.ONE).negate())));
        constant.addAll(range.isPoint() ? List.of(row.linearPart()) : List.of());
      }
    }
    return new CurvatureRules(new Algebra(region), constant, isSemidefinite);
  }
}
