package majorant.model.internal.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import majorant.formula.doubles.Domain;
import majorant.formula.doubles.Tape;
import majorant.internal.Vectors;
import majorant.model.internal.path.PathStrategy;
import majorant.model.internal.prepare.DomainRows;
import majorant.model.internal.prepare.Interior;
import majorant.model.internal.prepare.ModelArrays;
import majorant.model.internal.search.CertificateChecker.CheckedPair;
import majorant.problem.Linear;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.internal.Formulas;
import majorant.problem.internal.Hessian;
import majorant.problem.internal.Summands;
import majorant.sparse.Semidefinite;
import org.jspecify.annotations.Nullable;

/**
 * What must be found out about the domain of a formula or of a user's own g: a start inside it, a
 * feasible point inside it, or multipliers that show that there is none.
 */
public final class DomainSurvey {
  private final DomainRows domain;
  private final ModelArrays model;
  private final Budget budget;
  private double @Nullable [] proof;

  public DomainSurvey(ModelArrays given, Budget budget) {
    this.budget = budget;
    this.domain = onFeasibleSides(new DomainRows(given, null));
    this.model = domain.model();
  }

  /**
   * Returns g, as one of no known degree if it is a quadratic with a formula in it that is not
   * convex everywhere. It may be convex where the rows hold, and the steps for an arbitrary g allow
   * for that.
   */
  public static Objective generalIfIndefinite(Objective g) {
    boolean indefinite =
        g.degree() == Objective.Degree.QUADRATIC
            && !Formulas.among(g).isEmpty()
            && Semidefinite.violation(g.hessian(new double[g.dimension()])).isPresent();
    return indefinite ? Formulas.mapped(g, Tape::ofUnknownDegree) : g;
  }

  /** Where the sides that were guessed for poles leave no room, a feasible point shows others. */
  private DomainRows onFeasibleSides(DomainRows guessed) {
    ModelArrays given = guessed.given();
    if (guessed.domains().stream().noneMatch(Domain::guessesSides)
        || (!guessed.model().crosses()
            && RoomSearch.run(guessed, ofRows(guessed.model()), budget).found())) {
      return guessed;
    }
    DomainRows either = new DomainRows(given, Vectors.filled(given.n(), Double.NaN));
    return either.model().crosses()
        ? either
        : feasible(either.model()).map(x -> new DomainRows(given, x)).orElse(either);
  }

  /** Returns a checker that never asks g, which may have no value where it would be asked. */
  private static CertificateChecker ofRows(ModelArrays model) {
    return new CertificateChecker(model.with(Linear.of(new double[model.n()])));
  }

  private Optional<double[]> feasible(ModelArrays rows) {
    FeasibilitySearch search = new FeasibilitySearch(ofRows(rows), budget);
    search.run(PathStrategy.IN_TURN.get(0));
    return search.nearest().filter(CheckedPair::isFeasible).map(CheckedPair::x);
  }

  /**
   * Returns the checker of the model, with the linear part of the domain among its rows and bounds.
   * It has an {@link Interior} if one is found. Otherwise it has 0 for g.
   */
  public CertificateChecker checker(Optional<double[]> guess) {
    return model.crosses()
        ? ofRows(model)
        : started(guess.orElseGet(() -> model.inside(new double[model.n()], 1)))
            .map(CertificateChecker::new)
            .orElseGet(() -> ofRows(model));
  }

  /** Returns whether the domain adds a row or a bound. */
  public boolean restricts() {
    ModelArrays given = domain.given();
    return model.m() > given.m()
        || !Arrays.equals(model.lower(), given.lower())
        || !Arrays.equals(model.upper(), given.upper());
  }

  /** Returns the paper's problem, if the given model has that form, with a start in the domain. */
  public Optional<Problem> problem(CertificateChecker checker) {
    ModelArrays given = domain.given();
    if (!InteriorSearch.hasPapersForm(given)) {
      return Optional.empty();
    }
    // The usual start knows nothing of the domain, whereas g's own path never leaves it.
    return InteriorSearch.problem(given, checker.scaling, budget)
        .filter(problem -> isStart(problem.x0()))
        .or(() -> InteriorSearch.problem(given, checker, budget));
  }

