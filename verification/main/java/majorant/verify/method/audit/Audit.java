package majorant.verify.method.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import majorant.internal.Vectors;
import majorant.problem.Formula;
import majorant.problem.Matrix;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.problem.internal.Summands;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.AcceptedRange;
import majorant.verify.engine.judge.Feasibility;
import majorant.verify.engine.judge.Tolerance;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.audit.AuditResult.BrokenInvariant;
import majorant.verify.method.audit.AuditResult.SkippedComparison;
import majorant.verify.method.audit.Trace.TraceEntry;
import majorant.verify.method.generate.planted.PlantedPoint;
import majorant.verify.method.judge.DirectionCase;
import majorant.verify.method.oracle.Expansion;
import majorant.verify.method.oracle.ObjectiveScales;
import majorant.verify.method.oracle.OutsideDomainException;
import majorant.verify.method.oracle.Ray;

/**
 * Walks a trace in order and stops at the first broken invariant. It uses the ordinary tier's
 * tolerances, since the run's problem is the user's own and may be ill-conditioned.
 */
public final class Audit {
  /** The oracle's Newton system is dense; above this n + m only Bd = 0 is asked of d. */
  private static final int LARGEST_SYSTEM = 200;

  private static final String NOT_COMPARED =
      "d was held to Bd = 0, but not compared with the Newton direction: ";

  static final String TOO_LARGE = NOT_COMPARED + "n + m is above " + LARGEST_SYSTEM;

  /** The multipliers are unknown; their terms are taken to be at most this many times g's. */
  private static final double MULTIPLIER_TERMS = 100;

  private final Trace trace;
  private final Objective g;

  /** The terms of g whose domain may be smaller than x &gt; 0. */
  private final List<Formula> formulas;

  private final Matrix b;
  private final double[] c;
  private final double tau = Tolerance.ofIteration(Tier.ORDINARY);

  /** B without its dependent rows, if the problem is small enough for the oracle. */
  private final Optional<Matrix> independent;

  private final Map<String, SkippedComparison> skipped = new LinkedHashMap<>();
  private int steps;

  private int directions;

  private Audit(Trace trace) {
    this.trace = trace;
    this.g = trace.model().objective();
    this.formulas =
        Summands.of(g).stream().filter(Formula.class::isInstance).map(Formula.class::cast).toList();
    this.b = trace.model().matrix();
    this.c = trace.model().rows().stream().mapToDouble(row -> row.lower()).toArray();
    this.independent =
        b.rows() + b.columns() <= LARGEST_SYSTEM
            ? Optional.of(IndependentRows.of(b))
            : Optional.empty();
  }

  /** Judges the iterates up to the first that breaks an invariant. */
  public static AuditResult of(Trace trace) {
    Audit audit = new Audit(trace);
    int iterates = trace.entries().size();
    Optional<BrokenInvariant> broken = Optional.empty();
    for (int k = 0; k < iterates && broken.isEmpty(); k++) {
      broken = audit.at(k);
    }
    List<SkippedComparison> skipped = List.copyOf(audit.skipped.values());
    return new AuditResult(iterates, audit.steps, audit.directions, broken, skipped);
  }

  private Optional<BrokenInvariant> at(int k) {
    TraceEntry here = trace.entries().get(k);
    boolean last = k == trace.entries().size() - 1;
    return point(k, here.x(), "x")
        .or(() -> weights(k, here.r()))
        .or(() -> k == 0 ? Optional.empty() : arrival(k, trace.entries().get(k - 1), here))
        .or(() -> direction(k, here, last))
        .or(() -> last ? lastStep(k, here) : Optional.empty());
  }

  private Optional<BrokenInvariant> point(int k, double[] x, String name) {
    for (int j = 0; j < x.length; j++) {
      if (!(x[j] > 0 && Double.isFinite(x[j]))) {
        return broken(
            k, "positive", "entry " + j + " of " + name + " is " + x[j] + ", but must be positive");
      }
    }
    Feasibility worst = feasibility(x);
    return worst.share() > 1 ? broken(k, "feasible", worst.describe("Bx = c")) : domain(k, x, name);
  }

