package majorant.verify.contract;

import java.lang.reflect.Method;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import majorant.inequality.Bounds;
import majorant.inequality.LogBounds;
import majorant.model.Model;
import majorant.problem.Problem;
import majorant.step.Coefficients;

/**
 * An implementation under test. Override the operations that you have; the checks of the others are
 * skipped. The arrays that a method receives are its own, and it is never called from two threads
 * at once. An exception fails the check.
 */
public interface Implementation {

  /** Returns the name for reports. */
  default String name() {
    return getClass().getName();
  }

  /**
   * Returns the operations on offer; by default those whose methods are overridden. {@link
   * #optimize} is asked only if it is both on offer and overridden.
   */
  default Set<Operation> operations() {
    Set<Operation> offered = EnumSet.noneOf(Operation.class);
    for (Operation operation : Operation.values()) {
      for (Method own : Implementation.class.getDeclaredMethods()) {
        if (own.getName().equals(operation.toString()) && isOverridden(own)) {
          offered.add(operation);
        }
      }
    }
    return offered;
  }

  /** Returns the types of objective that may be sent; by default all but {@code formula}. */
  default Set<String> objectives() {
    return Set.of("linear", "quadratic", "entropy", "logSumExp", "sum");
  }

  /** Returns whether r may be a vector. If not, all its entries are equal. */
  default boolean vectorBarrier() {
    return true;
  }

  /**
   * Returns the step rule's name. For {@code sharp}, {@code weighted}, {@code one-log} and {@code
   * paper}, the step for a linear g must equal that rule's closed form.
   */
  default Optional<String> rule() {
    return Optional.empty();
  }

  /**
   * Returns whether the step of the named {@link #rule} is that of docs/method.md for every g: the
   * secant's end t̄ is halved until it is safe. The step is then held to that, not only for a
   * linear g.
   */
  default boolean halvesTheSecant() {
    return false;
  }

  /** Returns what {@link #solve} and {@link #optimize} do not promise; by default nothing. */
  default Limits limits() {
    return Limits.NONE;
  }

  /** Returns the mean and the standard deviation, with divisor n, of n ≥ 1 numbers. */
  default MeanAndSd moments(double[] z) {
    throw notOffered();
  }

  /** Returns the bounds of Proposition 2.1, for n ≥ 2. */
  default Bounds bounds(double[] z) {
    throw notOffered();
  }

  /** Returns the bounds of Theorem 2.1, for n ≥ 2 and z &gt; 0. */
  default LogBounds logBounds(double[] z) {
    throw notOffered();
  }

  /** Returns α, β and T of §3.3, for n ≥ 2. */
  default Coefficients coefficients(double[] y) {
    throw notOffered();
  }

  /** Returns the minimiser of ω on [0, T[: 0 if ω′(0) ≥ 0, ∞ if ω falls without end. */
  default double root(int n, double eta, double alpha, double beta) {
    throw notOffered();
  }

  /** Returns the minimiser of ω₂, with 0 and ∞ as for {@link #root}. */
  default double root2(int n, double eta, double mean, double norm) {
    throw notOffered();
  }

  /** Returns any of θ to θ₃ as printed, for ρ &gt; 0 and t inside θ's domain. */
  default Thetas theta(Problem problem, double[] x, double[] r, double[] d, double t) {
    throw notOffered();
  }

  /** Returns the Newton direction d of φ_r at x. */
  default double[] direction(Problem problem, double[] x, double[] r) {
    throw notOffered();
  }

  /** Returns a step t along the Newton direction d, with x + td &gt; 0 and θ₀(t) &lt; 0. */
  default double step(Problem problem, double[] x, double[] r, double[] d) {
    throw notOffered();
  }

  /** Returns x(r). */
  default double[] center(Problem problem, double[] r) {
    throw notOffered();
  }

  /** Returns a feasible x with g(x) − g* ≤ {@code gap}, or says that it has none. */
  default Solution solve(Problem problem, double gap) {
    throw notOffered();
  }

  /**
   * Returns a feasible x whose value is within {@code gap} of the optimum, or says why there is
   * none. The objective is a {@link majorant.problem.Linear} or a convex {@link
   * majorant.problem.Quadratic} with no constant. It is always the g to minimise: a model that
   * maximises f holds g = −f. The matrix may have no rows.
   */
  default ModelSolution optimize(Model model, double gap) {
    throw notOffered();
  }