  /** Returns the model with a start inside the domain, which is {@code guess} if that will do. */
  private Optional<ModelArrays> started(double[] guess) {
    // Equal entries are often a special case, as for ln(x₁ − x₂) or a standard deviation.
    double[] uneven = model.inside(Vectors.of(model.n(), j -> 1 + (j * 0.618034) % 1), 0.25);
    Optional<double[]> start =
        Stream.of(guess, uneven).filter(this::isStart).findFirst().or(() -> sought(uneven));
    return start.map(
        x ->
            model.with(
                new Interior(
                    model.g(),
                    x,
                    this::isInside,
                    this::isRegular,
                    model.m() - domain.given().m())));
  }

  private Optional<double[]> sought(double[] from) {
    Optional<double[]> feasible = feasible(model);
    if (feasible.isEmpty() || lacksRoom(ofRows(model))) {
      return Optional.empty();
    }
    if (isStart(feasible.get())) {
      return feasible;
    }
    DomainSearch search =
        new DomainSearch(domain, from, x -> isWithinBounds(x) && domain.hasInside(x), budget);
    proof = search.proof().orElse(null);
    if (proof != null || search.point().filter(this::isStart).isPresent()) {
      return search.point();
    }
    return StartProbes.around(search.point().orElse(feasible.get()), model, this::isStart)
        .or(() -> StartProbes.around(new double[model.n()], model, this::isStart));
  }

  /** A point that meets the rows only within their tolerance may seem to keep off an edge. */
  private boolean lacksRoom(CertificateChecker checker) {
    if (proof == null && !domain.domains().isEmpty()) {
      proof = RoomSearch.run(domain, checker, budget).proof().orElse(null);
    }
    return proof != null;
  }

  /** A user's g is never asked beyond the bounds. */
  private boolean isInside(double[] x) {
    return domain.hasInside(x)
        && (Summands.ofUser(model.g()).isEmpty()
            || !isWithinBounds(x)
            || Double.isFinite(model.g().value(x)));
  }

  private boolean isWithinBounds(double[] x) {
    for (int j = 0; j < x.length; j++) {
      boolean fixed = model.lower()[j] == model.upper()[j] && x[j] == model.lower()[j];
      if (!fixed && !(model.lower()[j] < x[j] && x[j] < model.upper()[j])) {
        return false;
      }
    }
    return true;
  }

  private boolean isStart(double[] x) {
    return isWithinBounds(x)
        && Double.isFinite(model.g().value(x))
        && domain.hasInside(x)
        && isRegular(x);
  }

  /** A start needs derivatives too, which a norm lacks at 0. */
  private boolean isRegular(double[] x) {
    Objective g = model.g();
    double[] sizes = Vectors.along(Vectors.abs(g.gradient(x)), 1, Hessian.of(g, x).diagonalTerms());
    return Double.isFinite(
        Vectors.sum(x.length, j -> model.lower()[j] < model.upper()[j] ? sizes[j] : 0));
  }

  /**
   * Returns a feasible point inside the domain, given one that meets the rows and bounds. If there
   * is none, there may be a {@link #proof} of that.
   */
  public Optional<double[]> feasibleInside(CertificateChecker checker, double[] feasible) {
    if (lacksRoom(checker)) {
      return Optional.empty();
    }
    if (domain.hasInside(feasible) && Double.isFinite(model.g().value(feasible))) {
      return Optional.of(feasible);
    }
    double[] none = new double[model.m()];
    Interior interior = checker.model.interior();
    DomainSearch search =
        new DomainSearch(
            domain,
            interior == null ? model.inside(feasible, 1e-3) : interior.point(),
            x ->
                domain.hasInside(x)
                    && Double.isFinite(model.g().value(x))
                    && checker.pair(x, none).isFeasible(),
            budget);
    proof = search.proof().orElse(null);
    return search.point();
  }

  /** Returns multipliers of the rows that show that no feasible point lies in the domain. */
  public Optional<double[]> proof() {
    return Optional.ofNullable(proof).map(u -> Arrays.copyOf(u, model.m()));
  }
}