  /**
   * A point that is outside by rounding alone counts only if doubles find no value there either.
   */
  private Optional<BrokenInvariant> domain(int k, double[] x, String name) {
    try {
      formulas.forEach(formula -> Expansion.of(formula, Reals.of(x)));
      return Optional.empty();
    } catch (OutsideDomainException e) {
      return e.depth() > Tolerance.rounding(x.length) || !Double.isFinite(g.value(x))
          ? broken(k, "domain", name + " is outside g's domain: " + e.getMessage())
          : skip(k, "domain", "a point is within rounding of the edge of g's domain");
    } catch (ArithmeticException e) {
      return skip(k, "domain", "a part of g is beyond the oracle's range");
    }
  }

  private Optional<BrokenInvariant> weights(int k, double[] r) {
    return Vectors.min(r) > 0 && Double.isFinite(Vectors.maxAbs(r))
        ? Optional.empty()
        : broken(k, "weights", "r has an entry that is not positive and finite");
  }

  private Feasibility feasibility(double[] x) {
    return Feasibility.ofPoint(b, c, trace.entries().get(0).x(), x, tau);
  }

  /** Judges the move from the iterate before: r may not grow, x is x + td, and φ_r falls. */
  private Optional<BrokenInvariant> arrival(int k, TraceEntry from, TraceEntry to) {
    double before = Vectors.maxAbs(from.r());
    double after = Vectors.maxAbs(to.r());
    if (after > before * (1 + tau)) {
      if (from.otherDirection().isEmpty() && to.otherDirection().isEmpty()) {
        return broken(k, "weights", "max r grows from " + before + " to " + after);
      }
      skip(k, "weights", "max r grows, as it may beside a direction that is not Newton's");
    }
    Optional<double[]> planned = end(from);
    // A line may record only that r shrinks, with the d and t of a step that was not taken.
    boolean stayed = Arrays.equals(from.x(), to.x()) && !Arrays.equals(from.r(), to.r());
    if (planned.isEmpty()) {
      skip(k, "step", "the line before does not give both d and t");
    } else if (stayed) {
      skip(k, "step", "only r changes, so the step of the line before was not taken");
    } else {
      for (int j = 0; j < to.x().length; j++) {
        if (!(Math.abs(to.x()[j] - planned.get()[j]) <= tau * (from.x()[j] + to.x()[j]))) {
          String why = "x[%s] is %s, but the x + td of the line before gives %s";
          return broken(k, "step", why.formatted(j, to.x()[j], planned.get()[j]));
        }
      }
    }
    // Without d and t, a line's r may as well be that of the step that led to it.
    Optional<BrokenInvariant> rise = descent(k, from.x(), to.x(), from.r());
    return counted(
        planned.isPresent()
            ? rise
            : rise.filter(found -> descent(k, from.x(), to.x(), to.r()).isPresent()));
  }

  private Optional<BrokenInvariant> lastStep(int k, TraceEntry entry) {
    if (end(entry).isEmpty() && k == 0) {
      skip(k, "descends", "the trace has one iterate, and no step from it");
    }
    return end(entry)
        .flatMap(x -> point(k, x, "x + td").or(() -> counted(descent(k, entry.x(), x, entry.r()))));
  }

  private Optional<BrokenInvariant> counted(Optional<BrokenInvariant> rise) {
    steps++;
    return rise;
  }

  /** Returns x + td, if the entry gives both d and t. */
  private static Optional<double[]> end(TraceEntry entry) {
    OptionalDouble t = entry.t();
    return entry
        .d()
        .filter(d -> t.isPresent())
        .map(d -> Vectors.along(entry.x(), t.getAsDouble(), d));
  }

