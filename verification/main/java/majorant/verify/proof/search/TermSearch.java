package majorant.verify.proof.search;

import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactProblem;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.formula.Node;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.model.Verdict;
import majorant.verify.proof.curvature.NormalReading;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.DomainDepth;
import majorant.verify.proof.kernel.ImprovingRay;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.kernel.NoProofException;
import majorant.verify.proof.kernel.Optimality;
import majorant.verify.proof.kernel.Proof;
import majorant.verify.proof.kernel.SplitObjective;
import majorant.verify.proof.kernel.Witness;
import majorant.verify.proof.search.path.PathWitness;
import majorant.verify.proof.search.path.Site;
import majorant.verify.proof.search.path.SmoothTerm;
import majorant.verify.proof.search.refine.AnswerInDoubles;
import majorant.verify.proof.search.refine.NearbyPoint;
import majorant.verify.proof.search.refine.SlackForm;
import majorant.verify.proof.term.ConvexTerm;
import org.jspecify.annotations.Nullable;

/** Settles a problem whose objective is no polynomial, by trying the likeliest way first. */
final class TermSearch {
  /** The weight of the barrier at which the solver in doubles has about stopped. */
  private static final BigDecimal WARM = new BigDecimal("1e-10");

  /**
   * What is below this share of the largest may be 0: a distance from a bound, or a slope's room.
   */
  private static final BigDecimal SMALL = new BigDecimal("1e-5");

  /** The guard that is tried last: enough for data anywhere in the range of doubles. */
  private static final int LAST_GUARD = 400;

  private final ExactProblem problem;
  private final SplitObjective split;
  private final ExactProblem closed;
  private final AnswerInDoubles estimate;
  private final int digits;
  private final Deadline deadline;
  private final BigDecimal[] still;
  private @Nullable Witness centre;
  private BigDecimal @Nullable [] far;

  private TermSearch(
      ExactProblem problem, AnswerInDoubles estimate, int digits, Deadline deadline) {
    this.problem = problem;
    this.split = SplitObjective.of(problem, deadline);
    this.closed = split.polynomial();
    this.estimate = estimate;
    this.digits = digits;
    this.deadline = deadline;
    this.still = ExactVectors.zeros(problem.n());
  }

  static Proof find(ExactProblem problem, AnswerInDoubles estimate, int digits, Deadline deadline) {
    Optional<Proof> conflict =
        estimate.verdict() == Verdict.INFEASIBLE
            ? FarkasFinder.near(problem, estimate.y(), deadline).map(Proof.class::cast)
            : Optional.empty();
    return conflict.orElseGet(() -> new TermSearch(problem, estimate, digits, deadline).find());
  }

  private Proof find() {
    boolean isOptimal = estimate.verdict() == Verdict.OPTIMAL;
    Optional<Proof> found = isOptimal ? Optional.empty() : conflict();
    if (found.isEmpty()) {
      split.requireConvex(problem, deadline);
      found = split.terms().isEmpty() ? ofPolynomial() : found;
    }
    boolean mayFade = isOptimal && found.isEmpty() && mayFade();
    return found
        .or(
            () ->
                isOptimal && !mayFade
                    ? warm(still, Kernel.GUARD_DIGITS).map(this::withAttainment)
                    : Optional.empty())
        .or(() -> isOptimal ? conflict() : Optional.empty())
        .or(() -> ray(far()))
        .or(() -> estimate.verdict() == Verdict.UNBOUNDED ? near(estimate.ray()) : Optional.empty())
        .or(
            () ->
                isOptimal && (mayFade || !isStill())
                    ? warm(far(), Kernel.GUARD_DIGITS)
                    : Optional.empty())
        .or(this::cold)
        .or(() -> near(estimate.x()))
        .or(this::curvedConflict)
        .or(() -> warm(far(), LAST_GUARD))
        .orElseThrow(
            () -> new NoProofException("Newton's method did not lead to a witness", false));
  }

