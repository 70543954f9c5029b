package majorant.problem.internal;

import java.util.ArrayList;
import java.util.List;
import majorant.problem.Entropy;
import majorant.problem.Formula;
import majorant.problem.Linear;
import majorant.problem.LogSumExp;
import majorant.problem.Objective;
import majorant.problem.Quadratic;
import majorant.problem.Sum;

/** An objective as the terms that it adds up. */
public final class Summands {
  private Summands() {}

  /** Returns the terms of g, none of which is a {@link Sum}. */
  public static List<Objective> of(Objective g) {
    if (!(g instanceof Sum sum)) {
      return List.of(g);
    }
    List<Objective> terms = new ArrayList<>();
    sum.terms().forEach(term -> terms.addAll(of(term)));
    return terms;
  }

  /** Returns the terms of g that are of a user's own class. */
  public static List<Objective> ofUser(Objective g) {
    return of(g).stream().filter(term -> !isFixedKind(term) && !(term instanceof Formula)).toList();
  }

  /**
   * Returns whether g has a term that is neither a polynomial nor of a fixed kind, so that its
   * domain and its scale must be found out.
   */
  public static boolean isArbitrary(Objective g) {
    return of(g).stream()
        .anyMatch(term -> term.degree() == Objective.Degree.GENERAL && !isFixedKind(term));
  }

  private static boolean isFixedKind(Objective term) {
    return term instanceof Linear
        || term instanceof Quadratic
        || term instanceof Entropy
        || term instanceof LogSumExp;
  }

  /**
   * Returns the lower bounds, raised to 0 for each variable of an entropy: g has no value below.
   */
  public static double[] withinDomain(Objective g, double[] lower) {
    double[] raised = lower.clone();
    for (Objective term : of(g)) {
      if (term instanceof Entropy entropy) {
        double[] a = entropy.a();
        for (int j = 0; j < a.length; j++) {
          raised[j] = a[j] > 0 ? Math.max(raised[j], 0) : raised[j];
        }
      }
    }
    return raised;
  }
}