  /**
   * φ_r may seem to rise by the rounding of x and of a formula as written, and by what Bx − c is
   * worth.
   */
  private Optional<BrokenInvariant> descent(int k, double[] from, double[] to, double[] r) {
    Real[] x = Reals.of(from);
    double rise;
    try {
      rise = Ray.of(g, x, Reals.of(r), Reals.minus(Reals.of(to), x)).theta0(Real.ONE).toDouble();
    } catch (ArithmeticException e) {
      steps--;
      return skip(k, "descends", "the oracle has no value of g at one end of the step");
    }
    if (rise <= 0) {
      return Optional.empty();
    }
    double[] gradient = g.gradient(from);
    double terms =
        Vectors.sum(r)
            + Vectors.sum(from.length, j -> Math.abs(gradient[j]) * from[j])
            + Vectors.dot(from, g.hessian(from).abs().times(from));
    double drift = tau * (feasibility(from).share() + feasibility(to).share());
    double allowed =
        (Tolerance.rounding(from.length) + MULTIPLIER_TERMS * drift)
                * (terms + Math.abs(g.value(from)))
            + Tolerance.rounding(from.length)
                * formulas.stream().mapToDouble(own -> ObjectiveScales.valueScale(own, from)).sum();
    if (!Double.isFinite(allowed)) {
      steps--;
      return skip(k, "descends", "the terms of the barrier function overflow");
    }
    return rise > allowed
        ? broken(k, "descends", "the step to this point raises the barrier function by " + rise)
        : Optional.empty();
  }

  private Optional<BrokenInvariant> direction(int k, TraceEntry entry, boolean last) {
    if (entry.d().isEmpty()) {
      // The last line of a run has no step to give.
      return last && k > 0 ? Optional.empty() : skip(k, "direction", "the line has no d");
    }
    double[] d = entry.d().get();
    if (!Double.isFinite(Vectors.maxAbs(d))) {
      return broken(k, "direction", "d has an entry that is not finite");
    }
    // A d may mend the drift of x, which is judged against the first iterate's terms too.
    double[] size = Vectors.along(entry.x(), 1, trace.entries().get(0).x());
    Feasibility worst = Feasibility.ofDirection(b, size, d, tau);
    if (worst.share() > 1) {
      return broken(k, "direction", worst.describe("Bd = 0"));
    }
    if (entry.otherDirection().isPresent()) {
      return skip(k, "direction", NOT_COMPARED + "it is named " + entry.otherDirection().get());
    }
    return independent.isPresent()
        ? newton(k, entry, d, independent.get())
        : skip(k, "direction", TOO_LARGE);
  }

  private Optional<BrokenInvariant> newton(int k, TraceEntry entry, double[] d, Matrix rows) {
    double[] x = entry.x();
    List<AcceptedRange> ranges;
    try {
      PlantedPoint point = PlantedPoint.at(Problem.of(g, rows, rows.times(x), x), x, entry.r());
      ranges = new DirectionCase(point, Tier.ORDINARY).ranges("d");
    } catch (ArithmeticException e) {
      return skip(k, "direction", NOT_COMPARED + "the oracle could not solve for it");
    }
    boolean telling = true;
    for (int j = 0; j < d.length; j++) {
      AcceptedRange range = ranges.get(j);
      if (!range.contains(d[j])) {
        String why = "d[%s] is %s, but the Newton direction has %s";
        return broken(k, "direction", why.formatted(j, d[j], range.value()));
      }
      telling &= range.high() - range.value() < x[j] + Math.abs(range.value());
    }
    if (!telling) {
      return skip(
          k,
          "direction",
          "the Newton system is so ill-conditioned that an entry of d could be off by its whole x");
    }
    directions++;
    return Optional.empty();
  }

  /** Notes a comparison that is not made, and so breaks nothing. */
  private Optional<BrokenInvariant> skip(int k, String invariant, String reason) {
    SkippedComparison first = new SkippedComparison(invariant, reason, new ArrayList<>());
    skipped.computeIfAbsent(reason, unseen -> first).iterates().add(k);
    return Optional.empty();
  }

  private Optional<BrokenInvariant> broken(int k, String invariant, String why) {
    return Optional.of(new BrokenInvariant(k, trace.entries().get(k).line(), invariant, why));
  }
}