  /** A formula may be a polynomial, whose proof is then one of the problem too. */
  private Optional<Proof> ofPolynomial() {
    AnswerInDoubles padded =
        new AnswerInDoubles(
            estimate.verdict(),
            estimate.x(),
            ExactVectors.padded(estimate.y(), closed.m()),
            estimate.ray());
    Proof proof = ProofSearch.find(closed, () -> padded, digits, deadline);
    if (proof instanceof Optimality optimum) {
      return check(Claim.optimal(optimum.witness(), digits));
    }
    return proof instanceof ImprovingRay ray
        ? check(Claim.unbounded(ray.point(), ray.direction()))
        : Optional.empty();
  }

  private Optional<Proof> check(Claim<?> claim) {
    return Kernel.check(problem, claim, deadline).map(Proof.class::cast);
  }

  /** Looks for a conflict among the rows and bounds, then with the domain, then for a pole. */
  private Optional<Proof> conflict() {
    Function<ExactProblem, BigDecimal[]> weights =
        rows -> ProofSearch.optimum(FarkasFinder.elastic(rows), deadline).y();
    Optional<Proof> plain = check(Claim.infeasible(weights.apply(problem)));
    boolean hasFormula =
        problem.objective().terms().stream().anyMatch(term -> term.kind() == ObjectiveKind.FORMULA);
    return !hasFormula
        ? plain
        : plain
            .or(() -> check(Claim.outsideDomain(weights.apply(closed))))
            .or(() -> check(Claim.outsideDomain(centre().y())));
  }

  /** Looks for one curved condition of the domain that no feasible point meets. */
  private Optional<Proof> curvedConflict() {
    Set<Node> curved =
        split.curved().stream().map(NormalReading.Condition::node).collect(Collectors.toSet());
    for (DomainDepth depth : DomainDepth.of(problem, curved::contains).toList()) {
      try {
        Optional<Proof> conflict =
            ProofSearch.find(depth.problem(), 1, deadline) instanceof Optimality deepest
                ? check(Claim.outsideDomain(depth, deepest))
                : Optional.empty();
        if (conflict.isPresent()) {
          return conflict;
        }
      } catch (NoProofException notConcave) {
        deadline.check();
      }
    }
    return Optional.empty();
  }

  /**
   * With no objective, the central path ends at a point that is inside all that has an inside, and
   * at multipliers that force the rest.
   */
  private Witness centre() {
    if (centre == null) {
      centre =
          new OptimumFinder(closed.withoutObjective(), 1, deadline)
              .alongPath(ProofSearch.FIRST_PATH_DIGITS)
              .map(Optimality::witness)
              .orElse(new Witness(estimate.x(), ExactVectors.zeros(closed.m()), List.of(), ONE));
    }
    return centre;
  }

  /**
   * Returns whether a slope has next to no room, and the doubles find a direction to fade along.
   */
  private boolean mayFade() {
    Site site = new Site(estimate.x(), WARM, MathContext.DECIMAL128, deadline);
    Predicate<ConvexTerm> isTight =
        term -> {
          try {
            return Vectors.min(SmoothTerm.of(term, closed.columns(), still).at(site).room().get())
                < SMALL.doubleValue();
          } catch (ArithmeticException onTheEdge) {
            return false;
          }
        };
    return RecessionProgram.of(split)
        .filter(program -> split.terms().stream().anyMatch(isTight))
        .filter(
            program ->
                ExactVectors.dot(
                            program.objective().linear(), AnswerInDoubles.of(program, deadline).x())
                        .doubleValue()
                    < -0.5)
        .isPresent();
  }

  /** Returns the direction of the {@link RecessionProgram}, or zeros if nothing falls along it. */
  private BigDecimal[] far() {
    if (far == null) {
      far = still;
      for (ExactProblem program : RecessionProgram.of(split).stream().toList()) {
        BigDecimal[] best = ProofSearch.optimum(program, deadline).x();
        far =
            ExactVectors.dot(program.objective().linear(), best).signum() < 0
                ? Arrays.copyOf(best, problem.n())
                : still;
      }
    }
    return far;
  }

