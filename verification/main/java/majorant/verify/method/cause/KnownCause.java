package majorant.verify.method.cause;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import majorant.verify.contract.Operation;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.protocol.Request;

/**
 * The one table of known slips and hazards, with their cures. A hazard is a way for a formula to go
 * wrong in doubles, and has a zone of inputs. {@code hunt} sorts its failures by these zones,
 * {@code vectors} labels its inputs by them, and {@link Diagnosis} names an entry only after an
 * experiment.
 */
public enum KnownCause {
  HUGE_SERIES(
      above(30, "max|z|", HazardGauges::seriesSize),
      "overflow: a sum or a square leaves the range, although the answer does not",
      Cure.SCALE_SERIES),
  TINY_SERIES(
      below(-30, "max|z|", HazardGauges::seriesSize),
      "underflow: the squared deviations become subnormal or 0",
      Cure.SCALE_SERIES),
  CLUSTER(
      below(-Zone.TWENTYFOLD, "sd/max|z|", HazardGauges::seriesSpread),
      "cancellation: for nearly tied values, sum(z^2)/n - mean^2 is all rounding",
      "take the mean first, then sum((z - mean)^2)/n; never divide by sd"),
  SMALL_ENTRY(
      below(-Zone.TWENTYFOLD, "min|z|/max|z|", HazardGauges::leastEntry),
      "cancellation: a bound is far smaller than the mean and sd that it is the difference of",
      "with w = z - min z: minUpper = min z + sum(w[i]*w[j], i != j)/((n-1)*(sum w + n*sd/sqrt(n-1)))"
          + " and minLower = min z - (n-1)^2*var(the other z)/(sum w + n*sd*sqrt(n-1));"
          + " negate z for the other two"),
  HUGE_ARGUMENT(
      above(30, "the largest |argument|", HazardGauges::greatestArgument),
      "overflow: a square or product of the arguments leaves the range, or its reciprocal does",
      Cure.SCALE_ROOT),
  TINY_ARGUMENT(
      below(-30, "the smallest |argument|", HazardGauges::leastArgument),
      "underflow: a square or product of the arguments, such as eta^2, becomes subnormal or 0",
      Cure.SCALE_ROOT),
  SMALL_ETA(
      below(-Zone.TWENTYFOLD, "|eta|/max(|alpha|,|beta|)", q -> HazardGauges.share(q, 0)),
      "eta near 0: the formula divides by eta, and 1/eta cancels against sqrt(Delta)",
      Cure.ROOT),
  SMALL_ALPHA(
      below(-Zone.TWENTYFOLD, "|alpha|/max(|eta|,|beta|)", q -> HazardGauges.share(q, 1)),
      "alpha near 0: the formula divides by alpha, and 1/alpha cancels against sqrt(Delta)",
      Cure.ROOT),
  SMALL_BETA(
      below(-Zone.TWENTYFOLD, "|beta|/max(|eta|,|alpha|)", q -> HazardGauges.share(q, 2)),
      "beta near 0: the formula divides by beta, and 1/beta cancels against sqrt(Delta)",
      Cure.ROOT),
  ALPHA_NEAR_BETA(
      below(-Zone.TWENTYFOLD, "(alpha - beta)/max(|alpha|,|beta|)", HazardGauges::alphaMinusBeta),
      "alpha near beta: the terms of the discriminant cancel, or the formula divides by alpha - beta",
      Cure.ROOT),
  ETA_NEAR_MEAN(
      below(-Zone.TWENTYFOLD, "|mean - eta|/max(|alpha|,|beta|)", HazardGauges::meanMinusEta),
      "eta near the mean of y: the root is near 0, and is the difference of two large terms",
      Cure.ROOT),
  SMALL_NORM(
      below(-Zone.TWENTYFOLD, "norm/|n*(mean - eta)|", HazardGauges::normOverDescent),
      "the norm is near 0 beside the descent D, so the root is near T = 1/norm",
      Cure.ROOT2),
  SMALL_DESCENT(
      below(-Zone.TWENTYFOLD, "|n*(mean - eta)|/norm", HazardGauges::descentOverNorm),
      "the descent D is near 0, where 1/norm - 1/(norm + D) cancels",
      Cure.ROOT2),
  MANY_VARIABLES(
      above(2.4, "n", HazardGauges::variables),
      "n is large: terms of size n cancel, or a product of whole numbers overflows",
      "hold n in a double, and write the discriminant as a sum of squares"),
  LARGE_EXPONENT(
      above(2.5, "max|Ax + b|", HazardGauges::exponent),
      "the exponents of the log-sum-exp are large: exp leaves the range, or g's digits go to them",
      "subtract the largest exponent first; " + Cure.CHANGE),
  SHORT_STEP(
      below(-Zone.TWENTYFOLD, "t*max|y|", HazardGauges::stepLength),
      "a short step: ln(1 + t*y) and g(x + t*d) - g(x) keep only the digits that reach 1 and g",
      "log1p(t*y), and " + Cure.CHANGE),
  NEAR_CENTRE(
      below(-Zone.TWENTYFOLD, "max|y|", HazardGauges::direction),
      "near the centre, g(x + t*d) - g(x) is all rounding, and the root is a small difference",
      "theta0(t) = -lambda^2*t + rem(t) + sum(r*h(t*y)), with a series for h(u) = u - ln(1 + u)"),
  LARGE_VALUE(
      above(2, "|g| over its slope", HazardGauges::valueOverSlope),
      "g is large beside its change, so g(x + t*d) - g(x) cancels",
      Cure.CHANGE),
  NEAR_BOUNDARY(
      below(-Zone.TWENTYFOLD, "|1 - t/T|", HazardGauges::toBoundary),
      "t is near the end T of a domain, where the argument of a logarithm passes 0",
      "test the very argument that goes into ln, and return Infinity unless it is positive"),
  SMALL_RHO(
      below(-Zone.TWENTYFOLD, "rho/(mean r + sd r*sqrt(n-1))", HazardGauges::rho),
      "rho is near 0, and every term is divided by it",
      "compute rho with the two-pass variance, or work with theta0 = rho*theta"),
  FAR_FROM_CENTRE(
      above(Zone.TWENTYFOLD, "max|y|", HazardGauges::direction),
      "far from the centre, the step is close to the boundary and eta dwarfs alpha and beta",
      "the stable root, capped at (1 - 2^-50)/max(-y)"),
  SINGULAR_ROOT(
      below(
          -Zone.TWENTYFOLD,
          "min(|eta|,|alpha|,|beta|)/max(|alpha|,|beta|)",
          HazardGauges::leastOfTheRoot),
      "the step's root divides by eta, alpha or beta, and one of them is near 0",
      Cure.ROOT),
  UNEQUAL_WEIGHTS(
      above(0, "max r/min r", HazardGauges::weights),
      "r is not uniform: the paper's theta1 and theta2 bound theta only for uniform r",
      "the r-weighted mean and variance of y, as in the rules sharp and weighted"),

