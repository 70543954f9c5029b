package majorant.model.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import majorant.formula.doubles.Domain;
import majorant.model.internal.path.PathStrategy;
import majorant.model.internal.prepare.DomainRows;
import majorant.model.internal.prepare.Interior;
import majorant.model.internal.search.CertificateChecker.CheckedPair;
import majorant.problem.Objective;
import majorant.problem.Sum;
import majorant.problem.internal.Formulas;
import org.jspecify.annotations.Nullable;

/**
 * The search for a point inside the domain of formulas. Subject to the rows and bounds, it
 * minimises the sum of the squares by which the edges fall short of a margin, for ever smaller
 * margins. At a point of the domain each square is at most that of the margin, so a larger least
 * sum shows that there is none.
 */
public final class DomainSearch {
  private static final double LEAST_MARGIN = 1e-13;

  private final DomainRows domain;
  private final Budget budget;
  private final Predicate<double[]> wanted;
  private double[] x;
  private boolean found;
  private double @Nullable [] proof;

  /** Searches from x, which is strictly within the bounds, for a point that is wanted. */
  public DomainSearch(DomainRows domain, double[] x, Predicate<double[]> wanted, Budget budget) {
    this.domain = domain;
    this.budget = budget;
    this.wanted = wanted;
    this.x = x;
    int edges = 0;
    for (double margin = 1; margin > LEAST_MARGIN && !isOver(); ) {
      List<Domain.Miss> misses = misses(margin);
      int now = misses.stream().mapToInt(Domain.Miss::edges).sum();
      if (now == 0) {
        break;
      }
      // An edge whose argument has only now got a value is tried with the same margin.
      if (now <= edges) {
        margin /= 100;
        misses = misses(margin);
      }
      edges = Math.max(edges, now);
      Objective sum = Sum.of(misses.stream().map(miss -> Formulas.of(miss.tape())).toList());
      boolean convex = misses.stream().allMatch(Domain.Miss::isConvex);
      Run run = new Run(checker(sum), margin * margin, convex ? now : Double.POSITIVE_INFINITY);
      if (!run.run(PathStrategy.IN_TURN.get(0))) {
        break;
      }
    }
  }

  private boolean isOver() {
    return found || proof != null || budget.isSpent();
  }

  private List<Domain.Miss> misses(double margin) {
    return domain.domains().stream().map(one -> one.miss(x, margin)).toList();
  }

  private CertificateChecker checker(Objective sum) {
    return new CertificateChecker(
        domain.model().with(new Interior(sum, x, y -> true, y -> true, 0)));
  }

  public Optional<double[]> point() {
    return found ? Optional.of(x) : Optional.empty();
  }

  /** Returns the multipliers that show that no feasible point lies in the domain. */
  public Optional<double[]> proof() {
    return Optional.ofNullable(proof);
  }

  /** The search for one margin. */
  private final class Run extends PathSearch {
    private final CertificateChecker checker;
    private final double square;
    private final double edges;

    Run(CertificateChecker checker, double square, double edges) {
      super("seeking a start", checker, budget);
      this.checker = checker;
      this.square = square;
      this.edges = edges;
    }

    @Override
    double wantedGap(double value) {
      return 1e-2 * Math.max(square, value);
    }

    @Override
    boolean inspect(double[] at, double[] u) {
      CheckedPair pair = checker.pair(at, u);
      if (!Double.isFinite(pair.value())) {
        return false;
      }
      x = at;
      boolean solved =
          pair.isFeasible() && pair.provesGap() && pair.gap() <= wantedGap(pair.value());
      // A point that has only just crossed an edge would be a poor start.
      found = (solved || pair.value() < square / 2) && wanted.test(at);
      proof = solved && pair.value() - pair.gap() > 2 * edges * square ? u : null;
      return solved || found;
    }
  }
}