  /**
   * Is called in place of {@link #optimize(Model, double)} if {@code formula} is among the {@link
   * #objectives}. The objective may then be a convex {@link majorant.problem.Formula} too. By
   * default the start is ignored.
   *
   * @param start keeps the bounds and has a finite g, but may miss the rows
   */
  default ModelSolution optimize(Model model, double gap, double[] start) {
    return optimize(model, gap);
  }

  private boolean isOverridden(Method own) {
    try {
      return !getClass().getMethod(own.getName(), own.getParameterTypes()).equals(own);
    } catch (NoSuchMethodException e) {
      throw new LinkageError("an implementation inherits every operation", e);
    }
  }

  private static UnsupportedOperationException notOffered() {
    return new UnsupportedOperationException("this operation is not offered");
  }

  /**
   * The answer to {@link #moments}.
   *
   * @param mean z̄
   * @param sd σ, with divisor n
   */
  record MeanAndSd(double mean, double sd) {}

  /**
   * The answer to {@link #theta}. A function is ∞ outside its domain, and empty if not offered.
   *
   * @param theta θ(t)
   * @param theta1 θ₁(t)
   * @param theta2 θ₂(t)
   * @param theta3 θ₃(t)
   */
  record Thetas(
      OptionalDouble theta, OptionalDouble theta1, OptionalDouble theta2, OptionalDouble theta3) {

    /** Returns all four values. */
    public static Thetas of(double theta, double theta1, double theta2, double theta3) {
      return new Thetas(
          OptionalDouble.of(theta),
          OptionalDouble.of(theta1),
          OptionalDouble.of(theta2),
          OptionalDouble.of(theta3));
    }
  }

  /**
   * The answer to {@link #solve}.
   *
   * @param status {@code "optimal"}, or any other word for why not
   * @param x the point, if optimal
   * @param objective g(x), if the implementation reports it
   */
  record Solution(String status, double[] x, OptionalDouble objective) {

    /** Returns the claim that x is optimal. */
    public static Solution optimal(double[] x) {
      return new Solution("optimal", x, OptionalDouble.empty());
    }

    /** Returns the claim that x is optimal, and that g(x) is {@code objective}. */
    public static Solution optimal(double[] x, double objective) {
      return new Solution("optimal", x, OptionalDouble.of(objective));
    }

    /** Returns an honest failure. */
    public static Solution failed(String status) {
      return new Solution(status, new double[0], OptionalDouble.empty());
    }
  }

  /**
   * The answer to {@link #optimize}. An empty vector is one that is not given. The signs are those
   * of {@link majorant.model.Solution}.
   *
   * @param status {@code optimal}, {@code infeasible}, {@code unbounded}, {@code
   *     infeasibleOrUnbounded}, or any other word for giving up
   * @param x the point, if optimal
   * @param objective its value in the model's own sense: g(x), or −g(x) if the model maximises
   * @param multipliers one for each row, if optimal
   * @param farkas one weight for each row, which shows that no point is feasible
   * @param ray a direction in which the objective improves without end
   */
  record ModelSolution(
      String status,
      double[] x,
      OptionalDouble objective,
      double[] multipliers,
      double[] farkas,
      double[] ray) {
    /** Returns a status and nothing else. */
    public static ModelSolution of(String status) {
      double[] none = {};
      return new ModelSolution(status, none, OptionalDouble.empty(), none, none, none);
    }

    /** Returns the claim that x is optimal. */
    public static ModelSolution optimal(double[] x) {
      return of("optimal").withX(x);
    }

    /** Returns this answer with a point. */
    public ModelSolution withX(double[] point) {
      return new ModelSolution(status, point, objective, multipliers, farkas, ray);
    }

    /** Returns this answer with its value. */
    public ModelSolution withObjective(double value) {
      return new ModelSolution(status, x, OptionalDouble.of(value), multipliers, farkas, ray);
    }

    /** Returns this answer with multipliers. */
    public ModelSolution withMultipliers(double[] u) {
      return new ModelSolution(status, x, objective, u, farkas, ray);
    }

    /** Returns this answer with a Farkas vector. */
    public ModelSolution withFarkas(double[] u) {
      return new ModelSolution(status, x, objective, multipliers, u, ray);
    }

    /** Returns this answer with a ray. */
    public ModelSolution withRay(double[] direction) {
      return new ModelSolution(status, x, objective, multipliers, farkas, direction);
    }
  }
}