  // Branches that are forgotten.
  NO_LOWER_LOG_BOUND(
      where(HazardGauges::lacksA1),
      "a forgotten case: A1 does not exist when mean - sd*sqrt(n-1) <= 0 (claim thm-2.1)",
      "return -Infinity there"),
  NO_LIMIT(
      where(HazardGauges::lacksALimit),
      "a forgotten case: T is infinite when beta >= 0",
      "divide only by a negative beta"),
  NO_ROOT(
      where(HazardGauges::lacksARoot),
      "a forgotten case: the printed ones assume a root in ]0,T[, and here there is none (claim root-in-domain)",
      "return 0 if the slope at 0 is not negative, and Infinity if the function falls without end"),
  ZERO_ARGUMENT(
      where(HazardGauges::hasAZeroArgument),
      "a forgotten or wrong special case: an argument is 0 (section 3.6, cases 1 to 3)",
      "the root of docs/method.md, which needs no such case"),

  // Wrong formulas.
  SAMPLE_VARIANCE("the variance is divided by n - 1, where the paper divides by n", "divide by n"),
  VARIANCE_FOR_SD("this is the variance, not its square root", "take the square root"),
  OTHER_ROOT("this is the quadratic's other root", "t2 if eta*alpha*beta > 0, else t1"),
  ETA_WITHOUT_RHO(
      "eta is c'd/n, as printed in section 3.4 (claim eta-linear)", "eta = c'd/(n*rho)"),
  FULL_STEP(
      "the full step is taken, but it need not descend, even if T > 1 (claim unit-step)",
      "test the step before you take it"),
  PAPER_WITH_VECTOR_R(
      "r is not uniform, and the paper's theta <= theta1 holds only for uniform r (claim theta-le-theta1)",
      "the rule sharp or weighted, which hold for every r; or say \"barrier\": \"scalar\" in hello"),
  STEP_OF_SHARP("this is the step of the rule sharp", Cure.NAME_THE_RULE),
  STEP_OF_WEIGHTED(
      "this is the step of the rule weighted, which for uniform r is theta2's", Cure.NAME_THE_RULE),
  STEP_OF_ONE_LOG(
      "this is the step of the rule one-log, which for uniform r is theta3's", Cure.NAME_THE_RULE),
  DIAGONAL_HESSIAN("only the diagonal of a Hessian is used", "the entries off the diagonal too"),
  ONE_TRIANGLE("only one triangle of a Hessian is used", "both triangles: Q is sent whole"),
  NO_HESSIAN(
      "the Hessian of g, or of one kind of term, is left out", "the Hessian of g beside R/X^2"),
  NO_OUTER_PRODUCT("the log-sum-exp's Hessian lacks its outer product", "A'(diag(p) - pp')A"),
  SCALAR_R("r treated as a scalar", "each r[i], or say \"barrier\": \"scalar\" in hello"),
  OPPOSITE_DIRECTION("this is -d", "the right-hand side r/x - grad(g)"),
  SCALED_DIRECTION("this is y = d/x", "d = x*y"),
  DIRECTION_AT_THE_START("this is the direction at x0", "the x of the request"),
  DROPPED_CONSTANT("the objective's constant is left out", "add it to the value that is reported"),