  private boolean isStill() {
    return ExactVectors.maxAbs(far()).signum() == 0;
  }

  /** A proof that leaves open whether the value is attained may have overlooked a direction. */
  private Proof withAttainment(Proof proof) {
    return ((Optimality) proof).isAttained().isPresent() || isStill()
        ? proof
        : warm(far(), Kernel.GUARD_DIGITS).orElse(proof);
  }

  private Optional<Proof> ray(BigDecimal[] d) {
    return ExactVectors.maxAbs(d).signum() == 0
        ? Optional.empty()
        : NearbyPoint.find(closed, estimate.x(), x -> check(Claim.unbounded(x, d)), deadline)
            .or(() -> check(Claim.unbounded(centre().point(), d)));
  }

  /** Makes a rough ray exact, with few digits and with many. */
  private Optional<Proof> near(BigDecimal[] rough) {
    ExactProblem cone = RayFinder.cone(closed);
    BigDecimal[] unit = decimals(Fractions.normalised(ExactVectors.padded(rough, problem.n())));
    return Stream.of(
            ExactVectors.toPlaces(unit, 3), ExactVectors.toPlaces(unit, Kernel.GUARD_DIGITS))
        .map(d -> NearbyPoint.find(cone, d, exact -> ray(exact.numerators()), deadline))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst();
  }

  private static BigDecimal[] decimals(Fractions v) {
    return v.rounded(ProofSearch.FIRST_PATH_DIGITS).toArray(BigDecimal[]::new);
  }

  /** Starts from the answer in doubles. */
  private Optional<Proof> warm(BigDecimal[] direction, int guard) {
    boolean mayBeForced =
        centre != null
            || (touchesABound(estimate)
                && touchesABound(AnswerInDoubles.of(closed.withoutObjective(), deadline)));
    BigDecimal[] forcing = mayBeForced ? centre().y() : ExactVectors.zeros(closed.m());
    return new PathWitness(problem, split, forcing, direction, digits, deadline)
        .from(estimate.x(), estimate.y(), WARM, guard)
        .map(Proof.class::cast);
  }

  /**
   * With no objective the solver stays as far inside as it can, so there this is a true warning.
   */
  private boolean touchesABound(AnswerInDoubles answer) {
    SlackForm form = SlackForm.of(closed);
    BigDecimal[] x = form.withSlacks(answer.x());
    BigDecimal small = ExactVectors.maxAbs(x).max(ONE).multiply(SMALL);
    return closed.m() > 0
        && IntStream.range(0, x.length)
            .anyMatch(
                j ->
                    !form.ranges().get(j).isPoint()
                        && form.ranges().get(j).room(x[j], small).compareTo(small) < 0);
  }

  /** Starts on the way from the answer in doubles to the centre, with more weight. */
  private Optional<Proof> cold() {
    PathWitness path = new PathWitness(problem, split, centre().y(), far(), digits, deadline);
    BigDecimal[] way = ExactVectors.minus(decimals(centre().point()), estimate.x());
    BigDecimal length = ExactVectors.maxAbs(way).max(ONE);
    return Stream.of(ONE, SMALL, length)
        .distinct()
        .map(
            reach ->
                path.from(
                        ExactVectors.along(
                            estimate.x(),
                            reach.divide(length, MathContext.DECIMAL128),
                            way,
                            MathContext.DECIMAL128),
                        estimate.verdict() == Verdict.OPTIMAL ? estimate.y() : new BigDecimal[0],
                        reach.min(ONE),
                        2 * Kernel.GUARD_DIGITS)
                    .map(Proof.class::cast)
                    .or(() -> near(path.reached())))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst();
  }
}