  // Stopping.
  STOP_ON_A_NORM_OF_R(
      "it stops on max r or on the norm of r: the excess grows with the number of active bounds",
      "stop when sum(r) <= gap"),
  RELATIVE_GAP(
      "the gap is taken as relative: the excess grows when a constant is added to g",
      "the gap is absolute"),
  ACCURACY_FLOOR(
      "an absolute tolerance: it stops at the same distance from the optimum, whatever the gap and the units",
      "let the gap decide, and give up openly if it cannot be reached"),
  UNCONVERGED(
      "it stops before it has converged, as at a cap on its steps, and does not say so: started from its own answer, it reaches the right one",
      "report a failure unless the test of convergence is met"),

  // Arithmetic and plumbing.
  UNSHIFTED_EXPONENTS(
      "an unshifted log-sum-exp: exp leaves the range, and the same problem with a constant taken from b is answered rightly",
      "subtract the largest exponent before exp"),
  ABSOLUTE_TOLERANCE(
      "an absolute tolerance or limit: the same input in other units is answered rightly",
      "compare each quantity with the size of its own terms"),
  OUT_OF_RANGE(
      "an intermediate result overflows or underflows: the same input in milder units is answered rightly",
      "scale by a power of two first"),
  SINGLE_PRECISION("the replies are in single precision", "doubles throughout"),
  FEW_DIGITS(
      "the replies have too few digits: the right answer, rounded as they are, fails too",
      "print 17 significant digits");

  /** Cures that serve more than one hazard. */
  private static final class Cure {
    static final String SCALE_SERIES =
        "divide z by a power of two near max|z| first, and multiply the results by it";
    static final String SCALE_ROOT =
        "scale the arguments by a power of two, or carry an exponent beside each product";
    static final String ROOT =
        "with a = n*eta*alpha*beta, b = n*(eta*(alpha + beta) - alpha*beta), D = n*(mean - eta)"
            + " and s = hypot(n*eta*(alpha - beta) + (n-2)*alpha*beta, 2*sqrt(n-1)*alpha*beta):"
            + " t = 0 if D <= 0, else 2*D/(b + s) if b > 0, else (s - b)/(2*a) if a > 0,"
            + " else Infinity";
    static final String NAME_THE_RULE = "the majorant of the rule that hello names";
    static final String ROOT2 = "t = D/(norm*(norm + D)) with D = n*(mean - eta), or 0 if D <= 0";
    static final String CHANGE = "g's change as t*grad(g).d plus a remainder in closed form";
  }

  /** The inputs whose gauge, a log₁₀, lies above or below a threshold. */
  private record Zone(
      boolean above, double threshold, String quantity, ToDoubleFunction<Request> gauge) {
    /** log₁₀ 20: a quantity this far from 1 costs a weak formula more than a digit. */
    static final double TWENTYFOLD = 1.3;
  }

  @SuppressWarnings("ImmutableEnumChecker") // A gauge is a function with no state.
  private final Zone zone;

  private final String cause;
  private final String cure;

  KnownCause(Zone zone, String cause, String cure) {
    this.zone = zone;
    this.cause = cause;
    this.cure = cure;
  }

  /** Makes a slip, which shows on any input. */
  KnownCause(String cause, String cure) {
    this(where(request -> true), cause, cure);
  }

  /** Returns the hazards of an operation's formulas, in the order in which they are blamed. */
  public static List<KnownCause> hazards(Operation operation) {
    return switch (operation) {
      case MOMENTS -> List.of(HUGE_SERIES, TINY_SERIES, CLUSTER);
      case BOUNDS, LOG_BOUNDS, COEFFICIENTS ->
          List.of(HUGE_SERIES, TINY_SERIES, CLUSTER, SMALL_ENTRY);
      case ROOT ->
          List.of(
              HUGE_ARGUMENT,
              TINY_ARGUMENT,
              SMALL_ETA,
              SMALL_ALPHA,
              SMALL_BETA,
              ALPHA_NEAR_BETA,
              ETA_NEAR_MEAN,
              MANY_VARIABLES);
      case ROOT2 ->
          List.of(HUGE_ARGUMENT, TINY_ARGUMENT, SMALL_NORM, SMALL_DESCENT, MANY_VARIABLES);
      case THETA -> List.of(LARGE_EXPONENT, SHORT_STEP, LARGE_VALUE, NEAR_BOUNDARY, SMALL_RHO);
      case STEP ->
          List.of(
              LARGE_EXPONENT,
              NEAR_CENTRE,
              LARGE_VALUE,
              FAR_FROM_CENTRE,
              SINGULAR_ROOT,
              UNEQUAL_WEIGHTS);
      default -> List.of();
    };
  }

  /** Returns the branches of an operation that are often forgotten. */
  static List<KnownCause> branches(Operation operation) {
    return switch (operation) {
      case LOG_BOUNDS -> List.of(NO_LOWER_LOG_BOUND);
      case COEFFICIENTS -> List.of(NO_LIMIT);
      case ROOT, ROOT2 -> List.of(NO_ROOT, ZERO_ARGUMENT);
      default -> List.of();
    };
  }

  /** Returns whether a request lies in this entry's zone. */
  public boolean threatens(Request request) {
    return threatens(gauge(request));
  }

  private static Zone where(Predicate<Request> branch) {
    return above(0, "", request -> branch.test(request) ? 1 : 0);
  }

  private static Zone above(double threshold, String quantity, ToDoubleFunction<Request> gauge) {
    return new Zone(true, threshold, quantity, gauge);
  }

  private static Zone below(double threshold, String quantity, ToDoubleFunction<Request> gauge) {
    return new Zone(false, threshold, quantity, gauge);
  }

  /** Returns the quantity that measures how near an input is. */
  public String quantity() {
    return zone.quantity;
  }

  /** Returns log₁₀ of the quantity. */
  public double gauge(Request request) {
    return zone.gauge.applyAsDouble(request);
  }

  /** Returns 1 if the danger grows with the gauge, and −1 if it grows as the gauge falls. */
  public int direction() {
    return zone.above ? 1 : -1;
  }

  public boolean threatens(double gauge) {
    return direction() * (gauge - zone.threshold) > 0;
  }

  /** Returns this as the outcome of an experiment, if that bears it out. */
  Optional<KnownCause> onlyIf(boolean borneOut) {
    return borneOut ? Optional.of(this) : Optional.empty();
  }

  public Cause cause() {
    return new Cause(cause, cure);
  }
}
